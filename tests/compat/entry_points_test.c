/* libwick-lapack, and each variant of the two-sided solve, against reference LAPACK: the results,
 * `info`, and the calls of xerbla. */
#include "compat/reference.h"
#include "kernels/operand.h"
#include "support/suite.h"

#include <wick.h>

#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

static const char *const names[][4] = {{"ssygst_", "dsygst_", "chegst_", "zhegst_"},
                                       {"strtri_", "dtrtri_", "ctrtri_", "ztrtri_"},
                                       {"spotrf_", "dpotrf_", "cpotrf_", "zpotrf_"},
                                       {"slauum_", "dlauum_", "clauum_", "zlauum_"},
                                       {"spotri_", "dpotri_", "cpotri_", "zpotri_"}};

typedef enum { GST, TRTRI, POTRF, LAUUM, POTRI } Routine;

typedef struct {
    Routine routine;
    wick_type type;
    int n, itype;
    char uplo, diag;
} Call;

static char reported[32];

WICK_API void xerbla_(const char *name, const int *argument, size_t length);
void xerbla_(const char *name, const int *argument, size_t length)
{
    (void)snprintf(reported, sizeof reported, "%.*s %d", (int)length, name, *argument);
}

/* The same for the same seed. Its diagonal is real, and positive definiteness follows. */
static TestOperand triangle(const Call *call, uint64_t seed)
{
    const bool upper = strchr("Uu", call->uplo);
    wick_form form = upper ? WICK_UPPER : WICK_LOWER;
    if (call->routine == TRTRI && strchr("Uu", call->diag))
        form = upper ? WICK_UNIT_UPPER : WICK_UNIT_LOWER;
    random_seed(seed);
    const TestOperand operand = operand_new(call->type, form, call->n, call->n, COLUMN_MAJOR);
    operand_fill(&operand);
    for (int i = 0; i < call->n && form_stores(form, i, i); i++)
        view_set(operand.view, i, i, creal(view_get(operand.view, i, i)));
    return operand;
}

static int run(const Call *call, bool reference, const TestOperand *a, const TestOperand *b)
{
    const char *name = names[call->routine][call->type];
    const LapackRoutine f =
        reference ? reference_routine(name) : (LapackRoutine){dlsym(RTLD_DEFAULT, name)};
    const int lda = call->n > 0 ? (int)a->view.col_stride : 1;
    const int ldb = call->n > 0 ? (int)b->view.col_stride : 1;
    int info = -99;
    if (call->routine == GST)
        f.gst(&call->itype, &call->uplo, &call->n, a->view.data, &lda, b->view.data, &ldb, &info);
    else if (call->routine == TRTRI)
        f.trtri(&call->uplo, &call->diag, &call->n, a->view.data, &lda, &info);
    else
        f.in_place(&call->uplo, &call->n, a->view.data, &lda, &info);
    return info;
}

/* Entries that LAPACK makes infinite or NaN must be so too. Frees both. */
static void expect_same(const Call *call, const TestOperand *ours, const TestOperand *theirs)
{
    const double tolerance = 4 * type_epsilon(call->type) * (call->n + 8);
    for (int j = 0; j < call->n; j++)
        for (int i = 0; i < call->n; i++) {
            const double complex got = view_get(ours->view, i, j);
            const double complex wanted = view_get(theirs->view, i, j);
            const bool same = isfinite(cabs(wanted))
                                  ? cabs(got - wanted) <= tolerance * (1 + cabs(wanted))
                                  : !isfinite(cabs(got));
            if (!same)
                ck_abort_msg("%s, n %d, itype %d, %c, %c: entry (%d, %d) is %g, not %g",
                             names[call->routine][call->type], call->n, call->itype, call->uplo,
                             call->diag, i, j, creal(got), creal(wanted));
        }
    ck_assert(operand_rest_is_untouched(ours));
    operand_free(ours);
    operand_free(theirs);
}

/* `zero` is a place on the diagonal to set to 0, or -1. */
static void compare(const Call *call, int zero)
{
    const TestOperand ours = triangle(call, 1);
    const TestOperand theirs = triangle(call, 1);
    const TestOperand b = triangle(call, 2);
    if (zero >= 0) {
        view_set(call->routine == GST ? b.view : ours.view, zero, zero, 0);
        view_set(call->routine == GST ? b.view : theirs.view, zero, zero, 0);
    }
    const int wanted = run(call, true, &theirs, &b); /* which writes to b and restores it */
    operand_make_read_only(&b);
    ck_assert_int_eq(run(call, false, &ours, &b), wanted);
    if (call->routine != POTRF || wanted == 0)
        expect_same(call, &ours, &theirs);
    operand_free(&b);
}

