/* A family goes in, and the header with its entry points and their description comes out. */
#include "derive/cost.h"
#include "emit/assignment.h"
#include "emit/assumptions.h"
#include "emit/c/parts.h"

const char *c_table_name(Arena *arena, const char *prefix, const Operation *operation)
{
    return arena_printf(arena, "%s_%s_operation", prefix, operation->name);
}

int c_argument_index(const Operation *operation, int operand)
{
    int index = 0;
    for (int earlier = 0; earlier < operand; earlier++)
        index += operand_is_argument(operation, earlier);
    return index;
}

const char *c_parameters(Arena *arena, const Operation *operation, bool with_plan)
{
    GString *text = g_string_new("(");
    for (int o = 0; o < operation->operand_count; o++)
        if (operand_is_argument(operation, o))
            g_string_append_printf(text, "%s%s %s", text->len > 1 ? ", " : "",
                                   operand_is_coefficient(operation, o) ? "wick_scalar"
                                                                        : "wick_view",
                                   c_operand(arena, operation, o));
    g_string_append(text, with_plan ? ", const wick_plan *plan)" : ")");
    return arena_take_string(arena, text);
}

static const char *equation_lines(Arena *arena, const Operation *operation, Equations equations)
{
    GString *text = g_string_new(NULL);
    for (int e = 0; e < equations.count; e++)
        g_string_append_printf(text, "%s    %s", e ? "\n" : "",
                               equation_text(arena, operation->operands, &equations.items[e]));
    return arena_take_string(arena, text);
}

const char *c_postcondition(Arena *arena, const Operation *operation)
{
    return equation_lines(arena, operation, operation->spec->postcondition);
}

const char *c_variant_summary(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    const Operation *operation = family->operation;
    const Cost *cost = &worksheet->cost;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s, %s. %s flops", operation->name, worksheet->variant.name,
                    formula_text(arena, operation, cost->flops));
    for (int k = 0; k < cost->kernel_count; k++)
        g_string_append_printf(text, "%s%s %s", k ? ", " : ": ", cost->kernels[k].name,
                               formula_text(arena, operation, cost->kernels[k].flops));
    g_string_append_printf(
        text, ".\n%s%sInvariant:\n%s",
        variant_is_unblocked(&worksheet->variant) ? "It is proved for b = 1, and runs with that.\n"
                                                  : "",
        sentences_text(arena, "It assumes that ",
                       assumption_sentences(arena, operation, worksheet->variant.assumptions),
                       ".\n"),
        equation_lines(arena, operation,
                       invariant_as_written(arena, operation, &worksheet->variant)));
    return arena_take_string(arena, text);
}

void c_banner(Arena *arena, GString *out, const CUnit *unit)
{
    const Operation *operation = unit->family->operation;
    const char *description = operation->spec->description;
    c_comment(out, 0,
              arena_printf(arena, "%s%s%s\n%s\n\nWritten by `wick derive`. Edit the spec instead.",
                           operation->name, description ? ": " : "", description ? description : "",
                           c_postcondition(arena, operation)));
}

static const char *size_text(const Operation *operation, int dimension)
{
    if (dimension == DIMENSION_ONE)
        return "1";
    return operation->spec->sizes[operation->dimensions[dimension].size];
}

static const char *form_text(Arena *arena, Form form)
{
    if (form.structure == STRUCTURE_GENERAL)
        return "";
    const char *stored = form.stored_upper ? ", stored upper" : ", stored lower";
    return arena_printf(arena, ", %s%s", form_name(form), form_is_mirrored(form) ? stored : "");
}

static void describe_argument(Arena *arena, GString *text, const Operation *operation, int o)
{
    const Operand *operand = &operation->operands[o];
    g_string_append_printf(text, "\n    %s: ", c_operand(arena, operation, o));
    if (operand_is_coefficient(operation, o))
        g_string_append(text, operand_is_real(operation, o) ? "real scalar" : "scalar");
    else
        g_string_append_printf(text, "%s x %s%s", size_text(operation, operand->rows),
                               size_text(operation, operand->cols),
                               form_text(arena, operand->form));
    if (operand->role != ROLE_IN)
        g_string_append(text, operand->role == ROLE_OUT ? "; written" : "; updated");
    for (int result = 0; result < operation->spec->operand_count; result++)
        if (result != o && operand_array(operation->operands, result) == o)
            g_string_append_printf(text, "; overwritten by %s", operation->operands[result].name);
    if (operand->description)
        g_string_append_printf(text, ". %s", operand->description);
}

static void declare_defaults(Arena *arena, GString *out, const CUnit *unit)
{
    const Operation *operation = unit->family->operation;
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%s flops, with the variants and block sizes that the library chooses.",
                    formula_text(arena, operation, unit->family->flops));
    if (operation->real_only)
        g_string_append(text, " For real data only.");
    g_string_append(text, sentences_text(arena, " Of several solutions, it returns the one where ",
                                         branch_sentences(arena, operation), "."));
    for (int o = 0; o < operation->operand_count; o++)
        if (operand_is_argument(operation, o))
            describe_argument(arena, text, operation, o);
    c_comment(out, 0, arena_take_string(arena, text));
    c_line(out, 0, "WICK_API wick_status %s_%s%s;", unit->prefix, operation->name,
           c_parameters(arena, operation, false));
    c_comment(out, 0, "The same, with those of a plan.");
    c_line(out, 0, "WICK_API wick_status %s_%s_planned%s;\n", unit->prefix, operation->name,
           c_parameters(arena, operation, true));
}

const char *c_header(Arena *arena, const CUnit *unit)
{
    const Operation *operation = unit->family->operation;
    g_autofree char *capitals = g_ascii_strup(unit->prefix, -1);
    const char *guard = arena_printf(arena, "%s_OPERATION_%s_H", capitals, operation->name);
    GString *out = g_string_new(NULL);
    c_banner(arena, out, unit);
    g_string_append_printf(out, "#ifndef %s\n#define %s\n\n#include <wick/core.h>\n\n", guard,
                           guard);
    g_string_append(out, "#ifdef __cplusplus\nextern \"C\" {\n#endif\n\n");
    declare_defaults(arena, out, unit);
    for (int w = 0; w < unit->worksheet_count; w++) {
        c_comment(out, 0, c_variant_summary(arena, unit->family, unit->worksheets[w]));
        c_line(out, 0, "WICK_API wick_status %s_%s_%s%s;\n", unit->prefix, operation->name,
               worksheet_identifier(arena, unit->family, unit->worksheets[w]),
               c_parameters(arena, operation, true));
    }
    c_comment(out, 0, "The description that the runtime works from; see <wick/derived.h>.");
    c_line(out, 0, "WICK_API extern const struct wick_operation %s;\n",
           c_table_name(arena, unit->prefix, operation));
    g_string_append(out, "#ifdef __cplusplus\n}\n#endif\n\n#endif\n");
    return arena_take_string(arena, out);
}
