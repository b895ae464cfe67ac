/* Reads the scalar equations as polynomials in the unknowns, and sees whether they are formulas, a
 * linear system, or a pure power. */
#include "derive/base_case.h"

#include "algebra/fold.h"
#include "ir/stage.h"

const char NO_BASE_CASE[] =
    "with every size 1, the equation is neither linear in the unknowns nor a pure "
    "power of one, so there is no base case";

/* factor * unknowns */
typedef struct {
    bool negative;
    const Expr *factor;
    int unknown; /* the last one met */
    int plain, conjugated;
    bool mixed; /* it has several different unknowns */
} ScalarTerm;

static ScalarTerm scalar_term(Arena *arena, const Operation *operation, const BaseCase *base,
                              const Term *term)
{
    ScalarTerm scalar = {.negative = term->coefficient.number.numerator < 0};
    const Coefficient size =
        scalar.negative ? coefficient_negate(term->coefficient) : term->coefficient;
    if (!coefficient_is(size, 1))
        scalar.factor = coefficient_expr(arena, operation, size);
    for (int i = 0; i < term->length; i++) {
        Atom atom = term->word[i] & (Atom)~TRANS_TRANSPOSE;
        const Form form = atom_operand(operation, atom)->form;
        if (form.structure == STRUCTURE_HERMITIAN)
            atom &= (Atom)~TRANS_CONJUGATE;
        int u = 0;
        while (u < base->count &&
               symbol_of(operation, base->unknown[u], false) != atom_symbol(atom))
            u++;
        if (u < base->count) {
            scalar.mixed |= atom_is_inverse(atom) ||
                            (scalar.plain + scalar.conjugated > 0 && scalar.unknown != u);
            scalar.unknown = u;
            ++*(atom & TRANS_CONJUGATE ? &scalar.conjugated : &scalar.plain);
        } else if (!form.unit) {
            scalar.factor = expr_times(arena, scalar.factor, atom_expr(arena, operation, atom));
        }
    }
    if (!scalar.factor)
        scalar.factor = expr_number(arena, 1, 1);
    return scalar;
}

static void accumulate(Arena *arena, const Expr **sum, const Expr *term, bool negative)
{
    *sum = expr_plus(arena, *sum, negative, term);
}

/* Sorts the terms of the e-th equation into the base case. Returns what kind they make it. */
static BaseKind read_unknown_side(Arena *arena, const Operation *operation, BaseCase *base, int e,
                                  Polynomial side)
{
    BaseKind kind = BASE_NONE;
    const Expr *power_factor = NULL;
    for (int t = 0; t < side.count; t++) {
        const ScalarTerm term = scalar_term(arena, operation, base, &side.terms[t]);
        const int degree = term.plain + term.conjugated;
        if (degree == 0) {
            accumulate(arena, &base->right[e], term.factor, !term.negative);
            continue;
        }
        BaseKind own = term.conjugated ? BASE_MODULUS : BASE_ROOT;
        if (degree == 1)
            own = BASE_LINEAR;
        if (term.mixed || (kind != BASE_NONE && (kind != own || base->degree != degree)) ||
            (own == BASE_MODULUS && (term.plain != 1 || term.conjugated != 1)) ||
            (degree > 1 && base->count > 1))
            return BASE_NONE;
        kind = own;
        base->degree = degree;
        const Expr **sum = &(term.conjugated ? base->conjugated : base->plain)[e][term.unknown];
        accumulate(arena, degree > 1 ? &power_factor : sum, term.factor, term.negative);
    }
    if (power_factor && !(power_factor->kind == EXPR_NUMBER &&
                          power_factor->numerator == power_factor->denominator))
        base->right[e] = expr_node(arena, EXPR_MULTIPLY, base->right[e],
                                   expr_node(arena, EXPR_INVERSE, power_factor, NULL));
    return kind;
}

BaseCase base_case_of(Arena *arena, const Operation *operation)
{
    const Algebra algebra = algebra_of(arena, operation);
    const Stage *stage = operation->stages[0];
    BaseCase base = {.kind = BASE_FORMULA};
    const StageEquation *equations[MAX_EQUATIONS];
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        for (SymbolSet rest = stage->after[it->array]; rest; rest &= rest - 1) {
            const int result = symbol_operand(symbol_first(rest));
            if (operation->operands[result].form.unit)
                continue;
            equations[base.count] = it;
            base.nonzero[base.count] = (operation->operands[result].invertible ||
                                        operation->assumed & symbol_set(symbol_first(rest)));
            base.unknown[base.count++] = result;
        }
    }
    for (int e = 0; e < base.count && base.kind != BASE_NONE; e++) {
        const Polynomial known = equation_known_side(&algebra, equations[e]);
        for (int t = 0; t < known.count; t++) {
            const ScalarTerm term = scalar_term(arena, operation, &base, &known.terms[t]);
            accumulate(arena, &base.right[e], term.factor, term.negative);
        }
        if (!base.right[e])
            base.right[e] = expr_number(arena, 0, 1);
        if (equations[e]->kind == EQUATION_SOLVE)
            base.kind = read_unknown_side(arena, operation, &base, e, equations[e]->unknown_side);
    }
    return base;
}
