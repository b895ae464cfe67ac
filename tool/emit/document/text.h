/* A laid-out sheet goes in, and text for a terminal comes out, with its matrices aligned. */
#ifndef WICK_EMIT_DOCUMENT_TEXT_H
#define WICK_EMIT_DOCUMENT_TEXT_H

#include "emit/document/layout/box.h"

typedef struct {
    int width; /* lines are broken to fit it, where they can be */
    bool colour;
    bool unicode; /* line-drawing characters rather than ASCII */
} Terminal;

const char *sheet_text(Arena *arena, const Sheet *sheet, Terminal terminal);

/* The text on one line, without anything that could steer a terminal. */
const char *printable(Arena *arena, const char *text);
/* In columns, not counting changes of colour. */
int text_width(const char *text);

#endif
