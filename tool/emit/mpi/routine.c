/* Each step becomes one call, below the statement that it serves. */
#include "emit/mpi/routine.h"

#include "emit/c/text.h"
#include "emit/mpi/plan.h"
#include "emit/mpi/scope.h"
#include "plan/localize.h"

enum { STEP_DEPTH = 2 };

typedef struct {
    Arena *arena;
    const CUnit *unit;
    const Routine *routine;
    Scope *scope;
    GString *out;
} RoutineWriter;

static const char *as_read(const RoutineWriter *w, const Block *block, const Copy *copy)
{
    return c_transposed(w->arena, "wick_mpi", block, scope_copy(w->scope, copy));
}

static const char *local_part(const RoutineWriter *w, const Copy *copy)
{
    return copy ? arena_printf(w->arena, "wick_local(%s)", scope_copy(w->scope, copy)) : NULL;
}

static void write_movement(const RoutineWriter *w, const Step *step)
{
    const Block *place = &step->to->place;
    const char *from = step->from ? scope_copy(w->scope, step->from) : NULL;
    const char *to = scope_copy(w->scope, step->to);
    if (step->to->home) {
        const bool diagonal = extent_equal(place->rows, place->cols);
        c_line(w->out, STEP_DEPTH, "wick_mpi_store(job, %s, %s, %s);", from,
               c_form(diagonal ? array_form(w->routine->operation, place->array) : (Form){0}), to);
    } else if (from) {
        c_line(w->out, STEP_DEPTH, "const wick_mpi_view %s = wick_mpi_%s(job, %s, %s);", to,
               step->kind == STEP_SUM ? "sum" : "redistribute", from,
               scope_axes(w->scope, step->to));
    } else {
        c_line(w->out, STEP_DEPTH, "const wick_mpi_view %s = wick_mpi_new(job, %s);", to,
               scope_axes(w->scope, step->to));
    }
}

static const char *sequential_table(const RoutineWriter *w, const Operation *callee)
{
    const Family *family = w->unit->family;
    const char *table = c_table_name(w->arena, w->unit->prefix, family->operation);
    for (int i = 0; i < family->helper_count; i++)
        if (family->helpers[i]->operation == callee)
            return arena_printf(w->arena, "%s.helpers[%d]", table, i);
    return arena_printf(w->arena, "&%s", table);
}

static void write_call(const RoutineWriter *w, const Step *step)
{
    const Statement *call = step->statement;
    GString *list = g_string_new("(const wick_mpi_argument[]){");
    const char *separator = "";
    for (int i = 0; i < call->callee->operand_count; i++) {
        if (!operand_is_argument(call->callee, i))
            continue;
        const Argument *argument = &call->arguments[i];
        g_string_append_printf(list, "%s{.%s = %s}", separator,
                               step->operands[i] ? "matrix" : "scalar",
                               step->operands[i] ? as_read(w, &argument->block, step->operands[i])
                                                 : scope_coefficient(w->scope, argument->scalar));
        separator = ", ";
    }
    if (step->routine)
        c_line(w->out, STEP_DEPTH, "run_%s(job, %s});", step->routine->name, list->str);
    else
        c_line(w->out, STEP_DEPTH, "wick_mpi_solve(job, %s, %s});",
               sequential_table(w, call->callee), list->str);
    g_string_free(list, TRUE);
}

/* One product into a distributed triangle, or two for a rank-2k update. */
static void write_gemmt(const RoutineWriter *w, const Step *step, const char *alpha,
                        const char *beta)
{
    const Statement *statement = step->statement;
    const Copy *const *operands = step->operands;
    const char *target = arena_printf(w->arena, "%s, %s", c_form(statement->target.form),
                                      scope_copy(w->scope, operands[USE_TARGET]));
    c_line(w->out, STEP_DEPTH, "wick_mpi_gemmt(job, %s, %s, %s, %s, %s);", alpha,
           as_read(w, &statement->a, operands[USE_A]), as_read(w, &statement->b, operands[USE_B]),
           beta, target);
    if (!statement_traits(statement)->mirrors)
        return;
    const Trans mirror = form_mirror(statement->target.form);
    const Block a = block_apply(statement->a, mirror), b = block_apply(statement->b, mirror);
    if (mirror == TRANS_ADJOINT && coefficient_has_scalars(statement->alpha))
        alpha = arena_printf(w->arena, "wick_scalar_conjugate(%s)", alpha);
    c_line(w->out, STEP_DEPTH, "wick_mpi_gemmt(job, %s, %s, %s, wick_real(1), %s);", alpha,
           as_read(w, &b, operands[USE_MIRRORED_B]), as_read(w, &a, operands[USE_MIRRORED_A]),
           target);
}

