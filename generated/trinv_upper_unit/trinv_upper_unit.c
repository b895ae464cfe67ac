/* trinv_upper_unit: Triangular inverse in place (xTRTRI, upper, unit diagonal)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "trinv_upper_unit.h"

#include <wick/derived.h>

/* trinv_upper_unit, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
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

        /* U_01 := U_00 * U_01 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UNIT_UPPER, U00, U01);
        /* U_01 := -U_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UNIT_UPPER, U11, U01);
        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv_upper_unit, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR)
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

        /* U_01 := U_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UNIT_UPPER, U11, U01);
        /* U_02 := U_02 - U_01 * U_12 */
        wick_blas_gemm(wick_real(-1.0), U01, U12, wick_real(1.0), U02);
        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* U_12 := -U_11 * U_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_UNIT_UPPER, U11, U12);
    }
    return wick_success();
}

/* trinv_upper_unit, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)^-1
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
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

        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* U_12 := -U_11 * U_12 */
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_UNIT_UPPER, U11, U12);
        /* U_12 := U_12 * U_22^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UNIT_UPPER, U22, U12);
    }
    return wick_success();
}

/* trinv_upper_unit, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = hat(U_TR)
 *     U_BR = hat(U_BR)^-1 */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);
        const wick_view U22 = wick_part(U, n._2, n._2);

        /* U_12 := -U_12 * U_22 */
        wick_blas_trmm(WICK_RIGHT, wick_real(-1.0), WICK_UNIT_UPPER, U22, U12);
        /* U_12 := U_11^-1 * U_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_UPPER, U11, U12);
        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv_upper_unit, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U02 = wick_part(U, n._0, n._2);
        const wick_view U11 = wick_part(U, n._1, n._1);
        const wick_view U12 = wick_part(U, n._1, n._2);

        /* U_01 := -U_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UNIT_UPPER, U11, U01);
        /* U_02 := U_02 + U_01 * U_12 */
        wick_blas_gemm(wick_real(1.0), U01, U12, wick_real(1.0), U02);
        /* U_12 := U_11^-1 * U_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_UPPER, U11, U12);
        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv_upper_unit, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     U_TL = hat(U_TL)
 *     U_TR = -hat(U_TL)^-1 * hat(U_TR) * hat(U_BR)^-1
 *     U_BR = hat(U_BR)^-1 */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view U = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view U00 = wick_part(U, n._0, n._0);
        const wick_view U01 = wick_part(U, n._0, n._1);
        const wick_view U11 = wick_part(U, n._1, n._1);

        /* U_01 := -U_01 * U_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UNIT_UPPER, U11, U01);
        /* U_01 := U_00^-1 * U_01 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_UPPER, U00, U01);
        /* U_11 := trinv_upper_unit(U_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{U11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv_upper_unit on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    double *restrict U = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        /* U_02 := U_02 - U_01 * U_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper_unit(U_11) */
        /* U_12 := -U_11 * U_12 */
        {
            const double factor = -1.0;
#pragma GCC unroll 8
            for (int64_t j = k1 + 1; j < 8; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv_upper_unit on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    double *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        /* U_02 := U_02 - U_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper_unit(U_11) */
        /* U_12 := -U_11 * U_12 */
        {
            const double factor = -1.0;
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

/* trinv_upper_unit on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict U = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* U_01 := U_01 * U_11^-1 */
        /* U_02 := U_02 - U_01 * U_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = 0; i < k1; i++) {
                WICK_AT(U, i, j) -= WICK_AT(U, i, k1) * WICK_AT(U, k1, j);
            }
        }
        /* U_11 := trinv_upper_unit(U_11) */
        /* U_12 := -U_11 * U_12 */
        {
            const wick_complex factor = -1.0;
            for (int64_t j = k1 + 1; j < size[0]; j++) {
                WICK_AT(U, k1, j) *= factor;
            }
        }
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var6[] = {
    {&wick_trinv_upper_unit_operation, {{0, WICK_EXPOSED}}},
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
    {.name = "var4",
     .run = loop_var4,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var4},
    {.name = "var5",
     .run = loop_var5,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var5},
    {.name = "var6",
     .run = loop_var6,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = subproblems_var6},
};

static const wick_parameter parameters[] = {
    {WICK_UPDATED, WICK_UNIT_UPPER, 0, 0, .inverted = false}, /* U */
};

const wick_operation wick_trinv_upper_unit_operation = {
    .name = "trinv_upper_unit",
    .fingerprint = "bca84f48740f",
    .parameter_count = 1,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 6,
    .variants = variants,
    .preferred = 1,
    .shrink = {1},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_trinv_upper_unit(wick_view U)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, NULL, arguments, NULL);
}

wick_status wick_trinv_upper_unit_planned(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, NULL, arguments, plan);
}

wick_status wick_trinv_upper_unit_var1(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[0], arguments, plan);
}

wick_status wick_trinv_upper_unit_var2(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[1], arguments, plan);
}

wick_status wick_trinv_upper_unit_var3(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[2], arguments, plan);
}

wick_status wick_trinv_upper_unit_var4(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[3], arguments, plan);
}

wick_status wick_trinv_upper_unit_var5(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[4], arguments, plan);
}

wick_status wick_trinv_upper_unit_var6(wick_view U, const wick_plan *plan)
{
    const wick_argument arguments[] = {{U}};
    return wick_run(&wick_trinv_upper_unit_operation, &variants[5], arguments, plan);
}
