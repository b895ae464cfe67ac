/* A scalar begins at an atom with one row, and ends at the next with one column; they nest like
 * brackets.
 *
 * Where several dimensions are swept, an exposed block may be empty instead. The rules still hold:
 * they change the order of atoms but not the extents that a word passes through, and a word that
 * passes through an empty one is zero. */
#include "algebra/scalars.h"

#include <stdlib.h>
#include <string.h>

bool extent_is_thin(const Algebra *algebra, Extent extent)
{
    return extent.dimension == DIMENSION_ONE ||
           (algebra->scalars == SCALARS_EXPOSED && extent.piece == PIECE_1);
}

static bool has_one_row(const Algebra *algebra, Atom atom)
{
    return extent_is_thin(algebra, atom_rows(algebra->operation, atom));
}

static bool has_one_column(const Algebra *algebra, Atom atom)
{
    return extent_is_thin(algebra, atom_cols(algebra->operation, atom));
}

bool term_is_scalar(const Algebra *algebra, const Term *term)
{
    int open = 0;
    for (int i = 0; i < term->length; i++) {
        open += has_one_row(algebra, term->word[i]);
        if (open == 0)
            return false;
        open -= has_one_column(algebra, term->word[i]);
    }
    return algebra->scalars != SCALARS_NONE && term->length > 0 && open == 0;
}

/* An atom sorts next to its inverse. */
static int compare_scalars(const void *first, const void *second)
{
    const Term *a = first;
    const Term *b = second;
    for (int i = 0; i < MIN(a->length, b->length); i++)
        if ((a->word[i] | ATOM_INVERSE) != (b->word[i] | ATOM_INVERSE))
            return (a->word[i] | ATOM_INVERSE) - (b->word[i] | ATOM_INVERSE);
    return a->length != b->length ? a->length - b->length
                                  : memcmp(a->word, b->word, a->length * sizeof(Atom));
}

static Term spelt_once(const Algebra *algebra, Term scalar)
{
    if (scalar.length > 1) {
        const Term transposed = term_apply(algebra->operation, &scalar, TRANS_TRANSPOSE);
        return compare_scalars(&scalar, &transposed) <= 0 ? scalar : transposed;
    }
    const Form form = atom_form(algebra->operation, scalar.word[0]);
    const bool real = form.structure == STRUCTURE_HERMITIAN ||
                      (form_is_triangular(form) &&
                       algebra->real_diagonals & symbol_set(atom_symbol(scalar.word[0])));
    scalar.word[0] &= (Atom) ~(real ? TRANS_ADJOINT : TRANS_TRANSPOSE);
    scalar.length = !form.unit;
    return scalar;
}

Term term_commuted(const Algebra *algebra, const Term *term)
{
    Term scalars[MAX_WORD];
    int count = 0;
    Term rest = term_constant(coefficient(1, 1));
    for (int i = 0; i < term->length; i++) {
        const Term factor = term_atom(term->word[i]);
        rest = term_multiply(&rest, &factor);
        if (rest.length == 0 || !has_one_column(algebra, rest.word[rest.length - 1]))
            continue;
        int first = rest.length - 1;
        while (first >= 0 && !has_one_row(algebra, rest.word[first]))
            first--;
        if (first >= 0) {
            scalars[count++] = spelt_once(algebra, term_slice(&rest, first, rest.length));
            rest.length = (uint8_t)first;
        }
    }
    qsort(scalars, (size_t)count, sizeof *scalars, compare_scalars);
    Term normal = term_constant(term->coefficient);
    for (int i = 0; i < count; i++)
        normal = term_multiply(&normal, &scalars[i]);
    return term_multiply(&normal, &rest);
}
