/* sylv: Triangular Sylvester equation (xTRSYL, for triangles without 2 x 2 blocks)
 *     A * X + X * B = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "sylv.h"

#include <wick/derived.h>

/* sylv, var1. m^2 n + m n^2 flops: gemm m^2 n, sylv m n^2.
 * Invariant:
 *     C_T = hat(C_T)
 *     C_B = X_B */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    while (wick_backward(&m, call->block)) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view C1 = wick_part(C, m._1, n);
        const wick_view C2 = wick_part(C, m._2, n);

        /* C_1 := C_1 - A_12 * C_2 */
        wick_blas_gemm(wick_real(-1.0), A12, C2, wick_real(1.0), C1);
        /* C_1 := sylv(A_11, B, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
    }
    return wick_success();
}

/* sylv, var2. m^2 n + m n^2 flops: gemm m^2 n, sylv m n^2.
 * Invariant:
 *     C_T = hat(C_T) - A_TR * X_B
 *     C_B = X_B */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    while (wick_backward(&m, call->block)) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view C0 = wick_part(C, m._0, n);
        const wick_view C1 = wick_part(C, m._1, n);

        /* C_1 := sylv(A_11, B, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
        /* C_0 := C_0 - A_01 * C_1 */
        wick_blas_gemm(wick_real(-1.0), A01, C1, wick_real(1.0), C0);
    }
    return wick_success();
}

/* sylv, var3. m^2 n + m n^2 flops: gemm m n^2, sylv m^2 n.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C0 = wick_part(C, m, n._0);
        const wick_view C1 = wick_part(C, m, n._1);

        /* C_1 := C_1 - C_0 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C0, B01, wick_real(1.0), C1);
        /* C_1 := sylv(A, B_11, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
    }
    return wick_success();
}

/* sylv, var4. m^2 n + m n^2 flops: gemm m n^2, sylv m^2 n.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - X_L * B_TR */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C1 = wick_part(C, m, n._1);
        const wick_view C2 = wick_part(C, m, n._2);

        /* C_1 := sylv(A, B_11, C_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
        /* C_2 := C_2 - C_1 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C1, B12, wick_real(1.0), C2);
    }
    return wick_success();
}

/* sylv, var5. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_01 := C_01 - C_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C00, B01, wick_real(1.0), C01);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_21 := C_21 - C_20 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C20, B01, wick_real(1.0), C21);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
    }
    return wick_success();
}

/* sylv, var6. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_21 := C_21 - C_20 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C20, B01, wick_real(1.0), C21);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - C_01 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C01, B12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var7. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
static wick_status loop_var7(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_22 := C_22 - C_21 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C21, B12, wick_real(1.0), C22);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - C_01 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C01, B12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var8. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
static wick_status loop_var8(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_10 := C_10 - A_12 * C_20 */
        wick_blas_gemm(wick_real(-1.0), A12, C20, wick_real(1.0), C10);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_21 := C_21 - C_20 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C20, B01, wick_real(1.0), C21);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 1, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
    }
    return wick_success();
}

/* sylv, var9. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
static wick_status loop_var9(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_10 := C_10 - A_12 * C_20 */
        wick_blas_gemm(wick_real(-1.0), A12, C20, wick_real(1.0), C10);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 1, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_22 := C_22 - C_21 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C21, B12, wick_real(1.0), C22);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
    }
    return wick_success();
}

/* sylv, var10. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var10(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_10 := C_10 - A_12 * C_20 */
        wick_blas_gemm(wick_real(-1.0), A12, C20, wick_real(1.0), C10);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_gemm(wick_real(-1.0), A12, C22, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
    }
    return wick_success();
}

/* sylv, var11. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
static wick_status loop_var11(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_21 := C_21 - C_20 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C20, B01, wick_real(1.0), C21);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 1, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_00 := C_00 - A_01 * C_10 */
        wick_blas_gemm(wick_real(-1.0), A01, C10, wick_real(1.0), C00);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
    }
    return wick_success();
}

/* sylv, var12. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
static wick_status loop_var12(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 1, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_22 := C_22 - C_21 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C21, B12, wick_real(1.0), C22);
        /* C_00 := C_00 - A_01 * C_10 */
        wick_blas_gemm(wick_real(-1.0), A01, C10, wick_real(1.0), C00);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
    }
    return wick_success();
}

