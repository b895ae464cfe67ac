/* Worksheets go in; their C is written to a temporary folder, compiled to shared objects, and
 * loaded. The runtime that it calls is the tool's own. */
#include "harness/compiled.h"

#include "base/output.h"
#include "base/progress.h"
#include "base/scratch.h"
#include "emit/c/c.h"
#include "harness/compiler.h"

#include <dlfcn.h>

enum { LEAST_IN_PART = 24 };

typedef struct {
    CUnit unit;
    const char *folder;
    Child compiler;
    void *library;
    const wick_operation *table;
} Part;

struct Compiled {
    Arena *arena;
    int part_count;
    Part *parts;
};

static const char *part_file(Arena *arena, const Part *part, const char *extension)
{
    return arena_printf(arena, "%s/%s.%s", part->folder, part->unit.family->operation->name,
                        extension);
}

static bool write_part(Arena *arena, const Part *part, GError **error)
{
    Output *output = output_new(NULL);
    g_string_append(output_file(output, part_file(arena, part, "h")), c_header(arena, &part->unit));
    g_string_append(output_file(output, part_file(arena, part, "c")), c_source(arena, &part->unit));
    const bool written = output_commit(output, error);
    output_free(output);
    return written;
}

static bool start_part(Arena *arena, Part *part, Effort effort, GError **error)
{
    g_autoptr(GStrvBuilder) command = g_strv_builder_new();
    if (!write_part(arena, part, error) || !add_compiler(command, error))
        return false;
    g_strv_builder_add_many(command, effort == COMPILE_QUICKLY ? "-O0" : "-O2", "-fPIC", "-shared",
                            "-o", part_file(arena, part, "so"), part_file(arena, part, "c"), NULL);
    return scratch_start(part->folder, command, &part->compiler, error);
}

static bool load_part(Arena *arena, Part *part, GError **error)
{
    part->library = dlopen(part_file(arena, part, "so"), RTLD_NOW | RTLD_LOCAL);
    if (part->library)
        part->table = dlsym(part->library,
                            c_table_name(arena, part->unit.prefix, part->unit.family->operation));
    if (!part->table)
        g_set_error_literal(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, dlerror());
    return part->table != NULL;
}

/* Every compiler that has started is waited for, and the first error is kept. */
static void build_parts(const Compiled *compiled, Effort effort, GError **error)
{
    Arena *arena = compiled->arena;
    char *folder = scratch_begin(error);
    if (!folder)
        return;
    for (int p = 0; p < compiled->part_count && !*error; p++) {
        compiled->parts[p].folder = arena_printf(arena, "%s/%d", folder, p);
        start_part(arena, &compiled->parts[p], effort, error);
    }
    for (int p = 0; p < compiled->part_count && compiled->parts[p].compiler.pid; p++) {
        Part *part = &compiled->parts[p];
        progress_show(p, compiled->part_count, "compiling %s", part->unit.family->operation->name);
        if (scratch_wait(&part->compiler, *error ? NULL : error) && !*error)
            load_part(arena, part, error);
    }
    progress_clear();
    scratch_end(folder);
}

Compiled *compiled_new(const Family *family, const Worksheet *const *worksheets, int count,
                       Effort effort)
{
    Arena *arena = arena_new();
    Compiled *compiled = ARENA_NEW(arena, Compiled, 1);
    const int most = effort == COMPILE_TOGETHER ? 1 : (int)g_get_num_processors();
    const int parts = CLAMP(count / LEAST_IN_PART, 1, most);
    *compiled = (Compiled){arena, parts, ARENA_NEW(arena, Part, parts)};
    const Worksheet *const *own =
        count ? ARENA_COPY(arena, const Worksheet *, worksheets, count) : NULL;
    for (int p = 0; p < parts; p++) {
        const int first = count * p / parts, end = count * (p + 1) / parts;
        compiled->parts[p].unit =
            (CUnit){family, C_USER_PREFIX, end - first, own ? own + first : NULL};
    }
    g_autoptr(GError) error = NULL;
    build_parts(compiled, effort, &error);
    if (!error)
        return compiled;
    progress_error("cannot compile the generated C with $CC or cc: %s", error->message);
    compiled_free(compiled);
    return NULL;
}

void compiled_free(Compiled *compiled)
{
    if (!compiled)
        return;
    for (int p = 0; p < compiled->part_count; p++)
        if (compiled->parts[p].library)
            dlclose(compiled->parts[p].library);
    arena_free(compiled->arena);
}

const wick_operation *compiled_table(const Compiled *compiled, const Worksheet *worksheet)
{
    for (int p = 0; p < compiled->part_count; p++)
        for (int w = 0; w < compiled->parts[p].unit.worksheet_count; w++)
            if (compiled->parts[p].unit.worksheets[w] == worksheet)
                return compiled->parts[p].table;
    return compiled->parts[0].table;
}
