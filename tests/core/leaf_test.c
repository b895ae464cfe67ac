/* What is taken back from a leaf. A copy of the other triangle that came back unchanged would show
 * in no result, but would race with a thread that owns that triangle. */
#include "core/leaf.h"
#include "support/suite.h"
#include "support/views.h"

enum { FORM_COUNT = WICK_HERMITIAN_UPPER + 1, LD = WICK_LEAF + 1 };

/* Each numbers the entries of its whole array, and so spoils all that is wrongly copied back. */
static wick_status number_real(const int64_t *size, double *const *array)
{
    (void)size;
    for (int k = 0; k < WICK_LEAF * WICK_LEAF; k++)
        array[0][k] = k;
    return wick_success();
}

static wick_status number_complex(const int64_t *size, wick_complex *const *array)
{
    (void)size;
    for (int k = 0; k < WICK_LEAF * WICK_LEAF; k++)
        array[0][k] = k;
    return wick_success();
}

static void check_written(wick_form form, wick_view a)
{
    const wick_parameter parameter = {.role = WICK_UPDATED, .form = form};
    const wick_operation operation = {.parameter_count = 1,
                                      .parameters = &parameter,
                                      .real_leaf = number_real,
                                      .complex_leaf = number_complex};
    for (int64_t j = 0; j < a.cols; j++)
        for (int64_t i = 0; i < a.rows; i++)
            view_set(a, i, j, -1);
    ck_assert_int_eq(wick_run_leaf(&operation, a.type, &a.rows, &(wick_argument){a}).code, WICK_OK);
    for (int64_t j = 0; j < a.cols; j++)
        for (int64_t i = 0; i < a.rows; i++)
            ck_assert_double_eq(creal(view_get(a, i, j)),
                                form_stores(form, i, j) ? (double)(i + j * WICK_LEAF) : -1);
}

START_TEST(only_stored_entries_are_written)
{
    static double complex entries[LD * WICK_LEAF];
    for (int type = 0; type < 4; type++) {
        for (int64_t n = 1; n <= WICK_LEAF; n++) {
            check_written((wick_form)_i, wick_column_major((wick_type)type, entries, n, n, LD));
            check_written((wick_form)_i, wick_row_major((wick_type)type, entries, n, n, LD));
        }
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("leaf", &tests);
    tcase_add_loop_test(tests, only_stored_entries_are_written, 0, FORM_COUNT);
    return suite;
}
