/* The two passes of a job, its stack of workspace, and its subproblems. */
#include "mpi/job.h"

#include "core/arguments.h"
#include "kernels/memory.h"

#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 64 };

wick_status job_run(wick_job *job, uint64_t signature, wick_mpi_routine *routine,
                    const wick_mpi_argument *arguments)
{
    MPI_Comm everyone = job->grid->groups[BOTH_COORDINATES];
    job->grid->job = job;
    if (job->status.code == WICK_OK)
        routine(job, arguments);
    if (job->status.code == WICK_OK) {
        job->workspace = wick_allocate(job->peak + ALIGNMENT);
        if (!job->workspace)
            job_fail(job, status_of(WICK_NO_MEMORY, 0));
    }
    Verdict verdict = ranks_agree(everyone, job->status, signature);
    if (verdict.go_on) {
        job_fail(job, verdict.status);
        if (job->grid->counters.workspace < (int64_t)job->peak)
            job->grid->counters.workspace = (int64_t)job->peak;
        job->used = 0;
        routine(job, arguments);
        verdict = ranks_agree(everyone, job->status, 0);
    }
    job->grid->job = NULL;
    free(job->workspace);
    return verdict.status;
}

void job_fail(wick_job *job, wick_status status)
{
    job->status = first_failure(job->status, status);
}

void *job_allocate(wick_job *job, int64_t count, int64_t size)
{
    if (count > (INT64_MAX / 2 - (int64_t)job->used) / size) {
        job_fail(job, status_of(WICK_NO_MEMORY, 0));
        return NULL;
    }
    void *memory = job_measures(job) ? NULL : job->workspace + job->used;
    job->used += (size_t)(count * size + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    if (job->peak < job->used)
        job->peak = job->used;
    return memory;
}

wick_mpi_view job_matrix(wick_job *job, wick_axis rows, wick_axis cols)
{
    /* Columns a large power of two apart would compete for the same sets of the cache. */
    enum { CRITICAL_STRIDE = 1024 };
    const int64_t size = wick_type_size(job->type);
    wick_mpi_view a = view_shaped(job->grid, job->type, rows, cols);
    if (a.local.col_stride * size % CRITICAL_STRIDE == 0)
        a.local.col_stride += ALIGNMENT / size;
    a.local.data = job_allocate(job, a.local.cols, a.local.col_stride * size);
    return a;
}

int64_t wick_job_block(const wick_job *job)
{
    return job->block;
}

size_t wick_job_mark(const wick_job *job)
{
    return job->used;
}

void wick_job_release(wick_job *job, size_t mark)
{
    job->used = mark;
}

wick_mpi_view wick_mpi_new(wick_job *job, wick_axis rows, wick_axis cols)
{
    const size_t mark = job->used;
    const wick_mpi_view a = job_matrix(job, rows, cols);
    if (a.local.data)
        memset(a.local.data, 0, job->used - mark);
    return a;
}

wick_view wick_local(wick_mpi_view a)
{
    return job_computes(a.grid->job) ? a.local : wick_column_major(a.local.type, NULL, 0, 0, 1);
}

void wick_mpi_solve(wick_job *job, const wick_operation *operation,
                    const wick_mpi_argument *arguments)
{
    if (!job_computes(job))
        return;
    wick_argument local[WICK_MAX_ARGUMENTS];
    wick_range rows = {0, 0}, cols = {0, 0};
    for (int i = operation->parameter_count - 1; i >= 0; i--) {
        if (operation->parameters[i].role == WICK_COEFFICIENT)
            local[i].scalar = arguments[i].scalar;
        else
            local[i].matrix = arguments[i].matrix.local;
        if (wick_is_written(&operation->parameters[i])) {
            rows.start = arguments[i].matrix.rows.start;
            cols.start = arguments[i].matrix.cols.start;
        }
    }
    const wick_status status = wick_run_blocks(operation, local);
    if (status.code != WICK_OK)
        job_fail(job, status.code == WICK_BREAKDOWN ? wick_offset(status, rows, cols) : status);
}
