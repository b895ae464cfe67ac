/* hpd_inverse: Inverse of a positive definite matrix, as three sweeps or fused into fewer
 * (lower)
 *     L * L^H = hat(A)
 *     M = L^-1
 *     X = M^H * M
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_hpd_inverse_H
#define WICK_OPERATION_hpd_inverse_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses. Of several solutions,
 * it returns the one where L has a positive diagonal.
 *     A: n x n, Hermitian, stored lower; overwritten by L; overwritten by M; overwritten by X */
WICK_API wick_status wick_hpd_inverse(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_hpd_inverse_planned(wick_view A, const wick_plan *plan);

/* hpd_inverse, var1. n^3 flops: chol 1/3 n^3, herk 1/3 n^3, trinv 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = M_BL
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_var1(wick_view A, const wick_plan *plan);

/* hpd_inverse, var2. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, trinv 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = M_BL
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_var2(wick_view A, const wick_plan *plan);

/* hpd_inverse, var3. n^3 flops: chol 1/3 n^3, trinv 1/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = M_BR^H * M_BL
 *     A_BR = M_BR */
WICK_API wick_status wick_hpd_inverse_var3(wick_view A, const wick_plan *plan);

/* hpd_inverse, var4. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, herk 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BL * L_TL^-1
 *     A_BR = L_BR */
WICK_API wick_status wick_hpd_inverse_var4(wick_view A, const wick_plan *plan);

/* hpd_inverse, var5. n^3 flops: chol 1/3 n^3, herk 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BR^-1 * L_BL * L_TL^-1
 *     A_BR = L_BR */
WICK_API wick_status wick_hpd_inverse_var5(wick_view A, const wick_plan *plan);

/* hpd_inverse, var6. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = -L_BR^-1 * L_BL * L_TL^-1
 *     A_BR = L_BR */
WICK_API wick_status wick_hpd_inverse_var6(wick_view A, const wick_plan *plan);

/* hpd_inverse, var7. n^3 flops: herk 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BL * L_TL^-1
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
WICK_API wick_status wick_hpd_inverse_var7(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_hpd_inverse_operation;

#ifdef __cplusplus
}
#endif

#endif
