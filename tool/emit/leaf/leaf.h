/* A leaf is a shrinking variant with b = 1, as plain loops, with its subproblems written out in
 * place. All indices count from the corner of the leaf's own arrays, so none needs an offset. */
#ifndef WICK_EMIT_LEAF_LEAF_H
#define WICK_EMIT_LEAF_LEAF_H

#include "emit/c/parts.h"

/* The indices from `first` up to `end`, as C. Without an end it is the first alone. */
typedef struct {
    const char *first, *end;
} Range;

/* A variable of the leaf. It is declared if it has been used. */
typedef struct {
    const char *name, *declaration;
    bool used;
} Local;

/* What an operand stands for. */
typedef struct {
    Local *local;
    bool transpose, conjugate;
    const struct Instance
        *caller; /* for a coefficient of a subproblem: `scalar`, in this instance */
    Coefficient scalar;
} LeafOperand;

typedef struct {
    Arena *arena;
    GString *out;
    int depth;
    bool is_complex, unrolled, failed;
    const char *type;
    const Family *root;
    GHashTable *scope;
    GPtrArray *locals;
    const char *i, *j, *p; /* row, column and inner index */
} Leaf;

/* One operation being written out. */
typedef struct Instance {
    Leaf *leaf;
    const Family *family;
    Range ranges[MAX_DIMENSIONS];
    const char *pivot; /* the exposed index of the dimension that is swept */
    LeafOperand operands[MAX_OPERANDS];
    LeafOperand *temporaries;
} Instance;

Range leaf_range(const Instance *instance, Extent extent);
/* Opens a loop over the range, unless that is one index, and returns the index. */
const char *leaf_open(Leaf *leaf, const char *index, Range range, bool descending);
/* Closes all that was opened below that depth. */
void leaf_close(Leaf *leaf, int depth);

/* Expressions of the leaf's type. */
const char *leaf_entry(const Leaf *leaf, const LeafOperand *binding, const char *i, const char *j);
const char *leaf_scalar(const Instance *instance, int operand);
const char *leaf_conjugate(const Leaf *leaf, const char *value);
const char *leaf_real_part(const Leaf *leaf, const char *value);
const char *leaf_reciprocal(const Leaf *leaf, const char *value);
/* It is right even where the divisor's reciprocal overflows. */
const char *leaf_quotient(const Leaf *leaf, const char *dividend, const char *divisor);

/* Any statement but a call. */
void leaf_statement(const Instance *instance, const Statement *statement);
/* The operation where every range is one index. */
void leaf_base_case(const Instance *instance);

#endif
