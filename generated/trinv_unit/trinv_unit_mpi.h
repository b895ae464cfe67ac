/* trinv_unit: Triangular inverse in place (xTRTRI, lower, unit diagonal)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_unit_H
#define wick_mpi_trinv_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4, var5 (the default), var6, var1, var2, var3. */
WICK_API wick_status wick_mpi_trinv_unit(wick_mpi_view L, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif
