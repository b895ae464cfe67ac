/* A statement goes in, and the mathematics that it stands for comes out: as expression trees, and
 * as text in the notation of specs. */
#ifndef WICK_EMIT_ASSIGNMENT_H
#define WICK_EMIT_ASSIGNMENT_H

#include "ir/variant.h"

/* targets := value. Where an array holds more than a statement uses, the block is wrapped in a
 * call: tril, triu, trilu and triuu (with a unit diagonal), diag, or sym and herm of a triangle. */
typedef struct {
    int target_count; /* above 1 only for a subproblem with several results */
    const Expr *targets[MAX_STATEMENT_BLOCKS];
    const Expr *value;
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

/* "A_21 := A_21 - 1/2 * Y_21", "A_11 := chol(A_11)", "A_21 := A_21 * triu(A_11)^-1". */
const char *statement_text(Arena *arena, const Operation *operation, const Variant *variant,
                           const Statement *statement);

#endif
