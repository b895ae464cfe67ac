/* A copy is named after its block and layout, as L21_MC_STAR, and an axis likewise, as n2_MC. */
#include "emit/mpi/scope.h"

#include "emit/c/text.h"
#include "emit/mpi/plan.h"

typedef struct {
    GHashTable *taken; /* names */
    GHashTable *known; /* from what a name stands for, to the name */
} Names;

struct Scope {
    Arena *arena;
    const Routine *routine;
    Names function, list;
    bool used[MAX_OPERANDS];
    GString *workspaces, *sweeps, *parts, *axes;
};

static Names names_new(void)
{
    return (Names){g_hash_table_new(g_str_hash, g_str_equal),
                   g_hash_table_new(g_str_hash, g_str_equal)};
}

static void names_free(Names names)
{
    g_hash_table_destroy(names.taken);
    g_hash_table_destroy(names.known);
}

Scope *scope_new(Arena *arena, const Routine *routine)
{
    Scope *scope = ARENA_NEW(arena, Scope, 1);
    *scope = (Scope){arena,
                     routine,
                     names_new(),
                     names_new(),
                     .workspaces = g_string_new(NULL),
                     .sweeps = g_string_new(NULL),
                     .parts = g_string_new(NULL),
                     .axes = g_string_new(NULL)};
    for (int i = 0; i < routine->operation->operand_count; i++)
        g_hash_table_add(scope->function.taken, (char *)c_operand(arena, routine->operation, i));
    return scope;
}

const char *scope_close_list(Scope *scope)
{
    const char *text = arena_printf(scope->arena, "%s%s", scope->parts->str, scope->axes->str);
    g_string_truncate(scope->parts, 0);
    g_string_truncate(scope->axes, 0);
    g_hash_table_remove_all(scope->list.taken);
    g_hash_table_remove_all(scope->list.known);
    return text;
}

const char *scope_close(Scope *scope)
{
    const Operation *operation = scope->routine->operation;
    GString *out = g_string_new(NULL);
    for (int i = 0, position = 0; i < operation->operand_count; i++) {
        if (!operand_is_argument(operation, i))
            continue;
        const bool matrix = operand_is_matrix(operation, i);
        if (scope->used[i])
            c_line(out, 1, "const %s %s = arguments[%d].%s;",
                   matrix ? "wick_mpi_view" : "wick_scalar", c_operand(scope->arena, operation, i),
                   position, matrix ? "matrix" : "scalar");
        position++;
    }
    g_string_append(out, arena_take_string(scope->arena, scope->workspaces));
    g_string_append(out, arena_take_string(scope->arena, scope->sweeps));
    g_string_free(scope->parts, TRUE);
    g_string_free(scope->axes, TRUE);
    names_free(scope->function);
    names_free(scope->list);
    return arena_take_string(scope->arena, out);
}

/* Returns whether the name is new. */
static bool find_name(Scope *scope, Names *names, const char *meaning, const char *stem,
                      const char **name)
{
    *name = g_hash_table_lookup(names->known, meaning);
    if (*name)
        return false;
    *name = stem;
    for (int number = 2; g_hash_table_contains(scope->function.taken, *name) ||
                         g_hash_table_contains(scope->list.taken, *name);
         number++)
        *name = arena_printf(scope->arena, "%s_%d", stem, number);
    g_hash_table_add(names->taken, (char *)*name);
    g_hash_table_insert(names->known, (char *)meaning, (char *)*name);
    return true;
}

static const char *operand_name(Scope *scope, int operand)
{
    scope->used[operand] = true;
    return c_operand(scope->arena, scope->routine->operation, operand);
}

const char *scope_coefficient(Scope *scope, Coefficient value)
{
    const Operation *operation = scope->routine->operation;
    for (int i = 0; i < 2 * operation->scalar_count; i++)
        if (value.power[i] != 0)
            scope->used[operation->scalars[i / 2]] = true;
    return c_coefficient(scope->arena, operation, value);
}

static const char *argument_axis(Scope *scope, Axis axis)
{
    return arena_printf(scope->arena, "%s.%s", operand_name(scope, axis.array),
                        axis.of_cols ? "cols" : "rows");
}

static const char *length_of(Scope *scope, int dimension)
{
    return arena_printf(scope->arena, "%s.length",
                        argument_axis(scope, routine_axis(scope->routine, dimension, WICK_MC)));
}

