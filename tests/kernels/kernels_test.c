/* Every kernel of wick/kernels.h against plain loops, on seeded random datatypes, sizes, forms,
 * layouts and scalars: on each instruction set, on BLIS, on several numbers of threads, and from
 * several threads at once. */
#include "kernels/operand.h"
#include "support/suite.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>

typedef enum { SCAL, AXPY, GEMM, GEMMT, HERK, HER2K, HEMM, TRMM3, TRMM, TRSM, KERNEL_COUNT } Kernel;

typedef struct {
    Kernel kernel;
    wick_type type;
    int64_t m, n, k;
    int layouts; /* how many of the layouts to draw from */
} Case;

typedef struct {
    wick_side side;
    wick_scalar alpha, beta;
    TestOperand a, b, c;
} Arguments;

/* Full matrices, in column-major arrays. */
typedef struct {
    double complex *a, *b, *old, *result;
} Dense;

static wick_form random_form(wick_form first, wick_form last)
{
    return (wick_form)(first + random_below(last - first + 1));
}

static wick_scalar random_scalar(bool real)
{
    const int64_t kind = random_below(8);
    if (kind < 3)
        return wick_real((double)kind - 1);
    const double re = random_real();
    return (wick_scalar){re, real ? 0 : random_real()};
}

static TestOperand input(const Case *c, wick_form form, int64_t rows, int64_t cols)
{
    TestOperand operand = operand_new(c->type, form, rows, cols, (Layout)random_below(c->layouts));
    operand_fill(&operand);
    operand_make_read_only(&operand);
    operand.view.conjugate = random_below(2);
    return operand;
}

static wick_form target_form(const Case *c)
{
    if (c->kernel == HERK || c->kernel == HER2K)
        return random_form(WICK_SYMMETRIC_LOWER, WICK_HERMITIAN_UPPER);
    if (c->kernel == GEMMT || (c->kernel <= AXPY && c->m == c->n))
        return random_form(WICK_GENERAL, WICK_HERMITIAN_UPPER);
    return WICK_GENERAL;
}

static void draw_factors(const Case *c, Arguments *x)
{
    const int64_t order = x->side == WICK_LEFT ? c->m : c->n;
    if (c->kernel >= HEMM) {
        x->a = input(c,
                     c->kernel == HEMM ? random_form(WICK_SYMMETRIC_LOWER, WICK_HERMITIAN_UPPER)
                                       : random_form(WICK_LOWER, WICK_DIAGONAL),
                     order, order);
        x->b = input(c, WICK_GENERAL, c->kernel < TRMM ? c->m : 0, c->n);
    } else if (c->kernel >= GEMM) {
        x->a = input(c, WICK_GENERAL, c->m, c->k);
        x->b = c->kernel == HER2K ? input(c, WICK_GENERAL, c->n, c->k)
                                  : input(c, WICK_GENERAL, c->k, c->n);
    } else {
        x->a = input(c, target_form(c), c->m, c->n);
    }
}

static Arguments draw(const Case *c)
{
    Arguments x = {.side = (wick_side)random_below(2)};
    const wick_form form = target_form(c);
    x.alpha = random_scalar(!type_is_complex(c->type));
    x.beta = random_scalar(!type_is_complex(c->type) || form_is_hermitian(form));
    draw_factors(c, &x);
    x.c = operand_new(c->type, form, c->m, c->n, (Layout)random_below(c->layouts));
    if (x.beta.re != 0 || c->kernel >= TRMM)
        operand_fill(&x.c);
    return x;
}

static void call(Kernel kernel, const Arguments *x)
{
    const wick_view a = x->a.view;
    const wick_view b = x->b.view;
    const wick_view c = x->c.view;
    if (kernel == SCAL)
        wick_blas_scal(x->alpha, x->beta, x->c.form, c);
    else if (kernel == AXPY)
        wick_blas_axpy(x->alpha, x->a.form, a, x->beta, x->c.form, c);
    else if (kernel == GEMM)
        wick_blas_gemm(x->alpha, a, b, x->beta, c);
    else if (kernel == GEMMT)
        wick_blas_gemmt(x->alpha, a, b, x->beta, x->c.form, c);
    else if (kernel == HERK)
        wick_blas_herk(x->alpha, a, x->beta, x->c.form, c);
    else if (kernel == HER2K)
        wick_blas_her2k(x->alpha, a, b, x->beta, x->c.form, c);
    else if (kernel < TRMM)
        (kernel == HEMM ? wick_blas_hemm : wick_blas_trmm3)(x->side, x->alpha, x->a.form, a, b,
                                                            x->beta, c);
    else
        (kernel == TRMM ? wick_blas_trmm : wick_blas_trsm)(x->side, x->alpha, x->a.form, a, c);
}

