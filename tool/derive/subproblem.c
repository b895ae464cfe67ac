/* Matches a problem with an operation by backtracking over equations and terms. */
#include "derive/subproblem.h"

enum { MAX_MATCHED_TERMS = 32, MAX_TRIES = 20000 };

Subproblem subproblem_of(Algebra algebra, const Pme *pme, const PmePart *part, bool structured)
{
    if (structured)
        return (Subproblem){algebra, pme, SUBPROBLEM_ACCUMULATE, 1, {part}, {part->structured}};
    Subproblem problem = {algebra, pme, part->solves ? SUBPROBLEM_SOLVE : SUBPROBLEM_REPLACE,
                          0,       {0}, {{0}}};
    for (const PmePart *it = pme->items; it < pme->items + pme->count; it++) {
        if (it->group != part->group)
            continue;
        if (problem.count == MAX_EQUATIONS)
            return (Subproblem){.algebra = algebra, .pme = pme};
        problem.blocks[problem.count] = it;
        problem.sides[problem.count++] = it->own;
    }
    return problem;
}

Form subproblem_form(const Subproblem *problem, int e, bool after)
{
    const Algebra *algebra = &problem->algebra;
    const PmePart *part = problem->blocks[e];
    if (problem->kind == SUBPROBLEM_REPLACE && !after)
        return atom_form(algebra->operation, part->start.terms->word[0]);
    return part->form;
}

/* What has been settled on one path of the search. */
typedef struct {
    SymbolSet bound;
    Atom atoms[MAX_SYMBOLS];
    unsigned used_equations, used_terms;
    int blocks[MAX_EQUATIONS];                          /* by equation of the callee */
    uint8_t partners[MAX_EQUATIONS][MAX_MATCHED_TERMS]; /* likewise, and by term */
} Unifier;

typedef struct {
    const Subproblem *problem;
    const Operation *callee;
    const Stage *stage;
    Polynomial sides[MAX_EQUATIONS];  /* the callee's, in the manner of the problem's */
    Coefficient seeds[MAX_EQUATIONS]; /* of what its array holds; these have to come out as 1 */
    int tries;
    Match *match;
} Matching;

static bool callee_side(Matching *matching, int e)
{
    const Algebra algebra = algebra_of(matching->problem->algebra.arena, matching->callee);
    const StageEquation *equation = &matching->stage->equations[e];
    const SymbolSet old = matching->stage->before[equation->array];
    const Polynomial start = equation->start;
    if (start.count != 1 || start.terms->length != 1 || polynomial_symbols(start) != old)
        return false;
    matching->seeds[e] = start.terms->coefficient;
    matching->sides[e] = equation->kind == EQUATION_SOLVE ? equation->unknown_side : equation->rest;
    switch (matching->problem->kind) {
    case SUBPROBLEM_SOLVE:
        return equation->kind == EQUATION_SOLVE && equation->rest.count == 0;
    case SUBPROBLEM_ACCUMULATE:
        return equation->kind == EQUATION_SUM;
    case SUBPROBLEM_REPLACE:
        return equation->kind == EQUATION_REPLACE &&
               polynomial_with(&algebra, equation->rest, old).count == equation->rest.count;
    }
    g_assert_not_reached();
}

static bool is_problem_block(const Matching *matching, Atom atom)
{
    const Subproblem *problem = matching->problem;
    for (int e = 0; e < problem->count; e++)
        if (pme_part_owns(problem->pme, problem->algebra.operation, problem->blocks[e], atom))
            return true;
    return false;
}

static bool bind_atom(const Matching *matching, Unifier *unifier, Atom pattern, Atom atom)
{
    const Operation *caller = matching->problem->algebra.operation;
    const Operation *callee = matching->callee;
    const Symbol symbol = atom_symbol(pattern);
    if (atom_is_inverse(pattern) != atom_is_inverse(atom))
        return false;
    const Atom value =
        atom_apply(caller, atom_is_inverse(atom) ? atom_invert(atom) : atom, atom_trans(pattern));
    if (unifier->bound & symbol_set(symbol))
        return unifier->atoms[symbol] == value;
    unifier->bound |= symbol_set(symbol);
    unifier->atoms[symbol] = value;

    const Form wanted = callee->operands[symbol_operand(symbol)].form;
    const Form form = atom_form(caller, value);
    const bool written = array_is_written(callee, symbol_array(callee, symbol));
    if (operand_is_real(callee, symbol_operand(symbol)) &&
        !operand_is_real(caller, symbol_operand(atom_symbol(value))))
        return false;
    if (term_can_divide(callee, term_atom(pattern)) && !term_can_divide(caller, term_atom(value)))
        return false;
    if (written)
        return is_problem_block(matching, value) && value == atom_plain(value) &&
               form_equal(form, wanted);
    return !is_problem_block(matching, value) && form.structure == wanted.structure &&
           form.unit == wanted.unit;
}

