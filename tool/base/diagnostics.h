/* Errors in users' files: collected as they are found, printed together by the command. */
#ifndef WICK_BASE_DIAGNOSTICS_H
#define WICK_BASE_DIAGNOSTICS_H

#include <glib.h>
#include <stdio.h>

typedef struct {
    const char *path;
    const char *text; /* the whole file as UTF-8, without a byte-order mark */
} Source;

/* Lines and columns count characters from 1. What the tool made up itself has no source. */
typedef struct {
    const Source *source;
    int line, column;
} Position;

typedef struct Diagnostics Diagnostics;

Diagnostics *diagnostics_new(void);
void diagnostics_free(Diagnostics *diagnostics);

/* The first line of the message follows "error: "; further lines go, indented, below the caret. */
void diagnostics_error(Diagnostics *diagnostics, Position at, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Appends the errors of another list, and frees that. */
void diagnostics_take(Diagnostics *diagnostics, Diagnostics *other);

int diagnostics_count(const Diagnostics *diagnostics);
const char *diagnostics_message(const Diagnostics *diagnostics, int index);
Position diagnostics_position(const Diagnostics *diagnostics, int index);

/* Each as FILE:LINE:COLUMN: error: ..., followed by the line and a caret. */
void diagnostics_print(const Diagnostics *diagnostics, FILE *stream);

#endif
