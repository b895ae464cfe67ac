/* The notation of equations: what each spelling means, and what each mistake is told. */
#include "spec/reading.h"

#include <complex.h>

static const char *with_right_side(const char *text)
{
    return with_operands(arena_printf(test_arena(), "postcondition: A = %s", text));
}

static const char *const spellings[][2] = {
    {"L' * L.' * L^* * Lᵀ * Lᴴ", "L^H * L^T * L^H * L^T * L^H"},
    {"inv(L) + L^{-H} + L^(-1) + inv(L)' + L^-t", "L^-1 + L^-H + L^-1 + L^-H + L^-T"},
    {"0.5 * L − .25 × L – 2e-1 · L + 1.5E2 * L", "1/2 * L - 1/4 * L - 1/5 * L + 150 * L"},
    {"L/2 + 6/4 * L + L * 1/3 + L/0.5", "1/2 * L + 3/2 * L + L * 1/3 + 2 * L"},
    {"L / alpha + 1/alpha * L", "alpha^-1 * L + alpha^-1 * L"},
    {"L^3 + L^-2 + L^1", "L * L * L + L^-1 * L^-1 + L"},
    {"((L)) - (L + (L - L)) * (L * L)", "L - (L + L - L) * L * L"},
    {"-L * -L + (-L)^H - (-L)", "-L * (-L) + (-L)^H - (-L)"},
    {"hat(A^T * A) + conj(L + I) + 0", "hat(A)^T * hat(A) + conj(L + I) + 0"},
    {"x * alpha * x^H + B * B^T + (L * L^H)^-1", "x * alpha * x^H + B * B^T + (L * L^H)^-1"},
};

START_TEST(reads_spelling)
{
    const Spec *spec = accepted(with_right_side(spellings[_i][0]));
    ck_assert_str_eq(expr_text(test_arena(), spec->operands, spec->postcondition.items->right),
                     spellings[_i][1]);
}

/* The right side starts at column 20 of line 6. */
static const char *const mistakes[][2] = {
    {"L L^H", "6:22: no operator between 'L' and 'L'; write '*'"},
    {"L (L + L)", "6:20: no operator between 'L' and '('"},
    {"LL^H", "6:20: LL is not declared; did you mean 'L * L'?"},
    {"alhpa * L", "6:20: alhpa is not declared; did you mean 'alpha'?"},
    {"L × × L", "6:24: expected a name, a number or '(' after '×'"},
    {"L +", "6:23: expected a name"},
    {"(L + L", "6:26: a '(' is not closed"},
    {"L)", "6:21: this ')' closes no '('"},
    {"L = L", "6:24: a second '='"},
    {"L $ L", "6:22: '$' has no meaning"},
    {"L^X", "6:22: an exponent is T, H"},
    {"L^{-H", "6:25: a '{' lacks its closing '}'"},
    {"ivn(L)", "6:20: unknown function 'ivn'; did you mean 'inv'?"},
    {"inv(L, L)", "6:27: inv() takes one argument"},
    {"L / L", "6:24: only a scalar can divide"},
    {"L / 0.0", "6:24: division by zero"},
    {"1e30 * L", "6:20: this number is past the limit"},
    {"B", "6:20: sizes disagree: B is n x m, but A is n x n"},
    {"B * L", "6:24: sizes disagree in a product: B is n x m, but L is n x n"},
    {"L + alpha", "multiply it by I"},
    {"x^T * x * L", "x^T * x is 1 x 1, but L is n x n"},
    {"B^-1", "6:20: B is n x m, so it has no inverse"},
    {"hat(A)^-H", "add `invertible` to the properties of A"},
    {"L_TL", "6:20: L_TL is a part, but the postcondition"},
};

START_TEST(explains_mistake)
{
    assert_contains(errors_in(with_right_side(mistakes[_i][0])), mistakes[_i][1]);
}

static const char *const section_mistakes[][2] = {
    {"pme: A_BR = L_BL^H * L_BL", "L_BL^H * L_BL is n_T x n_T, but A_BR is n_B x n_B"},
    {"pme: A_11 = L_11", "7:6: A_11 is an exposed block"},
    {"pme: A_TL = L_tl", "7:13: L_tl is not declared; did you mean 'L_TL'?"},
    {"pme: A_TL = L11", "7:13: L11 is not declared; did you mean 'L_11'?"},
    {"pme: A_TL -= L_TL", "7:6: an equation has '='"},
    {"pme: A_TL = triu(L_TL)", "7:13: triu() is for statements"},
    {"pme: x_L = x_T", "7:6: x_L does not exist: a column vector"},
    {"pme: A_TL := L_TL", "an equation has '=', not ':='"},
    {"let: {V: W, W: L}", "7:10: W is not defined yet"},
    {"let: {A_TL: L_TL}", "7:7: A_TL already names"},
    {"invariants: {v: A_TL = L_TL}\nupdates: {v: A_11 * L_11}", "8:14: a statement needs ':='"},
    {"invariants: {v: A_TL = L_TL}\nupdates: {v: A_TL := L_TL}", "A_TL is not an exposed block"},
    {"invariants: {v: A_TL = L_TL}\nupdates: {v: -A_11 := L_11}", "the left of ':=' has to be"},
    {"invariants: {var1: A_TL = L_TL}\nupdates: {vra1: A_11 := L_11}", "did you mean 'var1'?"},
};

START_TEST(explains_mistake_in_section)
{
    const char *rest =
        arena_printf(test_arena(), "postcondition: A = L\n%s", section_mistakes[_i][0]);
    assert_contains(errors_in(with_operands(rest)), section_mistakes[_i][1]);
}

