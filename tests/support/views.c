/* By plain index arithmetic, so that the tests owe nothing to the kernels. */
#include "support/views.h"

#include <float.h>

double type_epsilon(wick_type type)
{
    return type_is_single(type) ? FLT_EPSILON : DBL_EPSILON;
}

bool form_stores(wick_form form, int64_t i, int64_t j)
{
    switch (form) {
    case WICK_GENERAL:
        return true;
    case WICK_DIAGONAL:
        return i == j;
    case WICK_UNIT_LOWER:
        return i > j;
    case WICK_UNIT_UPPER:
        return i < j;
    case WICK_LOWER:
    case WICK_SYMMETRIC_LOWER:
    case WICK_HERMITIAN_LOWER:
        return i >= j;
    case WICK_UPPER:
    case WICK_SYMMETRIC_UPPER:
    case WICK_HERMITIAN_UPPER:
        break;
    }
    return i <= j;
}

double complex view_get(wick_view view, int64_t i, int64_t j)
{
    const void *at = entry_address(&view, i, j);
    double complex value;
    if (type_is_complex(view.type))
        value =
            type_is_single(view.type) ? *(const float complex *)at : *(const double complex *)at;
    else
        value = type_is_single(view.type) ? *(const float *)at : *(const double *)at;
    return view.conjugate ? conj(value) : value;
}

void view_set(wick_view view, int64_t i, int64_t j, double complex value)
{
    void *at = entry_address(&view, i, j);
    if (view.type == WICK_FLOAT)
        *(float *)at = (float)creal(value);
    else if (view.type == WICK_DOUBLE)
        *(double *)at = creal(value);
    else if (view.type == WICK_COMPLEX)
        *(float complex *)at = (float complex)value;
    else
        *(double complex *)at = value;
}
