/* Every loop over panels that the planner can ask for is proved. */
#include "lower/panels.h"
#include "support/suite.h"

static const Form FORMS[] = {
    {STRUCTURE_GENERAL, false, false},   {STRUCTURE_LOWER, false, false},
    {STRUCTURE_LOWER, true, false},      {STRUCTURE_UPPER, false, false},
    {STRUCTURE_UPPER, true, false},      {STRUCTURE_DIAGONAL, false, false},
    {STRUCTURE_SYMMETRIC, false, false}, {STRUCTURE_SYMMETRIC, false, true},
    {STRUCTURE_HERMITIAN, false, false}, {STRUCTURE_HERMITIAN, false, true}};

/* Returns the number of statements in its update. */
static int proved(StatementKind kind, Form a, Form c)
{
    Arena *arena = arena_new();
    Diagnostics *diagnostics = diagnostics_new();
    const Operation *operation = panel_operation(arena, kind, a, c, diagnostics);
    ck_assert_msg(operation, "%s, %s into %s: %s", kind_traits(kind)->name, form_name(a),
                  form_name(c), diagnostics_message(diagnostics, 0));
    const Statements update = operation->panel_loop->update;
    for (const Statement *it = update.items; it < update.items + update.count; it++)
        ck_assert(form_has_block(c, it->target.rows.piece, it->target.cols.piece));
    diagnostics_free(diagnostics);
    arena_free(arena);
    return update.count;
}

START_TEST(loops_of_every_form_are_proved)
{
    const Form form = FORMS[_i], general = FORMS[0];
    for (size_t c = 0; c < G_N_ELEMENTS(FORMS); c++)
        ck_assert_int_gt(proved(STATEMENT_ADD, form, FORMS[c]), 0);
    ck_assert_int_gt(proved(STATEMENT_PRODUCT, form, general), 0);
    ck_assert_int_eq(proved(STATEMENT_PRODUCT, general, form), 1);
    if (form_is_mirrored(form))
        ck_assert_int_eq(proved(STATEMENT_RANK_2K, general, form), 1);
    if (form_is_triangular(form)) {
        ck_assert_int_gt(proved(STATEMENT_MULTIPLY, form, general), 0);
        ck_assert_int_gt(proved(STATEMENT_SOLVE, form, general), 0);
    }
}
END_TEST

START_TEST(a_loop_that_is_wrong_for_its_form_is_refused)
{
    Arena *arena = arena_new();
    Diagnostics *diagnostics = diagnostics_new();
    ck_assert_ptr_null(panel_operation(arena, STATEMENT_MULTIPLY,
                                       (Form){.structure = STRUCTURE_HERMITIAN}, FORMS[0],
                                       diagnostics));
    ck_assert_int_gt(diagnostics_count(diagnostics), 0);
    diagnostics_free(diagnostics);
    arena_free(arena);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("panels", &tests);
    tcase_add_loop_test(tests, loops_of_every_form_are_proved, 0, G_N_ELEMENTS(FORMS));
    tcase_add_test(tests, a_loop_that_is_wrong_for_its_form_is_refused);
    return suite;
}
