/* trinv: Triangular inverse in place (xTRTRI, lower)
 *     L = hat(L)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "trinv_mpi.h"

#include <wick/mpi_derived.h>

extern const wick_operation wick_trinv_operation;

static wick_mpi_routine run_trinv_var4;
static wick_mpi_routine run_trinv_var5;
static wick_mpi_routine run_trinv_var6;
static wick_mpi_routine run_panel_solve_upper;
static wick_mpi_routine run_trinv_var1;
static wick_mpi_routine run_trinv_var2;
static wick_mpi_routine run_trinv_var3;
static wick_mpi_routine run_panel_solve_lower;

/* trinv, variant var4. Collectives an iteration: 4; reductions among them: 1. */
static void run_trinv_var4(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_end(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view L21 = wick_mpi_part(L, n._2, n._1);
        const wick_mpi_view L22 = wick_mpi_part(L, n._2, n._2);
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_axis n2_MR = wick_align(WICK_MR, L.cols, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n2_MC = wick_align(WICK_MC, L.rows, n._2);
        const wick_axis n2_VC = wick_align(WICK_VC, L.rows, n._2);

        /* L_21 := L_22 * L_21 */
        const wick_mpi_view L21_MR_STAR = wick_mpi_redistribute(job, L21, n2_MR, n1_STAR);
        const wick_mpi_view L21_MC_STAR = wick_mpi_new(job, n2_MC, n1_STAR);
        wick_mpi_trmm3(job, WICK_LEFT, wick_real(1.0), WICK_LOWER, L22, L21_MR_STAR, L21_MC_STAR);
        const wick_mpi_view L21_VC_STAR = wick_mpi_sum(job, L21_MC_STAR, n2_VC, n1_STAR);

        /* L_21 := -L_21 * L_11^-1 */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L21_VC_STAR));

        /* L_11 := trinv(L_11) */
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, L21_VC_STAR, WICK_GENERAL, L21);
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_job_release(job, mark);
    }
}

/* trinv, variant var5. Collectives an iteration: 5; reductions among them: 0. */
static void run_trinv_var5(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_end(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_mpi_view L21 = wick_mpi_part(L, n._2, n._1);
        const wick_mpi_view L10 = wick_mpi_part(L, n._1, n._0);
        const wick_mpi_view L20 = wick_mpi_part(L, n._2, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n2_VC = wick_align(WICK_VC, L.rows, n._2);
        const wick_axis n2_MC = wick_align(WICK_MC, L.rows, n._2);
        const wick_axis n0_MR = wick_align(WICK_MR, L.cols, n._0);
        const wick_axis n0_VR = wick_align(WICK_VR, L.cols, n._0);

        /* L_21 := L_21 * L_11^-1 */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        const wick_mpi_view L21_VC_STAR = wick_mpi_redistribute(job, L21, n2_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L21_VC_STAR));

        /* L_20 := L_20 - L_21 * L_10 */
        const wick_mpi_view L21_MC_STAR = wick_mpi_redistribute(job, L21_VC_STAR, n2_MC, n1_STAR);
        const wick_mpi_view L10_STAR_MR = wick_mpi_redistribute(job, L10, n1_STAR, n0_MR);
        wick_blas_gemm(wick_real(-1.0), wick_local(L21_MC_STAR), wick_local(L10_STAR_MR),
                wick_real(1.0), wick_local(L20));

        /* L_11 := trinv(L_11) */
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* L_10 := -L_11 * L_10 */
        const wick_mpi_view L10_STAR_VR = wick_mpi_redistribute(job, L10_STAR_MR, n1_STAR, n0_VR);
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L10_STAR_VR));

        /* Results that are not at home yet */
        wick_mpi_store(job, L21_MC_STAR, WICK_GENERAL, L21);
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_mpi_store(job, L10_STAR_VR, WICK_GENERAL, L10);
        wick_job_release(job, mark);
    }
}

/* trinv, variant var6. Collectives an iteration: 3, besides those of its calls; reductions among
 * them: 0. */
