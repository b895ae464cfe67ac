/* Steps 2, 6 and 7 as people read them: the invariant over a frame, in the user's terms. */
#ifndef WICK_DERIVE_ASSERTION_H
#define WICK_DERIVE_ASSERTION_H

#include "ir/family.h"

typedef enum {
    ENTRY_VALUE,
    ENTRY_MIRRORED, /* the star: the triangle of a symmetric or Hermitian array that is not stored
                     */
    ENTRY_ZERO,     /* outside a triangular or diagonal array */
    ENTRY_ANY,      /* nothing is said of it */
} EntryKind;

typedef struct {
    EntryKind kind;
    const Expr *value; /* in the user's terms */
} Entry;

/* What the blocks of one array hold: 1, 2 or 3 rows and columns of them. */
typedef struct {
    int array;
    int rows, cols;
    Entry entries[3][3];
} ArrayState;

typedef struct {
    int count; /* every array that is written, and any workspace that the invariant names */
    const ArrayState *arrays;
} Assertion;

typedef enum {
    MOMENT_INVARIANT, /* step 2, in parts on either side of the thick lines */
    MOMENT_BEFORE,    /* step 6, in exposed blocks */
    MOMENT_AFTER,     /* step 7 */
} Moment;

Assertion worksheet_assertion(Arena *arena, const Family *family, const Worksheet *worksheet,
                              Moment moment);

#endif
