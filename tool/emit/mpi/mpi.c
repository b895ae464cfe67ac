/* The files around the routines: the entry point, its description, and the table of variants. */
#include "emit/mpi/mpi.h"

#include "emit/c/parts.h"
#include "emit/mpi/routine.h"

const char *mpi_entry_name(Arena *arena, const CUnit *unit)
{
    return arena_printf(arena, "%s_mpi_%s", unit->prefix, unit->family->operation->name);
}

static int default_variant(const CUnit *unit)
{
    for (int i = 0; i < unit->worksheet_count; i++)
        if (unit->worksheets[i] == unit->family->preferred)
            return i;
    return 0;
}

CUnit mpi_few_variants(Arena *arena, CUnit unit)
{
    const Worksheet **few = ARENA_NEW(arena, const Worksheet *, unit.worksheet_count);
    int count = 0;
    for (int i = 0; i < unit.worksheet_count; i++)
        if (unit.worksheets[i]->own || i == default_variant(&unit))
            few[count++] = unit.worksheets[i];
    unit.worksheets = few;
    unit.worksheet_count = count;
    return unit;
}

static const char *signature(Arena *arena, const CUnit *unit)
{
    const Operation *operation = unit->family->operation;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "wick_status %s(", mpi_entry_name(arena, unit));
    for (int i = 0; i < operation->operand_count; i++)
        if (operand_is_argument(operation, i))
            g_string_append_printf(
                text, "%s %s, ", operand_is_matrix(operation, i) ? "wick_mpi_view" : "wick_scalar",
                c_operand(arena, operation, i));
    g_string_append(text, "const wick_plan *plan)");
    return arena_take_string(arena, text);
}

static GString *open_file(Arena *arena, const CUnit *unit)
{
    GString *out = g_string_new(NULL);
    c_banner(arena, out, unit);
    return out;
}

static const char *description(Arena *arena, const CUnit *unit)
{
    GString *text =
        g_string_new("Collective over the operands' grid. The plan may be NULL, or give "
                     "a block size and one of these variants:");
    for (int i = 0; i < unit->worksheet_count; i++)
        g_string_append_printf(text, " %s%s%s", unit->worksheets[i]->variant.name,
                               i == default_variant(unit) ? " (the default)" : "",
                               i + 1 < unit->worksheet_count ? "," : ".");
    return arena_take_string(arena, text);
}

const char *mpi_header(Arena *arena, const CUnit *unit)
{
    GString *out = open_file(arena, unit);
    const char *name = mpi_entry_name(arena, unit);
    g_string_append_printf(out,
                           "#ifndef %s_H\n#define %s_H\n\n#include <wick/distributed.h>\n\n"
                           "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n",
                           name, name);
    c_comment(out, 0, description(arena, unit));
    c_line(out, 0, "WICK_API %s;", signature(arena, unit));
    g_string_append(out, "\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return arena_take_string(arena, out);
}

static void append_entry(GString *out, Arena *arena, const CUnit *unit, Program *program)
{
    const Operation *operation = unit->family->operation;
    const char *name = mpi_entry_name(arena, unit);
    g_string_append(out, "\nstatic const wick_mpi_variant variants[] = {\n");
    for (int i = 0; i < unit->worksheet_count; i++)
        c_line(out, 1, "{%s, run_%s},", c_string(arena, unit->worksheets[i]->variant.name),
               program_add(program, unit->worksheets[i])->name);
    g_string_append(out, "};\n\n");
    c_line(out, 0, "WICK_API const wick_mpi_operation %s_operation = {&%s, %d, %d, variants};",
           name, c_table_name(arena, unit->prefix, operation), unit->worksheet_count,
           default_variant(unit));
    g_string_append_c(out, '\n');
    c_line(out, 0, "%s", signature(arena, unit));
    GString *list = g_string_new(NULL);
    for (int i = 0; i < operation->operand_count; i++)
        if (operand_is_argument(operation, i))
            g_string_append_printf(list, "%s{.%s = %s}", list->len ? ", " : "",
                                   operand_is_matrix(operation, i) ? "matrix" : "scalar",
                                   c_operand(arena, operation, i));
    c_line(out, 0, "{");
    c_line(out, 1, "const wick_mpi_argument arguments[] = {%s};", arena_take_string(arena, list));
    c_line(out, 1, "return wick_mpi_run(&%s_operation, arguments, plan);", name);
    c_line(out, 0, "}");
}

const char *mpi_source(Arena *arena, const CUnit *unit)
{
    const Operation *operation = unit->family->operation;
    Program *program = program_new(arena, unit->family);
    for (int i = 0; i < unit->worksheet_count; i++)
        program_add(program, unit->worksheets[i]);
    GString *out = open_file(arena, unit);
    g_string_append_printf(out, "#include \"%s_mpi.h\"\n\n#include <wick/mpi_derived.h>\n\n",
                           operation->name);
    c_line(out, 0, "extern const wick_operation %s;", c_table_name(arena, unit->prefix, operation));
    g_string_append_c(out, '\n');
    for (int i = 0; program_routine(program, i); i++)
        c_line(out, 0, "static wick_mpi_routine run_%s;", program_routine(program, i)->name);
    for (int i = 0; program_routine(program, i); i++)
        mpi_append_routine(out, arena, unit, program_routine(program, i));
    append_entry(out, arena, unit, program);
    return arena_take_string(arena, out);
}
