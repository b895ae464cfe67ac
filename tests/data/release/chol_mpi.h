/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef derived_mpi_chol_H
#define derived_mpi_chol_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var3 (the default). */
WICK_API wick_status derived_mpi_chol(wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif
