/* lyap: Triangular Lyapunov equation (lower)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_lyap_H
#define WICK_OPERATION_lyap_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     A: n x n, lower triangular
 *     C: n x n, Hermitian, stored lower; overwritten by X */
WICK_API wick_status wick_lyap(wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_lyap_planned(wick_view A, wick_view C, const wick_plan *plan);

/* lyap, var1. n^3 flops: hemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = X_TL
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_lyap_var1(wick_view A, wick_view C, const wick_plan *plan);

/* lyap, var2. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = X_TL
 *     C_BL = hat(C_BL) - A_BL * X_TL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_lyap_var2(wick_view A, wick_view C, const wick_plan *plan);

/* lyap, var3. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = X_TL
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_lyap_var3(wick_view A, wick_view C, const wick_plan *plan);

/* lyap, var4. n^3 flops: her2k 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = X_TL
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - A_BL * X_BL^H - X_BL * A_BL^H */
WICK_API wick_status wick_lyap_var4(wick_view A, wick_view C, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_lyap_operation;

#ifdef __cplusplus
}
#endif

#endif
