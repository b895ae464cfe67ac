/* The four datatypes, and single entries of a view. */
#ifndef WICK_INTERNAL_ENTRIES_H
#define WICK_INTERNAL_ENTRIES_H

#include <wick/derived.h>

/* By wick_type. */
#define TYPE_LETTERS "sdcz"

static inline bool type_is_complex(wick_type type)
{
    return type == WICK_COMPLEX || type == WICK_DOUBLE_COMPLEX;
}

static inline bool type_is_single(wick_type type)
{
    return type == WICK_FLOAT || type == WICK_COMPLEX;
}

static inline void *entry_address(const wick_view *a, int64_t row, int64_t col)
{
    return (char *)a->data + (row * a->row_stride + col * a->col_stride) * wick_type_size(a->type);
}

static inline bool entry_is_zero(const wick_view *a, int64_t row, int64_t col)
{
    const void *entry = entry_address(a, row, col);
    const int last = type_is_complex(a->type);
    if (type_is_single(a->type))
        return ((const float *)entry)[0] == 0 && ((const float *)entry)[last] == 0;
    return ((const double *)entry)[0] == 0 && ((const double *)entry)[last] == 0;
}

static inline bool entry_is_infinite(const wick_view *a, int64_t row, int64_t col)
{
    const float *single = entry_address(a, row, col);
    const double *twice = entry_address(a, row, col);
    const int last = type_is_complex(a->type);
    if (type_is_single(a->type))
        return __builtin_isinf(single[0]) || __builtin_isinf(single[last]);
    return __builtin_isinf(twice[0]) || __builtin_isinf(twice[last]);
}

static inline void entry_set(void *entry, wick_type type, wick_scalar value)
{
    for (int part = 0; part <= type_is_complex(type); part++) {
        if (type_is_single(type))
            ((float *)entry)[part] = (float)(part ? value.im : value.re);
        else
            ((double *)entry)[part] = part ? value.im : value.re;
    }
}

#endif
