/* Gives names to the parts of a formula that are better computed first: solves inside products,
 * inverses, and whatever stands in the way of working in place. */
#include "algebra/frame.h"
#include "algebra/structure.h"
#include "staging/builder.h"

static Operand shape_of_word(const Staging *staging, const Term *word)
{
    return (Operand){.rows = atom_rows(staging->operation, word->word[0]).dimension,
                     .cols = atom_cols(staging->operation, word->word[word->length - 1]).dimension};
}

/* Names a word, computes it in an earlier stage, and puts the name in its place. */
static bool name_word(Staging *staging, Polynomial *value, const Term *word, Operand model,
                      int array)
{
    const Symbol named = staging_intermediate(staging, "Z", model, array);
    if (named == NO_SYMBOL)
        return false;
    const Polynomial name = staging_symbol(staging, named);
    *value = polynomial_substitute(&staging->algebra, *value, word, name.terms);
    return staging_solve_one(staging, name, polynomial_term(&staging->algebra, *word),
                             symbol_set(named));
}

/* A solve inside a product is done once, into a workspace. */
bool naming_solves(Staging *staging, Polynomial *value, int array)
{
    for (const Term *term = value->terms; term < value->terms + value->count; term++) {
        if (term_occurrences(term, staging->contents[array]) > 0)
            continue;
        for (int i = term->length - 2; i >= 0; i--) {
            const Atom a = term->word[i];
            const Atom b = term->word[i + 1];
            const Atom other = atom_is_inverse(a) ? b : a;
            if (atom_is_inverse(a) == atom_is_inverse(b) ||
                atom_form(staging->operation, other).structure != STRUCTURE_GENERAL)
                continue;
            const Term word = term_slice(term, i, i + 2);
            return name_word(staging, value, &word, shape_of_word(staging, &word), NO_OPERAND) &&
                   naming_solves(staging, value, array);
        }
    }
    return true;
}

/* Other inverses, outside the terms with these symbols, are computed outright: left in the
 * equation, their blocks would be worked out anew in every pass. */
bool naming_inverses(Staging *staging, Polynomial *value, SymbolSet except)
{
    for (const Term *term = value->terms; term < value->terms + value->count; term++) {
        for (int i = 0; i < term->length && term_occurrences(term, except) == 0; i++) {
            const Operand *operand = atom_operand(staging->operation, term->word[i]);
            const Term word = term_atom(atom_invert(atom_plain(term->word[i])));
            if (atom_is_inverse(term->word[i]) &&
                staging->contents[symbol_array(staging->operation, atom_symbol(term->word[i]))] &
                    symbol_set(atom_symbol(term->word[i])))
                return name_word(staging, value, &word, *operand, NO_OPERAND) &&
                       naming_inverses(staging, value, except);
        }
    }
    return true;
}

/* With several factors on one side of what the array holds, the innermost are applied first. */
static bool name_inner_factors(Staging *staging, Polynomial *value, Symbol result)
{
    const int array = symbol_array(staging->operation, result);
    const Polynomial own = polynomial_with(&staging->algebra, *value, staging->contents[array]);
    if (own.count != 1 || term_occurrences(own.terms, staging->contents[array]) != 1)
        return true;
    int at = 0;
    while (!atom_lives_in(staging, own.terms->word[at], array))
        at++;
    const int after = own.terms->length - 1 - at;
    if (at <= 1 && after <= 1)
        return true;
    const Term word = term_slice(own.terms, MAX(at - 1, 0), at + 1 + MIN(after, 1));
    const Operand model = *staging_operand(staging, result);
    const Operand shape = shape_of_word(staging, &word);
    if (shape.rows != model.rows || shape.cols != model.cols ||
        !polynomial_has_form(&staging->algebra, (Polynomial){1, &word}, model.form))
        return true;
    return name_word(staging, value, &word, model, array) &&
           name_inner_factors(staging, value, result);
}

