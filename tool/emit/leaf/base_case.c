/* A base case goes in, and the scalar statements that solve it, or report a breakdown, come out. */
#include "emit/leaf/leaf.h"

static const char *first_index(const Instance *instance, int dimension)
{
    return leaf_range(instance, (Extent){dimension, PIECE_WHOLE}).first;
}

static const char *operand_entry(const Instance *instance, int o)
{
    const Operand *operands = instance->family->operation->operands;
    const int array = operand_array(operands, o);
    return leaf_entry(instance->leaf, &instance->operands[array],
                      first_index(instance, operands[array].rows),
                      first_index(instance, operands[array].cols));
}

/* A breakdown is at the entry of the first array that the operation writes. */
static void break_down_if(const Instance *instance, const char *condition)
{
    const Operation *operation = instance->family->operation;
    const Leaf *leaf = instance->leaf;
    int array = 0;
    while (!operand_is_argument(operation, array) || !array_is_written(operation, array))
        array++;
    c_line(leaf->out, leaf->depth, "if (%s)", condition);
    c_line(leaf->out, leaf->depth + 1, "return wick_breakdown(%s, %s);",
           first_index(instance, operation->operands[array].rows),
           first_index(instance, operation->operands[array].cols));
}

static const char *operand_value(const Instance *instance, int o)
{
    const Operation *operation = instance->family->operation;
    const Form form = operation->operands[o].form;
    if (operand_is_coefficient(operation, o))
        return leaf_scalar(instance, o);
    if (form.unit)
        return "1.0";
    const char *entry = operand_entry(instance, o);
    return form.structure == STRUCTURE_HERMITIAN ? leaf_real_part(instance->leaf, entry) : entry;
}

static const char *value(const Instance *instance, const Expr *expr);

static bool only_transposes(const Expr *expr)
{
    return expr->kind == EXPR_TRANSPOSE || expr->kind == EXPR_ADJOINT ||
           expr->kind == EXPR_CONJUGATE;
}

static bool is_reciprocal(const Expr *expr)
{
    return only_transposes(expr) ? is_reciprocal(expr->left) : expr->kind == EXPR_INVERSE;
}

/* What a reciprocal is that of, after the test that this is not 0. */
static const char *divisor_of(const Instance *instance, const Expr *reciprocal)
{
    if (only_transposes(reciprocal)) {
        const char *divisor = divisor_of(instance, reciprocal->left);
        return reciprocal->kind == EXPR_TRANSPOSE ? divisor
                                                  : leaf_conjugate(instance->leaf, divisor);
    }
    const char *divisor = value(instance, reciprocal->left);
    break_down_if(instance, arena_printf(instance->leaf->arena, "%s == 0", divisor));
    return reciprocal->left->kind == EXPR_OPERAND
               ? divisor
               : arena_printf(instance->leaf->arena, "(%s)", divisor);
}

static const char *product_value(const Instance *instance, const Expr *product)
{
    const bool from_left = is_reciprocal(product->left) && !is_reciprocal(product->right);
    const char *first = value(instance, from_left ? product->right : product->left);
    const Expr *second = from_left ? product->left : product->right;
    if (is_reciprocal(second))
        return leaf_quotient(instance->leaf, first, divisor_of(instance, second));
    return arena_printf(instance->leaf->arena, "%s * %s", first, value(instance, second));
}

/* Emits the tests of its divisors, too. */
static const char *value(const Instance *instance, const Expr *expr)
{
    Arena *arena = instance->leaf->arena;
    if (!expr)
        return "0.0";
    if (expr->kind == EXPR_NUMBER)
        return arena_printf(arena, expr->denominator == 1 ? "%s" : "(%s)",
                            c_rational(arena, (Rational){expr->numerator, expr->denominator}));
    if (expr->kind == EXPR_IDENTITY)
        return "1.0";
    if (expr->kind == EXPR_OPERAND)
        return operand_value(instance, expr->operand);
    if (expr->kind == EXPR_MULTIPLY)
        return product_value(instance, expr);
    if (expr->kind == EXPR_INVERSE)
        return leaf_reciprocal(instance->leaf, divisor_of(instance, expr));
    const char *left = value(instance, expr->left);
    switch (expr->kind) {
    case EXPR_NEGATE:
        return arena_printf(arena, "(-%s)", left);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return arena_printf(arena, "(%s %c %s)", left, expr->kind == EXPR_ADD ? '+' : '-',
                            value(instance, expr->right));
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        return leaf_conjugate(instance->leaf, left);
    case EXPR_LET:
    case EXPR_TRANSPOSE:
        return left;
    case EXPR_NUMBER:
    case EXPR_IDENTITY:
    case EXPR_OPERAND:
    case EXPR_MULTIPLY:
    case EXPR_INVERSE:
    case EXPR_CALL:
        break;
    }
    g_assert_not_reached();
}

