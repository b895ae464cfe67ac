/* trinv: Triangular inverse in place (xTRTRI, lower)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "trinv.h"

#include <wick/derived.h>

/* trinv, var4. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L21 = wick_part(L, n._2, n._1);
        const wick_view L22 = wick_part(L, n._2, n._2);

        /* L_21 := L_22 * L_21 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L22, L21);
        /* L_21 := -L_21 * L_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, L11, L21);
        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv, var5. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL)
 *     L_BR = hat(L_BR)^-1 */
static wick_status loop_var5(const wick_call *call)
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

/* trinv, var6. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR)^-1 */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view L00 = wick_part(L, n._0, n._0);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);

        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* L_10 := -L_11 * L_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_LOWER, L11, L10);
        /* L_10 := L_10 * L_00^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, L00, L10);
    }
    return wick_success();
}

/* trinv, var1. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = hat(L_BL)
 *     L_BR = hat(L_BR) */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view L00 = wick_part(L, n._0, n._0);
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);

        /* L_10 := -L_10 * L_00 */
        wick_blas_trmm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, L00, L10);
        /* L_10 := L_11^-1 * L_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, L10);
        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view L10 = wick_part(L, n._1, n._0);
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L20 = wick_part(L, n._2, n._0);
        const wick_view L21 = wick_part(L, n._2, n._1);

        /* L_10 := L_11^-1 * L_10 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L11, L10);
        /* L_20 := L_20 - L_21 * L_10 */
        wick_blas_gemm(wick_real(-1.0), L21, L10, wick_real(1.0), L20);
        /* L_21 := -L_21 * L_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, L11, L21);
        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv, var3. 1/3 n^3 flops: trsm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^-1
 *     L_BL = -hat(L_BR)^-1 * hat(L_BL) * hat(L_TL)^-1
 *     L_BR = hat(L_BR) */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view L = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view L11 = wick_part(L, n._1, n._1);
        const wick_view L21 = wick_part(L, n._2, n._1);
        const wick_view L22 = wick_part(L, n._2, n._2);

        /* L_21 := -L_21 * L_11^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, L11, L21);
        /* L_21 := L_22^-1 * L_21 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, L22, L21);
        /* L_11 := trinv(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* trinv on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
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
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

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
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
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

static const wick_subproblem subproblems_var4[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var6[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var1[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_trinv_operation, {{0, WICK_EXPOSED}}},
};

static const wick_variant variants[] = {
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
    {WICK_UPDATED, WICK_LOWER, 0, 0, .inverted = true}, /* L */
};

const wick_operation wick_trinv_operation = {
    .name = "trinv",
    .fingerprint = "13e00b3e6780",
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

wick_status wick_trinv(wick_view L)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, NULL, arguments, NULL);
}

wick_status wick_trinv_planned(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, NULL, arguments, plan);
}

wick_status wick_trinv_var4(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[0], arguments, plan);
}

wick_status wick_trinv_var5(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[1], arguments, plan);
}

wick_status wick_trinv_var6(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[2], arguments, plan);
}

wick_status wick_trinv_var1(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[3], arguments, plan);
}

wick_status wick_trinv_var2(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[4], arguments, plan);
}

wick_status wick_trinv_var3(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_trinv_operation, &variants[5], arguments, plan);
}
