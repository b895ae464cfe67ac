/* Bounds on the sizes and a plan go in; a variant, a block size and a workspace size come out. */
#include "core/level.h"

#include "core/arguments.h"
#include "internal/defaults.h"

#include <string.h>

const wick_variant *wick_find_variant(const wick_operation *operation, const char *name)
{
    for (int v = 0; v < operation->variant_count; v++) {
        const wick_variant *variant = &operation->variants[v];
        if (variant->name == name || strcmp(variant->name, name) == 0)
            return variant;
    }
    return NULL;
}

bool wick_plan_is_valid(const wick_operation *operation, const wick_plan *plan)
{
    for (int level = 0; plan && level < WICK_MAX_PLAN_LEVELS; level++, plan = plan->next)
        if (plan->block < 0 || (plan->variant && !wick_find_variant(operation, plan->variant)))
            return false;
    return true;
}

static bool is_empty(int dimension, const int64_t *size)
{
    return dimension != WICK_ONE && size[dimension] == 0;
}

bool wick_nothing_to_write(const wick_operation *operation, const int64_t *size)
{
    for (int p = 0; p < operation->parameter_count; p++) {
        const wick_parameter *parameter = &operation->parameters[p];
        if (wick_is_written(parameter) && !is_empty(parameter->rows, size) &&
            !is_empty(parameter->cols, size))
            return false;
    }
    return true;
}

/* The longest of the dimensions whose bits are set. */
static int longest(const wick_operation *operation, const int64_t *size, unsigned dimensions)
{
    int best = -1;
    for (int d = 0; d < operation->dimension_count; d++)
        if ((dimensions >> d & 1U) && (best < 0 || size[d] > size[best]))
            best = d;
    return best < 0 ? 0 : best;
}

static int first_empty(const wick_operation *operation, const int64_t *size)
{
    for (int d = 0; d < operation->dimension_count; d++)
        if (size[d] == 0)
            return d;
    return -1;
}

bool wick_takes_leaf(const wick_call *call, const wick_operation *operation, const int64_t *size,
                     const wick_plan *plan)
{
    const int64_t length = size[longest(operation, size, ~0U)];
    if (length > operation->leaf_size || operation->leaf_size == 0)
        return false;
    if (operation->leaf_size == 1)
        return first_empty(operation, size) < 0;
    if (length <= 1)
        return true;
    if (plan && (plan->variant || plan->block > 0))
        return false;
    return wick_default_block(call->problem->type, length) >= length;
}

/* Below the first level only `shrink` is used, since that is what makes recursion end. */
static const wick_variant *default_variant(const wick_call *call, const wick_operation *operation)
{
    const int d = longest(operation, call->bound, ~0U), empty = first_empty(operation, call->bound);
    if (call->bound[d] <= 1 && empty >= 0)
        return &operation->variants[operation->shrink[empty]];
    const wick_variant *preferred = &operation->variants[operation->preferred];
    const int64_t swept = call->bound[longest(operation, call->bound, preferred->swept)];
    if (call->depth == 0 && (swept == call->bound[d] || swept > WICK_LEAF))
        return preferred;
    return &operation->variants[operation->shrink[d]];
}

static int64_t default_block(const wick_call *call, const wick_operation *operation)
{
    const int64_t length = call->bound[longest(operation, call->bound, call->variant->swept)];
    if (length <= 1)
        return 1;
    const int64_t block = wick_default_block(call->problem->type, length);
    const bool calls_itself = operation->leaf_size > 0;
    return block >= length && calls_itself ? (length + 1) / 2 : block;
}

void wick_choose(wick_call *call, const wick_operation *operation, const wick_plan *plan)
{
    const bool named = plan && plan->variant && operation == call->problem->operation;
    call->variant =
        named ? wick_find_variant(operation, plan->variant) : default_variant(call, operation);
    call->block = plan && plan->block > 0 ? plan->block : default_block(call, operation);
    call->below = plan && call->depth + 1 < WICK_MAX_PLAN_LEVELS ? plan->next : NULL;
}

