/* twosided_trsm_upper: Reduces a generalized Hermitian eigenproblem to standard form (xHEGST,
 * type 1, upper)
 *     U^H * C * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "twosided_trsm_upper.h"

#include <wick/derived.h>

/* twosided_trsm_upper, var1. n^3 flops: hemm 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = hat(A_TR)
 *     A_BR = hat(A_BR) */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view U00 = wick_part(U, n._0, n._0);
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view Y01 = wick_temporary(call, 0, n._0, n._1);

        /* A_01 := U_00^-H * A_01 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(U00), A01);
        /* Y_01 := A_00 * U_01 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_UPPER, A00, U01, wick_real(0.0),
                Y01);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_11 := A_11 - (U_01^H * A_01 + A_01^H * U_01) */
        wick_blas_her2k(wick_real(-1.0), wick_adjoint(U01), wick_adjoint(A01), wick_real(1.0),
                WICK_HERMITIAN_UPPER, A11);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_01 := A_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U11, A01);
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trsm_upper, var2. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR)
 *     A_BR = hat(A_BR) */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view Y01 = wick_temporary(call, 0, n._0, n._1);

        /* A_12 := A_12 - U_01^H * A_02 */
        wick_blas_gemm(wick_real(-1.0), wick_adjoint(U01), A02, wick_real(1.0), A12);
        /* A_12 := U_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A12);
        /* Y_01 := A_00 * U_01 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_UPPER, A00, U01, wick_real(0.0),
                Y01);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_11 := A_11 - (U_01^H * A_01 + A_01^H * U_01) */
        wick_blas_her2k(wick_real(-1.0), wick_adjoint(U01), wick_adjoint(A01), wick_real(1.0),
                WICK_HERMITIAN_UPPER, A11);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_01 := A_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U11, A01);
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trsm_upper, var3. n^3 flops: gemm n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR)
 *     A_BR = hat(A_BR)
 *     Y_TR = C_TL * U_TR */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view U = call->arguments[0].matrix;
    const wick_view Y = wick_temporary(call, 0, wick_all(call->size[0]), wick_all(call->size[0]));
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U02 = wick_part(U, n._0, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);
        const wick_view Y01 = wick_part(Y, n._0, n._1);
        const wick_view Y02 = wick_part(Y, n._0, n._2);
        const wick_view Y12 = wick_part(Y, n._1, n._2);

        /* A_12 := A_12 - U_01^H * A_02 */
        wick_blas_gemm(wick_real(-1.0), wick_adjoint(U01), A02, wick_real(1.0), A12);
        /* A_12 := U_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A12);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_11 := A_11 - (U_01^H * A_01 + A_01^H * U_01) */
        wick_blas_her2k(wick_real(-1.0), wick_adjoint(U01), wick_adjoint(A01), wick_real(1.0),
                WICK_HERMITIAN_UPPER, A11);
        /* A_01 := A_01 - 1/2 * Y_01 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_01 := A_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U11, A01);
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* Y_02 := Y_02 + A_01 * U_12 */
        wick_blas_gemm(wick_real(1.0), A01, U12, wick_real(1.0), Y02);
        /* Y_12 := A_11 * U_12 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_UPPER, A11, U12, wick_real(0.0),
                Y12);
        /* Y_12 := Y_12 + A_01^H * U_02 */
        wick_blas_gemm(wick_real(1.0), wick_adjoint(A01), U02, wick_real(1.0), Y12);
    }
    return wick_success();
}

/* twosided_trsm_upper, var4. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL^-H * hat(A_TR) - C_TL * U_TR
 *     A_BR = hat(A_BR) - (U_TR^H * W_TR + W_TR^H * U_TR) */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[1].matrix;
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);
        const wick_view Y12 = wick_temporary(call, 0, n._1, n._2);

        /* A_01 := A_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U11, A01);
        /* A_02 := A_02 - A_01 * U_12 */
        wick_blas_gemm(wick_real(-1.0), A01, U12, wick_real(1.0), A02);
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := U_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A12);
        /* Y_12 := A_11 * U_12 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_UPPER, A11, U12, wick_real(0.0),
                Y12);
        /* A_12 := A_12 - 1/2 * Y_12 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_22 := A_22 - (U_12^H * A_12 + A_12^H * U_12) */
        wick_blas_her2k(wick_real(-1.0), wick_adjoint(U12), wick_adjoint(A12), wick_real(1.0),
                WICK_HERMITIAN_UPPER, A22);
        /* A_12 := A_12 - 1/2 * Y_12 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
    }
    return wick_success();
}

/* twosided_trsm_upper, var5. n^3 flops: her2k 2/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = C_TR
 *     A_BR = hat(A_BR) - (U_TR^H * W_TR + W_TR^H * U_TR) */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    const wick_view A = call->arguments[1].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);
        const wick_view U22 = wick_part(U, n._2, n._2);
        const wick_view Y12 = wick_temporary(call, 0, n._1, n._2);

        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := U_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A12);
        /* Y_12 := A_11 * U_12 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_UPPER, A11, U12, wick_real(0.0),
                Y12);
        /* A_12 := A_12 - 1/2 * Y_12 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_22 := A_22 - (U_12^H * A_12 + A_12^H * U_12) */
        wick_blas_her2k(wick_real(-1.0), wick_adjoint(U12), wick_adjoint(A12), wick_real(1.0),
                WICK_HERMITIAN_UPPER, A22);
        /* A_12 := A_12 - 1/2 * Y_12 */
        wick_blas_axpy(wick_real(-1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_12 := A_12 * U_22^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U22, A12);
    }
    return wick_success();
}

