/* coupled_sylv: Coupled triangular Sylvester equations
 *     A * X + Y * B = hat(C)
 *     D * X + Y * E = hat(F)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "coupled_sylv.h"

#include <wick/derived.h>

/* coupled_sylv, var1. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B)
 *     F_T = Y_T
 *     F_B = hat(F_B) */
static wick_status loop_var1(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    const wick_view A = call->arguments[0].matrix;
    const wick_view F = call->arguments[5].matrix;
    const wick_view D = call->arguments[3].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view E = call->arguments[4].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    while (wick_forward(&m, call->block)) {
        const wick_view A10 = wick_part(A, m._1, m._0);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view C0 = wick_part(C, m._0, n);
        const wick_view C1 = wick_part(C, m._1, n);
        const wick_view D10 = wick_part(D, m._1, m._0);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view F1 = wick_part(F, m._1, n);

        /* C_1 := C_1 - A_10 * C_0 */
        wick_blas_gemm(wick_real(-1.0), A10, C0, wick_real(1.0), C1);
        /* F_1 := F_1 - D_10 * C_0 */
        wick_blas_gemm(wick_real(-1.0), D10, C0, wick_real(1.0), F1);
        /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}, {D11}, {E}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
    }
    return wick_success();
}

/* coupled_sylv, var2. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B)
 *     F_T = Y_T
 *     F_B = hat(F_B) - D_BL * X_T */
static wick_status loop_var2(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view D = call->arguments[3].matrix;
    const wick_view E = call->arguments[4].matrix;
    const wick_view F = call->arguments[5].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    while (wick_forward(&m, call->block)) {
        const wick_view A10 = wick_part(A, m._1, m._0);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view C0 = wick_part(C, m._0, n);
        const wick_view C1 = wick_part(C, m._1, n);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view D21 = wick_part(D, m._2, m._1);
        const wick_view F1 = wick_part(F, m._1, n);
        const wick_view F2 = wick_part(F, m._2, n);

        /* C_1 := C_1 - A_10 * C_0 */
        wick_blas_gemm(wick_real(-1.0), A10, C0, wick_real(1.0), C1);
        /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}, {D11}, {E}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
        /* F_2 := F_2 - D_21 * C_1 */
        wick_blas_gemm(wick_real(-1.0), D21, C1, wick_real(1.0), F2);
    }
    return wick_success();
}

/* coupled_sylv, var3. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) - A_BL * X_T
 *     F_T = Y_T
 *     F_B = hat(F_B) */
static wick_status loop_var3(const wick_call *call)
{
    const wick_view F = call->arguments[5].matrix;
    const wick_range n = wick_all(call->size[1]);
    const wick_view D = call->arguments[3].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view E = call->arguments[4].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    while (wick_forward(&m, call->block)) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A21 = wick_part(A, m._2, m._1);
        const wick_view C0 = wick_part(C, m._0, n);
        const wick_view C1 = wick_part(C, m._1, n);
        const wick_view C2 = wick_part(C, m._2, n);
        const wick_view D10 = wick_part(D, m._1, m._0);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view F1 = wick_part(F, m._1, n);

        /* F_1 := F_1 - D_10 * C_0 */
        wick_blas_gemm(wick_real(-1.0), D10, C0, wick_real(1.0), F1);
        /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}, {D11}, {E}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
        /* C_2 := C_2 - A_21 * C_1 */
        wick_blas_gemm(wick_real(-1.0), A21, C1, wick_real(1.0), C2);
    }
    return wick_success();
}

/* coupled_sylv, var4. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m n^2, gemm 2 m^2 n.
 * Invariant:
 *     C_T = X_T
 *     C_B = hat(C_B) - A_BL * X_T
 *     F_T = Y_T
 *     F_B = hat(F_B) - D_BL * X_T */
static wick_status loop_var4(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range n = wick_all(call->size[1]);
    const wick_view D = call->arguments[3].matrix;
    const wick_view E = call->arguments[4].matrix;
    const wick_view F = call->arguments[5].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    while (wick_forward(&m, call->block)) {
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view A21 = wick_part(A, m._2, m._1);
        const wick_view C1 = wick_part(C, m._1, n);
        const wick_view C2 = wick_part(C, m._2, n);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view D21 = wick_part(D, m._2, m._1);
        const wick_view F1 = wick_part(F, m._1, n);
        const wick_view F2 = wick_part(F, m._2, n);

        /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B}, {C1}, {D11}, {E}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n);
        /* C_2 := C_2 - A_21 * C_1 */
        wick_blas_gemm(wick_real(-1.0), A21, C1, wick_real(1.0), C2);
        /* F_2 := F_2 - D_21 * C_1 */
        wick_blas_gemm(wick_real(-1.0), D21, C1, wick_real(1.0), F2);
    }
    return wick_success();
}

