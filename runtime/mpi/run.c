/* The entry to every distributed operation: the arguments and the plan are checked against the
 * operation's tables, and the variant is run as a job. */
#include "core/aliasing.h"
#include "mpi/job.h"

#include <string.h>

/* Records the length of a size where it is first seen, and compares it after that. */
static bool size_fits(const wick_operation *operation, int dimension, int64_t length,
                      int64_t *sizes)
{
    if (dimension == WICK_ONE)
        return length == 1;
    int64_t *size = &sizes[operation->size_of[dimension]];
    if (*size < 0)
        *size = length;
    return *size == length;
}

static wick_code check_matrix(const wick_job *job, const wick_operation *operation,
                              const wick_parameter *parameter, const wick_mpi_view *a,
                              int64_t *sizes)
{
    if (a->grid != job->grid)
        return WICK_BAD_ARGUMENT;
    if (a->local.type != job->type || (operation->real_only && type_is_complex(job->type)))
        return WICK_BAD_TYPE;
    if (!size_fits(operation, parameter->rows, a->rows.length, sizes) ||
        !size_fits(operation, parameter->cols, a->cols.length, sizes))
        return WICK_BAD_SIZE;
    return view_check(a, wick_is_written(parameter));
}

/* Views with one local array and one layout are the same distributed matrix. */
static bool is_passed_twice(const wick_operation *operation, const wick_mpi_argument *arguments,
                            int p)
{
    const wick_parameter *parameters = operation->parameters;
    const wick_mpi_view *a = &arguments[p].matrix;
    const wick_view whole =
        wick_column_major(a->local.type, NULL, a->rows.length, a->cols.length, a->rows.length);
    for (int q = 0; q < p && a->local.rows > 0 && a->local.cols > 0; q++) {
        const wick_mpi_view *b = &arguments[q].matrix;
        if (parameters[q].role != WICK_COEFFICIENT && b->local.data == a->local.data &&
            view_signature(0, b) == view_signature(0, a) &&
            operands_collide(&parameters[q], &whole, &parameters[p], &whole))
            return true;
    }
    return false;
}

static void check_diagonal(wick_job *job, const wick_mpi_view *a)
{
    const GridPosition *self = &job->grid->self;
    for (int64_t row = 0; row < a->local.rows; row++) {
        const int64_t i = axis_global(&a->rows, self, row), col = axis_local(&a->cols, self, i);
        if (axis_local(&a->cols, self, i + 1) > col && entry_is_zero(&a->local, row, col))
            job_fail(job, wick_breakdown(i, i));
    }
}

/* Returns the longest size. */
static int64_t check_arguments(wick_job *job, const wick_operation *operation,
                               const wick_mpi_argument *arguments, uint64_t *signature)
{
    int64_t sizes[WICK_MAX_DIMENSIONS], longest = 0;
    memset(sizes, -1, sizeof sizes);
    for (int i = 0; i < operation->parameter_count; i++) {
        const wick_parameter *parameter = &operation->parameters[i];
        if (parameter->role == WICK_COEFFICIENT)
            continue;
        const wick_code code = check_matrix(job, operation, parameter, &arguments[i].matrix, sizes);
        if (code != WICK_OK)
            job_fail(job, status_of(code, i + 1));
        else if (is_passed_twice(operation, arguments, i))
            job_fail(job, status_of(WICK_BAD_ARGUMENT, i + 1));
        *signature = view_signature(*signature, &arguments[i].matrix);
    }
    for (int i = 0; i < operation->parameter_count && job->status.code == WICK_OK; i++) {
        const wick_parameter *parameter = &operation->parameters[i];
        if (parameter->inverted && parameter->role != WICK_COEFFICIENT &&
            parameter->form != WICK_UNIT_LOWER && parameter->form != WICK_UNIT_UPPER)
            check_diagonal(job, &arguments[i].matrix);
    }
    for (int d = 0; d < WICK_MAX_DIMENSIONS; d++)
        longest = sizes[d] > longest ? sizes[d] : longest;
    return longest;
}

/* A coefficient loses its imaginary part where the data is real. */
static void convert_coefficients(wick_job *job, const wick_operation *operation,
                                 wick_mpi_argument *arguments)
{
    for (int i = 0; i < operation->parameter_count; i++) {
        const wick_parameter *parameter = &operation->parameters[i];
        if (parameter->role != WICK_COEFFICIENT)
            continue;
        wick_scalar *scalar = &arguments[i].scalar;
        if (!type_is_complex(job->type))
            scalar->im = 0;
        if (parameter->form != WICK_GENERAL && scalar->im != 0)
            job_fail(job, status_of(WICK_BAD_ARGUMENT, i + 1));
        if (parameter->inverted && scalar->re == 0 && scalar->im == 0)
            job_fail(job, wick_breakdown(0, 0));
    }
}

/* Returns -1 if the plan names none of the operation's variants. */
static int planned_variant(const wick_mpi_operation *operation, const wick_plan *plan)
{
    if (!plan || !plan->variant)
        return operation->preferred;
    int variant = operation->variant_count - 1;
    while (variant >= 0 && strcmp(operation->variants[variant].name, plan->variant) != 0)
        variant--;
    return variant;
}

wick_status wick_mpi_run(const wick_mpi_operation *operation, const wick_mpi_argument *arguments,
                         const wick_plan *plan)
{
    const wick_operation *sequential = operation->sequential;
    wick_job job = {.block = plan ? plan->block : 0};
    for (int i = 0; i < sequential->parameter_count && !job.grid; i++)
        if (sequential->parameters[i].role != WICK_COEFFICIENT) {
            job.grid = arguments[i].matrix.grid;
            job.type = arguments[i].matrix.local.type;
        }
    if (!job.grid)
        return status_of(WICK_BAD_ARGUMENT, 1);
    const int variant = planned_variant(operation, plan);
    if (variant < 0 || job.block < 0)
        job_fail(&job, status_of(WICK_BAD_ARGUMENT, sequential->parameter_count + 1));
    uint64_t signature = signature_add(signature_add(0, variant), job.block);
    const int64_t longest = check_arguments(&job, sequential, arguments, &signature);
    if (job.block == 0)
        job.block =
            distributed_default_block(longest, group_size(BOTH_COORDINATES, job.grid->self.size));
    wick_mpi_argument converted[WICK_MAX_ARGUMENTS];
    memcpy(converted, arguments, sizeof *arguments * (size_t)sequential->parameter_count);
    convert_coefficients(&job, sequential, converted);
    return job_run(&job, signature, operation->variants[variant < 0 ? 0 : variant].run, converted);
}
