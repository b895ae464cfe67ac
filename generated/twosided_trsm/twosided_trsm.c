/* twosided_trsm: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST, type 1,
 * lower)
 *     L * C * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "twosided_trsm.h"

#include <wick/derived.h>

/* twosided_trsm, var1. n^3 flops: hemm 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view L00 = wick_part(L, n._0, n._0);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view Y10 = wick_temporary(call, 0, n._1, n._0);

        /* A_10 := A_10 * L_00^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(L00), A10);
        /* Y_10 := L_10 * A_00 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_LOWER, A00, L10, wick_real(0.0),
                Y10);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_11 := A_11 - (L_10 * A_10^H + A_10 * L_10^H) */
        wick_blas_her2k(wick_real(-1.0), L10, A10, wick_real(1.0), WICK_HERMITIAN_LOWER, A11);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_10 := L_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, A10);
        /* A_11 := twosided_trsm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trsm, var2. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H
 *     A_BR = hat(A_BR) */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view Y10 = wick_temporary(call, 0, n._1, n._0);

        /* A_21 := A_21 - A_20 * L_10^H */
        wick_blas_gemm(wick_real(-1.0), A20, wick_adjoint(L10), wick_real(1.0), A21);
        /* A_21 := A_21 * L_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A21);
        /* Y_10 := L_10 * A_00 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_LOWER, A00, L10, wick_real(0.0),
                Y10);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_11 := A_11 - (L_10 * A_10^H + A_10 * L_10^H) */
        wick_blas_her2k(wick_real(-1.0), L10, A10, wick_real(1.0), WICK_HERMITIAN_LOWER, A11);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_10 := L_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, A10);
        /* A_11 := twosided_trsm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trsm, var3. n^3 flops: gemm n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H
 *     A_BR = hat(A_BR)
 *     Y_BL = L_BL * C_TL */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view L = call->arguments[0].matrix;
    const wick_view Y = wick_temporary(call, 0, wick_all(call->size[0]), wick_all(call->size[0]));
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L20 = wick_part(L, n._2, n._0);
        const wick_view L21 = wick_part(L, n._2, n._1);
        const wick_view Y10 = wick_part(Y, n._1, n._0);
        const wick_view Y20 = wick_part(Y, n._2, n._0);
        const wick_view Y21 = wick_part(Y, n._2, n._1);

        /* A_21 := A_21 - A_20 * L_10^H */
        wick_blas_gemm(wick_real(-1.0), A20, wick_adjoint(L10), wick_real(1.0), A21);
        /* A_21 := A_21 * L_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A21);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_11 := A_11 - (L_10 * A_10^H + A_10 * L_10^H) */
        wick_blas_her2k(wick_real(-1.0), L10, A10, wick_real(1.0), WICK_HERMITIAN_LOWER, A11);
        /* A_10 := A_10 - 1/2 * Y_10 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_10 := L_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, A10);
        /* A_11 := twosided_trsm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* Y_20 := Y_20 + L_21 * A_10 */
        wick_blas_gemm(wick_real(1.0), L21, A10, wick_real(1.0), Y20);
        /* Y_21 := L_21 * A_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_LOWER, A11, L21, wick_real(0.0),
                Y21);
        /* Y_21 := Y_21 + L_20 * A_10^H */
        wick_blas_gemm(wick_real(1.0), L20, wick_adjoint(A10), wick_real(1.0), Y21);
    }
    return wick_success();
}

