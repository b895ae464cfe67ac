/* Rewrites equations into ones that a single sweep can work on.
 *
 * An unknown that stands in one term is isolated, and the inverses that then enclose the formula
 * go back to its side, so that every way of writing such an equation comes to the same. Several
 * factors on one side, and the factors of a positive definite matrix, become earlier stages. */
#include "algebra/structure.h"
#include "staging/builder.h"

/* left * result * right = value */
typedef struct {
    Term left, right;
    Symbol result;
    Polynomial value;
} Enclosed;

/* Replaces the inverse of a positive definite matrix by that of its Cholesky factors. Where the
 * result is nothing but that inverse, they are computed and inverted in its array. */
static bool factor_inverse(Staging *staging, Atom atom, Polynomial *value, int array)
{
    const Algebra *algebra = &staging->algebra;
    const Symbol matrix = atom_symbol(atom);
    const Form owner = staging->operation->operands[array].form;
    const bool in_place = value->count == 1 && value->terms->length == 1 && form_is_mirrored(owner);
    Operand model = *staging_operand(staging, matrix);
    const Trans mirror = form_mirror(model.form);
    const bool upper = in_place && owner.stored_upper;
    model.form = (Form){.structure = upper ? STRUCTURE_UPPER : STRUCTURE_LOWER};

    const Symbol factor =
        staging_intermediate(staging, upper ? "U" : "L", model, in_place ? array : NO_OPERAND);
    if (factor == NO_SYMBOL)
        return false;
    Term left = *staging_symbol(staging, factor).terms;
    Term right = term_apply(staging->operation, &left, mirror);
    const Term product = upper ? term_multiply(&right, &left) : term_multiply(&left, &right);
    if (!staging_solve_one(staging, polynomial_term(algebra, product),
                           staging_symbol(staging, matrix), symbol_set(factor)))
        return false;
    Term inverse = term_inverse(&product);
    if (in_place) {
        const Symbol inverted = staging_intermediate(staging, "M", model, array);
        const Term word = term_inverse(&left);
        if (inverted == NO_SYMBOL ||
            !staging_solve_one(staging, staging_symbol(staging, inverted),
                               polynomial_term(algebra, word), symbol_set(inverted)))
            return false;
        inverse = *polynomial_substitute(algebra, (Polynomial){1, &inverse}, &word,
                                         staging_symbol(staging, inverted).terms)
                       .terms;
    }
    const Term word = term_atom(atom_invert(atom_plain(atom)));
    *value = polynomial_substitute(algebra, *value, &word, &inverse);
    return true;
}

static bool refuse_inverse(Staging *staging, Atom atom)
{
    return staging_fail(staging,
                        "this takes the inverse of %s, which is neither triangular, diagonal nor "
                        "positive definite\n"
                        "that needs pivoting, which is outside the method; state a factorization, "
                        "such as L * U, as an equation of its own",
                        staging_name(staging, atom_symbol(atom)));
}

/* Leaves inverses of triangles only, and takes those to be invertible. */
static bool factor_inverses(Staging *staging, Polynomial *value, int array)
{
    for (int t = 0; t < value->count; t++) {
        for (int i = 0; i < value->terms[t].length; i++) {
            const Atom atom = value->terms[t].word[i];
            const Operand *operand = atom_operand(staging->operation, atom);
            if (!atom_is_inverse(atom))
                continue;
            if (form_is_triangular(operand->form))
                staging->operation->assumed |= symbol_set(atom_symbol(atom));
            else if (!operand->positive_definite)
                return refuse_inverse(staging, atom);
            else
                return factor_inverse(staging, atom, value, array) &&
                       factor_inverses(staging, value, array);
        }
    }
    return true;
}

