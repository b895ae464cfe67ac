/* The refusals that no spec can bring about, since they are of what the staging and the search
 * write: each case spoils one thing in a proved variant. */
#include "proof/proof.h"
#include "support/families.h"
#include "support/suite.h"

#include <string.h>

/* Copies that a case may change. */
typedef struct {
    Algebra algebra;
    Operation operation;
    Spec spec;
    Stage stages[MAX_STAGES];
    Variant variant;
    Statement update[16];
    Argument arguments[MAX_OPERANDS]; /* of the first call in the update */
    Statement *call, *kernel;         /* the first of each */
} Copies;

static Copies *copies_of(const char *path)
{
    const Family *family = family_from_file(path);
    Copies *c = ARENA_NEW(test_arena(), Copies, 1);
    c->algebra = algebra_of(test_arena(), &c->operation);
    c->operation = *family->operation;
    c->spec = *family->operation->spec;
    c->operation.spec = &c->spec;
    for (int s = 0; s < c->operation.stage_count; s++) {
        c->stages[s] = *c->operation.stages[s];
        c->operation.stages[s] = &c->stages[s];
    }
    c->variant = family->preferred->variant;
    for (int s = c->variant.update.count - 1; s >= 0; s--) {
        c->update[s] = c->variant.update.items[s];
        *(c->update[s].callee ? &c->call : &c->kernel) = &c->update[s];
        if (c->update[s].callee == family->operation)
            c->update[s].callee = &c->operation;
    }
    c->variant.update.items = c->update;
    if (c->call) {
        memcpy(c->arguments, c->call->arguments,
               (size_t)c->call->callee->operand_count * sizeof *c->arguments);
        c->call->arguments = c->arguments;
    }
    return c;
}

static const char *errors_of(const Copies *c)
{
    Diagnostics *diagnostics = diagnostics_new();
    const bool proved = proof_check_variant(test_arena(), &c->operation, &c->variant, diagnostics);
    const char *errors = errors_text(diagnostics);
    ck_assert(proved == !*errors);
    return errors;
}

/* The variant is proved as it is, and refused for that reason after the change. */
#define REFUSED(path, reason, ...)                                                                 \
    do {                                                                                           \
        Copies *c = copies_of(path ".yaml");                                                       \
        ck_assert_str_eq(errors_of(c), "");                                                        \
        __VA_ARGS__;                                                                               \
        assert_contains(errors_of(c), reason);                                                     \
    } while (false)

#define CHOL "worksheets/chol"
#define TRSM "worksheets/trsm"
#define TRMM "worksheets/trmm"
#define FURTHER "tests/data/specs/further/"

static Polynomial negated(const Copies *c, Polynomial value)
{
    return polynomial_scale(&c->algebra, coefficient(-1, 1), value);
}

static void negate_definition(StageEquation *equation)
{
    equation->definition.value =
        expr_node(test_arena(), EXPR_NEGATE, equation->definition.value, NULL);
}

static Coefficient over_first_scalar(void)
{
    Coefficient value = coefficient(1, 1);
    value.power[0] = -1;
    return value;
}

START_TEST(operands_have_to_be_the_specs)
{
    REFUSED(TRMM, "not the one that the spec declares", c->operation.operands[1].form.unit = true);
    REFUSED(TRMM, "not the one that the spec declares", c->operation.operands[1].role = ROLE_INOUT);
    REFUSED(TRMM, "not the one that the spec declares", c->operation.operand_count--);
    REFUSED(FURTHER "hpd_solve", "neither in a workspace",
            c->operation.operands[3].role = ROLE_OUT);
    REFUSED(FURTHER "hpd_solve", "is not cut as its array",
            c->operation.operands[3].cols = c->operation.operands[1].cols);
}
END_TEST

