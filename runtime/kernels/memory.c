/* Workspace from the heap; see memory.h. */
#include "memory.h"

#include <stdlib.h>
#include <sys/mman.h>

void *wick_allocate(size_t bytes)
{
    const size_t unit = bytes < HUGE_PAGES_FROM ? CACHE_LINE : HUGE_PAGE;
    const size_t whole = (bytes + unit - 1) / unit * unit;
    void *memory = aligned_alloc(unit, whole);
#ifdef MADV_HUGEPAGE
    if (memory && unit == HUGE_PAGE)
        (void)madvise(memory, whole, MADV_HUGEPAGE);
#endif
    return memory;
}
