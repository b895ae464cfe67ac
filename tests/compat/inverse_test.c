/* The residual X T - I of the inverse X of an ill-conditioned triangle, entry by entry, beside that
 * of LAPACK's ?trtri. Prints the figures of doc/performance.md. */
#include "compat/reference.h"
#include "kernels/operand.h"
#include "support/suite.h"

#include <wick.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST = 300 };

typedef enum { GAUSSIAN_KERNEL, PICK_MATRIX, RANDOM_ENTRIES, KINDS } Kind;

/* Column-major, of leading dimension LARGEST, with room for any datatype. */
static double lower[LARGEST][LARGEST];
static double complex triangle[LARGEST * LARGEST], inverse[LARGEST * LARGEST];

static int compare_reals(const void *x, const void *y)
{
    return (*(const double *)x > *(const double *)y) - (*(const double *)x < *(const double *)y);
}

/* The Cholesky factor of a Gaussian kernel matrix or of a Pick matrix, with a shift that suits the
 * precision; or plain random numbers. */
static void make_lower(Kind kind, int n, double shift)
{
    const int lda = LARGEST;
    double x[LARGEST];
    for (int i = 0; i < n; i++)
        x[i] = (random_real() + 1) / 2;
    qsort(x, (size_t)n, sizeof *x, compare_reals);
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++) {
            if (kind == GAUSSIAN_KERNEL)
                lower[j][i] = exp(-pow(x[i] - x[j], 2) / 0.1) + (i == j) * shift;
            else if (kind == PICK_MATRIX)
                lower[j][i] = 1 / (1 - 0.9 * x[i] * x[j]) + (i == j) * shift;
            else
                lower[j][i] = i == j ? 1 + x[i] : random_real() * 12 / sqrt(n + 100);
        }
    int info = 0;
    if (kind != RANDOM_ENTRIES)
        reference_routine("dpotrf_").in_place("L", &n, lower, &lda, &info);
    ck_assert_int_eq(info, 0);
}

static void make_triangle(wick_view t, wick_form form)
{
    const bool is_lower = form_stores(form, 1, 0), is_unit = !form_stores(form, 0, 0);
    for (int j = 0; j < t.cols; j++)
        for (int i = j; i < t.rows; i++) {
            const double complex phase = type_is_complex(t.type) ? cexp(I * (i - j)) : 1;
            view_set(t, is_lower ? i : j, is_lower ? j : i,
                     lower[j][i] / (is_unit ? lower[j][j] : 1) * phase);
        }
}

/* The largest abs(X T - I) / (u abs(X) abs(T)), with extra digits. */
static double residual(wick_view x, wick_view t, wick_form form)
{
    static double complex rows[LARGEST][LARGEST], columns[LARGEST][LARGEST];
    const int n = (int)t.rows;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            rows[i][j] = form_stores(form, i, j) ? view_get(x, i, j) : i == j;
            columns[j][i] = form_stores(form, i, j) ? view_get(t, i, j) : i == j;
        }
    double worst = 0;
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            if (!form_stores(form, i, j))
                continue;
            long double re = -(i == j), im = 0;
            double bound = 0;
            for (int k = i < j ? i : j; k <= (i < j ? j : i); k++) {
                const double a = creal(rows[i][k]), b = cimag(rows[i][k]);
                const double c = creal(columns[j][k]), d = cimag(columns[j][k]);
                re += (long double)a * c - (long double)b * d;
                im += (long double)a * d + (long double)b * c;
                bound += sqrt((a * a + b * b) * (c * c + d * d));
            }
            const double ratio = hypot((double)re, (double)im) / (bound * type_epsilon(t.type) / 2);
            if (isnan(ratio))
                return INFINITY;
            worst = fmax(worst, ratio);
        }
    return worst;
}

typedef wick_status Inversion(wick_view a, const wick_plan *plan);

static const struct {
    wick_form form;
    const char *uplo, *diag;
    Inversion *invert;
    const char *others[2]; /* the variants beside the default that keep the bound */
} forms[] = {
    {WICK_LOWER, "L", "N", wick_trinv_planned, {"var4", "var6"}},
    {WICK_UPPER, "U", "N", wick_trinv_upper_planned, {"var1", "var3"}},
    {WICK_UNIT_LOWER, "L", "U", wick_trinv_unit_planned, {"var4", "var6"}},
    {WICK_UNIT_UPPER, "U", "U", wick_trinv_upper_unit_planned, {"var1", "var3"}},
};

typedef struct {
    double lapack, wick, ratio;
} Worst;

static void compare(int f, wick_type type, int n, Worst *worst)
{
    static const char *const names[] = {"strtri_", "dtrtri_", "ctrtri_", "ztrtri_"};
    const wick_view t = wick_column_major(type, triangle, n, n, n);
    const wick_view x = wick_column_major(type, inverse, n, n, n);
    const size_t bytes = (size_t)(wick_type_size(type) * n * n);
    make_triangle(t, forms[f].form);
    memcpy(inverse, triangle, bytes);
    int info = -1;
    reference_routine(names[type]).trtri(forms[f].uplo, forms[f].diag, &n, inverse, &n, &info);
    const double lapack = residual(x, t, forms[f].form);
    ck_assert(info == 0 && lapack < n);
    const wick_plan plans[] = {{NULL, 0, NULL},
                               {NULL, 5, NULL},
                               {forms[f].others[0], 0, NULL},
                               {forms[f].others[1], 0, NULL}};
    for (int p = 0; p < (n < 100 ? 4 : 1); p++) {
        memcpy(inverse, triangle, bytes);
        ck_assert_int_eq(forms[f].invert(x, &plans[p]).code, WICK_OK);
        const double ours = residual(x, t, forms[f].form);
        ck_assert_msg(ours <= 10 * lapack, "%s %s %s, n %d, plan %d: %g, and LAPACK %g",
                      names[type], forms[f].uplo, forms[f].diag, n, p, ours, lapack);
        if (p == 0)
            *worst = (Worst){fmax(worst->lapack, lapack), fmax(worst->wick, ours),
                             fmax(worst->ratio, ours / lapack)};
    }
}

START_TEST(inverse_is_as_accurate_as_lapack)
{
    static const int orders[] = {12, 13, 16, 17, 24, 33, 49, 65, 130, LARGEST};
    const wick_type type = (wick_type)(_i / 4);
    Worst worst = {0, 0, 0};
    random_seed(1);
    for (size_t o = 0; o < sizeof orders / sizeof *orders; o++)
        for (Kind kind = 0; kind < KINDS; kind++) {
            make_lower(kind, orders[o], type_is_single(type) ? 1e-7 : 1e-11);
            compare(_i % 4, type, orders[o], &worst);
        }
    printf("| %c | %s %s | LAPACK %.1f | wick %.1f | ratio %.1f |\n", TYPE_LETTERS[type],
           forms[_i % 4].uplo, forms[_i % 4].diag, worst.lapack, worst.wick, worst.ratio);
    (void)fflush(stdout);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("inverse", &tests);
    tcase_add_loop_test(tests, inverse_is_as_accurate_as_lapack, 0, 16);
    return suite;
}
