/* Substitutes, and tidies up what scalars of 1 and -1 and transposed arguments leave behind. */
#include "ir/substitute.h"

static const Expr *transposed(Arena *arena, const Expr *expr, Trans trans)
{
    if (expr->kind == EXPR_NUMBER || expr->kind == EXPR_IDENTITY)
        return expr;
    if (expr->kind == EXPR_NEGATE)
        return expr_node(arena, EXPR_NEGATE, transposed(arena, expr->left, trans), NULL);
    return expr_trans(expr) ? expr_apply(arena, expr->left, trans ^ expr_trans(expr))
                            : expr_apply(arena, expr, trans);
}

static const Expr *product(Arena *arena, const Expr *left, const Expr *right)
{
    if (left->kind == EXPR_NEGATE)
        return expr_node(arena, EXPR_NEGATE, product(arena, left->left, right), NULL);
    if (expr_is_one(left) || expr_is_one(right))
        return expr_is_one(left) ? right : left;
    return expr_node(arena, EXPR_MULTIPLY, left, right);
}

const Expr *expr_substituted(Arena *arena, const Operation *callee, const Expr *expr,
                             const Expr *const values[MAX_SYMBOLS])
{
    if (expr->kind == EXPR_OPERAND)
        return values[symbol_of(callee, expr->operand, expr->hat)];
    if (!expr->left)
        return expr;
    const Expr *left = expr_substituted(arena, callee, expr->left, values);
    const Expr *right = expr->right ? expr_substituted(arena, callee, expr->right, values) : NULL;
    if (expr->kind == EXPR_LET)
        return left;
    if (expr_trans(expr))
        return transposed(arena, left, expr_trans(expr));
    if (expr->kind == EXPR_INVERSE && expr_trans(left))
        return expr_apply(arena, expr_node(arena, EXPR_INVERSE, left->left, NULL),
                          expr_trans(left));
    if (expr->kind == EXPR_MULTIPLY)
        return product(arena, left, right);
    if (right && right->kind == EXPR_NEGATE)
        return expr_plus(arena, left, expr->kind == EXPR_ADD, right->left);
    return expr_node(arena, expr->kind, left, right);
}
