/* Random operands for tests of kernels; see operand.h. */
#include "kernels/operand.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* A real of either precision made of this byte is a NaN. */
enum { NAN_BYTE = 0xff };

static _Thread_local uint64_t state;

void random_seed(uint64_t seed)
{
    state = seed;
}

int64_t random_below(int64_t bound)
{
    state = state * 6364136223846793005U + 1442695040888963407U;
    return (int64_t)(state >> 33) % bound;
}

double random_real(void)
{
    return (double)random_below(1 << 24) / (1 << 23) - 1;
}

bool form_is_hermitian(wick_form form)
{
    return form == WICK_HERMITIAN_LOWER || form == WICK_HERMITIAN_UPPER;
}

static bool is_mirrored(wick_form form)
{
    return form_is_hermitian(form) || form == WICK_SYMMETRIC_LOWER || form == WICK_SYMMETRIC_UPPER;
}

static wick_view laid_out(wick_type type, int64_t rows, int64_t cols, Layout layout)
{
    int64_t power = 256;
    while (power < rows)
        power *= 2;
    const int64_t padding = random_below(3);
    switch (layout) {
    case ROW_MAJOR:
        return wick_row_major(type, NULL, rows, cols, cols + padding);
    case POWER_OF_TWO:
        return wick_column_major(type, NULL, rows, cols, power);
    case BOTH_STRIDED:
        return wick_strided(type, NULL, rows, cols, 2, 2 * rows + padding);
    case COLUMN_MAJOR:
    case BACKWARD:
    case LAYOUT_COUNT:
        break;
    }
    return wick_column_major(type, NULL, rows, cols, rows + padding);
}

TestOperand operand_new(wick_type type, wick_form form, int64_t rows, int64_t cols, Layout layout)
{
    TestOperand operand = {.view = laid_out(type, rows, cols, layout), .form = form};
    wick_view *view = &operand.view;
    if (rows == 0 || cols == 0)
        return operand;
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const int64_t last = (rows - 1) * view->row_stride + (cols - 1) * view->col_stride;
    operand.bytes = (size_t)((last + 1) * wick_type_size(type));
    operand.mapped_bytes = (operand.bytes / page + 2) * page;
    operand.mapping = mmap(NULL, operand.mapped_bytes, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (operand.mapping == MAP_FAILED)
        abort();
    char *guard = operand.mapping + operand.mapped_bytes - page;
    memset(operand.mapping, NAN_BYTE, operand.mapped_bytes - page);
    mprotect(guard, page, PROT_NONE);
    view->data = operand.array = guard - operand.bytes;
    if (layout == BACKWARD)
        *view = wick_strided(type, guard - wick_type_size(type), rows, cols, -1, -view->col_stride);
    return operand;
}

static double complex random_entry(wick_form form, int64_t order, bool diagonal)
{
    const double re = random_real();
    const double im = random_real();
    if (form_is_hermitian(form) && diagonal)
        return __builtin_complex(re, (double)NAN);
    if (form == WICK_GENERAL || is_mirrored(form))
        return re + im * I;
    return diagonal ? re + 3 + im * I : (re + im * I) / sqrt((double)order);
}

void operand_fill(const TestOperand *operand)
{
    const wick_view view = operand->view;
    for (int64_t j = 0; j < view.cols; j++)
        for (int64_t i = 0; i < view.rows; i++)
            if (form_stores(operand->form, i, j))
                view_set(view, i, j, random_entry(operand->form, view.rows, i == j));
}

void operand_make_read_only(const TestOperand *operand)
{
    if (operand->mapping)
        mprotect(operand->mapping, (size_t)(operand->array + operand->bytes - operand->mapping),
                 PROT_READ);
}

void operand_free(const TestOperand *operand)
{
    if (operand->mapping)
        munmap(operand->mapping, operand->mapped_bytes);
}

static double complex full_entry(wick_view view, wick_form form, int64_t i, int64_t j)
{
    if (form_stores(form, i, j))
        return i == j && form_is_hermitian(form) ? creal(view_get(view, i, j))
                                                 : view_get(view, i, j);
    if (is_mirrored(form))
        return form_is_hermitian(form) ? conj(view_get(view, j, i)) : view_get(view, j, i);
    return i == j;
}

double complex *operand_dense(const TestOperand *operand)
{
    const wick_view view = operand->view;
    double complex *dense = calloc((size_t)(view.rows * view.cols + 1), sizeof *dense);
    if (!dense)
        abort();
    for (int64_t j = 0; j < view.cols; j++)
        for (int64_t i = 0; i < view.rows; i++)
            dense[i + j * view.rows] = full_entry(view, operand->form, i, j);
    return dense;
}

bool operand_rest_is_untouched(const TestOperand *operand)
{
    const wick_view view = operand->view;
    if (!operand->mapping)
        return true;
    for (int64_t j = 0; j < view.cols; j++)
        for (int64_t i = 0; i < view.rows; i++)
            if (form_stores(operand->form, i, j))
                memset(entry_address(&view, i, j), NAN_BYTE, (size_t)wick_type_size(view.type));
    const size_t bytes = (size_t)(operand->array + operand->bytes - operand->mapping);
    return (unsigned char)operand->mapping[0] == NAN_BYTE &&
           memcmp(operand->mapping, operand->mapping + 1, bytes - 1) == 0;
}
