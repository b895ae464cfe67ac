/* Arithmetic by plain loops, and the entries of views of any datatype. */
#include "harness/dense.h"

#include <complex.h>
#include <float.h>
#include <math.h>
#include <unistd.h>

bool memory_holds(double bytes)
{
    if (bytes > (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE) / 2)
        return false;
    g_autofree char *trial = g_try_malloc((size_t)bytes + 1);
    return trial != NULL;
}

Dense dense_new(Arena *arena, int64_t rows, int64_t cols)
{
    return (Dense){rows, cols, ARENA_NEW(arena, Complex, rows * cols)};
}

Dense dense_scalar(Arena *arena, Complex value)
{
    const Dense a = dense_new(arena, 1, 1);
    a.entries[0] = value;
    return a;
}

static bool is_scalar(Dense a)
{
    return a.rows == 1 && a.cols == 1;
}

Dense dense_flip(Arena *arena, Dense a, bool transpose, bool conjugate)
{
    const Dense b = dense_new(arena, transpose ? a.cols : a.rows, transpose ? a.rows : a.cols);
    for (int64_t j = 0; j < a.cols; j++)
        for (int64_t i = 0; i < a.rows; i++)
            *dense_at(b, transpose ? j : i, transpose ? i : j) =
                conjugate ? conj(*dense_at(a, i, j)) : *dense_at(a, i, j);
    return b;
}

Dense dense_magnitudes(Arena *arena, Dense a)
{
    const Dense b = dense_new(arena, a.rows, a.cols);
    for (int64_t e = 0; e < a.rows * a.cols; e++)
        b.entries[e] = fabs(creal(a.entries[e])) + fabs(cimag(a.entries[e]));
    return b;
}

static Complex summand(Dense a, int64_t i, int64_t j)
{
    if (is_scalar(a))
        return i == j ? a.entries[0] : 0;
    return *dense_at(a, i, j);
}

Dense dense_add(Arena *arena, Dense a, double factor, Dense b)
{
    const Dense shape = is_scalar(a) ? b : a, sum = dense_new(arena, shape.rows, shape.cols);
    for (int64_t j = 0; j < sum.cols; j++)
        for (int64_t i = 0; i < sum.rows; i++)
            *dense_at(sum, i, j) = summand(a, i, j) + factor * summand(b, i, j);
    return sum;
}

/* y := y + factor x */
static void add_multiple(int64_t count, Complex factor, const Complex *x, Complex *y)
{
    const double re = creal(factor), im = cimag(factor);
    if (im == 0) {
        for (int64_t i = 0; i < count; i++)
            y[i] += re * x[i];
    } else {
        for (int64_t i = 0; i < count; i++)
            y[i] += factor * x[i];
    }
}

Dense dense_multiply(Arena *arena, Dense a, Dense b)
{
    if (is_scalar(a) || is_scalar(b)) {
        const Dense scaled = is_scalar(a) ? b : a, c = dense_new(arena, scaled.rows, scaled.cols);
        add_multiple(c.rows * c.cols, (is_scalar(a) ? a : b).entries[0], scaled.entries, c.entries);
        return c;
    }
    const Dense c = dense_new(arena, a.rows, b.cols);
    for (int64_t j = 0; j < c.cols && c.rows > 0; j++)
        for (int64_t p = 0; p < a.cols; p++)
            if (*dense_at(b, p, j) != 0)
                add_multiple(c.rows, *dense_at(b, p, j), dense_at(a, 0, p), dense_at(c, 0, j));
    return c;
}

static void swap_columns(Dense a, int64_t j, int64_t k)
{
    for (int64_t i = 0; i < a.rows; i++) {
        const Complex entry = *dense_at(a, i, j);
        *dense_at(a, i, j) = *dense_at(a, i, k);
        *dense_at(a, i, k) = entry;
    }
}

