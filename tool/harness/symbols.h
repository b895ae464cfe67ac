/* Full matrices for the symbols of an operation, and the values of expressions in them. */
#ifndef WICK_HARNESS_SYMBOLS_H
#define WICK_HARNESS_SYMBOLS_H

#include "harness/dense.h"
#include "ir/operation.h"

typedef struct {
    const Operation *operation;
    Dense final[MAX_OPERANDS];   /* of results */
    Dense initial[MAX_OPERANDS]; /* of inputs, and hat() of what is updated */
} Symbols;

/* A reference-counted box. */
typedef struct Solution {
    Arena *arena;
    Symbols symbols;
} Solution;

bool symbol_is_initial(const Operation *operation, int operand, bool hat);
Dense *symbol_value(Symbols *symbols, int operand, bool hat);
/* Whether it is a result that no argument holds at the end. */
bool symbol_is_lost(const Operation *operation, int operand);

Dense symbols_evaluate(Arena *arena, Symbols *symbols, const Expr *expr);
/* The same with every entry and sign made positive: what rounding errors are relative to. */
Dense symbols_bound(Arena *arena, Symbols *symbols, const Expr *expr);

#endif