START_TEST(stages_have_to_follow_one_another)
{
    REFUSED(CHOL, "does not start from what the arrays hold", c->stages->before[0] = 0);
    REFUSED(CHOL, "are not new, or do not fill", c->stages->after[0] = c->stages->before[0]);
    REFUSED("worksheets/lu", "do not fill their array",
            c->stages->after[0] &= c->stages->after[0] - 1);
    REFUSED(TRMM, "changes other arrays", c->stages->after[1] = 0);
    REFUSED(CHOL, "is not known by then",
            c->stages->equations->rest = c->stages->equations->unknown_side);
    REFUSED("worksheets/hpd_inverse", "does not end with the result", c->operation.stage_count = 1,
            c->variant.first_stage = c->variant.last_stage = 0,
            c->variant.initialization.count = c->variant.update.count = 0);
}
END_TEST

START_TEST(stages_have_to_give_the_postcondition)
{
    REFUSED(CHOL, "a definition does not say what its equation says",
            negate_definition(c->stages->equations));
    REFUSED(TRMM, "together they do not give this equation",
            negate_definition(c->stages->equations),
            c->stages->equations->rest = negated(c, c->stages->equations->rest));
    REFUSED(FURTHER "hpd_solve", "together they do not give this equation",
            c->spec.postcondition.items = &(Equation){.left = c->spec.postcondition.items->left,
                                                      .right = expr_number(test_arena(), 0, 1)});
    REFUSED("worksheets/herk", "lacks the structure of what it defines",
            c->operation.operands[0].form = c->spec.operands[0].form = (Form){0});
    REFUSED(FURTHER "divide", "not assumed to be invertible", c->variant.assumptions = 0);
}
END_TEST

START_TEST(assumptions_have_to_be_listed_and_tested)
{
    REFUSED(FURTHER "solve_with_sum", "is not known to be invertible", c->variant.assumptions = 0);
    REFUSED(TRMM, "assumes that L is invertible, which the code does not test",
            c->variant.assumptions = symbol_set(symbol_of(&c->operation, 1, false)));
    REFUSED(TRMM, "may be zero", c->kernel->alpha = over_first_scalar());
    REFUSED("worksheets/trmm", "is not known to be invertible",
            c->operation.operands[1].invertible = true,
            c->update[c->kernel->kind != STATEMENT_MULTIPLY].kind = STATEMENT_SOLVE);
}
END_TEST

START_TEST(the_loop_has_to_make_sense)
{
    REFUSED(CHOL, "sweeps nothing", c->variant.sweeps[0] = SWEEP_NONE);
    REFUSED(CHOL, "statements of another stage", c->kernel->stage = 1);
    REFUSED(CHOL, "step 3, after the loop: A is off by", c->variant.sweeps[0] = SWEEP_BACKWARD);
    REFUSED(CHOL, "step 4, before the loop: A is off by", c->variant.sweeps[0] = SWEEP_BACKWARD);
    REFUSED(FURTHER "gramian", "cannot be solved in one loop", c->variant.first_stage = 0);
    REFUSED(FURTHER "gramian", "outside the loop: nothing is put into X",
            c->variant.initialization.count = 0);
    REFUSED(
        TRMM, "alpha is no array",
        c->variant.invariant = (Equations){
            1, &(Equation){.left = expr_operand(test_arena(), 0, false, PIECE_WHOLE, PIECE_WHOLE),
                           .right = expr_number(test_arena(), 0, 1)}});
}
END_TEST

START_TEST(kernels_have_to_get_what_they_take)
{
    REFUSED("worksheets/gemm", "no kind of statement",
            c->kernel->kind = (StatementKind)(STATEMENT_CALL + 1));
    REFUSED("worksheets/gemm", "is not written as it is stored", c->kernel->target.conjugate = true,
            c->kernel->beta = coefficient(0, 1));
    REFUSED("worksheets/gemm", "the sizes of the factors", c->kernel->a.transpose = true);
    REFUSED("worksheets/gemm", "the right side does not have the size",
            c->kernel->kind = STATEMENT_ADD);
    REFUSED("worksheets/gemm", "needs a symmetric target", c->kernel->kind = STATEMENT_RANK_2K);
    REFUSED(CHOL, "cannot be read as upper triangular",
            c->kernel->a.form.structure = STRUCTURE_UPPER);
    REFUSED(CHOL, "is not a block that is stored", c->kernel->target.array = 1);
    REFUSED("worksheets/gemm", "is read while it is being overwritten",
            c->kernel->a = c->kernel->target);
    /* Statement 3 solves with L_11, and statement 4 multiplies by the Hermitian A_11. */
    REFUSED("worksheets/twosided_trsm", "no kernel takes two triangular or symmetric blocks",
            c->update[4].a = c->update[3].a);
    REFUSED("worksheets/twosided_trsm", "no kernel multiplies that in place",
            c->update[3].target = c->update[4].b);
}
END_TEST

