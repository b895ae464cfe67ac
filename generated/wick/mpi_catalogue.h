/* The entry points of the catalogue. Written by `make regenerate`. */

/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_chol_H
#define wick_mpi_chol_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2, var3 (the default). */
WICK_API wick_status wick_mpi_chol(wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* chol_upper: Cholesky factorization (xPOTRF, upper)
 *     U^H * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_chol_upper_H
#define wick_mpi_chol_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2, var3 (the default). */
WICK_API wick_status wick_mpi_chol_upper(wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* coupled_sylv: Coupled triangular Sylvester equations
 *     A * X + Y * B = hat(C)
 *     D * X + Y * E = hat(F)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_coupled_sylv_H
#define wick_mpi_coupled_sylv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4 (the default). */
WICK_API wick_status wick_mpi_coupled_sylv(wick_mpi_view A, wick_mpi_view B, wick_mpi_view C,
        wick_mpi_view D, wick_mpi_view E, wick_mpi_view F, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* dot: Inner product, added to a scalar
 *     alpha = x^T * y + hat(alpha)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_dot_H
#define wick_mpi_dot_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_dot(wick_mpi_view x, wick_mpi_view y, wick_mpi_view alpha,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* gemm: Matrix times matrix
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_gemm_H
#define wick_mpi_gemm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var3 (the default). */
WICK_API wick_status wick_mpi_gemm(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* gemv: Matrix times vector
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_gemv_H
#define wick_mpi_gemv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var3 (the default). */
WICK_API wick_status wick_mpi_gemv(wick_scalar alpha, wick_mpi_view A, wick_mpi_view x,
        wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* ger: Rank-1 update
 *     A = alpha * x * y^T + hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_ger_H
#define wick_mpi_ger_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_ger(wick_scalar alpha, wick_mpi_view x, wick_mpi_view y,
        wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* hemm: Hermitian matrix times matrix (lower)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_hemm_H
#define wick_mpi_hemm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_hemm(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* hemm_upper: Hermitian matrix times matrix (upper)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_hemm_upper_H
#define wick_mpi_hemm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_hemm_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* her2k: Hermitian rank-2k update (lower)
 *     C = alpha * A * B^H + conj(alpha) * B * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_her2k_H
#define wick_mpi_her2k_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var9 (the default). */
WICK_API wick_status wick_mpi_her2k(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* her2k_upper: Hermitian rank-2k update (upper)
 *     C = alpha * A * B^H + conj(alpha) * B * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_her2k_upper_H
#define wick_mpi_her2k_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var9 (the default). */
WICK_API wick_status wick_mpi_her2k_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* herk: Hermitian rank-k update (lower)
 *     C = alpha * A * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_herk_H
#define wick_mpi_herk_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var5 (the default). */
WICK_API wick_status wick_mpi_herk(wick_scalar alpha, wick_mpi_view A, wick_mpi_view C,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* herk_upper: Hermitian rank-k update (upper)
 *     C = alpha * A * A^H + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_herk_upper_H
#define wick_mpi_herk_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var5 (the default). */
WICK_API wick_status wick_mpi_herk_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view C,
        const wick_plan *plan);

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
#ifndef wick_mpi_hpd_inverse_H
#define wick_mpi_hpd_inverse_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var7 (the default). */
WICK_API wick_status wick_mpi_hpd_inverse(wick_mpi_view A, const wick_plan *plan);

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
#ifndef wick_mpi_hpd_inverse_upper_H
#define wick_mpi_hpd_inverse_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var7 (the default). */
WICK_API wick_status wick_mpi_hpd_inverse_upper(wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* lauum: Product of a triangle and its adjoint, in place (xLAUUM, lower)
 *     A = hat(L)^H * hat(L)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_lauum_H
#define wick_mpi_lauum_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_lauum(wick_mpi_view L, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* lauum_upper: Product of a triangle and its adjoint, in place (xLAUUM, upper)
 *     A = hat(U) * hat(U)^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_lauum_upper_H
#define wick_mpi_lauum_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_lauum_upper(wick_mpi_view U, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* lu: LU factorization without pivoting
 *     L * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_lu_H
#define wick_mpi_lu_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var5 (the default). */
WICK_API wick_status wick_mpi_lu(wick_mpi_view A, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* lyap: Triangular Lyapunov equation (lower)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_lyap_H
#define wick_mpi_lyap_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4 (the default). */
WICK_API wick_status wick_mpi_lyap(wick_mpi_view A, wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* lyap_upper: Triangular Lyapunov equation (upper)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_lyap_upper_H
#define wick_mpi_lyap_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4 (the default). */
WICK_API wick_status wick_mpi_lyap_upper(wick_mpi_view A, wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* sylv: Triangular Sylvester equation (xTRSYL, for triangles without 2 x 2 blocks)
 *     A * X + X * B = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_sylv_H
#define wick_mpi_sylv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_sylv(wick_mpi_view A, wick_mpi_view B, wick_mpi_view C,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* sylv_lower: Triangular Sylvester equation, with lower triangles
 *     A * X + X * B = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_sylv_lower_H
#define wick_mpi_sylv_lower_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_sylv_lower(wick_mpi_view A, wick_mpi_view B, wick_mpi_view C,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* symm: Symmetric matrix times matrix (lower)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_symm_H
#define wick_mpi_symm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_symm(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* symm_upper: Symmetric matrix times matrix (upper)
 *     C = alpha * A * B + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_symm_upper_H
#define wick_mpi_symm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_symm_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* symv: Symmetric matrix times vector (lower)
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_symv_H
#define wick_mpi_symv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_symv(wick_scalar alpha, wick_mpi_view A, wick_mpi_view x,
        wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* symv_upper: Symmetric matrix times vector (upper)
 *     y = alpha * A * x + hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_symv_upper_H
#define wick_mpi_symv_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_symv_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view x,
        wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* syr2k: Symmetric rank-2k update (lower)
 *     C = alpha * A * B^T + alpha * B * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_syr2k_H
#define wick_mpi_syr2k_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var9 (the default). */
WICK_API wick_status wick_mpi_syr2k(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* syr2k_upper: Symmetric rank-2k update (upper)
 *     C = alpha * A * B^T + alpha * B * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_syr2k_upper_H
#define wick_mpi_syr2k_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var9 (the default). */
WICK_API wick_status wick_mpi_syr2k_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view B,
        wick_mpi_view C, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* syrk: Symmetric rank-k update (lower)
 *     C = alpha * A * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_syrk_H
#define wick_mpi_syrk_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var5 (the default). */
WICK_API wick_status wick_mpi_syrk(wick_scalar alpha, wick_mpi_view A, wick_mpi_view C,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* syrk_upper: Symmetric rank-k update (upper)
 *     C = alpha * A * A^T + hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_syrk_upper_H
#define wick_mpi_syrk_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var5 (the default). */
WICK_API wick_status wick_mpi_syrk_upper(wick_scalar alpha, wick_mpi_view A, wick_mpi_view C,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trinv: Triangular inverse in place (xTRTRI, lower)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_H
#define wick_mpi_trinv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4, var5 (the default), var6, var1, var2, var3. */
WICK_API wick_status wick_mpi_trinv(wick_mpi_view L, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trinv_unit: Triangular inverse in place (xTRTRI, lower, unit diagonal)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_unit_H
#define wick_mpi_trinv_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var4, var5 (the default), var6, var1, var2, var3. */
WICK_API wick_status wick_mpi_trinv_unit(wick_mpi_view L, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trinv_upper: Triangular inverse in place (xTRTRI, upper)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_upper_H
#define wick_mpi_trinv_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2 (the default), var3, var4, var5, var6. */
WICK_API wick_status wick_mpi_trinv_upper(wick_mpi_view U, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trinv_upper_unit: Triangular inverse in place (xTRTRI, upper, unit diagonal)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trinv_upper_unit_H
#define wick_mpi_trinv_upper_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2 (the default), var3, var4, var5, var6. */
WICK_API wick_status wick_mpi_trinv_upper_unit(wick_mpi_view U, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trmm: Triangular matrix times matrix, in place (lower)
 *     B = alpha * L * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trmm_H
#define wick_mpi_trmm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_trmm(wick_scalar alpha, wick_mpi_view L, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trmm_unit: Triangular matrix times matrix, in place (lower, unit diagonal)
 *     B = alpha * L * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trmm_unit_H
#define wick_mpi_trmm_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_trmm_unit(wick_scalar alpha, wick_mpi_view L, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trmm_upper: Triangular matrix times matrix, in place (upper)
 *     B = alpha * U * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trmm_upper_H
#define wick_mpi_trmm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_trmm_upper(wick_scalar alpha, wick_mpi_view U, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trmm_upper_unit: Triangular matrix times matrix, in place (upper, unit diagonal)
 *     B = alpha * U * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trmm_upper_unit_H
#define wick_mpi_trmm_upper_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1 (the default). */
WICK_API wick_status wick_mpi_trmm_upper_unit(wick_scalar alpha, wick_mpi_view U, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsm: Triangular solve with many right-hand sides (lower)
 *     L * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsm_H
#define wick_mpi_trsm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsm(wick_scalar alpha, wick_mpi_view L, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsm_unit: Triangular solve with many right-hand sides (lower, unit diagonal)
 *     L * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsm_unit_H
#define wick_mpi_trsm_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsm_unit(wick_scalar alpha, wick_mpi_view L, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsm_upper: Triangular solve with many right-hand sides (upper)
 *     U * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsm_upper_H
#define wick_mpi_trsm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsm_upper(wick_scalar alpha, wick_mpi_view U, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsm_upper_unit: Triangular solve with many right-hand sides (upper, unit diagonal)
 *     U * X = alpha * hat(B)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsm_upper_unit_H
#define wick_mpi_trsm_upper_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsm_upper_unit(wick_scalar alpha, wick_mpi_view U, wick_mpi_view B,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsv: Triangular solve with one right-hand side (lower)
 *     L * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsv_H
#define wick_mpi_trsv_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsv(wick_mpi_view L, wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsv_unit: Triangular solve with one right-hand side (lower, unit diagonal)
 *     L * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsv_unit_H
#define wick_mpi_trsv_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsv_unit(wick_mpi_view L, wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsv_upper: Triangular solve with one right-hand side (upper)
 *     U * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsv_upper_H
#define wick_mpi_trsv_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsv_upper(wick_mpi_view U, wick_mpi_view y, const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* trsv_upper_unit: Triangular solve with one right-hand side (upper, unit diagonal)
 *     U * x = hat(y)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_trsv_upper_unit_H
#define wick_mpi_trsv_upper_unit_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_trsv_upper_unit(wick_mpi_view U, wick_mpi_view y,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trmm: Two-sided triangular multiply (xHEGST, types 2 and 3, lower)
 *     C = L^H * hat(A) * L
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_twosided_trmm_H
#define wick_mpi_twosided_trmm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_twosided_trmm(wick_mpi_view L, wick_mpi_view A,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trmm_upper: Two-sided triangular multiply (xHEGST, types 2 and 3, upper)
 *     C = U * hat(A) * U^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_twosided_trmm_upper_H
#define wick_mpi_twosided_trmm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var2 (the default). */
WICK_API wick_status wick_mpi_twosided_trmm_upper(wick_mpi_view U, wick_mpi_view A,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trsm: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST, type 1,
 * lower)
 *     L * C * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_twosided_trsm_H
#define wick_mpi_twosided_trsm_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2, var3, var4 (the default), var5. */
WICK_API wick_status wick_mpi_twosided_trsm(wick_mpi_view L, wick_mpi_view A,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif

/* twosided_trsm_upper: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST,
 * type 1, upper)
 *     U^H * C * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#ifndef wick_mpi_twosided_trsm_upper_H
#define wick_mpi_twosided_trsm_upper_H

#include <wick/distributed.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Collective over the operands' grid. The plan may be NULL, or give a block size and one of
 * these variants: var1, var2, var3, var4 (the default), var5. */
WICK_API wick_status wick_mpi_twosided_trsm_upper(wick_mpi_view U, wick_mpi_view A,
        const wick_plan *plan);

#ifdef __cplusplus
}
#endif

#endif
