/* A set of files that appear together or not at all. An error, an interrupt or a full disk leaves
 * what was there untouched, and nothing half-written. */
#ifndef WICK_BASE_OUTPUT_H
#define WICK_BASE_OUTPUT_H

#include <glib.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct Output Output;

/* Relative names are taken from `directory`, or from the current one if that is NULL. Nothing
 * touches the disk before output_commit(), which makes missing folders. */
Output *output_new(const char *directory);
void output_free(Output *output);

/* The text of a file, empty at first, for the caller to append to. The set owns it. */
GString *output_file(Output *output, const char *name);

int output_count(const Output *output);
const char *output_name(const Output *output, int index);

/* Writes all, once. A device or a pipe, such as /dev/stdout, is written in place. */
bool output_commit(Output *output, GError **error);

#endif
