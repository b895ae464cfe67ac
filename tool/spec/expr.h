/* Expression trees: what the reader makes of an equation, and what the emitters print. */
#ifndef WICK_SPEC_EXPR_H
#define WICK_SPEC_EXPR_H

#include "base/arena.h"
#include "base/diagnostics.h"
#include "spec/form.h"

#include <stdbool.h>
#include <stdint.h>

/* A stretch of a dimension: all of it, a side of the thick line, or one of the exposed three. */
typedef enum {
    PIECE_WHOLE,
    PIECE_FIRST,  /* T or L */
    PIECE_SECOND, /* B or R */
    PIECE_0,
    PIECE_1,
    PIECE_2,
} Piece;

typedef enum {
    EXPR_NUMBER,    /* numerator / denominator, not negative; 0 has any shape */
    EXPR_IDENTITY,  /* I, where no operand has that name */
    EXPR_OPERAND,   /* operand, hat, row_piece, col_piece */
    EXPR_LET,       /* name, as written; left is its definition, or NULL for a temporary */
    EXPR_NEGATE,    /* left */
    EXPR_ADD,       /* left, right */
    EXPR_SUBTRACT,  /* left, right */
    EXPR_MULTIPLY,  /* left, right */
    EXPR_TRANSPOSE, /* left^T */
    EXPR_ADJOINT,   /* left^H */
    EXPR_CONJUGATE, /* conj(left) */
    EXPR_INVERSE,   /* left^-1; X^-H is the adjoint of the inverse */
    EXPR_CALL,      /* name(arguments); left is its value, once that is known */
} ExprKind;

typedef struct Expr {
    ExprKind kind;
    Position at;
    const struct Expr *left, *right;
    int64_t numerator, denominator;
    int operand; /* index into the operands */
    bool hat;
    bool final; /* in a worksheet: the result, as against what its array of that name holds now */
    Piece row_piece, col_piece;
    /* Written with one digit, as B_1. The digit is in row_piece, and the sweep decides whether it
     * means rows or columns. */
    bool one_digit;
    bool as_column;   /* written with a small letter, as a_10: a block of one row is transposed */
    bool packed;      /* a sum that was written L\U, or its first terms */
    bool by_division; /* an inverse that was written with a slash, and so has to be of a scalar */
    const char *name;
    int argument_count;
    const struct Expr *const *arguments;
} Expr;

typedef struct {
    const Expr *left, *right;
    Position at;
} Equation;

typedef struct {
    int count;
    const Equation *items;
} Equations;

typedef struct {
    int count;
    const Expr *const *items;
} Exprs;

const Expr *expr_number(Arena *arena, int64_t numerator, int64_t denominator);
const Expr *expr_operand(Arena *arena, int operand, bool hat, Piece row_piece, Piece col_piece);
/* Any kind that needs only `left` and `right`; those it does not have are NULL. */
const Expr *expr_node(Arena *arena, ExprKind kind, const Expr *left, const Expr *right);

Exprs exprs_of(Arena *arena, const Expr *only);

/* For building up a product or a sum, which is NULL while it is empty. */
const Expr *expr_times(Arena *arena, const Expr *product, const Expr *factor);
const Expr *expr_plus(Arena *arena, const Expr *sum, bool negative, const Expr *term);
const Expr *expr_apply(Arena *arena, const Expr *expr, Trans trans);
bool expr_is_one(const Expr *expr);
/* The transposition that the root of the expression makes, if any. */
Trans expr_trans(const Expr *expr);
/* Whether this is tril, herm or another name by which a worksheet says how a block is read. */
bool is_form_notation(const char *name);
const Expr *expr_call(Arena *arena, const char *name, int count, const Expr *const *arguments);
/* Whether the operand occurs anywhere in it, other than under a hat. */
bool expr_mentions(const Expr *expr, int operand);

/* "TL", "B", "R", "21", "1", or "" for a whole operand. */
const char *part_subscript(Piece row_piece, Piece col_piece);

#endif
