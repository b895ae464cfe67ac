/* lyap_upper: Triangular Lyapunov equation (upper)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lyap_upper.h"

#include <wick/derived.h>

/* The subproblem sylv_transposed:
 *     A * X + X * A2^H = hat(C) */
static const wick_operation helper1_operation;

/* sylv_transposed, var2. m^2 n + m n^2 flops: gemm m^2 n, sylv_transposed m n^2.
 * Invariant:
 *     C_T = hat(C_T) - A_TR * X_B
 *     C_B = X_B */
static wick_status helper1_loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view A2_ = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    while (wick_backward(&m, call->block)) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view C0 = wick_part(C, m._0, n);
        const wick_view C1 = wick_part(C, m._1, n);

        /* C_1 := sylv_transposed(A_11, A2, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {A2_}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
        /* C_0 := C_0 - A_01 * C_1 */
        wick_blas_gemm(wick_real(-1.0), A01, C1, wick_real(1.0), C0);
    }
    return wick_success();
}

/* sylv_transposed, var4. m^2 n + m n^2 flops: gemm m n^2, sylv_transposed m^2 n.
 * Invariant:
 *     C_L = hat(C_L) - X_R * A2_TR^H
 *     C_R = X_R */
static wick_status helper1_loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view A2_ = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    wick_status status;

    wick_sweep n = wick_from_end(call->size[1]);
    while (wick_backward(&n, call->block)) {
        const wick_view A2_01 = wick_part(A2_, n._0, n._1);
        const wick_view A2_11 = wick_part(A2_, n._1, n._1);
        const wick_view C0 = wick_part(C, m, n._0);
        const wick_view C1 = wick_part(C, m, n._1);

        /* C_1 := sylv_transposed(A, A2_11, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {A2_11}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
        /* C_0 := C_0 - C_1 * A2_01^H */
        wick_blas_gemm(wick_real(-1.0), C1, wick_adjoint(A2_01), wick_real(1.0), C0);
    }
    return wick_success();
}

/* sylv_transposed on real data of the usual size, with all loops unrolled. */
static wick_status helper1_unrolled_leaf(double *const *array)
{
    const double *restrict A = array[0];
    const double *restrict A2_ = array[1];
    double *restrict C = array[2];

#pragma GCC unroll 8
    for (int64_t k1 = 8 - 1; k1 >= 0; k1--) {
        /* C_1 := sylv_transposed(A, A2_11, C_1) */
#pragma GCC unroll 8
        for (int64_t k2 = 8 - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(A2_, k1, k1))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_real_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
#pragma GCC unroll 8
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_0 := C_0 - C_1 * A2_01^H */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < 8; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * WICK_AT(A2_, j, k1);
            }
        }
    }
    return wick_success();
}

/* sylv_transposed on real data, for small sizes: the loop with b = 1. */
static wick_status helper1_real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8 && size[1] == 8)
        return helper1_unrolled_leaf(array);

    const double *restrict A = array[0];
    const double *restrict A2_ = array[1];
    double *restrict C = array[2];

    for (int64_t k1 = size[1] - 1; k1 >= 0; k1--) {
        /* C_1 := sylv_transposed(A, A2_11, C_1) */
        for (int64_t k2 = size[0] - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(A2_, k1, k1))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_real_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_0 := C_0 - C_1 * A2_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * WICK_AT(A2_, j, k1);
            }
        }
    }
    return wick_success();
}

/* sylv_transposed on complex data, for small sizes: the loop with b = 1. */
static wick_status helper1_complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict A = array[0];
    const wick_complex *restrict A2_ = array[1];
    wick_complex *restrict C = array[2];

    for (int64_t k1 = size[1] - 1; k1 >= 0; k1--) {
        /* C_1 := sylv_transposed(A, A2_11, C_1) */
        for (int64_t k2 = size[0] - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                wick_complex result[] = {WICK_AT(C, k2, k1)};
                wick_complex plain[] = {(WICK_AT(A, k2, k2) + wick_conj(WICK_AT(A2_, k1, k1)))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_complex_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_0 := C_0 - C_1 * A2_01^H */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * wick_conj(WICK_AT(A2_, j, k1));
            }
        }
    }
    return wick_success();
}

