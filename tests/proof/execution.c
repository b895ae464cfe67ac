/* A kernel reads its blocks into full matrices, and writes back the entries that its target stores.
 */
#include "proof/execution.h"

#include "proof/parts.h"

#include <complex.h>
#include <math.h>

/* A block of an array, as a statement sees it. */
typedef struct {
    Complex *entries;
    int64_t rows, cols, row_stride, col_stride;
    bool conjugate;
} Window;

typedef struct {
    Arena *arena;
    const Callees *callees;
    const Operation *operation;
    Window arrays[MAX_OPERANDS];
    Complex scalars[MAX_OPERANDS];
    Cuts cuts;
    Window *temporaries;
} Run;

void callees_add(Callees *callees, const Family *family)
{
    g_assert(callees->count + family->helper_count < (int)G_N_ELEMENTS(callees->items));
    callees->items[callees->count++] = family;
    for (int h = 0; h < family->helper_count; h++)
        callees->items[callees->count++] = family->helpers[h];
}

static Complex *entry(Window window, int64_t i, int64_t j)
{
    return &window.entries[i * window.row_stride + j * window.col_stride];
}

static Window window_new(Arena *arena, int64_t rows, int64_t cols)
{
    const Window window = {ARENA_NEW(arena, Complex, rows * cols), rows, cols, 1, rows, false};
    for (int64_t e = 0; e < rows * cols; e++)
        window.entries[e] = NAN;
    return window;
}

static Window window_of(const Run *run, const Block *block)
{
    Window window = block->temporary ? run->temporaries[block->array] : run->arrays[block->array];
    if (!block->temporary) {
        const Stretch rows = stretch_of(&run->cuts, block->rows),
                      cols = stretch_of(&run->cuts, block->cols);
        window.entries = rows.length && cols.length ? entry(window, rows.start, cols.start) : NULL;
        window.rows = rows.length;
        window.cols = cols.length;
    }
    return window;
}

static Dense window_read(Arena *arena, Window window, Form form)
{
    const Dense full = dense_new(arena, window.rows, window.cols);
    for (int64_t j = 0; j < full.cols; j++)
        for (int64_t i = 0; i < full.rows; i++)
            if (form_stores(form, i, j))
                *dense_at(full, i, j) =
                    window.conjugate ? conj(*entry(window, i, j)) : *entry(window, i, j);
    dense_complete(full, form);
    return full;
}

static Dense read_block(const Run *run, const Block *block)
{
    return dense_flip(run->arena, window_read(run->arena, window_of(run, block), block->form),
                      block->transpose, block->conjugate);
}

static Complex scalar_of(const Run *run, Coefficient coefficient)
{
    Complex value = rational_value(coefficient.number);
    for (int i = 0; i < 2 * run->operation->scalar_count; i++) {
        const Complex scalar = run->scalars[run->operation->scalars[i / 2]];
        for (int k = 0; k < ABS(coefficient.power[i]); k++)
            value *= cpow(i % 2 ? conj(scalar) : scalar, coefficient.power[i] > 0 ? 1 : -1);
    }
    return value;
}

/* What alpha multiplies. */
static Dense addend(const Run *run, const Statement *statement, Dense old)
{
    Arena *arena = run->arena;
    switch (statement->kind) {
    case STATEMENT_SCALE:
        return plain_identity(arena, old.rows, old.cols);
    case STATEMENT_ADD:
        return read_block(run, &statement->a);
    case STATEMENT_PRODUCT:
    case STATEMENT_RANK_2K:
        return plain_product(arena, read_block(run, &statement->a), read_block(run, &statement->b));
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE: {
        Dense factor = read_block(run, &statement->a);
        if (statement->kind == STATEMENT_SOLVE)
            factor = dense_inverse(arena, factor);
        return statement->side == SIDE_LEFT ? plain_product(arena, factor, old)
                                            : plain_product(arena, old, factor);
    }
    case STATEMENT_CALL:
        break;
    }
    g_assert_not_reached();
}

static void run_kernel(const Run *run, const Statement *statement)
{
    const Form form = statement->target.form;
    const Window target = window_of(run, &statement->target);
    const Dense old = window_read(run->arena, target, form);
    const Dense added = addend(run, statement, old);
    const bool in_place =
        statement->kind == STATEMENT_MULTIPLY || statement->kind == STATEMENT_SOLVE;
    const bool hermitian = form.structure == STRUCTURE_HERMITIAN;
    const Complex alpha = scalar_of(run, statement->alpha);
    const Complex beta = in_place ? 0 : scalar_of(run, statement->beta);
    for (int64_t j = 0; j < target.cols; j++) {
        for (int64_t i = 0; i < target.rows; i++) {
            Complex value =
                alpha * *dense_at(added, i, j) + (beta == 0 ? 0 : beta * *dense_at(old, i, j));
            if (statement->kind == STATEMENT_RANK_2K)
                value += hermitian ? conj(alpha * *dense_at(added, j, i))
                                   : alpha * *dense_at(added, j, i);
            if (form_stores(form, i, j))
                *entry(target, i, j) = hermitian && i == j ? creal(value) : value;
        }
    }
}

