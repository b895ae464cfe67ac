/* An operation, sizes and a seed go in, and well-posed random operands come out.
 *
 * Square matrices have dominant diagonals, and each triangle has its spectrum in a band of its own,
 * so that sums, differences and products of eigenvalues stay apart. Where the equations can be
 * solved for their inputs, the results are drawn instead, and so a solution exists. */
#include "harness/problem.h"
#include "harness/symbols.h"

#include <complex.h>
#include <math.h>

typedef struct {
    GRand *generator;
    bool is_complex, is_square, real_diagonal;
    double diagonal, off_diagonal; /* their typical magnitudes */
} Sampler;

static bool has_spectrum(const Operand *operand)
{
    const Structure structure = operand->form.structure;
    return !operand->form.unit && (structure == STRUCTURE_LOWER || structure == STRUCTURE_UPPER ||
                                   structure == STRUCTURE_DIAGONAL);
}

static double diagonal_magnitude(const Operation *operation, int o)
{
    static const double bands[] = {2, 5, 3, 17, 11, 29, 41, 67};
    if (operation->operands[o].rows == DIMENSION_ONE)
        return 0.7;
    if (!has_spectrum(&operation->operands[o]))
        return 2.5;
    size_t band = 0;
    for (int earlier = 0; earlier < o; earlier++)
        band += has_spectrum(&operation->operands[earlier]);
    return bands[band % G_N_ELEMENTS(bands)];
}

static Sampler distribution(const Problem *problem, GRand *generator, int o)
{
    const Operation *operation = problem->operation;
    const Operand *operand = &operation->operands[o];
    const int64_t rows = problem_length(problem, operand->rows);
    const int64_t cols = problem_length(problem, operand->cols);
    /* A result that is overwritten has to be the very one that the code finds: the positive one. */
    const bool real_diagonal = operand_is_real(operation, o) || symbol_is_lost(operation, o) ||
                               operand->form.structure == STRUCTURE_HERMITIAN;
    return (Sampler){generator,
                     type_is_complex(problem->type),
                     rows == cols,
                     real_diagonal,
                     diagonal_magnitude(operation, o),
                     0.7 / sqrt((double)MAX(1, MAX(rows, cols)))};
}

static Complex draw(const Sampler *from, int64_t i, int64_t j)
{
    const double re = g_rand_double_range(from->generator, -1, 1);
    const double im = from->is_complex ? g_rand_double_range(from->generator, -1, 1) : 0;
    if (i != j || !from->is_square)
        return from->off_diagonal * complex_of(re, im);
    return from->diagonal * complex_of(1 + 0.1 * re, from->real_diagonal ? 0 : 0.3 * im);
}

static void set_input(Problem *problem, int a, int64_t i, int64_t j, Complex value)
{
    const int o = problem->operand[a];
    if (operand_is_coefficient(problem->operation, o))
        problem->arguments[a].scalar = (wick_scalar){creal(value), cimag(value)};
    else if (form_stores(problem->operation->operands[o].form, i, j))
        view_set(problem->arguments[a].matrix, i, j, value);
}

/* From the symbols, or else drawn. */
static void fill_inputs(Problem *problem, GRand *generator, const Symbols *symbols)
{
    for (int a = 0; a < problem->count; a++) {
        const int o = problem->operand[a];
        const Operand *operand = &problem->operation->operands[o];
        if (operand->role == ROLE_OUT)
            continue;
        const Sampler from = distribution(problem, generator, o);
        const int64_t rows = problem_length(problem, operand->rows);
        for (int64_t j = 0; j < problem_length(problem, operand->cols); j++)
            for (int64_t i = 0; i < rows; i++)
                set_input(problem, a, i, j,
                          symbols ? *dense_at(symbols->initial[o], i, j) : draw(&from, i, j));
    }
}

static Dense draw_symbol(Arena *arena, const Problem *problem, GRand *generator, int o)
{
    const Operand *operand = &problem->operation->operands[o];
    const Sampler from = distribution(problem, generator, o);
    const Dense a = dense_new(arena, problem_length(problem, operand->rows),
                              problem_length(problem, operand->cols));
    for (int64_t j = 0; j < a.cols; j++)
        for (int64_t i = 0; i < a.rows; i++)
            *dense_at(a, i, j) = draw(&from, i, j);
    dense_complete(a, operand->form);
    return a;
}

static Solution *draw_solution(const Problem *problem, GRand *generator)
{
    const Operation *operation = problem->operation;
    Solution *solution = g_rc_box_new0(Solution);
    Arena *arena = solution->arena = arena_new();
    Symbols *symbols = &solution->symbols;
    symbols->operation = operation;
    for (int o = 0; o < operation->operand_count; o++) {
        *symbol_value(symbols, o, true) = draw_symbol(arena, problem, generator, o);
        if (operation->operands[o].role == ROLE_INOUT)
            symbols->final[o] = draw_symbol(arena, problem, generator, o);
    }
    for (int d = 0; d < operation->definition_count; d++) {
        const Definition *definition = &operation->definitions[d];
        Dense *value = symbol_value(symbols, definition->operand, definition->hat);
        *value = dense_add(arena, dense_new(arena, value->rows, value->cols), 1,
                           symbols_evaluate(arena, symbols, definition->value));
        dense_complete(*value, operation->operands[definition->operand].form);
    }
    return solution;
}

static Problem *draw_problem(const Operation *operation, wick_type type, const int64_t *sizes,
                             uint32_t seed, bool from_solution)
{
    Problem *problem = problem_new(operation, type, sizes);
    if (!problem)
        return NULL;
    g_autoptr(GRand) generator = g_rand_new_with_seed(seed);
    problem->solution = from_solution ? draw_solution(problem, generator) : NULL;
    fill_inputs(problem, generator, from_solution ? &problem->solution->symbols : NULL);
    return problem;
}

Problem *problem_random(const Operation *operation, wick_type type, const int64_t *sizes,
                        uint32_t seed)
{
    return draw_problem(operation, type, sizes, seed, operation->definition_count > 0);
}

Problem *problem_quick(const Operation *operation, wick_type type, const int64_t *sizes,
                       uint32_t seed)
{
    return draw_problem(operation, type, sizes, seed, false);
}
