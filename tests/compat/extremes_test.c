/* Numbers at the ends of the range. Scaling by a power of two changes no digit, so the right result
 * is that of the same problem with ordinary numbers, which is known; or else reference LAPACK's. */
#include "compat/reference.h"
#include "kernels/operand.h"
#include "support/suite.h"

#include <wick.h>

#include <dlfcn.h>
#include <math.h>
#include <stdlib.h>

/* A leaf, the unrolled leaf, blocks of leaves, and a triangle that is halved. */
static const int orders[] = {1, 2, 8, 13, 40, 210};
enum { ORDERS = sizeof orders / sizeof *orders };

static wick_view zeros(wick_type type, int n)
{
    return wick_column_major(type, calloc((size_t)n * (size_t)n, sizeof(double complex)), n, n, n);
}

/* Its reciprocal overflows, and small multiples of it keep most of their digits. */
static double tiny(wick_type type)
{
    return type_is_single(type) ? 0x1p-131 : 0x1p-1027;
}

/* Three times it is finite, and has a subnormal reciprocal. */
static double huge(wick_type type)
{
    return type_is_single(type) ? 0x1p126 : 0x1p1022;
}

static double complex unit(wick_type type)
{
    return type_is_complex(type) ? 1 + 0.5 * I : 1;
}

/* The entries of a well-conditioned lower triangle, and of a solution. */
static double complex lower_entry(wick_type type, int i, int j)
{
    return i == j ? (2 + 0.25 * (i % 3)) * unit(type) : i == j + 1 || i == j + 9 ? -0.25 : 0;
}

static double solution_entry(int i, int j)
{
    return 0.125 * ((3 * i + j) % 5 - 2);
}

static void expect_entry(const char *what, wick_view a, int i, int j, double complex wanted)
{
    const double complex got = view_get(a, i, j);
    if (!(cabs(got - wanted) <= 1000 * type_epsilon(a.type)))
        ck_abort_msg("%s, type %d, n %d: entry (%d, %d) is %g, not %g", what, a.type, (int)a.rows,
                     i, j, creal(got), creal(wanted));
}

static void check_solves(wick_type type, int n, double scale)
{
    const wick_view l = zeros(type, n), b = zeros(type, n);
    for (int form = 0; form < 4; form++) {
        const bool upper = form & 1, by_rows = form & 2;
        const wick_view x = by_rows ? wick_transpose(b) : b;
        for (int j = 0; j < n; j++)
            for (int i = 0; i < n; i++) {
                double complex sum = 0;
                for (int k = i < 9 ? 0 : i - 9; k < n && k <= i + 9; k++)
                    sum += (upper ? conj(lower_entry(type, k, i)) : lower_entry(type, i, k)) *
                           solution_entry(k, j);
                view_set(l, i, j, scale * lower_entry(type, i, j));
                view_set(x, i, j, scale * sum);
            }
        const wick_status status = upper ? wick_trsm_upper(wick_real(-1), wick_adjoint(l), x)
                                         : wick_trsm(wick_real(-1), l, x);
        ck_assert_int_eq(status.code, WICK_OK);
        for (int j = 0; j < n; j++)
            for (int i = 0; i < n; i++)
                expect_entry("trsm", x, i, j, -solution_entry(i, j));
    }
    free(l.data);
    free(b.data);
}

START_TEST(solves_with_a_diagonal_that_has_no_reciprocal)
{
    const wick_type type = (wick_type)(_i % 4);
    check_solves(type, orders[_i / 4], tiny(type));
    check_solves(type, orders[_i / 4], huge(type));
}
END_TEST

START_TEST(factors_subnormal_numbers)
{
    const wick_type type = (wick_type)(_i % 4);
    const int n = orders[_i / 4];
    const wick_view a = zeros(type, n);
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++)
            view_set(a, i, j, tiny(type) * lower_entry(type, i, j));
    ck_assert_int_eq(wick_lu(a).code, WICK_OK);
    for (int j = 0; j < n; j++)
        for (int i = j + 1; i < n; i++)
            expect_entry("lu", a, i, j, lower_entry(type, i, j) / lower_entry(type, j, j));
    free(a.data);
}
END_TEST