/* coupled_sylv, var5. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R)
 *     F_L = Y_L
 *     F_R = hat(F_R) */
static wick_status loop_var5(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    const wick_view F = call->arguments[5].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view E = call->arguments[4].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view D = call->arguments[3].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C1 = wick_part(C, m, n._1);
        const wick_view E01 = wick_part(E, n._0, n._1);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view F0 = wick_part(F, m, n._0);
        const wick_view F1 = wick_part(F, m, n._1);

        /* C_1 := C_1 - F_0 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F0, B01, wick_real(1.0), C1);
        /* F_1 := F_1 - F_0 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F0, E01, wick_real(1.0), F1);
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}, {D}, {E11}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
    }
    return wick_success();
}

/* coupled_sylv, var6. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R)
 *     F_L = Y_L
 *     F_R = hat(F_R) - Y_L * E_TR */
static wick_status loop_var6(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    const wick_view F = call->arguments[5].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view D = call->arguments[3].matrix;
    const wick_view E = call->arguments[4].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C1 = wick_part(C, m, n._1);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view E12 = wick_part(E, n._1, n._2);
        const wick_view F0 = wick_part(F, m, n._0);
        const wick_view F1 = wick_part(F, m, n._1);
        const wick_view F2 = wick_part(F, m, n._2);

        /* C_1 := C_1 - F_0 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F0, B01, wick_real(1.0), C1);
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}, {D}, {E11}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
        /* F_2 := F_2 - F_1 * E_12 */
        wick_blas_gemm(wick_real(-1.0), F1, E12, wick_real(1.0), F2);
    }
    return wick_success();
}

/* coupled_sylv, var7. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - Y_L * B_TR
 *     F_L = Y_L
 *     F_R = hat(F_R) */
static wick_status loop_var7(const wick_call *call)
{
    const wick_view F = call->arguments[5].matrix;
    const wick_range m = wick_all(call->size[0]);
    const wick_view E = call->arguments[4].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_view D = call->arguments[3].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C1 = wick_part(C, m, n._1);
        const wick_view C2 = wick_part(C, m, n._2);
        const wick_view E01 = wick_part(E, n._0, n._1);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view F0 = wick_part(F, m, n._0);
        const wick_view F1 = wick_part(F, m, n._1);

        /* F_1 := F_1 - F_0 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F0, E01, wick_real(1.0), F1);
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}, {D}, {E11}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
        /* C_2 := C_2 - F_1 * B_12 */
        wick_blas_gemm(wick_real(-1.0), F1, B12, wick_real(1.0), C2);
    }
    return wick_success();
}

/* coupled_sylv, var8. 2 m^2 n + 2 m n^2 flops: coupled_sylv 2 m^2 n, gemm 2 m n^2.
 * Invariant:
 *     C_L = X_L
 *     C_R = hat(C_R) - Y_L * B_TR
 *     F_L = Y_L
 *     F_R = hat(F_R) - Y_L * E_TR */
static wick_status loop_var8(const wick_call *call)
{
    const wick_view A = call->arguments[0].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view C = call->arguments[2].matrix;
    const wick_range m = wick_all(call->size[0]);
    const wick_view D = call->arguments[3].matrix;
    const wick_view E = call->arguments[4].matrix;
    const wick_view F = call->arguments[5].matrix;
    wick_status status;

    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&n, call->block)) {
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view B12 = wick_part(B, n._1, n._2);
        const wick_view C1 = wick_part(C, m, n._1);
        const wick_view C2 = wick_part(C, m, n._2);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view E12 = wick_part(E, n._1, n._2);
        const wick_view F1 = wick_part(F, m, n._1);
        const wick_view F2 = wick_part(F, m, n._2);

        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        status = wick_solve(call, 0, (const wick_argument[]){{A}, {B11}, {C1}, {D}, {E11}, {F1}});
        if (status.code != WICK_OK)
            return wick_offset(status, m, n._1);
        /* C_2 := C_2 - F_1 * B_12 */
        wick_blas_gemm(wick_real(-1.0), F1, B12, wick_real(1.0), C2);
        /* F_2 := F_2 - F_1 * E_12 */
        wick_blas_gemm(wick_real(-1.0), F1, E12, wick_real(1.0), F2);
    }
    return wick_success();
}

