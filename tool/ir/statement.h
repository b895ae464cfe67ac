/* Statements: kernel calls on blocks. Step 8 finds them, the checker runs them symbolically, and
 * every back end translates them. */
#ifndef WICK_IR_STATEMENT_H
#define WICK_IR_STATEMENT_H

#include "ir/block.h"

/* The target is never transposed or conjugated, and shares no entry with `a` or `b`. If it is not
 * general, only its stored part is written. With beta = 0 it is not read. */
typedef enum {
    /* target := beta target + alpha I; alpha = 0 unless the target is square */
    STATEMENT_SCALE,
    /* target := beta target + alpha a; `a` has any form, and stands for the full matrix */
    STATEMENT_ADD,
    /* target := beta target + alpha a b; at most one of the three is not general */
    STATEMENT_PRODUCT,
    /* target := beta target + alpha a b + (alpha a b)^H, or ^T if the target is symmetric;
     * `a` and `b` are general */
    STATEMENT_RANK_2K,
    /* target := alpha a target, or alpha target a; `a` is triangular or diagonal, the target
       general */
    STATEMENT_MULTIPLY,
    /* likewise with the inverse of `a` */
    STATEMENT_SOLVE,
    /* a subproblem: callee(arguments) */
    STATEMENT_CALL,
} StatementKind;

typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

/* What a call passes for one operand of the callee. A block that the callee only reads may be
 * transposed or conjugated; after that it has the callee's form. */
typedef struct {
    Block block;
    Coefficient scalar; /* instead, where operand_is_coefficient() */
    /* For a result that the callee solves for: what it is said to be. The checker confirms it. */
    const struct Polynomial *claim;
} Argument;

typedef struct {
    StatementKind kind;
    Block target; /* of a call: the first array that it writes; breakdowns count from there */
    Block a, b;
    Coefficient alpha, beta;
    Side side;
    const Operation *callee;
    const Argument *arguments; /* indexed by the callee's operands; see operand_is_argument() */
    int stage;                 /* whose work it does */
    Position at;               /* if the user wrote it */
} Statement;

typedef struct {
    int count;
    const Statement *items;
} Statements;

Statement statement_new(StatementKind kind, Block target, Coefficient alpha, Coefficient beta);
Statement statement_call(const Operation *callee, const Argument *arguments);

/* Temporary i becomes temporary numbers[i]. A call gets arguments of its own, in the arena. */
void statement_renumber(Arena *arena, Statement *statement, const int *numbers);

/* The extent that a call passes for a dimension of its callee. */
Extent call_extent(const Statement *call, int dimension);

#endif