static const char *dimension_name(const Scope *scope, int dimension)
{
    if (dimension == DIMENSION_ONE)
        return "one";
    return c_identifier(scope->arena, scope->routine->operation->dimensions[dimension].name);
}

const char *scope_sweep(Scope *scope, int dimension)
{
    const char *name = NULL;
    if (find_name(scope, &scope->function, arena_printf(scope->arena, "%d", dimension),
                  dimension_name(scope, dimension), &name))
        c_line(scope->sweeps, 1, "wick_sweep %s = wick_from_%s(%s);", name,
               scope->routine->variant.sweeps[dimension] == SWEEP_BACKWARD ? "end" : "start",
               length_of(scope, dimension));
    return name;
}

static const char *range_of(Scope *scope, Extent extent)
{
    if (extent.piece == PIECE_WHOLE)
        return arena_printf(scope->arena, "wick_all(%s)", length_of(scope, extent.dimension));
    return arena_printf(scope->arena, "%s._%d", scope_sweep(scope, extent.dimension),
                        (int)extent.piece - PIECE_0);
}

static const char *axis_value(Scope *scope, Axis axis, Extent extent)
{
    if (axis.spread == WICK_STAR)
        axis = routine_axis(scope->routine, extent.dimension, WICK_STAR);
    return arena_printf(scope->arena, "wick_align(WICK_%s, %s, %s)", spread_name(axis.spread),
                        argument_axis(scope, axis), range_of(scope, extent));
}

static const char *axis_name(Scope *scope, Axis axis, Extent extent)
{
    const char *value = axis_value(scope, axis, extent), *name = NULL;
    const char *stem =
        arena_printf(scope->arena, "%s%s_%s", dimension_name(scope, extent.dimension),
                     part_subscript(extent.piece, PIECE_WHOLE), spread_name(axis.spread));
    if (find_name(scope, &scope->list, value, stem, &name))
        c_line(scope->axes, 2, "const wick_axis %s = %s;", name, value);
    return name;
}

const char *scope_axes(Scope *scope, const Copy *copy)
{
    const char *rows = axis_name(scope, copy->layout.rows, copy->place.rows);
    return arena_printf(scope->arena, "%s, %s", rows,
                        axis_name(scope, copy->layout.cols, copy->place.cols));
}

static const char *array_name(Scope *scope, const Copy *home)
{
    const int array = home->place.array;
    if (!operand_is_argument(scope->routine->operation, array) && !scope->used[array])
        c_line(
            scope->workspaces, 1, "const wick_mpi_view %s = wick_mpi_new(job, %s, %s);",
            operand_name(scope, array),
            axis_value(scope, home->layout.rows, (Extent){home->place.rows.dimension, PIECE_WHOLE}),
            axis_value(scope, home->layout.cols,
                       (Extent){home->place.cols.dimension, PIECE_WHOLE}));
    return operand_name(scope, array);
}

static const char *home_name(Scope *scope, const Copy *home, const char *subscript)
{
    const char *array = array_name(scope, home), *name = NULL;
    if (!*subscript)
        return array;
    const char *rows = range_of(scope, home->place.rows);
    const char *value = arena_printf(scope->arena, "wick_mpi_part(%s, %s, %s)", array, rows,
                                     range_of(scope, home->place.cols));
    if (find_name(scope, &scope->list, value, arena_printf(scope->arena, "%s%s", array, subscript),
                  &name))
        c_line(scope->parts, 2, "const wick_mpi_view %s = %s;", name, value);
    return name;
}

const char *scope_copy(Scope *scope, const Copy *copy)
{
    const Block *place = &copy->place;
    const Routine *routine = scope->routine;
    const char *subscript = part_subscript(place->rows.piece, place->cols.piece), *name = NULL;
    if (copy->home)
        return home_name(scope, copy, subscript);
    const char *array =
        place->temporary
            ? c_identifier(scope->arena, routine->variant.temporaries[place->array].name)
            : c_operand(scope->arena, routine->operation, place->array);
    find_name(scope, &scope->list, arena_printf(scope->arena, "%p", (const void *)copy),
              arena_printf(scope->arena, "%s%s_%s_%s", array, subscript,
                           spread_name(copy->layout.rows.spread),
                           spread_name(copy->layout.cols.spread)),
              &name);
    return name;
}
