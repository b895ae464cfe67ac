/* A spec goes in, and a family of proved worksheets comes out. */
#ifndef WICK_DERIVE_DERIVE_H
#define WICK_DERIVE_DERIVE_H

#include "ir/family.h"

/* Operations that subproblems are compared with, besides the one being derived. */
typedef struct {
    int count;
    const Spec *const *specs;
} Catalogue;

/* Returns NULL after reporting errors. The result lives in the arena. */
const Family *family_derive(Arena *arena, const Spec *spec, Catalogue catalogue,
                            Diagnostics *diagnostics);

#endif
