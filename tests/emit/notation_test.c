/* The notations: single formulas, escaping, and every figure of some unlike families. */
#include "derive/derive.h"
#include "emit/document/documents.h"
#include "emit/document/latex.h"
#include "emit/document/latex_escape.h"
#include "emit/document/layout/figures.h"
#include "emit/document/text.h"
#include "emit/mathematics.h"
#include "support/suite.h"

#include <string.h>

static Arena *arena;

static void set_up(void)
{
    arena = arena_new();
}

static void tear_down(void)
{
    arena_free(arena);
}

static const Spec *spec_with(const char *postcondition)
{
    const char *text =
        arena_printf(arena,
                     "operation: f\noperands:\n  alpha: {size: scalar}\n"
                     "  A: {size: n x n, properties: [lower-triangular, invertible]}\n"
                     "  my_B: {size: n x n}\n  C: {size: n x n, role: inout}\n"
                     "postcondition: C = %s + A * my_B * alpha\n",
                     postcondition);
    Diagnostics *diagnostics = diagnostics_new();
    const Spec *spec = spec_read_bytes(arena, "f.yaml", text, strlen(text), diagnostics);
    ck_assert_msg(spec, "%s", diagnostics_message(diagnostics, 0));
    diagnostics_free(diagnostics);
    return spec;
}

static const char *const formulas[][2] = {
    {"hat(C) - (A + A^T)", "\\widehat{C}-(A+A^{T})"},
    {"1/2 * alpha * A^-H * hat(C)^T", "\\frac{1}{2}\\alpha A^{-H}\\widehat{C}^{T}"},
    {"(A * A)^H", "(AA)^{H}"},
    {"(A^T)^H", "(A^{T})^{H}"},
    {"A * (-A)", "A(-A)"},
    {"2 * 3 * A", "2\\times 3A"},
    {"conj(A)^T * conj(A + A)", "\\overline{A}^{T}\\overline{A+A}"},
    {"my_B^T", "\\textit{my\\_B}"},
};

START_TEST(formulas_keep_their_meaning)
{
    const Spec *spec = spec_with(formulas[_i][0]);
    Sheet sheet = {0};
    sheet_add(&sheet,
              (Row){"", 0, false,
                    box_expr(arena, spec->operands, spec->postcondition.items->right->left)});
    const char *latex = latex_text(arena, (Sheets){1, &sheet}, true);
    ck_assert_msg(strstr(latex, formulas[_i][1]), "%s", strstr(latex, "\\wkrow{1}"));
}
END_TEST

static bool is_balanced(const char *latex)
{
    int depth = 0;
    for (const char *at = latex; *at && depth >= 0; at++) {
        if (*at == '\\' && at[1])
            at++;
        else
            depth += (*at == '{') - (*at == '}');
    }
    return depth == 0;
}

START_TEST(any_text_is_escaped)
{
    GRand *random = g_rand_new_with_seed(1);
    for (int round = 0; round < 2000; round++) {
        GString *text = g_string_new(NULL);
        for (int i = 0; i < 12; i++)
            g_string_append_unichar(text, g_rand_int_range(random, 1, i % 3 ? 0x80 : 0x2400));
        GString *latex = g_string_new(" ");
        latex_escape(latex, text->str);
        ck_assert_msg(is_balanced(latex->str), "%s", latex->str);
        for (const char *at = latex->str + 1; *at; at++)
            ck_assert_msg(!g_ascii_iscntrl(*at) && (!strchr("$%&#_", *at) || at[-1] == '\\'), "%s",
                          latex->str);
        g_string_free(latex, TRUE);
        g_string_free(text, TRUE);
    }
    g_rand_free(random);
}
END_TEST

static const char *const specs[] = {"worksheets/twosided_trsm.yaml",
                                    "worksheets/lu.yaml",
                                    "worksheets/dot.yaml",
                                    "worksheets/hpd_inverse.yaml",
                                    "worksheets/lyap.yaml",
                                    "worksheets/coupled_sylv.yaml",
                                    "tests/data/specs/further/ldl.yaml",
                                    "tests/data/specs/further/congruence.yaml"};

static void check_text(const Family *family, const Worksheet *worksheet)
{
    const Sheet sheet =
        layout_worksheet(arena, family, worksheet, (Manner){false, LAST_STEP, true});
    const char *text = sheet_text(arena, &sheet, (Terminal){.width = 100, .unicode = false});
    const Variant *variant = &worksheet->variant;
    const Statements lists[] = {variant->initialization, variant->update, variant->finalization};
    for (size_t l = 0; l < G_N_ELEMENTS(lists); l++)
        for (int i = 0; i < lists[l].count; i++) {
            const char *statement = assignment_text(
                arena, assignment_operands(arena, family->operation, variant),
                statement_mathematics(arena, family->operation, &lists[l].items[i]));
            text = strstr(text, statement);
            ck_assert_msg(text, "%s lacks %s", variant->name, statement);
            text += strlen(statement);
        }
}

START_TEST(every_figure_is_whole)
{
    Diagnostics *diagnostics = diagnostics_new();
    const Spec *spec =
        spec_read_file(arena, arena_printf(arena, "%s/%s", source_dir(), specs[_i]), diagnostics);
    const Family *family = family_derive(arena, spec, (Catalogue){0}, diagnostics);
    ck_assert_ptr_nonnull(family);
    diagnostics_free(diagnostics);
    const Worksheet *ends[] = {family->worksheets,
                               family->worksheets + family->worksheet_count - 1};
    check_text(family, ends[0]);
    check_text(family, ends[1]);
    for (int unblocked = 0; unblocked < 2; unblocked++) {
        const DocumentOptions options = {
            {true, true, true, true}, .html = true, .unblocked = unblocked};
        const Documents documents = documents_emit(arena, family, ends, 2, &options);
        ck_assert_int_eq(documents.count, 7);
        for (int i = 0; i < documents.count; i++)
            ck_assert_msg(is_balanced(documents.items[i].text) &&
                              g_utf8_validate(documents.items[i].text, -1, NULL),
                          "%s", documents.items[i].name);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("notation", &tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, formulas_keep_their_meaning, 0, G_N_ELEMENTS(formulas));
    tcase_add_test(tests, any_text_is_escaped);
    tcase_add_loop_test(tests, every_figure_is_whole, 0, G_N_ELEMENTS(specs));
    return suite;
}