static int64_t extent_bound(const wick_call *call, wick_extent extent)
{
    if (extent.dimension == WICK_ONE)
        return 1;
    const int64_t whole = call->bound[extent.dimension];
    if (extent.piece == WICK_EXPOSED)
        return call->block < whole ? call->block : whole;
    if (extent.piece == WICK_AHEAD)
        return call->block < whole ? whole - call->block : 0;
    if (extent.piece == WICK_WHOLE || whole == 0)
        return whole;
    /* A dimension that is used up before the others of its sweep lies wholly on one side. */
    for (int d = 0; d < WICK_MAX_DIMENSIONS; d++)
        if (d != extent.dimension && (call->variant->swept >> d & 1U) &&
            call->bound[d] > call->block)
            return whole;
    return call->block < whole ? whole - 1 : 0;
}

/* After the first pass, a dimension that fits into one block exposes nothing. */
static bool writes_after_first_pass(const wick_call *call, const wick_subproblem *subproblem)
{
    int64_t size[WICK_MAX_DIMENSIONS];
    for (int d = 0; d < subproblem->operation->dimension_count; d++) {
        const wick_extent extent = subproblem->sizes[d];
        size[d] = extent.piece != WICK_EXPOSED || call->bound[extent.dimension] > call->block;
    }
    return !wick_nothing_to_write(subproblem->operation, size);
}

void wick_descend(const wick_call *call, const wick_subproblem *subproblem, wick_call *inner)
{
    inner->problem = call->problem;
    inner->depth = call->depth + 1;
    for (int d = 0; d < subproblem->operation->dimension_count; d++) {
        const wick_extent extent = subproblem->sizes[d];
        const bool is_idle =
            extent.piece == WICK_PASSED && !writes_after_first_pass(call, subproblem);
        inner->bound[d] = is_idle ? 0 : extent_bound(call, extent);
    }
}

/* Lines start on cache lines, and not a large power of two apart. */
static int64_t leading_dimension(int64_t length)
{
    const int64_t padded = (length + 7) / 8 * 8;
    return padded % 256 == 0 ? padded + 8 : padded;
}

double wick_temporary_offset(const wick_call *call, int index)
{
    double entries = 0;
    for (int t = 0; t < index; t++) {
        const wick_shape shape = call->variant->temporaries[t];
        const int64_t rows = extent_bound(call, shape.rows), cols = extent_bound(call, shape.cols);
        const int64_t length = call->problem->row_major ? cols : rows;
        const int64_t lines = call->problem->row_major ? rows : cols;
        entries += (double)leading_dimension(length) * (double)(lines + lines % 2);
    }
    return entries * (double)wick_type_size(call->problem->type);
}

wick_view wick_temporary(const wick_call *call, int index, wick_range rows, wick_range cols)
{
    const wick_type type = call->problem->type;
    const char *data = call->workspace + (size_t)wick_temporary_offset(call, index);
    if (call->problem->row_major)
        return wick_row_major(type, data, rows.length, cols.length, leading_dimension(cols.length));
    return wick_column_major(type, data, rows.length, cols.length, leading_dimension(rows.length));
}

/* A base case needs no workspace, but a call within its bounds may have an empty dimension. */
static double base_case_bytes(wick_call call, const wick_operation *operation,
                              const wick_plan *plan)
{
    double most = 0;
    for (int d = 0; d < operation->dimension_count; d++) {
        call.bound[d] = 0;
        const double bytes = wick_workspace_bytes(call, operation, plan);
        most = bytes > most ? bytes : most;
        call.bound[d] = 1;
    }
    return most;
}

double wick_workspace_bytes(wick_call call, const wick_operation *operation, const wick_plan *plan)
{
    if (!operation->has_temporaries || call.depth > WICK_MAX_DEPTH ||
        wick_nothing_to_write(operation, call.bound))
        return 0;
    if (wick_takes_leaf(&call, operation, call.bound, plan))
        return operation->leaf_size == 1 ? base_case_bytes(call, operation, plan) : 0;
    wick_choose(&call, operation, plan);
    double most = 0;
    for (int s = 0; s < call.variant->subproblem_count; s++) {
        const wick_subproblem *subproblem = &call.variant->subproblems[s];
        wick_call inner = {0};
        wick_descend(&call, subproblem, &inner);
        const double bytes = wick_workspace_bytes(inner, subproblem->operation, call.below);
        most = bytes > most ? bytes : most;
    }
    return wick_temporary_offset(&call, call.variant->temporary_count) + most;
}
