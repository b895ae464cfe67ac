/* Hands a product to the loops that suit its size. */
#ifndef WICK_KERNELS_DISPATCH_H
#define WICK_KERNELS_DISPATCH_H

#include "drivers.h"
#include "large.h"

/* C := beta C */
static inline void scale_target(const Product *p)
{
    const Product scaling = {.type = p->type, .beta = p->beta, .a = p->c, .c = p->c};
    if (p->beta.re != 1 || p->beta.im != 0)
        wick_tiled_add(&scaling);
}

static inline void dispatch(const Product *p)
{
    if (p->a.cols == 0 || is_zero(p->alpha))
        scale_target(p);
    else if (is_large(p))
        wick_large_multiply(p);
    else
        wick_tiled_multiply(p);
}

#endif
