/* lyap_upper: Triangular Lyapunov equation (upper)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_lyap_upper_H
#define WICK_OPERATION_lyap_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     A: n x n, upper triangular
 *     C: n x n, Hermitian, stored upper; overwritten by X */
WICK_API wick_status wick_lyap_upper(wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_lyap_upper_planned(wick_view A, wick_view C, const wick_plan *plan);

/* lyap_upper, var1. n^3 flops: hemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = X_BR */
WICK_API wick_status wick_lyap_upper_var1(wick_view A, wick_view C, const wick_plan *plan);

/* lyap_upper, var2. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BR = X_BR */
WICK_API wick_status wick_lyap_upper_var2(wick_view A, wick_view C, const wick_plan *plan);

/* lyap_upper, var3. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BR = X_BR */
WICK_API wick_status wick_lyap_upper_var3(wick_view A, wick_view C, const wick_plan *plan);

/* lyap_upper, var4. n^3 flops: her2k 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_TR^H - X_TR * A_TR^H
 *     C_TR = X_TR
 *     C_BR = X_BR */
WICK_API wick_status wick_lyap_upper_var4(wick_view A, wick_view C, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_lyap_upper_operation;

#ifdef __cplusplus
}
#endif

#endif