/* twosided_trsm, var4. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL^-H - L_BL * C_TL
 *     A_BR = hat(A_BR) - (L_BL * W_BL^H + W_BL * L_BL^H) */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L21 = wick_part(L, n._2, n._1);
        const wick_view Y21 = wick_temporary(call, 0, n._2, n._1);

        /* A_10 := L_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, A10);
        /* A_11 := twosided_trsm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_20 := A_20 - L_21 * A_10 */
        wick_blas_gemm(wick_real(-1.0), L21, A10, wick_real(1.0), A20);
        /* A_21 := A_21 * L_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A21);
        /* Y_21 := L_21 * A_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_LOWER, A11, L21, wick_real(0.0),
                Y21);
        /* A_21 := A_21 - 1/2 * Y_21 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_22 := A_22 - (L_21 * A_21^H + A_21 * L_21^H) */
        wick_blas_her2k(wick_real(-1.0), L21, A21, wick_real(1.0), WICK_HERMITIAN_LOWER, A22);
        /* A_21 := A_21 - 1/2 * Y_21 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
    }
    return wick_success();
}

/* twosided_trsm, var5. n^3 flops: her2k 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = C_BL
 *     A_BR = hat(A_BR) - (L_BL * W_BL^H + W_BL * L_BL^H) */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    const wick_view A = call->arguments[1].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L21 = wick_part(L, n._2, n._1);
        const wick_view L22 = wick_part(L, n._2, n._2);
        const wick_view Y21 = wick_temporary(call, 0, n._2, n._1);

        /* A_11 := twosided_trsm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 * L_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A21);
        /* Y_21 := L_21 * A_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_LOWER, A11, L21, wick_real(0.0),
                Y21);
        /* A_21 := A_21 - 1/2 * Y_21 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_22 := A_22 - (L_21 * A_21^H + A_21 * L_21^H) */
        wick_blas_her2k(wick_real(-1.0), L21, A21, wick_real(1.0), WICK_HERMITIAN_LOWER, A22);
        /* A_21 := A_21 - 1/2 * Y_21 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_21 := L_22^-1 * A_21 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L22, A21);
    }
    return wick_success();
}

/* twosided_trsm on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict L = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y21);

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_10 := L_11^-1 * A_10 */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
#pragma GCC unroll 8
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(L, k1, k1);
            }
        }
        /* A_11 := twosided_trsm(L_11, A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {WICK_AT(L, k1, k1) * WICK_AT(L, k1, k1)};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_20 := A_20 - L_21 * A_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, j) -= WICK_AT(L, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_21 := A_21 * L_11^-H */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(L, k1, k1);
            }
        }
        /* Y_21 := L_21 * A_11 */
#pragma GCC unroll 8
        for (int64_t i = k1 + 1; i < 8; i++) {
            WICK_AT(Y21, i, k1) = WICK_AT(L, i, k1) * WICK_AT(A, k1, k1);
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
#pragma GCC unroll 8
        for (int64_t i = k1 + 1; i < 8; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
        /* A_22 := A_22 - (L_21 * A_21^H + A_21 * L_21^H) */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = j; i < 8; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - WICK_AT(L, i, k1) * WICK_AT(A, j, k1) -
                        WICK_AT(L, j, k1) * WICK_AT(A, i, k1);
            }
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
#pragma GCC unroll 8
        for (int64_t i = k1 + 1; i < 8; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
    }
    return wick_success();
}

/* twosided_trsm on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    const double *restrict L = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y21);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_10 := L_11^-1 * A_10 */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(L, k1, k1);
            }
        }
        /* A_11 := twosided_trsm(L_11, A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {WICK_AT(L, k1, k1) * WICK_AT(L, k1, k1)};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_20 := A_20 - L_21 * A_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(L, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_21 := A_21 * L_11^-H */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(L, k1, k1);
            }
        }
        /* Y_21 := L_21 * A_11 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(Y21, i, k1) = WICK_AT(L, i, k1) * WICK_AT(A, k1, k1);
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
        /* A_22 := A_22 - (L_21 * A_21^H + A_21 * L_21^H) */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = j; i < size[0]; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - WICK_AT(L, i, k1) * WICK_AT(A, j, k1) -
                        WICK_AT(L, j, k1) * WICK_AT(A, i, k1);
            }
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
    }
    return wick_success();
}