/* coupled_sylv, var9. 2 m^2 n + 2 m n^2 flops: gemm 4/3 m^2 n + 4/3 m n^2, coupled_sylv 2/3 m^2
 * n + 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR)
 *     F_TL = Y_TL
 *     F_TR = hat(F_TR)
 *     F_BL = hat(F_BL)
 *     F_BR = hat(F_BR) */
static wick_status loop_var9(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view F = call->arguments[5].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view E = call->arguments[4].matrix;
    const wick_view D = call->arguments[3].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A10 = wick_part(A, m._1, m._0);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view D00 = wick_part(D, m._0, m._0);
        const wick_view D10 = wick_part(D, m._1, m._0);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view E00 = wick_part(E, n._0, n._0);
        const wick_view E01 = wick_part(E, n._0, n._1);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view F00 = wick_part(F, m._0, n._0);
        const wick_view F01 = wick_part(F, m._0, n._1);
        const wick_view F10 = wick_part(F, m._1, n._0);
        const wick_view F11 = wick_part(F, m._1, n._1);

        /* C_01 := C_01 - F_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F00, B01, wick_real(1.0), C01);
        /* C_10 := C_10 - A_10 * C_00 */
        wick_blas_gemm(wick_real(-1.0), A10, C00, wick_real(1.0), C10);
        /* F_01 := F_01 - F_00 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F00, E01, wick_real(1.0), F01);
        /* C_01, F_01 := coupled_sylv(A_00, B_11, C_01, D_00, E_11, F_01) */
        status = wick_solve(call, 0, (const wick_argument[]){{A00}, {B11}, {C01}, {D00}, {E11},
                {F01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* F_10 := F_10 - D_10 * C_00 */
        wick_blas_gemm(wick_real(-1.0), D10, C00, wick_real(1.0), F10);
        /* C_10, F_10 := coupled_sylv(A_11, B_00, C_10, D_11, E_00, F_10) */
        status = wick_solve(call, 1, (const wick_argument[]){{A11}, {B00}, {C10}, {D11}, {E00},
                {F10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* F_11 := F_11 - D_10 * C_01 */
        wick_blas_gemm(wick_real(-1.0), D10, C01, wick_real(1.0), F11);
        /* F_11 := F_11 - F_10 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F10, E01, wick_real(1.0), F11);
        /* C_11 := C_11 - A_10 * C_01 */
        wick_blas_gemm(wick_real(-1.0), A10, C01, wick_real(1.0), C11);
        /* C_11 := C_11 - F_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F10, B01, wick_real(1.0), C11);
        /* C_11, F_11 := coupled_sylv(A_11, B_11, C_11, D_11, E_11, F_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}, {D11}, {E11},
                {F11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
    }
    return wick_success();
}

/* coupled_sylv, var10. 2 m^2 n + 2 m n^2 flops: gemm 4/3 m^2 n + 4/3 m n^2, coupled_sylv 2/3 m^2
 * n + 2/3 m n^2.
 * Invariant:
 *     C_TL = X_TL
 *     C_TR = hat(C_TR)
 *     C_BL = hat(C_BL)
 *     C_BR = hat(C_BR)
 *     F_TL = Y_TL
 *     F_TR = hat(F_TR)
 *     F_BL = hat(F_BL) - D_BL * X_TL
 *     F_BR = hat(F_BR) */
static wick_status loop_var10(const wick_call *call)
{
    const wick_view C = call->arguments[2].matrix;
    const wick_view F = call->arguments[5].matrix;
    const wick_view B = call->arguments[1].matrix;
    const wick_view A = call->arguments[0].matrix;
    const wick_view D = call->arguments[3].matrix;
    const wick_view E = call->arguments[4].matrix;
    wick_status status;

    wick_sweep m = wick_from_start(call->size[0]);
    wick_sweep n = wick_from_start(call->size[1]);
    while (wick_forward(&m, call->block) + wick_forward(&n, call->block) > 0) {
        const wick_view A00 = wick_part(A, m._0, m._0);
        const wick_view A10 = wick_part(A, m._1, m._0);
        const wick_view A11 = wick_part(A, m._1, m._1);
        const wick_view B00 = wick_part(B, n._0, n._0);
        const wick_view B01 = wick_part(B, n._0, n._1);
        const wick_view B11 = wick_part(B, n._1, n._1);
        const wick_view C00 = wick_part(C, m._0, n._0);
        const wick_view C01 = wick_part(C, m._0, n._1);
        const wick_view C10 = wick_part(C, m._1, n._0);
        const wick_view C11 = wick_part(C, m._1, n._1);
        const wick_view D00 = wick_part(D, m._0, m._0);
        const wick_view D10 = wick_part(D, m._1, m._0);
        const wick_view D11 = wick_part(D, m._1, m._1);
        const wick_view D20 = wick_part(D, m._2, m._0);
        const wick_view D21 = wick_part(D, m._2, m._1);
        const wick_view E00 = wick_part(E, n._0, n._0);
        const wick_view E01 = wick_part(E, n._0, n._1);
        const wick_view E11 = wick_part(E, n._1, n._1);
        const wick_view F00 = wick_part(F, m._0, n._0);
        const wick_view F01 = wick_part(F, m._0, n._1);
        const wick_view F10 = wick_part(F, m._1, n._0);
        const wick_view F11 = wick_part(F, m._1, n._1);
        const wick_view F20 = wick_part(F, m._2, n._0);
        const wick_view F21 = wick_part(F, m._2, n._1);

        /* C_01 := C_01 - F_00 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F00, B01, wick_real(1.0), C01);
        /* C_10 := C_10 - A_10 * C_00 */
        wick_blas_gemm(wick_real(-1.0), A10, C00, wick_real(1.0), C10);
        /* C_10, F_10 := coupled_sylv(A_11, B_00, C_10, D_11, E_00, F_10) */
        status = wick_solve(call, 0, (const wick_argument[]){{A11}, {B00}, {C10}, {D11}, {E00},
                {F10}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._0);
        /* C_11 := C_11 - F_10 * B_01 */
        wick_blas_gemm(wick_real(-1.0), F10, B01, wick_real(1.0), C11);
        /* F_01 := F_01 - F_00 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F00, E01, wick_real(1.0), F01);
        /* C_01, F_01 := coupled_sylv(A_00, B_11, C_01, D_00, E_11, F_01) */
        status = wick_solve(call, 1, (const wick_argument[]){{A00}, {B11}, {C01}, {D00}, {E11},
                {F01}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._0, n._1);
        /* F_11 := F_11 - D_10 * C_01 */
        wick_blas_gemm(wick_real(-1.0), D10, C01, wick_real(1.0), F11);
        /* F_11 := F_11 - F_10 * E_01 */
        wick_blas_gemm(wick_real(-1.0), F10, E01, wick_real(1.0), F11);
        /* F_20 := F_20 - D_21 * C_10 */
        wick_blas_gemm(wick_real(-1.0), D21, C10, wick_real(1.0), F20);
        /* F_21 := F_21 - D_20 * C_01 */
        wick_blas_gemm(wick_real(-1.0), D20, C01, wick_real(1.0), F21);
        /* C_11 := C_11 - A_10 * C_01 */
        wick_blas_gemm(wick_real(-1.0), A10, C01, wick_real(1.0), C11);
        /* C_11, F_11 := coupled_sylv(A_11, B_11, C_11, D_11, E_11, F_11) */
        status = wick_solve(call, 2, (const wick_argument[]){{A11}, {B11}, {C11}, {D11}, {E11},
                {F11}});
        if (status.code != WICK_OK)
            return wick_offset(status, m._1, n._1);
        /* F_21 := F_21 - D_21 * C_11 */
        wick_blas_gemm(wick_real(-1.0), D21, C11, wick_real(1.0), F21);
    }
    return wick_success();
}

/* coupled_sylv on real data of the usual size, with all loops unrolled. */
static wick_status unrolled_leaf(double *const *array)
{
    const double *restrict A = array[0];
    const double *restrict B = array[1];
    double *restrict C = array[2];
    const double *restrict D = array[3];
    const double *restrict E = array[4];
    double *restrict F = array[5];

#pragma GCC unroll 8
    for (int64_t k1 = 0; k1 < 8; k1++) {
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
#pragma GCC unroll 8
        for (int64_t k2 = 0; k2 < 8; k2++) {
            /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
            {
                double result[] = {WICK_AT(C, k2, k1), WICK_AT(F, k2, k1)};
                double plain[] = {WICK_AT(A, k2, k2), WICK_AT(B, k1, k1), WICK_AT(D, k2, k2),
                        WICK_AT(E, k1, k1)};
                if (!wick_real_system(2, plain, result))
                    return wick_breakdown(k2, k1);
                WICK_AT(C, k2, k1) = result[0];
                WICK_AT(F, k2, k1) = result[1];
            }
            /* C_2 := C_2 - A_21 * C_1 */
#pragma GCC unroll 8
            for (int64_t i = k2 + 1; i < 8; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
            /* F_2 := F_2 - D_21 * C_1 */
#pragma GCC unroll 8
            for (int64_t i = k2 + 1; i < 8; i++) {
                WICK_AT(F, i, k1) -= WICK_AT(D, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_2 := C_2 - F_1 * B_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < 8; i++) {
                WICK_AT(C, i, j) -= WICK_AT(F, i, k1) * WICK_AT(B, k1, j);
            }
        }
        /* F_2 := F_2 - F_1 * E_12 */
#pragma GCC unroll 8
        for (int64_t j = k1 + 1; j < 8; j++) {
#pragma GCC unroll 8
            for (int64_t i = 0; i < 8; i++) {
                WICK_AT(F, i, j) -= WICK_AT(F, i, k1) * WICK_AT(E, k1, j);
            }
        }
    }
    return wick_success();
}

/* coupled_sylv on real data, for small sizes: the loop with b = 1. */
static wick_status real_leaf(const int64_t *size, double *const *array)
{
    if (size[0] == 8 && size[1] == 8)
        return unrolled_leaf(array);

    const double *restrict A = array[0];
    const double *restrict B = array[1];
    double *restrict C = array[2];
    const double *restrict D = array[3];
    const double *restrict E = array[4];
    double *restrict F = array[5];

    for (int64_t k1 = 0; k1 < size[1]; k1++) {
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        for (int64_t k2 = 0; k2 < size[0]; k2++) {
            /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
            {
                double result[] = {WICK_AT(C, k2, k1), WICK_AT(F, k2, k1)};
                double plain[] = {WICK_AT(A, k2, k2), WICK_AT(B, k1, k1), WICK_AT(D, k2, k2),
                        WICK_AT(E, k1, k1)};
                if (!wick_real_system(2, plain, result))
                    return wick_breakdown(k2, k1);
                WICK_AT(C, k2, k1) = result[0];
                WICK_AT(F, k2, k1) = result[1];
            }
            /* C_2 := C_2 - A_21 * C_1 */
            for (int64_t i = k2 + 1; i < size[0]; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
            /* F_2 := F_2 - D_21 * C_1 */
            for (int64_t i = k2 + 1; i < size[0]; i++) {
                WICK_AT(F, i, k1) -= WICK_AT(D, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_2 := C_2 - F_1 * B_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(F, i, k1) * WICK_AT(B, k1, j);
            }
        }
        /* F_2 := F_2 - F_1 * E_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(F, i, j) -= WICK_AT(F, i, k1) * WICK_AT(E, k1, j);
            }
        }
    }
    return wick_success();
}

/* coupled_sylv on complex data, for small sizes: the loop with b = 1. */
static wick_status complex_leaf(const int64_t *size, wick_complex *const *array)
{
    const wick_complex *restrict A = array[0];
    const wick_complex *restrict B = array[1];
    wick_complex *restrict C = array[2];
    const wick_complex *restrict D = array[3];
    const wick_complex *restrict E = array[4];
    wick_complex *restrict F = array[5];

    for (int64_t k1 = 0; k1 < size[1]; k1++) {
        /* C_1, F_1 := coupled_sylv(A, B_11, C_1, D, E_11, F_1) */
        for (int64_t k2 = 0; k2 < size[0]; k2++) {
            /* C_1, F_1 := coupled_sylv(A_11, B, C_1, D_11, E, F_1) */
            {
                wick_complex result[] = {WICK_AT(C, k2, k1), WICK_AT(F, k2, k1)};
                wick_complex plain[] = {WICK_AT(A, k2, k2), WICK_AT(B, k1, k1), WICK_AT(D, k2, k2),
                        WICK_AT(E, k1, k1)};
                if (!wick_complex_system(2, plain, NULL, 0, result))
                    return wick_breakdown(k2, k1);
                WICK_AT(C, k2, k1) = result[0];
                WICK_AT(F, k2, k1) = result[1];
            }
            /* C_2 := C_2 - A_21 * C_1 */
            for (int64_t i = k2 + 1; i < size[0]; i++) {
                WICK_AT(C, i, k1) -= WICK_AT(A, i, k2) * WICK_AT(C, k2, k1);
            }
            /* F_2 := F_2 - D_21 * C_1 */
            for (int64_t i = k2 + 1; i < size[0]; i++) {
                WICK_AT(F, i, k1) -= WICK_AT(D, i, k2) * WICK_AT(C, k2, k1);
            }
        }
        /* C_2 := C_2 - F_1 * B_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(C, i, j) -= WICK_AT(F, i, k1) * WICK_AT(B, k1, j);
            }
        }
        /* F_2 := F_2 - F_1 * E_12 */
        for (int64_t j = k1 + 1; j < size[1]; j++) {
            for (int64_t i = 0; i < size[0]; i++) {
                WICK_AT(F, i, j) -= WICK_AT(F, i, k1) * WICK_AT(E, k1, j);
            }
        }
    }
    return wick_success();
}

static const wick_subproblem subproblems_var1[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var2[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var3[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var4[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_WHOLE}}},
};

static const wick_subproblem subproblems_var5[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var6[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var7[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var8[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_WHOLE}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var9[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
};

static const wick_subproblem subproblems_var10[] = {
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_PASSED}}},
    {&wick_coupled_sylv_operation, {{0, WICK_PASSED}, {1, WICK_EXPOSED}}},
    {&wick_coupled_sylv_operation, {{0, WICK_EXPOSED}, {1, WICK_EXPOSED}}},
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
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = subproblems_var5},
    {.name = "var6",
     .run = loop_var6,
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = subproblems_var6},
    {.name = "var7",
     .run = loop_var7,
     .swept = 0x2,
     .subproblem_count = 1,
     .subproblems = subproblems_var7},
    {.name = "var8",
     .run = loop_var8,
     .swept = 0x2,
     .subproblem_count = 1,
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
};

static const wick_parameter parameters[] = {
    {WICK_INPUT, WICK_LOWER, 0, 0, .inverted = false}, /* A */
    {WICK_INPUT, WICK_UPPER, 1, 1, .inverted = false}, /* B */
    {WICK_UPDATED, WICK_GENERAL, 0, 1, .inverted = false}, /* C */
    {WICK_INPUT, WICK_LOWER, 0, 0, .inverted = false}, /* D */
    {WICK_INPUT, WICK_UPPER, 1, 1, .inverted = false}, /* E */
    {WICK_UPDATED, WICK_GENERAL, 0, 1, .inverted = false}, /* F */
};

const wick_operation wick_coupled_sylv_operation = {
    .name = "coupled_sylv",
    .fingerprint = "4102ba34e59e",
    .parameter_count = 6,
    .parameters = parameters,
    .dimension_count = 2,
    .size_of = {0, 1},
    .variant_count = 10,
    .variants = variants,
    .preferred = 3,
    .shrink = {3, 7},
    .has_temporaries = false,
    .leaf_size = WICK_LEAF,
    .real_leaf = real_leaf,
    .complex_leaf = complex_leaf,
};

wick_status wick_coupled_sylv(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, NULL, arguments, NULL);
}

wick_status wick_coupled_sylv_planned(wick_view A, wick_view B, wick_view C, wick_view D,
        wick_view E, wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, NULL, arguments, plan);
}

wick_status wick_coupled_sylv_var1(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[0], arguments, plan);
}

wick_status wick_coupled_sylv_var2(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[1], arguments, plan);
}

wick_status wick_coupled_sylv_var3(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[2], arguments, plan);
}

wick_status wick_coupled_sylv_var4(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[3], arguments, plan);
}

wick_status wick_coupled_sylv_var5(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[4], arguments, plan);
}

wick_status wick_coupled_sylv_var6(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[5], arguments, plan);
}

wick_status wick_coupled_sylv_var7(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[6], arguments, plan);
}

wick_status wick_coupled_sylv_var8(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[7], arguments, plan);
}

wick_status wick_coupled_sylv_var9(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[8], arguments, plan);
}

wick_status wick_coupled_sylv_var10(wick_view A, wick_view B, wick_view C, wick_view D, wick_view E,
        wick_view F, const wick_plan *plan)
{
    const wick_argument arguments[] = {{A}, {B}, {C}, {D}, {E}, {F}};
    return wick_run(&wick_coupled_sylv_operation, &variants[9], arguments, plan);
}