/* The callee's coefficient, with the scalars put in. */
static Coefficient instantiate(const Matching *matching, Coefficient pattern)
{
    Coefficient value = {.number = pattern.number};
    for (int i = 0; i < 2 * matching->callee->scalar_count; i++) {
        Coefficient scalar = matching->match->scalars[i / 2];
        if (i % 2)
            scalar = coefficient_conjugate(matching->problem->algebra.operation, scalar);
        if (pattern.power[i] < 0)
            scalar = coefficient_inverse(scalar);
        for (int k = 0; k < ABS(pattern.power[i]); k++)
            value = coefficient_multiply(value, scalar);
    }
    return value;
}

/* Settles the first open scalar that the pattern has to the first power, and leaves any others
 * at 1. */
static void bind_scalar(const Matching *matching, Coefficient pattern, Coefficient value,
                        unsigned *bound)
{
    for (int i = 0; i < 2 * matching->callee->scalar_count; i++) {
        if (pattern.power[i] != 1 || *bound >> (i / 2) & 1)
            continue;
        Coefficient scalar = coefficient_divide(value, instantiate(matching, pattern));
        if (i % 2)
            scalar = coefficient_conjugate(matching->problem->algebra.operation, scalar);
        matching->match->scalars[i / 2] = scalar;
        break;
    }
    for (int i = 0; i < 2 * matching->callee->scalar_count; i++)
        *bound |= (unsigned)(pattern.power[i] != 0) << (i / 2);
}

/* With `same`, the callee's scalars are taken to be the caller's, in order. */
static bool scalars_fit(const Matching *matching, const Unifier *unifier, bool same)
{
    const Operation *caller = matching->problem->algebra.operation;
    unsigned bound = same ? ~0U : 0;
    for (size_t s = 0; s < MAX_SCALARS; s++) {
        matching->match->scalars[s] = coefficient(1, 1);
        for (int t = 0;
             same && s < (size_t)matching->callee->scalar_count && t < caller->scalar_count; t++)
            matching->match->scalars[s].power[2 * (size_t)t] =
                (int8_t)g_str_equal(caller->operands[caller->scalars[t]].name,
                                    matching->callee->operands[matching->callee->scalars[s]].name);
    }
    for (int e = 0; e < matching->stage->count; e++) {
        const Polynomial side = matching->problem->sides[unifier->blocks[e]];
        for (int t = -1; t < side.count; t++) {
            const Coefficient pattern =
                t < 0 ? matching->seeds[e] : matching->sides[e].terms[t].coefficient;
            const Coefficient value =
                t < 0 ? coefficient(1, 1) : side.terms[unifier->partners[e][t]].coefficient;
            bind_scalar(matching, pattern, value, &bound);
            if (!coefficient_equal(instantiate(matching, pattern), value))
                return false;
        }
    }
    for (int s = 0; s < matching->callee->scalar_count; s++) {
        const Coefficient scalar = matching->match->scalars[s];
        if (!coefficient_can_scale(caller, scalar) ||
            (operand_is_real(matching->callee, matching->callee->scalars[s]) &&
             !coefficient_equal(scalar, coefficient_conjugate(caller, scalar))))
            return false;
    }
    return true;
}