/* sylv, var13. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var13(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_gemm(wick_real(-1.0), A12, C22, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_00 := C_00 - A_01 * C_10 */
        wick_blas_gemm(wick_real(-1.0), A01, C10, wick_real(1.0), C00);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
    }
    return wick_success();
}

/* sylv, var14. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var14(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);

        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_00 := C_00 - A_01 * C_10 */
        wick_blas_gemm(wick_real(-1.0), A01, C10, wick_real(1.0), C00);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var15. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) */
static wick_status loop_var15(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_01 := C_01 - C_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C00, B01, wick_real(1.0), C01);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_21 := C_21 - C_20 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C20, B01, wick_real(1.0), C21);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
    }
    return wick_success();
}

/* sylv, var16. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
static wick_status loop_var16(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_01 := C_01 - C_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C00, B01, wick_real(1.0), C01);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_22 := C_22 - C_21 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C21, B12, wick_real(1.0), C22);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
    }
    return wick_success();
}

/* sylv, var17. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var17(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_01 := C_01 - C_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C00, B01, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_gemm(wick_real(-1.0), A12, C22, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
    }
    return wick_success();
}

/* sylv, var18. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var18(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);

        /* C_01 := C_01 - C_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C00, B01, wick_real(1.0), C01);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var19. m^2 n + m n^2 flops: gemm 1/3 m^2 n + m n^2, sylv 2/3 m^2 n.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = hat(C_BR) - X_BL * B_TR */
