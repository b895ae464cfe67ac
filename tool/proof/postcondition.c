/* Proves an equation of the spec from the stages. From the last stage to the first, what each says
 * of its results is put in. What remains has to be zero, or a multiple of an equation that some
 * stage solves. */
#include "algebra/fold.h"
#include "proof/rules.h"

/* Turns the factors back into what they are factors of, as L L^H into A, and so for the inverse. */
static Polynomial unfactor(const Algebra *algebra, const StageEquation *equation,
                           SymbolSet invertible, Polynomial value)
{
    const Operation *operation = algebra->operation;
    const Polynomial known = equation_known_side(algebra, equation);
    const Term *factors = equation->unknown_side.terms;
    if (equation->unknown_side.count != 1 || known.count != 1 ||
        !coefficient_is_defined(operation, coefficient_inverse(factors->coefficient), invertible))
        return value;
    Term word = term_slice(factors, 0, factors->length);
    Term product = *known.terms;
    product.coefficient = coefficient_divide(product.coefficient, factors->coefficient);
    value = polynomial_substitute(algebra, value, &word, &product);
    Polynomial inverse;
    if (!term_is_invertible(operation, &word, invertible) ||
        !polynomial_invert(algebra, (Polynomial){1, &product}, &inverse))
        return value;
    word = term_inverse(&word);
    return polynomial_substitute(algebra, value, &word, inverse.terms);
}

/* Every step keeps the value, and one that cannot be taken is left out. */
static Polynomial eliminate(const Algebra *algebra, const Stage *stage, SymbolSet invertible,
                            Polynomial value)
{
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        if (!(polynomial_symbols(value) & stage->after[it->array]))
            continue;
        const Expr *formula = equation_formula(algebra, stage, it, invertible);
        if (!formula) {
            value = unfactor(algebra, it, invertible, value);
            continue;
        }
        Evaluator *evaluator = evaluator_new(*algebra, frame_of(FRAME_WHOLE, NULL));
        evaluator->definitions[symbol_first(stage->after[it->array])] = formula;
        const Polynomial expanded = evaluate_blocks(evaluator, value);
        if (!evaluator->error && !polynomial_overflowed(expanded))
            value = expanded;
    }
    return value;
}

static bool is_multiple(const Algebra *algebra, SymbolSet invertible, Polynomial value,
                        Polynomial zero)
{
    Coefficient ratio;
    for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++)
        if (polynomial_ratio(algebra, value, polynomial_apply(algebra, zero, trans), &ratio) &&
            coefficient_is_defined(algebra->operation, ratio, invertible))
            return true;
    return false;
}

/* Whether the value is this equation of stage s, once the earlier stages are put into both. */
static bool is_equation_of(const Algebra *algebra, int s, const StageEquation *equation,
                           SymbolSet invertible, Polynomial value)
{
    Polynomial zero = polynomial_subtract(algebra, equation->unknown_side,
                                          equation_known_side(algebra, equation));
    while (!is_multiple(algebra, invertible, value, zero)) {
        if (s-- == 0)
            return false;
        value = eliminate(algebra, algebra->operation->stages[s], invertible, value);
        zero = eliminate(algebra, algebra->operation->stages[s], invertible, zero);
    }
    return true;
}

bool stages_imply(const Algebra *algebra, SymbolSet invertible, const Equation *equation)
{
    Evaluator *surface = evaluator_new(*algebra, frame_of(FRAME_WHOLE, NULL));
    Polynomial value = evaluate_difference(surface, equation).at[0][0];
    if (surface->error || polynomial_overflowed(value))
        return false;
    for (int s = algebra->operation->stage_count - 1; s >= 0 && value.count > 0; s--) {
        const Stage *stage = algebra->operation->stages[s];
        for (int e = 0; e < stage->count && polynomial_symbols(value) & stage->results; e++)
            if (is_equation_of(algebra, s, &stage->equations[e], invertible, value))
                return true;
        value = eliminate(algebra, stage, invertible, value);
    }
    return value.count == 0;
}
