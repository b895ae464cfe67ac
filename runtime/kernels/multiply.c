/* A product, cut into blocks for the caches and then into tiles for the registers. A factor is
 * packed only where the kernel cannot read it in place, or where the copy pays for itself. */
#include "drivers.h"
#include "small.h"
#include "space.h"

#include <stdlib.h>

enum {
    STREAMS = 16,              /* columns of a tall A that the processor can prefetch at once */
    PACK_A_FROM_COLS = 128,    /* so many columns of C repay packing A */
    PACK_B_FROM_ROWS = 160,    /* and so many rows, B */
    NEAR_BYTES = 128 << 10,    /* a factor that spans no more is cheap to read in place */
    CONFLICT_STRIDE = 1 << 10, /* its multiples fall into few sets of the level 1 cache */
};

/* A block of A or of B^T, in place or packed. */
typedef struct {
    const char *data;
    int64_t across, along; /* the steps to the next row within a panel, and to the next column */
    int64_t row_bytes;     /* from a panel to the next, divided by its height */
    Band nonzero;
    bool packed;
} Factor;

typedef struct {
    const SmallKernels *kernels;
    const Matrix *c;
    Factor a, bt;
    Block block; /* of C */
    int64_t depth;
    Tile tile;
} Job;

static inline void take_block(Factor *factor, const SmallKernels *kernels, const Matrix *m,
                              Block block, char *panels, int64_t height)
{
    factor->nonzero = band_from(nonzero_band(m), block.row, block.col);
    if (factor->packed) {
        kernels->pack(panels, height, m, &block);
        factor->data = panels;
        factor->across = kernels->size;
        factor->along = height * kernels->size;
        factor->row_bytes = block.cols * kernels->size;
    } else {
        factor->data = entry(m, block.row, block.col);
        factor->across = factor->row_bytes = m->row_stride;
        factor->along = m->col_stride;
    }
}

/* Runs a kernel on a copy of the tile, for a C whose columns are not contiguous. */
static void run_on_copy(Job *job, TileKernel *kernel, int64_t row, int64_t col)
{
    _Alignas(WIDEST_VECTOR) char copy[TILE_VECTORS * WIDEST_VECTOR * WIDEST_TILE];
    const SmallKernels *kernels = job->kernels;
    const Block block = {row, col, job->tile.rows, job->tile.cols};
    if (!is_zero(job->tile.beta))
        kernels->pack(copy, kernels->tile_rows, job->c, &block);
    job->tile.c = copy;
    job->tile.c_step = kernels->tile_rows * kernels->size;
    kernel(&job->tile);
    kernels->unpack(copy, kernels->tile_rows, job->c, &block);
}

static inline TileKernel *kernel_for(const Job *job)
{
    const SmallKernels *kernels = job->kernels;
    const Tile *tile = &job->tile;
    if (job->a.packed && job->bt.packed && tile->rows == kernels->tile_rows &&
        tile->cols == kernels->tile_cols && band_covers(tile->stored, tile->rows, tile->cols))
        return kernels->multiply_packed;
    const int vectors = (tile->rows > kernels->lanes) + (tile->rows > 2 * kernels->lanes);
    return kernels->multiply[vectors][2 * tile->cols > kernels->tile_cols];
}

/* The tiles of a column of tiles take turns at fetching the parts of the next panel of B. */
static inline void set_prefetch(Job *job, const char *b, uint64_t turn)
{
    const int64_t bytes = job->depth * job->tile.b_step;
    job->tile.next_b = b + bytes + (int64_t)(turn % TERMS_PER_ROUND) * bytes / TERMS_PER_ROUND;
}

/* Below a whole tile from two panels of a general A, further whole ones differ in their addresses
 * alone. Does those of the next `rows` rows, and returns their number. */
static inline int64_t multiply_below(Job *job, const char *b, uint64_t turn, int64_t rows)
{
    const SmallKernels *kernels = job->kernels;
    const int64_t height = kernels->tile_rows;
    int64_t tiles = 0;
    for (; rows >= height; rows -= height) {
        job->tile.a += height * job->a.row_bytes;
        job->tile.c += height * kernels->size;
        set_prefetch(job, b, turn + (uint64_t)tiles++);
        kernels->multiply_packed(&job->tile);
    }
    return tiles;
}

/* The tiles of the block in the columns from `col`, without the terms that are zero by form. */
static inline void multiply_columns(Job *job, int64_t col)
{
    const SmallKernels *kernels = job->kernels;
    Tile *tile = &job->tile;
    const int64_t cols = least(kernels->tile_cols, job->block.cols - col);
    const Band stored = band_from(job->c->stored, job->block.row, job->block.col);
    const Range rows = band_rows(stored, job->block.rows, col, cols);
    const Range b_terms = band_rows(band_transposed(job->bt.nonzero), job->depth, col, cols);
    const int64_t within = col & (kernels->panel_cols - 1);
    const char *b = job->bt.data + (col - within) * job->bt.row_bytes + within * job->bt.across;
    tile->cols = cols;

    const int64_t whole_end = least(rows.end, col + stored.high + 1);
    uint64_t tiles = 0;
    int64_t panel = rows.first;
    if (job->a.packed && panel > 0)
        panel -= panel % kernels->tile_rows;
    for (; rows.first < rows.end && panel < rows.end; panel += kernels->tile_rows) {
        const int64_t skipped = greatest(0, rows.first - panel) & -kernels->lanes;
        const int64_t row = panel + skipped;
        tile->rows = least(kernels->tile_rows - skipped, rows.end - row);
        const Range terms =
            band_rows(band_transposed(job->a.nonzero), b_terms.end, row, tile->rows);
        const int64_t first = greatest(terms.first, b_terms.first);
        tile->depth = terms.end - first;
        tile->a =
            job->a.data + panel * job->a.row_bytes + skipped * kernels->size + first * tile->a_step;
        tile->b = b + first * tile->b_step;
        set_prefetch(job, b, tiles++);
        tile->stored = band_from(stored, row, col);
        TileKernel *kernel = kernel_for(job);
        if (job->c->row_stride != kernels->size) {
            run_on_copy(job, kernel, job->block.row + row, job->block.col + col);
            continue;
        }
        tile->c = entry(job->c, job->block.row + row, job->block.col + col);
        kernel(tile);
        if (kernel == kernels->multiply_packed && band_is_all(job->a.nonzero)) {
            const int64_t below = multiply_below(job, b, tiles, whole_end - row - tile->rows);
            tiles += (uint64_t)below;
            panel += below * kernels->tile_rows;
        }
    }
}

