/* Whatever is done to a variant, if the checker still proves it, it has to be right in numbers.
 * SEED and ROUNDS choose other damage, and more of it, than the usual. */
#include "emit/assignment.h"
#include "proof/damage.h"
#include "proof/proof.h"
#include "proof/trial.h"
#include "support/families.h"
#include "support/suite.h"

#include <stdio.h>
#include <string.h>

enum { USUAL_ROUNDS = 1500, TRIALS = 4 };

static const char *const SPECS[] = {"worksheets/twosided_trsm",
                                    "worksheets/twosided_trmm",
                                    "worksheets/chol",
                                    "worksheets/lu",
                                    "worksheets/trinv",
                                    "worksheets/trmm",
                                    "worksheets/trsm",
                                    "worksheets/sylv",
                                    "worksheets/lyap",
                                    "worksheets/coupled_sylv",
                                    "worksheets/hpd_inverse",
                                    "worksheets/her2k",
                                    "worksheets/lauum",
                                    "tests/data/specs/further/ldl",
                                    "tests/data/specs/further/square_root",
                                    "tests/data/specs/further/triangle_square",
                                    "tests/data/specs/further/triangle_quotient",
                                    "tests/data/specs/further/factor_and_solve",
                                    "tests/data/specs/further/hpd_solve",
                                    "tests/data/specs/further/gramian",
                                    "tests/data/specs/further/lu_apart",
                                    "tests/data/specs/further/shifted_chol",
                                    "tests/data/specs/further/schur_complement",
                                    "tests/data/specs/further/transposed_sylv",
                                    "tests/data/specs/further/rotation",
                                    "tests/data/specs/further/scaled_product",
                                    "tests/data/specs/further/solve_with_sum",
                                    "tests/data/specs/further/solve_with_product",
                                    "tests/data/specs/further/divide",
                                    "tests/data/specs/answers/chol_constraints",
                                    "tests/data/specs/answers/chol_left_unblocked",
                                    "tests/data/specs/answers/lu_crout_unblocked",
                                    "tests/data/specs/answers/symv_unblocked",
                                    "tests/data/specs/answers/trinv_unblocked",
                                    "tests/data/specs/answers/two_sided_var5_unblocked",
                                    "tests/data/specs/answers/dot_transposed"};

static int setting(const char *name, int usual)
{
    return g_getenv(name) ? (int)g_ascii_strtoll(g_getenv(name), NULL, 10) : usual;
}

static const char *victim_text(const Victim *victim)
{
    const Operation *operation = victim->original;
    const Variant *variant = &victim->variant;
    const char *text =
        invariant_text(&(Family){.operation = operation}, &(Worksheet){.variant = *variant});
    for (int s = 0; s < variant_statement_count(variant); s++)
        text = arena_printf(
            victim->arena, "%s\n%s", text,
            statement_text(victim->arena, operation, variant, variant_statement(variant, s)));
    return arena_printf(victim->arena, "%s\nfor %s", text,
                        equation_text(victim->arena, operation->operands,
                                      victim->operation->spec->postcondition.items));
}

static bool is_proved(const Victim *victim)
{
    Diagnostics *diagnostics = diagnostics_new();
    const bool proved =
        proof_check_variant(victim->arena, victim->operation, &victim->variant, diagnostics);
    g_assert(proved == (diagnostics_count(diagnostics) == 0));
    diagnostics_free(diagnostics);
    return proved;
}

static Callees callees_of(const Family *family)
{
    static const char *const names[] = {"chol", "herk", "sylv", "trinv", "trsm"};
    Callees callees = {0};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        callees_add(&callees,
                    family_from_file(arena_printf(test_arena(), "worksheets/%s.yaml", names[i])));
    callees_add(&callees, family);
    return callees;
}

START_TEST(what_is_proved_is_right)
{
    const Family *family = family_from_file(arena_printf(test_arena(), "%s.yaml", SPECS[_i]));
    const Callees callees = callees_of(family);
    const int seed = setting("SEED", 1), rounds = setting("ROUNDS", USUAL_ROUNDS);
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)(1000 * seed + _i));
    Arena *arena = arena_new();
    int proved = 0;
    for (int round = 0; round < rounds; round++) {
        const int choices =
            strstr(SPECS[_i], "/answers/") ? 1 : family->worksheet_count; /* the written one */
        const Worksheet *worksheet = &family->worksheets[g_rand_int_range(random, 0, choices)];
        Victim victim = {
            arena, random, &callees, family->operation, family->operation, worksheet->variant};
        arena_reset(arena);
        damage(&victim, (Damage)(round % DAMAGE_COUNT));
        while (g_rand_int_range(random, 0, 4) == 0)
            damage(&victim, (Damage)g_rand_int_range(random, 0, DAMAGE_COUNT));
        if (!is_proved(&victim))
            continue;
        proved++;
        for (int trial = 0; trial < TRIALS; trial++) {
            const char *fault =
                variant_fault(arena, random, &callees, family, victim.operation, &victim.variant);
            if (fault)
                ck_abort_msg("%s, seed %d, round %d: proved, but %s\n%.3000s", SPECS[_i], seed,
                             round, fault, victim_text(&victim));
        }
    }
    printf("%s: %d damaged, %d still proved\n", SPECS[_i], rounds, proved);
    ck_assert(proved > 0 && proved < rounds * 3 / 4);
    arena_free(arena);
}
END_TEST

/* The trial would be worth nothing if it passed what is wrong. */
START_TEST(the_trial_finds_faults)
{
    const Family *family = family_from_file("worksheets/trmm.yaml");
    const Callees callees = callees_of(family);
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    Variant variants[] = {family->preferred->variant, family->preferred->variant,
                          family->preferred->variant};
    variants[0].update.count--;
    variants[1].invariant.items = &(Equation){.left = variants[0].invariant.items[0].left,
                                              .right = expr_number(test_arena(), 0, 1)};
    variants[1].invariant.count = 1;
    /* Multiplies by the triangle once more, and divides again. */
    const int count = variants[2].update.count;
    Statement *longer = ARENA_NEW(test_arena(), Statement, count + 2);
    for (int s = 0; s < count; s++)
        if ((longer[s] = variants[2].update.items[s]).kind == STATEMENT_MULTIPLY)
            longer[count] = longer[count + 1] = longer[s];
    longer[count].alpha = longer[count + 1].alpha = coefficient(1, 1);
    longer[count + 1].kind = STATEMENT_SOLVE;
    variants[2].update = (Statements){count + 2, longer};
    for (size_t v = 0; v < G_N_ELEMENTS(variants); v++) {
        int faults = 0;
        for (int trial = 0; trial < 40; trial++)
            faults += variant_fault(test_arena(), random, &callees, family, family->operation,
                                    &variants[v]) != NULL;
        ck_assert_int_gt(faults, 0);
        ck_assert(v < 2 || faults < 40); /* the last is wrong for singular triangles only */
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("soundness", &tests);
    tcase_add_loop_test(tests, what_is_proved_is_right, 0, G_N_ELEMENTS(SPECS));
    tcase_add_test(tests, the_trial_finds_faults);
    return suite;
}
