/* twosided_trmm_upper: Two-sided triangular multiply (xHEGST, types 2 and 3, upper)
 *     C = U * hat(A) * U^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "twosided_trmm_upper.h"

#include <wick/derived.h>

/* twosided_trmm_upper, var1. n^3 flops: her2k 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL * hat(A_TL) * U_TL^H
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

        /* A_01 := U_00 * A_01 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, U00, A01);
        /* Y_01 := U_01 * A_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_UPPER, A11, U01, wick_real(0.0),
                Y01);
        /* A_01 := A_01 + 1/2 * Y_01 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_00 := A_00 + U_01 * A_01^H + A_01 * U_01^H */
        wick_blas_her2k(wick_real(1.0), U01, A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 + 1/2 * Y_01 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_01 := A_01 * U_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A01);
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trmm_upper, var2. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL * hat(A_TL) * U_TL^H
 *     A_TR = U_TL * hat(A_TR)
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

        /* A_02 := A_02 + U_01 * A_12 */
        wick_blas_gemm(wick_real(1.0), U01, A12, wick_real(1.0), A02);
        /* A_12 := U_11 * A_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, U11, A12);
        /* Y_01 := U_01 * A_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_UPPER, A11, U01, wick_real(0.0),
                Y01);
        /* A_01 := A_01 + 1/2 * Y_01 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_00 := A_00 + U_01 * A_01^H + A_01 * U_01^H */
        wick_blas_her2k(wick_real(1.0), U01, A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 + 1/2 * Y_01 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y01, wick_real(1.0), WICK_GENERAL, A01);
        /* A_01 := A_01 * U_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A01);
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trmm_upper, var3. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = U_TL * hat(A_TR) + U_TR * hat(A_BR)
 *     A_BR = hat(A_BR) */
static wick_status loop_var3(const wick_call *call)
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

        /* A_01 := A_01 * U_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), A01);
        /* A_01 := A_01 + A_02 * U_12^H */
        wick_blas_gemm(wick_real(1.0), A02, wick_adjoint(U12), wick_real(1.0), A01);
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := U_11 * A_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, U11, A12);
        /* Y_12 := U_12 * A_22 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_UPPER, A22, U12, wick_real(0.0),
                Y12);
        /* A_12 := A_12 + 1/2 * Y_12 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_11 := A_11 + U_12 * A_12^H + A_12 * U_12^H */
        wick_blas_her2k(wick_real(1.0), U12, A12, wick_real(1.0), WICK_HERMITIAN_UPPER, A11);
        /* A_12 := A_12 + 1/2 * Y_12 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
    }
    return wick_success();
}

/* twosided_trmm_upper, var4. n^3 flops: hemm 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_TR = (U_TL * hat(A_TR) + U_TR * hat(A_BR)) * U_BR^H
 *     A_BR = hat(A_BR) */
