/* A worksheet goes in, and the C function with its loop comes out: partition, repartition, and a
 * kernel call under the text of each statement. */
#include "emit/assignment.h"
#include "emit/c/parts.h"

typedef struct {
    Block block;
    const char *name, *value;
} NamedBlock;

/* Everything is declared where it is first needed, so that nothing is left unused. */
typedef struct {
    Arena *arena;
    const Operation *operation;
    const Variant *variant;
    GHashTable *scope;
    GString *prologue; /* operands and dimensions */
    GArray *blocks;    /* the NamedBlocks of the list at hand */
    int depth;
    bool declared[MAX_OPERANDS];
    const char *wholes[MAX_DIMENSIONS], *sweeps[MAX_DIMENSIONS];
    int *workspaces;
    int workspace_count, call_count;
} Function;

static const char *dimension_name(Function *f, int d)
{
    return c_claim(f->arena, f->scope, c_identifier(f->arena, f->operation->dimensions[d].name));
}

static const char *range(Function *f, Extent extent)
{
    const int d = extent.dimension;
    if (d == DIMENSION_ONE)
        return "wick_all(1)";
    if (extent.piece != PIECE_WHOLE)
        return arena_printf(f->arena, "%s._%d", f->sweeps[d], (int)extent.piece - PIECE_0);
    if (f->sweeps[d])
        return arena_printf(f->arena, "wick_all(call->size[%d])", d);
    if (!f->wholes[d]) {
        f->wholes[d] = dimension_name(f, d);
        c_line(f->prologue, 1, "const wick_range %s = wick_all(call->size[%d]);", f->wholes[d], d);
    }
    return f->wholes[d];
}

static const char *operand_name(Function *f, int o)
{
    const Operation *operation = f->operation;
    const char *name = c_operand(f->arena, operation, o);
    if (f->declared[o])
        return name;
    f->declared[o] = true;
    const int index = c_argument_index(operation, o);
    if (operand_is_coefficient(operation, o)) {
        c_line(f->prologue, 1, "const wick_scalar %s = call->arguments[%d].scalar;", name, index);
    } else if (operand_is_argument(operation, o)) {
        c_line(f->prologue, 1, "const wick_view %s = call->arguments[%d].matrix;", name, index);
    } else {
        const char *rows = range(f, (Extent){operation->operands[o].rows, PIECE_WHOLE});
        const char *cols = range(f, (Extent){operation->operands[o].cols, PIECE_WHOLE});
        c_line(f->prologue, 1, "const wick_view %s = wick_temporary(call, %d, %s, %s);", name,
               f->variant->temporary_count + f->workspace_count, rows, cols);
        f->workspaces[f->workspace_count++] = o;
    }
    return name;
}

static void declare_scalars(Function *f, Coefficient value)
{
    for (int s = 0; s < 2 * f->operation->scalar_count; s++)
        if (value.power[s] != 0)
            operand_name(f, f->operation->scalars[s / 2]);
}

static const char *view_name(Function *f, const Block *block)
{
    if (!block->temporary && block->rows.piece == PIECE_WHOLE && block->cols.piece == PIECE_WHOLE)
        return operand_name(f, block->array);
    for (guint b = 0; b < f->blocks->len; b++) {
        const NamedBlock *known = &g_array_index(f->blocks, NamedBlock, b);
        if (block_same_place(&known->block, block))
            return known->name;
    }
    const char *array = block->temporary
                            ? c_identifier(f->arena, f->variant->temporaries[block->array].name)
                            : operand_name(f, block->array);
    const char *wish =
        arena_printf(f->arena, "%s%s", array, part_subscript(block->rows.piece, block->cols.piece));
    NamedBlock named = {*block, c_claim(f->arena, f->scope, wish), NULL};
    const char *rows = range(f, block->rows), *cols = range(f, block->cols);
    named.value =
        block->temporary
            ? arena_printf(f->arena, "wick_temporary(call, %d, %s, %s)", block->array, rows, cols)
            : arena_printf(f->arena, "wick_part(%s, %s, %s)", array, rows, cols);
    g_array_append_val(f->blocks, named);
    return named.name;
}

static void emit_call(Function *f, GString *out, const Statement *statement)
{
    const Operation *callee = statement->callee;
    GString *arguments = g_string_new(NULL);
    for (int o = 0; o < callee->operand_count; o++) {
        if (!operand_is_argument(callee, o))
            continue;
        const Argument *argument = &statement->arguments[o];
        g_string_append(arguments, arguments->len ? ", " : "");
        if (operand_is_coefficient(callee, o)) {
            declare_scalars(f, argument->scalar);
            g_string_append_printf(arguments, "{.scalar = %s}",
                                   c_coefficient(f->arena, f->operation, argument->scalar));
        } else {
            const char *name = view_name(f, &argument->block);
            g_string_append_printf(arguments, "{%s}",
                                   c_transposed(f->arena, "wick", &argument->block, name));
        }
    }
    c_line(out, f->depth, "status = wick_solve(call, %d, (const wick_argument[]){%s});",
           f->call_count++, arena_take_string(f->arena, arguments));
    c_line(out, f->depth, "if (status.code != WICK_OK)");
    const char *rows = range(f, statement->target.rows), *cols = range(f, statement->target.cols);
    c_line(out, f->depth + 1, "return wick_offset(status, %s, %s);", rows, cols);
}

