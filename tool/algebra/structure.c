/* Triangles and symmetry of polynomials. */
#include "algebra/structure.h"

#include "algebra/scalars.h"

/* Where the word differs from the identity. */
static Region term_region(const Algebra *algebra, const Term *term)
{
    if (term_is_scalar(algebra, term))
        return REGION_DIAGONAL;
    Region region = REGION_NONE;
    for (int i = 0; i < term->length; i++) {
        const Form form = atom_form(algebra->operation, term->word[i]);
        region |= form_is_triangular(form) ? form_region(form) : REGION_ALL;
    }
    return region & REGION_LOWER && region & REGION_UPPER ? REGION_ALL : region;
}

static bool project_triangle(const Algebra *algebra, Polynomial value, Form form, Polynomial *seen)
{
    const Region kept = form_region(form);
    Term *terms = ARENA_NEW(algebra->arena, Term, 2 * value.count + 1);
    int count = 0;
    if (form.unit)
        terms[count++] = term_constant(coefficient(1, 1));
    for (int i = 0; i < value.count; i++) {
        const Term *term = &value.terms[i];
        const Region region = term_region(algebra, term);
        if (!(region & ~kept)) {
            terms[count++] = *term;
            if (form.unit)
                terms[count++] = term_constant(coefficient_negate(term->coefficient));
        } else if (region & kept) {
            return false;
        } else if (!form.unit) {
            terms[count++] = term_constant(term->coefficient); /* its unit diagonal */
        }
    }
    *seen = polynomial_collect(terms, count);
    return true;
}

bool polynomial_project(const Algebra *algebra, Polynomial value, Form form, Polynomial *seen)
{
    if (form_is_triangular(form))
        return project_triangle(algebra, value, form, seen);
    *seen = value;
    return !form_is_mirrored(form) ||
           polynomial_equal(value, polynomial_apply(algebra, value, form_mirror(form)));
}

Polynomial polynomial_with_image(const Algebra *algebra, Polynomial value, Form form)
{
    return polynomial_add(algebra, value, polynomial_apply(algebra, value, form_mirror(form)));
}

bool polynomial_has_form(const Algebra *algebra, Polynomial value, Form form)
{
    Polynomial seen;
    return polynomial_project(algebra, value, form, &seen) && polynomial_equal(value, seen);
}

bool polynomial_form_in(const Algebra *algebra, Polynomial value, Region region, Form *form)
{
    const Structure structures[] = {STRUCTURE_GENERAL,   STRUCTURE_DIAGONAL, STRUCTURE_HERMITIAN,
                                    STRUCTURE_SYMMETRIC, STRUCTURE_LOWER,    STRUCTURE_UPPER};
    for (size_t i = 0; i < G_N_ELEMENTS(structures); i++) {
        *form = (Form){.structure = structures[i]};
        form->unit = form_is_triangular(*form) && !(region & REGION_DIAGONAL);
        form->stored_upper = form_is_mirrored(*form) && region & REGION_UPPER;
        if (form_region(*form) == region && polynomial_has_form(algebra, value, *form))
            return true;
    }
    return false;
}
