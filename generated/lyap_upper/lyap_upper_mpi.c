/* lyap_upper: Triangular Lyapunov equation (upper)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lyap_upper_mpi.h"

#include <wick/mpi_derived.h>

extern const wick_operation wick_lyap_upper_operation;

static wick_mpi_routine run_lyap_upper_var4;
static wick_mpi_routine run_sylv_transposed_var2;

/* lyap_upper, variant var4. Collectives an iteration: 9, besides those of its calls; reductions
 * among them: 0. */
static void run_lyap_upper_var4(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep n = wick_from_end(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&n, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, n._1, n._1);
        const wick_mpi_view C11 = wick_mpi_part(C, n._1, n._1);
        const wick_mpi_view A01 = wick_mpi_part(A, n._0, n._1);
        const wick_mpi_view C01 = wick_mpi_part(C, n._0, n._1);
        const wick_mpi_view A00 = wick_mpi_part(A, n._0, n._0);
        const wick_mpi_view C00 = wick_mpi_part(C, n._0, n._0);
        const wick_axis n1_STAR = wick_align(WICK_STAR, C.rows, n._1);
        const wick_axis n0_VC = wick_align(WICK_VC, C.rows, n._0);
        const wick_axis n0_MC = wick_align(WICK_MC, C.rows, n._0);
        const wick_axis n0_MR = wick_align(WICK_MR, C.cols, n._0);

        /* C_11 := lyap_upper(A_11, C_11) */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, n1_STAR, n1_STAR);
        const wick_mpi_view C11_STAR_STAR = wick_mpi_redistribute(job, C11, n1_STAR, n1_STAR);
        wick_mpi_solve(job, &wick_lyap_upper_operation,
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}, {.matrix = C11_STAR_STAR}});

        /* C_01 := C_01 - A_01 * C_11 */
        const wick_mpi_view A01_VC_STAR = wick_mpi_redistribute(job, A01, n0_VC, n1_STAR);
        const wick_mpi_view C01_VC_STAR = wick_mpi_redistribute(job, C01, n0_VC, n1_STAR);
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_UPPER, wick_local(C11_STAR_STAR),
                wick_local(A01_VC_STAR), wick_real(1.0), wick_local(C01_VC_STAR));

        /* C_01 := sylv_transposed(A_00, A_11, C_01) */
        wick_mpi_store(job, C01_VC_STAR, WICK_GENERAL, C01);
        run_sylv_transposed_var2(job, (const wick_mpi_argument[]){{.matrix = A00}, {.matrix = A11},
                {.matrix = C01}});

        /* C_00 := C_00 - (A_01 * C_01^H + C_01 * A_01^H) */
        const wick_mpi_view A01_MC_STAR = wick_mpi_redistribute(job, A01_VC_STAR, n0_MC, n1_STAR);
        const wick_mpi_view C01_MC_STAR = wick_mpi_redistribute(job, C01, n0_MC, n1_STAR);
        const wick_mpi_view C01_MR_STAR = wick_mpi_redistribute(job, C01_MC_STAR, n0_MR, n1_STAR);
        const wick_mpi_view A01_MR_STAR = wick_mpi_redistribute(job, A01_MC_STAR, n0_MR, n1_STAR);
        wick_mpi_gemmt(job, wick_real(-1.0), A01_MC_STAR, wick_mpi_adjoint(C01_MR_STAR),
                wick_real(1.0), WICK_HERMITIAN_UPPER, C00);
        wick_mpi_gemmt(job, wick_real(-1.0), C01_MC_STAR, wick_mpi_adjoint(A01_MR_STAR),
                wick_real(1), WICK_HERMITIAN_UPPER, C00);

        /* Results that are not at home yet */
        wick_mpi_store(job, C11_STAR_STAR, WICK_HERMITIAN_UPPER, C11);
        wick_job_release(job, mark);
    }
}

/* sylv_transposed, variant var2, n <= b. Collectives an iteration: 6; reductions among them: 0. */
static void run_sylv_transposed_var2(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view A2_ = arguments[1].matrix;
    const wick_mpi_view C = arguments[2].matrix;
    wick_sweep m = wick_from_end(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_backward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(A2_.rows.length));
        const wick_mpi_view A01 = wick_mpi_part(A, m._0, m._1);
        const wick_mpi_view C0 = wick_mpi_part(C, m._0, wick_all(A2_.rows.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, C.rows, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, A2_.rows, wick_all(A2_.rows.length));
        const wick_axis m0_VC = wick_align(WICK_VC, C.rows, m._0);

        /* C_1 := sylv_transposed(A_11, A2, C_1) */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view A2__STAR_STAR = wick_mpi_redistribute(job, A2_, n_STAR, n_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_mpi_solve(job, wick_lyap_upper_operation.helpers[0],
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}, {.matrix = A2__STAR_STAR},
                {.matrix = C1_STAR_STAR}});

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
    {"var4", run_lyap_upper_var4},
};

WICK_API const wick_mpi_operation wick_mpi_lyap_upper_operation = {&wick_lyap_upper_operation, 1, 0,
        variants};

wick_status wick_mpi_lyap_upper(wick_mpi_view A, wick_mpi_view C, const wick_plan *plan)
{
    const wick_mpi_argument arguments[] = {{.matrix = A}, {.matrix = C}};
    return wick_mpi_run(&wick_mpi_lyap_upper_operation, arguments, plan);
}