/* Whether every term has, at this end, the same inverse of something outside the array. */
static bool shared_inverse(const Staging *staging, Polynomial value, bool at_end, int array,
                           Atom *atom)
{
    for (int t = 0; t < value.count; t++) {
        const Term *term = &value.terms[t];
        if (term->length == 0)
            return false;
        const Atom here = term->word[at_end ? term->length - 1 : 0];
        if (!atom_is_inverse(here) || atom_lives_in(staging, here, array) ||
            (t > 0 && here != *atom))
            return false;
        *atom = here;
    }
    return value.count > 0;
}

/* Multiplies away the inverses that enclose the value: all of them, or one on each side. */
static void clear_inverses(const Staging *staging, Enclosed *equation, int most)
{
    const int array = symbol_array(staging->operation, equation->result);
    const Term one = term_constant(coefficient(1, 1));
    Atom atom = 0;
    while (equation->left.length < most &&
           shared_inverse(staging, equation->value, false, array, &atom)) {
        const Term factor = term_atom(atom_invert(atom));
        equation->left = term_multiply(&factor, &equation->left);
        equation->value = polynomial_enclose(&staging->algebra, &factor, equation->value, &one);
    }
    while (equation->right.length < most &&
           shared_inverse(staging, equation->value, true, array, &atom)) {
        const Term factor = term_atom(atom_invert(atom));
        equation->right = term_multiply(&equation->right, &factor);
        equation->value = polynomial_enclose(&staging->algebra, &one, equation->value, &factor);
    }
}

/* result = value */
static bool add_formula(Staging *staging, Symbol result, Polynomial value)
{
    const Algebra *algebra = &staging->algebra;
    const int array = symbol_array(staging->operation, result);
    const Term one = term_constant(coefficient(1, 1));
    if (!factor_inverses(staging, &value, array))
        return false;
    Enclosed all = {one, one, result, value};
    Enclosed equation = all;
    clear_inverses(staging, &all, MAX_WORD);
    clear_inverses(staging, &equation, staging->rewriting == REWRITE_LEAST ? MAX_WORD : 1);

    if (!polynomial_equal(all.value, equation.value)) {
        const Symbol inner =
            staging_intermediate(staging, "Z", *staging_operand(staging, result), array);
        if (inner == NO_SYMBOL || !add_formula(staging, inner, equation.value))
            return false;
        equation.value = staging_symbol(staging, inner);
    }
    const Polynomial side = polynomial_enclose(algebra, &equation.left,
                                               staging_symbol(staging, result), &equation.right);
    if (staging->rewriting != REWRITE_LEAST &&
        (!naming_solves(staging, &equation.value, array) ||
         !naming_inverses(staging, &equation.value, staging->contents[array]) ||
         (side.terms->length == 1 && !naming_in_place(staging, &equation.value, result))))
        return false;
    return staging_append(staging, 1, &side, &equation.value, symbol_set(result));
}

/* unknown_side = value, where the left is one term with the unknown in it once. */
static bool isolate(Staging *staging, Polynomial unknown_side, Polynomial value, Symbol result)
{
    const Algebra *algebra = &staging->algebra;
    Term term = *unknown_side.terms;
    int at = 0;
    while (atom_symbol(term.word[at]) != result)
        at++;
    const Atom unknown = term.word[at];
    Term left = term_slice(&term, 0, at);
    Term right = term_slice(&term, at + 1, term.length);
    for (int i = 0; i < term.length; i++)
        if (i != at && !atom_on_diagonal(staging->operation, term.word[i]))
            return refuse_inverse(staging, term.word[i]);
    left.coefficient = term.coefficient;
    left = term_inverse(&left);
    right = term_inverse(&right);
    value = polynomial_enclose(algebra, &left, value, &right);
    value = polynomial_apply(algebra, value, atom_trans(unknown));
    if (atom_is_inverse(unknown) && !polynomial_invert(algebra, value, &value))
        return staging_fail(staging, "%s is the inverse of a sum, which is outside the method",
                            staging_name(staging, result));
    return add_formula(staging, result, value);
}

