/* lauum_upper: Product of a triangle and its adjoint, in place (xLAUUM, upper)
 *     A = hat(U) * hat(U)^H
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lauum_upper.h"

#include <wick/derived.h>

/* lauum_upper, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
static wick_status loop_var1(const wick_call *call)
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

/* lauum_upper, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H + hat(U_TR) * hat(U_TR)^H
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR) */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U02 = wick_part(U, n._0, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);

        /* U_01 := U_01 * U_11^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U11), U01);
        /* U_01 := U_01 + U_02 * U_12^H */
        wick_blas_gemm(wick_real(1.0), U02, wick_adjoint(U12), wick_real(1.0), U01);
        /* U_11 := lauum_upper(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* U_11 := U_11 + U_12 * U_12^H */
        wick_blas_herk(wick_real(1.0), U12, wick_real(1.0), WICK_HERMITIAN_UPPER, U11);
    }
    return wick_success();
}

/* lauum_upper, var3. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL) * hat(U_TL)^H + hat(U_TR) * hat(U_TR)^H
 *     U_TR = hat(U_TR) * hat(U_BR)^H
 *     U_BR = hat(U_BR) */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);
        const wick_view U22 = wick_part(U, n._2, n._2);

        /* U_11 := lauum_upper(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* U_11 := U_11 + U_12 * U_12^H */
        wick_blas_herk(wick_real(1.0), U12, wick_real(1.0), WICK_HERMITIAN_UPPER, U11);
        /* U_12 := U_12 * U_22^H */
        wick_blas_trmm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_adjoint(U22), U12);
    }
    return wick_success();
}

/* lauum_upper on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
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
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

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
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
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

static const wick_subproblem subproblems_var1[] = {
    {&wick_lauum_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_lauum_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_lauum_upper_operation, {{0, WICK_EXPOSED}}},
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
    {WICK_UPDATED, WICK_UPPER, 0, 0, .inverted = false}, /* U */
};

const wick_operation wick_lauum_upper_operation = {
    .name = "lauum_upper",
    .fingerprint = "ba3c80de953e",
    .parameter_count = 1,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 3,
    .variants = variants,
    .preferred = 0,
    .shrink = {0},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_lauum_upper(wick_view U)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_lauum_upper_operation, NULL, arguments, NULL);
}

wick_status wick_lauum_upper_planned(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_lauum_upper_operation, NULL, arguments, plan);
}

wick_status wick_lauum_upper_var1(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_lauum_upper_operation, &variants[0], arguments, plan);
}

wick_status wick_lauum_upper_var2(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_lauum_upper_operation, &variants[1], arguments, plan);
}

wick_status wick_lauum_upper_var3(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_lauum_upper_operation, &variants[2], arguments, plan);
}
