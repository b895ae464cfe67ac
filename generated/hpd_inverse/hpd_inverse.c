/* hpd_inverse: Inverse of a positive definite matrix, as three sweeps or fused into fewer
 * (lower)
 *     L * L^H = hat(A)
 *     M = L^-1
 *     X = M^H * M
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "hpd_inverse.h"

#include <wick/derived.h>

/* The subproblem chol:
 *     L * L^H = hat(A) */
static const wick_operation helper1_operation;

/* chol, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
static wick_status helper1_loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := chol(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 * A_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A21);
        /* A_22 := A_22 - A_21 * A_21^H */
        wick_blas_herk(wick_real(-1.0), A21, wick_real(1.0), WICK_HERMITIAN_LOWER, A22);
    }
    return wick_success();
}

/* chol on real data of the usual size, with all loops unrolled. */
static wick_status helper1_unrolled_leaf(double *const *array)
{
    double *restrict A = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_11 := chol(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_21 := A_21 * A_11^-H */
        if (wick_real_has_reciprocal(WICK_AT(A, k1, k1))) {
            const double factor = (1 / WICK_AT(A, k1, k1));
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(A, k1, k1);
            }
        }
        /* A_22 := A_22 - A_21 * A_21^H */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = j; i < 8; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(A, j, k1);
            }
        }
    }
    return wick_success();
}

/* chol on real data, for small sizes: the loop with b = 1. */
static wick_status helper1_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper1_unrolled_leaf(array);

    double *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := chol(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_21 := A_21 * A_11^-H */
        if (wick_real_has_reciprocal(WICK_AT(A, k1, k1))) {
            const double factor = (1 / WICK_AT(A, k1, k1));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(A, k1, k1);
            }
        }
        /* A_22 := A_22 - A_21 * A_21^H */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = j; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(A, j, k1);
            }
        }
    }
    return wick_success();
}

/* chol on complex data, for small sizes: the loop with b = 1. */
static wick_status helper1_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := chol(A_11) */
        {
            double result[] = {wick_re(wick_re(WICK_AT(A, k1, k1)))};
            if (!wick_modulus(result))
                return wick_breakdown(k1, k1);
            WICK_AT(A, k1, k1) = result[0];
        }
        /* A_21 := A_21 * A_11^-H */
        if (wick_complex_has_reciprocal(wick_conj(WICK_AT(A, k1, k1)))) {
            const wick_complex factor = wick_reciprocal(wick_conj(WICK_AT(A, k1, k1)));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / wick_conj(WICK_AT(A, k1, k1));
            }
        }
        /* A_22 := A_22 - A_21 * A_21^H */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = j; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * wick_conj(WICK_AT(A, j, k1));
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
    {WICK_UPDATED, WICK_HERMITIAN_LOWER, 0, 0, .inverted = false}, /* A */
};

static const wick_operation helper1_operation = {
    .name = "chol",
    .fingerprint = "a3e541a8e199",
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

/* The subproblem trinv:
 *     L = hat(L)^-1 */
static const wick_operation helper2_operation;

/* trinv, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
static wick_status helper2_loop_var5(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L20 = wick_part(L, n._2, n._0);
        const wick_view L21 = wick_part(L, n._2, n._1);

        /* L_21 := L_21 * L_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L11, L21);
        /* L_20 := L_20 - L_21 * L_10 */
        wick_blas_gemm(wick_real(-1.0), L21, L10, wick_real(1.0), L20);
        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* L_10 := -L_11 * L_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_LOWER, L11, L10);
    }
    return wick_success();
}

