/* Operands are drawn as for `wick verify`, and then made harder. */
#include "proof/trial.h"

enum { LONGEST = 5, RESIDUAL_BOUND = 1000000 };

static bool loses_results(const Operation *operation)
{
    for (int o = 0; o < operation->spec->operand_count; o++)
        if (operation->operands[o].role != ROLE_WORKSPACE && symbol_is_lost(operation, o))
            return true;
    return false;
}

/* Changes signs on the diagonals, and puts zeros there, wherever the spec allows. */
static void harden(GRand *random, Problem *problem)
{
    for (int a = 0; a < problem->count; a++) {
        const Operand *operand = &problem->operation->spec->operands[problem->operand[a]];
        const bool singular = !operand->invertible && g_rand_boolean(random);
        if (!problem_is_array(problem, a)) {
            if (singular && g_rand_boolean(random))
                problem->arguments[a].scalar = wick_real(0);
            continue;
        }
        const wick_view view = problem->arguments[a].matrix;
        for (int64_t i = 0; i < MIN(view.rows, view.cols) && !operand->positive_definite; i++) {
            const bool zero =
                singular && form_is_triangular(operand->form) && g_rand_boolean(random);
            view_set(view, i, i,
                     view_get(view, i, i) * (zero                     ? 0
                                             : g_rand_boolean(random) ? 1
                                                                      : -1));
        }
    }
}

static Symbols symbols_of(Arena *arena, const Problem *input, const Problem *solved)
{
    const Operation *operation = input->operation;
    Symbols symbols = {.operation = operation};
    for (int o = 0; o < operation->spec->operand_count; o++) {
        const int a = problem_argument(input, o);
        const Form form = operation->operands[o].form;
        if (operand_is_coefficient(operation, o))
            symbols.initial[o] = dense_scalar(
                arena, complex_of(input->arguments[a].scalar.re, input->arguments[a].scalar.im));
        else if (symbol_is_initial(operation, o, true))
            symbols.initial[o] = dense_from_view(arena, input->arguments[a].matrix, form);
        if (operation->operands[o].role != ROLE_IN && !symbol_is_lost(operation, o))
            symbols.final[o] = dense_from_view(arena, solved->arguments[a].matrix, form);
        else if (loses_results(operation) && input->solution)
            symbols.final[o] = input->solution->symbols.final[o];
    }
    return symbols;
}

static bool same_results(Arena *arena, const Problem *a, const Problem *b)
{
    for (int i = 0; i < a->count; i++) {
        if (!problem_is_array(a, i))
            continue;
        const Form form = array_form(a->operation, a->operand[i]);
        const Dense x = dense_from_view(arena, a->arguments[i].matrix, form);
        const Dense y = dense_from_view(arena, b->arguments[i].matrix, form);
        if (!(dense_norm(dense_add(arena, x, -1, y)) <= 1e-6 * (1 + dense_norm(x))))
            return false;
    }
    return true;
}

static const char *compare(Arena *arena, int64_t block, const Callees *callees,
                           const Operation *operation, const Variant *variant, Problem *input,
                           const Problem *expected)
{
    Symbols symbols = symbols_of(arena, input, expected);
    Problem *result = problem_copy(input);
    const Outcome outcome =
        run_variant(arena, callees, input->operation, variant, block, result, &symbols);
    Operation judge = *input->operation;
    judge.spec = operation->spec;
    Problem judged = *input;
    judged.operation = &judge;
    const char *fault = NULL;
    if (outcome != RUN_DONE)
        fault = outcome == RUN_BREAKDOWN ? "it breaks down" : "its invariant is false";
    else if (problem_residual(&judged, result) > RESIDUAL_BOUND)
        fault = "its postcondition is false";
    else if (!same_results(arena, expected, result))
        fault = "it returns another solution";
    problem_free(result);
    return fault;
}

const char *variant_fault(Arena *arena, GRand *random, const Callees *callees, const Family *family,
                          const Operation *operation, const Variant *variant)
{
    int64_t sizes[MAX_DIMENSIONS];
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        sizes[d] = g_rand_int_range(random, 2, LONGEST + 1);
    Problem *input =
        problem_random(family->operation, WICK_DOUBLE_COMPLEX, sizes, g_rand_int(random));
    /* A postcondition that is damaged may invert what the true one does not, and so says that it is
     * invertible. */
    if (!loses_results(family->operation) && operation->spec == family->operation->spec)
        harden(random, input);
    /* That a scalar is real is an assumption which the operation states, and its code tests. */
    for (int a = 0; a < input->count; a++)
        if (!problem_is_array(input, a) && operand_is_real(operation, input->operand[a]))
            input->arguments[a].scalar.im = 0;
    Problem *expected = problem_copy(input);
    const char *fault = NULL;
    if (run_variant(arena, callees, family->operation, &family->preferred->variant, 1, expected,
                    NULL) == RUN_DONE)
        fault = compare(arena, g_rand_int_range(random, 1, 4), callees, operation, variant, input,
                        expected);
    problem_free(expected);
    problem_free(input);
    return fault;
}