static void run_trinv_var6(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_end(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_mpi_view L10 = wick_mpi_part(L, n._1, n._0);
        const wick_mpi_view L00 = wick_mpi_part(L, n._0, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n0_VR = wick_align(WICK_VR, L.cols, n._0);

        /* L_11 := trinv(L_11) */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* L_10 := -L_11 * L_10 */
        const wick_mpi_view L10_STAR_VR = wick_mpi_redistribute(job, L10, n1_STAR, n0_VR);
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L10_STAR_VR));

        /* L_10^T := panel_solve_upper(L_00^T, L_10^T) */
        wick_mpi_store(job, L10_STAR_VR, WICK_GENERAL, L10);
        run_panel_solve_upper(job, (const wick_mpi_argument[]){{.matrix = wick_mpi_transpose(L00)},
                {.matrix = wick_mpi_transpose(L10)}});

        /* Results that are not at home yet */
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_job_release(job, mark);
    }
}

/* panel_solve_upper, A transposed, C transposed. Collectives an iteration: 5; reductions among
 * them: 0. */
static void run_panel_solve_upper(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep m = wick_from_end(A.cols.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(C.cols.length));
        const wick_mpi_view A01 = wick_mpi_part(A, m._0, m._1);
        const wick_mpi_view C0 = wick_mpi_part(C, m._0, wick_all(C.cols.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, A.cols, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, C.cols, wick_all(C.cols.length));
        const wick_axis m0_VR = wick_align(WICK_VR, C.rows, m._0);

        /* C_1 := A_11^-1 * C_1 */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_local(A11_STAR_STAR),
                wick_local(C1_STAR_STAR));

        /* C_0 := C_0 - A_01 * C_1 */
        const wick_mpi_view A01_VR_STAR = wick_mpi_redistribute(job, A01, m0_VR, m1_STAR);
        const wick_mpi_view C0_VR_STAR = wick_mpi_redistribute(job, C0, m0_VR, n_STAR);
        wick_blas_gemm(wick_real(-1.0), wick_local(A01_VR_STAR), wick_local(C1_STAR_STAR),
                wick_real(1.0), wick_local(C0_VR_STAR));

        /* Results that are not at home yet */
        wick_mpi_store(job, C1_STAR_STAR, WICK_GENERAL, C1);
        wick_mpi_store(job, C0_VR_STAR, WICK_GENERAL, C0);
        wick_job_release(job, mark);
    }
}

/* trinv, variant var1. Collectives an iteration: 4; reductions among them: 1. */
static void run_trinv_var1(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_start(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view L10 = wick_mpi_part(L, n._1, n._0);
        const wick_mpi_view L00 = wick_mpi_part(L, n._0, n._0);
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n0_MC = wick_align(WICK_MC, L.rows, n._0);
        const wick_axis n0_MR = wick_align(WICK_MR, L.cols, n._0);
        const wick_axis n0_VR = wick_align(WICK_VR, L.cols, n._0);

        /* L_10 := -L_10 * L_00 */
        const wick_mpi_view L10_STAR_MC = wick_mpi_redistribute(job, L10, n1_STAR, n0_MC);
        const wick_mpi_view L10_STAR_MR = wick_mpi_new(job, n1_STAR, n0_MR);
        wick_mpi_trmm3(job, WICK_RIGHT, wick_real(-1.0), WICK_LOWER, L00, L10_STAR_MC, L10_STAR_MR);
        const wick_mpi_view L10_STAR_VR = wick_mpi_sum(job, L10_STAR_MR, n1_STAR, n0_VR);

        /* L_10 := L_11^-1 * L_10 */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L10_STAR_VR));

        /* L_11 := trinv(L_11) */
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, L10_STAR_VR, WICK_GENERAL, L10);
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_job_release(job, mark);
    }
}

/* trinv, variant var2. Collectives an iteration: 5; reductions among them: 0. */
static void run_trinv_var2(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_start(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_mpi_view L10 = wick_mpi_part(L, n._1, n._0);
        const wick_mpi_view L21 = wick_mpi_part(L, n._2, n._1);
        const wick_mpi_view L20 = wick_mpi_part(L, n._2, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n0_VR = wick_align(WICK_VR, L.cols, n._0);
        const wick_axis n2_MC = wick_align(WICK_MC, L.rows, n._2);
        const wick_axis n0_MR = wick_align(WICK_MR, L.cols, n._0);
        const wick_axis n2_VC = wick_align(WICK_VC, L.rows, n._2);

        /* L_10 := L_11^-1 * L_10 */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        const wick_mpi_view L10_STAR_VR = wick_mpi_redistribute(job, L10, n1_STAR, n0_VR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L10_STAR_VR));

        /* L_20 := L_20 - L_21 * L_10 */
        const wick_mpi_view L21_MC_STAR = wick_mpi_redistribute(job, L21, n2_MC, n1_STAR);
        const wick_mpi_view L10_STAR_MR = wick_mpi_redistribute(job, L10_STAR_VR, n1_STAR, n0_MR);
        wick_blas_gemm(wick_real(-1.0), wick_local(L21_MC_STAR), wick_local(L10_STAR_MR),
                wick_real(1.0), wick_local(L20));

        /* L_21 := -L_21 * L_11^-1 */
        const wick_mpi_view L21_VC_STAR = wick_mpi_redistribute(job, L21_MC_STAR, n2_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L21_VC_STAR));

        /* L_11 := trinv(L_11) */
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, L10_STAR_MR, WICK_GENERAL, L10);
        wick_mpi_store(job, L21_VC_STAR, WICK_GENERAL, L21);
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_job_release(job, mark);
    }
}

