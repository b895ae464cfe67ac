/* Products on BLIS, which brings the threads and the kernels tuned for each processor. */
#ifndef WICK_KERNELS_BLIS_CALLS_H
#define WICK_KERNELS_BLIS_CALLS_H

#include "internal/blis.h"
#include "matrix.h"

/* Below this, BLIS's microseconds a call and the waking of its threads cost more than they gain. */
static inline bool is_large(const Product *p)
{
    enum { SHORTEST = 32, LEAST_VOLUME = 48000000 };
    return least(p->a.cols, least(p->c.rows, p->c.cols)) >= SHORTEST &&
           (double)p->c.rows * (double)p->c.cols * (double)p->a.cols >= LEAST_VOLUME;
}

/* False, with nothing done, if wick's own loops are faster or BLIS cannot take these operands. */
bool wick_blis_multiply(const Product *product);

#endif
