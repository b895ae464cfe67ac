/* A family goes in, and its leaves come out. This file has the loops and the subproblems. */
#include "emit/leaf/leaf.h"

#include "emit/assignment.h"

#include <string.h>

enum { MAX_LEAF_DEPTH = 24, MAX_LEAF_BYTES = 60000 };
/* Past these, unrolling makes more code than the caches and the compiler's time are worth. */
enum { MAX_UNROLLED_BYTES = 3400, MOST_UNROLLED_DIMENSIONS = 2 };
typedef enum { LEAF_BASE, LEAF_LOOPS, LEAF_UNROLLED } LeafKind;

/* The size at which the default blocks end. */
#define USUAL_SIZE "8"

static void emit_operation(Instance *instance);

Range leaf_range(const Instance *instance, Extent extent)
{
    if (extent.dimension == DIMENSION_ONE)
        return (Range){"0", NULL};
    Arena *arena = instance->leaf->arena;
    const Range whole = instance->ranges[extent.dimension];
    switch (extent.piece) {
    case PIECE_0:
        return (Range){whole.first, instance->pivot};
    case PIECE_1:
        return (Range){instance->pivot, NULL};
    case PIECE_2:
        return (Range){arena_printf(arena, "%s + 1", instance->pivot),
                       whole.end ? whole.end : instance->pivot};
    case PIECE_WHOLE:
        return whole;
    case PIECE_FIRST:
    case PIECE_SECOND:
        break; /* no statement names these */
    }
    g_assert_not_reached();
}

const char *leaf_open(Leaf *leaf, const char *index, Range range, bool descending)
{
    if (!range.end)
        return range.first;
    if (leaf->unrolled)
        c_line(leaf->out, 0, "#pragma GCC unroll " USUAL_SIZE);
    if (descending)
        c_line(leaf->out, leaf->depth++, "for (int64_t %s = %s - 1; %s >= %s; %s--) {", index,
               range.end, index, range.first, index);
    else
        c_line(leaf->out, leaf->depth++, "for (int64_t %s = %s; %s < %s; %s++) {", index,
               range.first, index, range.end, index);
    return index;
}

void leaf_close(Leaf *leaf, int depth)
{
    while (leaf->depth > depth)
        c_line(leaf->out, --leaf->depth, "}");
}

/* Its declaration is `before`, the name, and `after`. */
static LeafOperand new_local(Leaf *leaf, const char *wish, const char *before, const char *after)
{
    Local *local = ARENA_NEW(leaf->arena, Local, 1);
    local->name = c_claim(leaf->arena, leaf->scope, wish);
    local->declaration = arena_printf(leaf->arena, "%s%s%s", before, local->name, after);
    g_ptr_array_add(leaf->locals, local);
    return (LeafOperand){.local = local};
}

static LeafOperand new_array(Leaf *leaf, const char *name, const char *subscript)
{
    const char *wish =
        arena_printf(leaf->arena, "%s%s", c_identifier(leaf->arena, name), subscript);
    return new_local(leaf, wish, arena_printf(leaf->arena, "WICK_ARRAY(%s, ", leaf->type), ")");
}

static void emit_call(const Instance *caller, const Statement *call)
{
    Instance instance = {.leaf = caller->leaf,
                         .family = family_of(caller->leaf->root, call->callee)};
    for (int d = 0; d < call->callee->dimension_count; d++)
        instance.ranges[d] = leaf_range(caller, call_extent(call, d));
    for (int o = 0; o < call->callee->operand_count; o++) {
        if (operand_is_coefficient(call->callee, o)) {
            instance.operands[o] =
                (LeafOperand){.caller = caller, .scalar = call->arguments[o].scalar};
        } else if (operand_is_argument(call->callee, o)) {
            const Block *block = &call->arguments[o].block;
            instance.operands[o] =
                (block->temporary ? caller->temporaries : caller->operands)[block->array];
            instance.operands[o].transpose ^= block->transpose;
            instance.operands[o].conjugate ^= block->conjugate;
        }
    }
    emit_operation(&instance);
}

static void emit_statements(const Instance *instance, const Variant *variant, Statements statements)
{
    Leaf *leaf = instance->leaf;
    for (int s = 0; s < statements.count && !leaf->failed; s++) {
        const Statement *statement = &statements.items[s];
        c_comment(leaf->out, leaf->depth,
                  statement_text(leaf->arena, instance->family->operation, variant, statement));
        if (statement_traits(statement)->calls)
            emit_call(instance, statement);
        else
            leaf_statement(instance, statement);
    }
}

