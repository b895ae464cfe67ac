/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef DERIVED_OPERATION_chol_H
#define DERIVED_OPERATION_chol_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     A: n x n, Hermitian, stored lower; overwritten by L */
WICK_API wick_status derived_chol(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status derived_chol_planned(wick_view A, const wick_plan *plan);

/* chol, var1. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL */
WICK_API wick_status derived_chol_var1(wick_view A, const wick_plan *plan);

/* chol, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
WICK_API wick_status derived_chol_var3(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation derived_chol_operation;

#ifdef __cplusplus
}
#endif

#endif
