/* Questions about a form. */
#include "spec/form.h"

#include <glib.h>

Region form_region(Form form)
{
    const Region diagonal = form.unit ? REGION_NONE : REGION_DIAGONAL;
    switch (form.structure) {
    case STRUCTURE_GENERAL:
        return REGION_ALL;
    case STRUCTURE_LOWER:
        return REGION_LOWER | diagonal;
    case STRUCTURE_UPPER:
        return REGION_UPPER | diagonal;
    case STRUCTURE_DIAGONAL:
        return diagonal;
    case STRUCTURE_SYMMETRIC:
    case STRUCTURE_HERMITIAN:
        return (form.stored_upper ? REGION_UPPER : REGION_LOWER) | REGION_DIAGONAL;
    }
    g_assert_not_reached();
}

Form form_transpose(Form form)
{
    if (form.structure == STRUCTURE_LOWER)
        form.structure = STRUCTURE_UPPER;
    else if (form.structure == STRUCTURE_UPPER)
        form.structure = STRUCTURE_LOWER;
    else if (form_is_mirrored(form))
        form.stored_upper = !form.stored_upper;
    return form;
}

bool form_equal(Form a, Form b)
{
    return a.structure == b.structure && form_region(a) == form_region(b);
}

bool form_is_mirrored(Form form)
{
    return form.structure == STRUCTURE_SYMMETRIC || form.structure == STRUCTURE_HERMITIAN;
}

bool form_is_triangular(Form form)
{
    return form.structure != STRUCTURE_GENERAL && !form_is_mirrored(form);
}

Trans form_mirror(Form form)
{
    return form.structure == STRUCTURE_HERMITIAN ? TRANS_ADJOINT : TRANS_TRANSPOSE;
}

bool form_has_block(Form form, int row, int col)
{
    return row == col || form_region(form) & (row > col ? REGION_LOWER : REGION_UPPER);
}

const char *form_name(Form form)
{
    switch (form.structure) {
    case STRUCTURE_LOWER:
        return form.unit ? "unit lower triangular" : "lower triangular";
    case STRUCTURE_UPPER:
        return form.unit ? "unit upper triangular" : "upper triangular";
    case STRUCTURE_DIAGONAL:
        return "diagonal";
    case STRUCTURE_SYMMETRIC:
        return "symmetric";
    case STRUCTURE_HERMITIAN:
        return "Hermitian";
    case STRUCTURE_GENERAL:
        return "general";
    }
    g_assert_not_reached();
}
