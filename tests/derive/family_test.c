/* Derived families against the published ones: their sizes, their updates and their costs. */
#include "algebra/frame.h"
#include "derive/cost.h"
#include "support/families.h"
#include "support/suite.h"

#include <string.h>

static const char *shares_text(const Family *family, const Worksheet *worksheet)
{
    const char *text = "";
    for (int k = 0; k < worksheet->cost.kernel_count; k++)
        text = arena_printf(
            test_arena(), "%s%s%s %s", text, k ? ", " : "", worksheet->cost.kernels[k].name,
            formula_text(test_arena(), family->operation, worksheet->cost.kernels[k].flops));
    return text;
}

/* From FLAME Working Note 86. */
static const struct {
    const char *name, *shares, *workspace, *kernels;
} TWO_SIDED[] = {
    {"var1", "hemm 2/3 n^3, trsm 1/3 n^3", "n b", "trsm hemm axpy her2k axpy trsm twosided_trsm"},
    {"var2", "hemm 2/3 n^3, gemm 1/3 n^3", "n b",
     "gemm trsm hemm axpy her2k axpy trsm twosided_trsm"},
    {"var3", "gemm n^3", "n^2", "gemm trsm axpy her2k axpy trsm twosided_trsm gemm hemm gemm"},
    {"var4", "her2k 2/3 n^3, gemm 1/3 n^3", "n b",
     "trsm twosided_trsm gemm trsm hemm axpy her2k axpy"},
    {"var5", "her2k 2/3 n^3, trsm 1/3 n^3", "n b", "twosided_trsm trsm hemm axpy her2k axpy trsm"},
};

START_TEST(the_two_sided_solves_are_the_known_ones)
{
    const Family *family = family_from_file("worksheets/twosided_trsm.yaml");
    const Worksheet *worksheet = worksheet_named(family, TWO_SIDED[_i].name);
    ck_assert(worksheet->minimal && worksheet->selected);
    ck_assert_str_eq(formula_text(test_arena(), family->operation, worksheet->cost.flops), "n^3");
    ck_assert_str_eq(shares_text(family, worksheet), TWO_SIDED[_i].shares);
    ck_assert_str_eq(formula_text(test_arena(), family->operation, worksheet->cost.workspace),
                     TWO_SIDED[_i].workspace);
    ck_assert_str_eq(kernels_text(worksheet->variant.update), TWO_SIDED[_i].kernels);
    ck_assert_str_eq(family->preferred->variant.name, "var4");
    const Count count =
        cost_count(test_arena(), family, &worksheet->variant, (int64_t[]){4000}, 16);
    ck_assert_double_eq_tol(count.flops / 64e9, 1, 0.02);
}
END_TEST

static const Family *bare_two_sided(const char *postcondition)
{
    return family_from_text(
        arena_printf(test_arena(),
                     "operation: reduce\n"
                     "operands:\n"
                     "  L: {size: n x n, properties: [lower-triangular, invertible]}\n"
                     "  A: {size: n x n, properties: [hermitian], stored: lower}\n"
                     "  C: {size: n x n, properties: [hermitian], overwrites: A}\n"
                     "postcondition: %s\n",
                     postcondition));
}

static const char *family_text(const Family *family, bool only_minimal)
{
    GString *text = g_string_new(NULL);
    for (const Worksheet *it = family->worksheets;
         it < family->worksheets + family->worksheet_count; it++)
        if (it->minimal || !only_minimal)
            g_string_append_printf(text, "%s: %s\n", invariant_text(family, it),
                                   shares_text(family, it));
    return arena_take_string(test_arena(), text);
}

