/* Runs the jobs of a batch file. Every rank maps the file, and rank 0 alone touches the arrays. */
#include "internal/batch.h"

#include "mpi/view.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    const wick_mpi_operation *operation;
    BatchJob *job;
    wick_grid *grid;
    MPI_Comm ranks;
    wick_mpi_argument arguments[WICK_MAX_ARGUMENTS];
    void *arrays[WICK_MAX_ARGUMENTS]; /* NULL for a coefficient */
} Runner;

static wick_status allocate(Runner *runner)
{
    const wick_operation *operation = runner->operation->sequential;
    const BatchJob *job = runner->job;
    wick_status status = wick_success();
    for (int i = 0; i < operation->parameter_count; i++) {
        const BatchArgument *given = &job->arguments[i];
        runner->arguments[i].scalar = given->scalar;
        if (operation->parameters[i].role == WICK_COEFFICIENT)
            continue;
        const wick_layout layout = {given->rows,       given->cols, job->layout_block,
                                    job->layout_block, 0,           0};
        wick_mpi_view a = wick_mpi_matrix(runner->grid, job->type, NULL, layout, 0);
        a.local.data = runner->arrays[i] =
            malloc((size_t)((a.local.rows * a.local.cols + 1) * wick_type_size(job->type)));
        runner->arguments[i].matrix = a;
        if (!a.local.data)
            status = status_of(WICK_NO_MEMORY, 0);
    }
    return ranks_agree(runner->ranks, status, 0).status;
}

static wick_status scatter_all(const Runner *runner)
{
    wick_status status = wick_success();
    for (int i = 0; i < WICK_MAX_ARGUMENTS && status.code == WICK_OK; i++)
        if (runner->arrays[i])
            status = wick_mpi_scatter(batch_array(runner->job, i), 0, runner->arguments[i].matrix);
    return status;
}

/* Inputs come back too, so that the command can see that they have not changed. */
static wick_status gather_all(const Runner *runner)
{
    wick_status status = wick_success();
    for (int i = 0; i < WICK_MAX_ARGUMENTS && status.code == WICK_OK; i++)
        if (runner->arrays[i])
            status = wick_mpi_gather(runner->arguments[i].matrix, 0, batch_array(runner->job, i));
    return status;
}

/* An operation begins and ends with all ranks together, so any one of them can time it. */
static wick_status run_timed(const Runner *runner, double *seconds, int64_t traffic[2])
{
    const BatchJob *job = runner->job;
    const wick_plan plan = {runner->operation->variants[job->variant].name, job->block, NULL};
    wick_grid_take_counters(runner->grid);
    const double start = MPI_Wtime();
    const wick_status status = wick_mpi_run(runner->operation, runner->arguments, &plan);
    const double elapsed = MPI_Wtime() - start;
    *seconds = *seconds < 0 || elapsed < *seconds ? elapsed : *seconds;
    const wick_counters counters = wick_grid_take_counters(runner->grid);
    const int result = MPI_Allreduce((int64_t[]){counters.messages, counters.bytes}, traffic, 2,
                                     MPI_INT64_T, MPI_SUM, runner->ranks);
    return ranks_agree(runner->ranks, first_failure(status, mpi_status(result)), 0).status;
}

static void run_job(const wick_mpi_operation *operation, BatchJob *job, wick_grid *grid)
{
    Runner runner = {
        .operation = operation, .job = job, .grid = grid, .ranks = grid->groups[BOTH_COORDINATES]};
    double seconds = -1;
    int64_t traffic[2] = {0, 0};
    wick_status status = allocate(&runner);
    for (int repeat = 0; repeat < job->repeats && status.code == WICK_OK; repeat++) {
        status = scatter_all(&runner);
        if (status.code == WICK_OK)
            status = run_timed(&runner, &seconds, traffic);
    }
    if (status.code == WICK_OK)
        status = gather_all(&runner);
    for (int i = 0; i < WICK_MAX_ARGUMENTS; i++)
        free(runner.arrays[i]);
    if (grid_member_number(grid, BOTH_COORDINATES, &grid->self) == 0) {
        job->status = status;
        job->seconds = seconds;
        job->messages = traffic[0];
        job->bytes = traffic[1];
        job->done = true;
    }
}

bool wick_mpi_run_batch(const wick_mpi_operation *operation, MPI_Comm communicator,
                        const char *path)
{
    const int file = open(path, O_RDWR | O_CLOEXEC);
    if (file < 0)
        return false;
    struct stat about;
    char *batch = fstat(file, &about) != 0 ? MAP_FAILED
                                           : mmap(NULL, (size_t)about.st_size,
                                                  PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    close(file);
    if (batch == MAP_FAILED)
        return false;
    wick_grid *grid = NULL;
    BatchJob *job = (BatchJob *)(void *)batch;
    const bool made =
        wick_grid_create(communicator, job->grid_rows, job->grid_cols, WICK_RANKS_BY_ROWS, &grid)
            .code == WICK_OK;
    for (int64_t offset = 0; made && offset < about.st_size; offset += job->size) {
        job = (BatchJob *)(void *)(batch + offset);
        run_job(operation, job, grid);
    }
    wick_grid_free(grid);
    munmap(batch, (size_t)about.st_size);
    return made;
}
