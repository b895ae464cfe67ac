/* Large products: cut into a part for each thread, and run on BLIS or on the tiled loops. */
#ifndef WICK_KERNELS_LARGE_H
#define WICK_KERNELS_LARGE_H

#include "matrix.h"

enum { LARGE_SIDE = 32, LARGE_VOLUME = 48000000 };

static inline double volume(const Product *p)
{
    return (double)p->c.rows * (double)p->c.cols * (double)p->a.cols;
}

/* Below this, BLIS's microseconds a call and the waking of threads cost more than they gain. */
static inline bool is_large(const Product *p)
{
    return least(p->a.cols, least(p->c.rows, p->c.cols)) >= LARGE_SIDE && volume(p) >= LARGE_VOLUME;
}

void wick_large_multiply(const Product *product);

#endif
