/* The residual of the two-sided solve with an ill-conditioned L, beside that of LAPACK's dsygst.
 * Prints the table of doc/performance.md, and holds the default plan to 10 times LAPACK. */
#include "compat/reference.h"
#include "kernels/operand.h"
#include "support/suite.h"

#include <wick.h>

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { N = 300 };

/* Column-major: [j][i] is entry (i, j). */
typedef struct {
    double at[N][N];
} Square;

static const int order = N;
static Square l, a, c;

static void fill(Square *x)
{
    for (int j = 0; j < N; j++)
        for (int i = j; i < N; i++)
            x->at[j][i] = x->at[i][j] = random_real();
}

static double condition_of_l(void)
{
    double reciprocal;
    double work[3 * N];
    int iwork[N];
    int info;
    reference_routine("dtrcon_").trcon("1", "L", "N", &order, l.at[0], &order, &reciprocal, work,
                                       iwork, &info);
    return 1 / reciprocal;
}

/* The triangular factor of a random matrix with graded rows, as the Cholesky factor of an
 * ill-conditioned matrix is; or a unit triangle whose other entries have the given size. */
static void make_l(bool graded, double strength)
{
    random_seed(1);
    fill(&c);
    if (graded) {
        double tau[N];
        double work[N];
        int info;
        for (int j = 0; j < N; j++)
            for (int i = 0; i < N; i++)
                c.at[j][i] = (c.at[j][i] / N + (i + j == N - 1)) * pow(1e-14, strength * i / N);
        reference_routine("dgeqrf_").geqrf(&order, &order, c.at[0], &order, tau, work, &order,
                                           &info);
    }
    for (int j = 0; j < N; j++)
        for (int i = j; i < N; i++)
            l.at[j][i] = graded ? c.at[i][j] : (i == j ? 1 : strength * c.at[i][j]);
}

static void make_l_of_condition(bool graded, double wanted)
{
    double low = 0;
    double high = 1;
    for (int step = 0; step < 9; step++) {
        const double middle = (low + high) / 2;
        make_l(graded, middle);
        *(condition_of_l() < wanted ? &low : &high) = middle;
    }
    ck_assert_double_eq_tol(log10(condition_of_l()), log10(wanted), 0.3);
}

static double lower_norm(const Square *x)
{
    double sum = 0;
    for (int j = 0; j < N; j++)
        for (int i = j; i < N; i++)
            sum += x->at[j][i] * x->at[j][i];
    return sqrt(sum);
}

/* |L C L^T - A| / (eps |L|^2 |C|), in Frobenius norms of lower triangles, with extra digits. */
static double scaled_residual(void)
{
    static Square residual;
    for (int i = 0; i < N; i++) {
        long double row[N]; /* of L C */
        for (int j = 0; j <= i; j++) {
            long double sum = 0;
            for (int p = 0; p <= i; p++)
                sum += (long double)l.at[p][i] * (p < j ? c.at[p][j] : c.at[j][p]);
            row[j] = sum;
        }
        for (int j = 0; j <= i; j++) {
            long double sum = -a.at[j][i];
            for (int p = 0; p <= j; p++)
                sum += row[p] * l.at[p][j];
            residual.at[j][i] = (double)sum;
        }
    }
    return lower_norm(&residual) / (DBL_EPSILON * pow(lower_norm(&l), 2) * lower_norm(&c));
}

static double residual_of_wick(const wick_plan *plan)
{
    c = a;
    const wick_status status =
        wick_twosided_trsm_planned(wick_column_major(WICK_DOUBLE, l.at, N, N, N),
                                   wick_column_major(WICK_DOUBLE, c.at, N, N, N), plan);
    ck_assert_int_eq(status.code, WICK_OK);
    return scaled_residual();
}

static double residual_of_lapack(void)
{
    const int itype = 1;
    int info;
    c = a;
    reference_routine("dsygst_").gst(&itype, "L", &order, c.at[0], &order, l.at[0], &order, &info);
    return scaled_residual();
}

START_TEST(default_plan_is_as_accurate_as_lapack)
{
    static const char *const variants[] = {"var1", "var2", "var3", "var4", "var5"};
    const bool graded = _i == 0;
    printf("%s L: condition, LAPACK's residual, and over it the default and variants 1 to 5\n",
           graded ? "graded" : "unit");
    for (int digits = 2; digits <= 12; digits += 2) {
        make_l_of_condition(graded, pow(10, digits));
        fill(&a);
        const double lapack = residual_of_lapack();
        const double ours = residual_of_wick(NULL);
        printf("| 1e%d | %.1e | %.2f |", digits, lapack, ours / lapack);
        for (int v = 0; v < 5; v++)
            printf(" %.2f |", residual_of_wick(&(wick_plan){.variant = variants[v]}) / lapack);
        printf("\n");
        (void)fflush(stdout);
        ck_assert_double_le(ours, 10 * lapack);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("accuracy", &tests);
    tcase_add_loop_test(tests, default_plan_is_as_accurate_as_lapack, 0, 2);
    return suite;
}
