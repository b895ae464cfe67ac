/* The kinds of statement, in one table: the name of each, what it reads and writes, and its flops.
 * Code that has to tell kinds apart asks this table, or switches over all of them. */
#ifndef WICK_IR_KINDS_H
#define WICK_IR_KINDS_H

#include "ir/statement.h"

/* The BLAS name of what a statement does; a subproblem goes by the name of its operation. */
typedef enum {
    KERNEL_SCAL,
    KERNEL_AXPY,
    KERNEL_GEMM,
    KERNEL_GEMMT, /* a product of which one triangle is kept */
    KERNEL_SYMM,
    KERNEL_HEMM,
    KERNEL_SYRK, /* b is a^T */
    KERNEL_HERK, /* b is a^H */
    KERNEL_SYR2K,
    KERNEL_HER2K,
    KERNEL_TRMM, /* in place, or a product with a triangular or diagonal factor */
    KERNEL_TRSM,
    KERNEL_CALL,
} Kernel;

/* The leading flops of a kernel call, or the words of a block: a factor times some extents. */
typedef struct {
    Rational factor;
    int count;
    Extent extents[3];
} Work;

Work block_work(const Block *block);
typedef struct {
    const char *name;
    int factor_count; /* it reads none of `a` and `b`, the first, or both */
    bool accumulates; /* target := beta target + ... */
    bool in_place;    /* it applies `a` to the target from one side, and has no beta */
    bool inverts;     /* what it applies is the inverse of `a` */
    bool mirrors;     /* it adds its product, and the mirror image of that */
    bool calls;       /* its blocks are the arguments of a callee */
    Kernel (*kernel)(const Statement *statement);
    Work (*work)(const Statement *statement);
} KindTraits;

const KindTraits *kind_traits(StatementKind kind);

static inline const KindTraits *statement_traits(const Statement *statement)
{
    return kind_traits(statement->kind);
}

/* Whether it works entry by entry, with no product in it. */
static inline bool statement_is_sum(const Statement *statement)
{
    return statement_traits(statement)->accumulates &&
           statement_traits(statement)->factor_count < 2;
}

Kernel statement_kernel(const Statement *statement);
/* "her2k", or the callee's name. */
const char *statement_kernel_name(const Statement *statement);

Work kernel_work(const Statement *statement); /* none for a subproblem */
/* The factor that is triangular or mirrored, if one is; otherwise any. */
const Block *statement_structured_factor(const Statement *statement);

enum { MAX_STATEMENT_BLOCKS = MAX_OPERANDS };
/* The blocks that a statement reads (its target too, if it does) and writes. Return the count. */
int statement_reads(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS]);
int statement_writes(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS]);

#endif
