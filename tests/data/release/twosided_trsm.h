/* twosided_trsm: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST, type 1,
 * lower)
 *     L * C * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef DERIVED_OPERATION_twosided_trsm_H
#define DERIVED_OPERATION_twosided_trsm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular
 *     A: n x n, Hermitian, stored lower; overwritten by C */
WICK_API wick_status derived_twosided_trsm(wick_view L, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status derived_twosided_trsm_planned(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var4. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H - L_BL * C_TL
 *     A_BR = hat(A_BR) - (L_BL * W_BL^H + W_BL * L_BL^H) */
WICK_API wick_status derived_twosided_trsm_var4(wick_view L, wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation derived_twosided_trsm_operation;

#ifdef __cplusplus
}
#endif

#endif