static wick_status loop_var19(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view A22 = wick_part(A, m._2, m._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_21 := sylv(A_22, B_11, C_21) */
        status = wick_solve(call, 0, (const wick_argument[]){{A22}, {B11}, {C21}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._2, n._1);
        /* C_22 := C_22 - C_21 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C21, B12, wick_real(1.0), C22);
        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - C_01 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C01, B12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var20. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var20(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_gemm(wick_real(-1.0), A12, C22, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - C_01 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C01, B12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var21. m^2 n + m n^2 flops: gemm 2/3 m^2 n + 2/3 m n^2, sylv 1/3 m^2 n + 1/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR) - A_TR * X_BR - X_TL * B_TR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var21(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_backward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);

        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_01 := sylv(A_00, B_11, C_01) */
        status = wick_solve(call, 2, (const wick_argument[]){{A00}, {B11}, {C01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
        /* C_02 := C_02 - C_01 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C01, B12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var22. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR)
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var22(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_end(call->size[1]);
    while (wick_backward(&m, call->block) + wick_backward(&n, call->block) > 0) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);
        const wick_view C22 = wick_part(C, m._2, n._2);

        /* C_10 := C_10 - A_12 * C_20 */
        wick_blas_gemm(wick_real(-1.0), A12, C20, wick_real(1.0), C10);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - A_12 * C_22 */
        wick_blas_gemm(wick_real(-1.0), A12, C22, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
    }
    return wick_success();
}

/* sylv, var23. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL)
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var23(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_end(call->size[1]);
    while (wick_backward(&m, call->block) + wick_backward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A02 = wick_part(A, m._0, m._2);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A12 = wick_part(A, m._1, m._2);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);
        const wick_view C20 = wick_part(C, m._2, n._0);
        const wick_view C21 = wick_part(C, m._2, n._1);

        /* C_01 := C_01 - A_02 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A02, C21, wick_real(1.0), C01);
        /* C_10 := C_10 - A_12 * C_20 */
        wick_blas_gemm(wick_real(-1.0), A12, C20, wick_real(1.0), C10);
        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - A_12 * C_21 */
        wick_blas_gemm(wick_real(-1.0), A12, C21, wick_real(1.0), C11);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv, var24. m^2 n + m n^2 flops: gemm m^2 n + 1/3 m n^2, sylv 2/3 m n^2.
 * Invariant:
 *     C_TL = hat(C_TL) - A_TR * X_BL
 *     C_TR = hat(C_TR) - A_TR * X_BR
 *     C_BL = X_BL
 *     C_BR = X_BR */
static wick_status loop_var24(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    wick_status status;

    wick_sweep m = wick_from_end(call->size[0]);
    wick_sweep n = wick_from_end(call->size[1]);
    while (wick_backward(&m, call->block) + wick_backward(&n, call->block) > 0) {
        const wick_view A01 = wick_part(A, m._0, m._1);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B02 = wick_part(B, n._0, n._2);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view B22 = wick_part(B, n._2, n._2);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C02 = wick_part(C, m._0, n._2);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view C12 = wick_part(C, m._1, n._2);

        /* C_10 := sylv(A_11, B_00, C_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - C_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), C10, B01, wick_real(1.0), C11);
        /* C_11 := sylv(A_11, B_11, C_11) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B11}, {C11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* C_12 := C_12 - C_11 * B_12 */
        wick_blas_gemm(wick_real(-1.0), C11, B12, wick_real(1.0), C12);
        /* C_12 := C_12 - C_10 * B_02 */
        wick_blas_gemm(wick_real(-1.0), C10, B02, wick_real(1.0), C12);
        /* C_12 := sylv(A_11, B_22, C_12) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B22}, {C12}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._2);
        /* C_00 := C_00 - A_01 * C_10 */
        wick_blas_gemm(wick_real(-1.0), A01, C10, wick_real(1.0), C00);
        /* C_01 := C_01 - A_01 * C_11 */
        wick_blas_gemm(wick_real(-1.0), A01, C11, wick_real(1.0), C01);
        /* C_02 := C_02 - A_01 * C_12 */
        wick_blas_gemm(wick_real(-1.0), A01, C12, wick_real(1.0), C02);
    }
    return wick_success();
}

/* sylv on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict A = array[0];
    const double *restrict B = array[1];
    double *restrict C = array[2];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* C_1 := sylv(A, B_11, C_1) */
#pragma GCC unroll 8
        for (int64_t k2 = 8 - 1; k2 >= 0; k2--) {
            /* C_1 := sylv(A_11, B, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(B, k1, k1))};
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
        /* C_2 := C_2 - C_1 * B_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < 8; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * WICK_AT(B, k1, j);
            }
        }
    }
    return wick_success();
}

/* sylv on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8 && size[1] == 8)
        return unrolled_leaf(array);

    const double *restrict A = array[0];
    const double *restrict B = array[1];
    double *restrict C = array[2];

    for (int64_t k1 = 0; k1 < size[1]; k1++) {
        /* C_1 := sylv(A, B_11, C_1) */
        for (int64_t k2 = size[0] - 1; k2 >= 0; k2--) {
            /* C_1 := sylv(A_11, B, C_1) */
            {
                double result[] = {WICK_AT(C, k2, k1)};
                double plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(B, k1, k1))};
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
        /* C_2 := C_2 - C_1 * B_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * WICK_AT(B, k1, j);
            }
        }
    }
    return wick_success();
}

/* sylv on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict A = array[0];
    const wick_complex *restrict B = array[1];
    wick_complex *restrict C = array[2];

    for (int64_t k1 = 0; k1 < size[1]; k1++) {
        /* C_1 := sylv(A, B_11, C_1) */
        for (int64_t k2 = size[0] - 1; k2 >= 0; k2--) {
            /* C_1 := sylv(A_11, B, C_1) */
            {
                wick_complex result[] = {WICK_AT(C, k2, k1)};
                wick_complex plain[] = {(WICK_AT(A, k2, k2) + WICK_AT(B, k1, k1))};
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
        /* C_2 := C_2 - C_1 * B_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(C, i, k1) * WICK_AT(B, k1, j);
            }
        }
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var6[] = {
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var7[] = {
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var8[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var9[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var10[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
};

static const wick_subproblem subproblems_var11[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var12[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var13[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
};

static const wick_subproblem subproblems_var14[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
};

static const wick_subproblem subproblems_var15[] = {
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var16[] = {
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var17[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var18[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var19[] = {
    {&wick_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var20[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var21[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_AHEAD}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var22[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
};

static const wick_subproblem subproblems_var23[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
};

static const wick_subproblem subproblems_var24[] = {
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_AHEAD}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
    {&wick_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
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
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = subproblems_var3},
    {.name = "var4",
     .run = loop_var4,
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = subproblems_var4},
    {.name = "var5",
     .run = loop_var5,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var5},
    {.name = "var6",
     .run = loop_var6,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var6},
    {.name = "var7",
     .run = loop_var7,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var7},
    {.name = "var8",
     .run = loop_var8,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var8},
    {.name = "var9",
     .run = loop_var9,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var9},
    {.name = "var10",
     .run = loop_var10,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var10},
    {.name = "var11",
     .run = loop_var11,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var11},
    {.name = "var12",
     .run = loop_var12,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var12},
    {.name = "var13",
     .run = loop_var13,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var13},
    {.name = "var14",
     .run = loop_var14,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var14},
    {.name = "var15",
     .run = loop_var15,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var15},
    {.name = "var16",
     .run = loop_var16,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var16},
    {.name = "var17",
     .run = loop_var17,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var17},
    {.name = "var18",
     .run = loop_var18,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var18},
    {.name = "var19",
     .run = loop_var19,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var19},
    {.name = "var20",
     .run = loop_var20,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var20},
    {.name = "var21",
     .run = loop_var21,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var21},
    {.name = "var22",
     .run = loop_var22,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var22},
    {.name = "var23",
     .run = loop_var23,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var23},
    {.name = "var24",
     .run = loop_var24,
     .swept = 0x3,
     .subproblem_count = 3,
     .subproblems = subproblems_var24},
};

static const wick_parameter parameters[] = {
    {WICK_INPUT, WICK_UPPER, 0, 0, .inverted = false}, /* A */
    {WICK_INPUT, WICK_UPPER, 1, 1, .inverted = false}, /* B */
    {WICK_UPDATED, WICK_GENERAL, 0, 1, .inverted = false}, /* C */
};

const wick_operation wick_sylv_operation = {
    .name = "sylv",
    .fingerprint = "1701a603b410",
    .parameter_count = 3,
    .parameters = parameters,
    .dimension_count = 2,
    .size_of = {0, 1},
    .variant_count = 24,
    .variants = variants,
    .preferred = 1,
    .shrink = {1, 3},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_sylv(wick_view A, wick_view B, wick_view C)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, NULL, arguments, NULL);
}

wick_status wick_sylv_planned(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, NULL, arguments, plan);
}

wick_status wick_sylv_var1(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[0], arguments, plan);
}

wick_status wick_sylv_var2(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[1], arguments, plan);
}

wick_status wick_sylv_var3(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[2], arguments, plan);
}

wick_status wick_sylv_var4(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[3], arguments, plan);
}

wick_status wick_sylv_var5(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[4], arguments, plan);
}