static const wick_subproblem helper1_subproblems_var2[] = {
    {&helper1_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem helper1_subproblems_var4[] = {
    {&helper1_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_variant helper1_variants[] = {
    {.name = "var2",
     .run = helper1_loop_var2,
     .swept = 0x1,
     .subproblem_count = 1,
     .subproblems = helper1_subproblems_var2},
    {.name = "var4",
     .run = helper1_loop_var4,
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = helper1_subproblems_var4},
};

static const wick_parameter helper1_parameters[] = {
    {WICK_INPUT, WICK_UPPER, 0, 0, .inverted = false}, /* A */
    {WICK_INPUT, WICK_UPPER, 1, 1, .inverted = false}, /* A2_ */
    {WICK_UPDATED, WICK_GENERAL, 0, 1, .inverted = false}, /* C */
};

static const wick_operation helper1_operation = {
    .name = "sylv_transposed",
    .fingerprint = "9372b0f78356",
    .parameter_count = 3,
    .parameters = helper1_parameters,
    .dimension_count = 2,
    .size_of = {0, 1},
    .variant_count = 2,
    .variants = helper1_variants,
    .shrink = {0, 1},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = helper1_real_leaf,
    .complex_leaf = helper1_complex_leaf,
};

/* lyap_upper, var1. n^3 flops: hemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BR = X_BR */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view C = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view C11 = wick_part(C, n._1, n._1);
        const wick_view C12 = wick_part(C, n._1, n._2);
        const wick_view C22 = wick_part(C, n._2, n._2);

        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_UPPER, C22, A12, wick_real(1.0),
                C12);
        /* C_12 := sylv_transposed(A_11, A_22, C_12) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {A22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._2);
        /* C_11 := C_11 - (A_12 * C_12^H + C_12 * A_12^H) */
        wick_blas_her2k(wick_real(-1.0), A12, C12, wick_real(1.0), WICK_HERMITIAN_UPPER, C11);
        /* C_11 := lyap_upper(A_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
    }
    return wick_success();
}

/* lyap_upper, var2. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BR = X_BR */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view C = call->arguments[1].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view A22 = wick_part(A, n._2, n._2);
        const wick_view C01 = wick_part(C, n._0, n._1);
        const wick_view C02 = wick_part(C, n._0, n._2);
        const wick_view C11 = wick_part(C, n._1, n._1);
        const wick_view C12 = wick_part(C, n._1, n._2);

        /* C_12 := sylv_transposed(A_11, A_22, C_12) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {A22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._2);
        /* C_01 := C_01 - A_02 * C_12^H */
        wick_blas_gemm(wick_real(-1.0), A02, wick_adjoint(C12), wick_real(1.0), C01);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
        /* C_11 := C_11 - (A_12 * C_12^H + C_12 * A_12^H) */
        wick_blas_her2k(wick_real(-1.0), A12, C12, wick_real(1.0), WICK_HERMITIAN_UPPER, C11);
        /* C_11 := lyap_upper(A_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_UPPER, C11, A01, wick_real(1.0),
                C01);
    }
    return wick_success();
}

/* lyap_upper, var3. n^3 flops: gemm 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = X_TR
 *     C_BR = X_BR */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view C = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A02 = wick_part(A, n._0, n._2);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view A12 = wick_part(A, n._1, n._2);
        const wick_view C01 = wick_part(C, n._0, n._1);
        const wick_view C02 = wick_part(C, n._0, n._2);
        const wick_view C11 = wick_part(C, n._1, n._1);
        const wick_view C12 = wick_part(C, n._1, n._2);

        /* C_01 := C_01 - A_02 * C_12^H */
        wick_blas_gemm(wick_real(-1.0), A02, wick_adjoint(C12), wick_real(1.0), C01);
        /* C_01 := C_01 - C_02 * A_12^H */
        wick_blas_gemm(wick_real(-1.0), C02, wick_adjoint(A12), wick_real(1.0), C01);
        /* C_11 := C_11 - (A_12 * C_12^H + C_12 * A_12^H) */
        wick_blas_her2k(wick_real(-1.0), A12, C12, wick_real(1.0), WICK_HERMITIAN_UPPER, C11);
        /* C_11 := lyap_upper(A_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_UPPER, C11, A01, wick_real(1.0),
                C01);
        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
        status = wick_solve(call, 1, (const wick_argument[]){{A00}, {A11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._0, n._1);
    }
    return wick_success();
}

/* lyap_upper, var4. n^3 flops: her2k 2/3 n^3, sylv_transposed 1/3 n^3.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_TR^H - X_TR * A_TR^H
 *     C_TR = X_TR
 *     C_BR = X_BR */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view C = call->arguments[1].matrix;
    wick_status status;

    wick_sweep n = wick_from_end(call->size[0]);
    while (wick_backward(&n, call->block)) {
        const wick_view A00 = wick_part(A, n._0, n._0);
        const wick_view A01 = wick_part(A, n._0, n._1);
        const wick_view A11 = wick_part(A, n._1, n._1);
        const wick_view C00 = wick_part(C, n._0, n._0);
        const wick_view C01 = wick_part(C, n._0, n._1);
        const wick_view C11 = wick_part(C, n._1, n._1);

        /* C_11 := lyap_upper(A_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_UPPER, C11, A01, wick_real(1.0),
                C01);
        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
        status = wick_solve(call, 1, (const wick_argument[]){{A00}, {A11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, n._0, n._1);
        /* C_00 := C_00 - (A_01 * C_01^H + C_01 * A_01^H) */
        wick_blas_her2k(wick_real(-1.0), A01, C01, wick_real(1.0), WICK_HERMITIAN_UPPER, C00);
    }
    return wick_success();
}

/* lyap_upper on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict A = array[0];
    double *restrict C = array[1];

#pragma GCC unroll 8
    for (int64_t k1 = 8 - 1; k1 >= 0; k1--) {
        /* C_11 := lyap_upper(A_11, C_11) */
        {
            double result[] = {WICK_AT(C, k1, k1)};
            double plain[] = {(WICK_AT(A, k1, k1) + WICK_AT(A, k1, k1))};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(C, k1, k1) = result[0];
        }
        /* C_01 := C_01 - A_01 * C_11 */
#pragma GCC unroll 8
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(C, i, k1) -= WICK_AT(A, i, k1) * WICK_AT(C, k1, k1);
        }
        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
#pragma GCC unroll 8
        for (int64_t k2 = k1 - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(A, k1, k1))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_real_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
#pragma GCC unroll 8
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_00 := C_00 - (A_01 * C_01^H + C_01 * A_01^H) */
#pragma GCC unroll 8
        for (int64_t j = 0; j < k1; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(C, i, j) = WICK_AT(C, i, j) - WICK_AT(A, i, k1) * WICK_AT(C, j, k1) -
                        WICK_AT(A, j, k1) * WICK_AT(C, i, k1);
            }
        }
    }
    return wick_success();
}

