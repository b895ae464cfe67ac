/* A job: one call of a distributed operation, with its workspace and its status. */
#ifndef WICK_MPI_JOB_H
#define WICK_MPI_JOB_H

#include "mpi/view.h"

struct wick_job {
    wick_grid *grid;
    wick_type type;
    int64_t block;
    wick_status status; /* the first failure on this rank */
    char *workspace;    /* a stack; NULL in the pass that measures it */
    size_t used, peak;
};

/* Collective: measures, allocates and runs, unless the status of some rank's job tells of a
 * failure or the ranks differ in their signatures. */
wick_status job_run(wick_job *job, uint64_t signature, wick_mpi_routine *routine,
                    const wick_mpi_argument *arguments);

static inline bool job_measures(const wick_job *job)
{
    return job->workspace == NULL;
}

static inline bool job_computes(const wick_job *job)
{
    return !job_measures(job) && job->status.code == WICK_OK;
}

/* Keeps the first status that is a failure. */
void job_fail(wick_job *job, wick_status status);
/* Both leave the memory as it is, and give NULL for an address while the job measures. */
void *job_allocate(wick_job *job, int64_t count, int64_t size);
wick_mpi_view job_matrix(wick_job *job, wick_axis rows, wick_axis cols);

#endif