/* trinv on real data of the usual size, with all loops unrolled. */
static wick_status helper2_unrolled_leaf(double *const *array)
{
    double *restrict L = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 8 - 1; k1 >= 0; k1--) {
        /* L_21 := L_21 * L_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(L, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(L, i, k1) = WICK_AT(L, i, k1) / WICK_AT(L, k1, k1);
            }
        }
        /* L_20 := L_20 - L_21 * L_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(L, i, j) -= WICK_AT(L, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* L_11 := trinv(L_11) */
        {
            if (WICK_AT(L, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            double result[] = {(1 / WICK_AT(L, k1, k1))};
            WICK_AT(L, k1, k1) = result[0];
        }
        /* L_10 := -L_11 * L_10 */
        {
            const double factor = -WICK_AT(L, k1, k1);
#pragma GCC unroll 8
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv on real data, for small sizes: the loop with b = 1. */
static wick_status helper2_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper2_unrolled_leaf(array);

    double *restrict L = array[0];

    for (int64_t k1 = size[0] - 1; k1 >= 0; k1--) {
        /* L_21 := L_21 * L_11^-1 */
        if (wick_real_has_reciprocal(WICK_AT(L, k1, k1))) {
            const double factor = (1 / WICK_AT(L, k1, k1));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, k1) = WICK_AT(L, i, k1) / WICK_AT(L, k1, k1);
            }
        }
        /* L_20 := L_20 - L_21 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, j) -= WICK_AT(L, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* L_11 := trinv(L_11) */
        {
            if (WICK_AT(L, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            double result[] = {(1 / WICK_AT(L, k1, k1))};
            WICK_AT(L, k1, k1) = result[0];
        }
        /* L_10 := -L_11 * L_10 */
        {
            const double factor = -WICK_AT(L, k1, k1);
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv on complex data, for small sizes: the loop with b = 1. */
static wick_status helper2_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict L = array[0];

    for (int64_t k1 = size[0] - 1; k1 >= 0; k1--) {
        /* L_21 := L_21 * L_11^-1 */
        if (wick_complex_has_reciprocal(WICK_AT(L, k1, k1))) {
            const wick_complex factor = wick_reciprocal(WICK_AT(L, k1, k1));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, k1) = WICK_AT(L, i, k1) / WICK_AT(L, k1, k1);
            }
        }
        /* L_20 := L_20 - L_21 * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(L, i, j) -= WICK_AT(L, i, k1) * WICK_AT(L, k1, j);
            }
        }
        /* L_11 := trinv(L_11) */
        {
            if (WICK_AT(L, k1, k1) == 0)
                return wick_breakdown(k1, k1);
            wick_complex result[] = {wick_reciprocal(WICK_AT(L, k1, k1))};
            WICK_AT(L, k1, k1) = result[0];
        }
        /* L_10 := -L_11 * L_10 */
        {
            const wick_complex factor = -WICK_AT(L, k1, k1);
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

static const wick_subproblem helper2_subproblems_var5[] = {
    {&helper2_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant helper2_variants[] = {
    {.name = "var5",
     .run = helper2_loop_var5,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = helper2_subproblems_var5},
};

static const wick_parameter helper2_parameters[] = {
    {WICK_UPDATED, WICK_LOWER, 0, 0, .inverted = true}, /* L */
};

static const wick_operation helper2_operation = {
    .name = "trinv",
    .fingerprint = "13e00b3e6780",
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

/* The subproblem lauum:
 *     A = hat(L)^H * hat(L) */
static const wick_operation helper3_operation;

/* lauum, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
static wick_status helper3_loop_var1(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view L00 = wick_part(L, n._0, n._0);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);

        /* L_00 := L_00 + L_10^H * L_10 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(L10), wick_real(1.0), WICK_HERMITIAN_LOWER,
                L00);
        /* L_10 := L_11^H * L_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), L10);
        /* L_11 := lauum(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* lauum on real data of the usual size, with all loops unrolled. */
static wick_status helper3_unrolled_leaf(double *const *array)
{
    double *restrict L = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* L_00 := L_00 + L_10^H * L_10 */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(L, i, j) += WICK_AT(L, k1, i) * WICK_AT(L, k1, j);
            }
        }
        /* L_10 := L_11^H * L_10 */
        {
            const double factor = WICK_AT(L, k1, k1);
#pragma GCC unroll 8
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
        /* L_11 := lauum(L_11) */
        {
            double result[] = {WICK_AT(L, k1, k1) * WICK_AT(L, k1, k1)};
            WICK_AT(L, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* lauum on real data, for small sizes: the loop with b = 1. */
static wick_status helper3_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return helper3_unrolled_leaf(array);

    double *restrict L = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* L_00 := L_00 + L_10^H * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(L, i, j) += WICK_AT(L, k1, i) * WICK_AT(L, k1, j);
            }
        }
        /* L_10 := L_11^H * L_10 */
        {
            const double factor = WICK_AT(L, k1, k1);
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
        /* L_11 := lauum(L_11) */
        {
            double result[] = {WICK_AT(L, k1, k1) * WICK_AT(L, k1, k1)};
            WICK_AT(L, k1, k1) = result[0];
        }
    }
    return wick_success();
}

/* lauum on complex data, for small sizes: the loop with b = 1. */
static wick_status helper3_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict L = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* L_00 := L_00 + L_10^H * L_10 */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = j; i < k1; i++) {
                WICK_AT(L, i, j) += wick_conj(WICK_AT(L, k1, i)) * WICK_AT(L, k1, j);
            }
            WICK_AT(L, j, j) = wick_re(WICK_AT(L, j, j));
        }
        /* L_10 := L_11^H * L_10 */
        {
            const wick_complex factor = wick_conj(WICK_AT(L, k1, k1));
            for (int64_t j = 0; j < k1; j++) {
                WICK_AT(L, k1, j) *= factor;
            }
        }
        /* L_11 := lauum(L_11) */
        {
            wick_complex result[] = {wick_conj(WICK_AT(L, k1, k1)) * WICK_AT(L, k1, k1)};
            WICK_AT(L, k1, k1) = wick_re(result[0]);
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
    {WICK_UPDATED, WICK_LOWER, 0, 0, .inverted = false}, /* L */
};

static const wick_operation helper3_operation = {
    .name = "lauum",
    .fingerprint = "d35fa60aec3b",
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

/* hpd_inverse, var1. n^3 flops: chol 1/3 n^3, herk 1/3 n^3, trinv 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = M_BL
 *     A_BR = M_BR */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);

        /* A_00 := A_00 + A_10^H * A_10 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A10), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A00);
        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse, var2. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, trinv 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = M_BL
 *     A_BR = M_BR */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);

        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_10 := A_10 + A_21^H * A_20 */
        wick_blas_gemm(wick_real(1.0), wick_adjoint(A21), A20, wick_real(1.0), A10);
        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_21^H * A_21 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A21), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A11);
    }
    return wick_success();
}

/* hpd_inverse, var3. n^3 flops: chol 1/3 n^3, trinv 1/3 n^3, trmm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = M_BR^H * M_BL
 *     A_BR = M_BR */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));
    /* A := trinv(A) */
    status = wick_solve(call, 1, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_21^H * A_21 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A21), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A11);
        /* A_21 := A_22^H * A_21 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A22), A21);
    }
    return wick_success();
}

/* hpd_inverse, var4. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, herk 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BL * L_TL^-1
 *     A_BR = L_BR */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);

        /* A_10 := A_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, A11, A10);
        /* A_20 := A_20 - A_21 * A_10 */
        wick_blas_gemm(wick_real(-1.0), A21, A10, wick_real(1.0), A20);
        /* A_21 := -A_21 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, A11, A21);
        /* A_11 := trinv(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_10^H * A_10 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A10), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A00);
        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse, var5. n^3 flops: chol 1/3 n^3, herk 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BR^-1 * L_BL * L_TL^-1
 *     A_BR = L_BR */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_21 := -A_21 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, A11, A21);
        /* A_21 := A_22^-1 * A_21 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, A22, A21);
        /* A_11 := trinv(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_10^H * A_10 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A10), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A00);
        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* hpd_inverse, var6. n^3 flops: chol 1/3 n^3, gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL + M_BL^H * M_BL
 *     A_BL = -L_BR^-1 * L_BL * L_TL^-1
 *     A_BR = L_BR */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    /* A := chol(A) */
    status = wick_solve(call, 0, (const wick_argument[]){{A}});
    if (status.code != WICK_OK)
        return wick_offset(status, wick_all(call->size[0]), wick_all(call->size[0]));

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_21 := -A_21 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, A11, A21);
        /* A_21 := A_22^-1 * A_21 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, A22, A21);
        /* A_11 := trinv(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_10 := A_10 + A_21^H * A_20 */
        wick_blas_gemm(wick_real(1.0), wick_adjoint(A21), A20, wick_real(1.0), A10);
        /* A_11 := lauum(A_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_11 := A_11 + A_21^H * A_21 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A21), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A11);
    }
    return wick_success();
}

/* hpd_inverse, var7. n^3 flops: herk 2/3 n^3, gemm 1/3 n^3.
 * Invariant:
 *     A_TL = M_TL^H * M_TL
 *     A_BL = -L_BL * L_TL^-1
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
static wick_status loop_var7(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := chol(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 * A_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A21);
        /* A_22 := A_22 - A_21 * A_21^H */
        wick_blas_herk(wick_real(-1.0), A21, wick_real(1.0), WICK_HERMITIAN_LOWER, A22);
        /* A_10 := A_11^-1 * A_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, A11, A10);
        /* A_20 := A_20 - A_21 * A_10 */
        wick_blas_gemm(wick_real(-1.0), A21, A10, wick_real(1.0), A20);
        /* A_21 := -A_21 * A_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, A11, A21);
        /* A_11 := trinv(A_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_00 := A_00 + A_10^H * A_10 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(A10), wick_real(1.0), WICK_HERMITIAN_LOWER,
                A00);
        /* A_10 := A_11^H * A_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A10);
        /* A_11 := lauum(A_11) */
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
    {WICK_UPDATED, WICK_HERMITIAN_LOWER, 0, 0, .inverted = false}, /* A */
};

static const wick_operation *const helpers[] = {
    &helper1_operation,
    &helper2_operation,
    &helper3_operation,
};

const wick_operation wick_hpd_inverse_operation = {
    .name = "hpd_inverse",
    .fingerprint = "461abd0a44ef",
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

wick_status wick_hpd_inverse(wick_view A)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, NULL, arguments, NULL);
}

wick_status wick_hpd_inverse_planned(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, NULL, arguments, plan);
}

wick_status wick_hpd_inverse_var1(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[0], arguments, plan);
}

wick_status wick_hpd_inverse_var2(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[1], arguments, plan);
}

wick_status wick_hpd_inverse_var3(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[2], arguments, plan);
}

wick_status wick_hpd_inverse_var4(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[3], arguments, plan);
}

wick_status wick_hpd_inverse_var5(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[4], arguments, plan);
}

wick_status wick_hpd_inverse_var6(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[5], arguments, plan);
}

wick_status wick_hpd_inverse_var7(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_hpd_inverse_operation, &variants[6], arguments, plan);
}
