/* Reads invertibility, branches and formulas off the stages. */
#include "ir/solution.h"

#include "algebra/fold.h"

static bool is_invertible_term(const Operation *operation, Polynomial value, SymbolSet invertible)
{
    return value.count == 1 && term_is_invertible(operation, value.terms, invertible);
}

SymbolSet invertible_symbols(const Operation *operation, SymbolSet assumptions)
{
    SymbolSet invertible = assumptions;
    for (int i = 0; i < operation->operand_count; i++)
        if (operation->operands[i].form.unit ||
            (i < operation->spec->operand_count && operation->spec->operands[i].invertible))
            invertible |= symbol_set(symbol_of(operation, i, false)) |
                          symbol_set(symbol_of(operation, i, true));
    for (int s = 0; s < operation->stage_count; s++) {
        const Stage *stage = operation->stages[s];
        for (const StageEquation *it = stage->equations; it < stage->equations + stage->count;
             it++) {
            const bool summed = it->kind != EQUATION_REPLACE && it->start.count > 0;
            if (it->kind != EQUATION_SOLVE && !(summed && it->rest.count > 0) &&
                is_invertible_term(operation, summed ? it->start : it->rest, invertible))
                invertible |= polynomial_symbols(it->unknown_side);
        }
    }
    return invertible;
}

/* What a term of that degree in the result comes to when all sizes are 1. */
static Branch term_branch(const Operation *operation, const Term *term, Symbol result)
{
    int degree = 0;
    int conjugated = 0;
    bool inverted = false;
    for (int i = 0; i < term->length; i++) {
        const bool is_result = atom_symbol(term->word[i]) == result;
        degree += is_result;
        conjugated += is_result && term->word[i] & TRANS_CONJUGATE;
        inverted |= is_result && atom_is_inverse(term->word[i]);
    }
    if (degree <= 1 && !inverted)
        return (Branch){BRANCH_ONLY, degree};
    if (inverted || !form_is_triangular(operation->operands[symbol_operand(result)].form))
        return (Branch){BRANCH_OPEN, degree};
    if (conjugated == 0)
        return (Branch){BRANCH_PRINCIPAL, degree};
    return (Branch){degree == 2 && conjugated == 1 ? BRANCH_POSITIVE : BRANCH_OPEN, degree};
}

Branch result_branch(const Operation *operation, Symbol result)
{
    const Stage *stage = stage_of_result(operation, result);
    Branch branch = {BRANCH_ONLY, 0};
    for (int e = 0;
         stage && e < stage->count && !operation->operands[symbol_operand(result)].form.unit; e++) {
        const Polynomial side = stage->equations[e].unknown_side;
        for (const Term *term = side.terms; term < side.terms + side.count; term++) {
            const Branch own = term_branch(operation, term, result);
            if (own.degree > 0 && branch.degree > 0 &&
                (own.kind != branch.kind || own.degree != branch.degree))
                return (Branch){BRANCH_OPEN, MAX(own.degree, branch.degree)};
            if (own.degree > 0)
                branch = own;
        }
    }
    return branch;
}

const Expr *equation_formula(const Algebra *algebra, const Stage *stage,
                             const StageEquation *equation, SymbolSet invertible)
{
    const Operation *operation = algebra->operation;
    if (equation->kind != EQUATION_SOLVE)
        return equation->definition.value;
    const Term *term = equation->unknown_side.terms;
    if (stage->count != 1 || __builtin_popcountll(stage->results) != 1 ||
        equation->unknown_side.count != 1 || term_occurrences(term, stage->results) != 1)
        return NULL;
    int at = 0;
    while (!(stage->results & symbol_set(atom_symbol(term->word[at]))))
        at++;
    Term left = term_slice(term, 0, at);
    Term right = term_slice(term, at + 1, term->length);
    left.coefficient = term->coefficient;
    if (atom_is_inverse(term->word[at]) || !term_is_invertible(operation, &left, invertible) ||
        !term_is_invertible(operation, &right, invertible))
        return NULL;
    left = term_inverse(&left);
    right = term_inverse(&right);
    const Polynomial value =
        polynomial_enclose(algebra, &left, equation_known_side(algebra, equation), &right);
    return polynomial_expr(algebra->arena, operation,
                           polynomial_apply(algebra, value, atom_trans(term->word[at])));
}
