/* The checker has to refuse damaged updates, and wrong specs with their place and their reason. */
#include "derive/cost.h"
#include "proof/proof.h"
#include "support/families.h"
#include "support/suite.h"

#include <string.h>

static const char *const DAMAGED[] = {"worksheets/twosided_trsm.yaml",
                                      "worksheets/chol.yaml",
                                      "worksheets/lu.yaml",
                                      "worksheets/trinv.yaml",
                                      "worksheets/sylv.yaml",
                                      "worksheets/lyap.yaml",
                                      "worksheets/hpd_inverse.yaml",
                                      "tests/data/specs/further/ldl.yaml"};

static bool is_proved(const Family *family, const Variant *variant, const Statement *statements,
                      int count)
{
    Variant changed = *variant;
    changed.update = (Statements){count, statements};
    Arena *arena = arena_new();
    Diagnostics *diagnostics = diagnostics_new();
    const bool proved = proof_check_variant(arena, family->operation, &changed, diagnostics);
    ck_assert(proved == (diagnostics_count(diagnostics) == 0));
    diagnostics_free(diagnostics);
    arena_free(arena);
    return proved;
}

/* Whether the second takes as an operand, not as its target, a block that the first writes. */
static bool feeds(const Statement *first, const Statement *second)
{
    Block read[MAX_STATEMENT_BLOCKS];
    for (int i = statement_reads(second, read); i-- > 0;)
        if (block_same_place(&read[i], &first->target) &&
            !block_same_place(&read[i], &second->target))
            return true;
    return false;
}

/* Returns how many swaps were tried. */
static int damage(const Family *family, const Variant *variant, int i)
{
    const int count = variant->update.count;
    const Statement *original = variant->update.items;
    Statement *copy = ARENA_COPY(test_arena(), Statement, original, count);
    memmove(copy + i, copy + i + 1, (size_t)(count - i - 1) * sizeof *copy);
    ck_assert_msg(!is_proved(family, variant, copy, count - 1), "%s without statement %d",
                  variant->name, i);

    memcpy(copy, original, (size_t)count * sizeof *copy);
    copy[i].alpha = coefficient_negate(copy[i].alpha);
    ck_assert(copy[i].kind == STATEMENT_CALL || !is_proved(family, variant, copy, count));
    copy[i] = original[i];
    copy[i].a.conjugate = !copy[i].a.conjugate;
    ck_assert(copy[i].kind == STATEMENT_CALL || copy[i].a.form.structure == STRUCTURE_DIAGONAL ||
              !is_proved(family, variant, copy, count));

    if (i + 1 == count ||
        !(feeds(&original[i], &original[i + 1]) || feeds(&original[i + 1], &original[i])))
        return 0;
    copy[i] = original[i + 1];
    copy[i + 1] = original[i];
    ck_assert_msg(!is_proved(family, variant, copy, count), "%s with %d and the next swapped",
                  variant->name, i);
    return 1;
}

START_TEST(damaged_updates_are_refused)
{
    const Family *family = family_from_file(DAMAGED[_i]);
    int swaps = 0;
    for (int w = 0; w < family->worksheet_count; w++) {
        const Variant *variant = &family->worksheets[w].variant;
        ck_assert(is_proved(family, variant, variant->update.items, variant->update.count));
        for (int i = 0; i < variant->update.count && family->worksheets[w].selected; i++)
            swaps += damage(family, variant, i);
    }
    ck_assert_int_gt(swaps, 0);
}
END_TEST

START_TEST(the_wrong_direction_is_refused)
{
    const Family *family = family_from_file("worksheets/chol.yaml");
    Variant variant = family->worksheets[2].variant;
    variant.sweeps[0] = SWEEP_BACKWARD;
    ck_assert(!is_proved(family, &variant, variant.update.items, variant.update.count));
    variant.sweeps[0] = SWEEP_NONE;
    ck_assert(!is_proved(family, &variant, variant.update.items, variant.update.count));
}
END_TEST

