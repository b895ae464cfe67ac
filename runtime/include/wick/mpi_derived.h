/* What distributed derived code is made of: redistributions, and the kernels that have to know
 * where the diagonal of a distributed matrix lies. All other local work is wick/kernels.h.
 *
 * A job goes through its routine twice. The first pass only adds up the workspace, so that the
 * ranks can allocate it and agree on the outcome before any operand changes. After a breakdown or
 * a failed MPI call, a rank computes nothing more but still takes part in every collective, so none
 * is left waiting. */
#ifndef WICK_MPI_DERIVED_H
#define WICK_MPI_DERIVED_H

#include <wick/derived.h>
#include <wick/distributed.h>

typedef struct wick_job wick_job;

typedef union {
    wick_mpi_view matrix;
    wick_scalar scalar;
} wick_mpi_argument;

typedef void wick_mpi_routine(wick_job *job, const wick_mpi_argument *arguments);

typedef struct {
    const char *name;
    wick_mpi_routine *run;
} wick_mpi_variant;

typedef struct {
    const wick_operation *sequential; /* describes the parameters */
    int variant_count, preferred;
    const wick_mpi_variant *variants;
} wick_mpi_operation;

/* Checks the arguments, obtains the workspace, and runs the plan's variant with its block size. */
WICK_API wick_status wick_mpi_run(const wick_mpi_operation *operation,
                                  const wick_mpi_argument *arguments, const wick_plan *plan);

/* The work of the program that the `wick` command starts for --grid. False if it could not start.
 */
WICK_API bool wick_mpi_run_batch(const wick_mpi_operation *operation, MPI_Comm communicator,
                                 const char *path);

WICK_API int64_t wick_job_block(const wick_job *job);
/* A release frees all matrices that were made since the mark. */
WICK_API size_t wick_job_mark(const wick_job *job);
WICK_API void wick_job_release(wick_job *job, size_t mark);

/* A range of an array's rows or columns, dealt in a given way but in the array's own blocks. */
static inline wick_axis wick_align(wick_spread spread, wick_axis axis, wick_range range)
{
    const wick_axis part = {spread, range.length, axis.block, axis.offset + range.start,
                            axis.start + range.start};
    return part;
}

WICK_API wick_mpi_view wick_mpi_part(wick_mpi_view a, wick_range rows, wick_range cols);
WICK_API wick_mpi_view wick_mpi_transpose(wick_mpi_view a);

static inline wick_mpi_view wick_mpi_conjugate(wick_mpi_view a)
{
    a.local = wick_conjugate(a.local);
    return a;
}

static inline wick_mpi_view wick_mpi_adjoint(wick_mpi_view a)
{
    return wick_mpi_conjugate(wick_mpi_transpose(a));
}

/* ---- Communication: at most one collective each ---- */

/* A matrix of zeros. */
WICK_API wick_mpi_view wick_mpi_new(wick_job *job, wick_axis rows, wick_axis cols);
/* The matrix in another distribution. If that is the same on this grid, it shares a's memory. */
WICK_API wick_mpi_view wick_mpi_redistribute(wick_job *job, wick_mpi_view a, wick_axis rows,
                                             wick_axis cols);
/* to := from, in the stored part of `to` */
WICK_API void wick_mpi_store(wick_job *job, wick_mpi_view from, wick_form form, wick_mpi_view to);
/* The sum of the terms that ranks hold for the same entry. The new axes refine those of `terms`,
 * and leave each entry on one rank. */
WICK_API wick_mpi_view wick_mpi_sum(wick_job *job, wick_mpi_view terms, wick_axis rows,
                                    wick_axis cols);

/* ---- Local work. Rows and columns that meet in a kernel have the same axis. ---- */

/* This rank's entries, or an empty view while the grid's job computes nothing. */
WICK_API wick_view wick_local(wick_mpi_view a);
/* A subproblem on matrices of which every rank has all. */
WICK_API void wick_mpi_solve(wick_job *job, const wick_operation *operation,
                             const wick_mpi_argument *arguments);
/* C := beta C + alpha I, in the stored part */
WICK_API void wick_mpi_scal(wick_job *job, wick_scalar alpha, wick_scalar beta, wick_form c_form,
                            wick_mpi_view c);
/* C := beta C + alpha A B, in the stored part */
WICK_API void wick_mpi_gemmt(wick_job *job, wick_scalar alpha, wick_mpi_view a, wick_mpi_view b,
                             wick_scalar beta, wick_form c_form, wick_mpi_view c);
/* C := C + alpha A B, or alpha B A on the right, over this rank's entries of a triangular A. Of a
 * Hermitian or symmetric A it takes the stored half: that and its mirror image add up to A. */
WICK_API void wick_mpi_trmm3(wick_job *job, wick_side side, wick_scalar alpha, wick_form a_form,
                             wick_mpi_view a, wick_mpi_view b, wick_mpi_view c);

#endif
