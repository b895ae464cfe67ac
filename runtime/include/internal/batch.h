/* The file through which `wick run`, `verify` and `bench` hand work to a program under mpirun, and
 * get the results back in place. It holds jobs one after another, each followed by its arrays. */
#ifndef WICK_INTERNAL_BATCH_H
#define WICK_INTERNAL_BATCH_H

#include <wick/derived.h>

typedef struct {
    int64_t rows, cols;
    int64_t offset; /* of its column-major array, in bytes from the job */
    wick_scalar scalar;
} BatchArgument;

typedef struct {
    int64_t size; /* in bytes, with the arrays; a multiple of 16 */
    wick_type type;
    int grid_rows, grid_cols, variant, repeats;
    int64_t block, layout_block;
    BatchArgument arguments[WICK_MAX_ARGUMENTS];
    /* The results. */
    bool done;
    wick_status status;
    double seconds;
    int64_t messages, bytes; /* of one run, over all ranks */
} BatchJob;

static inline wick_view batch_array(BatchJob *job, int argument)
{
    const BatchArgument *a = &job->arguments[argument];
    return wick_column_major(job->type, (char *)job + a->offset, a->rows, a->cols, a->rows);
}

#endif