START_TEST(the_postcondition_alone_gives_the_known_ones)
{
    const char *family = family_text(bare_two_sided("L * C * L^H = hat(A)"), true);
    const char *updated =
        "A_BR = hat(A_BR) - L_BL * C_TL * L_BL^H - L_BL * C_BL^H * L_BR^H - L_BR * C_BL * L_BL^H";
    const char *const invariants[] = {
        "A_BL = hat(A_BL); A_BR = hat(A_BR)",
        "A_BL = hat(A_BL) * L_TL^-H; A_BR = hat(A_BR)",
        "A_BL = hat(A_BL) * L_TL^-H; A_BR = hat(A_BR); Y_BL = L_BL * C_TL",
        arena_printf(test_arena(), "A_BL = hat(A_BL) * L_TL^-H - L_BL * C_TL; %s", updated),
        arena_printf(test_arena(), "A_BL = C_BL; %s", updated),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(invariants); i++)
        assert_contains(family, arena_printf(test_arena(), "A_TL = C_TL; %s: %s\n", invariants[i],
                                             TWO_SIDED[i].shares));
}
END_TEST

static const char *const REWRITTEN[] = {"C = inv(L) * hat(A) * L^-H", "A = L * C * L^H",
                                        "L * C = A * L^-H", "2 * A - 2 * L * (L * C)^H = 0"};

START_TEST(every_way_of_writing_gives_the_same_family)
{
    ck_assert_str_eq(family_text(bare_two_sided(REWRITTEN[_i]), false),
                     family_text(bare_two_sided("L * C * L^H = hat(A)"), false));
}
END_TEST

/* The number of variants written by hand in libflame or the LAFF-On course, and the flops. */
static const struct {
    const char *name;
    int by_hand, most_swept;
    const char *flops;
} CLASSICS[] = {
    {"twosided_trsm", 5, 1, "n^3"},
    {"twosided_trmm", 4, 1, "n^3"},
    {"twosided_trsm_upper", 5, 1, "n^3"},
    {"twosided_trmm_upper", 4, 1, "n^3"},
    {"chol", 3, 1, "1/3 n^3"},
    {"lu", 5, 1, "2/3 n^3"},
    {"trinv", 8, 1, "1/3 n^3"},
    {"trinv_upper_unit", 8, 1, "1/3 n^3"},
    {"lauum", 3, 1, "1/3 n^3"},
    {"sylv", 18, 2, "m^2 n + m n^2"},
    {"lyap", 4, 1, "n^3"},
    {"gemm", 6, 3, "2 m k n"},
    {"symm", 10, 2, "2 m^2 n"},
    {"hemm", 10, 2, "2 m^2 n"},
    {"syrk", 6, 2, "n^2 k"},
    {"herk", 6, 2, "n^2 k"},
    {"syr2k", 10, 2, "2 n^2 k"},
    {"her2k", 10, 2, "2 n^2 k"},
    {"trmm", 4, 2, "m^2 n"},
    {"trsm", 4, 2, "m^2 n"},
    {"gemv", 4, 2, "2 m n"},
    {"symv", 8, 1, "2 n^2"},
    {"ger", 4, 2, "2 m n"},
    {"trsv", 2, 1, "n^2"},
    {"dot", 2, 1, "2 n"},
    {"coupled_sylv", 4, 2, "2 m^2 n + 2 m n^2"},
    {"hpd_inverse", 4, 1, "n^3"},
};

START_TEST(the_classics_have_their_variants)
{
    const Family *family =
        family_from_file(arena_printf(test_arena(), "worksheets/%s.yaml", CLASSICS[_i].name));
    GHashTable *seen = g_hash_table_new(g_str_hash, g_str_equal);
    int most_swept = 0;
    for (const Worksheet *it = family->worksheets;
         it < family->worksheets + family->worksheet_count; it++) {
        const Sweep *sweeps = it->variant.sweeps;
        ck_assert(g_hash_table_add(seen, arena_printf(test_arena(), "%d%d%d %d %s", sweeps[0],
                                                      sweeps[1], sweeps[2], it->variant.first_stage,
                                                      invariant_text(family, it))));
        most_swept = MAX(most_swept, sweeps_count(sweeps));
    }
    g_hash_table_destroy(seen);
    ck_assert_int_ge(family->worksheet_count, CLASSICS[_i].by_hand);
    ck_assert_int_eq(most_swept, CLASSICS[_i].most_swept);
    ck_assert_str_eq(formula_text(test_arena(), family->operation, family->flops),
                     CLASSICS[_i].flops);
    for (int i = 0; i < family->rejection_count; i++)
        ck_assert_msg(!strstr(family->rejections[i].reason, "not proved"), "%s",
                      family->rejections[i].reason);
}
END_TEST

