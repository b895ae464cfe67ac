/* The normal form, on seeded random expressions, against plain arithmetic on complex matrices. */
#include "algebra/evaluate.h"
#include "algebra/fold.h"
#include "algebra/structure.h"
#include "support/families.h"
#include "support/suite.h"

#include <complex.h>
#include <string.h>

enum { N = 3, OPERANDS = 7, SCALAR = 6, TRIALS = 300 };

static const char SPEC[] = "operation: sample\n"
                           "operands:\n"
                           "  L: {size: n x n, properties: [lower-triangular, invertible]}\n"
                           "  U: {size: n x n, properties: [upper-triangular, unit-diagonal]}\n"
                           "  D: {size: n x n, properties: [diagonal, invertible]}\n"
                           "  H: {size: n x n, properties: [hermitian], stored: upper}\n"
                           "  S: {size: n x n, properties: [symmetric]}\n"
                           "  G: {size: n x n}\n"
                           "  alpha: {size: scalar}\n"
                           "  X: {size: n x n, role: out}\n"
                           "postcondition: X = L + U + D + H + S + alpha * G\n";

typedef struct {
    double complex at[N][N];
} Numbers;

static Algebra sample_algebra(void)
{
    return algebra_of(test_arena(), family_from_text(SPEC)->operation);
}

static const Expr *random_expr(GRand *random, int depth)
{
    static const ExprKind kinds[] = {EXPR_ADD,    EXPR_SUBTRACT,  EXPR_MULTIPLY, EXPR_MULTIPLY,
                                     EXPR_NEGATE, EXPR_TRANSPOSE, EXPR_ADJOINT,  EXPR_CONJUGATE};
    Arena *arena = test_arena();
    if (depth > 0) {
        const int kind = g_rand_int_range(random, 0, G_N_ELEMENTS(kinds));
        const Expr *left = random_expr(random, depth - 1);
        return expr_node(arena, kinds[kind], left,
                         kind < 4 ? random_expr(random, g_rand_int_range(random, 0, depth)) : NULL);
    }
    const int choice = g_rand_int_range(random, 0, OPERANDS + 3);
    if (choice == OPERANDS + 2)
        return expr_number(arena, 2, 3);
    const Expr *operand = expr_operand(arena, choice % OPERANDS, false, PIECE_WHOLE, PIECE_WHOLE);
    return choice < OPERANDS ? operand : expr_node(arena, EXPR_INVERSE, operand, NULL);
}

static Numbers random_numbers(GRand *random, const Operand *operand)
{
    Numbers a = {0};
    const Form form = operand->form;
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            const double complex value =
                g_rand_double_range(random, 1, 2) + I * g_rand_double(random);
            if (operand->rows == DIMENSION_ONE)
                a.at[i][j] = i == j ? (i ? a.at[0][0] : value) : 0;
            else if (i == j)
                a.at[i][j] =
                    form.unit ? 1 : (form.structure == STRUCTURE_HERMITIAN ? creal(value) : value);
            else if (form_is_mirrored(form) && i > j)
                a.at[i][j] = form.structure == STRUCTURE_HERMITIAN ? conj(a.at[j][i]) : a.at[j][i];
            else if (form_is_mirrored(form) ||
                     form_region(form) & (i > j ? REGION_LOWER : REGION_UPPER))
                a.at[i][j] = value;
        }
    }
    return a;
}

static double complex cofactor(const Numbers *a, int i, int j)
{
    return a->at[(i + 1) % N][(j + 1) % N] * a->at[(i + 2) % N][(j + 2) % N] -
           a->at[(i + 1) % N][(j + 2) % N] * a->at[(i + 2) % N][(j + 1) % N];
}

static double complex entry_of(const Expr *expr, const Numbers *a, const Numbers *b, int i, int j)
{
    switch (expr->kind) {
    case EXPR_NUMBER:
        return i == j ? (double)expr->numerator / (double)expr->denominator : 0;
    case EXPR_IDENTITY:
        return i == j;
    case EXPR_NEGATE:
        return -a->at[i][j];
    case EXPR_ADD:
        return a->at[i][j] + b->at[i][j];
    case EXPR_SUBTRACT:
        return a->at[i][j] - b->at[i][j];
    case EXPR_MULTIPLY:
        return a->at[i][0] * b->at[0][j] + a->at[i][1] * b->at[1][j] + a->at[i][2] * b->at[2][j];
    case EXPR_TRANSPOSE:
        return a->at[j][i];
    case EXPR_ADJOINT:
        return conj(a->at[j][i]);
    case EXPR_CONJUGATE:
        return conj(a->at[i][j]);
    case EXPR_INVERSE:
        return cofactor(a, j, i) /
               (a->at[0][0] * cofactor(a, 0, 0) + a->at[0][1] * cofactor(a, 0, 1) +
                a->at[0][2] * cofactor(a, 0, 2));
    case EXPR_OPERAND:
    case EXPR_LET:
    case EXPR_CALL:
        break;
    }
    g_assert_not_reached();
}

/* An exposed block is one entry, which stands here as that multiple of the identity. */
static Numbers numbers_of(const Expr *expr, const Numbers *operands)
{
    Numbers value = {0};
    if (expr->kind == EXPR_OPERAND && expr->row_piece == PIECE_WHOLE)
        return operands[expr->operand];
    const Numbers left = expr->left ? numbers_of(expr->left, operands) : value;
    const Numbers right = expr->right ? numbers_of(expr->right, operands) : value;
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            value.at[i][j] =
                expr->kind != EXPR_OPERAND
                    ? entry_of(expr, &left, &right, i, j)
                    : (i == j) * operands[expr->operand]
                                     .at[expr->row_piece - PIECE_0][expr->col_piece - PIECE_0];
    return value;
}

