/* A large triangle is halved until the tiled loops can take it, which leaves most of the work to
 * general products. */
#include "triangular.h"

#include "dispatch.h"

/* The same product, transposed if C is row-major. */
static Product oriented(const Product *p)
{
    const int64_t size = wick_type_size(p->type);
    if (p->c.col_stride != size || (p->c.row_stride == size && p->c.rows > 1))
        return *p;
    return (Product){p->type, p->alpha, p->beta, p->bt, p->a, transposed(p->c)};
}

/* With T upper, C T = (C0 T00, C0 T01 + C1 T11): `alone` is the half that needs no other,
 * `coupled` the second, and `coupling` adds C0 T01 to C1. With T lower the halves trade places. */
typedef struct {
    Product alone, coupled, coupling;
} Halves;

static Product diagonal_part(const Product *p, Range range)
{
    const int64_t order = range.end - range.first;
    Product part = *p;
    part.bt = submatrix(p->bt, (Block){range.first, range.first, order, order});
    part.a = part.c = submatrix(p->c, (Block){0, range.first, p->c.rows, order});
    return part;
}

static Halves halves(const Product *p)
{
    enum { WHOLE_TILES = 48 };
    const int64_t middle = (p->c.cols + WHOLE_TILES) / 2 / WHOLE_TILES * WHOLE_TILES;
    const Range head = {0, middle};
    const Range tail = {middle, p->c.cols};
    const bool upper = p->bt.stored.low >= 0;
    const Range alone = upper ? head : tail;
    const Range coupled = upper ? tail : head;
    Halves h = {diagonal_part(p, alone), diagonal_part(p, coupled), *p};
    h.coupling.a = h.alone.c;
    h.coupling.c = h.coupled.c;
    h.coupling.bt =
        submatrix(p->bt, (Block){coupled.first, alone.first, h.coupled.c.cols, h.alone.c.cols});
    if (p->bt.stored.low == p->bt.stored.high)
        h.coupling.a.cols = h.coupling.bt.cols = 0;
    return h;
}

static void couple(const Halves *h, wick_scalar alpha, wick_scalar beta)
{
    Product coupling = oriented(&h->coupling);
    coupling.alpha = alpha;
    coupling.beta = beta;
    dispatch(&coupling);
}

void wick_multiply_in_place(const Product *p)
{
    if (p->c.cols <= LARGEST_TRIANGLE) {
        const Product leaf = oriented(p);
        wick_tiled_multiply(&leaf);
        return;
    }
    const Halves h = halves(p);
    wick_multiply_in_place(&h.coupled);
    couple(&h, p->alpha, wick_real(1));
    wick_multiply_in_place(&h.alone);
}

void wick_solve_in_place(const Product *p)
{
    if (p->c.cols <= LARGEST_TRIANGLE) {
        wick_tiled_solve(p);
        return;
    }
    Halves h = halves(p);
    wick_solve_in_place(&h.alone);
    couple(&h, wick_real(-1), p->alpha);
    h.coupled.alpha = wick_real(1);
    wick_solve_in_place(&h.coupled);
}