START_TEST(counts_are_exact)
{
    const Family *chol = family_from_file("worksheets/chol.yaml");
    const Family *gemm = family_from_file("worksheets/gemm.yaml");
    /* n^3/3 + n^2/2 + n/6, as LAPACK Working Note 41 has it, whatever the variant and the block */
    for (int w = 0; w < chol->worksheet_count; w++)
        ck_assert_double_eq(
            cost_count(test_arena(), chol, &chol->worksheets[w].variant, (int64_t[]){100}, 7).flops,
            338350);
    for (int w = 0; w < gemm->worksheet_count && gemm->worksheets[w].minimal; w++)
        ck_assert_double_eq(
            cost_count(test_arena(), gemm, &gemm->worksheets[w].variant, (int64_t[]){5, 11, 20}, 3)
                .flops,
            2200);
}
END_TEST

START_TEST(the_inverse_comes_as_three_sweeps_and_as_one)
{
    const Family *family = family_from_file("worksheets/hpd_inverse.yaml");
    ck_assert_str_eq(kernels_text(family->worksheets[0].variant.initialization), "chol trinv");
    int fused = 0;
    for (const Worksheet *it = family->worksheets;
         it < family->worksheets + family->worksheet_count; it++)
        fused +=
            it->minimal && it->variant.first_stage == 0 && it->variant.initialization.count == 0;
    ck_assert_int_ge(fused, 1);
}
END_TEST

START_TEST(subproblems_are_recognised_by_their_equations)
{
    const Family *root = family_from_file("tests/data/specs/further/square_root.yaml");
    ck_assert_int_eq(root->helper_count, 1);
    ck_assert_str_eq(root->helpers[0]->operation->name, "sylv");
    const Family *lyapunov = family_from_file("worksheets/lyap.yaml");
    ck_assert_int_eq(lyapunov->helper_count, 1);
    ck_assert_str_eq(
        formula_text(test_arena(), lyapunov->helpers[0]->operation, lyapunov->helpers[0]->flops),
        "m^2 n + m n^2");
}
END_TEST

START_TEST(directions_are_inferred_and_explained)
{
    const Family *family = family_from_file("tests/data/specs/backward.yaml");
    ck_assert_int_eq(worksheet_named(family, "eager")->variant.sweeps[0], SWEEP_BACKWARD);
    ck_assert_int_eq(family->worksheet_count, 3);
    ck_assert_int_eq(family->rejection_count, 1);
    ck_assert_int_eq(family->rejections[0].sweeps[0], SWEEP_FORWARD);
    assert_contains(family->rejections[0].reason,
                    "A_TR would have to be computed before the result in A_BR");
}
END_TEST

