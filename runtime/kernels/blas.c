/* The kernels of wick/kernels.h: views and forms go in, and each is put as a Product. */
#include "dispatch.h"
#include "triangular.h"

#define INLINE static inline __attribute__((always_inline))

/* A stride that is never taken counts as contiguous. */
INLINE void set_matrix(Matrix *m, wick_form form, const wick_view *view, bool transpose)
{
    const int64_t size = wick_type_size(view->type);
    const int64_t row_stride = view->rows == 1 ? size : view->row_stride * size;
    const int64_t col_stride = view->cols == 1 ? size : view->col_stride * size;
    m->data = view->data;
    m->rows = transpose ? view->cols : view->rows;
    m->cols = transpose ? view->rows : view->cols;
    m->row_stride = transpose ? col_stride : row_stride;
    m->col_stride = transpose ? row_stride : col_stride;
    m->stored = transpose ? band_transposed(form_band(form)) : form_band(form);
    m->fill = form_fill(form);
    m->conjugate = view->conjugate;
}

/* The vector kernels run down the columns of a target, so a row-major one is taken transposed. */
INLINE bool runs_along_rows(const wick_view *c)
{
    return c->col_stride == 1 && (c->row_stride != 1 || c->rows == 1);
}

INLINE void set_target(Product *p, wick_scalar alpha, wick_scalar beta, wick_form form,
                       const wick_view *c, bool transpose)
{
    const bool complex_data = type_is_complex(c->type);
    p->type = c->type;
    p->alpha = (wick_scalar){alpha.re, complex_data ? alpha.im : 0};
    p->beta = (wick_scalar){beta.re, complex_data ? beta.im : 0};
    set_matrix(&p->c, form, c, transpose);
    p->c.fill = FILL_ZERO;
}

INLINE void set_factors(Product *p, wick_form a_form, const wick_view *a, wick_form b_form,
                        const wick_view *b, bool transpose)
{
    set_matrix(transpose ? &p->bt : &p->a, a_form, a, false);
    set_matrix(transpose ? &p->a : &p->bt, b_form, b, true);
}

INLINE bool is_empty(const wick_view *c)
{
    return c->rows == 0 || c->cols == 0;
}

INLINE bool has_real_diagonal(wick_form form, const wick_view *c)
{
    return type_is_complex(c->type) && form_fill(form) == FILL_ADJOINT;
}

static void clear_imaginary_diagonal(const wick_view *c)
{
    const int64_t step = 2 * (c->row_stride + c->col_stride);
    for (int64_t i = 0; i < c->rows; i++) {
        if (c->type == WICK_COMPLEX)
            ((float *)c->data)[i * step + 1] = 0;
        else
            ((double *)c->data)[i * step + 1] = 0;
    }
}

INLINE void update(wick_scalar alpha, wick_form a_form, const wick_view *a, wick_form b_form,
                   const wick_view *b, wick_scalar beta, wick_form c_form, const wick_view *c)
{
    if (is_empty(c))
        return;
    const bool transpose = runs_along_rows(c);
    Product p;
    set_target(&p, alpha, beta, c_form, c, transpose);
    set_factors(&p, a_form, a, b_form, b, transpose);
    if (has_real_diagonal(c_form, c))
        clear_imaginary_diagonal(c);
    dispatch(&p);
    if (has_real_diagonal(c_form, c))
        clear_imaginary_diagonal(c);
}

void wick_blas_axpy(wick_scalar alpha, wick_form a_form, wick_view a, wick_scalar beta,
                    wick_form c_form, wick_view c)
{
    if (is_empty(&c))
        return;
    const bool transpose = runs_along_rows(&c);
    Product sum;
    set_target(&sum, alpha, beta, c_form, &c, transpose);
    set_matrix(&sum.a, a_form, &a, transpose);
    if (has_real_diagonal(c_form, &c) && !is_zero(beta))
        clear_imaginary_diagonal(&c);
    wick_tiled_add(&sum);
    if (has_real_diagonal(c_form, &c))
        clear_imaginary_diagonal(&c);
}

