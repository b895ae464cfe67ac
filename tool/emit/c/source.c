/* A family goes in, and OPERATION.c comes out: for each helper and then for the operation itself,
 * the variants, the leaves and the tables that the runtime recurses by; last the entry points. */
#include "emit/c/parts.h"

/* One operation of the file. */
typedef struct {
    const Family *family;
    const char *tag, *table; /* what its static names begin with; its wick_operation */
    GPtrArray *worksheets;
    bool has_temporaries;
} Member;

typedef struct {
    Arena *arena;
    GString *out;
    const CUnit *unit;
    Member *members; /* the helpers, then the operation */
} SourceFile;

static Member *member_of(const SourceFile *file, const Operation *operation)
{
    Member *member = file->members;
    while (member->family->operation != operation)
        member++;
    return member;
}

static int worksheet_index(Member *member, const Worksheet *worksheet)
{
    guint index = member->worksheets->len;
    if (!g_ptr_array_find(member->worksheets, worksheet, &index))
        g_ptr_array_add(member->worksheets, (Worksheet *)worksheet);
    return (int)index;
}

static const char *dimension_text(Arena *arena, int dimension)
{
    return dimension == DIMENSION_ONE ? "WICK_ONE" : arena_printf(arena, "%d", dimension);
}

static const char *extent_text(Arena *arena, const Variant *variant, Extent extent)
{
    const char *piece = extent.piece == PIECE_1 ? "WICK_EXPOSED" : "WICK_WHOLE";
    if (extent.piece == PIECE_0 || extent.piece == PIECE_2) {
        const bool forward = variant->sweeps[extent.dimension] == SWEEP_FORWARD;
        piece = forward == (extent.piece == PIECE_0) ? "WICK_PASSED" : "WICK_AHEAD";
    }
    return arena_printf(arena, "{%s, %s}", dimension_text(arena, extent.dimension), piece);
}

static void emit_shape(const SourceFile *file, const Variant *variant, Extent rows, Extent cols)
{
    c_line(file->out, 1, "{%s, %s},", extent_text(file->arena, variant, rows),
           extent_text(file->arena, variant, cols));
}

/* Returns the fields of the variant's row that refer to the table. */
static const char *emit_temporaries(const SourceFile *file, Member *member, const Variant *variant,
                                    const char *name, int workspace_count, const int *workspaces)
{
    const int count = variant->temporary_count + workspace_count;
    if (count == 0)
        return "";
    member->has_temporaries = true;
    c_line(file->out, 0, "static const wick_shape %stemporaries_%s[] = {", member->tag, name);
    for (int t = 0; t < variant->temporary_count; t++)
        emit_shape(file, variant, variant->temporaries[t].rows, variant->temporaries[t].cols);
    for (int w = 0; w < workspace_count; w++) {
        const Operand *operand = &member->family->operation->operands[workspaces[w]];
        emit_shape(file, variant, (Extent){operand->rows, PIECE_WHOLE},
                   (Extent){operand->cols, PIECE_WHOLE});
    }
    c_line(file->out, 0, "};\n");
    return arena_printf(file->arena, ",\n .temporary_count = %d,\n .temporaries = %stemporaries_%s",
                        count, member->tag, name);
}

/* Likewise. */
static const char *emit_subproblems(const SourceFile *file, Member *member, const Variant *variant,
                                    const char *name)
{
    int count = 0;
    for (int s = 0; s < variant_statement_count(variant); s++) {
        const Statement *call = variant_statement(variant, s);
        if (!statement_traits(call)->calls)
            continue;
        if (count++ == 0)
            c_line(file->out, 0, "static const wick_subproblem %ssubproblems_%s[] = {", member->tag,
                   name);
        const Member *callee = member_of(file, call->callee);
        member->has_temporaries |= callee->has_temporaries;
        g_autoptr(GString) sizes = g_string_new(NULL);
        for (int d = 0; d < call->callee->dimension_count; d++)
            g_string_append_printf(sizes, "%s%s", d ? ", " : "",
                                   extent_text(file->arena, variant, call_extent(call, d)));
        c_line(file->out, 1, "{&%s, {%s}},", callee->table, sizes->str);
    }
    if (count == 0)
        return "";
    c_line(file->out, 0, "};\n");
    return arena_printf(file->arena,
                        ",\n .subproblem_count = %d,\n .subproblems = %ssubproblems_%s", count,
                        member->tag, name);
}

