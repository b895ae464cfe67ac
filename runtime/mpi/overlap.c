/* Overlaps are found for rows and columns apart, as runs of consecutive indices. */
#include "mpi/overlap.h"

#include "kernels/matrix.h"

#include <string.h>

Overlap overlap_new(wick_job *job, const wick_mpi_view *mine)
{
    const Overlap overlap = {{.runs = job_allocate(job, mine->local.rows, sizeof(Run))},
                             {.runs = job_allocate(job, mine->local.cols, sizeof(Run))}};
    return overlap;
}

static bool is_owner(const int owner[GRID_COORDINATES], const GridPosition *rank)
{
    for (int c = 0; c < GRID_COORDINATES; c++)
        if (owner[c] != ANY_RANK && owner[c] != rank->at[c])
            return false;
    return true;
}

static void find_runs(Runs *runs, const wick_axis *mine, const GridPosition *self,
                      const wick_axis *theirs, const GridPosition *their_rank)
{
    const int64_t held = axis_local(mine, self, mine->length);
    runs->count = runs->length = 0;
    for (int64_t local = 0, length = 0; local < held; local += length) {
        int owner[GRID_COORDINATES];
        const int64_t global = axis_global(mine, self, local);
        const int64_t my_run = axis_owner(mine, self->size, global, owner);
        const int64_t their_run = axis_owner(theirs, self->size, global, owner);
        length = my_run < their_run ? my_run : their_run;
        if (!is_owner(owner, their_rank))
            continue;
        if (runs->runs)
            runs->runs[runs->count++] = (Run){
                global, length, {local, axis_local(theirs, their_rank, global), runs->length}};
        runs->length += length;
    }
}

int64_t overlap_find(Overlap *overlap, const wick_mpi_view *mine, const wick_mpi_view *theirs,
                     const GridPosition *their_rank)
{
    find_runs(&overlap->rows, &mine->rows, &mine->grid->self, &theirs->rows, their_rank);
    find_runs(&overlap->cols, &mine->cols, &mine->grid->self, &theirs->cols, their_rank);
    return overlap->rows.length * overlap->cols.length;
}

wick_view overlap_packed(const Overlap *overlap, wick_type type, void *buffer, int64_t offset)
{
    return wick_column_major(type, (char *)buffer + offset * wick_type_size(type),
                             overlap->rows.length, overlap->cols.length, overlap->rows.length);
}

static void copy_entries(char *to, int64_t to_stride, const char *from, int64_t from_stride,
                         int64_t count, int64_t size)
{
    if (to_stride == 1 && from_stride == 1) {
        memcpy(to, from, (size_t)(count * size));
        return;
    }
    for (int64_t i = 0; i < count; i++)
        memcpy(to + i * to_stride * size, from + i * from_stride * size, (size_t)size);
}

void overlap_copy(const Overlap *overlap, wick_form form, wick_view from, IndexKind from_kind,
                  wick_view to, IndexKind to_kind)
{
    const Run *const rows_end = overlap->rows.runs + overlap->rows.count;
    const Run *const cols_end = overlap->cols.runs + overlap->cols.count;
    for (const Run *cols = overlap->cols.runs; cols < cols_end; cols++)
        for (int64_t j = 0; j < cols->length; j++)
            for (const Run *rows = overlap->rows.runs; rows < rows_end; rows++) {
                const Band stored = band_from(form_band(form), rows->global, cols->global);
                const Range kept = band_rows(stored, rows->length, j, 1);
                if (kept.end <= kept.first)
                    continue;
                copy_entries(
                    entry_address(&to, rows->start[to_kind] + kept.first, cols->start[to_kind] + j),
                    to.row_stride,
                    entry_address(&from, rows->start[from_kind] + kept.first,
                                  cols->start[from_kind] + j),
                    from.row_stride, kept.end - kept.first, wick_type_size(to.type));
            }
}
