/* hpd_inverse_upper: Inverse of a positive definite matrix, as three sweeps or fused into fewer
 * (upper)
 *     U^H * U = hat(A)
 *     M = U^-1
 *     X = M * M^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "hpd_inverse_upper.h"

#include <wick/derived.h>

/* The subproblem chol_upper:
 *     U^H * U = hat(A) */
static const wick_operation helper1_operation;

/* chol_upper, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BR = hat(A_BR) - U_TR^H * U_TR */
static wick_status helper1_loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := chol_upper(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := A_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A12);
        /* A_22 := A_22 - A_12^H * A_12 */
        wick_blas_herk(wick_real(-1.0), wick_adjoint(A12), wick_real(1.0), WICK_HERMITIAN_UPPER,
                A22);
    }
    return wick_success();
}

/* chol_upper on real data of the usual size, with all loops unrolled. */
static wick_status helper1_unrolled_leaf(double *const *array)
{
    double *restrict A = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_11 := chol_upper(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_12 := A_11^-H * A_12 */
        if (wick_real_has_reciprocal(WICK_AT(A, k1, k1))) {
            const double factor = (1 / WICK_AT(A, k1, k1));
#pragma GCC unroll 8
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(A, k1, k1);
            }
        }
        /* A_22 := A_22 - A_12^H * A_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, k1, i) * WICK_AT(A, k1, j);
            }
        }
    }
    return wick_success();
}

/* chol_upper on real data, for small sizes: the loop with b = 1. */
static wick_status helper1_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper1_unrolled_leaf(array);

    double *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := chol_upper(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_12 := A_11^-H * A_12 */
        if (wick_real_has_reciprocal(WICK_AT(A, k1, k1))) {
            const double factor = (1 / WICK_AT(A, k1, k1));
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / WICK_AT(A, k1, k1);
            }
        }
        /* A_22 := A_22 - A_12^H * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, k1, i) * WICK_AT(A, k1, j);
            }
        }
    }
    return wick_success();
}

/* chol_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status helper1_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := chol_upper(A_11) */
        {
            double result[] = {wick_re(wick_re(WICK_AT(A, k1, k1)))};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_12 := A_11^-H * A_12 */
        if (wick_complex_has_reciprocal(wick_conj(WICK_AT(A, k1, k1)))) {
            const wick_complex factor = wick_reciprocal(wick_conj(WICK_AT(A, k1, k1)));
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) *= factor;
            }
        } else {
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(A, k1, j) = WICK_AT(A, k1, j) / wick_conj(WICK_AT(A, k1, k1));
            }
        }
        /* A_22 := A_22 - A_12^H * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < j + 1; i++) {
                WICK_AT(A, i, j) -= wick_conj(WICK_AT(A, k1, i)) * WICK_AT(A, k1, j);
            }
            WICK_AT(A, j, j) = wick_re(WICK_AT(A, j, j));
        }
    }
    return wick_success();
}

static const wick_subproblem helper1_subproblems_var3[] = {
    {&helper1_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant helper1_variants[] = {
    {.name = "var3",
     .run = helper1_loop_var3,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = helper1_subproblems_var3},
};

static const wick_parameter helper1_parameters[] = {
    {WICK_UPDATED, WICK_HERMITIAN_UPPER, 0, 0, .inverted = false}, /* A */
};

static const wick_operation helper1_operation = {
    .name = "chol_upper",
    .fingerprint = "4e846cbf2131",
    .parameter_count = 1,
    .parameters = helper1_parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 1,
    .variants = helper1_variants,
    .shrink = {0},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = helper1_real_leaf,
    .complex_leaf = helper1_complex_leaf,
};

/* The subproblem trinv_upper:
 *     U = hat(U)^-1 */
static const wick_operation helper2_operation;

/* trinv_upper, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR)
 *     U_BR = hat(U_BR) */