static const struct {
    const char *name, *error;
} WRONG[] = {
    {"call_has_many_solutions", "18:7: mine, step 8: chol returns the L with a positive diagonal, "
                                "and that need not be hat(L_11)^-1"},
    {"call_needs_inverse",
     "15:7: mine, step 8: trsm needs an invertible L, and L_11 is not known to be invertible"},
    {"invariant_in_two_halves", "11:7: mine, step 2: the invariant says two things of A_BR"},
    {"invariant_says_two_things", "11:7: mine, step 2: the invariant says two things of A_TL"},
    {"pme_incomplete", "8:5: the PME has no equation that determines L_BL"},
    {"inverse_for_adjoint", "12:5: equation 1 of the PME does not follow from the postcondition"},
    {"no_initialization",
     "12:3: var1, step 4: no partitioning makes the invariant true before the loop"},
    {"no_progress", "12:3: var1, step 3: no guard makes the invariant imply the postcondition"},
    {"sign_of_w", "14:5: equation 3 of the PME does not follow from the postcondition: its right "
                  "side is off by 2 * L_BL * C_TL * L_BL^H\n"},
    {"update_order",
     "15:7: right_looking, step 8: A_22 is off by L_21 * L_21^H - L_21 * L_11^H * L_11 * L_21^H\n"},
};

START_TEST(wrong_specs_are_refused)
{
    assert_contains(errors_from_file(arena_printf(test_arena(), "tests/data/specs/wrong/%s.yaml",
                                                  WRONG[_i].name)),
                    WRONG[_i].error);
}
END_TEST

static const char *written(const char *statements)
{
    return arena_printf(test_arena(),
                        "operation: reduce\n"
                        "operands:\n"
                        "  L: {size: n x n, properties: [lower-triangular, invertible]}\n"
                        "  A: {size: n x n, properties: [hermitian], stored: lower}\n"
                        "  C: {size: n x n, properties: [hermitian], overwrites: A}\n"
                        "  Y: {size: n x n, role: workspace}\n"
                        "postcondition: L * C * L^H = hat(A)\n"
                        "invariants: {mine: [A_TL = C_TL]}\n"
                        "updates:\n  mine:\n%s",
                        statements);
}

START_TEST(a_written_update_is_kept_as_written)
{
    const Family *family =
        family_from_text(written("  - Y_10 := L_10 * A_00\n"
                                 "  - A_10 := A_10 * L_00^-H - 1/2 * Y_10\n"
                                 "  - A_11 := A_11 - A_10 * L_10^H - L_10 * A_10^H\n"
                                 "  - A_11 := reduce(L_11, A_11)\n"
                                 "  - A_10 := L_11^-1 * (A_10 - 1/2 * Y_10)\n"));
    ck_assert_str_eq(kernels_text(family->preferred->variant.update),
                     "hemm trsm axpy her2k reduce axpy trsm");
    ck_assert_str_eq(
        formula_text(test_arena(), family->operation, family->preferred->cost.workspace), "n b");
}
END_TEST

static const struct {
    const char *statement, *error;
} ILLEGAL[] = {
    {"L_10 := L_10 * L_00^-1", "L_10 is an input, and may not be written"},
    {"A_10 := A_10 - L_11 * A_01^H", "A_01 is not a block that is stored"},
    {"A_10 := A_10 - Y_10", "Y_10 is read before anything is put there"},
    {"A_11 := A_11 - A_10 * L_10^H", "A_11 has to stay Hermitian"},
    {"A_10 := A_11^-1 * A_10", "which is not triangular"},
    {"A_11 := L_11 * A_11", "A_11 has to stay Hermitian"},
    {"A_10 := L_10 * hat(A_00)", "A_00 does not hold hat(A_00) here"},
    {"A_11 := reduce(L_11, A_11)", "A_11 is off by"},
    {"A_11 := reduce(A_11)", "the arguments of reduce are (L, A)"},
    {"A_11 := reduce(L_00, A_11)", "A_11 does not have the size that reduce needs for A"},
    {"A_11 := nothing(A_11)",
     "nothing is neither this operation, reduce, nor one in the catalogue"},
};

