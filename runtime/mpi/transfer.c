/* Getting entries into and out of a distributed matrix: scatter, gather and fill. */
#include "mpi/job.h"

enum { FROM, TO };

/* By panels, so that no message is much larger than one. */
static void copy_panels(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view from = arguments[FROM].matrix, to = arguments[TO].matrix;
    const wick_range rows = wick_all(to.rows.length);
    for (wick_sweep cols = wick_from_start(to.cols.length); wick_forward(&cols, job->block);)
        wick_mpi_store(job, wick_mpi_part(from, rows, cols._1), WICK_GENERAL,
                       wick_mpi_part(to, rows, cols._1));
}

/* A matrix on one rank is a distributed one of a single block. */
static wick_mpi_view on_root(wick_job *job, const wick_mpi_view *a, int root, wick_view whole,
                             int argument, bool written)
{
    const GridPosition rank = grid_member(a->grid, BOTH_COORDINATES, root);
    const wick_layout layout = {a->rows.length,     a->cols.length,    a->rows.length + 1,
                                a->cols.length + 1, rank.at[GRID_ROW], rank.at[GRID_COLUMN]};
    wick_mpi_view view = wick_mpi_matrix(a->grid, job->type, NULL, layout, 0);
    if (root != grid_member_number(a->grid, BOTH_COORDINATES, &a->grid->self))
        return view;
    view.local = whole;
    const wick_code code = whole.type == job->type ? view_check(&view, written) : WICK_BAD_TYPE;
    if (code != WICK_OK || whole.conjugate)
        job_fail(job, status_of(code != WICK_OK ? code : WICK_BAD_ARGUMENT, argument));
    return view;
}

/* `side` tells which end of the copy the distributed matrix is. */
static wick_status transfer(wick_mpi_view a, int side, int root, wick_view whole)
{
    enum { PANEL = 256 };
    const int a_argument = side == FROM ? 1 : 3;
    if (!a.grid)
        return status_of(WICK_BAD_ARGUMENT, a_argument);
    wick_job job = {.grid = a.grid, .type = a.local.type, .block = PANEL};
    wick_mpi_argument arguments[] = {{.matrix = a}, {.matrix = a}};
    const wick_code code = view_check(&a, true);
    if (code != WICK_OK)
        job_fail(&job, status_of(code, a_argument));
    else if (root < 0 || root >= group_size(BOTH_COORDINATES, a.grid->self.size))
        job_fail(&job, status_of(WICK_BAD_ARGUMENT, 2));
    else
        arguments[1 - side].matrix = on_root(&job, &a, root, whole, 4 - a_argument, side == FROM);
    return job_run(&job, view_signature((uint64_t)root, &a), copy_panels, arguments);
}

wick_status wick_mpi_scatter(wick_view whole, int root, wick_mpi_view a)
{
    return transfer(a, TO, root, whole);
}

wick_status wick_mpi_gather(wick_mpi_view a, int root, wick_view whole)
{
    return transfer(a, FROM, root, whole);
}

wick_status wick_mpi_fill(wick_mpi_view a, wick_entry_function *entry, void *context)
{
    if (!a.grid)
        return status_of(WICK_BAD_ARGUMENT, 1);
    wick_status status =
        entry ? status_of(view_check(&a, true), 1) : status_of(WICK_BAD_ARGUMENT, 2);
    status = ranks_agree(a.grid->groups[BOTH_COORDINATES], status, view_signature(0, &a)).status;
    if (status.code != WICK_OK || !entry)
        return status;
    for (int64_t col = 0; col < a.local.cols; col++) {
        const int64_t j = axis_global(&a.cols, &a.grid->self, col);
        for (int64_t row = 0; row < a.local.rows; row++)
            entry_set(entry_address(&a.local, row, col), a.local.type,
                      entry(axis_global(&a.rows, &a.grid->self, row), j, context));
    }
    return status;
}
