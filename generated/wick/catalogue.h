/* The entry points of the catalogue. Written by `make regenerate`. */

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

/* coupled_sylv: Coupled triangular Sylvester equations
 *     A * X + Y * B = hat(C)
 *     D * X + Y * E = hat(F)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_coupled_sylv_H
#define WICK_OPERATION_coupled_sylv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m^2 n + 2 m n^2 flops, with the variants and block sizes that the library chooses.
 *     A: m x m, lower triangular
 *     B: n x n, upper triangular
 *     C: m x n; overwritten by X
 *     D: m x m, lower triangular
 *     E: n x n, upper triangular
 *     F: m x n; overwritten by Y */
WICK_API wick_status wick_coupled_sylv(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F);
/* The same, with those of a plan. */
WICK_API wick_status wick_coupled_sylv_planned(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var1. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B)
 *     F_T = Y_T
 *     F_B = hat(F_B) */
WICK_API wick_status wick_coupled_sylv_var1(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var2. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B)
 *     F_T = Y_T
 *     F_B = hat(F_B) - D_BL * X_T */
WICK_API wick_status wick_coupled_sylv_var2(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var3. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) - A_BL * X_T
 *     F_T = Y_T
 *     F_B = hat(F_B) */
WICK_API wick_status wick_coupled_sylv_var3(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var4. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) - A_BL * X_T
 *     F_T = Y_T
 *     F_B = hat(F_B) - D_BL * X_T */
WICK_API wick_status wick_coupled_sylv_var4(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var5. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R)
 *     F_L = Y_L
 *     F_R = hat(F_R) */
WICK_API wick_status wick_coupled_sylv_var5(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var6. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R)
 *     F_L = Y_L
 *     F_R = hat(F_R) - Y_L * E_TR */