/* twosided_trsm on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict L = array[0];
    wick_complex *restrict A = array[1];
    WICK_ARRAY(wick_complex, Y21);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_10 := L_11^-1 * A_10 */
        if (wick_complex_has_reciprocal(WICK_AT(L, k1, k1))) {
            const wick_complex factor = wick_reciprocal(WICK_AT(L, k1, k1));
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(L, k1, k1);
            }
        }
        /* A_11 := twosided_trsm(L_11, A_11) */
        {
            wick_complex result[] = {wick_re(WICK_AT(A, k1, k1))};
            wick_complex plain[] = {WICK_AT(L, k1, k1) * wick_conj(WICK_AT(L, k1, k1))};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_complex_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = wick_re(result[0]);
        }
        /* A_20 := A_20 - L_21 * A_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(L, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_21 := A_21 * L_11^-H */
        if (wick_complex_has_reciprocal(wick_conj(WICK_AT(L, k1, k1)))) {
            const wick_complex factor = wick_reciprocal(wick_conj(WICK_AT(L, k1, k1)));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / wick_conj(WICK_AT(L, k1, k1));
            }
        }
        /* Y_21 := L_21 * A_11 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(Y21, i, k1) = WICK_AT(L, i, k1) * wick_re(WICK_AT(A, k1, k1));
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
        /* A_22 := A_22 - (L_21 * A_21^H + A_21 * L_21^H) */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = j; i < size[0]; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - WICK_AT(L, i, k1) *
                        wick_conj(WICK_AT(A, j, k1)) + wick_conj(-WICK_AT(L, j, k1) *
                        wick_conj(WICK_AT(A, i, k1)));
            }
            WICK_AT(A, j, j) = wick_re(WICK_AT(A, j, j));
        }
        /* A_21 := A_21 - 1/2 * Y_21 */
        for (int64_t i = k1 + 1; i < size[0]; i++) {
            WICK_AT(A, i, k1) -= 1.0 / 2 * WICK_AT(Y21, i, k1);
        }
    }
    return wick_success();
}

static const wick_shape temporaries_var1[] = {
    {{0, WICK_EXPOSED}, {0, WICK_PASSED}},
};

static const wick_subproblem subproblems_var1[] = {
    {&wick_twosided_trsm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var2[] = {
    {{0, WICK_EXPOSED}, {0, WICK_PASSED}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_twosided_trsm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var3[] = {
    {{0, WICK_WHOLE}, {0, WICK_WHOLE}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_twosided_trsm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var4[] = {
    {{0, WICK_AHEAD}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_twosided_trsm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var5[] = {
    {{0, WICK_AHEAD}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_twosided_trsm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant variants[] = {
    {.name = "var1",
     .run = loop_var1,
     .swept = 0x1,
     .temporary_count = 1,
     .temporaries = temporaries_var1,
     .subproblem_count = 1,
     .subproblems = subproblems_var1},
    {.name = "var2",
     .run = loop_var2,
     .swept = 0x1,
     .temporary_count = 1,
     .temporaries = temporaries_var2,
     .subproblem_count = 1,
     .subproblems = subproblems_var2},
    {.name = "var3",
     .run = loop_var3,
     .swept = 0x1,
     .temporary_count = 1,
     .temporaries = temporaries_var3,
     .subproblem_count = 1,
     .subproblems = subproblems_var3},
    {.name = "var4",
     .run = loop_var4,
     .swept = 0x1,
     .temporary_count = 1,
     .temporaries = temporaries_var4,
     .subproblem_count = 1,
     .subproblems = subproblems_var4},
    {.name = "var5",
     .run = loop_var5,
     .swept = 0x1,
     .temporary_count = 1,
     .temporaries = temporaries_var5,
     .subproblem_count = 1,
     .subproblems = subproblems_var5},
};

static const wick_parameter parameters[] = {
    {WICK_INPUT, WICK_LOWER, 0, 0, .inverted = true}, /* L */
    {WICK_UPDATED, WICK_HERMITIAN_LOWER, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_twosided_trsm_operation = {
    .name = "twosided_trsm",
    .fingerprint = "0839783163cf",
    .parameter_count = 2,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 5,
    .variants = variants,
    .preferred = 3,
    .shrink = {3},
    .has_temporaries = true,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_twosided_trsm(wick_view L, wick_view A)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, NULL, arguments, NULL);
}

wick_status wick_twosided_trsm_planned(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, NULL, arguments, plan);
}

wick_status wick_twosided_trsm_var1(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, &variants[0], arguments, plan);
}

wick_status wick_twosided_trsm_var2(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, &variants[1], arguments, plan);
}

wick_status wick_twosided_trsm_var3(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, &variants[2], arguments, plan);
}

wick_status wick_twosided_trsm_var4(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, &variants[3], arguments, plan);
}

wick_status wick_twosided_trsm_var5(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trsm_operation, &variants[4], arguments, plan);
}
