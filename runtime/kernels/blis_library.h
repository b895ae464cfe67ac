/* BLIS, loaded at first need and set to its best kernels for the processor.
 *
 * libblis also exports dgemm_ and the rest of the BLAS. Linked in the usual way it could take the
 * place of the program's own BLAS, so it is loaded with its names kept local. */
#ifndef WICK_KERNELS_BLIS_LIBRARY_H
#define WICK_KERNELS_BLIS_LIBRARY_H

/* blis.h defines functions that call into BLIS as static, but not inline. At -O0 GCC would emit the
 * unused ones too, and nothing would link. */
#define static static inline /* NOLINT(clang-diagnostic-keyword-macro) */
#include <blis.h>
#undef static

/* The functions that wick calls, without their prefix bli_. */
#define BLIS_FUNCTIONS(X)                                                                          \
    X(init)                                                                                        \
    X(arch_query_id)                                                                               \
    X(arch_string)                                                                                 \
    X(rntm_init_from_global)                                                                       \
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
    arch_t kernels;
    bool chosen_by_user;
} Blis;

/* NULL if BLIS cannot be loaded. */
const Blis *wick_blis_library(void);

#endif