/* The dimension of a variant that sweeps just one, or else -1. */
static int only_sweep(const Variant *variant)
{
    int only = -1;
    for (int d = 0; d < MAX_DIMENSIONS; d++) {
        if (variant->sweeps[d] != SWEEP_NONE && only >= 0)
            return -1;
        only = variant->sweeps[d] != SWEEP_NONE ? d : only;
    }
    return only;
}

/* Where several dimensions are swept, an exposed block may be empty and so is no single index.
 * Any variant that sweeps this dimension alone is then taken instead. NULL if there is none. */
static const Variant *shrinking_variant(const Family *family, int d)
{
    if (only_sweep(&family->shrink[d]->variant) >= 0)
        return &family->shrink[d]->variant;
    for (int w = 0; w < family->worksheet_count; w++)
        if (only_sweep(&family->worksheets[w].variant) == d)
            return &family->worksheets[w].variant;
    return NULL;
}

static void emit_sweep(Instance *instance, int to_shrink)
{
    Leaf *leaf = instance->leaf;
    const Operation *operation = instance->family->operation;
    const Variant *variant = shrinking_variant(instance->family, to_shrink);
    if (!variant || leaf->depth > MAX_LEAF_DEPTH || leaf->out->len > MAX_LEAF_BYTES) {
        leaf->failed = true;
        return;
    }
    const int d = only_sweep(variant);
    for (int o = 0; o < operation->operand_count; o++)
        if (!operand_is_argument(operation, o) && operand_array(operation->operands, o) == o)
            instance->operands[o] = new_array(leaf, operation->operands[o].name, "");
    instance->temporaries = ARENA_NEW(leaf->arena, LeafOperand, variant->temporary_count);
    for (int t = 0; t < variant->temporary_count; t++) {
        const Temporary *it = &variant->temporaries[t];
        instance->temporaries[t] =
            new_array(leaf, it->name, part_subscript(it->rows.piece, it->cols.piece));
    }

    emit_statements(instance, variant, variant->initialization);
    const int depth = leaf->depth;
    const char *index = c_claim(leaf->arena, leaf->scope, arena_printf(leaf->arena, "k%d", depth));
    instance->pivot =
        leaf_open(leaf, index, instance->ranges[d], variant->sweeps[d] == SWEEP_BACKWARD);
    emit_statements(instance, variant, variant->update);
    leaf_close(leaf, depth);
    g_hash_table_remove(leaf->scope, index);
    emit_statements(instance, variant, variant->finalization);
}

static void emit_operation(Instance *instance)
{
    /* The last dimension tends to count columns, so the innermost loops then run down them. */
    int d = instance->family->operation->dimension_count - 1;
    while (d >= 0 && !instance->ranges[d].end)
        d--;
    if (d >= 0)
        emit_sweep(instance, d);
    else if (instance->family->base.kind == BASE_NONE)
        emit_sweep(instance, 0);
    else
        leaf_base_case(instance);
}

static void bind_arguments(Instance *instance, LeafKind kind)
{
    Leaf *leaf = instance->leaf;
    const Operation *operation = instance->family->operation;
    for (int o = 0; o < operation->operand_count; o++) {
        if (!operand_is_argument(operation, o))
            continue;
        const bool scalar = operand_is_coefficient(operation, o);
        const char *before =
            arena_printf(leaf->arena, "%s%s %s", array_is_written(operation, o) ? "" : "const ",
                         leaf->type, scalar ? "" : "*restrict ");
        const char *after = arena_printf(leaf->arena, " = %sarray[%d]", scalar ? "*" : "",
                                         c_argument_index(operation, o));
        instance->operands[o] =
            new_local(leaf, c_operand(leaf->arena, operation, o), before, after);
    }
    for (int d = 0; d < operation->dimension_count; d++) {
        const char *ends[] = {[LEAF_BASE] = NULL,
                              [LEAF_LOOPS] = arena_printf(leaf->arena, "size[%d]", d),
                              [LEAF_UNROLLED] = USUAL_SIZE};
        instance->ranges[d] = (Range){"0", ends[kind]};
    }
    leaf->i = c_claim(leaf->arena, leaf->scope, "i");
    leaf->j = c_claim(leaf->arena, leaf->scope, "j");
    leaf->p = c_claim(leaf->arena, leaf->scope, "p");
}