/* trinv, variant var3. Collectives an iteration: 3, besides those of its calls; reductions among
 * them: 0. */
static void run_trinv_var3(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view L = arguments[0].matrix;
    wick_sweep n = wick_from_start(L.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view L11 = wick_mpi_part(L, n._1, n._1);
        const wick_mpi_view L21 = wick_mpi_part(L, n._2, n._1);
        const wick_mpi_view L22 = wick_mpi_part(L, n._2, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, L.rows, n._1);
        const wick_axis n2_VC = wick_align(WICK_VC, L.rows, n._2);

        /* L_21 := -L_21 * L_11^-1 */
        const wick_mpi_view L11_STAR_STAR = wick_mpi_redistribute(job, L11, n1_STAR, n1_STAR);
        const wick_mpi_view L21_VC_STAR = wick_mpi_redistribute(job, L21, n2_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_LOWER, wick_local(L11_STAR_STAR),
                wick_local(L21_VC_STAR));

        /* L_21 := panel_solve_lower(L_22, L_21) */
        wick_mpi_store(job, L21_VC_STAR, WICK_GENERAL, L21);
        run_panel_solve_lower(job, (const wick_mpi_argument[]){{.matrix = L22}, {.matrix = L21}});

        /* L_11 := trinv(L_11) */
        wick_mpi_solve(job, &wick_trinv_operation,
                (const wick_mpi_argument[]){{.matrix = L11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, L11_STAR_STAR, WICK_LOWER, L11);
        wick_job_release(job, mark);
    }
}

/* panel_solve_lower. Collectives an iteration: 5; reductions among them: 0. */
static void run_panel_solve_lower(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep m = wick_from_start(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(C.cols.length));
        const wick_mpi_view A21 = wick_mpi_part(A, m._2, m._1);
        const wick_mpi_view C2 = wick_mpi_part(C, m._2, wick_all(C.cols.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, C.rows, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, C.cols, wick_all(C.cols.length));
        const wick_axis m2_VC = wick_align(WICK_VC, C.rows, m._2);

        /* C_1 := A_11^-1 * C_1 */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_local(A11_STAR_STAR),
                wick_local(C1_STAR_STAR));

        /* C_2 := C_2 - A_21 * C_1 */
        const wick_mpi_view A21_VC_STAR = wick_mpi_redistribute(job, A21, m2_VC, m1_STAR);
        const wick_mpi_view C2_VC_STAR = wick_mpi_redistribute(job, C2, m2_VC, n_STAR);
        wick_blas_gemm(wick_real(-1.0), wick_local(A21_VC_STAR), wick_local(C1_STAR_STAR),
                wick_real(1.0), wick_local(C2_VC_STAR));

        /* Results that are not at home yet */
        wick_mpi_store(job, C1_STAR_STAR, WICK_GENERAL, C1);
        wick_mpi_store(job, C2_VC_STAR, WICK_GENERAL, C2);
        wick_job_release(job, mark);
    }
}

static const wick_mpi_variant variants[] = {
    {"var4", run_trinv_var4},
    {"var5", run_trinv_var5},
    {"var6", run_trinv_var6},
    {"var1", run_trinv_var1},
    {"var2", run_trinv_var2},
    {"var3", run_trinv_var3},
};

WICK_API const wick_mpi_operation wick_mpi_trinv_operation = {&wick_trinv_operation, 6, 1,
        variants};

wick_status wick_mpi_trinv(wick_mpi_view L, const wick_plan *plan)
{
    const wick_mpi_argument arguments[] = {{.matrix = L}};
    return wick_mpi_run(&wick_mpi_trinv_operation, arguments, plan);
}
