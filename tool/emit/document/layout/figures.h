/* Worksheets of a proved family go in, and the layouts of the figures come out. */
#ifndef WICK_EMIT_DOCUMENT_LAYOUT_FIGURES_H
#define WICK_EMIT_DOCUMENT_LAYOUT_FIGURES_H

#include "emit/document/layout/box.h"
#include "ir/family.h"

enum { LAST_STEP = 8 };

typedef struct {
    bool unblocked; /* b = 1, in vector and Greek-scalar notation */
    int last_step;  /* from 1 to LAST_STEP; the later steps of a worksheet are left blank */
    bool narrow;    /* for a terminal, where sums need more breaks than on a page */
} Manner;

typedef struct {
    const Family *family;
    int count;
    const Worksheet *const *items;
} Members;

Sheet layout_worksheet(Arena *arena, const Family *family, const Worksheet *worksheet,
                       Manner manner);
/* The worksheet without its assertions. */
Sheet layout_algorithm(Arena *arena, const Family *family, const Worksheet *worksheet,
                       Manner manner);
/* Each PME with the table of its invariants, in sheets of at most a page. */
Sheets layout_pmes(Arena *arena, Members members, bool narrow);
/* Each loop once, with the updates that share it side by side; likewise. */
Sheets layout_family(Arena *arena, Members members, Manner manner);

#endif
