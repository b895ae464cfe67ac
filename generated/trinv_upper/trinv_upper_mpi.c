/* trinv_upper: Triangular inverse in place (xTRTRI, upper)
 *     U = hat(U)^-1
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "trinv_upper_mpi.h"

#include <wick/mpi_derived.h>

extern const wick_operation wick_trinv_upper_operation;

static wick_mpi_routine run_trinv_upper_var1;
static wick_mpi_routine run_trinv_upper_var2;
static wick_mpi_routine run_trinv_upper_var3;
static wick_mpi_routine run_panel_solve_lower;
static wick_mpi_routine run_trinv_upper_var4;
static wick_mpi_routine run_trinv_upper_var5;
static wick_mpi_routine run_trinv_upper_var6;
static wick_mpi_routine run_panel_solve_upper;

/* trinv_upper, variant var1. Collectives an iteration: 4; reductions among them: 1. */
static void run_trinv_upper_var1(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_start(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view U01 = wick_mpi_part(U, n._0, n._1);
        const wick_mpi_view U00 = wick_mpi_part(U, n._0, n._0);
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_axis n0_MR = wick_align(WICK_MR, U.cols, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n0_MC = wick_align(WICK_MC, U.rows, n._0);
        const wick_axis n0_VC = wick_align(WICK_VC, U.rows, n._0);

        /* U_01 := U_00 * U_01 */
        const wick_mpi_view U01_MR_STAR = wick_mpi_redistribute(job, U01, n0_MR, n1_STAR);
        const wick_mpi_view U01_MC_STAR = wick_mpi_new(job, n0_MC, n1_STAR);
        wick_mpi_trmm3(job, WICK_LEFT, wick_real(1.0), WICK_UPPER, U00, U01_MR_STAR, U01_MC_STAR);
        const wick_mpi_view U01_VC_STAR = wick_mpi_sum(job, U01_MC_STAR, n0_VC, n1_STAR);

        /* U_01 := -U_01 * U_11^-1 */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U01_VC_STAR));

        /* U_11 := trinv_upper(U_11) */
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, U01_VC_STAR, WICK_GENERAL, U01);
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_job_release(job, mark);
    }
}

/* trinv_upper, variant var2. Collectives an iteration: 5; reductions among them: 0. */
static void run_trinv_upper_var2(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_start(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_mpi_view U01 = wick_mpi_part(U, n._0, n._1);
        const wick_mpi_view U12 = wick_mpi_part(U, n._1, n._2);
        const wick_mpi_view U02 = wick_mpi_part(U, n._0, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n0_VC = wick_align(WICK_VC, U.rows, n._0);
        const wick_axis n0_MC = wick_align(WICK_MC, U.rows, n._0);
        const wick_axis n2_MR = wick_align(WICK_MR, U.cols, n._2);
        const wick_axis n2_VR = wick_align(WICK_VR, U.cols, n._2);

        /* U_01 := U_01 * U_11^-1 */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        const wick_mpi_view U01_VC_STAR = wick_mpi_redistribute(job, U01, n0_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U01_VC_STAR));

        /* U_02 := U_02 - U_01 * U_12 */
        const wick_mpi_view U01_MC_STAR = wick_mpi_redistribute(job, U01_VC_STAR, n0_MC, n1_STAR);
        const wick_mpi_view U12_STAR_MR = wick_mpi_redistribute(job, U12, n1_STAR, n2_MR);
        wick_blas_gemm(wick_real(-1.0), wick_local(U01_MC_STAR), wick_local(U12_STAR_MR),
                wick_real(1.0), wick_local(U02));

        /* U_11 := trinv_upper(U_11) */
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* U_12 := -U_11 * U_12 */
        const wick_mpi_view U12_STAR_VR = wick_mpi_redistribute(job, U12_STAR_MR, n1_STAR, n2_VR);
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U12_STAR_VR));

        /* Results that are not at home yet */
        wick_mpi_store(job, U01_MC_STAR, WICK_GENERAL, U01);
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_mpi_store(job, U12_STAR_VR, WICK_GENERAL, U12);
        wick_job_release(job, mark);
    }
}

/* trinv_upper, variant var3. Collectives an iteration: 3, besides those of its calls; reductions
 * among them: 0. */