/* Gauss-Jordan elimination by columns, with exchanges: what takes A to I takes I to its inverse. */
Dense dense_inverse(Arena *arena, Dense a)
{
    const int64_t n = a.rows;
    const Dense work = dense_flip(arena, a, false, false);
    const Dense inverse = dense_add(arena, dense_new(arena, n, n), 1, dense_scalar(arena, 1));
    for (int64_t k = 0; k < n; k++) {
        int64_t pivot = k;
        for (int64_t j = k + 1; j < n; j++)
            if (cabs(*dense_at(work, k, j)) > cabs(*dense_at(work, k, pivot)))
                pivot = j;
        swap_columns(work, k, pivot);
        swap_columns(inverse, k, pivot);
        const Complex reciprocal = 1 / *dense_at(work, k, k);
        for (int64_t i = 0; i < n; i++) {
            *dense_at(work, i, k) *= reciprocal;
            *dense_at(inverse, i, k) *= reciprocal;
        }
        for (int64_t j = 0; j < n; j++) {
            const Complex factor = -*dense_at(work, k, j);
            if (j == k || factor == 0)
                continue;
            add_multiple(n, factor, dense_at(work, 0, k), dense_at(work, 0, j));
            add_multiple(n, factor, dense_at(inverse, 0, k), dense_at(inverse, 0, j));
        }
    }
    return inverse;
}

double dense_norm(Dense a)
{
    double sum = 0;
    for (int64_t e = 0; e < a.rows * a.cols; e++)
        sum +=
            creal(a.entries[e]) * creal(a.entries[e]) + cimag(a.entries[e]) * cimag(a.entries[e]);
    return sqrt(sum);
}

bool form_stores(Form form, int64_t i, int64_t j)
{
    if (form.structure == STRUCTURE_GENERAL || i == j)
        return i != j || !form.unit;
    if (form.structure == STRUCTURE_SYMMETRIC || form.structure == STRUCTURE_HERMITIAN)
        return form.stored_upper == (i < j);
    return form.structure == (i < j ? STRUCTURE_UPPER : STRUCTURE_LOWER);
}

void dense_complete(Dense a, Form form)
{
    const bool hermitian = form.structure == STRUCTURE_HERMITIAN;
    for (int64_t j = 0; j < a.cols; j++) {
        for (int64_t i = 0; i < a.rows; i++) {
            Complex *entry = dense_at(a, i, j);
            if (form_stores(form, i, j))
                *entry = hermitian && i == j ? creal(*entry) : *entry;
            else if (hermitian || form.structure == STRUCTURE_SYMMETRIC)
                *entry = hermitian ? conj(*dense_at(a, j, i)) : *dense_at(a, j, i);
            else
                *entry = i == j;
        }
    }
}

Dense dense_from_view(Arena *arena, wick_view view, Form form)
{
    const Dense a = dense_new(arena, view.rows, view.cols);
    for (int64_t j = 0; j < a.cols; j++)
        for (int64_t i = 0; i < a.rows; i++)
            *dense_at(a, i, j) = view_get(view, i, j);
    dense_complete(a, form);
    return a;
}

double type_epsilon(wick_type type)
{
    return type_is_single(type) ? FLT_EPSILON : DBL_EPSILON;
}

char type_letter(wick_type type)
{
    return TYPE_LETTERS[type];
}

Complex view_get(wick_view view, int64_t i, int64_t j)
{
    const int64_t at = i * view.row_stride + j * view.col_stride;
    switch (view.type) {
    case WICK_FLOAT:
        return ((const float *)view.data)[at];
    case WICK_DOUBLE:
        return ((const double *)view.data)[at];
    case WICK_COMPLEX:
        return ((const float _Complex *)view.data)[at];
    case WICK_DOUBLE_COMPLEX:
        return ((const Complex *)view.data)[at];
    }
    g_assert_not_reached();
}

void view_set(wick_view view, int64_t i, int64_t j, Complex value)
{
    const int64_t at = i * view.row_stride + j * view.col_stride;
    switch (view.type) {
    case WICK_FLOAT:
        ((float *)view.data)[at] = (float)creal(value);
        break;
    case WICK_DOUBLE:
        ((double *)view.data)[at] = creal(value);
        break;
    case WICK_COMPLEX:
        ((float _Complex *)view.data)[at] = (float _Complex)value;
        break;
    case WICK_DOUBLE_COMPLEX:
        ((Complex *)view.data)[at] = value;
    }
}
