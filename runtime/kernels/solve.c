/* X T = alpha C for a small triangle T. The rows of X are independent, so each panel of them is
 * solved by substitution, a tile at a time, with whole vectors. */
#include "drivers.h"
#include "small.h"
#include "space.h"

typedef struct {
    const SmallKernels *kernels;
    int64_t order;
    Band nonzero;   /* of T^T */
    char *triangle; /* T^T in panels, with the reciprocals of its diagonal */
    char *solved;   /* the panel of X */
    char *c;        /* its right-hand sides: in place, or in `solved` */
    int64_t c_step;
    SolveTile step;
} Job;

static inline char *triangle_entry(const Job *job, int64_t row, int64_t col)
{
    const SmallKernels *kernels = job->kernels;
    const int64_t within = row & (kernels->panel_cols - 1);
    return job->triangle +
           ((row - within) * job->order + col * kernels->panel_cols + within) * kernels->size;
}

/* False if the reciprocals cannot stand in for the diagonal. */
static bool pack_triangle(const Job *job, const Matrix *tt)
{
    const SmallKernels *kernels = job->kernels;
    const Block all = {0, 0, job->order, job->order};
    kernels->pack(job->triangle, kernels->panel_cols, tt, &all);
    if (tt->fill == FILL_IDENTITY)
        return true;
    for (int64_t i = 0; i < job->order; i += kernels->panel_cols)
        if (!kernels->invert(triangle_entry(job, i, i), least(kernels->panel_cols, job->order - i),
                             (kernels->panel_cols + 1) * kernels->size))
            return false;
    return true;
}

/* For a lower T the kernel sees the tile's columns from the last, which makes the triangle upper.
 */
static inline void solve_tile(Job *job, SolveKernel *kernel, int64_t col, bool forward)
{
    Tile *tile = &job->step.tile;
    tile->cols = least(job->kernels->tile_cols, job->order - col);
    const Range terms = band_rows(band_transposed(job->nonzero), job->order, col, tile->cols);
    const int64_t first = forward ? terms.first : col + tile->cols;
    const int64_t lead = forward ? col : col + tile->cols - 1;
    tile->depth = (forward ? col : terms.end) - first;
    tile->a = job->solved + first * tile->a_step;
    tile->b = triangle_entry(job, lead, first);
    tile->c = job->c + lead * job->c_step;
    job->step.triangle = triangle_entry(job, lead, lead);
    job->step.solved = job->solved + lead * tile->a_step;
    kernel(&job->step);
}

static inline void solve_panel(Job *job, int64_t rows, bool forward)
{
    const SmallKernels *kernels = job->kernels;
    SolveKernel *kernel = kernels->solve[(rows > kernels->lanes) + (rows > 2 * kernels->lanes)];
    const int64_t last = (job->order - 1) & -kernels->tile_cols;
    job->step.tile.rows = rows;
    for (int64_t done = 0; done <= last; done += kernels->tile_cols)
        solve_tile(job, kernel, forward ? done : last - done, forward);
}

static inline void set_steps(Job *job, int64_t direction)
{
    const SmallKernels *kernels = job->kernels;
    Tile *tile = &job->step.tile;
    tile->a_step = kernels->tile_rows * kernels->size;
    tile->b_step = kernels->panel_cols * kernels->size;
    tile->b_across = direction * kernels->size;
    tile->c_step = direction * job->c_step;
    job->step.triangle_step = direction * tile->b_step;
    job->step.solved_step = direction * tile->a_step;
}

void wick_tiled_solve(const Product *p)
{
    const SmallKernels *kernels = wick_small_kernels_for(p->type);
    const bool in_place = p->c.row_stride == kernels->size;
    const bool forward = p->bt.stored.low >= 0;
    Space *space =
        wick_space_acquire((p->c.cols + kernels->panel_cols) * p->c.cols * kernels->size);
    Job job;
    job.kernels = kernels;
    job.order = p->c.cols;
    job.nonzero = nonzero_band(&p->bt);
    job.triangle = space->b;
    job.solved = space->a;
    job.c_step = in_place ? p->c.col_stride : kernels->tile_rows * kernels->size;
    job.step.tile.beta = p->alpha;
    job.step.tile.conjugate_a = false;
    job.step.tile.conjugate_b = p->bt.conjugate;
    set_steps(&job, forward ? 1 : -1);
    if (!pack_triangle(&job, &p->bt)) {
        wick_space_release(space);
        wick_solve_by_division(p);
        return;
    }

    for (int64_t row = 0; row < p->c.rows; row += kernels->tile_rows) {
        const Block panel = {row, 0, least(kernels->tile_rows, p->c.rows - row), job.order};
        job.c = in_place ? entry(&p->c, row, 0) : job.solved;
        if (!in_place)
            kernels->pack(job.solved, kernels->tile_rows, &p->c, &panel);
        solve_panel(&job, panel.rows, forward);
        if (!in_place)
            kernels->unpack(job.solved, kernels->tile_rows, &p->c, &panel);
    }
    wick_space_release(space);
}