START_TEST(what_no_kernel_can_do_is_refused)
{
    assert_contains(
        errors_from_text(written(arena_printf(test_arena(), "  - %s\n", ILLEGAL[_i].statement))),
        ILLEGAL[_i].error);
}
END_TEST

START_TEST(every_wrong_block_is_reported)
{
    const char *errors = errors_from_text(written("  - A_10 := A_10 * L_00^-H\n"));
    assert_contains(errors, "mine, step 8: A_10 is off by");
    assert_contains(errors, "mine, step 8: A_11 is off by");
    assert_contains(errors, "it holds       hat(A_11)\nit should hold C_11");
}
END_TEST

#define CHOL                                                                                       \
    "operation: mine\noperands:\n  A: {size: n x n, properties: [hermitian, positive-definite]}\n" \
    "  L: {size: n x n, properties: [lower-triangular, invertible], overwrites: "                  \
    "A}\npostcondition: L * L^H = hat(A)\n"
#define LU                                                                                         \
    "operation: mine\noperands:\n  A: {size: n x n}\n  L: {properties: [lower-triangular, "        \
    "unit-diagonal], overwrites: A}\n"                                                             \
    "  U: {properties: [upper-triangular, invertible], overwrites: A}\npostcondition: L * U = "    \
    "hat(A)\n"
#define TRMM                                                                                       \
    "operation: mine\noperands:\n  U: {size: m x m, properties: [upper-triangular]}\n  B: {size: " \
    "m x n, role: inout}\n"                                                                        \
    "  Z: {size: n x n, role: workspace}\npostcondition: B = U * hat(B)\n"
#define SYLV(properties)                                                                           \
    "operation: mine\noperands:\n  A: {size: m x m, properties: [" properties "]}\n"               \
    "  B: {size: n x n, properties: [upper-triangular]}\n  C: {size: m x n}\n  X: {overwrites: "   \
    "C}\npostcondition: A * X + X * B = hat(C)\n"
#define TL "L_TL * L_TL^H = hat(A_TL)"
#define BR "L_BR * L_BR^H = hat(A_BR) - L_BL * L_BL^H"