/* The functions go to the file, and the tables, which are of less interest, to `tables`. */
static void emit_variants(const SourceFile *file, Member *member, const SourceFile *tables)
{
    g_autoptr(GString) rows = g_string_new(NULL);
    for (guint w = 0; w < member->worksheets->len; w++) {
        const Worksheet *worksheet = member->worksheets->pdata[w];
        const Variant *variant = &worksheet->variant;
        const char *name = worksheet_identifier(file->arena, member->family, worksheet);
        const char *function = arena_printf(file->arena, "%sloop_%s", member->tag, name);
        int workspaces[MAX_OPERANDS];
        const int workspace_count = c_variant_function(file->arena, file->out, member->family,
                                                       worksheet, function, workspaces);
        const char *temporaries =
            emit_temporaries(tables, member, variant, name, workspace_count, workspaces);
        const char *subproblems = emit_subproblems(tables, member, variant, name);
        unsigned swept = 0;
        for (int d = 0; d < member->family->operation->dimension_count; d++)
            swept |= (unsigned)(variant->sweeps[d] != SWEEP_NONE) << d;
        c_line(rows, 1, "{.name = %s,", c_string(file->arena, variant->name));
        c_line(rows, 1, " .run = %s,\n .swept = %#x%s%s},", function, swept, temporaries,
               subproblems);
    }
    g_string_append_printf(tables->out, "static const wick_variant %svariants[] = {\n%s};\n\n",
                           member->tag, rows->str);
}

static const char *role_text(const Operation *operation, int o)
{
    if (operand_is_coefficient(operation, o))
        return "WICK_COEFFICIENT";
    if (operation->operands[o].role == ROLE_OUT)
        return "WICK_OUTPUT";
    return array_is_written(operation, o) ? "WICK_UPDATED" : "WICK_INPUT";
}

static const char *form_text(const Operation *operation, int o)
{
    if (!operand_is_coefficient(operation, o))
        return c_form(array_form(operation, o));
    const bool is_real = operand_is_real(operation, o);
    return is_real ? "WICK_HERMITIAN_LOWER" : "WICK_GENERAL";
}

/* The runtime looks for a zero on the diagonal of these inputs before it starts. */
static bool is_tested(const Operation *operation, int o)
{
    const Symbol input = symbol_of(operation, o, true);
    return operation->assumed & symbol_set(input) && !symbol_is_result(operation, input) &&
           !operation->operands[o].form.unit;
}

static void emit_parameters(const SourceFile *file, const Member *member)
{
    const Operation *operation = member->family->operation;
    c_line(file->out, 0, "static const wick_parameter %sparameters[] = {", member->tag);
    for (int o = 0; o < operation->operand_count; o++) {
        const Operand *operand = &operation->operands[o];
        if (operand_is_argument(operation, o))
            c_line(
                file->out, 1, "{%s, %s, %s, %s, .inverted = %s}, /* %s */", role_text(operation, o),
                form_text(operation, o), dimension_text(file->arena, operand->rows),
                dimension_text(file->arena, operand->cols),
                is_tested(operation, o) ? "true" : "false", c_operand(file->arena, operation, o));
    }
    c_line(file->out, 0, "};\n");
}

static const char *fingerprint(Arena *arena, const Operation *operation)
{
    g_autoptr(GString) text = g_string_new(c_postcondition(arena, operation));
    for (int o = 0; o < operation->spec->operand_count; o++)
        g_string_append_printf(text, " %s", c_form(operation->operands[o].form));
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text->str, -1);
    return arena_printf(arena, "\"%.12s\"", sum);
}

static void emit_recursion_fields(const SourceFile *file, Member *member)
{
    const Family *family = member->family;
    g_autoptr(GString) sizes = g_string_new(NULL);
    g_autoptr(GString) shrink = g_string_new(NULL);
    for (int d = 0; d < family->operation->dimension_count; d++) {
        g_string_append_printf(sizes, "%s%d", d ? ", " : "", family->operation->dimensions[d].size);
        g_string_append_printf(shrink, "%s%d", d ? ", " : "",
                               worksheet_index(member, family->shrink[d]));
    }
    c_line(file->out, 1, ".dimension_count = %d,", family->operation->dimension_count);
    c_line(file->out, 1, ".size_of = {%s},", sizes->str);
    c_line(file->out, 1, ".variant_count = %u,", member->worksheets->len);
    c_line(file->out, 1, ".variants = %svariants,", member->tag);
    if (family == file->unit->family)
        c_line(file->out, 1, ".preferred = %d,", worksheet_index(member, family->preferred));
    c_line(file->out, 1, ".shrink = {%s},", shrink->str);
    c_line(file->out, 1, ".has_temporaries = %s,", member->has_temporaries ? "true" : "false");
}

