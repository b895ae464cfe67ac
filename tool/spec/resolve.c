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
    bool hat, final;       /* within hat(), or final() */
    const char *subscript; /* that its names get, as in hat(y)_T; or NULL */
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
    for (int i = 0; expr && i < expr->argument_count; i++)
        if (!fits(expr->arguments[i], depth + 1, nodes))
            return false;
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

static bool has_exposed_block(const Expr *expr)
{
    return expr && (expr->row_piece >= PIECE_0 || expr->kind == EXPR_CALL ||
                    (expr->kind == EXPR_LET && !expr->left) || has_exposed_block(expr->left) ||
                    has_exposed_block(expr->right));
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
    const bool of_blocks = context.section == IN_UPDATE && has_exposed_block(right);
    if (of_blocks) {
        context.reader->variant->unblocked = true;
    } else if (!has_scalar_shape(context.reader, right, context.section)) {
        READER_ERROR(context.reader, right->at,
                     "only a scalar can divide; multiply by the inverse, with ^-1");
        return NULL;
    }
    const Expr node = {.kind = EXPR_INVERSE, .at = right->at, .left = right, .by_division = true};
    const Expr *inverse = ARENA_COPY(context.reader->arena, Expr, &node, 1);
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

enum { HAT, INV, CONJ, FINAL, WIDE_HAT, WIDE_TILDE, TRANSPOSE, FUNCTION_COUNT };
static const char *const functions[FUNCTION_COUNT] = {"hat",     "inv",       "conj",     "final",
                                                      "widehat", "widetilde", "transpose"};

static int find_function(const char *name)
{
    int function = 0;
    while (function < FUNCTION_COUNT && !g_str_equal(name, functions[function]))
        function++;
    return function;
}

/* Of an operation, or in a statement of tril, sqrt or their kin. */
static const Expr *translate_call(Context context, const Syntax *call)
{
    Reader *reader = context.reader;
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    flatten(call->left, SYNTAX_COMMA, items);
    const Expr **arguments = ARENA_NEW(reader->arena, const Expr *, items->len);
    bool complete = true;
    for (guint i = 0; i < items->len; i++) {
        arguments[i] = within_limits(reader, translate(context, items->pdata[i]));
        complete = complete && arguments[i];
    }
    if (reader->variant && g_str_equal(call->word, "sqrt") &&
        !g_str_equal(call->word, reader->spec->name))
        reader->variant->unblocked = true;
    const Expr expr = {.kind = EXPR_CALL,
                       .at = call->at,
                       .name = call->word,
                       .argument_count = (int)items->len,
                       .arguments = arguments};
    return complete ? ARENA_COPY(reader->arena, Expr, &expr, 1) : NULL;
}

static const Expr *translate_function(Context context, const Syntax *call)
{
    Reader *reader = context.reader;
    const bool calls_itself = context.section != IN_POSTCONDITION &&
                              g_str_equal(call->word, reader->spec->name) && !context.hat;
    const int function = find_function(call->word);
    if (calls_itself && (context.section == IN_UPDATE || function == FUNCTION_COUNT))
        return translate_call(context, call);
    if (function == FUNCTION_COUNT && names_operand(reader->spec, call->word)) {
        READER_ERROR(reader, call->at, "no operator between '%s' and '('; write '*' for a product",
                     call->word);
    } else if (is_form_notation(call->word) && context.section != IN_UPDATE) {
        READER_ERROR(reader, call->at,
                     "%s() is for statements; here, name the result that this part holds, such as "
                     "U_TL for triu(A_TL)",
                     call->word);
    } else if (function == FUNCTION_COUNT && context.section != IN_POSTCONDITION) {
        return translate_call(context, call);
    } else if (function == FUNCTION_COUNT) {
        READER_ERROR(
            reader, call->at,
            "unknown function '%s'%s\nthe functions of a postcondition are hat, inv and conj",
            call->word, suggest_nearest(reader->arena, call->word, functions, FINAL));
    } else if (call->left->kind == SYNTAX_COMMA) {
        READER_ERROR(reader, call->left->right->at, "%s() takes one argument", call->word);
    } else {
        context.hat |= function == HAT || function == WIDE_HAT;
        context.final |= function == FINAL || function == WIDE_TILDE;
        const Expr *inner = translate(context, call->left);
        if (function != INV && function != CONJ && function != TRANSPOSE)
            return inner;
        return unary(context,
                     function == INV    ? EXPR_INVERSE
                     : function == CONJ ? EXPR_CONJUGATE
                                        : EXPR_TRANSPOSE,
                     call->at, inner);
    }
    return NULL;
}

static const Expr *translate_name(Context context, const Syntax *name)
{
    Reader *reader = context.reader;
    Syntax spelt = *name;
    spelt.word =
        arena_printf(reader->arena, "%s%s", name->word, context.subscript ? context.subscript : "");
    const Expr *expr = resolve_name(reader, &spelt, context.section, context.hat);
    if (!expr || !context.final || context.section == IN_POSTCONDITION)
        return expr;
    if (expr->kind != EXPR_OPERAND || expr->hat ||
        reader->spec->operands[expr->operand].role == ROLE_IN) {
        READER_ERROR(reader, name->at, "final() takes results, and %s is none", spelt.word);
        return NULL;
    }
    Expr *marked = ARENA_COPY(reader->arena, Expr, expr, 1);
    marked->final = true;
    return marked;
}

/* Whether a subscript after it can only be meant for each of its names. */
static bool takes_subscript(const Syntax *syntax)
{
    if (syntax->kind == SYNTAX_BACKSLASH)
        return takes_subscript(syntax->left) && takes_subscript(syntax->right);
    const int function = syntax->kind == SYNTAX_CALL ? find_function(syntax->word) : FUNCTION_COUNT;
    if (function != FUNCTION_COUNT && function != INV && function != TRANSPOSE)
        return takes_subscript(syntax->left);
    return syntax->kind == SYNTAX_NAME;
}

static const Expr *translate_part(Context context, const Syntax *syntax)
{
    if (!takes_subscript(syntax->left)) {
        READER_ERROR(context.reader, syntax->right->at,
                     "a part can be taken of an operand or of its hat, but not of an expression");
        return NULL;
    }
    context.subscript = syntax->right->word;
    return translate(context, syntax->left);
}

/* The result that a name is or is a part of, if that takes a triangle of some array; or NULL. */
static const Operand *packed_result(const Spec *spec, const Syntax *syntax, const char **subscript)
{
    Expr part;
    if (syntax->kind != SYNTAX_NAME)
        return NULL;
    int operand = find_operand(spec, syntax->word);
    g_autofree char *stem = operand == NO_OPERAND ? split_part(syntax->word, &part) : NULL;
    *subscript = stem ? syntax->word + strlen(stem) : "";
    operand = stem ? find_operand(spec, stem) : operand;
    const Operand *result = operand == NO_OPERAND ? NULL : &spec->operands[operand];
    return result && result->role == ROLE_OVERWRITES && form_is_triangular(result->form) ? result
                                                                                         : NULL;
}

/* L\U_TL, of results that share an array, is L_TL + U_TL - I. Any other A \ B is A^-1 * B. */
static const Expr *translate_backslash(Context context, const Syntax *syntax)
{
    const Spec *spec = context.reader->spec;
    const char *subscripts[2] = {"", ""};
    const Operand *left = packed_result(
        spec, syntax->left->kind == SYNTAX_BACKSLASH ? syntax->left->right : syntax->left,
        &subscripts[0]);
    const Operand *right = packed_result(spec, syntax->right, &subscripts[1]);
    const bool packed = left && right && left != right && left->overwrites == right->overwrites &&
                        (!*subscripts[0] || g_str_equal(subscripts[0], subscripts[1]));
    const Expr *second = translate(context, syntax->right);
    if (packed && !*subscripts[0] && *subscripts[1])
        context.subscript = subscripts[1];
    const Expr *first = translate(context, syntax->left);
    if (!packed)
        return binary(context, EXPR_MULTIPLY, syntax->at,
                      unary(context, EXPR_INVERSE, syntax->at, first), second);
    if (!first || !second)
        return NULL;
    Arena *arena = context.reader->arena;
    Expr sum = {.kind = EXPR_ADD, .at = syntax->at, .left = first, .right = second, .packed = true};
    if (second->row_piece == second->col_piece)
        sum = (Expr){.kind = EXPR_SUBTRACT,
                     .at = syntax->at,
                     .left = ARENA_COPY(arena, Expr, &sum, 1),
                     .right = expr_node(arena, EXPR_IDENTITY, NULL, NULL),
                     .packed = true};
    return ARENA_COPY(arena, Expr, &sum, 1);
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
        return translate_name(context, syntax);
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
    case SYNTAX_BACKSLASH:
        return translate_backslash(context, syntax);
    case SYNTAX_PART:
        return translate_part(context, syntax);
    case SYNTAX_COMMA:
        READER_ERROR(context.reader, syntax->right->at, "unexpected ',' before this");
        return NULL;
    case SYNTAX_EQUALS:
    case SYNTAX_AND:
    case SYNTAX_WHERE:
        READER_ERROR(context.reader, syntax->at, "expected an expression here, not an equation");
        return NULL;
    }
    g_assert_not_reached();
}

const Expr *resolve(Reader *reader, const Syntax *syntax, Section section)
{
    return within_limits(reader,
                         translate((Context){.reader = reader, .section = section}, syntax));
}
