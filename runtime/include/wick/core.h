/* What a caller of derived code needs: views of matrices, scalars, statuses and plans. */
#ifndef WICK_CORE_H
#define WICK_CORE_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* With -DWICK_API= a library of your own need not export the kernels that it has derived. */
#ifndef WICK_API
#define WICK_API __attribute__((visibility("default")))
#endif

typedef enum { WICK_FLOAT, WICK_DOUBLE, WICK_COMPLEX, WICK_DOUBLE_COMPLEX } wick_type;

/* Converted to the datatype of the matrices that it meets. */
typedef struct {
    double re, im;
} wick_scalar;

/* Entry (i, j) is i * row_stride + j * col_stride elements after `data`. A vector is a column. */
typedef struct {
    void *data;
    int64_t rows, cols, row_stride, col_stride;
    wick_type type;
    bool conjugate; /* the view reads as the conjugate of what is stored; inputs only */
} wick_view;

typedef enum {
    WICK_OK,
    WICK_BREAKDOWN, /* not positive definite, a zero pivot, or a singular equation */
    WICK_BAD_SIZE,
    WICK_BAD_TYPE,
    WICK_BAD_STRIDE,
    WICK_BAD_ARGUMENT,
    WICK_NO_MEMORY,
    WICK_MPI_ERROR, /* an MPI call returned an error, whose code is in `index` */
} wick_code;

typedef struct {
    wick_code code;
    /* Counted from 1: the row and column of a breakdown, or in `index` the argument at fault. */
    int64_t index, column;
} wick_status;

/* The variant and block size of one level of recursion, and those of the levels below it. NULL or
 * 0, for a plan or any part of one, leaves the choice to the library. */
typedef struct wick_plan {
    const char *variant;
    int64_t block;
    const struct wick_plan *next;
} wick_plan;

static inline wick_view wick_strided(wick_type type, const void *data, int64_t rows, int64_t cols,
                                     int64_t row_stride, int64_t col_stride)
{
    /* One type of view serves inputs too, which are never written. A cast would draw warnings. */
    const union {
        const void *input;
        void *any;
    } pointer = {data};
    const wick_view view = {pointer.any, rows, cols, row_stride, col_stride, type, false};
    return view;
}

static inline wick_view wick_column_major(wick_type type, const void *data, int64_t rows,
                                          int64_t cols, int64_t leading_dimension)
{
    return wick_strided(type, data, rows, cols, 1, leading_dimension);
}

static inline wick_view wick_row_major(wick_type type, const void *data, int64_t rows, int64_t cols,
                                       int64_t leading_dimension)
{
    return wick_strided(type, data, rows, cols, leading_dimension, 1);
}

static inline wick_view wick_transpose(wick_view a)
{
    const wick_view view = {a.data,       a.cols, a.rows,     a.col_stride,
                            a.row_stride, a.type, a.conjugate};
    return view;
}

static inline wick_view wick_conjugate(wick_view a)
{
    a.conjugate = !a.conjugate;
    return a;
}

static inline wick_view wick_adjoint(wick_view a)
{
    return wick_conjugate(wick_transpose(a));
}

static inline wick_scalar wick_real(double value)
{
    const wick_scalar scalar = {value, 0};
    return scalar;
}

/* A phrase for the code, such as "sizes disagree". */
WICK_API const char *wick_code_text(wick_code code);
WICK_API const char *wick_version(void);
/* The kernels of BLIS, such as "skx", or "none" if it cannot be had; asking loads it. And wick's
 * own, such as "avx512". */
WICK_API const char *wick_blis_kernels(void);
WICK_API const char *wick_small_kernels(void);

#ifdef __cplusplus
}
#endif

#endif
