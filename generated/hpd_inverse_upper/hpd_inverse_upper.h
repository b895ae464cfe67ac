/* hpd_inverse_upper: Inverse of a positive definite matrix, as three sweeps or fused into fewer
 * (upper)
 *     U^H * U = hat(A)
 *     M = U^-1
 *     X = M * M^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_hpd_inverse_upper_H
#define WICK_OPERATION_hpd_inverse_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses. Of several solutions,
 * it returns the one where U has a positive diagonal.
 *     A: n x n, Hermitian, stored upper; overwritten by U; overwritten by M; overwritten by X */
WICK_API wick_status wick_hpd_inverse_upper(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_hpd_inverse_upper_planned(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var1. n^3 flops: chol_upper 1/3 n^3, herk 1/3 n^3, trinv_upper 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = M_TR
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_upper_var1(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var2. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, trinv_upper 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = M_TR
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_upper_var2(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var3. n^3 flops: chol_upper 1/3 n^3, trinv_upper 1/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = M_TR * M_BR^H
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_upper_var3(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var4. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, herk 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR
 *     A_BR = U_BR */
WICK_API wick_status wick_hpd_inverse_upper_var4(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var5. n^3 flops: chol_upper 1/3 n^3, herk 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR * U_BR^-1
 *     A_BR = U_BR */
WICK_API wick_status wick_hpd_inverse_upper_var5(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var6. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = -U_TL^-1 * U_TR * U_BR^-1
 *     A_BR = U_BR */
WICK_API wick_status wick_hpd_inverse_upper_var6(wick_view A, const wick_plan *plan);

/* hpd_inverse_upper, var7. n^3 flops: herk 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR
 *     A_BR = hat(A_BR) - U_TR^H * U_TR */
WICK_API wick_status wick_hpd_inverse_upper_var7(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_hpd_inverse_upper_operation;

#ifdef __cplusplus
}
#endif

#endif