/* Each symbol has to lie in its equation's block, and each dimension to have one extent. */
static bool places_fit(const Matching *matching, const Unifier *unifier)
{
    const Subproblem *problem = matching->problem;
    const Operation *caller = problem->algebra.operation;
    Extent extents[MAX_DIMENSIONS + 1] = {{DIMENSION_ONE, PIECE_WHOLE}};
    bool sized[MAX_DIMENSIONS + 1] = {true};
    for (SymbolSet rest = unifier->bound; rest; rest &= rest - 1) {
        const Symbol symbol = symbol_first(rest);
        const Atom atom = unifier->atoms[symbol];
        const Operand *operand = &matching->callee->operands[symbol_operand(symbol)];
        for (int side = 0; side < 2; side++) {
            const int d = (side ? operand->cols : operand->rows) - DIMENSION_ONE;
            const Extent extent = side ? atom_cols(caller, atom) : atom_rows(caller, atom);
            if (sized[d] && !extent_equal(extents[d], extent))
                return false;
            sized[d] = true;
            extents[d] = extent;
        }
        for (int e = 0; e < problem->count; e++)
            if (matching->stage->equations[e].array == symbol_array(matching->callee, symbol) &&
                !pme_part_owns(problem->pme, caller, problem->blocks[unifier->blocks[e]], atom))
                return false;
    }
    return true;
}

static bool forms_fit(const Matching *matching, int e, int block)
{
    const Operation *callee = matching->callee;
    const int array = matching->stage->equations[e].array;
    const Symbol result = symbol_first(matching->stage->after[array]);
    if (callee->operands[array].rows == DIMENSION_ONE)
        return true;
    return form_equal(callee->operands[array].form,
                      subproblem_form(matching->problem, block, false)) &&
           (matching->problem->kind == SUBPROBLEM_SOLVE ||
            form_equal(callee->operands[symbol_operand(result)].form,
                       subproblem_form(matching->problem, block, true)));
}

static bool match_equation(Matching *matching, const Unifier *unifier, int e);

static bool match_term(Matching *matching, const Unifier *unifier, int e, int t)
{
    const Polynomial side = matching->problem->sides[unifier->blocks[e]];
    if (t == side.count)
        return match_equation(matching, unifier, e + 1);
    const Term *pattern = &matching->sides[e].terms[t];
    for (int j = 0; j < side.count && matching->tries < MAX_TRIES; j++) {
        if (unifier->used_terms >> j & 1 || side.terms[j].length != pattern->length)
            continue;
        Unifier next = *unifier;
        bool fits = true;
        matching->tries++;
        for (int i = 0; i < pattern->length && fits; i++)
            fits = bind_atom(matching, &next, pattern->word[i], side.terms[j].word[i]);
        next.used_terms |= 1U << j;
        next.partners[e][t] = (uint8_t)j;
        if (fits && match_term(matching, &next, e, t + 1))
            return true;
    }
    return false;
}

static bool match_equation(Matching *matching, const Unifier *unifier, int e)
{
    const Subproblem *problem = matching->problem;
    if (e == problem->count) {
        if (!places_fit(matching, unifier) ||
            !(scalars_fit(matching, unifier, false) || scalars_fit(matching, unifier, true)))
            return false;
        for (Symbol symbol = 0; symbol < MAX_SYMBOLS; symbol++) {
            matching->match->atoms[symbol] = unifier->atoms[symbol];
            if (matching->stage->results & symbol_set(symbol))
                matching->match->claims[symbol] =
                    polynomial_term(&problem->algebra, term_atom(unifier->atoms[symbol]));
        }
        for (int i = 0; i < problem->count; i++)
            matching->match->blocks[i] = problem->blocks[unifier->blocks[i]];
        return true;
    }
    for (int block = 0; block < problem->count; block++) {
        if (unifier->used_equations >> block & 1 ||
            problem->sides[block].count != matching->sides[e].count ||
            !forms_fit(matching, e, block))
            continue;
        Unifier next = *unifier;
        next.used_equations |= 1U << block;
        next.used_terms = 0;
        next.blocks[e] = block;
        if (match_term(matching, &next, e, 0))
            return true;
    }
    return false;
}

bool subproblem_match(const Subproblem *problem, const Operation *callee, Match *match)
{
    Matching matching = {
        .problem = problem, .callee = callee, .stage = callee->stages[0], .match = match};
    if (callee->stage_count != 1 || matching.stage->count != problem->count ||
        (callee->real_only && !problem->algebra.operation->real_only))
        return false;
    for (int e = 0; e < problem->count; e++)
        if (!callee_side(&matching, e) || matching.sides[e].count > MAX_MATCHED_TERMS)
            return false;
    *match = (Match){.callee = callee, .kind = problem->kind, .count = problem->count};
    return match_equation(&matching, &(Unifier){0}, 0);
}