wick_status wick_sylv_var6(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[5], arguments, plan);
}

wick_status wick_sylv_var7(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[6], arguments, plan);
}

wick_status wick_sylv_var8(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[7], arguments, plan);
}

wick_status wick_sylv_var9(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[8], arguments, plan);
}

wick_status wick_sylv_var10(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[9], arguments, plan);
}

wick_status wick_sylv_var11(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[10], arguments, plan);
}

wick_status wick_sylv_var12(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[11], arguments, plan);
}

wick_status wick_sylv_var13(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[12], arguments, plan);
}

wick_status wick_sylv_var14(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[13], arguments, plan);
}

wick_status wick_sylv_var15(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[14], arguments, plan);
}

wick_status wick_sylv_var16(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[15], arguments, plan);
}

wick_status wick_sylv_var17(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[16], arguments, plan);
}

wick_status wick_sylv_var18(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[17], arguments, plan);
}

wick_status wick_sylv_var19(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[18], arguments, plan);
}

wick_status wick_sylv_var20(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[19], arguments, plan);
}

wick_status wick_sylv_var21(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[20], arguments, plan);
}

wick_status wick_sylv_var22(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[21], arguments, plan);
}

wick_status wick_sylv_var23(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[22], arguments, plan);
}

wick_status wick_sylv_var24(wick_view A, wick_view B, wick_view C, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}};
    return wick_run(&wick_sylv_operation, &variants[23], arguments, plan);
}