/* The stretch of a term in which the array's contents meet a thin factor; with
 * `both_sides`, only one that a factor and its mirror image enclose. */
static bool thin_product(const Staging *staging, Polynomial value, Symbol result, bool both_sides,
                         Term *word)
{
    const Operation *operation = staging->operation;
    const int array = symbol_array(operation, result);
    const int length = both_sides ? 3 : 2;
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        for (int i = 0; i + length <= term->length; i++) {
            *word = term_slice(term, i, i + length);
            const bool last = atom_lives_in(staging, word->word[1], array);
            if ((last || (!both_sides && atom_lives_in(staging, word->word[0], array))) &&
                !atom_on_diagonal(operation, word->word[last ? 0 : 1]) &&
                (!both_sides || polynomial_has_form(&staging->algebra, (Polynomial){1, word},
                                                    staging_operand(staging, result)->form)))
                return true;
        }
    }
    return false;
}

/* Products of the array's contents with thin factors are computed beforehand. */
static bool name_thin_products(Staging *staging, Polynomial *value, Symbol result)
{
    const Form form = staging_operand(staging, result)->form;
    Term word;
    const bool mirrored =
        form_is_mirrored(form) && thin_product(staging, *value, result, true, &word);
    if (form_is_triangular(form) ||
        (!mirrored && !thin_product(staging, *value, result, false, &word)))
        return true;
    Operand model = shape_of_word(staging, &word);
    if (mirrored)
        model.form = form;
    return name_word(staging, value, &word, model, NO_OPERAND) &&
           name_thin_products(staging, value, result);
}

/* Only triangles multiply in place. One full factor on one side of a matrix needs a copy of a panel
 * at a time, and anything else a copy of the whole. */
static bool needs_copy(const Staging *staging, Polynomial own, Symbol result)
{
    const int array = symbol_array(staging->operation, result);
    const Operand *owner = staging_operand(staging, result);
    const bool by_panels = owner->form.structure == STRUCTURE_GENERAL &&
                           owner->cols != DIMENSION_ONE && own.count == 1 &&
                           own.terms->length == 2 &&
                           term_occurrences(own.terms, staging->contents[array]) == 1;
    for (const Term *term = own.terms; term < own.terms + own.count && !by_panels; term++)
        for (int i = 0; i + 1 < term->length; i++)
            for (int side = 0; side < 2; side++)
                if (atom_lives_in(staging, term->word[i + side], array) &&
                    !form_is_triangular(atom_form(staging->operation, term->word[i + 1 - side])))
                    return true;
    return own.count > 0 && staging->rewriting == REWRITE_COPYING;
}

static bool only_inverted(const Staging *staging, Polynomial own, int array)
{
    for (const Term *term = own.terms; term < own.terms + own.count; term++)
        for (int i = 0; i < term->length; i++)
            if (atom_lives_in(staging, term->word[i], array) && !atom_is_inverse(term->word[i]))
                return false;
    return polynomial_degree(own) > 1;
}

/* Gets a formula that names the contents of its own array into a shape that can be done there. */
bool naming_in_place(Staging *staging, Polynomial *value, Symbol result)
{
    const int array = symbol_array(staging->operation, result);
    const SymbolSet old = staging->contents[array];
    if (!name_thin_products(staging, value, result))
        return false;
    const Polynomial own = polynomial_with(&staging->algebra, *value, old);
    if (own.count == 0)
        return true;
    const Symbol contents = symbol_first(old);
    const Term *word = staging_symbol(staging, contents).terms;
    const Term inverse = term_inverse(word);
    if (only_inverted(staging, own, array))
        return name_word(staging, value, &inverse, *staging_operand(staging, contents), array) &&
               naming_in_place(staging, value, result);
    if (!needs_copy(staging, own, result))
        return name_inner_factors(staging, value, result);
    return name_word(staging, value, word, *staging_operand(staging, contents), NO_OPERAND);
}