static void run_trinv_upper_var3(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_start(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_mpi_view U12 = wick_mpi_part(U, n._1, n._2);
        const wick_mpi_view U22 = wick_mpi_part(U, n._2, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n2_VR = wick_align(WICK_VR, U.cols, n._2);

        /* U_11 := trinv_upper(U_11) */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* U_12 := -U_11 * U_12 */
        const wick_mpi_view U12_STAR_VR = wick_mpi_redistribute(job, U12, n1_STAR, n2_VR);
        wick_blas_trmm(WICK_LEFT, wick_real(-1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U12_STAR_VR));

        /* U_12^T := panel_solve_lower(U_22^T, U_12^T) */
        wick_mpi_store(job, U12_STAR_VR, WICK_GENERAL, U12);
        run_panel_solve_lower(job, (const wick_mpi_argument[]){{.matrix = wick_mpi_transpose(U22)},
                {.matrix = wick_mpi_transpose(U12)}});

        /* Results that are not at home yet */
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_job_release(job, mark);
    }
}

/* panel_solve_lower, A transposed, C transposed. Collectives an iteration: 5; reductions among
 * them: 0. */
static void run_panel_solve_lower(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep m = wick_from_start(A.cols.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(C.cols.length));
        const wick_mpi_view A21 = wick_mpi_part(A, m._2, m._1);
        const wick_mpi_view C2 = wick_mpi_part(C, m._2, wick_all(C.cols.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, A.cols, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, C.cols, wick_all(C.cols.length));
        const wick_axis m2_VR = wick_align(WICK_VR, C.rows, m._2);

        /* C_1 := A_11^-1 * C_1 */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_LOWER, wick_local(A11_STAR_STAR),
                wick_local(C1_STAR_STAR));

        /* C_2 := C_2 - A_21 * C_1 */
        const wick_mpi_view A21_VR_STAR = wick_mpi_redistribute(job, A21, m2_VR, m1_STAR);
        const wick_mpi_view C2_VR_STAR = wick_mpi_redistribute(job, C2, m2_VR, n_STAR);
        wick_blas_gemm(wick_real(-1.0), wick_local(A21_VR_STAR), wick_local(C1_STAR_STAR),
                wick_real(1.0), wick_local(C2_VR_STAR));

        /* Results that are not at home yet */
        wick_mpi_store(job, C1_STAR_STAR, WICK_GENERAL, C1);
        wick_mpi_store(job, C2_VR_STAR, WICK_GENERAL, C2);
        wick_job_release(job, mark);
    }
}

/* trinv_upper, variant var4. Collectives an iteration: 4; reductions among them: 1. */
static void run_trinv_upper_var4(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_end(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view U12 = wick_mpi_part(U, n._1, n._2);
        const wick_mpi_view U22 = wick_mpi_part(U, n._2, n._2);
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n2_MC = wick_align(WICK_MC, U.rows, n._2);
        const wick_axis n2_MR = wick_align(WICK_MR, U.cols, n._2);
        const wick_axis n2_VR = wick_align(WICK_VR, U.cols, n._2);

        /* U_12 := -U_12 * U_22 */
        const wick_mpi_view U12_STAR_MC = wick_mpi_redistribute(job, U12, n1_STAR, n2_MC);
        const wick_mpi_view U12_STAR_MR = wick_mpi_new(job, n1_STAR, n2_MR);
        wick_mpi_trmm3(job, WICK_RIGHT, wick_real(-1.0), WICK_UPPER, U22, U12_STAR_MC, U12_STAR_MR);
        const wick_mpi_view U12_STAR_VR = wick_mpi_sum(job, U12_STAR_MR, n1_STAR, n2_VR);

        /* U_12 := U_11^-1 * U_12 */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U12_STAR_VR));

        /* U_11 := trinv_upper(U_11) */
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, U12_STAR_VR, WICK_GENERAL, U12);
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_job_release(job, mark);
    }
}

/* trinv_upper, variant var5. Collectives an iteration: 5; reductions among them: 0. */
static void run_trinv_upper_var5(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_end(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_mpi_view U01 = wick_mpi_part(U, n._0, n._1);
        const wick_mpi_view U12 = wick_mpi_part(U, n._1, n._2);
        const wick_mpi_view U02 = wick_mpi_part(U, n._0, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n0_VC = wick_align(WICK_VC, U.rows, n._0);
        const wick_axis n0_MC = wick_align(WICK_MC, U.rows, n._0);
        const wick_axis n2_MR = wick_align(WICK_MR, U.cols, n._2);
        const wick_axis n2_VR = wick_align(WICK_VR, U.cols, n._2);

        /* U_01 := -U_01 * U_11^-1 */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        const wick_mpi_view U01_VC_STAR = wick_mpi_redistribute(job, U01, n0_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U01_VC_STAR));

        /* U_02 := U_02 + U_01 * U_12 */
        const wick_mpi_view U01_MC_STAR = wick_mpi_redistribute(job, U01_VC_STAR, n0_MC, n1_STAR);
        const wick_mpi_view U12_STAR_MR = wick_mpi_redistribute(job, U12, n1_STAR, n2_MR);
        wick_blas_gemm(wick_real(1.0), wick_local(U01_MC_STAR), wick_local(U12_STAR_MR),
                wick_real(1.0), wick_local(U02));

        /* U_12 := U_11^-1 * U_12 */
        const wick_mpi_view U12_STAR_VR = wick_mpi_redistribute(job, U12_STAR_MR, n1_STAR, n2_VR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U12_STAR_VR));

        /* U_11 := trinv_upper(U_11) */
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, U01_MC_STAR, WICK_GENERAL, U01);
        wick_mpi_store(job, U12_STAR_VR, WICK_GENERAL, U12);
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_job_release(job, mark);
    }
}