static void write_trmm3(const RoutineWriter *w, const Step *step, const Block *factor,
                        const char *alpha)
{
    const bool left = factor == &step->statement->a;
    c_line(w->out, STEP_DEPTH, "wick_mpi_trmm3(job, WICK_%s, %s, %s, %s, %s, %s);",
           left ? "LEFT" : "RIGHT", alpha, c_form(block_form(factor)),
           as_read(w, factor, step->operands[left ? USE_A : USE_B]),
           as_read(w, left ? &step->statement->b : &step->statement->a,
                   step->operands[left ? USE_B : USE_A]),
           scope_copy(w->scope, step->operands[USE_TARGET]));
}

static void write_kernel(const RoutineWriter *w, const Step *step)
{
    const Statement *statement = step->statement;
    const Copy *target = step->operands[USE_TARGET];
    const Block *factor = staircase_factor(w->routine, statement);
    const char *alpha = scope_coefficient(w->scope, statement->alpha);
    const char *beta = scope_coefficient(w->scope, statement->beta);
    if (statement->kind == STATEMENT_SCALE)
        c_line(w->out, STEP_DEPTH, "wick_mpi_scal(job, %s, %s, %s, %s);", alpha, beta,
               c_form(statement->target.form), scope_copy(w->scope, target));
    else if (factor)
        write_trmm3(w, step, factor, alpha);
    else if (!block_is_general(&statement->target) && !layout_is_replicated(target->layout))
        write_gemmt(w, step, alpha, beta);
    else
        c_line(w->out, STEP_DEPTH, "%s;",
               c_kernel_call(w->arena, w->routine->operation, statement, local_part(w, target),
                             local_part(w, step->operands[USE_A]),
                             local_part(w, step->operands[USE_B])));
}

static void write_list(GString *out, RoutineWriter *w, Steps steps, const char *opening)
{
    w->out = g_string_new(NULL);
    for (int i = 0; i < steps.count; i++) {
        const Step *step = &steps.items[i];
        if (i == 0 || step->statement != steps.items[i - 1].statement) {
            g_string_append_c(w->out, '\n');
            c_comment(w->out, STEP_DEPTH, step_purpose(w->arena, w->routine, step));
        }
        if (step->to)
            write_movement(w, step);
        else if (statement_traits(step->statement)->calls)
            write_call(w, step);
        else
            write_kernel(w, step);
    }
    g_string_append_c(out, '\n');
    c_line(out, 1, "%s{", opening);
    g_string_append(out, scope_close_list(w->scope));
    g_string_append(out, arena_take_string(w->arena, w->out));
    c_line(out, STEP_DEPTH, "wick_job_release(job, mark);");
    c_line(out, 1, "}");
}

/* Every sweep has to advance, so the guard adds their results up. */
static const char *guard(const RoutineWriter *w)
{
    const Sweep *sweeps = w->routine->variant.sweeps;
    GString *sum = g_string_new(NULL);
    int count = 0;
    for (int d = 0; d < w->routine->operation->dimension_count; d++)
        if (sweeps[d] != SWEEP_NONE)
            g_string_append_printf(
                sum, "%swick_%s(&%s, %s)", count++ ? " + " : "",
                sweeps[d] == SWEEP_FORWARD ? "forward" : "backward", scope_sweep(w->scope, d),
                variant_is_unblocked(&w->routine->variant) ? "1" : "wick_job_block(job)");
    return arena_printf(w->arena, "while (%s%s) ", arena_take_string(w->arena, sum),
                        count > 1 ? " > 0" : "");
}

void mpi_append_routine(GString *out, Arena *arena, const CUnit *unit, const Routine *routine)
{
    RoutineWriter w = {arena, unit, routine, scope_new(arena, routine), NULL};
    GString *body = g_string_new(NULL);
    const char *loop = guard(&w);
    for (int phase = 0; phase < PHASE_COUNT; phase++)
        if (routine->steps[phase].count > 0)
            write_list(body, &w, routine->steps[phase], phase == PHASE_UPDATE ? loop : "");
    g_string_append_c(out, '\n');
    c_comment(out, 0, routine_summary(arena, routine));
    c_line(out, 0, "static void run_%s(wick_job *job, const wick_mpi_argument *arguments)",
           routine->name);
    g_string_append_printf(out, "{\n%s    const size_t mark = wick_job_mark(job);\n%s}\n",
                           scope_close(w.scope), arena_take_string(arena, body));
}
