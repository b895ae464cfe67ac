/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_chol_H
#define WICK_OPERATION_chol_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses. Of several
 * solutions, it returns the one where L has a positive diagonal.
 *     A: n x n, Hermitian, stored lower; overwritten by L */
WICK_API wick_status wick_chol(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_chol_planned(wick_view A, const wick_plan *plan);

/* chol, var1. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL */
WICK_API wick_status wick_chol_var1(wick_view A, const wick_plan *plan);

/* chol, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL */
WICK_API wick_status wick_chol_var2(wick_view A, const wick_plan *plan);

/* chol, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
WICK_API wick_status wick_chol_var3(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_chol_operation;

#ifdef __cplusplus
}
#endif

#endif
