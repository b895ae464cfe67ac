/* What a variant costs: as formulas to leading order, and exactly for given sizes. All counts are
 * for real data. */
#ifndef WICK_DERIVE_COST_H
#define WICK_DERIVE_COST_H

#include "ir/family.h"

/* Such as "2/3 n^3" or "m^2 n + m n^2", in the names of the spec's sizes. */
const char *formula_text(Arena *arena, const Operation *operation, Formula formula);
/* Orders by growth with all dimensions equal and much larger than b: <0, 0 or >0. */
int formula_compare(Formula a, Formula b);

typedef struct {
    const char *name;
    double flops;
} KernelCount;

typedef struct {
    double flops, workspace, words_read, words_written;
    int kernel_count;
    const KernelCount *kernels; /* all, largest first; they add up to `flops` */
} Count;

/* The workspace arrays that the variant touches, as whole blocks, and its temporaries. */
GArray *variant_workspaces(const Operation *operation, const Variant *variant);

/* `family` gives the costs of subproblems. */
Cost cost_of(Arena *arena, const Family *family, const Variant *variant);

/* Sums every statement over the loop. `sizes` is indexed by dimension. */
Count cost_count(Arena *arena, const Family *family, const Variant *variant, const int64_t *sizes,
                 int64_t block);
/* The flops of one statement, given the length of each piece of each dimension. */
typedef struct {
    int64_t length[MAX_DIMENSIONS][PIECE_2 + 1];
} Lengths;
double statement_flops(const Family *family, const Statement *statement, const Lengths *lengths);

#endif