static wick_status helper2_loop_var2(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U02 = wick_part(U, n._0, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);

        /* U_01 := U_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, U11, U01);
        /* U_02 := U_02 - U_01 * U_12 */
        wick_blas_gemm(wick_real(-1.0), U01, U12, wick_real(1.0), U02);
        /* U_11 := trinv_upper(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* U_12 := -U_11 * U_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_UPPER, U11, U12);
    }
    return wick_success();
}

/* trinv_upper on real data of the usual size, with all loops unrolled. */
static wick_status helper2_unrolled_leaf(double *const *array)
{
    double *restrict U = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) = WICK_AT(U, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* U_02 := U_02 - U_01 * U_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper(U_11) */
        {
            if (WICK_AT(U, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            double result[] = {(1 / WICK_AT(U, k1, k1))};
            WICK_AT(U, k1, k1) = result[0];
        }
        /* U_12 := -U_11 * U_12 */
        {
            const double factor = -WICK_AT(U, k1, k1);
#pragma GCC unroll 8
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv_upper on real data, for small sizes: the loop with b = 1. */
static wick_status helper2_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper2_unrolled_leaf(array);

    double *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(U, k1, k1))) {
            const double factor = (1 / WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) = WICK_AT(U, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* U_02 := U_02 - U_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper(U_11) */
        {
            if (WICK_AT(U, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            double result[] = {(1 / WICK_AT(U, k1, k1))};
            WICK_AT(U, k1, k1) = result[0];
        }
        /* U_12 := -U_11 * U_12 */
        {
            const double factor = -WICK_AT(U, k1, k1);
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status helper2_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        if (wick_complex_has_reciprocal(WICK_AT(U, k1, k1))) {
            const wick_complex factor = wick_reciprocal(WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        } else {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) = WICK_AT(U, i, k1) / WICK_AT(U, k1, k1);
            }
        }
        /* U_02 := U_02 - U_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper(U_11) */
        {
            if (WICK_AT(U, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            wick_complex result[] = {wick_reciprocal(WICK_AT(U, k1, k1))};
            WICK_AT(U, k1, k1) = result[0];
        }
        /* U_12 := -U_11 * U_12 */
        {
            const wick_complex factor = -WICK_AT(U, k1, k1);
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

static const wick_subproblem helper2_subproblems_var2[] = {
    {&helper2_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant helper2_variants[] = {
    {.name = "var2",
     .run = helper2_loop_var2,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = helper2_subproblems_var2},
};

static const wick_parameter helper2_parameters[] = {
    {WICK_UPDATED, WICK_UPPER, 0, 0, .inverted = true}, /* U */
};

static const wick_operation helper2_operation = {
    .name = "trinv_upper",
    .fingerprint = "ef19d21adcd2",
    .parameter_count = 1,
    .parameters = helper2_parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 1,
    .variants = helper2_variants,
    .shrink = {0},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = helper2_real_leaf,
    .complex_leaf = helper2_complex_leaf,
};

/* The subproblem lauum_upper:
 *     A = hat(U) * hat(U)^H */
static const wick_operation helper3_operation;

/* lauum_upper, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
static wick_status helper3_loop_var1(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view U00 = wick_part(U, n._0, n._0);
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U11 = wick_part(U, n._1, n._1);

        /* U_00 := U_00 + U_01 * U_01^H */
        wick_blas_herk(wick_real(1.0), U01, wick_real(1.0), WICK_HERMITIAN_UPPER, U00);
        /* U_01 := U_01 * U_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), U01);
        /* U_11 := lauum_upper(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* lauum_upper on real data of the usual size, with all loops unrolled. */
static wick_status helper3_unrolled_leaf(double *const *array)
{
    double *restrict U = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* U_00 := U_00 + U_01 * U_01^H */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(U, i, j) += WICK_AT(U, i, k1) * WICK_AT(U, j, k1);
            }
        }
        /* U_01 := U_01 * U_11^H */
        {
            const double factor = WICK_AT(U, k1, k1);
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        }
        /* U_11 := lauum_upper(U_11) */
        {
            double result[] = {WICK_AT(U, k1, k1) * WICK_AT(U, k1, k1)};
            WICK_AT(U, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* lauum_upper on real data, for small sizes: the loop with b = 1. */
static wick_status helper3_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper3_unrolled_leaf(array);

    double *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_00 := U_00 + U_01 * U_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(U, i, j) += WICK_AT(U, i, k1) * WICK_AT(U, j, k1);
            }
        }
        /* U_01 := U_01 * U_11^H */
        {
            const double factor = WICK_AT(U, k1, k1);
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        }
        /* U_11 := lauum_upper(U_11) */
        {
            double result[] = {WICK_AT(U, k1, k1) * WICK_AT(U, k1, k1)};
            WICK_AT(U, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* lauum_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status helper3_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_00 := U_00 + U_01 * U_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(U, i, j) += WICK_AT(U, i, k1) * wick_conj(WICK_AT(U, j, k1));
            }
            WICK_AT(U, j, j) = wick_re(WICK_AT(U, j, j));
        }
        /* U_01 := U_01 * U_11^H */
        {
            const wick_complex factor = wick_conj(WICK_AT(U, k1, k1));
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, k1) *= factor;
            }
        }
        /* U_11 := lauum_upper(U_11) */
        {
            wick_complex result[] = {WICK_AT(U, k1, k1) * wick_conj(WICK_AT(U, k1, k1))};
            WICK_AT(U, k1, k1) = wick_re(result[0]);
        }
    }
    return wick_success();
}

static const wick_subproblem helper3_subproblems_var1[] = {
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant helper3_variants[] = {
    {.name = "var1",
     .run = helper3_loop_var1,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = helper3_subproblems_var1},
};

static const wick_parameter helper3_parameters[] = {
    {WICK_UPDATED, WICK_UPPER, 0, 0, .inverted = false}, /* U */
};

static const wick_operation helper3_operation = {
    .name = "lauum_upper",
    .fingerprint = "ba3c80de953e",
    .parameter_count = 1,
    .parameters = helper3_parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 1,
    .variants = helper3_variants,
    .shrink = {0},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = helper3_real_leaf,
    .complex_leaf = helper3_complex_leaf,
};

/* hpd_inverse_upper, var1. n^3 flops: chol_upper 1/3 n^3, herk 1/3 n^3, trinv_upper 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = M_TR
 *     A_BR = M_BR */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv_upper(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A11 = wick_part(A, n._1, n._1);

        /* A_00 := A_00 + A_01 * A_01^H */
        wick_blas_herk(wick_real(1.0), A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse_upper, var2. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, trinv_upper 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = M_TR
 *     A_BR = M_BR */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv_upper(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);

        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_01 := A_01 + A_02 * A_12^H */
        wick_blas_gemm(wick_real(1.0), A02, wick_adjoint(A12), wick_real(1.0), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_12 * A_12^H */
        wick_blas_herk(wick_real(1.0), A12, wick_real(1.0), WICK_HERMITIAN_UPPER, A11);
    }
    return wick_success();
}

/* hpd_inverse_upper, var3. n^3 flops: chol_upper 1/3 n^3, trinv_upper 1/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = M_TR * M_BR^H
 *     A_BR = M_BR */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv_upper(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_12 * A_12^H */
        wick_blas_herk(wick_real(1.0), A12, wick_real(1.0), WICK_HERMITIAN_UPPER, A11);
        /* A_12 := A_12 * A_22^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A22), A12);
    }
    return wick_success();
}

/* hpd_inverse_upper, var4. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, herk 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR
 *     A_BR = U_BR */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);

        /* A_01 := A_01 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A11, A01);
        /* A_02 := A_02 - A_01 * A_12 */
        wick_blas_gemm(wick_real(-1.0), A01, A12, wick_real(1.0), A02);
        /* A_12 := -A_11^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(-1.0), WICK_UPPER, A11, A12);
        /* A_11 := trinv_upper(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_01 * A_01^H */
        wick_blas_herk(wick_real(1.0), A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse_upper, var5. n^3 flops: chol_upper 1/3 n^3, herk 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR * U_BR^-1
 *     A_BR = U_BR */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_12 := -A_12 * A_22^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UPPER, A22, A12);
        /* A_12 := A_11^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, A11, A12);
        /* A_11 := trinv_upper(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_01 * A_01^H */
        wick_blas_herk(wick_real(1.0), A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse_upper, var6. n^3 flops: chol_upper 1/3 n^3, gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H + M_TR * M_TR^H
 *     A_TR = -U_TL^-1 * U_TR * U_BR^-1
 *     A_BR = U_BR */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol_upper(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_12 := -A_12 * A_22^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UPPER, A22, A12);
        /* A_12 := A_11^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, A11, A12);
        /* A_11 := trinv_upper(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_01 := A_01 + A_02 * A_12^H */
        wick_blas_gemm(wick_real(1.0), A02, wick_adjoint(A12), wick_real(1.0), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_12 * A_12^H */
        wick_blas_herk(wick_real(1.0), A12, wick_real(1.0), WICK_HERMITIAN_UPPER, A11);
    }
    return wick_success();
}

/* hpd_inverse_upper, var7. n^3 flops: herk 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL * M_TL^H
 *     A_TR = -U_TL^-1 * U_TR
 *     A_BR = hat(A_BR) - U_TR^H * U_TR */
static wick_status loop_var7(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := chol_upper(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := A_11^-H * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A12);
        /* A_22 := A_22 - A_12^H * A_12 */
        wick_blas_herk(wick_real(-1.0), wick_adjoint(A12), wick_real(1.0), WICK_HERMITIAN_UPPER,
                A22);
        /* A_01 := A_01 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A11, A01);
        /* A_02 := A_02 - A_01 * A_12 */
        wick_blas_gemm(wick_real(-1.0), A01, A12, wick_real(1.0), A02);
        /* A_12 := -A_11^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(-1.0), WICK_UPPER, A11, A12);
        /* A_11 := trinv_upper(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_01 * A_01^H */
        wick_blas_herk(wick_real(1.0), A01, wick_real(1.0), WICK_HERMITIAN_UPPER, A00);
        /* A_01 := A_01 * A_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(A11), A01);
        /* A_11 := lauum_upper(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_WHOLE}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_WHOLE}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_WHOLE}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_EXPOSED}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_EXPOSED}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var6[] = {
    {&helper1_operation, {{0, WICK_WHOLE}}},
    {&helper2_operation, {{0, WICK_EXPOSED}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var7[] = {
    {&helper1_operation, {{0, WICK_EXPOSED}}},
    {&helper2_operation, {{0, WICK_EXPOSED}}},
    {&helper3_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant variants[] = {
    {.name = "var1",
     .run = loop_var1,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var1},
    {.name = "var2",
     .run = loop_var2,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var2},
    {.name = "var3",
     .run = loop_var3,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var3},
    {.name = "var4",
     .run = loop_var4,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var4},
    {.name = "var5",
     .run = loop_var5,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var5},
    {.name = "var6",
     .run = loop_var6,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var6},
    {.name = "var7",
     .run = loop_var7,
     .swept = 0x1,
     .subproblem_count = 3,
     .subproblems = subproblems_var7},
};

static const wick_parameter parameters[] = {
    {WICK_UPDATED, WICK_HERMITIAN_UPPER, 0, 0, .inverted = false}, /* A */
};

static const wick_operation *const helpers[] = {
    &helper1_operation,
    &helper2_operation,
    &helper3_operation,
};

const wick_operation wick_hpd_inverse_upper_operation = {
    .name = "hpd_inverse_upper",
    .fingerprint = "705d3b5b640e",
    .parameter_count = 1,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 7,
    .variants = variants,
    .preferred = 6,
    .shrink = {6},
    .has_temporaries = false,
    .helpers = helpers,
};

wick_status wick_hpd_inverse_upper(wick_view A)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, NULL, arguments, NULL);
}

wick_status wick_hpd_inverse_upper_planned(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, NULL, arguments, plan);
}

wick_status wick_hpd_inverse_upper_var1(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[0], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var2(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[1], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var3(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[2], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var4(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[3], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var5(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[4], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var6(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[5], arguments, plan);
}

wick_status wick_hpd_inverse_upper_var7(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_upper_operation, &variants[6], arguments, plan);
}
