/* Variants of a family go in, and one HTML page that needs no other file comes out. */
#ifndef WICK_EMIT_DOCUMENT_PAGE_H
#define WICK_EMIT_DOCUMENT_PAGE_H

#include "emit/document/layout/figures.h"

const char *page_text(Arena *arena, Members members, bool unblocked);

#endif