static inline void multiply_block(Job *job)
{
    job->tile.a_step = job->a.along;
    job->tile.b_step = job->bt.along;
    job->tile.b_across = job->bt.across;
    for (int64_t col = 0; col < job->block.cols; col += job->kernels->tile_cols)
        multiply_columns(job, col);
}

/* Tiles are written from the top left on. So where a factor is C itself, it can be read in place
 * only if the other is an upper triangle, which needs nothing from before the tile. */
static inline bool must_pack(const Matrix *factor, const Matrix *other, const Matrix *c)
{
    return !band_is_all(factor->stored) ||
           (factor->data == c->data && nonzero_band(other).high > 0);
}

/* Whether walking along the rows of a factor, in place, would miss the caches. */
static inline bool is_scattered(const Matrix *factor)
{
    return factor->cols * llabs(factor->col_stride) > NEAR_BYTES ||
           (factor->col_stride % CONFLICT_STRIDE == 0 && factor->cols > 16);
}

static inline void choose_packing(Job *job, const Product *p)
{
    const SmallKernels *kernels = job->kernels;
    job->a.packed = must_pack(&p->a, &p->bt, &p->c) || p->a.row_stride != kernels->size ||
                    p->c.cols >= PACK_A_FROM_COLS ||
                    (p->c.cols > kernels->tile_cols && is_scattered(&p->a));
    job->bt.packed = must_pack(&p->bt, &p->a, &p->c) || p->c.rows >= PACK_B_FROM_ROWS ||
                     (p->c.rows > kernels->tile_rows && is_scattered(&p->bt));
}

/* The size of the fewest equal parts of at most `most`, which is a multiple of `unit`. */
static int64_t even_part(int64_t length, int64_t most, int64_t unit)
{
    if (length <= most)
        return length;
    const int64_t parts = (length + most - 1) / most;
    return (length + parts * unit - 1) / (parts * unit) * unit;
}

/* How many rows of a factor to pack at once, into so many bytes of panels of this height. */
static inline int64_t rows_at_once(int64_t rows, int64_t row_bytes, int64_t room, int64_t height)
{
    if ((rows + height) * row_bytes <= room)
        return rows;
    return even_part(rows, room / (row_bytes * height) * height, height);
}

/* Adds the terms from `term` to the job's columns of C. */
static inline void multiply_panel(Job *job, const Product *p, int64_t term, Space *space)
{
    const SmallKernels *kernels = job->kernels;
    const Block b_block = {job->block.col, term, job->block.cols, job->depth};
    const Range rows = band_rows(p->c.stored, p->c.rows, job->block.col, job->block.cols);
    const int64_t step = rows_at_once(rows.end - rows.first, job->depth * kernels->size,
                                      A_PANELS_BYTES, kernels->tile_rows);
    take_block(&job->bt, kernels, &p->bt, b_block, space ? space->b : NULL, kernels->panel_cols);
    for (int64_t row = rows.first; row < rows.end; row += step) {
        job->block.row = row;
        job->block.rows = least(step, rows.end - row);
        const Block a_block = {row, term, job->block.rows, job->depth};
        take_block(&job->a, kernels, &p->a, a_block, space ? space->a : NULL, kernels->tile_rows);
        multiply_block(job);
    }
}

void wick_tiled_multiply(const Product *p)
{
    Job job;
    job.kernels = wick_small_kernels_for(p->type);
    job.c = &p->c;
    job.tile.c_step = p->c.col_stride;
    job.tile.alpha = p->alpha;
    job.tile.conjugate_a = p->a.conjugate;
    job.tile.conjugate_b = p->bt.conjugate;
    choose_packing(&job, p);

    const bool streamed = !job.a.packed && !must_pack(&p->bt, &p->a, &p->c) &&
                          is_scattered(&p->a) && p->c.rows > job.kernels->tile_rows;
    const int64_t depth =
        even_part(p->a.cols, streamed ? STREAMS : DEEPEST_PANEL, job.kernels->lanes);
    const int64_t cols =
        rows_at_once(p->c.cols, depth * job.kernels->size, B_PANELS_BYTES, job.kernels->panel_cols);
    const int64_t b_bytes =
        job.bt.packed ? (cols + job.kernels->panel_cols) * depth * job.kernels->size : 0;
    Space *space = job.a.packed || job.bt.packed ? wick_space_acquire(b_bytes) : NULL;
    for (int64_t col = 0; col < p->c.cols; col += cols) {
        job.block.col = col;
        job.block.cols = least(cols, p->c.cols - col);
        for (int64_t term = 0; term < p->a.cols; term += depth) {
            job.depth = least(depth, p->a.cols - term);
            job.tile.beta = term == 0 ? p->beta : wick_real(1);
            multiply_panel(&job, p, term, space);
        }
    }
    wick_space_release(space);
}
