/* lauum: Product of a triangle and its adjoint, in place (xLAUUM, lower)
 *     A = hat(L)^H * hat(L)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lauum.h"

#include <wick/derived.h>

/* lauum, var1. 1/3 n^3 flops: herk 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL)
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

/* lauum, var2. 1/3 n^3 flops: gemm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL) + hat(L_BL)^H * hat(L_BL)
 *     L_BL = hat(L_BL)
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

        /* L_10 := L_11^H * L_10 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L11), L10);
        /* L_10 := L_10 + L_21^H * L_20 */
        wick_blas_gemm(wick_real(1.0), wick_adjoint(L21), L20, wick_real(1.0), L10);
        /* L_11 := lauum(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* L_11 := L_11 + L_21^H * L_21 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(L21), wick_real(1.0), WICK_HERMITIAN_LOWER,
                L11);
    }
    return wick_success();
}

/* lauum, var3. 1/3 n^3 flops: trmm 1/3 n^3.
 * Invariant:
 *     L_TL = hat(L_TL)^H * hat(L_TL) + hat(L_BL)^H * hat(L_BL)
 *     L_BL = hat(L_BR)^H * hat(L_BL)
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

        /* L_11 := lauum(L_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{L11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* L_11 := L_11 + L_21^H * L_21 */
        wick_blas_herk(wick_real(1.0), wick_adjoint(L21), wick_real(1.0), WICK_HERMITIAN_LOWER,
                L11);
        /* L_21 := L_22^H * L_21 */
        wick_blas_trmm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_adjoint(L22), L21);
    }
    return wick_success();
}

/* lauum on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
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
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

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
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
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

static const wick_subproblem subproblems_var1[] = {
    {&wick_lauum_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_lauum_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_lauum_operation, {{0, WICK_EXPOSED}}},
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
    {WICK_UPDATED, WICK_LOWER, 0, 0, .inverted = false}, /* L */
};

const wick_operation wick_lauum_operation = {
    .name = "lauum",
    .fingerprint = "d35fa60aec3b",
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

wick_status wick_lauum(wick_view L)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_lauum_operation, NULL, arguments, NULL);
}

wick_status wick_lauum_planned(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_lauum_operation, NULL, arguments, plan);
}

wick_status wick_lauum_var1(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_lauum_operation, &variants[0], arguments, plan);
}

wick_status wick_lauum_var2(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_lauum_operation, &variants[1], arguments, plan);
}

wick_status wick_lauum_var3(wick_view L, const wick_plan *plan)
{
    const wick_argument arguments[] = {{L}};
    return wick_run(&wick_lauum_operation, &variants[2], arguments, plan);
}
