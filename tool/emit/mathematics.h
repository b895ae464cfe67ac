/* A subproblem as the mathematics that it does, in the caller's blocks: a formula where there is
 * one, and otherwise the results with the equations that define them. */
#ifndef WICK_EMIT_MATHEMATICS_H
#define WICK_EMIT_MATHEMATICS_H

#include "emit/assignment.h"

/* "A_11 := L_11^-1 * A_11 * L_11^-H", "A_11 := L_11 where L_11 * L_11^H = A_11". A call of
 * several stages stays a call, and any other statement is as statement_assignment() has it. */
Assignment statement_mathematics(Arena *arena, const Operation *operation,
                                 const Statement *statement);

/* The results that share an array, as L\U. */
const Expr *expr_packed(Arena *arena, const Operand *operands, Exprs results);

#endif