WICK_API wick_status wick_coupled_sylv_var6(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var7. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - Y_L * B_TR
 *     F_L = Y_L
 *     F_R = hat(F_R) */
WICK_API wick_status wick_coupled_sylv_var7(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var8. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - Y_L * B_TR
 *     F_L = Y_L
 *     F_R = hat(F_R) - Y_L * E_TR */
WICK_API wick_status wick_coupled_sylv_var8(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var9. 2 m^2 n + 2 m n^2 flops: gemm 4/3 m^2 n + 4/3 m n^2, coupled_sylv 2/3 m^2
 * n + 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR)
 *     F_TL = Y_TL
 *     F_TR = hat(F_TR)
 *     F_BL = hat(F_BL)
 *     F_BR = hat(F_BR) */
WICK_API wick_status wick_coupled_sylv_var9(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* coupled_sylv, var10. 2 m^2 n + 2 m n^2 flops: gemm 4/3 m^2 n + 4/3 m n^2, coupled_sylv 2/3 m^2
 * n + 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR)
 *     F_TL = Y_TL
 *     F_TR = hat(F_TR)
 *     F_BL = hat(F_BL) - D_BL * X_TL
 *     F_BR = hat(F_BR) */
WICK_API wick_status wick_coupled_sylv_var10(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_coupled_sylv_operation;

#ifdef __cplusplus
}
#endif

#endif

/* dot: Inner product, added to a scalar
 *     alpha = x^T * y + hat(alpha)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_dot_H
#define WICK_OPERATION_dot_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n flops, with the variants and block sizes that the library chooses.
 *     x: n x 1
 *     y: n x 1
 *     alpha: 1 x 1; updated */
WICK_API wick_status wick_dot(wick_view x, wick_view y, wick_view alpha);
/* The same, with those of a plan. */
WICK_API wick_status wick_dot_planned(wick_view x, wick_view y, wick_view alpha,
        const wick_plan *plan);

/* dot, var1. 2 n flops: gemm 2 n.
 * Invariant:
 *     alpha = hat(alpha) + x_T^T * y_T */
WICK_API wick_status wick_dot_var1(wick_view x, wick_view y, wick_view alpha,
        const wick_plan *plan);

/* dot, var2. 2 n flops: gemm 2 n.
 * Invariant:
 *     alpha = hat(alpha) + x_B^T * y_B */
WICK_API wick_status wick_dot_var2(wick_view x, wick_view y, wick_view alpha,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_dot_operation;

#ifdef __cplusplus
}
#endif

#endif

/* gemm: Matrix times matrix
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_gemm_H
#define WICK_OPERATION_gemm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m k n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x k
 *     B: k x n
 *     C: m x n; updated */
WICK_API wick_status wick_gemm(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_gemm_planned(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var1. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_T * B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_gemm_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var2. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_B * B */
WICK_API wick_status wick_gemm_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var3. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C = hat(C) + alpha * A_L * B_T */
WICK_API wick_status wick_gemm_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var4. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C = hat(C) + alpha * A_R * B_B */
WICK_API wick_status wick_gemm_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var5. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_L = hat(C_L) + alpha * A * B_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_gemm_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var6. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = hat(C_R) + alpha * A * B_R */
WICK_API wick_status wick_gemm_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var7. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_gemm_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var8. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_gemm_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var9. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_gemm_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* gemm, var10. 2 m k n flops: gemm 2 m k n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_gemm_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_gemm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* gemv: Matrix times vector
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_gemv_H
#define WICK_OPERATION_gemv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x n
 *     x: n x 1
 *     y: m x 1; updated */
WICK_API wick_status wick_gemv(wick_scalar alpha, wick_view A, wick_view x, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_gemv_planned(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var1. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_T * x
 *     y_B = hat(y_B) */
WICK_API wick_status wick_gemv_var1(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var2. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_B * x */
WICK_API wick_status wick_gemv_var2(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var3. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y = hat(y) + alpha * A_L * x_T */
WICK_API wick_status wick_gemv_var3(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var4. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y = hat(y) + alpha * A_R * x_B */
WICK_API wick_status wick_gemv_var4(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var5. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) */
WICK_API wick_status wick_gemv_var5(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var6. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_gemv_var6(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var7. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) */
WICK_API wick_status wick_gemv_var7(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var8. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_gemv_var8(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var9. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) */
WICK_API wick_status wick_gemv_var9(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var10. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var10(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var11. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) */
WICK_API wick_status wick_gemv_var11(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var12. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var12(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var13. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_gemv_var13(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var14. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var14(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var15. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_gemv_var15(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var16. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var16(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var17. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var17(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var18. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var18(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var19. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var19(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* gemv, var20. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_gemv_var20(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_gemv_operation;

#ifdef __cplusplus
}
#endif

#endif

/* ger: Rank-1 update
 *     A = alpha * x * y^T + hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_ger_H
#define WICK_OPERATION_ger_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     x: m x 1
 *     y: n x 1
 *     A: m x n; updated */
WICK_API wick_status wick_ger(wick_scalar alpha, wick_view x, wick_view y, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_ger_planned(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var1. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_T = hat(A_T) + alpha * x_T * y^T
 *     A_B = hat(A_B) */
WICK_API wick_status wick_ger_var1(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var2. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_T = hat(A_T)
 *     A_B = hat(A_B) + alpha * x_B * y^T */
WICK_API wick_status wick_ger_var2(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var3. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_L = hat(A_L) + alpha * x * y_T^T
 *     A_R = hat(A_R) */
WICK_API wick_status wick_ger_var3(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var4. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_L = hat(A_L)
 *     A_R = hat(A_R) + alpha * x * y_B^T */
WICK_API wick_status wick_ger_var4(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var5. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var5(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var6. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var6(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var7. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var7(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var8. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var8(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var9. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var9(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var10. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var10(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var11. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var11(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var12. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var12(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var13. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var13(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var14. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var14(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var15. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_ger_var15(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var16. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL) + alpha * x_T * y_T^T
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var16(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var17. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var17(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var18. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var18(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var19. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var19(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* ger, var20. 2 m n flops: gemm 2 m n.
 * Invariant:
 *     A_TL = hat(A_TL)
 *     A_TR = hat(A_TR) + alpha * x_T * y_B^T
 *     A_BL = hat(A_BL) + alpha * x_B * y_T^T
 *     A_BR = hat(A_BR) + alpha * x_B * y_B^T */
WICK_API wick_status wick_ger_var20(wick_scalar alpha, wick_view x, wick_view y, wick_view A,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_ger_operation;

#ifdef __cplusplus
}
#endif

#endif

/* hemm: Hermitian matrix times matrix (lower)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_hemm_H
#define WICK_OPERATION_hemm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x m, Hermitian, stored lower
 *     B: m x n
 *     C: m x n; updated */
WICK_API wick_status wick_hemm(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_hemm_planned(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var1. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_hemm_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var2. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_hemm_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var3. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_BL^H * B_B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_hemm_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var4. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_BL^H * B_B
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_hemm_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var5. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var6. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BL * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var7. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_BL^H * B_B
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var8. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_BL^H * B_B
 *     C_B = hat(C_B) + alpha * A_BL * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var9. 2 m^2 n flops: hemm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L) + alpha * A * B_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_hemm_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm, var10. 2 m^2 n flops: hemm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = hat(C_R) + alpha * A * B_R */
WICK_API wick_status wick_hemm_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_hemm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* hemm_upper: Hermitian matrix times matrix (upper)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_hemm_upper_H
#define WICK_OPERATION_hemm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x m, Hermitian, stored upper
 *     B: m x n
 *     C: m x n; updated */
WICK_API wick_status wick_hemm_upper(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_hemm_upper_planned(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* hemm_upper, var1. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_hemm_upper_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var2. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) + alpha * A_TR^H * B_T */
WICK_API wick_status wick_hemm_upper_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var3. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_hemm_upper_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var4. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_TR^H * B_T */
WICK_API wick_status wick_hemm_upper_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var5. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_upper_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var6. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_TR^H * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_upper_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var7. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_upper_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var8. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_TR^H * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_hemm_upper_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var9. 2 m^2 n flops: hemm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L) + alpha * A * B_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_hemm_upper_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* hemm_upper, var10. 2 m^2 n flops: hemm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = hat(C_R) + alpha * A * B_R */
WICK_API wick_status wick_hemm_upper_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_hemm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* her2k: Hermitian rank-2k update (lower)
 *     C = alpha * A * B^H + conj(alpha) * B * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_her2k_H
#define WICK_OPERATION_her2k_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     B: n x k
 *     C: n x n, Hermitian, stored lower; updated */
WICK_API wick_status wick_her2k(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_her2k_planned(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var1. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var2. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var3. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_BL = hat(C_BL) + conj(alpha) * B_B * A_T^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var4. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^H + conj(alpha) * B_B * A_T^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var5. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var6. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var7. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + conj(alpha) * B_B * A_T^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var8. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^H + conj(alpha) * B_B * A_T^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var9. 2 n^2 k flops: her2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * B_L^H + conj(alpha) * B_L * A_L^H */
WICK_API wick_status wick_her2k_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k, var10. 2 n^2 k flops: her2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * B_R^H + conj(alpha) * B_R * A_R^H */
WICK_API wick_status wick_her2k_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_her2k_operation;

#ifdef __cplusplus
}
#endif

#endif

/* her2k_upper: Hermitian rank-2k update (upper)
 *     C = alpha * A * B^H + conj(alpha) * B * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_her2k_upper_H
#define WICK_OPERATION_her2k_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     B: n x k
 *     C: n x n, Hermitian, stored upper; updated */
WICK_API wick_status wick_her2k_upper(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_her2k_upper_planned(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* her2k_upper, var1. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_upper_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var2. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_upper_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var3. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_TR = hat(C_TR) + conj(alpha) * B_T * A_B^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_upper_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var4. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^H + conj(alpha) * B_T * A_T^H
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^H + conj(alpha) * B_T * A_B^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_her2k_upper_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var5. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_upper_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var6. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_upper_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var7. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + conj(alpha) * B_T * A_B^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_upper_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var8. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^H + conj(alpha) * B_T * A_B^H
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^H + conj(alpha) * B_B * A_B^H */
WICK_API wick_status wick_her2k_upper_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var9. 2 n^2 k flops: her2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * B_L^H + conj(alpha) * B_L * A_L^H */
WICK_API wick_status wick_her2k_upper_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* her2k_upper, var10. 2 n^2 k flops: her2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * B_R^H + conj(alpha) * B_R * A_R^H */
WICK_API wick_status wick_her2k_upper_var10(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_her2k_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* herk: Hermitian rank-k update (lower)
 *     C = alpha * A * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_herk_H
#define WICK_OPERATION_herk_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: real scalar
 *     A: n x k
 *     C: n x n, Hermitian, stored lower; updated */
WICK_API wick_status wick_herk(wick_scalar alpha, wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_herk_planned(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var1. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^H
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_var1(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var2. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^H
 *     C_BL = hat(C_BL) + alpha * A_B * A_T^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_var2(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var3. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^H */
WICK_API wick_status wick_herk_var3(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var4. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * A_T^H
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^H */
WICK_API wick_status wick_herk_var4(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var5. n^2 k flops: herk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * A_L^H */
WICK_API wick_status wick_herk_var5(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var6. n^2 k flops: herk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * A_R^H */
WICK_API wick_status wick_herk_var6(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var7. n^2 k flops: gemm 2/3 n^2 k, herk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_var7(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var8. n^2 k flops: gemm 2/3 n^2 k, herk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_BL = hat(C_BL) + alpha * A_BL * A_TL^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_var8(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var9. n^2 k flops: herk 2/3 n^2 k, gemm 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_BL = hat(C_BL) + alpha * A_BL * A_TL^H
 *     C_BR = hat(C_BR) + alpha * A_BL * A_BL^H */
WICK_API wick_status wick_herk_var9(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk, var10. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H + alpha * A_TR * A_TR^H
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_var10(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_herk_operation;

#ifdef __cplusplus
}
#endif

#endif

/* herk_upper: Hermitian rank-k update (upper)
 *     C = alpha * A * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_herk_upper_H
#define WICK_OPERATION_herk_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: real scalar
 *     A: n x k
 *     C: n x n, Hermitian, stored upper; updated */
WICK_API wick_status wick_herk_upper(wick_scalar alpha, wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_herk_upper_planned(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var1. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^H
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_upper_var1(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var2. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^H
 *     C_TR = hat(C_TR) + alpha * A_T * A_B^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_upper_var2(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var3. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^H */
WICK_API wick_status wick_herk_upper_var3(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var4. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * A_B^H
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^H */
WICK_API wick_status wick_herk_upper_var4(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var5. n^2 k flops: herk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * A_L^H */
WICK_API wick_status wick_herk_upper_var5(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var6. n^2 k flops: herk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * A_R^H */
WICK_API wick_status wick_herk_upper_var6(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var7. n^2 k flops: gemm 2/3 n^2 k, herk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_upper_var7(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var8. n^2 k flops: gemm 2/3 n^2 k, herk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_TR = hat(C_TR) + alpha * A_TL * A_BL^H
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_upper_var8(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var9. n^2 k flops: herk 2/3 n^2 k, gemm 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H
 *     C_TR = hat(C_TR) + alpha * A_TL * A_BL^H
 *     C_BR = hat(C_BR) + alpha * A_BL * A_BL^H */
WICK_API wick_status wick_herk_upper_var9(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* herk_upper, var10. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^H + alpha * A_TR * A_TR^H
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_herk_upper_var10(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_herk_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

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

/* lauum: Product of a triangle and its adjoint, in place (xLAUUM, lower)
 *     A = hat(L)^H * hat(L)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_lauum_H
#define WICK_OPERATION_lauum_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular; overwritten by A */
WICK_API wick_status wick_lauum(wick_view L);
/* The same, with those of a plan. */
WICK_API wick_status wick_lauum_planned(wick_view L, const wick_plan *plan);

/* lauum, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_lauum_var1(wick_view L, const wick_plan *plan);

/* lauum, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL) + hat(L_BL)^H * hat(L_BL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_lauum_var2(wick_view L, const wick_plan *plan);

/* lauum, var3. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL) + hat(L_BL)^H * hat(L_BL)
 *     L_BL = hat(L_BR)^H * hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_lauum_var3(wick_view L, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_lauum_operation;

#ifdef __cplusplus
}
#endif

#endif

/* lauum_upper: Product of a triangle and its adjoint, in place (xLAUUM, upper)
 *     A = hat(U) * hat(U)^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_lauum_upper_H
#define WICK_OPERATION_lauum_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, upper triangular; overwritten by A */
WICK_API wick_status wick_lauum_upper(wick_view U);
/* The same, with those of a plan. */
WICK_API wick_status wick_lauum_upper_planned(wick_view U, const wick_plan *plan);

/* lauum_upper, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_lauum_upper_var1(wick_view U, const wick_plan *plan);

/* lauum_upper, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H + hat(U_TR) * hat(U_TR)^H
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_lauum_upper_var2(wick_view U, const wick_plan *plan);

/* lauum_upper, var3. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H + hat(U_TR) * hat(U_TR)^H
 *     U_TR = hat(U_TR) * hat(U_BR)^H
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_lauum_upper_var3(wick_view U, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_lauum_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* lu: LU factorization without pivoting
 *     L * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_lu_H
#define WICK_OPERATION_lu_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     A: n x n; overwritten by L; overwritten by U */
WICK_API wick_status wick_lu(wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_lu_planned(wick_view A, const wick_plan *plan);

/* lu, var1. 2/3 n^3 flops: trsm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_lu_var1(wick_view A, const wick_plan *plan);

/* lu, var2. 2/3 n^3 flops: gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = hat(A_TR)
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_lu_var2(wick_view A, const wick_plan *plan);

/* lu, var3. 2/3 n^3 flops: gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_lu_var3(wick_view A, const wick_plan *plan);

/* lu, var4. 2/3 n^3 flops: gemm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_lu_var4(wick_view A, const wick_plan *plan);

/* lu, var5. 2/3 n^3 flops: gemm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * U_TR */
WICK_API wick_status wick_lu_var5(wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_lu_operation;

#ifdef __cplusplus
}
#endif

#endif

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

/* sylv: Triangular Sylvester equation (xTRSYL, for triangles without 2 x 2 blocks)
 *     A * X + X * B = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_sylv_H
#define WICK_OPERATION_sylv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n + m n^2 flops, with the variants and block sizes that the library chooses.
 *     A: m x m, upper triangular
 *     B: n x n, upper triangular
 *     C: m x n; overwritten by X */
WICK_API wick_status wick_sylv(wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_sylv_planned(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv, var1. m^2 n + m n^2 flops: gemm m^2 n, sylv m n^2.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = X_B */
WICK_API wick_status wick_sylv_var1(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var2. m^2 n + m n^2 flops: gemm m^2 n, sylv m n^2.
 * Invariant:
 *     C_T = hat(C_T) - A_TR * X_B
 *     C_B = X_B */
WICK_API wick_status wick_sylv_var2(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var3. m^2 n + m n^2 flops: gemm m n^2, sylv m^2 n.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_sylv_var3(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var4. m^2 n + m n^2 flops: gemm m n^2, sylv m^2 n.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - X_L * B_TR */
WICK_API wick_status wick_sylv_var4(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var5. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_var5(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var6. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_var6(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var7. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
WICK_API wick_status wick_sylv_var7(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var8. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_var8(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var9. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
WICK_API wick_status wick_sylv_var9(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var10. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var10(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var11. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_var11(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var12. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
WICK_API wick_status wick_sylv_var12(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var13. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var13(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var14. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var14(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var15. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_var15(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var16. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
WICK_API wick_status wick_sylv_var16(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var17. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var17(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var18. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var18(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var19. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
WICK_API wick_status wick_sylv_var19(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var20. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var20(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var21. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - A_TR * X_BR - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var21(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var22. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var22(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var23. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var23(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* sylv, var24. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_var24(wick_view A, wick_view B, wick_view C, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_sylv_operation;

#ifdef __cplusplus
}
#endif

#endif

/* sylv_lower: Triangular Sylvester equation, with lower triangles
 *     A * X + X * B = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_sylv_lower_H
#define WICK_OPERATION_sylv_lower_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n + m n^2 flops, with the variants and block sizes that the library chooses.
 *     A: m x m, lower triangular
 *     B: n x n, lower triangular
 *     C: m x n; overwritten by X */
WICK_API wick_status wick_sylv_lower(wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_sylv_lower_planned(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var1. m^2 n + m n^2 flops: gemm m^2 n, sylv_lower m n^2.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_sylv_lower_var1(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var2. m^2 n + m n^2 flops: gemm m^2 n, sylv_lower m n^2.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) - A_BL * X_T */
WICK_API wick_status wick_sylv_lower_var2(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var3. m^2 n + m n^2 flops: gemm m n^2, sylv_lower m^2 n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = X_R */
WICK_API wick_status wick_sylv_lower_var3(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var4. m^2 n + m n^2 flops: gemm m n^2, sylv_lower m^2 n.
 * Invariant:
 *     C_L = hat(C_L) - X_R * B_BL
 *     C_R = X_R */
WICK_API wick_status wick_sylv_lower_var4(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var5. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_lower_var5(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var6. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - A_BL * X_TL
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_lower_var6(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var7. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - A_BL * X_TL
 *     C_BR = hat(C_BR) - A_BL * X_TR */
WICK_API wick_status wick_sylv_lower_var7(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var8. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_lower_var8(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var9. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) - A_BL * X_TR */
WICK_API wick_status wick_sylv_lower_var9(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var10. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var10(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var11. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - X_TR * B_BL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_lower_var11(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var12. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - X_TR * B_BL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) - A_BL * X_TR */
WICK_API wick_status wick_sylv_lower_var12(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var13. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL) - X_TR * B_BL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var13(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var14. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL) - X_TR * B_BL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - X_BR * B_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var14(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var15. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_sylv_lower_var15(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var16. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) - A_BL * X_TR */
WICK_API wick_status wick_sylv_lower_var16(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var17. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var17(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var18. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv_lower 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - A_BL * X_TL
 *     C_BR = hat(C_BR) - A_BL * X_TR */
WICK_API wick_status wick_sylv_lower_var18(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var19. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - A_BL * X_TL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var19(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var20. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - X_BR * B_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var20(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var21. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv_lower 1/3 m^2 n + 1/3
 * m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - A_BL * X_TL - X_BR * B_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var21(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var22. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BL = hat(C_BL)
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var22(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var23. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - X_BR * B_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var23(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* sylv_lower, var24. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv_lower 2/3 m^2 n.
 * Invariant:
 *     C_TL = hat(C_TL) - X_TR * B_BL
 *     C_TR = X_TR
 *     C_BL = hat(C_BL) - X_BR * B_BL
 *     C_BR = X_BR */
WICK_API wick_status wick_sylv_lower_var24(wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_sylv_lower_operation;

#ifdef __cplusplus
}
#endif

#endif

/* symm: Symmetric matrix times matrix (lower)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_symm_H
#define WICK_OPERATION_symm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x m, symmetric, stored lower
 *     B: m x n
 *     C: m x n; updated */
WICK_API wick_status wick_symm(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_symm_planned(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var1. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_symm_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var2. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_symm_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var3. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_BL^T * B_B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_symm_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var4. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_BL^T * B_B
 *     C_B = hat(C_B) + alpha * A_BL * B_T */
WICK_API wick_status wick_symm_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var5. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var6. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BL * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var7. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_BL^T * B_B
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var8. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_BL^T * B_B
 *     C_B = hat(C_B) + alpha * A_BL * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var9. 2 m^2 n flops: symm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L) + alpha * A * B_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_symm_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm, var10. 2 m^2 n flops: symm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = hat(C_R) + alpha * A * B_R */
WICK_API wick_status wick_symm_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_symm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* symm_upper: Symmetric matrix times matrix (upper)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_symm_upper_H
#define WICK_OPERATION_symm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: m x m, symmetric, stored upper
 *     B: m x n
 *     C: m x n; updated */
WICK_API wick_status wick_symm_upper(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_symm_upper_planned(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* symm_upper, var1. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) */
WICK_API wick_status wick_symm_upper_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var2. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T
 *     C_B = hat(C_B) + alpha * A_TR^T * B_T */
WICK_API wick_status wick_symm_upper_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var3. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) */
WICK_API wick_status wick_symm_upper_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var4. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TL * B_T + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_TR^T * B_T */
WICK_API wick_status wick_symm_upper_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var5. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_upper_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var6. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = hat(C_B) + alpha * A_TR^T * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_upper_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var7. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_upper_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var8. 2 m^2 n flops: gemm 2 m^2 n.
 * Invariant:
 *     C_T = hat(C_T) + alpha * A_TR * B_B
 *     C_B = hat(C_B) + alpha * A_TR^T * B_T + alpha * A_BR * B_B */
WICK_API wick_status wick_symm_upper_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var9. 2 m^2 n flops: symm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L) + alpha * A * B_L
 *     C_R = hat(C_R) */
WICK_API wick_status wick_symm_upper_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* symm_upper, var10. 2 m^2 n flops: symm 2 m^2 n.
 * Invariant:
 *     C_L = hat(C_L)
 *     C_R = hat(C_R) + alpha * A * B_R */
WICK_API wick_status wick_symm_upper_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_symm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* symv: Symmetric matrix times vector (lower)
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_symv_H
#define WICK_OPERATION_symv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x n, symmetric, stored lower
 *     x: n x 1
 *     y: n x 1; updated */
WICK_API wick_status wick_symv(wick_scalar alpha, wick_view A, wick_view x, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_symv_planned(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var1. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) */
WICK_API wick_status wick_symv_var1(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var2. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_symv_var2(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var3. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_BL^T * x_B
 *     y_B = hat(y_B) */
WICK_API wick_status wick_symv_var3(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var4. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_BL^T * x_B
 *     y_B = hat(y_B) + alpha * A_BL * x_T */
WICK_API wick_status wick_symv_var4(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var5. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_var5(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var6. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_var6(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var7. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_BL^T * x_B
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_var7(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv, var8. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_BL^T * x_B
 *     y_B = hat(y_B) + alpha * A_BL * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_var8(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_symv_operation;

#ifdef __cplusplus
}
#endif

#endif

/* symv_upper: Symmetric matrix times vector (upper)
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_symv_upper_H
#define WICK_OPERATION_symv_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x n, symmetric, stored upper
 *     x: n x 1
 *     y: n x 1; updated */
WICK_API wick_status wick_symv_upper(wick_scalar alpha, wick_view A, wick_view x, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_symv_upper_planned(wick_scalar alpha, wick_view A, wick_view x,
        wick_view y, const wick_plan *plan);

/* symv_upper, var1. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) */
WICK_API wick_status wick_symv_upper_var1(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var2. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T
 *     y_B = hat(y_B) + alpha * A_TR^T * x_T */
WICK_API wick_status wick_symv_upper_var2(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var3. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) */
WICK_API wick_status wick_symv_upper_var3(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var4. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TL * x_T + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_TR^T * x_T */
WICK_API wick_status wick_symv_upper_var4(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var5. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_upper_var5(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var6. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = hat(y_B) + alpha * A_TR^T * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_upper_var6(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var7. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_upper_var7(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* symv_upper, var8. 2 n^2 flops: gemm 2 n^2.
 * Invariant:
 *     y_T = hat(y_T) + alpha * A_TR * x_B
 *     y_B = hat(y_B) + alpha * A_TR^T * x_T + alpha * A_BR * x_B */
WICK_API wick_status wick_symv_upper_var8(wick_scalar alpha, wick_view A, wick_view x, wick_view y,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_symv_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* syr2k: Symmetric rank-2k update (lower)
 *     C = alpha * A * B^T + alpha * B * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_syr2k_H
#define WICK_OPERATION_syr2k_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     B: n x k
 *     C: n x n, symmetric, stored lower; updated */
WICK_API wick_status wick_syr2k(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_syr2k_planned(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var1. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var2. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var3. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_BL = hat(C_BL) + alpha * B_B * A_T^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var4. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^T + alpha * B_B * A_T^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var5. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var6. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var7. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * B_B * A_T^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var8. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * B_T^T + alpha * B_B * A_T^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var9. 2 n^2 k flops: syr2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * B_L^T + alpha * B_L * A_L^T */
WICK_API wick_status wick_syr2k_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k, var10. 2 n^2 k flops: syr2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * B_R^T + alpha * B_R * A_R^T */
WICK_API wick_status wick_syr2k_var10(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_syr2k_operation;

#ifdef __cplusplus
}
#endif

#endif

/* syr2k_upper: Symmetric rank-2k update (upper)
 *     C = alpha * A * B^T + alpha * B * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_syr2k_upper_H
#define WICK_OPERATION_syr2k_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 2 n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     B: n x k
 *     C: n x n, symmetric, stored upper; updated */
WICK_API wick_status wick_syr2k_upper(wick_scalar alpha, wick_view A, wick_view B, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_syr2k_upper_planned(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* syr2k_upper, var1. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_upper_var1(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var2. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_upper_var2(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var3. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_TR = hat(C_TR) + alpha * B_T * A_B^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_upper_var3(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var4. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * B_T^T + alpha * B_T * A_T^T
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^T + alpha * B_T * A_B^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syr2k_upper_var4(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var5. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_upper_var5(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var6. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_upper_var6(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var7. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * B_T * A_B^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_upper_var7(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var8. 2 n^2 k flops: gemm 2 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * B_B^T + alpha * B_T * A_B^T
 *     C_BR = hat(C_BR) + alpha * A_B * B_B^T + alpha * B_B * A_B^T */
WICK_API wick_status wick_syr2k_upper_var8(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var9. 2 n^2 k flops: syr2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * B_L^T + alpha * B_L * A_L^T */
WICK_API wick_status wick_syr2k_upper_var9(wick_scalar alpha, wick_view A, wick_view B, wick_view C,
        const wick_plan *plan);

/* syr2k_upper, var10. 2 n^2 k flops: syr2k 2 n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * B_R^T + alpha * B_R * A_R^T */
WICK_API wick_status wick_syr2k_upper_var10(wick_scalar alpha, wick_view A, wick_view B,
        wick_view C, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_syr2k_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* syrk: Symmetric rank-k update (lower)
 *     C = alpha * A * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_syrk_H
#define WICK_OPERATION_syrk_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     C: n x n, symmetric, stored lower; updated */
WICK_API wick_status wick_syrk(wick_scalar alpha, wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_syrk_planned(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var1. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^T
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_var1(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var2. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^T
 *     C_BL = hat(C_BL) + alpha * A_B * A_T^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_var2(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var3. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^T */
WICK_API wick_status wick_syrk_var3(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var4. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_BL = hat(C_BL) + alpha * A_B * A_T^T
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^T */
WICK_API wick_status wick_syrk_var4(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var5. n^2 k flops: syrk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * A_L^T */
WICK_API wick_status wick_syrk_var5(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var6. n^2 k flops: syrk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * A_R^T */
WICK_API wick_status wick_syrk_var6(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var7. n^2 k flops: gemm 2/3 n^2 k, syrk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_var7(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var8. n^2 k flops: gemm 2/3 n^2 k, syrk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_BL = hat(C_BL) + alpha * A_BL * A_TL^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_var8(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var9. n^2 k flops: syrk 2/3 n^2 k, gemm 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_BL = hat(C_BL) + alpha * A_BL * A_TL^T
 *     C_BR = hat(C_BR) + alpha * A_BL * A_BL^T */
WICK_API wick_status wick_syrk_var9(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk, var10. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T + alpha * A_TR * A_TR^T
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_var10(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_syrk_operation;

#ifdef __cplusplus
}
#endif

#endif

/* syrk_upper: Symmetric rank-k update (upper)
 *     C = alpha * A * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_syrk_upper_H
#define WICK_OPERATION_syrk_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 k flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     A: n x k
 *     C: n x n, symmetric, stored upper; updated */
WICK_API wick_status wick_syrk_upper(wick_scalar alpha, wick_view A, wick_view C);
/* The same, with those of a plan. */
WICK_API wick_status wick_syrk_upper_planned(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var1. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^T
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_upper_var1(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var2. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_T * A_T^T
 *     C_TR = hat(C_TR) + alpha * A_T * A_B^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_upper_var2(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var3. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^T */
WICK_API wick_status wick_syrk_upper_var3(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var4. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) + alpha * A_T * A_B^T
 *     C_BR = hat(C_BR) + alpha * A_B * A_B^T */
WICK_API wick_status wick_syrk_upper_var4(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var5. n^2 k flops: syrk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_L * A_L^T */
WICK_API wick_status wick_syrk_upper_var5(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var6. n^2 k flops: syrk n^2 k.
 * Invariant:
 *     C = hat(C) + alpha * A_R * A_R^T */
WICK_API wick_status wick_syrk_upper_var6(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var7. n^2 k flops: gemm 2/3 n^2 k, syrk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_upper_var7(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var8. n^2 k flops: gemm 2/3 n^2 k, syrk 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_TR = hat(C_TR) + alpha * A_TL * A_BL^T
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_upper_var8(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var9. n^2 k flops: syrk 2/3 n^2 k, gemm 1/3 n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T
 *     C_TR = hat(C_TR) + alpha * A_TL * A_BL^T
 *     C_BR = hat(C_BR) + alpha * A_BL * A_BL^T */
WICK_API wick_status wick_syrk_upper_var9(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* syrk_upper, var10. n^2 k flops: gemm n^2 k.
 * Invariant:
 *     C_TL = hat(C_TL) + alpha * A_TL * A_TL^T + alpha * A_TR * A_TR^T
 *     C_TR = hat(C_TR)
 *     C_BR = hat(C_BR) */
WICK_API wick_status wick_syrk_upper_var10(wick_scalar alpha, wick_view A, wick_view C,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_syrk_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trinv: Triangular inverse in place (xTRTRI, lower)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trinv_H
#define WICK_OPERATION_trinv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular; updated */
WICK_API wick_status wick_trinv(wick_view L);
/* The same, with those of a plan. */
WICK_API wick_status wick_trinv_planned(wick_view L, const wick_plan *plan);

/* trinv, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var4(wick_view L, const wick_plan *plan);

/* trinv, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var5(wick_view L, const wick_plan *plan);

/* trinv, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR)^-1 */
WICK_API wick_status wick_trinv_var6(wick_view L, const wick_plan *plan);

/* trinv, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var1(wick_view L, const wick_plan *plan);

/* trinv, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var2(wick_view L, const wick_plan *plan);

/* trinv, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
WICK_API wick_status wick_trinv_var3(wick_view L, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trinv_operation;

#ifdef __cplusplus
}
#endif

#endif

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

/* trinv_upper: Triangular inverse in place (xTRTRI, upper)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trinv_upper_H
#define WICK_OPERATION_trinv_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, upper triangular; updated */
WICK_API wick_status wick_trinv_upper(wick_view U);
/* The same, with those of a plan. */
WICK_API wick_status wick_trinv_upper_planned(wick_view U, const wick_plan *plan);

/* trinv_upper, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_var1(wick_view U, const wick_plan *plan);

/* trinv_upper, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_var2(wick_view U, const wick_plan *plan);

/* trinv_upper, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_var3(wick_view U, const wick_plan *plan);

/* trinv_upper, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_var4(wick_view U, const wick_plan *plan);

/* trinv_upper, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_var5(wick_view U, const wick_plan *plan);

/* trinv_upper, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_var6(wick_view U, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trinv_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trinv_upper_unit: Triangular inverse in place (xTRTRI, upper, unit diagonal)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trinv_upper_unit_H
#define WICK_OPERATION_trinv_upper_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* 1/3 n^3 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, unit upper triangular; updated */
WICK_API wick_status wick_trinv_upper_unit(wick_view U);
/* The same, with those of a plan. */
WICK_API wick_status wick_trinv_upper_unit_planned(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_unit_var1(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR)
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_unit_var2(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR) */
WICK_API wick_status wick_trinv_upper_unit_var3(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_unit_var4(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_unit_var5(wick_view U, const wick_plan *plan);

/* trinv_upper_unit, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
WICK_API wick_status wick_trinv_upper_unit_var6(wick_view U, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trinv_upper_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trmm: Triangular matrix times matrix, in place (lower)
 *     B = alpha * L * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trmm_H
#define WICK_OPERATION_trmm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     L: m x m, lower triangular
 *     B: m x n; updated */
WICK_API wick_status wick_trmm(wick_scalar alpha, wick_view L, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trmm_planned(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = hat(B_T)
 *     B_B = alpha * L_BR * hat(B_B) */
WICK_API wick_status wick_trmm_var1(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = hat(B_T)
 *     B_B = alpha * L_BL * hat(B_T) + alpha * L_BR * hat(B_B) */
WICK_API wick_status wick_trmm_var2(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var3. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = alpha * L * hat(B_L)
 *     B_R = hat(B_R) */
WICK_API wick_status wick_trmm_var3(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var4. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = hat(B_L)
 *     B_R = alpha * L * hat(B_R) */
WICK_API wick_status wick_trmm_var4(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var5. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_var5(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var6. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var6(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var7. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_var7(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var8(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var9. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_var9(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var10(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var11(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var12. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_var12(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var13. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var13(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var14. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var14(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var15. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var15(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var16. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var16(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var17(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var18. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var18(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var19(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var20. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var20(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var21. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var21(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm, var22. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_var22(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trmm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trmm_unit: Triangular matrix times matrix, in place (lower, unit diagonal)
 *     B = alpha * L * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trmm_unit_H
#define WICK_OPERATION_trmm_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     L: m x m, unit lower triangular
 *     B: m x n; updated */
WICK_API wick_status wick_trmm_unit(wick_scalar alpha, wick_view L, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trmm_unit_planned(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = hat(B_T)
 *     B_B = alpha * L_BR * hat(B_B) */
WICK_API wick_status wick_trmm_unit_var1(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = hat(B_T)
 *     B_B = alpha * L_BL * hat(B_T) + alpha * L_BR * hat(B_B) */
WICK_API wick_status wick_trmm_unit_var2(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var3. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = alpha * L * hat(B_L)
 *     B_R = hat(B_R) */
WICK_API wick_status wick_trmm_unit_var3(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var4. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = hat(B_L)
 *     B_R = alpha * L * hat(B_R) */
WICK_API wick_status wick_trmm_unit_var4(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var5. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var5(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var6. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var6(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var7. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var7(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var8(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var9. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var9(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var10(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var11(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var12. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var12(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var13. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var13(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var14. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * L_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var14(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var15. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var15(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var16. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var16(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var17(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var18. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var18(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var19(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var20. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var20(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var21. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var21(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trmm_unit, var22. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * L_TL * hat(B_TR)
 *     B_BL = alpha * L_BL * hat(B_TL) + alpha * L_BR * hat(B_BL)
 *     B_BR = alpha * L_BL * hat(B_TR) + alpha * L_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_unit_var22(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trmm_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trmm_upper: Triangular matrix times matrix, in place (upper)
 *     B = alpha * U * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trmm_upper_H
#define WICK_OPERATION_trmm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     U: m x m, upper triangular
 *     B: m x n; updated */
WICK_API wick_status wick_trmm_upper(wick_scalar alpha, wick_view U, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trmm_upper_planned(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * U_TL * hat(B_T)
 *     B_B = hat(B_B) */
WICK_API wick_status wick_trmm_upper_var1(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * U_TL * hat(B_T) + alpha * U_TR * hat(B_B)
 *     B_B = hat(B_B) */
WICK_API wick_status wick_trmm_upper_var2(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var3. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = alpha * U * hat(B_L)
 *     B_R = hat(B_R) */
WICK_API wick_status wick_trmm_upper_var3(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var4. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = hat(B_L)
 *     B_R = alpha * U * hat(B_R) */
WICK_API wick_status wick_trmm_upper_var4(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var5. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var5(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var6. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var6(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var7. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var7(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var8. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var8(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var9. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var9(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var10. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var10(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var11(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var12. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var12(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var13. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var13(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var14. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var14(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var15. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var15(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var16(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var17(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var18. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var18(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var19(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var20. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var20(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var21. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var21(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper, var22. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_var22(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trmm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trmm_upper_unit: Triangular matrix times matrix, in place (upper, unit diagonal)
 *     B = alpha * U * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trmm_upper_unit_H
#define WICK_OPERATION_trmm_upper_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     U: m x m, unit upper triangular
 *     B: m x n; updated */
WICK_API wick_status wick_trmm_upper_unit(wick_scalar alpha, wick_view U, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trmm_upper_unit_planned(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * U_TL * hat(B_T)
 *     B_B = hat(B_B) */
WICK_API wick_status wick_trmm_upper_unit_var1(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * U_TL * hat(B_T) + alpha * U_TR * hat(B_B)
 *     B_B = hat(B_B) */
WICK_API wick_status wick_trmm_upper_unit_var2(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var3. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = alpha * U * hat(B_L)
 *     B_R = hat(B_R) */
WICK_API wick_status wick_trmm_upper_unit_var3(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var4. m^2 n flops: trmm m^2 n.
 * Invariant:
 *     B_L = hat(B_L)
 *     B_R = alpha * U * hat(B_R) */
WICK_API wick_status wick_trmm_upper_unit_var4(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var5. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var5(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var6. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var6(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var7. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var7(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var8. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var8(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var9. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var9(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var10. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var10(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var11(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var12. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var12(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var13. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var13(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var14. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var14(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var15. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var15(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var16(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var17(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var18. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var18(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var19(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var20. m^2 n flops: gemm 2/3 m^2 n, trmm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var20(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var21. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * U_TL * hat(B_TL) + alpha * U_TR * hat(B_BL)
 *     B_TR = hat(B_TR)
 *     B_BL = alpha * U_BR * hat(B_BL)
 *     B_BR = hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var21(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trmm_upper_unit, var22. m^2 n flops: trmm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = hat(B_TL)
 *     B_TR = alpha * U_TL * hat(B_TR) + alpha * U_TR * hat(B_BR)
 *     B_BL = hat(B_BL)
 *     B_BR = alpha * U_BR * hat(B_BR) */
WICK_API wick_status wick_trmm_upper_unit_var22(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trmm_upper_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsm: Triangular solve with many right-hand sides (lower)
 *     L * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsm_H
#define WICK_OPERATION_trsm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     L: m x m, lower triangular
 *     B: m x n; overwritten by X */
WICK_API wick_status wick_trsm(wick_scalar alpha, wick_view L, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsm_planned(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = X_T
 *     B_B = alpha * hat(B_B) */
WICK_API wick_status wick_trsm_var1(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = X_T
 *     B_B = alpha * hat(B_B) - L_BL * X_T */
WICK_API wick_status wick_trsm_var2(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var3. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = X_L
 *     B_R = alpha * hat(B_R) */
WICK_API wick_status wick_trsm_var3(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var4. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = alpha * hat(B_L)
 *     B_R = X_R */
WICK_API wick_status wick_trsm_var4(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var5. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var5(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var6. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var6(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var7. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var7(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var8(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var9. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var9(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_var10(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var11. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var11(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var12. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_var12(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var13. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var13(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var14. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_var14(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var15. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_var15(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var16(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_var17(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var18. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_var18(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_var19(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var20. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_var20(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var21. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_var21(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm, var22. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_var22(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsm_unit: Triangular solve with many right-hand sides (lower, unit diagonal)
 *     L * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsm_unit_H
#define WICK_OPERATION_trsm_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     L: m x m, unit lower triangular
 *     B: m x n; overwritten by X */
WICK_API wick_status wick_trsm_unit(wick_scalar alpha, wick_view L, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsm_unit_planned(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = X_T
 *     B_B = alpha * hat(B_B) */
WICK_API wick_status wick_trsm_unit_var1(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = X_T
 *     B_B = alpha * hat(B_B) - L_BL * X_T */
WICK_API wick_status wick_trsm_unit_var2(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var3. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = X_L
 *     B_R = alpha * hat(B_R) */
WICK_API wick_status wick_trsm_unit_var3(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var4. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = alpha * hat(B_L)
 *     B_R = X_R */
WICK_API wick_status wick_trsm_unit_var4(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var5. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var5(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var6. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var6(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var7. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var7(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var8(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var9. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var9(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_unit_var10(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var11. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var11(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var12. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_unit_var12(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var13. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var13(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var14. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_unit_var14(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var15. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_unit_var15(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var16(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var17. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_unit_var17(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var18. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_unit_var18(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var19. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = alpha * hat(B_BR) - L_BL * X_TR */
WICK_API wick_status wick_trsm_unit_var19(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var20. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL) - L_BL * X_TL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_unit_var20(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var21. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_unit_var21(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* trsm_unit, var22. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_unit_var22(wick_scalar alpha, wick_view L, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsm_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsm_upper: Triangular solve with many right-hand sides (upper)
 *     U * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsm_upper_H
#define WICK_OPERATION_trsm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     U: m x m, upper triangular
 *     B: m x n; overwritten by X */
WICK_API wick_status wick_trsm_upper(wick_scalar alpha, wick_view U, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsm_upper_planned(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * hat(B_T)
 *     B_B = X_B */
WICK_API wick_status wick_trsm_upper_var1(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * hat(B_T) - U_TR * X_B
 *     B_B = X_B */
WICK_API wick_status wick_trsm_upper_var2(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var3. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = X_L
 *     B_R = alpha * hat(B_R) */
WICK_API wick_status wick_trsm_upper_var3(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var4. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = alpha * hat(B_L)
 *     B_R = X_R */
WICK_API wick_status wick_trsm_upper_var4(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var5. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_var5(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var6. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var6(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var7. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_var7(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var8(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var9. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_var9(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var10(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var11(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var12. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_var12(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var13. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var13(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var14. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var14(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var15. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var15(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var16(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var17. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var17(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var18. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var18(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var19. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var19(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var20. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var20(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var21. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var21(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper, var22. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_var22(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsm_upper_unit: Triangular solve with many right-hand sides (upper, unit diagonal)
 *     U * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsm_upper_unit_H
#define WICK_OPERATION_trsm_upper_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* m^2 n flops, with the variants and block sizes that the library chooses.
 *     alpha: scalar
 *     U: m x m, unit upper triangular
 *     B: m x n; overwritten by X */
WICK_API wick_status wick_trsm_upper_unit(wick_scalar alpha, wick_view U, wick_view B);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsm_upper_unit_planned(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var1. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * hat(B_T)
 *     B_B = X_B */
WICK_API wick_status wick_trsm_upper_unit_var1(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var2. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_T = alpha * hat(B_T) - U_TR * X_B
 *     B_B = X_B */
WICK_API wick_status wick_trsm_upper_unit_var2(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var3. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = X_L
 *     B_R = alpha * hat(B_R) */
WICK_API wick_status wick_trsm_upper_unit_var3(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var4. m^2 n flops: trsm m^2 n.
 * Invariant:
 *     B_L = alpha * hat(B_L)
 *     B_R = X_R */
WICK_API wick_status wick_trsm_upper_unit_var4(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var5. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_unit_var5(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var6. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var6(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var7. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_unit_var7(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var8. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var8(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var9. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_unit_var9(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var10. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var10(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var11. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var11(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var12. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = alpha * hat(B_BR) */
WICK_API wick_status wick_trsm_upper_unit_var12(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var13. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var13(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var14. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = X_TL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var14(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var15. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var15(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var16. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR)
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var16(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var17. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var17(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var18. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var18(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var19. m^2 n flops: trsm 2/3 m^2 n, gemm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = alpha * hat(B_BL)
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var19(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var20. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL)
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var20(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var21. m^2 n flops: gemm m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = alpha * hat(B_TR) - U_TR * X_BR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var21(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* trsm_upper_unit, var22. m^2 n flops: gemm 2/3 m^2 n, trsm 1/3 m^2 n.
 * Invariant:
 *     B_TL = alpha * hat(B_TL) - U_TR * X_BL
 *     B_TR = X_TR
 *     B_BL = X_BL
 *     B_BR = X_BR */
WICK_API wick_status wick_trsm_upper_unit_var22(wick_scalar alpha, wick_view U, wick_view B,
        const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsm_upper_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsv: Triangular solve with one right-hand side (lower)
 *     L * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsv_H
#define WICK_OPERATION_trsv_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular
 *     y: n x 1; overwritten by x */
WICK_API wick_status wick_trsv(wick_view L, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsv_planned(wick_view L, wick_view y, const wick_plan *plan);

/* trsv, var1. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = x_T
 *     y_B = hat(y_B) */
WICK_API wick_status wick_trsv_var1(wick_view L, wick_view y, const wick_plan *plan);

/* trsv, var2. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = x_T
 *     y_B = hat(y_B) - L_BL * x_T */
WICK_API wick_status wick_trsv_var2(wick_view L, wick_view y, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsv_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsv_unit: Triangular solve with one right-hand side (lower, unit diagonal)
 *     L * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsv_unit_H
#define WICK_OPERATION_trsv_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, unit lower triangular
 *     y: n x 1; overwritten by x */
WICK_API wick_status wick_trsv_unit(wick_view L, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsv_unit_planned(wick_view L, wick_view y, const wick_plan *plan);

/* trsv_unit, var1. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = x_T
 *     y_B = hat(y_B) */
WICK_API wick_status wick_trsv_unit_var1(wick_view L, wick_view y, const wick_plan *plan);

/* trsv_unit, var2. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = x_T
 *     y_B = hat(y_B) - L_BL * x_T */
WICK_API wick_status wick_trsv_unit_var2(wick_view L, wick_view y, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsv_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsv_upper: Triangular solve with one right-hand side (upper)
 *     U * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsv_upper_H
#define WICK_OPERATION_trsv_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, upper triangular
 *     y: n x 1; overwritten by x */
WICK_API wick_status wick_trsv_upper(wick_view U, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsv_upper_planned(wick_view U, wick_view y, const wick_plan *plan);

/* trsv_upper, var1. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = x_B */
WICK_API wick_status wick_trsv_upper_var1(wick_view U, wick_view y, const wick_plan *plan);

/* trsv_upper, var2. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = hat(y_T) - U_TR * x_B
 *     y_B = x_B */
WICK_API wick_status wick_trsv_upper_var2(wick_view U, wick_view y, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsv_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* trsv_upper_unit: Triangular solve with one right-hand side (upper, unit diagonal)
 *     U * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_trsv_upper_unit_H
#define WICK_OPERATION_trsv_upper_unit_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^2 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, unit upper triangular
 *     y: n x 1; overwritten by x */
WICK_API wick_status wick_trsv_upper_unit(wick_view U, wick_view y);
/* The same, with those of a plan. */
WICK_API wick_status wick_trsv_upper_unit_planned(wick_view U, wick_view y, const wick_plan *plan);

/* trsv_upper_unit, var1. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = hat(y_T)
 *     y_B = x_B */
WICK_API wick_status wick_trsv_upper_unit_var1(wick_view U, wick_view y, const wick_plan *plan);

/* trsv_upper_unit, var2. n^2 flops: gemm n^2.
 * Invariant:
 *     y_T = hat(y_T) - U_TR * x_B
 *     y_B = x_B */
WICK_API wick_status wick_trsv_upper_unit_var2(wick_view U, wick_view y, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_trsv_upper_unit_operation;

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trmm: Two-sided triangular multiply (xHEGST, types 2 and 3, lower)
 *     C = L^H * hat(A) * L
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_twosided_trmm_H
#define WICK_OPERATION_twosided_trmm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular
 *     A: n x n, Hermitian, stored lower; overwritten by C */
WICK_API wick_status wick_twosided_trmm(wick_view L, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_twosided_trmm_planned(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trmm, var1. n^3 flops: her2k 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL^H * hat(A_TL) * L_TL
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_var1(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trmm, var2. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL^H * hat(A_TL) * L_TL
 *     A_BL = hat(A_BL) * L_TL
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_var2(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trmm, var3. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL + hat(A_BR) * L_BL
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_var3(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trmm, var4. n^3 flops: hemm 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = L_BR^H * (hat(A_BL) * L_TL + hat(A_BR) * L_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_var4(wick_view L, wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_twosided_trmm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trmm_upper: Two-sided triangular multiply (xHEGST, types 2 and 3, upper)
 *     C = U * hat(A) * U^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_twosided_trmm_upper_H
#define WICK_OPERATION_twosided_trmm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, upper triangular
 *     A: n x n, Hermitian, stored upper; overwritten by C */
WICK_API wick_status wick_twosided_trmm_upper(wick_view U, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_twosided_trmm_upper_planned(wick_view U, wick_view A,
        const wick_plan *plan);

/* twosided_trmm_upper, var1. n^3 flops: her2k 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL * hat(A_TL) * U_TL^H
 *     A_TR = hat(A_TR)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_upper_var1(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trmm_upper, var2. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL * hat(A_TL) * U_TL^H
 *     A_TR = U_TL * hat(A_TR)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_upper_var2(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trmm_upper, var3. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL * hat(A_TR) + U_TR * hat(A_BR)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_upper_var3(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trmm_upper, var4. n^3 flops: hemm 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = (U_TL * hat(A_TR) + U_TR * hat(A_BR)) * U_BR^H
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trmm_upper_var4(wick_view U, wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_twosided_trmm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trsm: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST, type 1,
 * lower)
 *     L * C * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_twosided_trsm_H
#define WICK_OPERATION_twosided_trsm_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     L: n x n, lower triangular
 *     A: n x n, Hermitian, stored lower; overwritten by C */
WICK_API wick_status wick_twosided_trsm(wick_view L, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_twosided_trsm_planned(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var1. n^3 flops: hemm 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trsm_var1(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var2. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trsm_var2(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var3. n^3 flops: gemm n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H
 *     A_BR = hat(A_BR)
 *     Y_BL = L_BL * C_TL */
WICK_API wick_status wick_twosided_trsm_var3(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var4. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H - L_BL * C_TL
 *     A_BR = hat(A_BR) - (L_BL * W_BL^H + W_BL * L_BL^H) */
WICK_API wick_status wick_twosided_trsm_var4(wick_view L, wick_view A, const wick_plan *plan);

/* twosided_trsm, var5. n^3 flops: her2k 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = C_BL
 *     A_BR = hat(A_BR) - (L_BL * W_BL^H + W_BL * L_BL^H) */
WICK_API wick_status wick_twosided_trsm_var5(wick_view L, wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_twosided_trsm_operation;

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trsm_upper: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST,
 * type 1, upper)
 *     U^H * C * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef WICK_OPERATION_twosided_trsm_upper_H
#define WICK_OPERATION_twosided_trsm_upper_H

#include <wick/core.h>

#ifdef __cplusplus
extern "C" {
#endif

/* n^3 flops, with the variants and block sizes that the library chooses.
 *     U: n x n, upper triangular
 *     A: n x n, Hermitian, stored upper; overwritten by C */
WICK_API wick_status wick_twosided_trsm_upper(wick_view U, wick_view A);
/* The same, with those of a plan. */
WICK_API wick_status wick_twosided_trsm_upper_planned(wick_view U, wick_view A,
        const wick_plan *plan);

/* twosided_trsm_upper, var1. n^3 flops: hemm 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = hat(A_TR)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trsm_upper_var1(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trsm_upper, var2. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR)
 *     A_BR = hat(A_BR) */
WICK_API wick_status wick_twosided_trsm_upper_var2(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trsm_upper, var3. n^3 flops: gemm n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR)
 *     A_BR = hat(A_BR)
 *     Y_TR = C_TL * U_TR */
WICK_API wick_status wick_twosided_trsm_upper_var3(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trsm_upper, var4. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR) - C_TL * U_TR
 *     A_BR = hat(A_BR) - (U_TR^H * W_TR + W_TR^H * U_TR) */
WICK_API wick_status wick_twosided_trsm_upper_var4(wick_view U, wick_view A, const wick_plan *plan);

/* twosided_trsm_upper, var5. n^3 flops: her2k 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = C_TR
 *     A_BR = hat(A_BR) - (U_TR^H * W_TR + W_TR^H * U_TR) */
WICK_API wick_status wick_twosided_trsm_upper_var5(wick_view U, wick_view A, const wick_plan *plan);

/* The description that the runtime works from; see <wick/derived.h>. */
WICK_API extern const struct wick_operation wick_twosided_trsm_upper_operation;

#ifdef __cplusplus
}
#endif

#endif
