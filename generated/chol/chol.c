/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "chol.h"

#include <wick/derived.h>

/* chol, var1. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);

        /* A_10 := A_10 * A_00^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(A00), A10);
        /* A_11 := A_11 - A_10 * A_10^H */
        wick_blas_herk(wick_real(-1.0), A10, wick_real(1.0), WICK_HERMITIAN_LOWER, A11);
        /* A_11 := chol(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* chol, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);

        /* A_11 := A_11 - A_10 * A_10^H */
        wick_blas_herk(wick_real(-1.0), A10, wick_real(1.0), WICK_HERMITIAN_LOWER, A11);
        /* A_11 := chol(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 - A_20 * A_10^H */
        wick_blas_gemm(wick_real(-1.0), A20, wick_adjoint(A10), wick_real(1.0), A21);
        /* A_21 := A_21 * A_11^-H */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_adjoint(A11), A21);
    }
    return wick_success();
}

/* chol, var3. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * L_BL^H */
static wick_status loop_var3(const wick_call *call)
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
static wick_status unrolled_leaf(double *const *array)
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
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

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
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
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

static const wick_subproblem subproblems_var1[] = {
    {&wick_chol_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_chol_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_chol_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant variants[] = {
    {.name = "var1",
     .run = loop_var1,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var1},
    {.name = "var2",
     .run = loop_var2,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var2},
    {.name = "var3",
     .run = loop_var3,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var3},
};

static const wick_parameter parameters[] = {
    {WICK_UPDATED, WICK_HERMITIAN_LOWER, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_chol_operation = {
    .name = "chol",
    .fingerprint = "a3e541a8e199",
    .parameter_count = 1,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 3,
    .variants = variants,
    .preferred = 2,
    .shrink = {2},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_chol(wick_view A)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_chol_operation, NULL, arguments, NULL);
}

wick_status wick_chol_planned(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_chol_operation, NULL, arguments, plan);
}

wick_status wick_chol_var1(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_chol_operation, &variants[0], arguments, plan);
}

wick_status wick_chol_var2(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_chol_operation, &variants[1], arguments, plan);
}

wick_status wick_chol_var3(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_chol_operation, &variants[2], arguments, plan);
}