START_TEST(overwritten_input_means_its_start)
{
    const Spec *spec = accepted("operation: chol\n"
                                "operands: {A: {size: n x n}, L: {overwrites: A}}\n"
                                "postcondition: L * L^H = A\n"
                                "let: {W_BL: 'A_{BL}', V: 2 * W_BL}\n"
                                "invariants: {v: [L_TL = A_TL, V = A_BL, L_BR = hat(A_BR)]}\n"
                                "updates: {v: ['A_11 := chol(A_11, A_1)']}\n");
    const SpecVariant *variant = spec->variants;
    ck_assert_str_eq(printed(spec, spec->postcondition.items), "L * L^H = hat(A)");
    ck_assert_str_eq(expr_text(test_arena(), spec->operands, spec->lets->value), "hat(A_BL)");
    ck_assert_str_eq(printed(spec, &variant->invariant.items[0]), "A_TL = L_TL");
    ck_assert_str_eq(printed(spec, &variant->invariant.items[1]), "A_BL = V");
    ck_assert_str_eq(printed(spec, &variant->invariant.items[2]), "L_BR = hat(A_BR)");
    const Equation statement = {.left = variant->statements->targets.items[0],
                                .right = variant->statements->values.items[0]};
    ck_assert_str_eq(printed(spec, &statement), "A_11 = chol(A_11, A_1)");
    ck_assert(statement.right->arguments[1]->one_digit);
}

START_TEST(names_are_only_names)
{
    const Spec *spec = accepted(
        "operation: int\n"
        "operands: {Y: {size: N}, N: {size: N}, I: {size: NxN}, T: {size: NxN}, H: {size: NxN},\n"
        "  for: {size: N}, hat: {size: N}, a_T: {size: N, role: out}}\n"
        "postcondition: a_T = I * T^T * H^H * (Y + N + for + hat)\n"
        "pme: a_T_T = I_TL * hat(hat_T)\n");
    ck_assert_str_eq(printed(spec, spec->postcondition.items),
                     "a_T = I * T^T * H^H * (Y + N + for + hat)");
    ck_assert_int_eq(spec->postcondition.items->left->row_piece, PIECE_WHOLE);
    ck_assert_int_eq(spec->pme.items->left->row_piece, PIECE_FIRST);
    ck_assert_int_eq(spec->pme.items->right->left->kind, EXPR_OPERAND);
}

enum { ALPHA = 0 };

static const Expr *random_expr(GRand *random, int depth)
{
    static const ExprKind kinds[] = {EXPR_ADD,      EXPR_SUBTRACT,  EXPR_MULTIPLY,
                                     EXPR_MULTIPLY, EXPR_NEGATE,    EXPR_TRANSPOSE,
                                     EXPR_ADJOINT,  EXPR_CONJUGATE, EXPR_INVERSE};
    Arena *arena = test_arena();
    if (depth == 0 && g_rand_boolean(random))
        return expr_operand(arena, ALPHA, false, PIECE_WHOLE, PIECE_WHOLE);
    if (depth == 0)
        return expr_number(arena, g_rand_int_range(random, 1, 9), g_rand_int_range(random, 1, 4));
    const int kind = g_rand_int_range(random, 0, G_N_ELEMENTS(kinds));
    const Expr *left = random_expr(random, g_rand_int_range(random, 0, depth));
    return expr_node(arena, kinds[kind], left, kind < 4 ? random_expr(random, depth - 1) : NULL);
}

static double complex value_of(const Expr *expr)
{
    const double complex left = expr->left ? value_of(expr->left) : 0;
    const double complex right = expr->right ? value_of(expr->right) : 0;
    const double complex values[] = {
        [EXPR_NUMBER] = (double)expr->numerator / (double)MAX(expr->denominator, 1),
        [EXPR_OPERAND] = CMPLX(0.83, 0.41),
        [EXPR_NEGATE] = -left,
        [EXPR_ADD] = left + right,
        [EXPR_SUBTRACT] = left - right,
        [EXPR_MULTIPLY] = left * right,
        [EXPR_TRANSPOSE] = left,
        [EXPR_ADJOINT] = conj(left),
        [EXPR_CONJUGATE] = conj(left),
        [EXPR_INVERSE] = cabs(left) > 1e-9 ? 1 / left : 0,
    };
    return values[expr->kind];
}

START_TEST(printed_expression_keeps_its_value)
{
    const Operand *operands = accepted(with_right_side("L"))->operands;
    GRand *random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < 1000; trial++) {
        const Expr *expr = random_expr(random, 5);
        const char *text = expr_text(test_arena(), operands, expr);
        const Spec *spec = accepted(with_right_side(arena_printf(test_arena(), "I * (%s)", text)));
        const double complex value = value_of(spec->postcondition.items->right->right);
        ck_assert_msg(cabs(value - value_of(expr)) <= 1e-9 * (1 + cabs(value)), "%s", text);
    }
    g_rand_free(random);
}

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("equations", &tests);
    tcase_add_loop_test(tests, reads_spelling, 0, G_N_ELEMENTS(spellings));
    tcase_add_loop_test(tests, explains_mistake, 0, G_N_ELEMENTS(mistakes));
    tcase_add_loop_test(tests, explains_mistake_in_section, 0, G_N_ELEMENTS(section_mistakes));
    tcase_add_test(tests, overwritten_input_means_its_start);
    tcase_add_test(tests, names_are_only_names);
    tcase_add_test(tests, printed_expression_keeps_its_value);
    return suite;
}