static Complex base_value(const Run *run, const Expr *expr)
{
    if (!expr)
        return 0;
    const Operation *operation = run->operation;
    Symbols symbols = {.operation = operation};
    for (int o = 0; o < operation->operand_count; o++) {
        const Window array = run->arrays[operand_array(operation->operands, o)];
        symbols.initial[o] = symbols.final[o] =
            operand_is_coefficient(operation, o)
                ? dense_scalar(run->arena, run->scalars[o])
                : window_read(run->arena, array, operation->operands[o].form);
    }
    return *symbols_evaluate(run->arena, &symbols, expr).entries;
}

/* A linear base case is a real system in the real and imaginary parts of its unknowns. */
static void solve_linear(const Run *run, const BaseCase *base, Complex *x)
{
    const int n = base->count;
    const Dense system = dense_new(run->arena, 2L * n, 2L * n),
                right = dense_new(run->arena, 2L * n, 1);
    for (int e = 0; e < n; e++) {
        const bool real =
            run->operation->operands[base->unknown[e]].form.structure == STRUCTURE_HERMITIAN;
        for (int u = 0; u < n; u++) {
            const Complex a = base_value(run, base->plain[e][u]),
                          b = base_value(run, base->conjugated[e][u]);
            *dense_at(system, e, u) = creal(a + b);
            *dense_at(system, e, n + u) = -cimag(a - b);
            *dense_at(system, n + e, u) = real ? 0 : cimag(a + b);
            *dense_at(system, n + e, n + u) = real ? e == u : creal(a - b);
        }
        right.entries[e] = creal(x[e]);
        right.entries[n + e] = real ? 0 : cimag(x[e]);
    }
    const Dense parts = plain_product(run->arena, dense_inverse(run->arena, system), right);
    for (int u = 0; u < n; u++)
        x[u] = complex_of(creal(parts.entries[u]), creal(parts.entries[n + u]));
}

static Outcome run_base_case(const Run *run, const BaseCase *base)
{
    Complex x[MAX_EQUATIONS];
    for (int e = 0; e < base->count; e++)
        x[e] = base_value(run, base->right[e]);
    if (base->kind == BASE_LINEAR)
        solve_linear(run, base, x);
    else if (base->kind == BASE_MODULUS)
        x[0] = creal(x[0]) > 0 ? sqrt(creal(x[0])) : NAN;
    else if (base->kind == BASE_ROOT && x[0] != 0)
        x[0] = cpow(x[0], 1.0 / base->degree);
    for (int u = 0; u < base->count; u++) {
        if (!isfinite(cabs(x[u])) || (base->nonzero[u] && x[u] == 0))
            return RUN_BREAKDOWN;
        *run->arrays[operand_array(run->operation->operands, base->unknown[u])].entries = x[u];
    }
    return RUN_DONE;
}

static Outcome run_loop(Run *run, const Variant *variant, int64_t block, Symbols *symbols);

/* Halves a dimension, down to the base case. */
static Outcome run_family(Run *run, const Family *family)
{
    int longest = 0;
    int empty = -1;
    for (int d = 0; d < run->operation->dimension_count; d++) {
        longest = run->cuts.size[d] > run->cuts.size[longest] ? d : longest;
        empty = run->cuts.size[d] == 0 ? d : empty;
    }
    if (empty < 0 && run->cuts.size[longest] == 1 && family->base.kind != BASE_NONE)
        return run_base_case(run, &family->base);
    return run_loop(run, &family->shrink[empty < 0 ? longest : empty]->variant,
                    MAX(run->cuts.size[longest] / 2, 1), NULL);
}

static void pass(Run *run, int operand, Window window)
{
    const Operand *parameter = &run->operation->operands[operand];
    run->arrays[operand] = window;
    if (parameter->rows != DIMENSION_ONE)
        run->cuts.size[parameter->rows] = window.rows;
    if (parameter->cols != DIMENSION_ONE)
        run->cuts.size[parameter->cols] = window.cols;
}

