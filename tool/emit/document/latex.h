/* Laid-out sheets go in, and LaTeX comes out: a figure for each, which scales itself to the page.
 */
#ifndef WICK_EMIT_DOCUMENT_LATEX_H
#define WICK_EMIT_DOCUMENT_LATEX_H

#include "emit/document/layout/box.h"

/* A fragment is for \input; otherwise the result is a whole document. */
const char *latex_text(Arena *arena, Sheets sheets, bool fragment);

#endif
