/* A proved family goes in, and the LaTeX and HTML files that were asked for come out. */
#ifndef WICK_EMIT_DOCUMENT_DOCUMENTS_H
#define WICK_EMIT_DOCUMENT_DOCUMENTS_H

#include "ir/family.h"

typedef enum {
    FIGURE_WORKSHEET, /* one per variant */
    FIGURE_ALGORITHM, /* one per variant: the worksheet without its assertions */
    FIGURE_PME,       /* the PMEs, with the table of invariants */
    FIGURE_FAMILY,    /* each shared loop once, with the updates side by side */
    FIGURE_COUNT,
} Figure;

typedef struct {
    bool figures[FIGURE_COUNT];
    bool html;
    bool fragments; /* to \input, rather than standalone */
    bool unblocked; /* b = 1, in vector and Greek-scalar notation */
    int last_step;  /* 1 to 7 leaves the later steps of worksheets blank; 0 or 8 fills all */
} DocumentOptions;

typedef struct {
    const char *name; /* of the file, without a folder */
    const char *text;
} Document;

typedef struct {
    int count;
    const Document *items;
} Documents;

Documents documents_emit(Arena *arena, const Family *family, const Worksheet *const *worksheets,
                         int count, const DocumentOptions *options);

#endif
