/* lu: LU factorization without pivoting
 *     L * U = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lu.h"

#include <wick/derived.h>

/* lu, var1. 2/3 n^3 flops: trsm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = hat(A_TR)
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);

        /* A_01 := trilu(A_00)^-1 * A_01 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_LOWER, A00, A01);
        /* A_10 := A_10 * triu(A_00)^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A00, A10);
        /* A_11 := A_11 - A_10 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A10, A01, wick_real(1.0), A11);
        /* A_11 := lu(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* lu, var2. 2/3 n^3 flops: gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = hat(A_TR)
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);

        /* A_01 := trilu(A_00)^-1 * A_01 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_LOWER, A00, A01);
        /* A_11 := A_11 - A_10 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A10, A01, wick_real(1.0), A11);
        /* A_11 := lu(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_21 := A_21 - A_20 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A20, A01, wick_real(1.0), A21);
        /* A_21 := A_21 * triu(A_11)^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A11, A21);
    }
    return wick_success();
}

/* lu, var3. 2/3 n^3 flops: gemm 1/3 n^3, trsm 1/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = hat(A_BL)
 *     A_BR = hat(A_BR) */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);

        /* A_10 := A_10 * triu(A_00)^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A00, A10);
        /* A_11 := A_11 - A_10 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A10, A01, wick_real(1.0), A11);
        /* A_11 := lu(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := A_12 - A_10 * A_02 */
        wick_blas_gemm(wick_real(-1.0), A10, A02, wick_real(1.0), A12);
        /* A_12 := trilu(A_11)^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_LOWER, A11, A12);
    }
    return wick_success();
}

/* lu, var4. 2/3 n^3 flops: gemm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A10 = wick_part(A, n._1, n._0);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A20 = wick_part(A, n._2, n._0);
        const wick_view A21 = wick_part(A, n._2, n._1);

        /* A_11 := A_11 - A_10 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A10, A01, wick_real(1.0), A11);
        /* A_11 := lu(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := A_12 - A_10 * A_02 */
        wick_blas_gemm(wick_real(-1.0), A10, A02, wick_real(1.0), A12);
        /* A_12 := trilu(A_11)^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_LOWER, A11, A12);
        /* A_21 := A_21 - A_20 * A_01 */
        wick_blas_gemm(wick_real(-1.0), A20, A01, wick_real(1.0), A21);
        /* A_21 := A_21 * triu(A_11)^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A11, A21);
    }
    return wick_success();
}

/* lu, var5. 2/3 n^3 flops: gemm 2/3 n^3.
 * Invariant:
 *     A_TL = L_TL
 *     A_TL = U_TL
 *     A_TR = U_TR
 *     A_BL = L_BL
 *     A_BR = hat(A_BR) - L_BL * U_TR */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[0]);
    while (wick_forward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A21 = wick_part(A, n._2, n._1);
        const wick_view A22 = wick_part(A, n._2, n._2);

        /* A_11 := lu(A_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* A_12 := trilu(A_11)^-1 * A_12 */
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UNIT_LOWER, A11, A12);
        /* A_21 := A_21 * triu(A_11)^-1 */
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, A11, A21);
        /* A_22 := A_22 - A_21 * A_12 */
        wick_blas_gemm(wick_real(-1.0), A21, A12, wick_real(1.0), A22);
    }
    return wick_success();
}

/* lu on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    double *restrict A = array[0];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* A_11 := lu(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {1.0};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
            if (result[0] == 0)
                return wick_breakdown(k1, k1);
        }
        /* A_12 := trilu(A_11)^-1 * A_12 */
        /* A_21 := A_21 * triu(A_11)^-1 */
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
        /* A_22 := A_22 - A_21 * A_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = k1 + 1; i < 8; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(A, k1, j);
            }
        }
    }
    return wick_success();
}

/* lu on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    double *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := lu(A_11) */
        {
            double result[] = {WICK_AT(A, k1, k1)};
            double plain[] = {1.0};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
            if (result[0] == 0)
                return wick_breakdown(k1, k1);
        }
        /* A_12 := trilu(A_11)^-1 * A_12 */
        /* A_21 := A_21 * triu(A_11)^-1 */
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
        /* A_22 := A_22 - A_21 * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(A, k1, j);
            }
        }
    }
    return wick_success();
}

/* lu on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    wick_complex *restrict A = array[0];

    for (int64_t k1 = 0; k1 < size[0]; k1++) {
        /* A_11 := lu(A_11) */
        {
            wick_complex result[] = {WICK_AT(A, k1, k1)};
            wick_complex plain[] = {1.0};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_complex_quotient(result[0], plain[0]);
            WICK_AT(A, k1, k1) = result[0];
            if (result[0] == 0)
                return wick_breakdown(k1, k1);
        }
        /* A_12 := trilu(A_11)^-1 * A_12 */
        /* A_21 := A_21 * triu(A_11)^-1 */
        if (wick_complex_has_reciprocal(WICK_AT(A, k1, k1))) {
            const wick_complex factor = wick_reciprocal(WICK_AT(A, k1, k1));
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) *= factor;
            }
        } else {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, k1) = WICK_AT(A, i, k1) / WICK_AT(A, k1, k1);
            }
        }
        /* A_22 := A_22 - A_21 * A_12 */
        for (int64_t j = k1 + 1; j < size[0]; j++) {
            for (int64_t i = k1 + 1; i < size[0]; i++) {
                WICK_AT(A, i, j) -= WICK_AT(A, i, k1) * WICK_AT(A, k1, j);
            }
        }
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&wick_lu_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_lu_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_lu_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_lu_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_lu_operation, {{0, WICK_EXPOSED}}},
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
};

static const wick_parameter parameters[] = {
    {WICK_UPDATED, WICK_GENERAL, 0, 0, .inverted = false}, /* A */
};

const wick_operation wick_lu_operation = {
    .name = "lu",
    .fingerprint = "aadecc1da8a3",
    .parameter_count = 1,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 5,
    .variants = variants,
    .preferred = 4,
    .shrink = {4},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_lu(wick_view A)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, NULL, arguments, NULL);
}

wick_status wick_lu_planned(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, NULL, arguments, plan);
}

wick_status wick_lu_var1(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, &variants[0], arguments, plan);
}

wick_status wick_lu_var2(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, &variants[1], arguments, plan);
}

wick_status wick_lu_var3(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, &variants[2], arguments, plan);
}

wick_status wick_lu_var4(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, &variants[3], arguments, plan);
}

wick_status wick_lu_var5(wick_view A, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}};
    return wick_run(&wick_lu_operation, &variants[4], arguments, plan);
}