static bool is_real(const Instance *instance, int unknown)
{
    const Family *family = instance->family;
    return family->operation->operands[family->base.unknown[unknown]].form.structure ==
           STRUCTURE_HERMITIAN;
}

/* Declares a matrix of coefficients, as the sum of two tables of which the second may be NULL. */
static void declare_matrix(const Instance *instance, const char *name,
                           const Expr *const first[][MAX_EQUATIONS],
                           const Expr *const second[][MAX_EQUATIONS])
{
    const Leaf *leaf = instance->leaf;
    const int count = instance->family->base.count;
    g_autoptr(GString) list = g_string_new(NULL);
    for (int e = 0; e < count; e++) {
        for (int u = 0; u < count; u++) {
            g_string_append_printf(list, "%s%s", list->len ? ", " : "",
                                   value(instance, first[e][u]));
            if (second && second[e][u])
                g_string_append_printf(list, " + %s", value(instance, second[e][u]));
        }
    }
    c_line(leaf->out, leaf->depth, "%s %s[] = {%s};", leaf->type, name, list->str);
}

static void solve_linear(const Instance *instance)
{
    const Leaf *leaf = instance->leaf;
    const BaseCase *base = &instance->family->base;
    bool conjugates = false;
    unsigned real = 0;
    for (int e = 0; e < base->count; e++) {
        real |= (unsigned)is_real(instance, e) << e;
        for (int u = 0; u < base->count; u++)
            conjugates |= leaf->is_complex && base->conjugated[e][u];
    }
    declare_matrix(instance, "plain", base->plain, leaf->is_complex ? NULL : base->conjugated);
    if (conjugates)
        declare_matrix(instance, "conjugated", base->conjugated, NULL);
    if (base->count == 1 && !conjugates) {
        break_down_if(instance, "plain[0] == 0");
        c_line(leaf->out, leaf->depth, "result[0] = %s;",
               leaf_quotient(leaf, "result[0]", "plain[0]"));
    } else if (leaf->is_complex) {
        break_down_if(instance,
                      arena_printf(leaf->arena, "!wick_complex_system(%d, plain, %s, %#x, result)",
                                   base->count, conjugates ? "conjugated" : "NULL",
                                   conjugates ? real : 0));
    } else {
        break_down_if(instance, arena_printf(leaf->arena, "!wick_real_system(%d, plain, result)",
                                             base->count));
    }
}

static bool is_constant(const Expr *expr)
{
    return expr->kind == EXPR_IDENTITY || (expr->kind == EXPR_NUMBER && expr->numerator != 0);
}

/* The reciprocal of a number that is finite never comes out as 0. That of an infinite one is
 * rightly 0, as in LAPACK, and no breakdown. */
static bool is_inverse_of_input(const BaseCase *base, int unknown)
{
    const Expr *right = base->right[unknown];
    while (right->kind == EXPR_NEGATE)
        right = right->left;
    if (base->kind == BASE_LINEAR)
        return base->count == 1 && is_constant(right);
    return base->kind == BASE_FORMULA && is_reciprocal(right);
}

void leaf_base_case(const Instance *instance)
{
    Leaf *leaf = instance->leaf;
    const BaseCase *base = &instance->family->base;
    const bool modulus = base->kind == BASE_MODULUS;
    const int depth = leaf->depth;
    if (base->count == 0)
        return;
    c_line(leaf->out, leaf->depth++, "{");
    g_autoptr(GString) list = g_string_new(NULL);
    for (int e = 0; e < base->count; e++) {
        const char *right = value(instance, base->right[e]);
        g_string_append_printf(list, "%s%s", e ? ", " : "",
                               modulus ? leaf_real_part(leaf, right) : right);
    }
    c_line(leaf->out, leaf->depth, "%s result[] = {%s};", modulus ? "double" : leaf->type,
           list->str);
    if (base->kind == BASE_LINEAR)
        solve_linear(instance);
    else if (modulus)
        break_down_if(instance, "!wick_modulus(result)");
    else if (base->kind == BASE_ROOT)
        break_down_if(instance, arena_printf(leaf->arena, "!wick_%s_root(%d, result)",
                                             leaf->is_complex ? "complex" : "real", base->degree));
    for (int u = 0; u < base->count; u++) {
        const char *result = arena_printf(leaf->arena, "result[%d]", u);
        c_line(leaf->out, leaf->depth, "%s = %s;", operand_entry(instance, base->unknown[u]),
               is_real(instance, u) ? leaf_real_part(leaf, result) : result);
    }
    for (int u = 0; u < base->count && !modulus; u++)
        if (base->nonzero[u] && !is_inverse_of_input(base, u))
            break_down_if(instance, arena_printf(leaf->arena, "result[%d] == 0", u));
    leaf_close(leaf, depth);
}
