/* The jobs of a --grid command go into a batch file, and their results are read back from it. */
#include "harness/grid.h"

#include "base/progress.h"
#include "base/scratch.h"
#include "harness/grid_program.h"
#include "internal/batch.h"
#include "plan/model.h"

#include <errno.h>

enum { ARRAY_ALIGNMENT = 16, MOST_LOCAL_RANKS = 1024 };

typedef struct {
    const Family *family;
    int rows, cols, count;
    GridJob *jobs;
    GPtrArray *worksheets; /* that the jobs use */
    BatchJob *headers;
} Batch;

static int64_t aligned(int64_t size)
{
    return (size + ARRAY_ALIGNMENT - 1) / ARRAY_ALIGNMENT * ARRAY_ALIGNMENT;
}

static BatchJob describe(Batch *batch, const GridJob *job)
{
    const Problem *problem = job->problem;
    const Worksheet *worksheet = job->worksheet ? job->worksheet : batch->family->preferred;
    guint variant = batch->worksheets->len;
    if (!g_ptr_array_find(batch->worksheets, worksheet, &variant))
        g_ptr_array_add(batch->worksheets, (Worksheet *)worksheet);
    BatchJob header = {.size = aligned(sizeof header),
                       .type = problem->type,
                       .grid_rows = batch->rows,
                       .grid_cols = batch->cols,
                       .variant = (int)variant,
                       .repeats = MAX(job->repeats, 1),
                       .block = job->block};
    int64_t longest = 0;
    for (int i = 0; i < problem->count; i++) {
        const wick_view *a = &problem->arguments[i].matrix;
        if (!problem_is_array(problem, i)) {
            header.arguments[i].scalar = problem->arguments[i].scalar;
            continue;
        }
        header.arguments[i] =
            (BatchArgument){.rows = a->rows, .cols = a->cols, .offset = header.size};
        header.size += aligned(a->rows * a->cols * wick_type_size(a->type));
        longest = MAX(longest, MAX(a->rows, a->cols));
    }
    header.layout_block = default_layout_block(longest, batch->rows, batch->cols);
    return header;
}

static bool move_bytes(FILE *file, void *bytes, int64_t count, bool writing)
{
    const size_t size = (size_t)count;
    return size == 0 ||
           (writing ? fwrite(bytes, 1, size, file) : fread(bytes, 1, size, file)) == size;
}

static bool move_padding(FILE *file, int64_t size, bool writing)
{
    char padding[ARRAY_ALIGNMENT] = {0};
    return move_bytes(file, padding, aligned(size) - size, writing);
}

static bool move_array(FILE *file, wick_view a, bool writing)
{
    const int64_t size = wick_type_size(a.type);
    for (int64_t j = 0; j < a.cols && a.rows > 0; j++)
        if (!move_bytes(file, (char *)a.data + j * a.col_stride * size, a.rows * size, writing))
            return false;
    return move_padding(file, a.rows * a.cols * size, writing);
}

static bool move_batch(const Batch *batch, const char *path, bool writing, GError **error)
{
    FILE *file = fopen(path, writing ? "wb" : "rb");
    bool moved = file != NULL;
    for (int j = 0; j < batch->count && moved; j++) {
        const Problem *problem = batch->jobs[j].problem;
        moved = move_bytes(file, &batch->headers[j], sizeof(BatchJob), writing) &&
                move_padding(file, sizeof(BatchJob), writing);
        for (int i = 0; i < problem->count && moved; i++)
            moved = !problem_is_array(problem, i) ||
                    move_array(file, problem->arguments[i].matrix, writing);
    }
    if ((file && fclose(file) != 0) || !moved) {
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_FAILED, "cannot %s %s: %s",
                    writing ? "write" : "read", path, g_strerror(errno));
        return false;
    }
    return true;
}

static bool take_results(const Batch *batch, GError **error)
{
    for (int j = 0; j < batch->count; j++) {
        const BatchJob *header = &batch->headers[j];
        if (!header->done) {
            g_set_error_literal(error, G_SPAWN_ERROR, G_SPAWN_ERROR_FAILED,
                                "the ranks ended before their work was done");
            return false;
        }
        batch->jobs[j].status = header->status;
        batch->jobs[j].seconds = header->seconds;
        batch->jobs[j].messages = header->messages;
        batch->jobs[j].bytes = header->bytes;
    }
    return true;
}

static bool run_in(Arena *arena, Batch *batch, const char *folder, GError **error)
{
    for (int j = 0; j < batch->count; j++)
        batch->headers[j] = describe(batch, &batch->jobs[j]);
    const CUnit unit = {.family = batch->family,
                        .prefix = C_USER_PREFIX,
                        .worksheet_count = (int)batch->worksheets->len,
                        .worksheets = (const Worksheet *const *)batch->worksheets->pdata};
    const char *path = arena_printf(arena, "%s/batch", folder);
    progress_show(0, 0, "compiling");
    if (!grid_program_build(arena, &unit, folder, error) || !move_batch(batch, path, true, error))
        return false;
    progress_show(0, 0, "running on %d ranks", batch->rows * batch->cols);
    return grid_program_run(arena, folder, batch->rows * batch->cols, path, error) &&
           move_batch(batch, path, false, error) && take_results(batch, error);
}

bool grid_run(const Family *family, int rows, int cols, int count, GridJob *jobs)
{
    if ((int64_t)rows * cols > MOST_LOCAL_RANKS) {
        progress_error("--grid starts its ranks on this machine, and at most %d", MOST_LOCAL_RANKS);
        return false;
    }
    g_autoptr(GError) error = NULL;
    Arena *arena = arena_new();
    Batch batch = {
        family, rows, cols, count, jobs, g_ptr_array_new(), ARENA_NEW(arena, BatchJob, count)};
    char *folder = count > 0 ? scratch_begin(&error) : NULL;
    if (folder) {
        run_in(arena, &batch, folder, &error);
        progress_clear();
        scratch_end(folder);
    }
    if (error)
        progress_error("%s", error->message);
    g_ptr_array_free(batch.worksheets, TRUE);
    arena_free(arena);
    return !error;
}