/* U X + X U = C, where U is the transpose of that triangle */
START_TEST(solves_a_subnormal_sylvester_equation)
{
    const wick_type type = (wick_type)(_i % 4);
    const int n = orders[_i / 4];
    const wick_view u = zeros(type, n), c = zeros(type, n);
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++) {
            double complex sum = 0;
            for (int k = 0; k < n; k++)
                sum += lower_entry(type, k, i) * solution_entry(k, j) +
                       solution_entry(i, k) * lower_entry(type, j, k);
            view_set(u, i, j, tiny(type) / 4 * lower_entry(type, j, i));
            view_set(c, i, j, tiny(type) / 4 * sum);
        }
    ck_assert_int_eq(wick_sylv(u, u, c).code, WICK_OK);
    for (int j = 0; j < n; j++)
        for (int i = 0; i < n; i++)
            expect_entry("sylv", c, i, j, solution_entry(i, j));
    free(u.data);
    free(c.data);
}
END_TEST

static LapackRoutine routine(bool reference, const char *const names[4], wick_type type)
{
    return reference ? reference_routine(names[type])
                     : (LapackRoutine){dlsym(RTLD_DEFAULT, names[type])};
}

static const char *const gst[] = {"ssygst_", "dsygst_", "chegst_", "zhegst_"};
static const char *const potrf[] = {"spotrf_", "dpotrf_", "cpotrf_", "zpotrf_"};
static const char *const potri[] = {"spotri_", "dpotri_", "cpotri_", "zpotri_"};
static const char *const trtri[] = {"strtri_", "dtrtri_", "ctrtri_", "ztrtri_"};

/* Both triangles of a positive definite matrix. */
static wick_view definite(wick_type type, int n, double scale)
{
    const wick_view a = zeros(type, n);
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++) {
            const double complex value = scale * (i == j ? creal(lower_entry(type, i, j))
                                                         : lower_entry(type, i, j) * unit(type));
            view_set(a, j, i, conj(value));
            view_set(a, i, j, value);
        }
    return a;
}

/* Frees both. */
static void expect_alike(const char *what, const wick_view results[2])
{
    for (int j = 0; j < results[0].cols; j++)
        for (int i = 0; i < results[0].rows; i++)
            expect_entry(what, results[0], i, j, view_get(results[1], i, j));
    free(results[0].data);
    free(results[1].data);
}

/* The factor's diagonal is normal, but the reciprocal of its square overflows. */
START_TEST(reduces_a_subnormal_pencil_as_lapack_does)
{
    const wick_type type = (wick_type)(_i % 4);
    const int n = orders[_i / 4], itype = 1;
    for (const char *uplo = "LU"; *uplo; uplo++) {
        wick_view a[2];
        for (int reference = 0; reference < 2; reference++) {
            const wick_view b = definite(type, n, tiny(type));
            a[reference] = definite(type, n, tiny(type) / 2);
            int info = -1;
            routine(reference, potrf, type).in_place(uplo, &n, b.data, &n, &info);
            ck_assert_int_eq(info, 0);
            routine(reference, gst, type)
                .gst(&itype, uplo, &n, a[reference].data, &n, b.data, &n, &info);
            ck_assert_int_eq(info, 0);
            free(b.data);
        }
        expect_alike("gst", a);
    }
}
END_TEST

/* Both take the reciprocal of that square for 0. Single precision is left out, since wick's leaves
 * widen it, and so get the true quotient. */
START_TEST(reduces_with_a_diagonal_whose_square_overflows_as_lapack_does)
{
    const wick_type type = _i % 2 ? WICK_DOUBLE_COMPLEX : WICK_DOUBLE;
    const int n = orders[_i / 2], itype = 1;
    for (const char *uplo = "LU"; *uplo; uplo++) {
        const wick_view b = definite(type, n, 0x1p511);
        wick_view a[2];
        for (int reference = 0; reference < 2; reference++) {
            int info = -1;
            a[reference] = definite(type, n, 0x1p1020);
            routine(reference, gst, type)
                .gst(&itype, uplo, &n, a[reference].data, &n, b.data, &n, &info);
            ck_assert_int_eq(info, 0);
        }
        expect_alike("gst", a);
        free(b.data);
    }
}
END_TEST

