/* Generated code on awkward sizes, layouts and plans, judged by its postcondition. */
#include "core/subject.h"
#include "support/suite.h"

#include <math.h>
#include <string.h>
#include <sys/mman.h>

enum { B = 4 };

static void check_variants(const Subject *subject, Problem *input, int64_t block)
{
    for (int v = 0; v < subject->table->variant_count; v++) {
        const wick_plan plan = {subject->table->variants[v].name, block, NULL};
        const double residual = subject_residual(subject, input, &plan);
        ck_assert_msg(residual < RESIDUAL_LIMIT, "%s %s, %ld x %ld, block %ld: %g",
                      subject->table->name, plan.variant, input->sizes[0], input->sizes[1], block,
                      residual);
    }
    ck_assert_double_lt(subject_residual(subject, input, NULL), RESIDUAL_LIMIT);
    problem_free(input);
}

START_TEST(sizes_around_the_block)
{
    static const int64_t cases[][4] = {
        {1, 1, 1, B},     {B - 1, B, B + 1, B},     {B, B + 1, 1, B}, {B + 1, B - 1, B, B},
        {9, 1, 2 * B, B}, {2 * B + 1, 3, B - 1, 1}, {5, 6, 7, 100},   {33, 2, 3, B},
        {2, 41, 3, B},    {2, 1, 40, INT64_MAX},    {0, 5, 3, B},     {5, 0, 3, B},
        {5, 3, 0, B},
    };
    const Subject subject = subject_load((SubjectName)_i);
    for (size_t c = 0; c < G_N_ELEMENTS(cases); c++)
        check_variants(&subject,
                       subject_problem(&subject, (wick_type)((c + (size_t)_i) % 4), cases[c][0],
                                       cases[c][1], cases[c][2]),
                       cases[c][3]);
    arena_free(subject.arena);
}
END_TEST

START_TEST(empty_with_null_pointers)
{
    const Subject subject = subject_load((SubjectName)_i);
    wick_argument arguments[WICK_MAX_ARGUMENTS];
    for (int p = 0; p < subject.table->parameter_count; p++)
        arguments[p].matrix = wick_column_major(WICK_DOUBLE, NULL, 0, 0, 0);
    for (int v = 0; v < subject.table->variant_count; v++)
        ck_assert_int_eq(wick_run(subject.table, &subject.table->variants[v], arguments, NULL).code,
                         WICK_OK);
    arena_free(subject.arena);
}
END_TEST

typedef enum { SUBMATRIX, ROW_MAJOR, BOTH_STRIDES, MIXED, LAYOUT_COUNT } Layout;

enum { PAGES = 1 << 18, POISON = 0xff };

