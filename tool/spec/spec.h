/* A spec as its user wrote it, with names resolved and sizes and properties checked. */
#ifndef WICK_SPEC_SPEC_H
#define WICK_SPEC_SPEC_H

#include "spec/expr.h"

enum {
    MAX_OPERANDS = 32,      /* with the intermediate results that the tool adds */
    MAX_SPEC_OPERANDS = 20, /* in a spec */
    MAX_SCALARS = 6,
    MAX_DIMENSIONS = 8,
    MAX_EQUATIONS = 8,  /* in a postcondition */
    DIMENSION_ONE = -1, /* the width of a vector; both sides of a scalar */
    NO_OPERAND = -1,
};

typedef enum {
    ROLE_IN,
    ROLE_INOUT,
    ROLE_OUT,
    ROLE_WORKSPACE,
    ROLE_OVERWRITES, /* a result that has no array of its own */
} Role;

typedef struct {
    const char *name;
    const char *description; /* or NULL */
    Position at;
    int rows, cols; /* a dimension, or DIMENSION_ONE */
    Form form;
    bool invertible; /* implied by a unit diagonal and by positive-definite */
    bool positive_definite;
    Role role;
    int overwrites; /* an input or an earlier result, or NO_OPERAND */
} Operand;

typedef struct {
    const char *name;
    Position at;
    const Expr *value;
} Let;

/* targets := labels = values where conditions. As a rule there is one target and one value. */
typedef struct {
    Position at;
    Exprs targets;
    Exprs labels; /* what the value is called, as W_10 in A_10 := W_10 = ... */
    Exprs values;
    Equations
        conditions; /* that define the values, as in A_11 := L_11 where L_11 * L_11^H = A_11 */
} WrittenStatement;

typedef struct {
    const char *name;
    Position at;
    Equations invariant;   /* each left side is an EXPR_OPERAND: a part of an array */
    Equations constraints; /* its other equations, which are about the results */
    bool has_update;
    Position update_at;
    bool unblocked; /* the update is written for b = 1 */
    int statement_count;
    const WrittenStatement *statements;
} SpecVariant;

typedef struct {
    const char *name;
    const char *description; /* or NULL */
    Position at;
    int size_count;
    const char *sizes[MAX_DIMENSIONS]; /* the names of the dimensions, in order of appearance */
    bool cut_by_size; /* all rows and columns of one size are cut together; no file can say so */
    int operand_count;
    Operand operands[MAX_OPERANDS];
    int declared_count; /* in a staged copy: how many of them the user declared */
    Equations postcondition;
    int let_count;
    const Let *lets;
    Equations pme;
    int variant_count;
    const SpecVariant *variants;
    /* `pme`, `invariants` and `updates`, if they use names that the spec does not declare. Those
     * may be of intermediate results, so the sections are left for spec_read_worksheets(). */
    const struct Node *unread[3];
} Spec;

/* Both return NULL after reporting errors. The result lives in the arena. */
const Spec *spec_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);
const Spec *spec_read_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                            Diagnostics *diagnostics);

static inline bool spec_has_unread(const Spec *spec)
{
    return spec->unread[0] || spec->unread[1] || spec->unread[2];
}

/* Reads what was left unread. `staged` is a copy of the spec with the operands and dimensions of
 * its operation; it gets the sections, and any workspace that an invariant brings in. */
bool spec_read_worksheets(Arena *arena, Spec *staged, Diagnostics *diagnostics);

/* The operand that owns the array in which this one lives: the root of its `overwrites`. */
int operand_array(const Operand *operands, int operand);

/* An expression in the notation of specs, which the reader reads back. */
void expr_append(GString *text, const Operand *operands, const Expr *expr);
const char *expr_text(Arena *arena, const Operand *operands, const Expr *expr);
const char *equation_text(Arena *arena, const Operand *operands, const Equation *equation);

#endif
