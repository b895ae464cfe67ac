/* The parts are blocks of C, and share nothing that is written. A general C is cut into a grid, and
 * a triangle into strips of columns that have equal areas. */
#include "large.h"

#include "blis_calls.h"
#include "blis_choice.h"
#include "drivers.h"
#include "internal/blis.h"
#include "team.h"
#include "threads.h"

#include <math.h>

enum {
    LEAST_PART_VOLUME = LARGE_VOLUME / 4,
    MOST_PARTS = 1024,
    ROW_GRAIN = 24, /* whole tiles of the vector kernels */
    COLUMN_GRAIN = 8,
};

typedef struct {
    const Product *product;
    int down, across; /* the numbers of parts */
    const Blis *blis; /* NULL for the tiled loops */
} Cut;

static int64_t boundary(int64_t length, double share, int64_t grain)
{
    return share >= 1
               ? length
               : least(length, (int64_t)((double)length * share / (double)grain + 0.5) * grain);
}

static Range even_range(int64_t length, int part, int parts, int64_t grain)
{
    return (Range){boundary(length, (double)part / parts, grain),
                   boundary(length, (double)(part + 1) / parts, grain)};
}

/* The first column of a strip of a triangle. */
static int64_t strip_start(const Matrix *c, int part, int parts)
{
    const double area = (double)part / parts;
    return boundary(c->cols, c->stored.low >= 0 ? 1 - sqrt(1 - area) : sqrt(area), COLUMN_GRAIN);
}

static void multiply_block(const Cut *cut, Range rows, Range cols)
{
    const Block block = {rows.first, cols.first, rows.end - rows.first, cols.end - cols.first};
    if (block.rows == 0 || block.cols == 0)
        return;
    Product p = *cut->product;
    p.a = submatrix(p.a, (Block){block.row, 0, block.rows, p.a.cols});
    p.bt = submatrix(p.bt, (Block){block.col, 0, block.cols, p.bt.cols});
    p.c = submatrix(p.c, block);
    if (!cut->blis || !wick_blis_multiply(cut->blis, &p))
        wick_tiled_multiply(&p);
}

static void multiply_part(const void *context, int part)
{
    const Cut *cut = context;
    const Matrix *c = &cut->product->c;
    if (band_is_all(c->stored) || cut->across == 1) {
        multiply_block(cut, even_range(c->rows, part % cut->down, cut->down, ROW_GRAIN),
                       even_range(c->cols, part / cut->down, cut->across, COLUMN_GRAIN));
        return;
    }
    const Range cols = {strip_start(c, part, cut->across), strip_start(c, part + 1, cut->across)};
    multiply_block(cut, cols, cols);
    multiply_block(cut, c->stored.low >= 0 ? (Range){cols.end, c->rows} : (Range){0, cols.first},
                   cols);
}

/* A factor that is not general is not cut. */
static int most_parts_of(const Matrix *factor, int threads)
{
    return band_is_all(factor->stored) ? (int)least(threads, greatest(factor->rows / LARGE_SIDE, 1))
                                       : 1;
}

/* Each part packs its own rows of A and columns of B. So of the grids with the most parts, the best
 * is that with the squarest ones. */
static Cut cut_for(const Product *p, int threads)
{
    const int most_down = most_parts_of(&p->a, threads),
              most_across = most_parts_of(&p->bt, threads);
    Cut best = {p, 1, 1, NULL};
    if (!band_is_all(p->c.stored)) {
        if (p->c.rows == p->c.cols && p->c.stored.low != p->c.stored.high)
            best.across = (int)least(most_down, most_across);
        return best;
    }
    for (int down = 1; down <= most_down; down++) {
        const int across = (int)least(most_across, threads / down);
        const int more = down * across - best.down * best.across;
        const int64_t packed = p->c.rows * across + p->c.cols * down;
        if (more > 0 || (more == 0 && packed < p->c.rows * best.across + p->c.cols * best.down))
            best = (Cut){p, down, across, NULL};
    }
    return best;
}

static Cut cut_for_threads(const Product *p)
{
    const int worthwhile = (int)fmin(volume(p) / LEAST_PART_VOLUME, MOST_PARTS);
    return cut_for(p, is_large(p) ? (int)least(wick_threads_allowed(), worthwhile) : 1);
}

/* False, with nothing done, if BLIS cannot do it. */
static bool multiply_on_blis(Cut cut)
{
    const int parts = cut.down * cut.across;
    cut.blis = wick_blis_takes(cut.product) ? wick_blis_enter(parts) : NULL;
    if (!cut.blis)
        return false;
    wick_team_run(multiply_part, &cut, parts);
    wick_blis_leave(parts);
    return true;
}

void wick_large_multiply(const Product *product)
{
    const Cut cut = cut_for_threads(product);
    if (!wick_blis_choice()->wanted || !multiply_on_blis(cut))
        wick_team_run(multiply_part, &cut, cut.down * cut.across);
}

static Matrix general(wick_view view)
{
    const int64_t size = wick_type_size(view.type);
    return (Matrix){
        view.data,  view.rows, view.cols,     view.row_stride * size, view.col_stride * size,
        band_all(), FILL_ZERO, view.conjugate};
}

bool wick_blis_gemm(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta, wick_view c)
{
    const Product product = {c.type, alpha, beta, general(a), transposed(general(b)), general(c)};
    return multiply_on_blis(cut_for_threads(&product));
}