/* A view of that shape, one element into a mapping of its own that is full of NaN. */
static wick_view place(wick_view shape, Layout layout)
{
    char *pages = mmap(NULL, PAGES, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    ck_assert_ptr_ne(pages, MAP_FAILED);
    memset(pages, POISON, PAGES);
    const char *data = pages + wick_type_size(shape.type);
    if (layout == ROW_MAJOR)
        return wick_row_major(shape.type, data, shape.rows, shape.cols, shape.cols + 1);
    if (layout == BOTH_STRIDES)
        return wick_strided(shape.type, data, shape.rows, shape.cols, 2, 2 * shape.rows - 1);
    return wick_column_major(shape.type, data, shape.rows, shape.cols, shape.rows + 3);
}

static char *mapping(wick_view view)
{
    return (char *)view.data - wick_type_size(view.type);
}

/* Leaves NaN behind. */
static void move_entries(wick_view from, wick_view to)
{
    const size_t size = (size_t)wick_type_size(from.type);
    for (int64_t j = 0; j < from.cols; j++) {
        for (int64_t i = 0; i < from.rows; i++) {
            const wick_range row = {i, 1}, col = {j, 1};
            memcpy(wick_part(to, row, col).data, wick_part(from, row, col).data, size);
            memset(wick_part(from, row, col).data, POISON, size);
        }
    }
}

static void check_layout(const Subject *subject, const Problem *input, Layout layout,
                         const wick_plan *plan)
{
    const wick_parameter *parameters = subject->table->parameters;
    Problem *output = problem_copy(input);
    wick_argument placed[WICK_MAX_ARGUMENTS];
    for (int p = 0; p < output->count; p++) {
        placed[p] = output->arguments[p];
        if (parameters[p].role == WICK_COEFFICIENT)
            continue;
        placed[p].matrix = place(placed[p].matrix, layout == MIXED ? (Layout)(p % 3) : layout);
        move_entries(output->arguments[p].matrix, placed[p].matrix);
        if (parameters[p].role == WICK_INPUT)
            ck_assert_int_eq(mprotect(mapping(placed[p].matrix), PAGES, PROT_READ), 0);
    }
    ck_assert_int_eq(wick_run(subject->table, NULL, placed, plan).code, WICK_OK);
    for (int p = 0; p < output->count; p++) {
        if (parameters[p].role == WICK_COEFFICIENT)
            continue;
        char *pages = mapping(placed[p].matrix);
        ck_assert_int_eq(mprotect(pages, PAGES, PROT_READ | PROT_WRITE), 0);
        move_entries(placed[p].matrix, output->arguments[p].matrix);
        ck_assert(pages[0] == (char)POISON && memcmp(pages, pages + 1, PAGES - 1) == 0);
        munmap(pages, PAGES);
    }
    ck_assert_double_lt(problem_residual(input, output), RESIDUAL_LIMIT);
    problem_free(output);
}

START_TEST(layouts_padding_and_read_only_inputs)
{
    const Subject subject = subject_load((SubjectName)_i);
    for (int type = 0; type < 4; type++) {
        Problem *input = subject_problem(&subject, (wick_type)type, 53, 21, 11);
        for (int layout = 0; layout < LAYOUT_COUNT; layout++) {
            const int v = (type * LAYOUT_COUNT + layout) % subject.table->variant_count;
            const wick_plan plan = {subject.table->variants[v].name, 10, NULL};
            check_layout(&subject, input, (Layout)layout, &plan);
            check_layout(&subject, input, (Layout)layout, NULL);
        }
        problem_free(input);
    }
    arena_free(subject.arena);
}
END_TEST

/* Any variants and blocks, to any depth, and in a cycle. */
START_TEST(random_plans_end_and_are_right)
{
    const Subject subject = subject_load((SubjectName)_i);
    g_autoptr(GRand) random = g_rand_new_with_seed(5);
    for (int trial = 0; trial < 40; trial++) {
        wick_plan levels[4];
        const int count = g_rand_int_range(random, 1, 5);
        for (int l = 0; l < count; l++) {
            const int v = g_rand_int_range(random, -1, subject.table->variant_count);
            levels[l] = (wick_plan){v < 0 ? NULL : subject.table->variants[v].name,
                                    g_rand_int_range(random, 0, 40), &levels[(l + 1) % count]};
        }
        if (trial % 4)
            levels[count - 1].next = NULL;
        Problem *input =
            subject_problem(&subject, (wick_type)(trial % 3 + 1), g_rand_int_range(random, 1, 70),
                            g_rand_int_range(random, 1, 30), 9);
        ck_assert_double_lt(subject_residual(&subject, input, levels), RESIDUAL_LIMIT);
        problem_free(input);
    }
    arena_free(subject.arena);
}
END_TEST

typedef struct {
    const wick_operation *table;
    wick_argument arguments[2];
} Share;

static gpointer run_share(gpointer data)
{
    const Share *share = data;
    return GINT_TO_POINTER(wick_run(share->table, NULL, share->arguments, NULL).code);
}

START_TEST(two_threads_share_an_input)
{
    const Subject subject = subject_load(TWOSIDED_TRSM);
    Problem *input = subject_problem(&subject, WICK_DOUBLE, 150, 0, 0), *outputs[2];
    Share shares[2];
    GThread *threads[2];
    for (int t = 0; t < 2; t++) {
        outputs[t] = problem_copy(input);
        shares[t] = (Share){subject.table, {input->arguments[0], outputs[t]->arguments[1]}};
    }
    for (int t = 0; t < 2; t++)
        threads[t] = g_thread_new("share", run_share, &shares[t]);
    for (int t = 0; t < 2; t++) {
        ck_assert_int_eq(GPOINTER_TO_INT(g_thread_join(threads[t])), WICK_OK);
        ck_assert_double_lt(problem_residual(input, outputs[t]), RESIDUAL_LIMIT);
        problem_free(outputs[t]);
    }
    problem_free(input);
    arena_free(subject.arena);
}
END_TEST

/* The judge itself: it notices one wrong entry, and a change in what is not stored. */
START_TEST(the_residual_can_fail)
{
    const Subject subject = subject_load((SubjectName)_i);
    Problem *input = subject_problem(&subject, WICK_DOUBLE, 20, 12, 9);
    Problem *output = problem_copy(input);
    ck_assert_double_gt(problem_residual(input, output), 1e6);
    ck_assert_int_eq(wick_run(subject.table, NULL, output->arguments, NULL).code, WICK_OK);
    const int last = output->count - 1;
    const wick_view result = output->arguments[last].matrix;
    view_set(result, 7, 3, view_get(result, 7, 3) + 1e-9);
    ck_assert_double_gt(problem_residual(input, output), RESIDUAL_LIMIT);
    if (subject.table->parameters[last].form != WICK_GENERAL) {
        view_set(result, 3, 7, 0);
        ck_assert(isinf(problem_residual(input, output)));
    }
    problem_free(output);
    problem_free(input);
    arena_free(subject.arena);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("derived", &tests);
    tcase_add_loop_test(tests, sizes_around_the_block, 0, SUBJECT_COUNT);
    tcase_add_loop_test(tests, empty_with_null_pointers, 0, SUBJECT_COUNT);
    tcase_add_loop_test(tests, layouts_padding_and_read_only_inputs, 0, SUBJECT_COUNT);
    tcase_add_loop_test(tests, random_plans_end_and_are_right, 0, SUBJECT_COUNT);
    tcase_add_test(tests, two_threads_share_an_input);
    tcase_add_loop_test(tests, the_residual_can_fail, 0, SUBJECT_COUNT);
    return suite;
}
