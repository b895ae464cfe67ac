/* The arguments before and after a run go in, and how well the postcondition holds comes out. */
#include "harness/problem.h"
#include "harness/symbols.h"

#include <math.h>
#include <string.h>

static bool keeps_what_it_must(const Problem *before, const Problem *after, int a)
{
    const int o = before->operand[a];
    if (operand_is_coefficient(before->operation, o))
        return true;
    const bool written = array_is_written(before->operation, o);
    const Form form = array_form(before->operation, o);
    const wick_view old = before->arguments[a].matrix, new = after->arguments[a].matrix;
    for (int64_t j = 0; j < old.cols; j++) {
        for (int64_t i = 0; i < old.rows; i++) {
            const wick_range row = {i, 1}, col = {j, 1};
            if (!(written && form_stores(form, i, j)) &&
                memcmp(wick_part(old, row, col).data, wick_part(new, row, col).data,
                       (size_t)wick_type_size(old.type)) != 0)
                return false;
        }
    }
    return true;
}

static Dense read_symbol(Arena *arena, const Problem *problem, int o)
{
    const wick_argument *argument = &problem->arguments[problem_argument(problem, o)];
    if (operand_is_coefficient(problem->operation, o))
        return dense_scalar(arena, complex_of(argument->scalar.re, argument->scalar.im));
    return dense_from_view(arena, argument->matrix, problem->operation->operands[o].form);
}

static void read_symbols(Arena *arena, const Problem *before, const Problem *after,
                         Symbols *symbols)
{
    const Operation *operation = before->operation;
    for (int o = 0; o < operation->spec->operand_count; o++) {
        const Operand *operand = &operation->operands[o];
        if (symbol_is_initial(operation, o, true))
            symbols->initial[o] = read_symbol(arena, before, o);
        if (operand->role == ROLE_IN)
            continue;
        if (!symbol_is_lost(operation, o))
            symbols->final[o] = read_symbol(arena, after, o);
        else if (before->solution)
            symbols->final[o] = before->solution->symbols.final[o];
        else
            symbols->final[o] = dense_new(arena, problem_length(before, operand->rows),
                                          problem_length(before, operand->cols));
    }
}

/* Without a drawn solution, a lost result can still be had from a formula for it. */
static void recover_lost(Arena *arena, Symbols *symbols, const Equation *equation)
{
    const Expr *sides[] = {equation->left, equation->right};
    for (int s = 0; s < 2; s++) {
        if (sides[s]->kind != EXPR_OPERAND || sides[s]->hat ||
            !symbol_is_lost(symbols->operation, sides[s]->operand))
            continue;
        Dense *value = &symbols->final[sides[s]->operand];
        if (dense_norm(*value) == 0)
            *value = symbols_evaluate(arena, symbols, sides[1 - s]);
    }
}

static double equation_residual(Arena *arena, Symbols *symbols, const Equation *equation)
{
    const Expr *difference = expr_node(arena, EXPR_SUBTRACT, equation->left, equation->right);
    const double error = dense_norm(symbols_evaluate(arena, symbols, difference));
    const double relative =
        error == 0 ? 0 : error / dense_norm(symbols_bound(arena, symbols, difference));
    return isnan(relative) ? INFINITY : relative;
}

double problem_residual(const Problem *before, const Problem *after)
{
    for (int a = 0; a < before->count; a++)
        if (!keeps_what_it_must(before, after, a))
            return INFINITY;
    Arena *arena = arena_new();
    Symbols symbols = {.operation = before->operation};
    read_symbols(arena, before, after, &symbols);
    const Equations equations = before->operation->spec->postcondition;
    for (int e = 0; e < equations.count && !before->solution; e++)
        recover_lost(arena, &symbols, &equations.items[e]);
    double worst = 0;
    for (int e = 0; e < equations.count; e++)
        worst = fmax(worst, equation_residual(arena, &symbols, &equations.items[e]));
    arena_free(arena);
    return worst / type_epsilon(before->type);
}