static void emit_kernel(Function *f, GString *out, const Statement *statement)
{
    const KindTraits *traits = statement_traits(statement);
    declare_scalars(f, statement->alpha);
    if (traits->accumulates)
        declare_scalars(f, statement->beta);
    const char *target = view_name(f, &statement->target);
    const char *a = traits->factor_count > 0 ? view_name(f, &statement->a) : NULL;
    const char *b = traits->factor_count > 1 ? view_name(f, &statement->b) : NULL;
    c_line(out, f->depth, "%s;", c_kernel_call(f->arena, f->operation, statement, target, a, b));
}

static gint by_name(gconstpointer a, gconstpointer b)
{
    return g_strcmp0(((const NamedBlock *)a)->name, ((const NamedBlock *)b)->name);
}

static void emit_statements(Function *f, GString *out, Statements statements, int depth)
{
    g_autoptr(GString) body = g_string_new(NULL);
    f->depth = depth;
    g_array_set_size(f->blocks, 0);
    for (int s = 0; s < statements.count; s++) {
        const Statement *statement = &statements.items[s];
        c_comment(body, depth, statement_text(f->arena, f->operation, f->variant, statement));
        if (statement_traits(statement)->calls)
            emit_call(f, body, statement);
        else
            emit_kernel(f, body, statement);
    }
    g_array_sort(f->blocks, by_name);
    for (guint b = 0; b < f->blocks->len; b++) {
        const NamedBlock *block = &g_array_index(f->blocks, NamedBlock, b);
        c_line(out, depth, "const wick_view %s = %s;", block->name, block->value);
    }
    g_string_append_printf(out, "%s%s", f->blocks->len ? "\n" : "", body->str);
}

static void emit_loop(Function *f, GString *out)
{
    g_autoptr(GString) guard = g_string_new(NULL);
    int count = 0;
    for (int d = 0; d < f->operation->dimension_count; d++) {
        if (!f->sweeps[d])
            continue;
        const bool forward = f->variant->sweeps[d] == SWEEP_FORWARD;
        c_line(out, 1, "wick_sweep %s = wick_from_%s(call->size[%d]);", f->sweeps[d],
               forward ? "start" : "end", d);
        g_string_append_printf(guard, "%swick_%s(&%s, %s)", count++ ? " + " : "",
                               forward ? "forward" : "backward", f->sweeps[d],
                               variant_is_unblocked(f->variant) ? "1" : "call->block");
    }
    c_line(out, 1, "while (%s%s) {", count ? guard->str : "false", count > 1 ? " > 0" : "");
    emit_statements(f, out, f->variant->update, 2);
    c_line(out, 1, "}");
}

int c_variant_function(Arena *arena, GString *out, const Family *family, const Worksheet *worksheet,
                       const char *name, int workspaces[MAX_OPERANDS])
{
    g_autoptr(GHashTable) scope = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GString) prologue = g_string_new(NULL);
    g_autoptr(GString) body = g_string_new(NULL);
    g_autoptr(GArray) blocks = g_array_new(FALSE, FALSE, sizeof(NamedBlock));
    const Variant *variant = &worksheet->variant;
    Function f = {.arena = arena,
                  .operation = family->operation,
                  .variant = variant,
                  .scope = scope,
                  .prologue = prologue,
                  .blocks = blocks};
    f.workspaces = workspaces;
    for (int o = 0; o < f.operation->operand_count; o++)
        c_claim(arena, scope, c_operand(arena, f.operation, o));
    for (int d = 0; d < f.operation->dimension_count; d++)
        if (variant->sweeps[d] != SWEEP_NONE)
            f.sweeps[d] = dimension_name(&f, d);

    emit_statements(&f, body, variant->initialization, 1);
    g_string_append(body, variant->initialization.count ? "\n" : "");
    emit_loop(&f, body);
    emit_statements(&f, body, variant->finalization, 1);

    c_comment(out, 0, c_variant_summary(arena, family, worksheet));
    c_line(out, 0, "static wick_status %s(const wick_call *call)\n{", name);
    g_string_append_printf(out, "%s%s\n%s    return wick_success();\n}\n\n", prologue->str,
                           f.call_count ? "    wick_status status;\n" : "", body->str);
    return f.workspace_count;
}
