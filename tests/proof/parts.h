/* Where the lines of a loop stand, and the equations of an invariant there, in numbers. */
#ifndef WICK_TESTS_PROOF_PARTS_H
#define WICK_TESTS_PROOF_PARTS_H

#include "algebra/frame.h"
#include "harness/symbols.h"

typedef struct {
    int64_t start, length;
} Stretch;

typedef struct {
    int64_t size[MAX_DIMENSIONS];
    Sweep sweeps[MAX_DIMENSIONS];
    int64_t passed[MAX_DIMENSIONS], exposed[MAX_DIMENSIONS];
} Cuts;

void cuts_start(Cuts *cuts, const Sweep *sweeps);
/* Passes the exposed blocks, and exposes the next. False if nothing was left. */
bool cuts_advance(Cuts *cuts, int64_t block);
Stretch stretch_of(const Cuts *cuts, Extent extent);

/* These take their sizes as they are: a 1 x 1 matrix is no scalar here. */
Dense plain_identity(Arena *arena, int64_t rows, int64_t cols);
Dense plain_product(Arena *arena, Dense a, Dense b);

/* `arrays` has what each holds now. An equation with a symbol that has no value holds. */
bool equation_holds(Arena *arena, const Cuts *cuts, Symbols *symbols, const Dense *arrays,
                    const Equation *equation);
bool constraint_holds(Arena *arena, const Cuts *cuts, Symbols *symbols, const Equation *equation);

#endif
