/* chol: Cholesky factorization (xPOTRF, lower)
 *     L * L^H = hat(A)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "chol_mpi.h"

#include <wick/mpi_derived.h>

extern const wick_operation derived_chol_operation;

static wick_mpi_routine run_chol_var1;
static wick_mpi_routine run_panel_solve_lower;
static wick_mpi_routine run_chol_var3;

/* chol, variant var1. Collectives an iteration: 4, besides those of its calls; reductions among
 * them: 1. */
static void run_chol_var1(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    wick_sweep n = wick_from_start(A.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view A00 = wick_mpi_part(A, n._0, n._0);
        const wick_mpi_view A10 = wick_mpi_part(A, n._1, n._0);
        const wick_mpi_view A11 = wick_mpi_part(A, n._1, n._1);
        const wick_axis n1_STAR = wick_align(WICK_STAR, A.rows, n._1);
        const wick_axis n0_VR = wick_align(WICK_VR, A.cols, n._0);
        const wick_axis n1_VC = wick_align(WICK_VC, A.rows, n._1);

        /* A_10^T := panel_solve_lower(conj(A_00), A_10^T) */
        run_panel_solve_lower(job, (const wick_mpi_argument[]){{.matrix = wick_mpi_conjugate(A00)},
                {.matrix = wick_mpi_transpose(A10)}});

        /* herm(tril(Sum_11)) := -A_10 * A_10^H */
        const wick_mpi_view A10_STAR_VR = wick_mpi_redistribute(job, A10, n1_STAR, n0_VR);
        const wick_mpi_view Sum_11_STAR_STAR = wick_mpi_new(job, n1_STAR, n1_STAR);
        wick_blas_herk(wick_real(-1.0), wick_local(A10_STAR_VR), wick_real(0.0),
                WICK_HERMITIAN_LOWER, wick_local(Sum_11_STAR_STAR));
        const wick_mpi_view Sum_11_VC_STAR = wick_mpi_sum(job, Sum_11_STAR_STAR, n1_VC, n1_STAR);

        /* A_11 := A_11 + Sum_11 */
        const wick_mpi_view Sum_11_STAR_STAR_2 = wick_mpi_redistribute(job, Sum_11_VC_STAR, n1_STAR,
                n1_STAR);
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, n1_STAR, n1_STAR);
        wick_blas_axpy(wick_real(1.0), WICK_GENERAL, wick_local(Sum_11_STAR_STAR_2), wick_real(1.0),
                WICK_HERMITIAN_LOWER, wick_local(A11_STAR_STAR));

        /* A_11 := chol(A_11) */
        wick_mpi_solve(job, &derived_chol_operation,
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}});

        /* Results that are not at home yet */
        wick_mpi_store(job, A11_STAR_STAR, WICK_HERMITIAN_LOWER, A11);
        wick_job_release(job, mark);
    }
}

/* panel_solve_lower, C transposed. Collectives an iteration: 5; reductions among them: 0. */
static void run_panel_solve_lower(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep m = wick_from_start(A.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(C.cols.length));
        const wick_mpi_view A21 = wick_mpi_part(A, m._2, m._1);
        const wick_mpi_view C2 = wick_mpi_part(C, m._2, wick_all(C.cols.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, A.rows, m._1);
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

/* chol, variant var3. Collectives an iteration: 4; reductions among them: 0. */
static void run_chol_var3(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    wick_sweep n = wick_from_start(A.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, n._1, n._1);
        const wick_mpi_view A21 = wick_mpi_part(A, n._2, n._1);
        const wick_mpi_view A22 = wick_mpi_part(A, n._2, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, A.rows, n._1);
        const wick_axis n2_VC = wick_align(WICK_VC, A.rows, n._2);
        const wick_axis n2_MC = wick_align(WICK_MC, A.rows, n._2);
        const wick_axis n2_MR = wick_align(WICK_MR, A.cols, n._2);

        /* A_11 := chol(A_11) */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, n1_STAR, n1_STAR);
        wick_mpi_solve(job, &derived_chol_operation,
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}});

        /* A_21 := A_21 * A_11^-H */
        const wick_mpi_view A21_VC_STAR = wick_mpi_redistribute(job, A21, n2_VC, n1_STAR);
        wick_blas_trsm(WICK_RIGHT, wick_real(1.0), WICK_UPPER,
                wick_adjoint(wick_local(A11_STAR_STAR)), wick_local(A21_VC_STAR));

        /* A_22 := A_22 - A_21 * A_21^H */
        const wick_mpi_view A21_MC_STAR = wick_mpi_redistribute(job, A21_VC_STAR, n2_MC, n1_STAR);
        const wick_mpi_view A21_MR_STAR = wick_mpi_redistribute(job, A21_MC_STAR, n2_MR, n1_STAR);
        wick_mpi_gemmt(job, wick_real(-1.0), A21_MC_STAR, wick_mpi_adjoint(A21_MR_STAR),
                wick_real(1.0), WICK_HERMITIAN_LOWER, A22);

        /* Results that are not at home yet */
        wick_mpi_store(job, A11_STAR_STAR, WICK_HERMITIAN_LOWER, A11);
        wick_mpi_store(job, A21_MC_STAR, WICK_GENERAL, A21);
        wick_job_release(job, mark);
    }
}

static const wick_mpi_variant variants[] = {
    {"var1", run_chol_var1},
    {"var3", run_chol_var3},
};

WICK_API const wick_mpi_operation derived_mpi_chol_operation = {&derived_chol_operation, 2, 1,
        variants};

wick_status derived_mpi_chol(wick_mpi_view A, const wick_plan *plan)
{
    const wick_mpi_argument arguments[] = {{.matrix = A}};
    return wick_mpi_run(&derived_mpi_chol_operation, arguments, plan);
}