/* lyap_upper on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8)
        return unrolled_leaf(array);

    const double *restrict A = array[0];
    double *restrict C = array[1];

    for (int64_t k1 = size[0] - 1; k1 >= 0; k1--) {
        /* C_11 := lyap_upper(A_11, C_11) */
        {
            double result[] = {WICK_AT(C, k1, k1)};
            double plain[] = {(WICK_AT(A, k1, k1) + WICK_AT(A, k1, k1))};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_real_quotient(result[0], plain[0]);
            WICK_AT(C, k1, k1) = result[0];
        }
        /* C_01 := C_01 - A_01 * C_11 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(C, i, k1) -= WICK_AT(A, i, k1) * WICK_AT(C, k1, k1);
        }
        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
        for (int64_t k2 = k1 - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(A, k1, k1))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_real_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_00 := C_00 - (A_01 * C_01^H + C_01 * A_01^H) */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(C, i, j) = WICK_AT(C, i, j) - WICK_AT(A, i, k1) * WICK_AT(C, j, k1) -
                        WICK_AT(A, j, k1) * WICK_AT(C, i, k1);
            }
        }
    }
    return wick_success();
}

/* lyap_upper on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict A = array[0];
    wick_complex *restrict C = array[1];

    for (int64_t k1 = size[0] - 1; k1 >= 0; k1--) {
        /* C_11 := lyap_upper(A_11, C_11) */
        {
            wick_complex result[] = {wick_re(WICK_AT(C, k1, k1))};
            wick_complex plain[] = {(WICK_AT(A, k1, k1) + wick_conj(WICK_AT(A, k1, k1)))};
            if (plain[0] == 0)
                return wick_breakdown(k1, k1);
            result[0] = wick_complex_quotient(result[0], plain[0]);
            WICK_AT(C, k1, k1) = wick_re(result[0]);
        }
        /* C_01 := C_01 - A_01 * C_11 */
        for (int64_t i = 0; i < k1; i++) {
            WICK_AT(C, i, k1) -= WICK_AT(A, i, k1) * wick_re(WICK_AT(C, k1, k1));
        }
        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
        for (int64_t k2 = k1 - 1; k2 >= 0; k2--) {
            /* C_1 := sylv_transposed(A_11, A2, C_1) */
            {
                wick_complex result[] = {WICK_AT(C, k2, k1)};
                wick_complex plain[] = {(WICK_AT(A, k2, k2) + wick_conj(WICK_AT(A, k1, k1)))};
                if (plain[0] == 0)
                    return wick_breakdown(k2, k1);
                result[0] = wick_complex_quotient(result[0], plain[0]);
                WICK_AT(C, k2, k1) = result[0];
            }
            /* C_0 := C_0 - A_01 * C_1 */
            for (int64_t i = 0; i < k2; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_00 := C_00 - (A_01 * C_01^H + C_01 * A_01^H) */
        for (int64_t j = 0; j < k1; j++) {
            for (int64_t i = 0; i < j + 1; i++) {
                WICK_AT(C, i, j) = WICK_AT(C, i, j) - WICK_AT(A, i, k1) *
                        wick_conj(WICK_AT(C, j, k1)) + wick_conj(-WICK_AT(A, j, k1) *
                        wick_conj(WICK_AT(C, i, k1)));
            }
            WICK_AT(C, j, j) = wick_re(WICK_AT(C, j, j));
        }
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&helper1_operation, {{0, WICK_EXPOSED}, {0, WICK_PASSED}}},
    {&wick_lyap_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&helper1_operation, {{0, WICK_EXPOSED}, {0, WICK_PASSED}}},
    {&wick_lyap_upper_operation, {{0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_lyap_upper_operation, {{0, WICK_EXPOSED}}},
    {&helper1_operation, {{0, WICK_AHEAD}, {0, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_lyap_upper_operation, {{0, WICK_EXPOSED}}},
    {&helper1_operation, {{0, WICK_AHEAD}, {0, WICK_EXPOSED}}},
};

static const wick_variant variants[] = {
    {.name = "var1",
     .run = loop_var1,
     .swept = 0x1,
     .subproblem_count = 2,
     .subproblems = subproblems_var1},
    {.name = "var2",
     .run = loop_var2,
     .swept = 0x1,
     .subproblem_count = 2,
     .subproblems = subproblems_var2},
    {.name = "var3",
     .run = loop_var3,
     .swept = 0x1,
     .subproblem_count = 2,
     .subproblems = subproblems_var3},
    {.name = "var4",
     .run = loop_var4,
     .swept = 0x1,
     .subproblem_count = 2,
     .subproblems = subproblems_var4},
};

static const wick_parameter parameters[] = {
    {WICK_INPUT, WICK_UPPER, 0, 0, .inverted = false}, /* A */
    {WICK_UPDATED, WICK_HERMITIAN_UPPER, 0, 0, .inverted = false}, /* C */
};

static const wick_operation *const helpers[] = {
    &helper1_operation,
};

const wick_operation wick_lyap_upper_operation = {
    .name = "lyap_upper",
    .fingerprint = "a311de903830",
    .parameter_count = 2,
    .parameters = parameters,
    .dimension_count = 1,
    .size_of = {0},
    .variant_count = 4,
    .variants = variants,
    .preferred = 3,
    .shrink = {3},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
    .helpers = helpers,
};

wick_status wick_lyap_upper(wick_view A, wick_view C)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, NULL, arguments, NULL);
}

wick_status wick_lyap_upper_planned(wick_view A, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, NULL, arguments, plan);
}

wick_status wick_lyap_upper_var1(wick_view A, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, &variants[0], arguments, plan);
}

wick_status wick_lyap_upper_var2(wick_view A, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, &variants[1], arguments, plan);
}

wick_status wick_lyap_upper_var3(wick_view A, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, &variants[2], arguments, plan);
}

wick_status wick_lyap_upper_var4(wick_view A, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {C}};
    return wick_run(&wick_lyap_upper_operation, &variants[3], arguments, plan);
}