static void emit_table(const SourceFile *file, Member *member, const char *leaf_size)
{
    const Operation *operation = member->family->operation;
    const bool is_helper = member->family != file->unit->family;
    const bool has_helpers = !is_helper && member->family->helper_count > 0;
    if (has_helpers) {
        c_line(file->out, 0, "static const wick_operation *const helpers[] = {");
        for (int h = 0; h < member->family->helper_count; h++)
            c_line(file->out, 1, "&%s,", file->members[h].table);
        c_line(file->out, 0, "};\n");
    }
    c_line(file->out, 0, "%sconst wick_operation %s = {", is_helper ? "static " : "",
           member->table);
    c_line(file->out, 1, ".name = %s,", c_string(file->arena, operation->name));
    c_line(file->out, 1, ".fingerprint = %s,", fingerprint(file->arena, operation));
    c_line(file->out, 1, ".parameter_count = %d,",
           c_argument_index(operation, operation->operand_count));
    c_line(file->out, 1, ".parameters = %sparameters,", member->tag);
    if (operation->real_only)
        c_line(file->out, 1, ".real_only = true,");
    emit_recursion_fields(file, member);
    if (leaf_size) {
        c_line(file->out, 1, ".leaf_size = %s,", leaf_size);
        c_line(file->out, 1, ".real_leaf = %sreal_leaf,", member->tag);
        if (!operation->real_only)
            c_line(file->out, 1, ".complex_leaf = %scomplex_leaf,", member->tag);
    }
    if (has_helpers)
        c_line(file->out, 1, ".helpers = helpers,");
    c_line(file->out, 0, "};\n");
}

static void emit_member(const SourceFile *file, Member *member)
{
    const Family *family = member->family;
    const Operation *operation = family->operation;
    if (family == file->unit->family) {
        for (int w = 0; w < file->unit->worksheet_count; w++)
            worksheet_index(member, file->unit->worksheets[w]);
        worksheet_index(member, family->preferred);
    } else {
        c_comment(file->out, 0,
                  arena_printf(file->arena, "The subproblem %s:\n%s", operation->name,
                               c_postcondition(file->arena, operation)));
        c_line(file->out, 0, "static const wick_operation %s;\n", member->table);
    }
    for (int d = 0; d < operation->dimension_count; d++)
        worksheet_index(member, family->shrink[d]);

    g_autoptr(GString) table_text = g_string_new(NULL);
    const SourceFile tables = {file->arena, table_text, file->unit, file->members};
    emit_variants(file, member, &tables);
    const char *leaf_size = NULL;
    if (family->base.kind != BASE_NONE)
        leaf_size = c_leaves(file->arena, file->out, file->unit->family, family, member->tag);
    g_string_append(file->out, table_text->str);
    emit_parameters(file, member);
    emit_table(file, member, leaf_size);
}

static void emit_entry_point(const SourceFile *file, const char *suffix, const char *variant,
                             bool with_plan)
{
    const Operation *operation = file->unit->family->operation;
    g_autoptr(GString) arguments = g_string_new(NULL);
    for (int o = 0; o < operation->operand_count; o++)
        if (operand_is_argument(operation, o))
            g_string_append_printf(arguments, "%s{%s%s}", arguments->len ? ", " : "",
                                   operand_is_coefficient(operation, o) ? ".scalar = " : "",
                                   c_operand(file->arena, operation, o));
    c_line(file->out, 0, "wick_status %s_%s%s%s\n{", file->unit->prefix, operation->name, suffix,
           c_parameters(file->arena, operation, with_plan));
    c_line(file->out, 1, "const wick_argument arguments[] = {%s};", arguments->str);
    c_line(file->out, 1, "return wick_run(&%s, %s, arguments, %s);",
           member_of(file, operation)->table, variant, with_plan ? "plan" : "NULL");
    c_line(file->out, 0, "}\n");
}

const char *c_source(Arena *arena, const CUnit *unit)
{
    const Family *family = unit->family;
    const int count = family->helper_count + 1;
    const SourceFile file = {arena, g_string_new(NULL), unit, ARENA_NEW(arena, Member, count)};
    for (int m = 0; m < count; m++) {
        const bool is_helper = m < family->helper_count;
        Member *member = &file.members[m];
        member->family = is_helper ? family->helpers[m] : family;
        member->tag = is_helper ? arena_printf(arena, "helper%d_", m + 1) : "";
        member->table = is_helper ? arena_printf(arena, "%soperation", member->tag)
                                  : c_table_name(arena, unit->prefix, family->operation);
        member->worksheets = g_ptr_array_new();
    }
    c_banner(arena, file.out, unit);
    g_string_append_printf(file.out, "#include \"%s.h\"\n\n#include <wick/derived.h>\n\n",
                           family->operation->name);
    for (int m = 0; m < count; m++)
        emit_member(&file, &file.members[m]);
    emit_entry_point(&file, "", "NULL", false);
    emit_entry_point(&file, "_planned", "NULL", true);
    for (int w = 0; w < unit->worksheet_count; w++)
        emit_entry_point(
            &file,
            arena_printf(arena, "_%s", worksheet_identifier(arena, family, unit->worksheets[w])),
            arena_printf(arena, "&variants[%d]", w), true);
    for (int m = 0; m < count; m++)
        g_ptr_array_unref(file.members[m].worksheets);
    return arena_take_string(arena, g_string_truncate(file.out, file.out->len - 1));
}