START_TEST(calls_have_to_get_what_they_take)
{
    const Block whole = {.rows = {0, PIECE_WHOLE}, .cols = {0, PIECE_WHOLE}};
    REFUSED(CHOL, "is no part of the result", c->arguments[1].claim = NULL);
    REFUSED(CHOL, "has to be lower triangular",
            c->arguments[1].claim = &c->stages->equations->start);
    REFUSED(CHOL, "returns the L with a positive diagonal, and that need not be -L_11",
            c->arguments[1].claim = (Polynomial[]){negated(c, *c->arguments[1].claim)});
    REFUSED(FURTHER "square_root", "principal roots on its diagonal, and that need not be -U_11",
            c->arguments[1].claim = (Polynomial[]){negated(c, *c->arguments[1].claim)});
    REFUSED(FURTHER "triangle_quotient", "is passed twice", c->arguments[0] = c->arguments[1]);
    REFUSED("worksheets/trinv", "no smaller than the problem", c->arguments[0].block = whole,
            c->variant.initialization = (Statements){1, c->call});
    REFUSED("worksheets/herk", "may be zero",
            *c->kernel = statement_call(&c->operation, c->arguments),
            c->arguments[0].scalar = over_first_scalar());
}
END_TEST

/* Nothing picks a solution of an equation that has both its unknown and the inverse of that. */
START_TEST(a_callee_has_to_pick_its_solution)
{
    Copies *c = copies_of(FURTHER "square_root.yaml");
    Operation callee = c->operation;
    Stage stage = c->stages[0];
    Term term = *stage.equations->unknown_side.terms;
    term.word[0] = atom_invert(term.word[0]);
    stage.equations->unknown_side = (Polynomial){1, &term};
    callee.stages[0] = &stage;
    c->call->callee = &callee;
    assert_contains(errors_of(c), "has several solutions, and nothing says that it returns U_11");
}
END_TEST

static const char *recursion_errors(const Family *family)
{
    Diagnostics *diagnostics = diagnostics_new();
    const bool proved = proof_check_recursion(family, diagnostics);
    const char *errors = errors_text(diagnostics);
    ck_assert(proved == !*errors);
    return errors;
}

START_TEST(recursion_has_to_end)
{
    Family family = *family_from_file("worksheets/lyap.yaml");
    ck_assert_str_eq(recursion_errors(&family), "");
    family.helper_count = 0;
    assert_contains(recursion_errors(&family), "calls an operation that is not proved before it");
    family = *family_from_file("worksheets/sylv.yaml");
    family.shrink[0] = family.shrink[1];
    assert_contains(recursion_errors(&family), "without coming to a base case");
    family = *family_from_file(CHOL ".yaml");
    family.base.kind = BASE_NONE;
    assert_contains(recursion_errors(&family), "without coming to a base case");
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("stages", &tests);
    tcase_add_test(tests, operands_have_to_be_the_specs);
    tcase_add_test(tests, stages_have_to_follow_one_another);
    tcase_add_test(tests, stages_have_to_give_the_postcondition);
    tcase_add_test(tests, assumptions_have_to_be_listed_and_tested);
    tcase_add_test(tests, the_loop_has_to_make_sense);
    tcase_add_test(tests, kernels_have_to_get_what_they_take);
    tcase_add_test(tests, calls_have_to_get_what_they_take);
    tcase_add_test(tests, a_callee_has_to_pick_its_solution);
    tcase_add_test(tests, recursion_has_to_end);
    return suite;
}
