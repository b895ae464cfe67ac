/* lyap: Triangular Lyapunov equation (lower)
 *     A * X + X * A^H = hat(C)
 *
 * Written by `wick derive`. Edit the spec instead. */
#include "lyap_mpi.h"

#include <wick/mpi_derived.h>

extern const wick_operation wick_lyap_operation;

static wick_mpi_routine run_lyap_var4;
static wick_mpi_routine run_sylv_transposed_var2;

/* lyap, variant var4. Collectives an iteration: 9, besides those of its calls; reductions among
 * them: 0. */
static void run_lyap_var4(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view C = arguments[1].matrix;
    wick_sweep n = wick_from_start(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&n, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, n._1, n._1);
        const wick_mpi_view C11 = wick_mpi_part(C, n._1, n._1);
        const wick_mpi_view A21 = wick_mpi_part(A, n._2, n._1);
        const wick_mpi_view C21 = wick_mpi_part(C, n._2, n._1);
        const wick_mpi_view A22 = wick_mpi_part(A, n._2, n._2);
        const wick_mpi_view C22 = wick_mpi_part(C, n._2, n._2);
        const wick_axis n1_STAR = wick_align(WICK_STAR, C.rows, n._1);
        const wick_axis n2_VC = wick_align(WICK_VC, C.rows, n._2);
        const wick_axis n2_MC = wick_align(WICK_MC, C.rows, n._2);
        const wick_axis n2_MR = wick_align(WICK_MR, C.cols, n._2);

        /* C_11 := lyap(A_11, C_11) */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, n1_STAR, n1_STAR);
        const wick_mpi_view C11_STAR_STAR = wick_mpi_redistribute(job, C11, n1_STAR, n1_STAR);
        wick_mpi_solve(job, &wick_lyap_operation,
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}, {.matrix = C11_STAR_STAR}});

        /* C_21 := C_21 - A_21 * C_11 */
        const wick_mpi_view A21_VC_STAR = wick_mpi_redistribute(job, A21, n2_VC, n1_STAR);
        const wick_mpi_view C21_VC_STAR = wick_mpi_redistribute(job, C21, n2_VC, n1_STAR);
        wick_blas_hemm(WICK_RIGHT, wick_real(-1.0), WICK_HERMITIAN_LOWER, wick_local(C11_STAR_STAR),
                wick_local(A21_VC_STAR), wick_real(1.0), wick_local(C21_VC_STAR));

        /* C_21 := sylv_transposed(A_22, A_11, C_21) */
        wick_mpi_store(job, C21_VC_STAR, WICK_GENERAL, C21);
        run_sylv_transposed_var2(job, (const wick_mpi_argument[]){{.matrix = A22}, {.matrix = A11},
                {.matrix = C21}});

        /* C_22 := C_22 - (A_21 * C_21^H + C_21 * A_21^H) */
        const wick_mpi_view A21_MC_STAR = wick_mpi_redistribute(job, A21_VC_STAR, n2_MC, n1_STAR);
        const wick_mpi_view C21_MC_STAR = wick_mpi_redistribute(job, C21, n2_MC, n1_STAR);
        const wick_mpi_view C21_MR_STAR = wick_mpi_redistribute(job, C21_MC_STAR, n2_MR, n1_STAR);
        const wick_mpi_view A21_MR_STAR = wick_mpi_redistribute(job, A21_MC_STAR, n2_MR, n1_STAR);
        wick_mpi_gemmt(job, wick_real(-1.0), A21_MC_STAR, wick_mpi_adjoint(C21_MR_STAR),
                wick_real(1.0), WICK_HERMITIAN_LOWER, C22);
        wick_mpi_gemmt(job, wick_real(-1.0), C21_MC_STAR, wick_mpi_adjoint(A21_MR_STAR),
                wick_real(1), WICK_HERMITIAN_LOWER, C22);

        /* Results that are not at home yet */
        wick_mpi_store(job, C11_STAR_STAR, WICK_HERMITIAN_LOWER, C11);
        wick_job_release(job, mark);
    }
}

/* sylv_transposed, variant var2, n <= b. Collectives an iteration: 6; reductions among them: 0. */
static void run_sylv_transposed_var2(wick_job *job, const wick_mpi_argument *arguments)
{
    const wick_mpi_view A = arguments[0].matrix;
    const wick_mpi_view A2_ = arguments[1].matrix;
    const wick_mpi_view C = arguments[2].matrix;
    wick_sweep m = wick_from_start(C.rows.length);
    const size_t mark = wick_job_mark(job);

    while (wick_forward(&m, wick_job_block(job))) {
        const wick_mpi_view A11 = wick_mpi_part(A, m._1, m._1);
        const wick_mpi_view C1 = wick_mpi_part(C, m._1, wick_all(A2_.rows.length));
        const wick_mpi_view A21 = wick_mpi_part(A, m._2, m._1);
        const wick_mpi_view C2 = wick_mpi_part(C, m._2, wick_all(A2_.rows.length));
        const wick_axis m1_STAR = wick_align(WICK_STAR, C.rows, m._1);
        const wick_axis n_STAR = wick_align(WICK_STAR, A2_.rows, wick_all(A2_.rows.length));
        const wick_axis m2_VC = wick_align(WICK_VC, C.rows, m._2);

        /* C_1 := sylv_transposed(A_11, A2, C_1) */
        const wick_mpi_view A11_STAR_STAR = wick_mpi_redistribute(job, A11, m1_STAR, m1_STAR);
        const wick_mpi_view A2__STAR_STAR = wick_mpi_redistribute(job, A2_, n_STAR, n_STAR);
        const wick_mpi_view C1_STAR_STAR = wick_mpi_redistribute(job, C1, m1_STAR, n_STAR);
        wick_mpi_solve(job, wick_lyap_operation.helpers[0],
                (const wick_mpi_argument[]){{.matrix = A11_STAR_STAR}, {.matrix = A2__STAR_STAR},
                {.matrix = C1_STAR_STAR}});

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
    {"var4", run_lyap_var4},
};

WICK_API const wick_mpi_operation wick_mpi_lyap_operation = {&wick_lyap_operation, 1, 0, variants};

wick_status wick_mpi_lyap(wick_mpi_view A, wick_mpi_view C, const wick_plan *plan)
{
    const wick_mpi_argument arguments[] = {{.matrix = A}, {.matrix = C}};
    return wick_mpi_run(&wick_mpi_lyap_operation, arguments, plan);
}
