/* What the program allows of threads: how many, and on which cores. wick starts no OpenMP, but
 * heeds its variables, and asks the program's own OpenMP if it has one. */
#ifndef WICK_KERNELS_THREADS_H
#define WICK_KERNELS_THREADS_H

#include <sched.h>
#include <stdbool.h>

/* As the environment has it now; at least 1. */
int wick_threads_asked(void);
/* For a call from this thread: as the environment had it at first, less what OpenMP forbids. */
int wick_threads_allowed(void);
/* OpenMP may have bound the caller to one of its places. This gives the cores of all of them, or
 * false if it binds nothing. */
bool wick_threads_places(cpu_set_t *cores);

#endif
