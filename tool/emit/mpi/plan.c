/* A copy is written as its block and layout, such as L_21[MC,*]; a block at home has no layout. */
#include "emit/mpi/plan.h"

#include "emit/assignment.h"
#include "plan/localize.h"

const char *spread_name(wick_spread spread)
{
    static const char *const names[] = {"STAR", "MC", "MR", "VC", "VR"};
    return names[spread];
}

const char *step_purpose(Arena *arena, const Routine *routine, const Step *step)
{
    if (!step->statement)
        return "Results that are not at home yet";
    const Block *factor = staircase_factor(routine, step->statement);
    return arena_printf(
        arena, "%s%s",
        statement_text(arena, routine->operation, &routine->variant, step->statement),
        factor && form_is_mirrored(factor->form) ? ", over the stored half" : "");
}

const char *routine_summary(Arena *arena, const Routine *routine)
{
    const Operation *operation = routine->operation;
    GString *text = g_string_new(operation->name);
    if (routine->worksheet)
        g_string_append_printf(text, ", variant %s", routine->variant.name);
    for (int i = 0; i < operation->operand_count; i++) {
        if (routine->transposed >> i & 1U)
            g_string_append_printf(text, ", %s transposed", operation->operands[i].name);
    }
    for (int d = 0; d < operation->dimension_count && routine->worksheet; d++)
        if (routine->small >> d & 1U)
            g_string_append_printf(text, ", %s <= b", operation->dimensions[d].name);
    int collectives = 0, reductions = 0, calls = 0;
    const Steps update = routine->steps[PHASE_UPDATE];
    for (int i = 0; i < update.count; i++) {
        collectives += step_collective(&update.items[i]).kind != COLLECTIVE_NONE;
        reductions += update.items[i].kind == STEP_SUM;
        calls += update.items[i].kind == STEP_CALL;
    }
    g_string_append_printf(text, ". Collectives an iteration: %d%s; reductions among them: %d.",
                           collectives, calls ? ", besides those of its calls" : "", reductions);
    return arena_take_string(arena, text);
}

static const char *copy_text(Arena *arena, const Routine *routine, const Copy *copy)
{
    const char *name =
        place_name(arena, routine->operation, routine->variant.temporaries, &copy->place);
    const wick_spread rows = copy->layout.rows.spread, cols = copy->layout.cols.spread;
    return copy->home
               ? name
               : arena_printf(arena, "%s[%s,%s]", name, rows == WICK_STAR ? "*" : spread_name(rows),
                              cols == WICK_STAR ? "*" : spread_name(cols));
}

static bool follows_other_array(Axis from, Axis to)
{
    return from.spread != WICK_STAR && (from.array != to.array || from.of_cols != to.of_cols);
}

static bool changes_blocks(const Step *step)
{
    return follows_other_array(step->from->layout.rows, step->to->layout.rows) ||
           follows_other_array(step->from->layout.cols, step->to->layout.cols);
}

static void append_movement(GString *out, Arena *arena, const Routine *routine, const Step *step)
{
    static const char *const kinds[] = {"local copy", "allgather", "all-to-all", "reduce-scatter"};
    static const char *const groups[] = {"", " within grid columns", " within grid rows",
                                         " over the grid"};
    const Collective collective = step_collective(step);
    const char *text = arena_printf(arena, "%s <- %s", copy_text(arena, routine, step->to),
                                    copy_text(arena, routine, step->from));
    g_string_append_printf(out, "      %-36s %s%s\n", text, kinds[collective.kind],
                           collective.kind == COLLECTIVE_NONE && changes_blocks(step)
                               ? ", if the arrays' blocks line up"
                               : groups[collective.coordinates]);
}

static void append_work(GString *out, Arena *arena, const Routine *routine, const Step *step)
{
    const Statement *statement = step->statement;
    const int count =
        statement_traits(statement)->calls ? statement->callee->operand_count : USE_COUNT;
    g_string_append_printf(out, "      %s %s on", step->routine ? "distributed" : "local",
                           step->routine ? step->routine->name : statement_kernel_name(statement));
    for (int i = 0; i < count; i++) {
        bool repeated = !step->operands[i];
        for (int j = 0; j < i; j++)
            repeated |= step->operands[j] == step->operands[i];
        if (!repeated)
            g_string_append_printf(out, " %s", copy_text(arena, routine, step->operands[i]));
    }
    g_string_append_c(out, '\n');
}

static void append_routine(GString *out, Arena *arena, const Routine *routine)
{
    static const char *const titles[] = {"Before the loop", "Each iteration", "After the loop"};
    g_string_append_printf(out, "%s: %s\n", routine->name, routine_summary(arena, routine));
    for (int phase = 0; phase < PHASE_COUNT; phase++) {
        const Steps steps = routine->steps[phase];
        if (steps.count > 0)
            g_string_append_printf(out, "  %s\n", titles[phase]);
        for (int i = 0; i < steps.count; i++) {
            const Step *step = &steps.items[i];
            if (i == 0 || step->statement != steps.items[i - 1].statement)
                g_string_append_printf(out, "    %s\n", step_purpose(arena, routine, step));
            if (step->from)
                append_movement(out, arena, routine, step);
            else if (step->operands)
                append_work(out, arena, routine, step);
        }
    }
}

const char *mpi_plan_text(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    Program *program = program_new(arena, family);
    program_add(program, worksheet);
    GString *out = g_string_new(NULL);
    for (int i = 0; program_routine(program, i); i++) {
        g_string_append(out, i > 0 ? "\n" : "");
        append_routine(out, arena, program_routine(program, i));
    }
    return arena_take_string(arena, out);
}
