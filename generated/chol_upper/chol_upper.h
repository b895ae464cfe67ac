/* chol_upper: Cholesky factorization (xPOTRF, upper)
 *     U^H * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_chol_upper_H
#define WICK_OPERATION_chol_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses. Of several
 * solutions, it returns the one where U has a positive diagonal.
 *     A: n x n, Hermitian, stored upper; overwritten by U */
WICK_API wick_status wick_chol_upper(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_chol_upper_planned(wick_view A, const wick_plan *plan);

/* chol_upper, var1. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL */
WICK_API wick_status wick_chol_upper_var1(wick_view A, const wick_plan *plan);

/* chol_upper, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL
 *     A_TR = U_TR */
WICK_API wick_status wick_chol_upper_var2(wick_view A, const wick_plan *plan);

/* chol_upper, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BR = hat(A_BR) - U_TR^H * U_TR */
WICK_API wick_status wick_chol_upper_var3(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_chol_upper_operation;

#ifdef __cplusplus
}
#endif

#endif
