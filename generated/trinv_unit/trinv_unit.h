/* trinv_unit: Triangular inverse in place (xTRTRI, lower, unit diagonal)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trinv_unit_H
#define WICK_OPERATION_trinv_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, unit lower triangular; updated */
WICK_API wick_status wick_trinv_unit(wick_view L);
/* The same, with those of a plan. */
WICK_API wick_status wick_trinv_unit_planned(wick_view L, const wick_plan *plan);

/* trinv_unit, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_unit_var4(wick_view L, const wick_plan *plan);

/* trinv_unit, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_unit_var5(wick_view L, const wick_plan *plan);

/* trinv_unit, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_unit_var6(wick_view L, const wick_plan *plan);

/* trinv_unit, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_unit_var1(wick_view L, const wick_plan *plan);

/* trinv_unit, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_unit_var2(wick_view L, const wick_plan *plan);

/* trinv_unit, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_unit_var3(wick_view L, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trinv_unit_operation;

#ifdef __cplusplus
}
#endif

#endif