void wick_blas_scal(wick_scalar alpha, wick_scalar beta, wick_form c_form, wick_view c)
{
    static const float single_one[2] = {1, 0};
    static const double double_one[2] = {1, 0};
    wick_blas_axpy(wick_real(0), WICK_GENERAL, c, beta, c_form, c);
    if (is_zero(alpha) || form_fill(c_form) == FILL_IDENTITY)
        return;
    const void *one = type_is_single(c.type) ? (const void *)single_one : double_one;
    const int64_t length = least(c.rows, c.cols);
    if (form_fill(c_form) == FILL_ADJOINT)
        alpha.im = 0;
    wick_blas_axpy(alpha, WICK_GENERAL, wick_strided(c.type, one, length, 1, 0, 0), wick_real(1),
                   WICK_GENERAL,
                   wick_strided(c.type, c.data, length, 1, c.row_stride + c.col_stride, 0));
}

void wick_blas_gemm(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta, wick_view c)
{
    update(alpha, WICK_GENERAL, &a, WICK_GENERAL, &b, beta, WICK_GENERAL, &c);
}

void wick_blas_gemmt(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta,
                     wick_form c_form, wick_view c)
{
    update(alpha, WICK_GENERAL, &a, WICK_GENERAL, &b, beta, c_form, &c);
}

/* C := beta C + alpha A B^H, or A B^T if C is symmetric */
static void rank_update(wick_scalar alpha, const wick_view *a, const wick_view *b, wick_scalar beta,
                        wick_form c_form, const wick_view *c)
{
    const wick_view mirror =
        form_fill(c_form) == FILL_TRANSPOSE ? wick_transpose(*b) : wick_adjoint(*b);
    update(alpha, WICK_GENERAL, a, WICK_GENERAL, &mirror, beta, c_form, c);
}

void wick_blas_herk(wick_scalar alpha, wick_view a, wick_scalar beta, wick_form c_form, wick_view c)
{
    rank_update(alpha, &a, &a, beta, c_form, &c);
}

void wick_blas_her2k(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta,
                     wick_form c_form, wick_view c)
{
    rank_update(alpha, &a, &b, beta, c_form, &c);
    if (form_fill(c_form) != FILL_TRANSPOSE)
        alpha.im = -alpha.im;
    rank_update(alpha, &b, &a, wick_real(1), c_form, &c);
}

void wick_blas_hemm(wick_side side, wick_scalar alpha, wick_form a_form, wick_view a, wick_view b,
                    wick_scalar beta, wick_view c)
{
    const bool left = side == WICK_LEFT;
    update(alpha, left ? a_form : WICK_GENERAL, left ? &a : &b, left ? WICK_GENERAL : a_form,
           left ? &b : &a, beta, WICK_GENERAL, &c);
}

void wick_blas_trmm3(wick_side side, wick_scalar alpha, wick_form a_form, wick_view a, wick_view b,
                     wick_scalar beta, wick_view c)
{
    wick_blas_hemm(side, alpha, a_form, a, b, beta, c);
}

/* T C is (C^T T^T)^T, so the left side is the right one, transposed. */
INLINE void apply_triangle(void (*apply)(const Product *), wick_side side, wick_scalar alpha,
                           wick_form form, const wick_view *triangle, const wick_view *c)
{
    if (is_empty(c))
        return;
    Product p;
    set_target(&p, alpha, wick_real(0), WICK_GENERAL, c, side == WICK_LEFT);
    set_matrix(&p.a, WICK_GENERAL, c, side == WICK_LEFT);
    set_matrix(&p.bt, form, triangle, side == WICK_RIGHT);
    if (is_zero(p.alpha))
        scale_target(&p);
    else
        apply(&p);
}

void wick_blas_trmm(wick_side side, wick_scalar alpha, wick_form a_form, wick_view a, wick_view b)
{
    apply_triangle(wick_multiply_in_place, side, alpha, a_form, &a, &b);
}

void wick_blas_trsm(wick_side side, wick_scalar alpha, wick_form a_form, wick_view a, wick_view b)
{
    apply_triangle(wick_solve_in_place, side, alpha, a_form, &a, &b);
}
