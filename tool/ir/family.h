/* A family: the proved worksheets of an operation. Every emitter works from this. */
#ifndef WICK_IR_FAMILY_H
#define WICK_IR_FAMILY_H

#include "ir/cost.h"
#include "ir/stage.h"
#include "ir/variant.h"

/* The Partitioned Matrix Expression for one way of partitioning. */
typedef struct {
    bool split[MAX_DIMENSIONS];
    Equations equations; /* in an order in which they can be solved */
} PmeEquations;

typedef struct {
    Variant variant;
    const PmeEquations *pme;
    bool own;      /* the spec states this invariant */
    bool minimal;  /* of least leading cost in the family */
    bool selected; /* commands work on it without --all */
    Cost cost;
} Worksheet;

/* An invariant, or a whole way of sweeping, that gives no algorithm. */
typedef struct {
    Sweep sweeps[MAX_DIMENSIONS];
    Equations invariant; /* none, if the reason concerns the whole sweep */
    const char *reason;
} Rejection;

typedef enum {
    BASE_NONE,    /* no variant calls the operation itself */
    BASE_FORMULA, /* x[e] = right[e] */
    BASE_LINEAR,  /* sum over u of plain[e][u] x[u] + conjugated[e][u] conj(x[u]) = right[e] */
    BASE_MODULUS, /* x conj(x) = right[0]; x > 0, and a breakdown unless right[0] > 0 */
    BASE_ROOT, /* x^degree = right[0]; the principal root, and a breakdown if the type has none */
} BaseKind;

/* The operation with every dimension 1. The expressions are scalar, and name only what the arrays
 * hold at the start. Of a Hermitian operand only the real part is read, or kept. */
typedef struct {
    BaseKind kind;
    int count; /* of unknowns and equations; 0 if all results have unit diagonals */
    int unknown[MAX_EQUATIONS];  /* the result; x[u] goes into its array */
    bool nonzero[MAX_EQUATIONS]; /* x[u] = 0 is a breakdown */
    const Expr *right[MAX_EQUATIONS];
    const Expr *plain[MAX_EQUATIONS][MAX_EQUATIONS]; /* NULL for 0 */
    const Expr *conjugated[MAX_EQUATIONS][MAX_EQUATIONS];
    int degree;
} BaseCase;

typedef struct Family {
    const Operation *operation;
    int pme_count;
    const PmeEquations *pmes;
    int worksheet_count;
    const Worksheet *worksheets; /* the spec's own first, then the minimal ones; a stable order */
    int rejection_count;
    const Rejection *rejections;
    BaseCase base;
    Formula flops; /* of the operation, to leading order */
    /* The best of the selected variants: cheap, small in workspace, rich in rank-b updates. */
    const Worksheet *preferred;
    /* The best variant with which to make this dimension smaller; never NULL. Recursion ends if
     * each level takes shrink[d] for some d of length above 1, with a block below that length,
     * and the base case once there is no such d. It need not be a selected variant. */
    const Worksheet *shrink[MAX_DIMENSIONS];
    /* The other operations that its variants call, directly or not, callees before callers. */
    int helper_count;
    const struct Family *const *helpers;
} Family;

/* The family of a statement's callee: `family` itself or one of its helpers. */
const Family *family_of(const Family *family, const Operation *callee);
/* The variant's name in letters, digits and underscores; unique in the family. It follows
 * "PREFIX_OPERATION_" in the name of a function. */
const char *worksheet_identifier(Arena *arena, const Family *family, const Worksheet *worksheet);

#endif