START_TEST(an_infinite_diagonal_entry_inverts_to_zero)
{
    const wick_type type = (wick_type)(_i % 4);
    const int n = orders[_i / 4], k = n / 3;
    for (int form = 0; form < 4; form++) {
        const char *uplo = form & 1 ? "U" : "L";
        wick_view a[2];
        for (int reference = 0; reference < 2; reference++) {
            void *data = (a[reference] = definite(type, n, 1)).data;
            int info = -1;
            /* Complex LAPACK makes NaN of an infinity. Its limit is what a huge entry gives. */
            view_set(a[reference], k, k, reference && type_is_complex(type) ? 0x1p60 : INFINITY);
            if (form & 2) {
                routine(reference, potrf, type).in_place(uplo, &n, data, &n, &info);
                ck_assert_int_eq(info, 0);
                routine(reference, potri, type).in_place(uplo, &n, data, &n, &info);
            } else {
                routine(reference, trtri, type).trtri(uplo, "N", &n, data, &n, &info);
            }
            ck_assert_int_eq(info, 0);
        }
        ck_assert(view_get(a[0], k, k) == 0);
        expect_alike(form & 2 ? "potri" : "trtri", a);
    }
}
END_TEST

START_TEST(an_inverse_whose_diagonal_overflows_is_a_breakdown)
{
    const wick_type type = (wick_type)(_i % 4);
    const int n = orders[_i / 4], k = n / 3;
    for (int upper = 0; upper < 2; upper++) {
        const wick_view a = definite(type, n, 1);
        view_set(a, k, k, tiny(type) * unit(type));
        const wick_status status = upper ? wick_trinv_upper(a) : wick_trinv(a);
        ck_assert_int_eq(status.code, WICK_BREAKDOWN);
        ck_assert_int_eq(status.index, k + 1);
        free(a.data);
    }
}
END_TEST

/* In L B, the zeros of L may meet a NaN in a later row of B; but only in its column, and its tile.
 */
START_TEST(a_nan_spreads_within_a_tile_at_most)
{
    enum { N = 150, ROW = 100, COLUMN = 7, TALLEST_TILE = 48 };
    const wick_type type = (wick_type)_i;
    const wick_view l = definite(type, N, 1), b = definite(type, N, 1);
    view_set(b, ROW, COLUMN, NAN);
    ck_assert_int_eq(wick_trmm(wick_real(1), l, b).code, WICK_OK);
    ck_assert(isnan(creal(view_get(b, ROW, COLUMN))));
    for (int j = 0; j < N; j++)
        for (int i = 0; i < (j == COLUMN ? ROW - TALLEST_TILE + 1 : N); i++)
            if (!isfinite(cabs(view_get(b, i, j))))
                ck_abort_msg("the NaN has reached (%d, %d)", i, j);
    free(l.data);
    free(b.data);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("extreme numbers", &tests);
    tcase_add_loop_test(tests, solves_with_a_diagonal_that_has_no_reciprocal, 0, 4 * ORDERS);
    tcase_add_loop_test(tests, factors_subnormal_numbers, 0, 4 * ORDERS);
    tcase_add_loop_test(tests, solves_a_subnormal_sylvester_equation, 0, 4 * (ORDERS - 1));
    tcase_add_loop_test(tests, reduces_a_subnormal_pencil_as_lapack_does, 0, 4 * (ORDERS - 1));
    tcase_add_loop_test(tests, reduces_with_a_diagonal_whose_square_overflows_as_lapack_does, 0,
                        2 * ORDERS);
    tcase_add_loop_test(tests, an_infinite_diagonal_entry_inverts_to_zero, 0, 4 * ORDERS);
    tcase_add_loop_test(tests, an_inverse_whose_diagonal_overflows_is_a_breakdown, 0, 4 * ORDERS);
    tcase_add_loop_test(tests, a_nan_spreads_within_a_tile_at_most, 0, 4);
    return suite;
}
