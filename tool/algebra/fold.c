/* From the normal form to the notation of specs. */
#include "algebra/fold.h"

/* Without its sign; NULL for 1. */
static const Expr *magnitude_expr(Arena *arena, const Operation *operation, Coefficient value)
{
    const Expr *product = NULL;
    if (ABS(value.number.numerator) != 1 || value.number.denominator != 1)
        product = expr_number(arena, ABS(value.number.numerator), value.number.denominator);
    for (int i = 0; i < 2 * operation->scalar_count; i++) {
        if (value.power[i] == 0)
            continue;
        const Expr *scalar =
            expr_operand(arena, operation->scalars[i / 2], false, PIECE_WHOLE, PIECE_WHOLE);
        if (i % 2)
            scalar = expr_node(arena, EXPR_CONJUGATE, scalar, NULL);
        if (value.power[i] < 0)
            scalar = expr_node(arena, EXPR_INVERSE, scalar, NULL);
        for (int k = 0; k < ABS(value.power[i]); k++)
            product = expr_times(arena, product, scalar);
    }
    return product;
}

const Expr *coefficient_expr(Arena *arena, const Operation *operation, Coefficient value)
{
    const Expr *magnitude = magnitude_expr(arena, operation, value);
    if (!magnitude)
        magnitude = expr_number(arena, 1, 1);
    return expr_plus(arena, NULL, value.number.numerator < 0, magnitude);
}

const Expr *atom_expr(Arena *arena, const Operation *operation, Atom atom)
{
    const Symbol symbol = atom_symbol(atom);
    const Expr *expr =
        expr_operand(arena, symbol_operand(symbol), symbol_has_hat(operation, symbol),
                     atom_row(atom), atom_col(atom));
    if (atom_is_inverse(atom))
        expr = expr_node(arena, EXPR_INVERSE, expr, NULL);
    return expr_apply(arena, expr, atom_trans(atom));
}

/* The atoms of a term, less `skip[0]` at its start and `skip[1]` at its end, without the sign. */
static const Expr *term_expr(Arena *arena, const Operation *operation, const Term *term,
                             const int skip[2])
{
    const Expr *product = magnitude_expr(arena, operation, term->coefficient);
    for (int i = skip[0]; i < term->length - skip[1]; i++)
        product = expr_times(arena, product, atom_expr(arena, operation, term->word[i]));
    if (term->length > 0)
        return product;
    return expr_times(arena, product, expr_node(arena, EXPR_IDENTITY, NULL, NULL));
}

static const Expr *sum_expr(Arena *arena, const Operation *operation, Polynomial value,
                            const int skip[2])
{
    const Expr *sum = NULL;
    for (int negative = 0; negative < 2; negative++) {
        for (int i = 0; i < value.count; i++) {
            if ((value.terms[i].coefficient.number.numerator < 0) != negative)
                continue;
            sum =
                expr_plus(arena, sum, negative, term_expr(arena, operation, &value.terms[i], skip));
        }
    }
    return sum ? sum : expr_number(arena, 0, 1);
}

/* Whether every term has the same diagonal block `depth` atoms from this end. */
static bool shared(const Operation *operation, Polynomial value, int depth, bool at_end)
{
    const Term *first = value.terms;
    const Atom atom = first->word[at_end ? first->length - 1 - depth : depth];
    for (int i = 1; i < value.count; i++)
        if (value.terms[i].word[at_end ? value.terms[i].length - 1 - depth : depth] != atom)
            return false;
    return atom_on_diagonal(operation, atom);
}

const Expr *polynomial_expr(Arena *arena, const Operation *operation, Polynomial value)
{
    int skip[2] = {0, 0};
    for (int end = 0; end < 2 && value.count > 1; end++)
        while (skip[0] + skip[1] + 1 < value.terms->length &&
               shared(operation, value, skip[end], end))
            skip[end]++;
    const Expr *product = NULL;
    for (int i = 0; i < skip[0]; i++)
        product = expr_times(arena, product, atom_expr(arena, operation, value.terms->word[i]));
    product = expr_times(arena, product, sum_expr(arena, operation, value, skip));
    for (int i = skip[1]; i > 0; i--) {
        const Atom atom = value.terms->word[value.terms->length - i];
        product = expr_times(arena, product, atom_expr(arena, operation, atom));
    }
    return product;
}

const char *polynomial_text(const Algebra *algebra, Polynomial value)
{
    if (polynomial_overflowed(value))
        return "an expression past the limits of the algebra";
    return expr_text(algebra->arena, algebra->operation->operands,
                     polynomial_expr(algebra->arena, algebra->operation, value));
}

const Expr *expr_plus_terms(Arena *arena, const Operation *operation, const Expr *sum,
                            Polynomial terms)
{
    for (int t = 0; t < terms.count; t++) {
        Term term = terms.terms[t];
        const bool negative = term.coefficient.number.numerator < 0;
        if (negative)
            term.coefficient = coefficient_negate(term.coefficient);
        sum = expr_plus(arena, sum, negative,
                        polynomial_expr(arena, operation, (Polynomial){1, &term}));
    }
    return sum;
}
