/* Room for packed panels. Each thread has its own, and frees it when it ends. It starts small, on
 * ordinary pages, and becomes whole at the first product that needs more. */
#ifndef WICK_KERNELS_SPACE_H
#define WICK_KERNELS_SPACE_H

#include "memory.h"

#include <stdint.h>

enum {
    DEEPEST_PANEL = 384,        /* columns */
    A_PANELS_BYTES = 384 << 10, /* stays in the level 2 cache */
    B_PANELS_BYTES = (8 << 20) - A_PANELS_BYTES - CACHE_LINE,
};

typedef struct {
    int64_t b_bytes;
    _Alignas(CACHE_LINE) char a[A_PANELS_BYTES];
    char b[];
} Space;

/* With room for so many bytes of B, or for B_PANELS_BYTES if that is less. Never fails: threads
 * that can allocate nothing take turns with a reserve. Not to be nested. */
Space *wick_space_acquire(int64_t b_bytes);
void wick_space_release(const Space *space);

#endif