static wick_status loop_var4(const wick_call *call)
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

        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := U_11 * A_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, U11, A12);
        /* Y_12 := U_12 * A_22 */
        wick_blas_hemm(WICK_RIGHT, wick_real(1.0), WICK_HERMITIAN_UPPER, A22, U12, wick_real(0.0),
                Y12);
        /* A_12 := A_12 + 1/2 * Y_12 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_11 := A_11 + U_12 * A_12^H + A_12 * U_12^H */
        wick_blas_her2k(wick_real(1.0), U12, A12, wick_real(1.0), WICK_HERMITIAN_UPPER, A11);
        /* A_12 := A_12 + 1/2 * Y_12 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y12, wick_real(1.0), WICK_GENERAL, A12);
        /* A_12 := A_12 * U_22^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U22), A12);
    }
    return wick_success();
}

/* twosided_trmm_upper on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict U = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y01);

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_02 := A_02 + U_01 * A_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) += WICK_AT(U, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_12 := U_11 * A_12 */
        {
            const double factor = WICK_AT(U, k1, k1);
#pragma GCC unroll 8
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* Y_01 := U_01 * A_11 */
#pragma GCC unroll 8
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(Y01, i, k1) = WICK_AT(U, i, k1) * WICK_AT(A, k1, k1);
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
#pragma GCC unroll 8
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_00 := A_00 + U_01 * A_01^H + A_01 * U_01^H */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + WICK_AT(U, i, k1) * WICK_AT(A, j, k1) +
                        WICK_AT(U, j, k1) * WICK_AT(A, i, k1);
            }
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
#pragma GCC unroll 8
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_01 := A_01 * U_11^H */
        {
            const double factor = WICK_AT(U, k1, k1);
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        {
            double result[] = {WICK_AT(U, k1, k1) * WICK_AT(A, k1, k1) * WICK_AT(U, k1, k1)};
            WICK_AT(A, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* twosided_trmm_upper on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    const double *restrict U = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y01);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_02 := A_02 + U_01 * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) += WICK_AT(U, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_12 := U_11 * A_12 */
        {
            const double factor = WICK_AT(U, k1, k1);
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* Y_01 := U_01 * A_11 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(Y01, i, k1) = WICK_AT(U, i, k1) * WICK_AT(A, k1, k1);
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_00 := A_00 + U_01 * A_01^H + A_01 * U_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + WICK_AT(U, i, k1) * WICK_AT(A, j, k1) +
                        WICK_AT(U, j, k1) * WICK_AT(A, i, k1);
            }
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_01 := A_01 * U_11^H */
        {
            const double factor = WICK_AT(U, k1, k1);
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        {
            double result[] = {WICK_AT(U, k1, k1) * WICK_AT(A, k1, k1) * WICK_AT(U, k1, k1)};
            WICK_AT(A, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* twosided_trmm_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict U = array[0];
    wick_complex *restrict A = array[1];
    WICK_ARRAY(wick_complex, Y01);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_02 := A_02 + U_01 * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, j) += WICK_AT(U, i, k1) * WICK_AT(A, k1, j);
            }
        }
        /* A_12 := U_11 * A_12 */
        {
            const wick_complex factor = WICK_AT(U, k1, k1);
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* Y_01 := U_01 * A_11 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(Y01, i, k1) = WICK_AT(U, i, k1) * wick_re(WICK_AT(A, k1, k1));
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_00 := A_00 + U_01 * A_01^H + A_01 * U_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + WICK_AT(U, i, k1) *
                        wick_conj(WICK_AT(A, j, k1)) + wick_conj(WICK_AT(U, j, k1) *
                        wick_conj(WICK_AT(A, i, k1)));
            }
            WICK_AT(A, j, j) = wick_re(WICK_AT(A, j, j));
        }
        /* A_01 := A_01 + 1/2 * Y_01 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(A, i, k1) += 1.0 / 2 * WICK_AT(Y01, i, k1);
        }
        /* A_01 := A_01 * U_11^H */
        {
            const wick_complex factor = wick_conj(WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* A_11 := twosided_trmm_upper(U_11, A_11) */
        {
            wick_complex result[] = {WICK_AT(U, k1, k1) * wick_re(WICK_AT(A, k1, k1)) *
                    wick_conj(WICK_AT(U, k1, k1))};
            WICK_AT(A, k1, k1) = wick_re(result[0]);
        }
    }
    return wick_success();
}

static const wick_shape temporaries_var1[] = {
    {{0, WICK_PASSED}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var1[] = {
    {&wick_twosided_trmm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var2[] = {
    {{0, WICK_PASSED}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_twosided_trmm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var3[] = {
    {{0, WICK_EXPOSED}, {0, WICK_AHEAD}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_twosided_trmm_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var4[] = {
    {{0, WICK_EXPOSED}, {0, WICK_AHEAD}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_twosided_trmm_upper_operation, {{0, WICK_EXPOSED}}},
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
};

static const wick_parameter parameters[] = {
    {WICK_INPUT, WICK_UPPER, 0, 0, .inverted = false}, /* U */
    {WICK_UPDATED, WICK_HERMITIAN_UPPER, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_twosided_trmm_upper_operation = {
    .name = "twosided_trmm_upper",
    .fingerprint = "4ca6b34acd9c",
    .parameter_count = 2,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 4,
    .variants = variants,
    .preferred = 1,
    .shrink = {1},
    .has_temporaries = true,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_twosided_trmm_upper(wick_view U, wick_view A)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, NULL, arguments, NULL);
}

wick_status wick_twosided_trmm_upper_planned(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, NULL, arguments, plan);
}

wick_status wick_twosided_trmm_upper_var1(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, &variants[0], arguments, plan);
}

wick_status wick_twosided_trmm_upper_var2(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, &variants[1], arguments, plan);
}

wick_status wick_twosided_trmm_upper_var3(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, &variants[2], arguments, plan);
}

wick_status wick_twosided_trmm_upper_var4(wick_view U, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}, {A}};
    return wick_run(&wick_twosided_trmm_upper_operation, &variants[3], arguments, plan);
}