static void assert_close(double complex a, double complex b)
{
    ck_assert_double_le(cabs(a - b), 1e-10 * (1 + cabs(b)));
}

START_TEST(normal_forms_keep_the_value_whole_and_in_blocks)
{
    const Algebra algebra = sample_algebra();
    const Operation *operation = algebra.operation;
    const Sweep sweeps[MAX_DIMENSIONS] = {SWEEP_FORWARD};
    Evaluator *whole = evaluator_new(algebra, frame_of(FRAME_WHOLE, NULL));
    Evaluator *blocks = evaluator_new(algebra, frame_of(FRAME_BEFORE, sweeps));
    const Span all = {0, 0, N};
    GRand *random = g_rand_new_with_seed(1);
    for (int trial = 0; trial < TRIALS; trial++) {
        Numbers operands[OPERANDS];
        for (int i = 0; i < OPERANDS; i++)
            operands[i] = random_numbers(random, &operation->operands[i]);
        const Expr *expr = random_expr(random, 3);
        const Numbers expected = numbers_of(expr, operands);
        const Numbers folded = numbers_of(
            polynomial_expr(algebra.arena, operation, evaluate(whole, expr).at[0][0]), operands);
        const Matrix split = evaluate_as(blocks, expr, all, all);
        ck_assert(!whole->error && !blocks->error);
        for (int k = 0; k < N * N; k++) {
            const Expr *entry = polynomial_expr(algebra.arena, operation, split.at[k / N][k % N]);
            assert_close(folded.at[k / N][k % N], expected.at[k / N][k % N]);
            assert_close(numbers_of(entry, operands).at[0][0], expected.at[k / N][k % N]);
        }
    }
    g_rand_free(random);
}
END_TEST

START_TEST(equal_values_are_spelt_alike)
{
    const Algebra algebra = sample_algebra();
    Evaluator *whole = evaluator_new(algebra, frame_of(FRAME_WHOLE, NULL));
    GRand *random = g_rand_new_with_seed(2);
    for (int trial = 0; trial < TRIALS; trial++) {
        const Polynomial a = evaluate(whole, random_expr(random, 2)).at[0][0];
        const Polynomial b = evaluate(whole, random_expr(random, 2)).at[0][0];
        const Polynomial c = evaluate(whole, random_expr(random, 2)).at[0][0];
        const Polynomial ab = polynomial_multiply(&algebra, a, b);
        ck_assert(polynomial_equal(
            polynomial_multiply(&algebra, ab, c),
            polynomial_multiply(&algebra, a, polynomial_multiply(&algebra, b, c))));
        ck_assert(
            polynomial_equal(polynomial_multiply(&algebra, a, polynomial_add(&algebra, c, b)),
                             polynomial_add(&algebra, ab, polynomial_multiply(&algebra, a, c))));
        ck_assert(polynomial_equal(
            polynomial_apply(&algebra, ab, TRANS_ADJOINT),
            polynomial_multiply(&algebra, polynomial_apply(&algebra, b, TRANS_ADJOINT),
                                polynomial_apply(&algebra, a, TRANS_ADJOINT))));
        ck_assert(polynomial_equal(evaluate_blocks(whole, ab), ab));
        ck_assert_int_eq(polynomial_subtract(&algebra, ab, ab).count, 0);
    }
    g_rand_free(random);
}
END_TEST

START_TEST(triangles_that_share_an_array_are_read_apart)
{
    const Algebra algebra = sample_algebra();
    const Operand *operands = algebra.operation->operands;
    Evaluator *whole = evaluator_new(algebra, frame_of(FRAME_WHOLE, NULL));
    const SymbolSet both = symbol_set(symbol_of(algebra.operation, 0, false)) |
                           symbol_set(symbol_of(algebra.operation, 1, false));
    const Polynomial packed = evaluate_contents(whole, both, 0).at[0][0];
    Polynomial seen;
    for (int i = 0; i < 2; i++) {
        ck_assert(polynomial_project(&algebra, packed, operands[i].form, &seen));
        ck_assert_str_eq(polynomial_text(&algebra, seen), operands[i].name);
    }
    ck_assert(!polynomial_project(&algebra, packed, (Form){.structure = STRUCTURE_UPPER}, &seen));
    ck_assert(!polynomial_project(&algebra, packed, operands[3].form, &seen));
}
END_TEST

START_TEST(an_overflow_equals_nothing)
{
    const Algebra algebra = sample_algebra();
    const Polynomial large = polynomial_constant(&algebra, coefficient(INT64_MAX, 1));
    const Polynomial square = polynomial_multiply(&algebra, large, large);
    ck_assert(polynomial_overflowed(square));
    ck_assert(!polynomial_equal(square, square));
    ck_assert(polynomial_overflowed(polynomial_subtract(&algebra, square, square)));
    Polynomial word = polynomial_term(&algebra, term_atom(0));
    for (int i = 0; i < 4; i++)
        word = polynomial_multiply(&algebra, word, word);
    ck_assert(polynomial_overflowed(word));
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("algebra", &tests);
    tcase_add_test(tests, normal_forms_keep_the_value_whole_and_in_blocks);
    tcase_add_test(tests, equal_values_are_spelt_alike);
    tcase_add_test(tests, triangles_that_share_an_array_are_read_apart);
    tcase_add_test(tests, an_overflow_equals_nothing);
    return suite;
}
