/* Syntax goes in, and an expression comes out: numbers become exact fractions, and functions,
 * powers and quotients become the few kinds of node that the algebra knows. */
#include "base/rational.h"
#include "base/suggest.h"
#include "spec/bounds.h"
#include "spec/reader.h"

#include <string.h>

typedef struct {
    Reader *reader;
    Section section;
    bool hat; /* within hat() */
} Context;

static const Expr *translate(Context context, const Syntax *syntax);

/* NULL if a child is missing, since that has been reported. */
static const Expr *binary(Context context, ExprKind kind, Position at, const Expr *left,
                          const Expr *right)
{
    const Expr expr = {.kind = kind, .at = at, .left = left, .right = right};
    return left && right ? ARENA_COPY(context.reader->arena, Expr, &expr, 1) : NULL;
}

static const Expr *unary(Context context, ExprKind kind, Position at, const Expr *left)
{
    const Expr expr = {.kind = kind, .at = at, .left = left};
    return left ? ARENA_COPY(context.reader->arena, Expr, &expr, 1) : NULL;
}

static const Expr *fraction(Context context, Position at, Rational value)
{
    const Expr expr = {.kind = EXPR_NUMBER,
                       .at = at,
                       .numerator = value.numerator,
                       .denominator = value.denominator};
    if (value.denominator != 0)
        return ARENA_COPY(context.reader->arena, Expr, &expr, 1);
    READER_ERROR(context.reader, at, "this number is past the limit of 18 digits as a fraction");
    return NULL;
}

static const Expr *translate_number(Context context, const Syntax *number)
{
    int64_t numerator = 0, denominator = 1;
    bool overflow = false, after_point = false;
    const char *next = number->word;
    for (; g_ascii_isdigit(*next) || *next == '.'; next++) {
        if (*next == '.') {
            after_point = true;
            continue;
        }
        overflow |= __builtin_mul_overflow(numerator, 10, &numerator) ||
                    __builtin_add_overflow(numerator, *next - '0', &numerator) ||
                    (after_point && __builtin_mul_overflow(denominator, 10, &denominator));
    }
    const int64_t exponent = *next ? g_ascii_strtoll(next + 1, NULL, 10) : 0;
    int64_t *scaled = exponent < 0 ? &denominator : &numerator;
    for (int64_t i = 0; i != exponent && *scaled != 0 && !overflow; i += exponent < 0 ? -1 : 1)
        overflow = __builtin_mul_overflow(*scaled, 10, scaled);
    return fraction(context, number->at, rational(numerator, overflow ? 0 : denominator));
}

/* The divisor joins a number that ends the product, so that `A * 1/2` has one fraction. */
static const Expr *divide_by_number(Context context, const Expr *left, const Expr *divisor)
{
    if (left->kind == EXPR_MULTIPLY && left->right->kind == EXPR_NUMBER)
        return binary(context, EXPR_MULTIPLY, left->at, left->left,
                      divide_by_number(context, left->right, divisor));
    const Rational inverse = {divisor->denominator, divisor->numerator};
    if (left->kind != EXPR_NUMBER)
        return binary(context, EXPR_MULTIPLY, left->at, fraction(context, divisor->at, inverse),
                      left);
    return fraction(context, left->at,
                    rational_multiply((Rational){left->numerator, left->denominator}, inverse));
}

/* Counts the nodes as the algebra will meet them, but stops at the limits. */
static bool fits(const Expr *expr, int depth, int *nodes)
{
    return !expr || (++*nodes <= MAX_EXPR_NODES && depth <= MAX_EXPR_DEPTH &&
                     fits(expr->left, depth + 1, nodes) && fits(expr->right, depth + 1, nodes));
}

static const Expr *within_limits(Reader *reader, const Expr *expr)
{
    if (!expr || reader->nodes > MAX_SPEC_NODES)
        return NULL;
    int nodes = 0;
    const bool small = fits(expr, 0, &nodes);
    reader->nodes += nodes;
    if (!small)
        READER_ERROR(reader, expr->at,
                     "with lets and powers written out, this expression is past the limit of %d "
                     "symbols or of %d levels of nesting",
                     MAX_EXPR_NODES, MAX_EXPR_DEPTH);
    else if (reader->nodes > MAX_SPEC_NODES)
        READER_ERROR(reader, expr->at, "the spec is past the limit of %d symbols", MAX_SPEC_NODES);
    return small && reader->nodes <= MAX_SPEC_NODES ? expr : NULL;
}

static const Expr *translate_quotient(Context context, const Syntax *syntax)
{
    const Expr *left = translate(context, syntax->left);
    const Expr *right = within_limits(context.reader, translate(context, syntax->right));
    if (!left || !right)
        return NULL;
    if (right->kind == EXPR_NUMBER && right->numerator == 0) {
        READER_ERROR(context.reader, right->at, "division by zero");
        return NULL;
    }
    if (right->kind == EXPR_NUMBER)
        return divide_by_number(context, left, right);
    if (!has_scalar_shape(context.reader, right, context.section)) {
        READER_ERROR(context.reader, right->at,
                     "only a scalar can divide; multiply by the inverse, with ^-1");
        return NULL;
    }
    const Expr *inverse = unary(context, EXPR_INVERSE, right->at, right);
    const bool one = left->kind == EXPR_NUMBER && left->numerator == left->denominator;
    return one ? inverse : binary(context, EXPR_MULTIPLY, left->at, inverse, left);
}