static const struct {
    const char *operands, *postcondition, *error;
} OUTSIDE[] = {
    {"A: {size: n x n}, B: {size: n x m}, X: {size: n x m, overwrites: B}", "A * X = B",
     "needs pivoting"},
    {"A: {size: n x n}, C: {size: n x n}, X: {size: n x n, overwrites: C}", "A * X + X * A = C",
     "each need the other"},
    {"A: {size: n x n}, X: {size: n x n, overwrites: A}", "X * X = A", "each need the other"},
    {"A: {size: n x n}, L: {size: n x n, properties: [lower-triangular], overwrites: A}",
     "L * L^H = A", "does it lack a property"},
    {"A: {size: n x n}, Q: {size: n x n, role: out}, R: {size: n x n, properties: "
     "[upper-triangular], overwrites: A}",
     "Q * R = A", "more unknowns than equations"},
    {"T: {size: n x n, properties: [upper-triangular]}, U: {size: n x n, properties: "
     "[upper-triangular], overwrites: T}",
     "U * U + U = T", "no base case"},
    {"A: {size: n x n}, B: {size: n x n}, C: {size: n x n, properties: [hermitian], role: out}",
     "C = A * B", "C is Hermitian, but A * B need not be"},
    {"A: {size: n x n}, B: {size: n x n}, C: {size: n x n, role: out}", "C = (A + B)^-1",
     "outside the method"},
    {"A: {size: n x n}, B: {size: n x n}, C: {size: n x n, role: out}", "C = (A + B)^4 * (A + B)^4",
     "past the limit"},
    {"A: {size: n x n}, C: {size: n x n, role: inout}", "C = A * A + C", "at the start is hat(C)"},
    {"A: {size: n x n}, C: {size: n x n}, X: {size: n x n, role: out}", "C = A * X + hat(C)",
     "give it `role: inout`"},
    {"A: {size: n x n}, B: {size: n x n}, C: {size: n x n, role: out}", "C = A * A",
     "says nothing of B"},
};

START_TEST(equations_outside_the_method_are_explained)
{
    assert_contains(errors_from_text(arena_printf(
                        test_arena(), "operation: outside\noperands: {%s}\npostcondition: %s\n",
                        OUTSIDE[_i].operands, OUTSIDE[_i].postcondition)),
                    OUTSIDE[_i].error);
}
END_TEST

/* Both the operation and its subproblem need a Sylvester equation, and only one has L invertible.
 */
START_TEST(a_helper_asks_no_more_than_it_needs)
{
    const Family *family =
        family_from_text("operation: mine\noperands:\n"
                         "  L: {size: m x m, properties: [lower-triangular, invertible]}\n"
                         "  H: {size: m x m, properties: [hermitian]}\n"
                         "  S: {size: m x m, properties: [hermitian], role: out}\n"
                         "  B: {size: m x m, properties: [lower-triangular]}\n"
                         "  Z: {size: m x m, properties: [hermitian], role: out}\n"
                         "postcondition: [L * S + S * L^H = H, B * Z + Z * B^H = S]\n");
    ck_assert_int_eq(family->operation->assumed, 0);
}
END_TEST

START_TEST(a_helper_divides_by_a_scalar_where_it_must)
{
    const Family *family =
        family_from_text("operation: mine\noperands:\n  a: {size: scalar}\n"
                         "  P: {size: m x m, properties: [symmetric, positive-definite]}\n"
                         "  K: {size: m x m, properties: [lower-triangular], role: out}\n"
                         "  B: {size: m x n}\n  X: {overwrites: B}\n"
                         "postcondition: [a * K * K^T = P, a^-1 * X + K^T * X = B]\n");
    ck_assert(family->helpers[0]->operation->operands[0].invertible);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("family", &tests);
    tcase_add_loop_test(tests, the_two_sided_solves_are_the_known_ones, 0, G_N_ELEMENTS(TWO_SIDED));
    tcase_add_test(tests, the_postcondition_alone_gives_the_known_ones);
    tcase_add_loop_test(tests, every_way_of_writing_gives_the_same_family, 0,
                        G_N_ELEMENTS(REWRITTEN));
    tcase_add_loop_test(tests, the_classics_have_their_variants, 0, G_N_ELEMENTS(CLASSICS));
    tcase_add_test(tests, counts_are_exact);
    tcase_add_test(tests, the_inverse_comes_as_three_sweeps_and_as_one);
    tcase_add_test(tests, subproblems_are_recognised_by_their_equations);
    tcase_add_test(tests, directions_are_inferred_and_explained);
    tcase_add_loop_test(tests, equations_outside_the_method_are_explained, 0,
                        G_N_ELEMENTS(OUTSIDE));
    tcase_add_test(tests, a_helper_asks_no_more_than_it_needs);
    tcase_add_test(tests, a_helper_divides_by_a_scalar_where_it_must);
    return suite;
}
