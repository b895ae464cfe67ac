/* Reads a text file line by line and word by word, holding one line at a time. */
#ifndef WICK_HARNESS_LINES_H
#define WICK_HARNESS_LINES_H

#include "base/arena.h"
#include "base/diagnostics.h"

#include <gio/gio.h>
#include <stdbool.h>

enum { MAX_LINE_BYTES = 4096 }; /* a comment may be longer */

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const char *path;
    GInputStream *stream; /* of UTF-8 */
    guchar ahead[1 << 14];
    gssize ahead_next, ahead_count;
    bool after_return, failed;
    int number;
    char text[MAX_LINE_BYTES + 8];
    const char *word; /* the last one, in `text` */
    size_t word_length;
} Lines;

/* Set the first four fields, and zero the rest. */
void lines_begin(Lines *lines);
/* The next line that is not blank. False at the end, or after reporting an error. */
bool lines_next(Lines *lines);
/* Moves to the next word of the line; false if there is none. */
bool lines_word(Lines *lines);
/* In any letter case. */
bool lines_word_is(const Lines *lines, const char *word);

/* Reports an error at the last word, unless there has been one. Returns false. */
bool lines_error(Lines *lines, const char *format, ...) G_GNUC_PRINTF(2, 3);

#endif
