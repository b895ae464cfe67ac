/* A leaf is a shrinking variant with b = 1, as plain loops, with its subproblems written out in
 * place. All indices count from the corner of the leaf's own arrays, so none needs an offset. */
#ifndef WICK_EMIT_C_LEAF_H
#define WICK_EMIT_C_LEAF_H

#include "emit/c_parts.h"

/* The indices from `first` up to `end`, as C. Without an end it is the first alone. */
typedef struct {
    const char *first, *end;
} Span;

/* A variable of the leaf. It is declared if it has been used. */
typedef struct {
    const char *name, *declaration;
    bool used;
} Local;

/* What an operand stands for. */
typedef struct {
    Local *local;
    bool transpose, conjugate;
    const struct Frame *caller; /* for a coefficient of a subproblem: `scalar`, in this frame */
    Coefficient scalar;
} Binding;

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
typedef struct Frame {
    Leaf *leaf;
    const Family *family;
    Span spans[MAX_DIMENSIONS];
    const char *pivot; /* the exposed index of the dimension that is swept */
    Binding operands[MAX_OPERANDS];
    Binding *temporaries;
} Frame;

Span leaf_span(const Frame *frame, Extent extent);
/* Opens a loop over the span, unless that is one index, and returns the index. */
const char *leaf_open(Leaf *leaf, const char *index, Span span, bool descending);
/* Closes all that was opened below that depth. */
void leaf_close(Leaf *leaf, int depth);

/* Expressions of the leaf's type. */
const char *leaf_entry(const Leaf *leaf, const Binding *binding, const char *i, const char *j);
const char *leaf_scalar(const Frame *frame, int operand);
const char *leaf_conjugate(const Leaf *leaf, const char *value);
const char *leaf_real_part(const Leaf *leaf, const char *value);
/* A product with it is quicker than a division, which would wait for the dividend. */
const char *leaf_reciprocal(const Leaf *leaf, const char *value);

/* Any statement but a call. */
void leaf_statement(const Frame *frame, const Statement *statement);
/* The operation where every span is one index. */
void leaf_base_case(const Frame *frame);

#endif
