/* A view and its form, as the kernels see them: strides in bytes, and the stored part as a band
 * of diagonals, so that one piece of code serves every datatype and form. */
#ifndef WICK_KERNELS_MATRIX_H
#define WICK_KERNELS_MATRIX_H

#include "internal/entries.h"

#define UNBOUNDED (INT64_MAX / 4)

/* The entries (i, j) with low <= i - j <= high. */
typedef struct {
    int64_t low, high;
} Band;

/* Indices from `first` up to, and without, `end`. */
typedef struct {
    int64_t first, end;
} Range;

typedef struct {
    int64_t row, col, rows, cols;
} Block;

/* What the entries that are not stored stand for. */
typedef enum { FILL_ZERO, FILL_IDENTITY, FILL_TRANSPOSE, FILL_ADJOINT } Fill;

typedef struct {
    char *data;
    int64_t rows, cols, row_stride, col_stride;
    Band stored;
    Fill fill;
    bool conjugate;
} Matrix;

/* C := beta C + alpha A B in the stored part of C. B is held transposed, which makes the two
 * factors alike. A factor may be C itself if the other is one block of a triangle. */
typedef struct {
    wick_type type;
    wick_scalar alpha, beta;
    Matrix a, bt, c;
} Product;

static inline int64_t least(int64_t x, int64_t y)
{
    return x < y ? x : y;
}

static inline int64_t greatest(int64_t x, int64_t y)
{
    return x > y ? x : y;
}

static inline bool is_zero(wick_scalar x)
{
    return x.re == 0 && x.im == 0;
}

static inline Band band_all(void)
{
    return (Band){-UNBOUNDED, UNBOUNDED};
}

static inline Band form_band(wick_form form)
{
    static const Band bands[] = {
        [WICK_GENERAL] = {-UNBOUNDED, UNBOUNDED},
        [WICK_DIAGONAL] = {0, 0},
        [WICK_LOWER] = {0, UNBOUNDED},
        [WICK_UPPER] = {-UNBOUNDED, 0},
        [WICK_UNIT_LOWER] = {1, UNBOUNDED},
        [WICK_UNIT_UPPER] = {-UNBOUNDED, -1},
        [WICK_SYMMETRIC_LOWER] = {0, UNBOUNDED},
        [WICK_SYMMETRIC_UPPER] = {-UNBOUNDED, 0},
        [WICK_HERMITIAN_LOWER] = {0, UNBOUNDED},
        [WICK_HERMITIAN_UPPER] = {-UNBOUNDED, 0},
    };
    return bands[form];
}

static inline Fill form_fill(wick_form form)
{
    static const Fill fills[] = {
        [WICK_UNIT_LOWER] = FILL_IDENTITY,       [WICK_UNIT_UPPER] = FILL_IDENTITY,
        [WICK_SYMMETRIC_LOWER] = FILL_TRANSPOSE, [WICK_SYMMETRIC_UPPER] = FILL_TRANSPOSE,
        [WICK_HERMITIAN_LOWER] = FILL_ADJOINT,   [WICK_HERMITIAN_UPPER] = FILL_ADJOINT,
    };
    return fills[form];
}

static inline bool band_is_all(Band band)
{
    return band.low < -UNBOUNDED / 2 && band.high > UNBOUNDED / 2;
}

static inline Band band_transposed(Band band)
{
    return (Band){-band.high, -band.low};
}

/* The same entries, counted from (row, col). */
static inline Band band_from(Band band, int64_t row, int64_t col)
{
    return (Band){band.low - row + col, band.high - row + col};
}

static inline bool band_covers(Band band, int64_t rows, int64_t cols)
{
    return band.low <= 1 - cols && band.high >= rows - 1;
}

static inline bool band_meets(Band band, int64_t rows, int64_t cols)
{
    return band.low <= rows - 1 && band.high >= 1 - cols;
}

/* Which of `rows` rows meet the band in the `cols` columns from `col`. */
static inline Range band_rows(Band band, int64_t rows, int64_t col, int64_t cols)
{
    return (Range){greatest(0, col + band.low), least(rows, col + cols + band.high)};
}

static inline bool is_mirrored(const Matrix *m)
{
    return m->fill == FILL_TRANSPOSE || m->fill == FILL_ADJOINT;
}

/* The entries that need not be zero. */
static inline Band nonzero_band(const Matrix *m)
{
    if (m->fill == FILL_IDENTITY)
        return (Band){least(m->stored.low, 0), greatest(m->stored.high, 0)};
    return is_mirrored(m) ? band_all() : m->stored;
}

static inline char *entry(const Matrix *m, int64_t row, int64_t col)
{
    return m->data + row * m->row_stride + col * m->col_stride;
}

static inline Matrix transposed(Matrix m)
{
    return (Matrix){m.data,       m.cols,       m.rows,
                    m.col_stride, m.row_stride, band_transposed(m.stored),
                    m.fill,       m.conjugate};
}

/* A block on the diagonal, which keeps the form, or a stored one off it, which is general. */
static inline Matrix submatrix(Matrix m, Block block)
{
    m.data = entry(&m, block.row, block.col);
    m.rows = block.rows;
    m.cols = block.cols;
    if (block.row != block.col) {
        m.stored = band_all();
        m.fill = FILL_ZERO;
    }
    return m;
}

#endif
