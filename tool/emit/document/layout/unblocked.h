/* Expressions in exposed blocks go in, and come out as they read when b is 1: alpha_11 for a
 * scalar, a_21 for a column, a_10^T for a row. */
#ifndef WICK_EMIT_DOCUMENT_LAYOUT_UNBLOCKED_H
#define WICK_EMIT_DOCUMENT_LAYOUT_UNBLOCKED_H

#include "emit/assignment.h"
#include "ir/family.h"

const Expr *unblocked_expr(Arena *arena, const Family *family, const Operand *operands,
                           const Expr *expr);

/* A 1 x 1 subproblem becomes its base case. There are no targets if nothing is left to do. */
Assignment unblocked_assignment(Arena *arena, const Family *family, const Operand *operands,
                                const Statement *statement);

#endif
