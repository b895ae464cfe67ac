/* Workspace from the heap. */
#ifndef WICK_KERNELS_MEMORY_H
#define WICK_KERNELS_MEMORY_H

#include <stddef.h>

enum { CACHE_LINE = 64, HUGE_PAGE = 2 << 20, HUGE_PAGES_FROM = HUGE_PAGE / 2 };

/* Memory for free(), aligned to a cache line, or NULL. A large block asks for huge pages, which
 * fault far less often and spread evenly over the cache's sets. */
void *wick_allocate(size_t bytes);

#endif