/* Without an error, it has to be accepted. */
static const struct {
    const char *spec, *error;
} CLAIMS[] = {
    {CHOL "pme: [" BR ", L_TL * L_BL^H = hat(A_TR), " TL ", " TL "]", NULL},
    {CHOL "pme: [L_TL^H = L_TL^-1 * hat(A_TL), L_BL = hat(A_BL) * L_TL^-H, " BR "]", NULL},
    {CHOL "pme: [" TL ", " BR ", " BR "]", "no equation that determines L_BL"},
    {CHOL "pme: [" TL ", L_BL = L_BL, " BR "]", "no equation that determines L_BL"},
    {CHOL "pme: [" TL ", L_BL^H * L_BL * L_TL^H = L_BL^H * hat(A_BL), " BR "]",
     "no equation that determines L_BL"},
    {CHOL "pme: [L_BL * L_TL^H = hat(A_BL), " BR "]", "no equation that determines L_TL"},
    {LU "pme: [L_TL * U_TR = hat(A_TR), L_BL * U_TL = hat(A_BL), L_BR * U_BR = hat(A_BR) - L_BL * "
        "U_TR]",
     "no equation that determines L_TL and U_TL"},
    {SYLV("") "pme: [A_TL * X_T + A_TR * X_B + X_T * B = hat(C_T), A_BL * X_T + A_BR * X_B + X_B * "
              "B = hat(C_B)]",
     "need each other, so X_T cannot be solved for first"},
    {TRMM "pme: [(U_TL * U_TL)^-1 * U_TL * B_T = hat(B_T) + (U_TL * U_TL)^-1 * U_TL * U_TR * "
          "hat(B_B), B_B = U_BR * hat(B_B)]",
     "U_TL * U_TL is not known to be invertible"},
    {"operation: mine\noperands:\n  L: {size: n x n, properties: [lower-triangular]}\n  B: {size: "
     "n x k}\n"
     "  X: {size: n x n, properties: [hermitian], role: out}\npostcondition: L * X + X * L^H = B * "
     "B^H\n"
     "pme: [L_TL * X_TL + X_TL * L_TL^H = B_T * B_T^H]",
     "this PME cannot be checked"},
    {CHOL "invariants: {v: [A_TL = L_TL, A_BL = L_BL, A_BL = hat(A_BL) * L_TL^-H]}", NULL},
    {CHOL "invariants: {v: [A_TL = L_TL]}\nupdates: {v: [A_11 := mine(A_11)]}",
     "A_11 is not ready for mine"},
    {CHOL "invariants: {v: [A_TL = L_TL, A_L = hat(A_L)]}", "says two things of A_TL"},
    {CHOL "invariants: {v: [A_TL = L_TL, A_TR = hat(A_TR)]}", "A_TR is not stored"},
    {LU "invariants: {v: [A_TL = U_TL, A_TL = L_TL, A_TL = U_TL]}", NULL},
    {LU "invariants: {v: [A_TL = L_TL, A_TL = U_TL, A_TL = hat(A_TL)]}", "says two things of A_TL"},
    {LU "invariants: {v: [A_TL = L_TL + I, A_TL = U_TL - I]}", "says two things of A_TL"},
    {TRMM "invariants: {v: [B_T = (U_TL * U_TL)^-1 * U_TL^3 * hat(B_T)]}",
     "U_TL * U_TL is not known to be invertible"},
    {TRMM "invariants: {v: [B_L = U * hat(B_L)]}\nupdates: {v: [B_1 := U * B_1, B_1 := U * B_1, "
          "B_1 := U^-1 * B_1]}",
     "U is not known to be invertible"},
    {TRMM "invariants: {v: [B_L = U * hat(B_L)]}\nupdates: {v: [B_1 := U * B_1, B_1 := U * B_1, "
          "Z_11 := 0, 'B_1 := sylv(U, Z_11, B_1)']}",
     "that sylv solves here is no part of the PME, and may be singular"},
    {"operation: mine\noperands:\n  a: {size: scalar}\n  A: {size: n x k}\n  C: {size: n x n, "
     "properties: [hermitian], role: inout}\n"
     "postcondition: C = hat(C) + a * conj(a) * A * A^H\ninvariants: {v: [C = hat(C) + a * conj(a) "
     "* A_L * A_L^H]}\n"
     "updates: {v: ['C := herk(a, A_1, C)']}",
     "herk needs a real alpha"},
};

START_TEST(every_claim_is_checked)
{
    if (CLAIMS[_i].error)
        assert_contains(errors_from_text(CLAIMS[_i].spec), CLAIMS[_i].error);
    else
        ck_assert_int_gt(family_from_text(CLAIMS[_i].spec)->worksheet_count, 0);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("proof", &tests);
    tcase_add_loop_test(tests, damaged_updates_are_refused, 0, G_N_ELEMENTS(DAMAGED));
    tcase_add_test(tests, the_wrong_direction_is_refused);
    tcase_add_loop_test(tests, wrong_specs_are_refused, 0, G_N_ELEMENTS(WRONG));
    tcase_add_test(tests, a_written_update_is_kept_as_written);
    tcase_add_loop_test(tests, what_no_kernel_can_do_is_refused, 0, G_N_ELEMENTS(ILLEGAL));
    tcase_add_test(tests, every_wrong_block_is_reported);
    tcase_add_loop_test(tests, every_claim_is_checked, 0, G_N_ELEMENTS(CLAIMS));
    return suite;
}
