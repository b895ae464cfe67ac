/* trinv: Triangular inverse in place (xTRTRI, lower)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trinv_H
#define WICK_OPERATION_trinv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular; updated */
WICK_API wick_status wick_trinv(wick_view L);
/* The same, with those of a plan. */
WICK_API wick_status wick_trinv_planned(wick_view L, const wick_plan *plan);

/* trinv, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var4(wick_view L, const wick_plan *plan);

/* trinv, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var5(wick_view L, const wick_plan *plan);

/* trinv, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var6(wick_view L, const wick_plan *plan);

/* trinv, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var1(wick_view L, const wick_plan *plan);

/* trinv, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var2(wick_view L, const wick_plan *plan);

/* trinv, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var3(wick_view L, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trinv_operation;

#ifdef __cplusplus
}
#endif

#endif