/* Factors that are to lie in different arrays are computed together in one, and copied out. */
static bool factor_in_workspace(Staging *staging, Polynomial unknown_side, Polynomial value,
                                SymbolSet unknowns)
{
    const Algebra *algebra = &staging->algebra;
    Operand model = *staging_operand(staging, symbol_first(unknowns));
    Region region = REGION_NONE;
    for (SymbolSet rest = unknowns; rest; rest &= rest - 1) {
        const Region own = form_region(staging_operand(staging, symbol_first(rest))->form);
        if (region & own)
            return staging_fail(staging, "there are more unknowns than equations");
        region |= own;
    }
    if (!polynomial_form_in(algebra, unknown_side, region, &model.form)) {
        staging->asymmetric = true;
        return staging_fail(staging, "there are more equations than unknowns");
    }
    const Symbol whole = staging_intermediate(staging, "W", model, NO_OPERAND);
    if (whole == NO_SYMBOL || !add_formula(staging, whole, value))
        return false;
    Symbol copies[MAX_SYMBOLS];
    SymbolSet shared = 0;
    for (SymbolSet rest = unknowns; rest; rest &= rest - 1) {
        const Symbol result = symbol_first(rest);
        copies[result] =
            staging_intermediate(staging, staging_name(staging, result),
                                 *staging_operand(staging, result), symbol_operand(whole));
        if (copies[result] == NO_SYMBOL)
            return false;
        staging->operation->real[symbol_operand(copies[result])] =
            staging->operation->real[symbol_operand(result)];
        shared |= symbol_set(copies[result]);
        unknown_side =
            polynomial_substitute(algebra, unknown_side, staging_symbol(staging, result).terms,
                                  staging_symbol(staging, copies[result]).terms);
    }
    bool ok = staging_solve_one(staging, unknown_side, staging_symbol(staging, whole), shared);
    for (SymbolSet rest = unknowns; rest && ok; rest &= rest - 1)
        ok = add_formula(staging, symbol_first(rest),
                         staging_symbol(staging, copies[symbol_first(rest)]));
    return ok;
}

static bool in_one_array(const Staging *staging, SymbolSet symbols)
{
    const int array = symbol_array(staging->operation, symbol_first(symbols));
    for (SymbolSet rest = symbols; rest; rest &= rest - 1)
        if (symbol_array(staging->operation, symbol_first(rest)) != array)
            return false;
    return true;
}

bool staging_solve(Staging *staging, int count, const Polynomial *equations, SymbolSet unknowns)
{
    const Algebra *algebra = &staging->algebra;
    Polynomial sides[MAX_EQUATIONS] = {0};
    Polynomial values[MAX_EQUATIONS] = {0};
    for (int e = 0; e < count; e++) {
        sides[e] = polynomial_with(algebra, equations[e], unknowns);
        values[e] = polynomial_subtract(algebra, sides[e], equations[e]);
        if (sides[e].terms[sides[e].count - 1].coefficient.number.numerator < 0) {
            sides[e] = polynomial_scale(algebra, coefficient(-1, 1), sides[e]);
            values[e] = polynomial_scale(algebra, coefficient(-1, 1), values[e]);
        }
    }
    if (count == 1 && sides->count == 1 && term_occurrences(sides->terms, unknowns) == 1)
        return isolate(staging, sides[0], values[0], symbol_first(unknowns));
    if (count == 1 && !in_one_array(staging, unknowns))
        return factor_in_workspace(staging, sides[0], values[0], unknowns);
    const int array = symbol_array(staging->operation, symbol_first(unknowns));
    for (int e = 0; e < count; e++)
        if (!factor_inverses(staging, &values[e], array) ||
            (staging->rewriting != REWRITE_LEAST &&
             (!naming_solves(staging, &values[e], array) ||
              !naming_inverses(staging, &values[e], staging->contents[array]) ||
              !naming_inverses(staging, &sides[e], 0))))
            return false;
    return staging_append(staging, count, sides, values, unknowns);
}