START_TEST(agrees_with_lapack)
{
    static const int sizes[] = {0, 1, 2, 7, 8, 9, 25, 49, 100, 270};
    for (int s = 0; s < (int)(sizeof sizes / sizeof *sizes); s++)
        for (Routine routine = GST; routine <= POTRI; routine++)
            for (int option = 0; option < (routine <= TRTRI ? 6 : 2); option++) {
                const char uplo = "LUlu"[option % 2 + 2 * (s % 2)];
                const char diag = "NUnu"[(option / 2 + s) % 4];
                compare(&(Call){routine, (wick_type)_i, sizes[s], 1 + option / 2, uplo, diag}, -1);
            }
}
END_TEST

START_TEST(meets_a_zero_on_the_diagonal_as_lapack_does)
{
    static const int places[] = {0, 8, 30, 59};
    for (Routine routine = GST; routine <= POTRI; routine++)
        for (int i = 0; i < 8; i++)
            compare(&(Call){routine, (wick_type)_i, 60, 1, "LU"[i % 2], 'N'}, places[i / 2]);
}
END_TEST

START_TEST(each_variant_agrees_with_lapack)
{
    static wick_status (*const variants[])(wick_view, wick_view, const wick_plan *) = {
        wick_twosided_trsm_var1, wick_twosided_trsm_var2, wick_twosided_trsm_var3,
        wick_twosided_trsm_var4, wick_twosided_trsm_var5};
    enum { BLOCK = 20 };
    static const int cases[][2] = {{1, BLOCK},
                                   {BLOCK - 1, BLOCK},
                                   {BLOCK, BLOCK},
                                   {BLOCK + 1, BLOCK},
                                   {2 * BLOCK + 1, BLOCK},
                                   {13, 1},
                                   {270, 0}};
    for (size_t c = 0; c < sizeof cases / sizeof *cases; c++)
        for (int v = 0; v < 5; v++) {
            const Call call = {GST, (wick_type)_i, cases[c][0], 1, 'L', 'N'};
            const TestOperand ours = triangle(&call, 1);
            const TestOperand theirs = triangle(&call, 1);
            const TestOperand l = triangle(&call, 2);
            ck_assert_int_eq(run(&call, true, &theirs, &l), 0);
            operand_make_read_only(&l);
            const wick_plan plan = {.block = cases[c][1]};
            ck_assert_int_eq(variants[v](l.view, ours.view, &plan).code, WICK_OK);
            expect_same(&call, &ours, &theirs);
            operand_free(&l);
        }
}
END_TEST

START_TEST(reports_the_first_wrong_argument)
{
    const int minus = -1;
    const int zero = 0;
    const int one = 1;
    const int two = 2;
    int info;
    dsygst_(&zero, "X", &minus, NULL, &one, NULL, &one, &info);
    ck_assert(info == -1 && strcmp(reported, "DSYGST 1") == 0);
    zhegst_(&one, "l", &two, NULL, &two, NULL, &one, &info);
    ck_assert(info == -7 && strcmp(reported, "ZHEGST 7") == 0);
    strtri_("u", "X", &two, NULL, &two, &info);
    ck_assert(info == -2 && strcmp(reported, "STRTRI 2") == 0);
    clauum_("U", &zero, NULL, &zero, &info);
    ck_assert(info == -4 && strcmp(reported, "CLAUUM 4") == 0);
}
END_TEST

START_TEST(cholesky_stops_at_a_nan)
{
    const Call call = {POTRF, (wick_type)_i, 70, 1, 'L', 'N'};
    const TestOperand a = triangle(&call, 1);
    view_set(a.view, 41, 41, NAN);
    ck_assert_int_eq(run(&call, false, &a, &a), 42);
}
END_TEST

/* Neither the workspace, nor room for panels, nor BLIS can be had. */
START_TEST(succeeds_when_no_more_memory_can_be_mapped)
{
    const Call call = {GST, WICK_DOUBLE, 900, 1, 'L', 'N'};
    const TestOperand ours = triangle(&call, 1);
    const TestOperand theirs = triangle(&call, 1);
    const TestOperand l = triangle(&call, 2);
    struct rlimit usual;
    ck_assert_int_eq(getrlimit(RLIMIT_AS, &usual), 0);
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &(struct rlimit){1, usual.rlim_max}), 0);
    const int info = run(&call, false, &ours, &l);
    ck_assert_int_eq(setrlimit(RLIMIT_AS, &usual), 0);
    ck_assert_int_eq(info, 0);
    ck_assert_int_eq(run(&call, true, &theirs, &l), 0);
    expect_same(&call, &ours, &theirs);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("entry points", &tests);
    tcase_add_loop_test(tests, agrees_with_lapack, 0, 4);
    tcase_add_loop_test(tests, meets_a_zero_on_the_diagonal_as_lapack_does, 0, 4);
    tcase_add_loop_test(tests, each_variant_agrees_with_lapack, 0, 4);
    tcase_add_test(tests, reports_the_first_wrong_argument);
    tcase_add_loop_test(tests, cholesky_stops_at_a_nan, 0, 4);
    tcase_add_test(tests, succeeds_when_no_more_memory_can_be_mapped);
    return suite;
}