static const Expr *translate_power(Context context, const Syntax *syntax)
{
    const Expr *base = translate(context, syntax->left);
    const Syntax *exponent = syntax->right;
    for (; exponent->kind == SYNTAX_NEGATE; exponent = exponent->left)
        base = unary(context, EXPR_INVERSE, syntax->at, base);
    const int sign = exponent->word[1] ? 0 : g_ascii_toupper(exponent->word[0]);
    if (sign == 'T' || sign == 'H')
        return unary(context, sign == 'T' ? EXPR_TRANSPOSE : EXPR_ADJOINT, syntax->at, base);
    if (sign < '1' || sign > '0' + MAX_POWER) {
        READER_ERROR(context.reader, exponent->at,
                     "an exponent is T, H, -1, -T, -H, or a whole number from 1 to the limit of "
                     "%d, not '%s'",
                     MAX_POWER, exponent->word);
        return NULL;
    }
    const Expr *power = base;
    for (int i = 1; i < sign - '0'; i++)
        power = binary(context, EXPR_MULTIPLY, syntax->at, power, base);
    return power;
}

enum { HAT, INV, CONJ, FUNCTION_COUNT };
static const char *const functions[FUNCTION_COUNT] = {"hat", "inv", "conj"};

static int find_function(const char *name)
{
    int function = 0;
    while (function < FUNCTION_COUNT && !g_str_equal(name, functions[function]))
        function++;
    return function;
}

static const Expr *translate_function(Context context, const Syntax *call)
{
    Reader *reader = context.reader;
    const int function = find_function(call->word);
    if (function == FUNCTION_COUNT && names_operand(reader->spec, call->word))
        READER_ERROR(reader, call->at, "no operator between '%s' and '('; write '*' for a product",
                     call->word);
    else if (is_form_notation(call->word))
        READER_ERROR(reader, call->at,
                     "%s() is notation for worksheets; in a spec, name the result that this "
                     "part holds, such as U_11 for triu(A_11)",
                     call->word);
    else if (function == FUNCTION_COUNT)
        READER_ERROR(reader, call->at,
                     "unknown function '%s'%s\nthe functions are hat, inv and conj; an operation "
                     "can be called only as the whole right side of a statement",
                     call->word,
                     suggest_nearest(reader->arena, call->word, functions, FUNCTION_COUNT));
    else if (call->left->kind == SYNTAX_COMMA)
        READER_ERROR(reader, call->left->right->at, "%s() takes one argument", call->word);
    else if (function == HAT)
        return translate((Context){reader, context.section, true}, call->left);
    else
        return unary(context, function == INV ? EXPR_INVERSE : EXPR_CONJUGATE, call->at,
                     translate(context, call->left));
    return NULL;
}

static const Expr *translate_operator(Context context, const Syntax *syntax, ExprKind kind)
{
    const Expr *left = translate(context, syntax->left);
    return binary(context, kind, syntax->at, left, translate(context, syntax->right));
}

static const Expr *translate(Context context, const Syntax *syntax)
{
    switch (syntax->kind) {
    case SYNTAX_NAME:
        return resolve_name(context.reader, syntax, context.section, context.hat);
    case SYNTAX_NUMBER:
        return translate_number(context, syntax);
    case SYNTAX_CALL:
        return translate_function(context, syntax);
    case SYNTAX_NEGATE:
        return unary(context, EXPR_NEGATE, syntax->at, translate(context, syntax->left));
    case SYNTAX_ADD:
        return translate_operator(context, syntax, EXPR_ADD);
    case SYNTAX_SUBTRACT:
        return translate_operator(context, syntax, EXPR_SUBTRACT);
    case SYNTAX_MULTIPLY:
        return translate_operator(context, syntax, EXPR_MULTIPLY);
    case SYNTAX_DIVIDE:
        return translate_quotient(context, syntax);
    case SYNTAX_POWER:
        return translate_power(context, syntax);
    case SYNTAX_COMMA:
    case SYNTAX_EQUALS:
    case SYNTAX_ASSIGN:
        READER_ERROR(context.reader, syntax->at, "expected an expression here, not an equation");
        return NULL;
    }
    g_assert_not_reached();
}

static const Expr *resolve_call(Reader *reader, const Syntax *call)
{
    int count = 1;
    for (const Syntax *rest = call->left; rest->kind == SYNTAX_COMMA; rest = rest->left)
        count++;
    const Expr **arguments = ARENA_NEW(reader->arena, const Expr *, count);
    const Syntax *rest = call->left;
    bool complete = true;
    for (int i = count - 1; i >= 0; i--, rest = rest->left) {
        const Syntax *argument = i > 0 ? rest->right : rest;
        arguments[i] =
            within_limits(reader, translate((Context){reader, IN_UPDATE, false}, argument));
        complete = complete && arguments[i];
    }
    const Expr expr = {.kind = EXPR_CALL,
                       .at = call->at,
                       .name = call->word,
                       .argument_count = count,
                       .arguments = arguments};
    return complete ? ARENA_COPY(reader->arena, Expr, &expr, 1) : NULL;
}

const Expr *resolve(Reader *reader, const Syntax *syntax, Section section)
{
    if (section == IN_UPDATE && syntax->kind == SYNTAX_CALL &&
        (find_function(syntax->word) == FUNCTION_COUNT ||
         g_str_equal(syntax->word, reader->spec->name)))
        return resolve_call(reader, syntax);
    return within_limits(reader, translate((Context){reader, section, false}, syntax));
}
