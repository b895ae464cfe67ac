/* Finds one array that is passed as two operands. */
#ifndef WICK_CORE_ALIASING_H
#define WICK_CORE_ALIASING_H

#include "core/arguments.h"
#include "kernels/matrix.h"

/* Of the entry that is `below` the first one, or for -1 to its right: the offset, or -1 if the
 * operand does not store it. */
static inline int64_t corner_offset(wick_form form, const wick_view *a, int64_t below)
{
    const Band stored = form_band(form);
    const int64_t row = below > 0, col = below < 0;
    if (row >= a->rows || col >= a->cols || below < stored.low || below > stored.high)
        return -1;
    return row * a->row_stride + col * a->col_stride;
}

/* Whether two operands start at one address, and one writes an entry that the other stores.
 * Opposite triangles may share an array if one of them leaves out the diagonal. */
static inline bool operands_collide(const wick_parameter *first, const wick_view *a,
                                    const wick_parameter *second, const wick_view *b)
{
    if (a->data != b->data || !(wick_is_written(first) || wick_is_written(second)))
        return false;
    for (int64_t i = -1; i <= 1; i++) {
        const int64_t offset = corner_offset(first->form, a, i);
        for (int64_t j = -1; j <= 1 && offset >= 0; j++)
            if (offset == corner_offset(second->form, b, j))
                return true;
    }
    return false;
}

#endif