/* Entry (i, j) of X Y, where X has m rows and k columns. */
static double complex product(const double complex *x, const double complex *y, int64_t m,
                              int64_t k, int64_t i, int64_t j)
{
    double complex sum = 0;
    for (int64_t p = 0; p < k; p++)
        sum += x[i + p * m] * y[p + j * k];
    return sum;
}

/* Entry (i, j) of X Y^H, or of X Y^T. */
static double complex outer(const Case *c, const double complex *x, const double complex *y,
                            bool adjoint, int64_t i, int64_t j)
{
    double complex sum = 0;
    for (int64_t p = 0; p < c->k; p++)
        sum += x[i + p * c->m] * (adjoint ? conj(y[j + p * c->m]) : y[j + p * c->m]);
    return sum;
}

static double complex sided(const Case *c, wick_side side, const double complex *a,
                            const double complex *b, int64_t i, int64_t j)
{
    return side == WICK_LEFT ? product(a, b, c->m, c->m, i, j) : product(b, a, c->m, c->n, i, j);
}

/* What the kernel adds to beta C. */
static double complex addend(const Case *c, const Arguments *x, const Dense *d, int64_t i,
                             int64_t j)
{
    const double complex alpha = x->alpha.re + x->alpha.im * I;
    const bool adjoint = form_is_hermitian(x->c.form);
    switch (c->kernel) {
    case SCAL:
        return i == j ? alpha : 0;
    case AXPY:
        return alpha * d->a[i + j * c->m];
    case GEMM:
    case GEMMT:
        return alpha * product(d->a, d->b, c->m, c->k, i, j);
    case HERK:
        return alpha * outer(c, d->a, d->a, adjoint, i, j);
    case HER2K:
        return alpha * outer(c, d->a, d->b, adjoint, i, j) +
               (adjoint ? conj(alpha) : alpha) * outer(c, d->b, d->a, adjoint, i, j);
    case HEMM:
    case TRMM3:
    case TRMM:
    case TRSM:
        return alpha * sided(c, x->side, d->a, c->kernel == TRMM ? d->old : d->b, i, j);
    case KERNEL_COUNT:
        break;
    }
    return NAN;
}

static double error_at(const Case *c, const Arguments *x, const Dense *d, int64_t i, int64_t j)
{
    const double complex old = d->old[i + j * c->m];
    if (c->kernel == TRSM)
        return cabs(sided(c, x->side, d->a, d->result, i, j) -
                    (x->alpha.re + x->alpha.im * I) * old);
    double complex wanted = addend(c, x, d, i, j);
    if (c->kernel != TRMM && x->beta.re != 0)
        wanted += (x->beta.re + x->beta.im * I) * old;
    if (i == j && form_is_hermitian(x->c.form))
        wanted = creal(wanted);
    return cabs(view_get(x->c.view, i, j) - wanted);
}

/* Of a large result it takes every so many entries, which still reaches each row and column. */
static bool agrees(const Case *c, const Arguments *x, const Dense *d)
{
    const int64_t step = c->m * c->n > 10000 ? 37 : 1;
    const double tolerance = 8 * type_epsilon(c->type) * (double)(c->m + c->n + c->k + 1);
    for (int64_t j = 0; j < c->n; j++)
        for (int64_t i = j % step; i < c->m; i += step)
            if (form_stores(x->c.form, i, j) && !(error_at(c, x, d, i, j) <= tolerance))
                return false;
    return true;
}

