/* BLIS, loaded at first need.
 *
 * It is the file that `configure` found, and is called only if it still is that version: others
 * number their kernels and the bits of their objects differently. It lives on an island, so neither
 * it nor its OpenMP can disturb the program's BLAS, BLIS or affinity. Its environment there names
 * the kernels and nothing else, so it never starts a thread. */
#ifndef WICK_KERNELS_BLIS_LIBRARY_H
#define WICK_KERNELS_BLIS_LIBRARY_H

#include "blis_header.h"

/* The functions that wick calls, without their prefix bli_. */
#define BLIS_FUNCTIONS(X)                                                                          \
    X(info_get_version_str)                                                                        \
    X(info_get_int_type_size)                                                                      \
    X(init)                                                                                        \
    X(arch_query_id)                                                                               \
    X(arch_string)                                                                                 \
    X(pba_query)                                                                                   \
    X(obj_create_with_attached_buffer)                                                             \
    X(gemm)                                                                                        \
    X(gemmt)                                                                                       \
    X(hemm)                                                                                        \
    X(symm)                                                                                        \
    X(trmm3)

typedef struct {
#define DECLARE(name) __typeof__(bli_##name) *name; /* NOLINT(bugprone-macro-parentheses) */
    BLIS_FUNCTIONS(DECLARE)
#undef DECLARE
} Blis;

/* Lets so many threads call BLIS until as many leave. NULL if BLIS cannot be had, or the memory
 * that they would need in it cannot: BLIS itself aborts when it runs out. */
const Blis *wick_blis_enter(int threads);
void wick_blis_leave(int threads);

#endif
