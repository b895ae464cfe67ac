/* A callee's expressions in its caller's terms. */
#ifndef WICK_IR_SUBSTITUTE_H
#define WICK_IR_SUBSTITUTE_H

#include "algebra/atom.h"

/* Puts values[symbol] in for each symbol of the callee. Factors of 1 and transposes that undo each
 * other are dropped. */
const Expr *expr_substituted(Arena *arena, const Operation *callee, const Expr *expr,
                             const Expr *const values[MAX_SYMBOLS]);

#endif