/* The declarations and the statements; NULL if the loops cannot be written out. */
static const char *leaf_body(Leaf leaf, const Family *family, LeafKind kind)
{
    g_autoptr(GHashTable) scope = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GPtrArray) locals = g_ptr_array_new();
    g_autoptr(GString) statements = g_string_new(NULL);
    leaf.scope = scope;
    leaf.locals = locals;
    leaf.out = statements;
    leaf.depth = 1;
    leaf.unrolled = kind == LEAF_UNROLLED;
    Instance instance = {.leaf = &leaf, .family = family};
    bind_arguments(&instance, kind);
    emit_operation(&instance);
    if (leaf.failed)
        return NULL;

    GString *body = g_string_new(NULL);
    for (guint l = 0; l < locals->len; l++) {
        const Local *local = locals->pdata[l];
        if (local->used)
            c_line(body, 1, "%s;", local->declaration);
    }
    if (body->len == 0)
        c_line(body, 1, "(void)array;");
    if (kind == LEAF_BASE)
        c_line(body, 1, "(void)size;");
    g_string_append_printf(body, "\n%s    return wick_success();\n", statements->str);
    return arena_take_string(leaf.arena, body);
}

/* Short loops cost as much in counting as in arithmetic, so a short real leaf gets an unrolled
 * twin. Returns the statement that calls the twin, or "". */
static const char *emit_unrolled(GString *out, Leaf leaf, const Family *family, const char *tag)
{
    const int count = family->operation->dimension_count;
    const char *body = leaf_body(leaf, family, LEAF_UNROLLED);
    if (!body || count > MOST_UNROLLED_DIMENSIONS || strlen(body) > MAX_UNROLLED_BYTES)
        return "";
    c_comment(out, 0,
              arena_printf(leaf.arena,
                           "%s on real data of the usual size, with all loops unrolled.",
                           family->operation->name));
    c_line(out, 0, "static wick_status %sunrolled_leaf(double *const *array)", tag);
    g_string_append_printf(out, "{\n%s}\n\n", body);
    GString *call = g_string_new("    if (");
    for (int d = 0; d < count; d++)
        g_string_append_printf(call, "%ssize[%d] == " USUAL_SIZE, d ? " && " : "", d);
    g_string_append_printf(call, ")\n        return %sunrolled_leaf(array);\n\n", tag);
    return arena_take_string(leaf.arena, call);
}

/* Returns false, and appends nothing, if the loops cannot be written out. */
static bool emit_leaf(GString *out, Leaf leaf, const Family *family, const char *tag, LeafKind kind)
{
    const char *body = leaf_body(leaf, family, kind);
    if (!body)
        return false;
    const bool loops = kind == LEAF_LOOPS;
    const char *shortcut = loops && !leaf.is_complex ? emit_unrolled(out, leaf, family, tag) : "";
    const char *data = leaf.is_complex ? "complex" : "real";
    c_comment(out, 0,
              arena_printf(leaf.arena, "%s on %s data, %s.", family->operation->name, data,
                           loops ? "for small sizes: the loop with b = 1" : "for size 1"));
    c_line(out, 0, "static wick_status %s%s_leaf(const int64_t *size, %s *const *array)", tag, data,
           leaf.type);
    g_string_append_printf(out, "{\n%s%s}\n\n", shortcut, body);
    return true;
}

const char *c_leaves(Arena *arena, GString *out, const Family *root, const Family *family,
                     const char *tag)
{
    const Leaf real = {.arena = arena, .root = root, .type = "double"};
    const Leaf complex = {.arena = arena, .root = root, .type = "wick_complex", .is_complex = true};
    const gsize start = out->len;
    const bool real_only = family->operation->real_only;
    if (emit_leaf(out, real, family, tag, LEAF_LOOPS) &&
        (real_only || emit_leaf(out, complex, family, tag, LEAF_LOOPS)))
        return "WICK_LEAF";
    g_string_truncate(out, start);
    emit_leaf(out, real, family, tag, LEAF_BASE);
    if (!real_only)
        emit_leaf(out, complex, family, tag, LEAF_BASE);
    return "1";
}
