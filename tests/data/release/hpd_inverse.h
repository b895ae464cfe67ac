/* hpd_inverse: Inverse of a positive definite matrix, as three sweeps or fused into fewer
 * (lower)
 *     L * L^H = hat(A)
 *     M = L^-1
 *     X = M^H * M
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef DERIVED_OPERATION_hpd_inverse_H
#define DERIVED_OPERATION_hpd_inverse_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     A: n x n, Hermitian, stored lower; overwritten by L; overwritten by M; overwritten by X */
WICK_API wick_status derived_hpd_inverse(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status derived_hpd_inverse_planned(wick_view A, const wick_plan *plan);

/* hpd_inverse, var7. n^3 flops: herk 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BL * L_TL^-1
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
WICK_API wick_status derived_hpd_inverse_var7(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation derived_hpd_inverse_operation;

#ifdef __cplusplus
}
#endif

#endif