/* twosided_trsm_upper on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict U = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y12);

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_01 := A_01 * U_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* A_02 := A_02 - A_01 * U_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {WICK_AT(U, k1, k1) * WICK_AT(U, k1, k1)};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_12 := U_11^-H * A_12 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
#pragma GCC unroll 8
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(U, k1, k1);
            }
        }
        /* Y_12 := A_11 * U_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
            WICK_AT(Y12, k1, j) = WICK_AT(A, k1, k1) * WICK_AT(U, k1, j);
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
        /* A_22 := A_22 - (U_12^H * A_12 + A_12^H * U_12) */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - WICK_AT(U, k1, i) * WICK_AT(A, k1, j) -
                        WICK_AT(U, k1, j) * WICK_AT(A, k1, i);
            }
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
    }
    return wick_success();
}

/* twosided_trsm_upper on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    const double *restrict U = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y12);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_01 := A_01 * U_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* A_02 := A_02 - A_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {WICK_AT(U, k1, k1) * WICK_AT(U, k1, k1)};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_12 := U_11^-H * A_12 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(U, k1, k1);
            }
        }
        /* Y_12 := A_11 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(Y12, k1, j) = WICK_AT(A, k1, k1) * WICK_AT(U, k1, j);
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
        /* A_22 := A_22 - (U_12^H * A_12 + A_12^H * U_12) */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - WICK_AT(U, k1, i) * WICK_AT(A, k1, j) -
                        WICK_AT(U, k1, j) * WICK_AT(A, k1, i);
            }
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
    }
    return wick_success();
}

/* twosided_trsm_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict U = array[0];
    wick_complex *restrict A = array[1];
    WICK_ARRAY(wick_complex, Y12);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_01 := A_01 * U_11^-1 */
        if (wick_complex_has_reciprocal(WICK_AT(U, k1, k1))) {
            const wick_complex factor = wick_reciprocal(WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* A_02 := A_02 - A_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* A_11 := twosided_trsm_upper(U_11, A_11) */
        {
            wick_complex result[] = {wick_re(WICK_AT(A, k1, k1))};
            wick_complex plain[] = {wick_conj(WICK_AT(U, k1, k1)) * WICK_AT(U, k1, k1)};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_complex_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = wick_re(result[0]);
        }
        /* A_12 := U_11^-H * A_12 */
        if (wick_complex_has_reciprocal(wick_conj(WICK_AT(U, k1, k1)))) {
            const wick_complex factor = wick_reciprocal(wick_conj(WICK_AT(U, k1, k1)));
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / wick_conj(WICK_AT(U, k1, k1));
            }
        }
        /* Y_12 := A_11 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(Y12, k1, j) = wick_re(WICK_AT(A, k1, k1)) * WICK_AT(U, k1, j);
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
        /* A_22 := A_22 - (U_12^H * A_12 + A_12^H * U_12) */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) - wick_conj(WICK_AT(U, k1, i)) *
                        WICK_AT(A, k1, j) + wick_conj(-wick_conj(WICK_AT(U, k1, j)) *
                        WICK_AT(A, k1, i));
            }
            WICK_AT(A, j, j) = wick_re(WICK_AT(A, j, j));
        }
        /* A_12 := A_12 - 1/2 * Y_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            WICK_AT(A, k1, j) -= 1.0 / 2 * WICK_AT(Y12, k1, j);
        }
    }
    return wick_success();
}

static const wick_shape temporaries_var1[] = {
    {{0, WICK_PASSED}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var1[] = {
    {&wick_twosided_trsm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var2[] = {
    {{0, WICK_PASSED}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_twosided_trsm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var3[] = {
    {{0, WICK_WHOLE}, {0, WICK_WHOLE}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_twosided_trsm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var4[] = {
    {{0, WICK_EXPOSED}, {0, WICK_AHEAD}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_twosided_trsm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var5[] = {
    {{0, WICK_EXPOSED}, {0, WICK_AHEAD}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_twosided_trsm_upper_operation, {{0, WICK_EXPOSED}}},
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
    {WICK_INPUT, WICK_UPPER, 0, 0, .inverted = true}, /* U */
    {WICK_UPDATED, WICK_HERMITIAN_UPPER, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_twosided_trsm_upper_operation = {
    .name = "twosided_trsm_upper",
    .fingerprint = "bf75a44c207b",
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

wick_status wick_twosided_trsm_upper(wick_view U, wick_view A)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, NULL, arguments, NULL);
}

wick_status wick_twosided_trsm_upper_planned(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, NULL, arguments, plan);
}

wick_status wick_twosided_trsm_upper_var1(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, &variants[0], arguments, plan);
}

wick_status wick_twosided_trsm_upper_var2(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, &variants[1], arguments, plan);
}

wick_status wick_twosided_trsm_upper_var3(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, &variants[2], arguments, plan);
}

wick_status wick_twosided_trsm_upper_var4(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, &variants[3], arguments, plan);
}

wick_status wick_twosided_trsm_upper_var5(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trsm_upper_operation, &variants[4], arguments, plan);
}
