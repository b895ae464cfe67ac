/* An expression in whole operands goes in, and its value by plain loops comes out. */
#include "harness/symbols.h"

#include "ir/stage.h"

bool symbol_is_initial(const Operation *operation, int operand, bool hat)
{
    const Role role = operation->operands[operand].role;
    return role == ROLE_IN || (role == ROLE_INOUT && hat);
}

Dense *symbol_value(Symbols *symbols, int operand, bool hat)
{
    return symbol_is_initial(symbols->operation, operand, hat) ? &symbols->initial[operand]
                                                               : &symbols->final[operand];
}

bool symbol_is_lost(const Operation *operation, int operand)
{
    if (operation->operands[operand].role == ROLE_IN)
        return false;
    const int array = operand_array(operation->operands, operand);
    const SymbolSet kept = operation->stages[operation->stage_count - 1]->after[array];
    return !operand_is_argument(operation, array) ||
           !(kept & symbol_set(symbol_of(operation, operand, false)));
}

static Dense value_of(Arena *arena, Symbols *symbols, const Expr *expr, bool bound)
{
    const bool inverse = expr->kind == EXPR_INVERSE;
    Dense value = expr->left ? value_of(arena, symbols, expr->left, bound && !inverse) : (Dense){0};
    const double minus = bound ? 1 : -1;
    switch (expr->kind) {
    case EXPR_NUMBER:
        return dense_scalar(arena, (double)expr->numerator / (double)expr->denominator);
    case EXPR_IDENTITY:
        return dense_scalar(arena, 1);
    case EXPR_OPERAND:
    case EXPR_INVERSE:
        value = inverse ? dense_inverse(arena, value)
                        : *symbol_value(symbols, expr->operand, expr->hat);
        return bound ? dense_magnitudes(arena, value) : value;
    case EXPR_LET:
        return value;
    case EXPR_NEGATE:
        return dense_multiply(arena, dense_scalar(arena, minus), value);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return dense_add(arena, value, expr->kind == EXPR_ADD ? 1 : minus,
                         value_of(arena, symbols, expr->right, bound));
    case EXPR_MULTIPLY:
        return dense_multiply(arena, value, value_of(arena, symbols, expr->right, bound));
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        return dense_flip(arena, value, expr->kind != EXPR_CONJUGATE, expr->kind != EXPR_TRANSPOSE);
    case EXPR_CALL:
        break; /* a postcondition has none */
    }
    g_assert_not_reached();
}

Dense symbols_evaluate(Arena *arena, Symbols *symbols, const Expr *expr)
{
    return value_of(arena, symbols, expr, false);
}

Dense symbols_bound(Arena *arena, Symbols *symbols, const Expr *expr)
{
    return value_of(arena, symbols, expr, true);
}
