/* An expression goes in; its text, in the notation of specs and with few parentheses, comes out. */
#include "spec/spec.h"

#include <inttypes.h>

typedef enum { BINDS_SUM, BINDS_SIGN, BINDS_PRODUCT, BINDS_POWER, BINDS_ATOM } Precedence;

static Precedence precedence(const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return BINDS_SUM;
    case EXPR_NEGATE:
        return BINDS_SIGN;
    case EXPR_MULTIPLY:
        return precedence(expr->left) == BINDS_SIGN ? BINDS_SIGN : BINDS_PRODUCT;
    case EXPR_NUMBER:
        return expr->denominator == 1 ? BINDS_ATOM : BINDS_PRODUCT;
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_INVERSE:
        return BINDS_POWER;
    case EXPR_IDENTITY:
    case EXPR_OPERAND:
    case EXPR_LET:
    case EXPR_CONJUGATE:
    case EXPR_CALL:
        return BINDS_ATOM;
    }
    g_assert_not_reached();
}

static bool starts_with_sign(const Expr *expr)
{
    return precedence(expr) == BINDS_SUM ? starts_with_sign(expr->left)
                                         : precedence(expr) == BINDS_SIGN;
}

static void append_bound(GString *text, const Operand *operands, const Expr *expr, Precedence least)
{
    const bool enclose = precedence(expr) < least;
    g_string_append(text, enclose ? "(" : "");
    expr_append(text, operands, expr);
    g_string_append(text, enclose ? ")" : "");
}

static void append_symbol(GString *text, const Expr *expr, const char *name, const char *subscript)
{
    const char *mark = expr->hat ? "hat(" : expr->final ? "final(" : "";
    g_string_append_printf(text, "%s%s%s%s%s", mark, name, *subscript ? "_" : "", subscript,
                           *mark ? ")" : "");
}

static void append_power(GString *text, const Operand *operands, const Expr *expr)
{
    if (expr->kind == EXPR_INVERSE) {
        append_bound(text, operands, expr->left, BINDS_ATOM);
        g_string_append(text, "^-1");
        return;
    }
    const bool inverse = expr->left->kind == EXPR_INVERSE;
    append_bound(text, operands, inverse ? expr->left->left : expr->left, BINDS_ATOM);
    g_string_append(text, inverse ? "^-" : "^");
    g_string_append_c(text, expr->kind == EXPR_TRANSPOSE ? 'T' : 'H');
}

static void append_call(GString *text, const Operand *operands, const char *name, int count,
                        const Expr *const *arguments)
{
    g_string_append_printf(text, "%s(", name);
    for (int i = 0; i < count; i++)
        expr_append(g_string_append(text, i ? ", " : ""), operands, arguments[i]);
    g_string_append_c(text, ')');
}

void expr_append(GString *text, const Operand *operands, const Expr *expr)
{
    switch (expr->kind) {
    case EXPR_NUMBER:
        g_string_append_printf(text, "%" PRId64, expr->numerator);
        if (expr->denominator != 1)
            g_string_append_printf(text, "/%" PRId64, expr->denominator);
        break;
    case EXPR_IDENTITY:
        g_string_append_c(text, 'I');
        break;
    case EXPR_OPERAND:
        append_symbol(text, expr, operands[expr->operand].name,
                      part_subscript(expr->row_piece, expr->col_piece));
        break;
    case EXPR_LET:
        append_symbol(text, expr, expr->name, "");
        break;
    case EXPR_NEGATE:
        append_bound(g_string_append_c(text, '-'), operands, expr->left, BINDS_PRODUCT);
        break;
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        expr_append(text, operands, expr->left);
        if (expr->packed && expr->kind == EXPR_SUBTRACT) /* the I of L + U - I */
            break;
        g_string_append(text, expr->packed ? " \\ " : expr->kind == EXPR_ADD ? " + " : " - ");
        append_bound(text, operands, expr->right,
                     expr->kind == EXPR_ADD && !starts_with_sign(expr->right) ? BINDS_SUM
                                                                              : BINDS_PRODUCT);
        break;
    case EXPR_MULTIPLY:
        append_bound(text, operands, expr->left, BINDS_SIGN);
        append_bound(g_string_append(text, " * "), operands, expr->right, BINDS_PRODUCT);
        break;
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_INVERSE:
        append_power(text, operands, expr);
        break;
    case EXPR_CONJUGATE:
        append_call(text, operands, "conj", 1, &expr->left);
        break;
    case EXPR_CALL:
        append_call(text, operands, expr->name, expr->argument_count, expr->arguments);
        break;
    }
}

const char *expr_text(Arena *arena, const Operand *operands, const Expr *expr)
{
    GString *text = g_string_new(NULL);
    expr_append(text, operands, expr);
    return arena_take_string(arena, text);
}

const char *equation_text(Arena *arena, const Operand *operands, const Equation *equation)
{
    return arena_printf(arena, "%s = %s", expr_text(arena, operands, equation->left),
                        expr_text(arena, operands, equation->right));
}
