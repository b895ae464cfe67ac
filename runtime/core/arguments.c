/* Arguments go in, and either a status that names the one at fault or their sizes come out. */
#include "core/arguments.h"

#include "core/aliasing.h"

static wick_status fault(wick_code code, int parameter)
{
    return status_of(code, parameter + 1);
}

/* Whether the last entry of a column comes before the first of the next. */
static bool columns_apart(wick_view a)
{
    int64_t span = 0;
    return !__builtin_mul_overflow(a.rows - 1, a.row_stride, &span) && span < a.col_stride;
}

static bool strides_valid(wick_view a)
{
    if ((a.rows > 1 && a.row_stride < 1) || (a.cols > 1 && a.col_stride < 1))
        return false;
    return a.rows == 1 || a.cols == 1 || columns_apart(a) || columns_apart(wick_transpose(a));
}

/* The stride along a length of 1 means nothing, but kernels tell the layout from it. */
static wick_view tidy_strides(wick_view a)
{
    if (a.rows == 0 || a.cols == 0 || (a.rows == 1 && a.cols == 1))
        a.row_stride = a.col_stride = 1;
    else if (a.cols == 1)
        a.col_stride = a.rows * a.row_stride;
    else if (a.rows == 1)
        a.row_stride = a.cols * a.col_stride;
    return a;
}

static bool bind_length(const wick_operation *operation, int dimension, int64_t length,
                        bool by_size, int64_t *size)
{
    if (dimension == WICK_ONE)
        return length == 1;
    if (length < 0 || (size[dimension] >= 0 && size[dimension] != length))
        return false;
    size[dimension] = length;
    for (int d = 0; by_size && d < operation->dimension_count; d++)
        if (operation->size_of[d] == operation->size_of[dimension])
            size[d] = length;
    return true;
}

static wick_code check_matrix(const wick_operation *operation, const wick_parameter *parameter,
                              wick_view a, bool by_size, wick_checked *checked)
{
    if ((unsigned)a.type > WICK_DOUBLE_COMPLEX || a.type != checked->type ||
        (operation->real_only && type_is_complex(a.type)))
        return WICK_BAD_TYPE;
    if (!bind_length(operation, parameter->rows, a.rows, by_size, checked->size) ||
        !bind_length(operation, parameter->cols, a.cols, by_size, checked->size))
        return WICK_BAD_SIZE;
    if (a.rows == 0 || a.cols == 0)
        return WICK_OK;
    if (!a.data || (a.conjugate && type_is_complex(a.type) && wick_is_written(parameter)))
        return WICK_BAD_ARGUMENT;
    return strides_valid(a) ? WICK_OK : WICK_BAD_STRIDE;
}

static bool is_passed_twice(const wick_operation *operation, const wick_argument *arguments, int p)
{
    const wick_parameter *parameters = operation->parameters;
    for (int q = 0; q < p; q++)
        if (parameters[q].role != WICK_COEFFICIENT &&
            operands_collide(&parameters[q], &arguments[q].matrix, &parameters[p],
                             &arguments[p].matrix))
            return true;
    return false;
}

static void take_type_and_layout(const wick_operation *operation, const wick_argument *arguments,
                                 wick_checked *checked)
{
    checked->type = WICK_DOUBLE;
    checked->row_major = false;
    for (int p = operation->parameter_count - 1; p >= 0; p--) {
        const wick_view *a = &arguments[p].matrix;
        if (operation->parameters[p].role != WICK_COEFFICIENT)
            checked->type = a->type;
        if (wick_is_written(&operation->parameters[p]))
            checked->row_major = a->cols > 1 && a->col_stride < a->row_stride;
    }
}

wick_status wick_check_arguments(const wick_operation *operation, const wick_argument *arguments,
                                 bool by_size, wick_checked *checked)
{
    take_type_and_layout(operation, arguments, checked);
    for (int d = 0; d < WICK_MAX_DIMENSIONS; d++)
        checked->size[d] = -1;
    for (int p = 0; p < operation->parameter_count; p++) {
        const wick_parameter *parameter = &operation->parameters[p];
        wick_argument *tidy = &checked->arguments[p];
        if (parameter->role == WICK_COEFFICIENT) {
            tidy->scalar = arguments[p].scalar;
            if (!type_is_complex(checked->type))
                tidy->scalar.im = 0;
            if (parameter->form != WICK_GENERAL && tidy->scalar.im != 0)
                return fault(WICK_BAD_ARGUMENT, p);
            continue;
        }
        const wick_code code =
            check_matrix(operation, parameter, arguments[p].matrix, by_size, checked);
        if (code != WICK_OK)
            return fault(code, p);
        if (is_passed_twice(operation, arguments, p))
            return fault(WICK_BAD_ARGUMENT, p);
        tidy->matrix = tidy_strides(arguments[p].matrix);
        tidy->matrix.conjugate &= type_is_complex(checked->type);
    }
    for (int d = 0; d < WICK_MAX_DIMENSIONS; d++)
        if (checked->size[d] < 0)
            checked->size[d] = 0;
    return wick_success();
}

wick_status wick_check_diagonals(const wick_operation *operation, const wick_argument *arguments)
{
    for (int p = 0; p < operation->parameter_count; p++) {
        if (!operation->parameters[p].inverted)
            continue;
        if (operation->parameters[p].role == WICK_COEFFICIENT) {
            if (arguments[p].scalar.re == 0 && arguments[p].scalar.im == 0)
                return wick_breakdown(0, 0);
            continue;
        }
        for (int64_t i = 0; i < arguments[p].matrix.rows; i++)
            if (entry_is_zero(&arguments[p].matrix, i, i))
                return wick_breakdown(i, i);
    }
    return wick_success();
}