static void check(Case c, uint64_t seed)
{
    if (c.kernel >= GEMMT && c.kernel <= HER2K)
        c.n = c.m;
    const Arguments x = draw(&c);
    Dense d = {operand_dense(&x.a), operand_dense(&x.b), operand_dense(&x.c), NULL};
    call(c.kernel, &x);
    d.result = operand_dense(&x.c);
    const bool right = agrees(&c, &x, &d);
    if (!right || !operand_rest_is_untouched(&x.c))
        ck_abort_msg("%s: seed %lu, kernel %d, type %d, %ld x %ld x %ld, side %d, forms %d and %d",
                     right ? "stray write" : "wrong result", (unsigned long)seed, c.kernel, c.type,
                     (long)c.m, (long)c.n, (long)c.k, x.side, x.a.form, x.c.form);
    free(d.a);
    free(d.b);
    free(d.old);
    free(d.result);
    operand_free(&x.a);
    operand_free(&x.b);
    operand_free(&x.c);
}

typedef enum { SMALL, ONE_LONG, LARGE } Sizes;

/* Goes round the kernels and datatypes so many times. */
static void check_rounds(Sizes sizes, int rounds, uint64_t seed)
{
    for (int i = 0; i < rounds * KERNEL_COUNT * 4; i++, seed++) {
        random_seed(seed * 0x9e3779b97f4a7c15U);
        int64_t size[3];
        for (int d = 0; d < 3; d++)
            size[d] =
                sizes == LARGE ? 365 + random_below(60) : random_below(random_below(2) ? 10 : 70);
        if (sizes == ONE_LONG)
            size[random_below(3)] = 190 + random_below(300);
        const Kernel kernel = (Kernel)(i / 4 % KERNEL_COUNT);
        if (kernel <= AXPY && random_below(2))
            size[1] = size[0];
        const int layouts = sizes == LARGE ? BACKWARD : LAYOUT_COUNT;
        check((Case){kernel, (wick_type)(i % 4), size[0], size[1], size[2], layouts}, seed);
    }
}

static const char *const instruction_sets[] = {"portable", "avx2", "avx512"};

START_TEST(small_and_thin_blocks)
{
    setenv("WICK_SMALL_KERNELS", instruction_sets[_i], 1);
    if (_i == 0)
        ck_assert_str_eq(wick_small_kernels(), "portable");
    check_rounds(SMALL, 100, 100000);
    check_rounds(ONE_LONG, 8, 200000);
}
END_TEST

/* The kernels of large products, and their threads. */
static const char *const settings[][2] = {{"wick", "1"}, {"wick", "2"}, {"wick", "5"},
                                          {"blis", "1"}, {"blis", "2"}, {"blis", "5"}};

START_TEST(large_blocks)
{
    setenv("WICK_LARGE_KERNELS", settings[_i][0], 1);
    setenv("BLIS_NUM_THREADS", settings[_i][1], 1);
    check_rounds(LARGE, 1, 300000 + 1000 * (uint64_t)_i);
    if (_i >= 3)
        ck_assert_str_ne(wick_blis_kernels(), "none");
}
END_TEST

/* More columns than are packed at once, and more rows. */
START_TEST(very_wide_and_very_tall)
{
    random_seed(1);
    check((Case){GEMM, WICK_DOUBLE_COMPLEX, 30, 3000, 380, 2}, 1);
    check((Case){GEMM, WICK_DOUBLE_COMPLEX, 3000, 30, 380, 2}, 1);
    check((Case){GEMMT, WICK_DOUBLE_COMPLEX, 1400, 1400, 380, 2}, 1);
}
END_TEST

static void *check_in_thread(void *seed)
{
    check_rounds(SMALL, 10, *(const uint64_t *)seed);
    check((Case){GEMM, WICK_DOUBLE, 370, 370, 370, 2}, 0);
    return NULL;
}

START_TEST(several_callers_at_once)
{
    enum { CALLERS = 3 };
    setenv("WICK_LARGE_KERNELS", _i ? "blis" : "wick", 1);
    setenv("BLIS_NUM_THREADS", "2", 1);
    uint64_t seeds[CALLERS] = {400000, 410000, 420000};
    pthread_t threads[CALLERS];
    for (int i = 0; i < CALLERS; i++)
        ck_assert_int_eq(pthread_create(&threads[i], NULL, check_in_thread, &seeds[i]), 0);
    for (int i = 0; i < CALLERS; i++)
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("kernels", &tests);
    tcase_add_loop_test(tests, small_and_thin_blocks, 0, 3);
    tcase_add_loop_test(tests, large_blocks, 0, 6);
    tcase_add_test(tests, very_wide_and_very_tall);
    tcase_add_loop_test(tests, several_callers_at_once, 0, 2);
    return suite;
}
