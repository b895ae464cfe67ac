/* The entry point behind every derived function, and the recursion over subproblems. */
#include "core/arguments.h"
#include "core/leaf.h"
#include "core/level.h"
#include "internal/entries.h"
#include "internal/tuning.h"
#include "kernels/memory.h"

#include <stdlib.h>
#include <string.h>

enum { STACK_WORKSPACE = 16384 };

/* A triangle that is inverted in place is as good as singular where its diagonal has overflowed. */
static wick_status run_leaf(const wick_call *call, const wick_operation *operation)
{
    const wick_status status =
        wick_run_leaf(operation, call->problem->type, call->size, call->arguments);
    for (int p = 0; p < operation->parameter_count && status.code == WICK_OK; p++) {
        const wick_parameter *parameter = &operation->parameters[p];
        if (!parameter->inverted || !wick_is_written(parameter))
            continue;
        for (int64_t i = 0; i < call->arguments[p].matrix.rows; i++)
            if (entry_is_infinite(&call->arguments[p].matrix, i, i))
                return wick_breakdown(i, i);
    }
    return status;
}

/* The call has its arguments, sizes, bounds, problem, depth and workspace. */
static wick_status run_level(wick_call *call, const wick_operation *operation,
                             const wick_plan *plan)
{
    if (wick_nothing_to_write(operation, call->size))
        return wick_success();
    if (wick_takes_leaf(call, operation, call->size, plan))
        return run_leaf(call, operation);
    if (call->depth > WICK_MAX_DEPTH)
        return status_of(WICK_BAD_SIZE, 0);
    /* Where no workspace depends on the choice, it may as well fit the sizes themselves. */
    if (!operation->has_temporaries) {
        memcpy(call->bound, call->size, sizeof call->bound);
    } else if (wick_takes_leaf(call, operation, call->bound, plan)) {
        if (operation->leaf_size > 1)
            return run_leaf(call, operation);
        int empty = 0;
        while (call->size[empty] > 0)
            empty++;
        call->bound[empty] = 0;
    }
    wick_choose(call, operation, plan);
    call->unused_workspace =
        call->workspace + (size_t)wick_temporary_offset(call, call->variant->temporary_count);
    return call->variant->run(call);
}

wick_status wick_solve(const wick_call *call, int index, const wick_argument *arguments)
{
    const wick_subproblem *subproblem = &call->variant->subproblems[index];
    const wick_operation *operation = subproblem->operation;
    wick_call inner = {.arguments = arguments, .workspace = call->unused_workspace};
    wick_descend(call, subproblem, &inner);
    for (int p = 0; p < operation->parameter_count; p++) {
        const wick_parameter *parameter = &operation->parameters[p];
        if (parameter->rows != WICK_ONE)
            inner.size[parameter->rows] = arguments[p].matrix.rows;
        if (parameter->cols != WICK_ONE)
            inner.size[parameter->cols] = arguments[p].matrix.cols;
    }
    return run_level(&inner, operation, call->below);
}

static wick_status run_checked(const wick_operation *operation, const wick_checked *checked,
                               const wick_plan *plan)
{
    if (wick_nothing_to_write(operation, checked->size))
        return wick_success();
    const struct wick_problem problem = {operation, checked->type, checked->row_major};
    wick_call call = {.arguments = checked->arguments, .problem = &problem};
    memcpy(call.size, checked->size, sizeof call.size);
    memcpy(call.bound, checked->size, sizeof call.bound);

    _Alignas(WICK_ALIGNMENT) char stack[STACK_WORKSPACE];
    char *heap = NULL;
    call.workspace = stack;
    const double bytes = wick_workspace_bytes(call, operation, plan);
    if (bytes > STACK_WORKSPACE) {
        heap = bytes < 0x1p52 ? wick_allocate((size_t)bytes) : NULL;
        if (!heap)
            return status_of(WICK_NO_MEMORY, 0);
        call.workspace = heap;
    }
    wick_status status = wick_check_diagonals(operation, checked->arguments);
    if (status.code == WICK_OK)
        status = run_level(&call, operation, plan);
    free(heap);
    return status;
}

wick_status wick_run(const wick_operation *operation, const wick_variant *variant,
                     const wick_argument *arguments, const wick_plan *plan)
{
    wick_checked checked;
    const wick_status status = wick_check_arguments(operation, arguments, true, &checked);
    if (status.code != WICK_OK)
        return status;
    wick_plan first = plan ? *plan : (wick_plan){NULL, 0, NULL};
    if (variant)
        first.variant = variant->name;
    if (!wick_plan_is_valid(operation, &first))
        return status_of(WICK_BAD_ARGUMENT, operation->parameter_count + 1);
    if (first.variant || first.block > 0 || first.next)
        return run_checked(operation, &checked, &first);
    return run_checked(operation, &checked, wick_tuned_plan(operation, checked.type, checked.size));
}

wick_status wick_run_blocks(const wick_operation *operation, const wick_argument *arguments)
{
    wick_checked checked;
    const wick_status status = wick_check_arguments(operation, arguments, false, &checked);
    return status.code == WICK_OK ? run_checked(operation, &checked, NULL) : status;
}

const char *wick_code_text(wick_code code)
{
    static const char *const texts[] = {
        [WICK_OK] = "success",
        [WICK_BREAKDOWN] = "not positive definite, a zero pivot, or a singular equation",
        [WICK_BAD_SIZE] = "sizes disagree",
        [WICK_BAD_TYPE] = "datatypes are mixed, or not valid for the operation",
        [WICK_BAD_STRIDE] = "a stride or leading dimension is too small",
        [WICK_BAD_ARGUMENT] = "an argument is not valid",
        [WICK_NO_MEMORY] = "no memory for the workspace",
        [WICK_MPI_ERROR] = "an MPI call failed",
    };
    return (unsigned)code < sizeof texts / sizeof *texts ? texts[code] : "unknown status";
}

const char *wick_version(void)
{
    return PACKAGE_VERSION;
}