/* trinv_upper, variant var6. Collectives an iteration: 3, besides those of its calls; reductions
 * among them: 0. */
static void run_trinv_upper_var6(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view U = arguments[0].matrix;
    wick_sweep n = wick_from_end(U.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view U11 = wick_mpi_part(U, n._1, n._1);
        const wick_mpi_view U01 = wick_mpi_part(U, n._0, n._1);
        const wick_mpi_view U00 = wick_mpi_part(U, n._0, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, U.rows, n._1);
        const wick_axis n0_VC = wick_align(WICK_VC, U.rows, n._0);

        /* U_01 := -U_01 * U_11^-1 */
        const wick_mpi_view U11_STAR_STAR = wick_mpi_redistribute(job, U11, n1_STAR, n1_STAR);
        const wick_mpi_view U01_VC_STAR = wick_mpi_redistribute(job, U01, n0_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(-1.0), WICK_UPPER, wick_local(U11_STAR_STAR),
                wick_local(U01_VC_STAR));

        /* U_01 := panel_solve_upper(U_00, U_01) */
        wick_mpi_store(job, U01_VC_STAR, WICK_GENERAL, U01);
        run_panel_solve_upper(job, (const wick_mpi_argument[]){{.matrix = U00}, {.matrix = U01}});

        /* U_11 := trinv_upper(U_11) */
        wick_mpi_solve(job, &wick_trinv_upper_operation,
                (const wick_mpi_argument[]){{.matrix = U11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, U11_STAR_STAR, WICK_UPPER, U11);
        wick_job_release(job, mark);
    }
}

/* panel_solve_upper. Collectives an iteration: 5; reductions among them: 0. */
static void run_panel_solve_upper(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep m = wick_from_end(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(C.cols.length));
        const wick_mpi_view A01 = wick_mpi_part(A, m._0, m._1);
        const wick_mpi_view C0 = wick_mpi_part(C, m._0, wick_all(C.cols.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, C.rows, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, C.cols, wick_all(C.cols.length));
        const wick_axis m0_VC = wick_align(WICK_VC, C.rows, m._0);

        /* C_1 := A_11^-1 * C_1 */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_blas_trsm(WICK_LEFT, wick_real(1.0), WICK_UPPER, wick_local(A11_STAR_STAR),
                wick_local(C1_STAR_STAR));

        /* C_0 := C_0 - A_01 * C_1 */
        const wick_mpi_view A01_VC_STAR = wick_mpi_redistribute(job, A01, m0_VC, m1_STAR);
        const wick_mpi_view C0_VC_STAR = wick_mpi_redistribute(job, C0, m0_VC, n_STAR);
        wick_blas_gemm(wick_real(-1.0), wick_local(A01_VC_STAR), wick_local(C1_STAR_STAR),
                wick_real(1.0), wick_local(C0_VC_STAR));

        /* Results that are not at home yet */
        wick_mpi_store(job, C1_STAR_STAR, WICK_GENERAL, C1);
        wick_mpi_store(job, C0_VC_STAR, WICK_GENERAL, C0);
        wick_job_release(job, mark);
    }
}

static const wick_mpi_variant variants[] = {
    {"var1", run_trinv_upper_var1},
    {"var2", run_trinv_upper_var2},
    {"var3", run_trinv_upper_var3},
    {"var4", run_trinv_upper_var4},
    {"var5", run_trinv_upper_var5},
    {"var6", run_trinv_upper_var6},
};

WICK_API const wick_mpi_operation wick_mpi_trinv_upper_operation = {&wick_trinv_upper_operation, 6,
        1, variants};

wick_status wick_mpi_trinv_upper(wick_mpi_view U, const wick_plan *plan)
{
    const wick_mpi_argument arguments[] = {{.matrix = U}};
    return wick_mpi_run(&wick_mpi_trinv_upper_operation, arguments, plan);
}
