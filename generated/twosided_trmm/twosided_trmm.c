/* twosided_trmm: Two-sided triangular multiply (xHEGST, types 2 and 3, lower)
 *     C = L^H * hat(A) * L
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "twosided_trmm.h"

#include <wick/derived.h>

/* twosided_trmm, var1. n^3 flops: her2k 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL^H * hat(A_TL) * L_TL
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

        /* A_10 := A_10 * L_00 */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L00, A10);
        /* Y_10 := A_11 * L_10 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_LOWER, A11, L10, wick_real(0.0),
                Y10);
        /* A_10 := A_10 + 1/2 * Y_10 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_00 := A_00 + L_10^H * A_10 + A_10^H * L_10 */
        wick_blas_her2k(wick_real(1.0), wick_adjoint(L10), wick_adjoint(A10), wick_real(1.0),
                WICK_HERMITIAN_LOWER, A00);
        /* A_10 := A_10 + 1/2 * Y_10 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_10 := L_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A10);
        /* A_11 := twosided_trmm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trmm, var2. n^3 flops: her2k 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL^H * hat(A_TL) * L_TL
 *     A_BL = hat(A_BL) * L_TL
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

        /* A_20 := A_20 + A_21 * L_10 */
        wick_blas_gemm(wick_real(1.0), A21, L10, wick_real(1.0), A20);
        /* A_21 := A_21 * L_11 */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L11, A21);
        /* Y_10 := A_11 * L_10 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_LOWER, A11, L10, wick_real(0.0),
                Y10);
        /* A_10 := A_10 + 1/2 * Y_10 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_00 := A_00 + L_10^H * A_10 + A_10^H * L_10 */
        wick_blas_her2k(wick_real(1.0), wick_adjoint(L10), wick_adjoint(A10), wick_real(1.0),
                WICK_HERMITIAN_LOWER, A00);
        /* A_10 := A_10 + 1/2 * Y_10 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y10, wick_real(1.0), WICK_GENERAL, A10);
        /* A_10 := L_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A10);
        /* A_11 := twosided_trmm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* twosided_trmm, var3. n^3 flops: hemm 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = hat(A_BL) * L_TL + hat(A_BR) * L_BL
 *     A_BR = hat(A_BR) */
static wick_status loop_var3(const wick_call *call)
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

        /* A_10 := L_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), A10);
        /* A_10 := A_10 + L_21^H * A_20 */
        wick_blas_gemm(wick_real(1.0), wick_adjoint(L21), A20, wick_real(1.0), A10);
        /* A_11 := twosided_trmm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 * L_11 */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L11, A21);
        /* Y_21 := A_22 * L_21 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_LOWER, A22, L21, wick_real(0.0),
                Y21);
        /* A_21 := A_21 + 1/2 * Y_21 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_11 := A_11 + L_21^H * A_21 + A_21^H * L_21 */
        wick_blas_her2k(wick_real(1.0), wick_adjoint(L21), wick_adjoint(A21), wick_real(1.0),
                WICK_HERMITIAN_LOWER, A11);
        /* A_21 := A_21 + 1/2 * Y_21 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
    }
    return wick_success();
}

/* twosided_trmm, var4. n^3 flops: hemm 2/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = C_TL
 *     A_BL = L_BR^H * (hat(A_BL) * L_TL + hat(A_BR) * L_BL)
 *     A_BR = hat(A_BR) */
