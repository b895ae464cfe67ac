/* Copies the stored parts of small operands into arrays of one fixed layout, runs the operation's
 * leaf on them, and copies the results back. Two leaves thus serve four datatypes and all strides,
 * and their index arithmetic is constant. */
#include "core/leaf.h"

#include "core/arguments.h"
#include "kernels/matrix.h"

enum { LEAF_ENTRIES = WICK_LEAF * WICK_LEAF, USUAL_SIZE = 8 };

typedef enum { COPY_IN, COPY_OUT } Direction;

/* Inlined with a constant type and direction. A complex entry is two parts. */
static inline __attribute__((always_inline)) void
copy_typed(wick_type type, Direction direction, wick_form form, const wick_view *a, double *packed)
{
    const int64_t parts = type_is_complex(type) ? 2 : 1;
    const bool is_single = type_is_single(type);
    const double imaginary_sign = a->conjugate ? -1 : 1;
    float *single = a->data;
    double *twice = a->data;
    for (int64_t j = 0; j < a->cols; j++) {
        const Range rows = band_rows(form_band(form), a->rows, j, 1);
#pragma GCC unroll 4
        for (int64_t i = rows.first; i < rows.end; i++) {
            for (int64_t part = 0; part < parts; part++) {
                const int64_t at = (i * a->row_stride + j * a->col_stride) * parts + part;
                double *entry = &packed[(i + j * WICK_LEAF) * parts + part];
                if (direction == COPY_IN)
                    *entry = (is_single ? single[at] : twice[at]) * (part ? imaginary_sign : 1);
                else if (is_single)
                    single[at] = (float)*entry;
                else
                    twice[at] = *entry;
            }
        }
    }
}

/* Inlined with a constant band, it has no branch. */
static inline __attribute__((always_inline)) void copy_unrolled(Direction direction, Band stored,
                                                                const wick_view *a, double *packed)
{
    const int64_t down = a->row_stride, across = a->col_stride;
    double *column = a->data;
#pragma GCC unroll 8
    for (int64_t j = 0; j < USUAL_SIZE; j++, column += across) {
#pragma GCC unroll 8
        for (int64_t i = 0; i < USUAL_SIZE; i++) {
            if (i - j < stored.low || i - j > stored.high)
                continue;
            if (direction == COPY_IN)
                WICK_AT(packed, i, j) = column[i * down];
            else
                column[i * down] = WICK_AT(packed, i, j);
        }
    }
}

/* Nearly all leaves of a real problem are of the size at which the default blocks end. Returns
 * false, with nothing done, for any other. */
static inline __attribute__((always_inline)) bool copy_usual(Direction direction, wick_form form,
                                                             const wick_view *a, double *packed)
{
    const Band stored = form_band(form);
    if (a->type != WICK_DOUBLE || a->rows != USUAL_SIZE || a->cols != USUAL_SIZE ||
        form == WICK_DIAGONAL || form_fill(form) == FILL_IDENTITY)
        return false;
    if (stored.low == 0)
        copy_unrolled(direction, form_band(WICK_LOWER), a, packed);
    else if (stored.high == 0)
        copy_unrolled(direction, form_band(WICK_UPPER), a, packed);
    else
        copy_unrolled(direction, band_all(), a, packed);
    return true;
}

static inline __attribute__((always_inline)) void copy(Direction direction, wick_form form,
                                                       const wick_view *a, double *packed)
{
    if (copy_usual(direction, form, a, packed))
        return;
    if (a->type == WICK_DOUBLE)
        copy_typed(WICK_DOUBLE, direction, form, a, packed);
    else if (a->type == WICK_FLOAT)
        copy_typed(WICK_FLOAT, direction, form, a, packed);
    else if (a->type == WICK_COMPLEX)
        copy_typed(WICK_COMPLEX, direction, form, a, packed);
    else
        copy_typed(WICK_DOUBLE_COMPLEX, direction, form, a, packed);
}

wick_status wick_run_leaf(const wick_operation *operation, wick_type type, const int64_t *size,
                          const wick_argument *arguments)
{
    const size_t stride = type_is_complex(type) ? 2 * LEAF_ENTRIES : LEAF_ENTRIES;
    _Alignas(wick_complex) double storage[(size_t)operation->parameter_count * stride];
    double *real[WICK_MAX_ARGUMENTS];
    wick_complex *complex[WICK_MAX_ARGUMENTS];
    for (int p = 0; p < operation->parameter_count; p++) {
        real[p] = &storage[(size_t)p * stride];
        complex[p] = (wick_complex *)real[p];
        if (operation->parameters[p].role == WICK_COEFFICIENT) {
            real[p][0] = arguments[p].scalar.re;
            real[p][1] = arguments[p].scalar.im;
        } else {
            copy(COPY_IN, operation->parameters[p].form, &arguments[p].matrix, real[p]);
        }
    }
    const wick_status status = type_is_complex(type) ? operation->complex_leaf(size, complex)
                                                     : operation->real_leaf(size, real);
    for (int p = 0; p < operation->parameter_count; p++)
        if (wick_is_written(&operation->parameters[p]))
            copy(COPY_OUT, operation->parameters[p].form, &arguments[p].matrix, real[p]);
    return status;
}
