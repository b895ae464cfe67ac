/* What a variant costs, as formulas to leading order. All counts are for real data. */
#ifndef WICK_IR_COST_H
#define WICK_IR_COST_H

#include "base/rational.h"
#include "spec/spec.h"

typedef struct {
    Rational factor;
    int8_t power[MAX_DIMENSIONS];
    int8_t block_power; /* of b; may be negative */
} Monomial;

/* A sum of monomials in the operation's dimensions. Where several dimensions are swept, it holds
 * for sweeps of equally many steps. */
typedef struct {
    int count;
    const Monomial *terms;
} Formula;

typedef struct {
    const char *name; /* statement_kernel_name() */
    Formula flops;
    double share; /* of the leading flops, with all dimensions equal */
} KernelCost;

typedef struct {
    Formula flops, workspace, words_read, words_written;
    int kernel_count;
    const KernelCost *kernels; /* those with a part in the leading flops, largest first */
    double rank_k_share;       /* in updates of a large block with an inner dimension of b */
    double large_trsm_share;   /* in solves with a triangle that is not an exposed block */
    const bool *leading;       /* by update statement: it has a part in the leading flops */
} Cost;

#endif
