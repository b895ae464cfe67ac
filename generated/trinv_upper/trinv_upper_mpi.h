/* trinv_upper: Triangular inverse in place (xTRTRI, upper)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_upper_H
#define wick_mpi_trinv_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2 (the default), var3, var4, var5, var6. */
WICK_API wick_status wick_mpi_trinv_upper(wick_mpi_view U, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif
