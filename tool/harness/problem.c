/* The arrays of a problem: making, copying and freeing them. */
#include "harness/problem.h"

#include "harness/symbols.h"

#include <string.h>

int64_t problem_length(const Problem *problem, int dimension)
{
    if (dimension == DIMENSION_ONE)
        return 1;
    return problem->sizes[problem->operation->dimensions[dimension].size];
}

int problem_argument(const Problem *problem, int operand)
{
    const int array = operand_array(problem->operation->operands, operand);
    for (int a = 0; a < problem->count; a++)
        if (problem->operand[a] == array)
            return a;
    return -1;
}

bool problem_is_array(const Problem *problem, int argument)
{
    return !operand_is_coefficient(problem->operation, problem->operand[argument]);
}

static size_t view_bytes(wick_view view)
{
    return (size_t)(view.rows * view.cols * wick_type_size(view.type));
}

Problem *problem_new(const Operation *operation, wick_type type, const int64_t *sizes)
{
    Problem *problem = g_new0(Problem, 1);
    problem->operation = operation;
    problem->type = type;
    memcpy(problem->sizes, sizes, sizeof *sizes * (size_t)operation->spec->size_count);
    for (int o = 0; o < operation->operand_count; o++) {
        if (!operand_is_argument(operation, o))
            continue;
        const int a = problem->count++;
        problem->operand[a] = o;
        if (!problem_is_array(problem, a))
            continue;
        const int64_t rows = problem_length(problem, operation->operands[o].rows);
        const int64_t cols = problem_length(problem, operation->operands[o].cols);
        if (!memory_holds((double)rows * (double)cols * (double)wick_type_size(type))) {
            problem->count--;
            problem_free(problem);
            return NULL;
        }
        wick_view *view = &problem->arguments[a].matrix;
        *view = wick_column_major(type, NULL, rows, cols, MAX(rows, 1));
        view->data = g_aligned_alloc(view_bytes(*view) + 1, 1, 64);
        memset(view->data, 0xff, view_bytes(*view)); /* a NaN in either precision */
    }
    return problem;
}

Problem *problem_copy(const Problem *problem)
{
    Problem *copy = problem_new(problem->operation, problem->type, problem->sizes);
    if (!copy)
        return NULL;
    copy->solution = problem->solution ? g_rc_box_acquire(problem->solution) : NULL;
    problem_assign(copy, problem);
    return copy;
}

void problem_assign(Problem *to, const Problem *from)
{
    for (int a = 0; a < from->count; a++) {
        if (problem_is_array(from, a))
            memcpy(to->arguments[a].matrix.data, from->arguments[a].matrix.data,
                   view_bytes(from->arguments[a].matrix));
        else
            to->arguments[a].scalar = from->arguments[a].scalar;
    }
}

static void clear_solution(gpointer solution)
{
    arena_free(((Solution *)solution)->arena);
}

void problem_free(Problem *problem)
{
    if (!problem)
        return;
    for (int a = 0; a < problem->count; a++)
        if (problem_is_array(problem, a))
            g_aligned_free(problem->arguments[a].matrix.data);
    if (problem->solution)
        g_rc_box_release_full(problem->solution, clear_solution);
    g_free(problem);
}