static wick_status loop_var4(const wick_call *call)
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

        /* A_11 := twosided_trmm(L_11, A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}, {A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 * L_11 */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L11, A21);
        /* Y_21 := A_22 * L_21 */
        wick_blas_hemm(WICK_LEFT, wick_real(1.0), WICK_HERMITIAN_LOWER, A22, L21, wick_real(0.0),
                Y21);
        /* A_21 := A_21 + 1/2 * Y_21 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_11 := A_11 + L_21^H * A_21 + A_21^H * L_21 */
        wick_blas_her2k(wick_real(1.0), wick_adjoint(L21), wick_adjoint(A21), wick_real(1.0),
                WICK_HERMITIAN_LOWER, A11);
        /* A_21 := A_21 + 1/2 * Y_21 */
        wick_blas_axpy(wick_real(1.0 / 2), WICK_GENERAL, Y21, wick_real(1.0), WICK_GENERAL, A21);
        /* A_21 := L_22^H * A_21 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L22), A21);
    }
    return wick_success();
}

/* twosided_trmm on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict L = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y10);

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_20 := A_20 + A_21 * L_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, j) += WICK_AT(A, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* A_21 := A_21 * L_11 */
        {
            const double factor = WICK_AT(L, k1, k1);
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* Y_10 := A_11 * L_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(Y10, k1, j) = WICK_AT(A, k1, k1) * WICK_AT(L, k1, j);
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_00 := A_00 + L_10^H * A_10 + A_10^H * L_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + WICK_AT(L, k1, i) * WICK_AT(A, k1, j) +
                        WICK_AT(L, k1, j) * WICK_AT(A, k1, i);
            }
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_10 := L_11^H * A_10 */
        {
            const double factor = WICK_AT(L, k1, k1);
#pragma GCC unroll 8
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* A_11 := twosided_trmm(L_11, A_11) */
        {
            double result[] = {WICK_AT(L, k1, k1) * WICK_AT(A, k1, k1) * WICK_AT(L, k1, k1)};
            WICK_AT(A, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* twosided_trmm on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    const double *restrict L = array[0];
    double *restrict A = array[1];
    WICK_ARRAY(double, Y10);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_20 := A_20 + A_21 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) += WICK_AT(A, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* A_21 := A_21 * L_11 */
        {
            const double factor = WICK_AT(L, k1, k1);
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* Y_10 := A_11 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(Y10, k1, j) = WICK_AT(A, k1, k1) * WICK_AT(L, k1, j);
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_00 := A_00 + L_10^H * A_10 + A_10^H * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + WICK_AT(L, k1, i) * WICK_AT(A, k1, j) +
                        WICK_AT(L, k1, j) * WICK_AT(A, k1, i);
            }
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_10 := L_11^H * A_10 */
        {
            const double factor = WICK_AT(L, k1, k1);
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* A_11 := twosided_trmm(L_11, A_11) */
        {
            double result[] = {WICK_AT(L, k1, k1) * WICK_AT(A, k1, k1) * WICK_AT(L, k1, k1)};
            WICK_AT(A, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* twosided_trmm on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict L = array[0];
    wick_complex *restrict A = array[1];
    WICK_ARRAY(wick_complex, Y10);

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_20 := A_20 + A_21 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) += WICK_AT(A, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* A_21 := A_21 * L_11 */
        {
            const wick_complex factor = WICK_AT(L, k1, k1);
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        }
        /* Y_10 := A_11 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(Y10, k1, j) = wick_re(WICK_AT(A, k1, k1)) * WICK_AT(L, k1, j);
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_00 := A_00 + L_10^H * A_10 + A_10^H * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(A, i, j) = WICK_AT(A, i, j) + wick_conj(WICK_AT(L, k1, i)) *
                        WICK_AT(A, k1, j) + wick_conj(wick_conj(WICK_AT(L, k1, j)) *
                        WICK_AT(A, k1, i));
            }
            WICK_AT(A, j, j) = wick_re(WICK_AT(A, j, j));
        }
        /* A_10 := A_10 + 1/2 * Y_10 */
        for (int64_t j = 0; j < k1; j++) {
            WICK_AT(A, k1, j) += 1.0 / 2 * WICK_AT(Y10, k1, j);
        }
        /* A_10 := L_11^H * A_10 */
        {
            const wick_complex factor = wick_conj(WICK_AT(L, k1, k1));
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        }
        /* A_11 := twosided_trmm(L_11, A_11) */
        {
            wick_complex result[] = {wick_conj(WICK_AT(L, k1, k1)) * wick_re(WICK_AT(A, k1, k1)) *
                    WICK_AT(L, k1, k1)};
            WICK_AT(A, k1, k1) = wick_re(result[0]);
        }
    }
    return wick_success();
}

static const wick_shape temporaries_var1[] = {
    {{0, WICK_EXPOSED}, {0, WICK_PASSED}},
};

static const wick_subproblem subproblems_var1[] = {
    {&wick_twosided_trmm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var2[] = {
    {{0, WICK_EXPOSED}, {0, WICK_PASSED}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_twosided_trmm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var3[] = {
    {{0, WICK_AHEAD}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_twosided_trmm_operation, {{0, WICK_EXPOSED}}},
};

static const wick_shape temporaries_var4[] = {
    {{0, WICK_AHEAD}, {0, WICK_EXPOSED}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_twosided_trmm_operation, {{0, WICK_EXPOSED}}},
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
    {WICK_INPUT, WICK_LOWER, 0, 0, .inverted = false}, /* L */
    {WICK_UPDATED, WICK_HERMITIAN_LOWER, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_twosided_trmm_operation = {
    .name = "twosided_trmm",
    .fingerprint = "9145967c9bee",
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

wick_status wick_twosided_trmm(wick_view L, wick_view A)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, NULL, arguments, NULL);
}

wick_status wick_twosided_trmm_planned(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, NULL, arguments, plan);
}

wick_status wick_twosided_trmm_var1(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, &variants[0], arguments, plan);
}

wick_status wick_twosided_trmm_var2(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, &variants[1], arguments, plan);
}

wick_status wick_twosided_trmm_var3(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, &variants[2], arguments, plan);
}

wick_status wick_twosided_trmm_var4(wick_view L, wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}, {A}};
    return wick_run(&wick_twosided_trmm_operation, &variants[3], arguments, plan);
}
