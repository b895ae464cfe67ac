/* A statement goes in, and the mathematics that it stands for comes out: as expression trees, and
 * as text in the notation of specs. */
#ifndef WICK_EMIT_ASSIGNMENT_H
#define WICK_EMIT_ASSIGNMENT_H

#include "ir/variant.h"

/* targets := values where conditions. Where an array holds more than a statement uses, the block is
 * wrapped in a call: tril, triu, trilu and triuu (with a unit diagonal), diag, or sym and herm of a
 * triangle. */
typedef struct {
    Exprs targets;        /* several only for a subproblem with several results */
    Exprs values;         /* one for each, or a single call */
    Equations conditions; /* that define the values; mostly none */
} Assignment;

/* What the trees' operands index: the operation's operands, then the variant's temporaries. */
const Operand *assignment_operands(Arena *arena, const Operation *operation,
                                   const Variant *variant);

/* function(argument) */
const Expr *expr_applied(Arena *arena, const char *function, const Expr *argument);

const Expr *block_expr(Arena *arena, const Operation *operation, const Block *block);
/* What a call passes for one operand of its callee. */
const Expr *argument_expr(Arena *arena, const Operation *operation, const Statement *call,
                          int operand);
Assignment statement_assignment(Arena *arena, const Operation *operation,
                                const Statement *statement);

/* The operation as a call on its own operands. */
Assignment operation_assignment(Arena *arena, const Operation *operation);

/* Marks the results that go by the names of their own arrays, lest L_TL = L_TL say nothing. */
const Expr *with_finals(Arena *arena, const Operand *operands, const Expr *expr);
Equation equation_with_finals(Arena *arena, const Operand *operands, Equation equation);
/* The invariant with its constraints, as a spec would state it. */
Equations invariant_as_written(Arena *arena, const Operation *operation, const Variant *variant);

const char *assignment_text(Arena *arena, const Operand *operands, Assignment assignment);
/* "A_21 := A_21 - 1/2 * Y_21", "A_11 := chol(A_11)", "A_21 := A_21 * triu(A_11)^-1". */
const char *statement_text(Arena *arena, const Operation *operation, const Variant *variant,
                           const Statement *statement);

#endif
