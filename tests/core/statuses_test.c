/* What the entry points report: breakdowns, and arguments that they refuse. */
#include "core/aliasing.h"
#include "support/suite.h"
#include "support/views.h"

#include <math.h>
#include <string.h>
#include <wick.h>
#include <wick/derived.h>

enum { N = 70, AT = 45 }; /* the breakdown is in a block of a block */

static double a[N * N], b[N * N], c[N * N], kept[N * N];

static wick_view diagonal(double *entries, double value)
{
    memset(entries, 0, sizeof a);
    for (int i = 0; i < N; i++)
        entries[i + i * N] = value;
    return wick_column_major(WICK_DOUBLE, entries, N, N, N);
}

static wick_view spoilt(double *entries, double value, int at, double odd_one)
{
    const wick_view view = diagonal(entries, value);
    entries[(at - 1) * (N + 1)] = odd_one;
    return view;
}

static void expect(wick_status status, wick_code code, int64_t index, int64_t column)
{
    ck_assert_int_eq(status.code, code);
    ck_assert_int_eq(status.index, index);
    ck_assert_int_eq(status.column, column);
}

/* The variant of that index, or the default after the last. */
static const wick_variant *variant(const wick_operation *operation, int v)
{
    return v < operation->variant_count ? &operation->variants[v] : NULL;
}

START_TEST(breakdowns_have_global_indices)
{
    const wick_plan plan = {NULL, (int64_t[]){0, 1, 13, 200}[_i], NULL};
    const wick_operation *const square[] = {&wick_chol_operation, &wick_lu_operation,
                                            &wick_trinv_operation, &wick_hpd_inverse_operation};
    for (size_t o = 0; o < sizeof square / sizeof *square; o++) {
        for (int v = 0; v <= square[o]->variant_count; v++) {
            const wick_argument argument = {spoilt(a, 4, AT, 0)};
            expect(wick_run(square[o], variant(square[o], v), &argument, &plan), WICK_BREAKDOWN, AT,
                   AT);
        }
    }
    const wick_operation *sylv = &wick_sylv_operation;
    for (int v = 0; v <= sylv->variant_count; v++) {
        const wick_argument arguments[] = {
            {spoilt(a, 1, AT, 3)}, {spoilt(b, 1, 18, -3)}, {diagonal(c, 1)}};
        expect(wick_run(sylv, variant(sylv, v), arguments, &plan), WICK_BREAKDOWN, AT, 18);
    }
    expect(wick_chol_planned(spoilt(a, 4, N, -1), &plan), WICK_BREAKDOWN, N, N);
    expect(wick_chol_planned(spoilt(a, 4, 1, NAN), &plan), WICK_BREAKDOWN, 1, 1);
}
END_TEST

static void refused(wick_view l, wick_view view, const wick_plan *plan, wick_code code,
                    int64_t index)
{
    memcpy(kept, a, sizeof a);
    const wick_status status = wick_twosided_trsm_planned(l, view, plan);
    ck_assert_int_eq(status.code, code);
    ck_assert_int_eq(status.index, index);
    ck_assert_mem_eq(kept, a, sizeof a);
}

START_TEST(refusals_change_nothing)
{
    const wick_view l = diagonal(b, 2), view = diagonal(a, 8);
    refused(l, wick_column_major(WICK_DOUBLE, a, N - 1, N - 1, N), NULL, WICK_BAD_SIZE, 2);
    refused(wick_column_major(WICK_DOUBLE, b, N, N - 1, N), view, NULL, WICK_BAD_SIZE, 1);
    refused(wick_column_major(WICK_DOUBLE, b, -1, -1, N), view, NULL, WICK_BAD_SIZE, 1);
    refused(l, wick_column_major(WICK_FLOAT, a, N, N, N), NULL, WICK_BAD_TYPE, 2);
    refused(wick_column_major((wick_type)9, b, N, N, N), view, NULL, WICK_BAD_TYPE, 1);
    refused(l, wick_column_major(WICK_DOUBLE, a, N, N, N - 1), NULL, WICK_BAD_STRIDE, 2);
    refused(l, wick_row_major(WICK_DOUBLE, a, N, N, N - 1), NULL, WICK_BAD_STRIDE, 2);
    refused(l, wick_strided(WICK_DOUBLE, a, N, N, 0, N), NULL, WICK_BAD_STRIDE, 2);
    refused(wick_column_major(WICK_DOUBLE, NULL, N, N, N), view, NULL, WICK_BAD_ARGUMENT, 1);
    refused(l, view, &(wick_plan){NULL, -1, NULL}, WICK_BAD_ARGUMENT, 3);
    refused(l, view, &(wick_plan){"var4", 8, &(wick_plan){"var9", 0, NULL}}, WICK_BAD_ARGUMENT, 3);
    refused(spoilt(c, 2, N, 0), view, NULL, WICK_BREAKDOWN, N);
    refused(view, view, NULL, WICK_BAD_ARGUMENT, 2);
    refused(wick_transpose(view), view, NULL, WICK_BAD_ARGUMENT, 2);
    expect(wick_gemm(wick_real(1), view, l, view), WICK_BAD_ARGUMENT, 4, 0);

    expect(wick_twosided_trsm(l, view), WICK_OK, 0, 0);
    ck_assert_double_eq(a[N * N - 1], 2);
}
END_TEST

/* Any two forms, with the second operand as it is and transposed, against a count by entries. */
START_TEST(operands_collide_where_they_share_an_entry)
{
    const wick_view x = wick_column_major(WICK_DOUBLE, a, 3, 3, N), y = _i ? wick_transpose(x) : x;
    for (int f = 0; f <= WICK_HERMITIAN_UPPER; f++) {
        for (int g = 0; g <= WICK_HERMITIAN_UPPER; g++) {
            const wick_parameter input = {.role = WICK_INPUT, .form = (wick_form)f};
            const wick_parameter result = {.role = WICK_UPDATED, .form = (wick_form)g};
            bool shared = false;
            for (int i = 0; i < 3; i++)
                for (int j = 0; j < 3; j++)
                    shared |= form_stores(input.form, i, j) &&
                              form_stores(result.form, _i ? j : i, _i ? i : j);
            ck_assert_int_eq(operands_collide(&input, &x, &result, &y), shared);
            ck_assert_int_eq(operands_collide(&result, &y, &input, &x), shared);
            ck_assert(!operands_collide(&input, &x, &input, &y));
        }
    }
}
END_TEST

/* Variant 3 needs a workspace as large as the matrix, which is asked for before anything is read.
 */
START_TEST(no_memory_is_a_status)
{
    const int64_t n = INT64_C(1) << 28;
    const wick_view l = wick_column_major(WICK_DOUBLE, b, n, n, n);
    diagonal(a, 8);
    refused(l, wick_column_major(WICK_DOUBLE, a, n, n, n), &(wick_plan){"var3", 0, NULL},
            WICK_NO_MEMORY, 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("statuses", &tests);
    tcase_add_loop_test(tests, breakdowns_have_global_indices, 0, 4);
    tcase_add_test(tests, refusals_change_nothing);
    tcase_add_loop_test(tests, operands_collide_where_they_share_an_entry, 0, 2);
    tcase_add_test(tests, no_memory_is_a_status);
    return suite;
}