static Outcome run_call(const Run *run, const Statement *call)
{
    Run inner = {.arena = run->arena, .callees = run->callees, .operation = call->callee};
    for (int o = 0; o < call->callee->operand_count; o++) {
        if (operand_is_coefficient(call->callee, o))
            inner.scalars[o] = scalar_of(run, call->arguments[o].scalar);
        if (!operand_is_matrix(call->callee, o))
            continue;
        const Block *block = &call->arguments[o].block;
        Window w = window_of(run, block);
        w.conjugate ^= block->conjugate;
        pass(&inner, o,
             block->transpose
                 ? (Window){w.entries, w.cols, w.rows, w.col_stride, w.row_stride, w.conjugate}
                 : w);
    }
    const Family *const *family = run->callees->items;
    while ((*family)->operation != call->callee)
        family++;
    return run_family(&inner, *family);
}

static Outcome run_statements(Run *run, const Variant *variant, Statements statements)
{
    run->temporaries = ARENA_NEW(run->arena, Window, variant->temporary_count);
    for (int t = 0; t < variant->temporary_count; t++)
        run->temporaries[t] =
            window_new(run->arena, stretch_of(&run->cuts, variant->temporaries[t].rows).length,
                       stretch_of(&run->cuts, variant->temporaries[t].cols).length);
    Outcome outcome = RUN_DONE;
    for (int s = 0; s < statements.count && outcome == RUN_DONE; s++)
        if (statements.items[s].kind == STATEMENT_CALL)
            outcome = run_call(run, &statements.items[s]);
        else
            run_kernel(run, &statements.items[s]);
    return outcome;
}

static bool invariant_holds(const Run *run, const Variant *variant, Symbols *symbols)
{
    Dense arrays[MAX_OPERANDS] = {0};
    for (int o = 0; o < run->operation->operand_count && symbols; o++)
        arrays[o] = window_read(run->arena, run->arrays[o], (Form){0});
    for (int e = 0; e < variant->invariant.count && symbols; e++)
        if (!equation_holds(run->arena, &run->cuts, symbols, arrays, &variant->invariant.items[e]))
            return false;
    for (int e = 0; e < variant->constraints.count && symbols; e++)
        if (!constraint_holds(run->arena, &run->cuts, symbols, &variant->constraints.items[e]))
            return false;
    return true;
}

static Outcome run_loop(Run *run, const Variant *variant, int64_t block, Symbols *symbols)
{
    const Operation *operation = run->operation;
    for (int o = 0; o < operation->operand_count; o++)
        if (operation->operands[o].role == ROLE_WORKSPACE)
            run->arrays[o] = window_new(
                run->arena,
                stretch_of(&run->cuts, (Extent){operation->operands[o].rows, PIECE_WHOLE}).length,
                stretch_of(&run->cuts, (Extent){operation->operands[o].cols, PIECE_WHOLE}).length);
    cuts_start(&run->cuts, variant->sweeps);
    Outcome outcome = run_statements(run, variant, variant->initialization);
    for (bool more = true; more && outcome == RUN_DONE;) {
        more = cuts_advance(&run->cuts, variant_block(variant, block));
        if (!invariant_holds(run, variant, symbols))
            return RUN_FALSE_INVARIANT;
        outcome = run_statements(run, variant, more ? variant->update : variant->finalization);
    }
    return outcome;
}

/* As the runtime does before it starts. */
static bool has_zero_divisor(const Run *run, int operand)
{
    const Symbol input = symbol_of(run->operation, operand, true);
    if (!(run->operation->assumed & symbol_set(input)) || symbol_is_result(run->operation, input))
        return false;
    bool zero = operand_is_coefficient(run->operation, operand) && run->scalars[operand] == 0;
    for (int64_t i = 0; i < run->arrays[operand].rows; i++)
        zero |= *entry(run->arrays[operand], i, i) == 0;
    return zero;
}

Outcome run_variant(Arena *arena, const Callees *callees, const Operation *operation,
                    const Variant *variant, int64_t block, Problem *problem, Symbols *symbols)
{
    Run run = {.arena = arena, .callees = callees, .operation = operation};
    for (int a = 0; a < problem->count; a++) {
        const wick_argument *argument = &problem->arguments[a];
        const wick_view view = argument->matrix;
        if (problem_is_array(problem, a))
            pass(
                &run, problem->operand[a],
                (Window){view.data, view.rows, view.cols, view.row_stride, view.col_stride, false});
        else
            run.scalars[problem->operand[a]] = complex_of(argument->scalar.re, argument->scalar.im);
        if (has_zero_divisor(&run, problem->operand[a]))
            return RUN_BREAKDOWN;
    }
    return run_loop(&run, variant, block, symbols);
}
