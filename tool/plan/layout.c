/* Layouts: where the blocks of a routine are at home, and what it takes to change a layout. */
#include "plan/plan.h"

#include "internal/ownership.h"

bool extent_is_small(const Routine *routine, Extent extent)
{
    return extent.dimension == DIMENSION_ONE || extent.piece == PIECE_1 ||
           routine->small & 1U << extent.dimension;
}

bool block_is_large(const Routine *routine, const Block *block)
{
    return !extent_is_small(routine, block->rows) && !extent_is_small(routine, block->cols);
}

static Axis own_axis(const Routine *routine, int array, bool of_cols)
{
    const bool transposed = routine->transposed >> array & 1U;
    return (Axis){of_cols != transposed ? WICK_MR : WICK_MC, array, of_cols};
}

/* Best is an axis that is dealt that way already, and then one of an array that is written. */
Axis routine_axis(const Routine *routine, int dimension, wick_spread spread)
{
    const Operation *operation = routine->operation;
    const wick_spread plain = spread == WICK_MR || spread == WICK_VR ? WICK_MR : WICK_MC;
    Axis best = {0};
    int best_score = -1;
    for (int i = 0; i < 2 * operation->operand_count; i++) {
        const Axis axis = own_axis(routine, i / 2, i % 2);
        const Operand *operand = &operation->operands[axis.array];
        const int score = 2 * (axis.spread == plain) + array_is_written(operation, axis.array);
        if (operand_is_matrix(operation, axis.array) && score > best_score &&
            (axis.of_cols ? operand->cols : operand->rows) == dimension) {
            best = axis;
            best_score = score;
        }
    }
    best.spread = spread;
    return best;
}

Layout home_layout(const Routine *routine, const Block *place)
{
    if (!place->temporary && operand_is_argument(routine->operation, place->array))
        return (Layout){own_axis(routine, place->array, false),
                        own_axis(routine, place->array, true)};
    return (Layout){routine_axis(routine, place->rows.dimension, WICK_MC),
                    routine_axis(routine, place->cols.dimension, WICK_MR)};
}

bool axis_equal(Axis a, Axis b)
{
    return a.spread == b.spread &&
           (a.spread == WICK_STAR || (a.array == b.array && a.of_cols == b.of_cols));
}

bool layout_equal(Layout a, Layout b)
{
    return axis_equal(a.rows, b.rows) && axis_equal(a.cols, b.cols);
}

bool layout_is_replicated(Layout layout)
{
    return layout.rows.spread == WICK_STAR && layout.cols.spread == WICK_STAR;
}

static Distribution lined_up(const Copy *copy)
{
    return (Distribution){{.spread = copy->layout.rows.spread, .block = 1},
                          {.spread = copy->layout.cols.spread, .block = 1}};
}

Collective step_collective(const Step *step)
{
    static const int grid[GRID_COORDINATES] = {2, 2};
    if (step->kind != STEP_REDISTRIBUTE && step->kind != STEP_SUM)
        return (Collective){.kind = COLLECTIVE_NONE};
    const Distribution from = lined_up(step->from), to = lined_up(step->to);
    if (step->kind == STEP_SUM)
        return (Collective){COLLECTIVE_REDUCE_SCATTER,
                            BOTH_COORDINATES & ~distribution_coordinates(&from, grid), false};
    const CoordinateSet group = redistribution_coordinates(&from, &to, grid);
    const CoordinateSet distinct = group & distribution_coordinates(&to, grid);
    if (distinct)
        return (Collective){COLLECTIVE_ALL_TO_ALL, group, distinct != group};
    return (Collective){group ? COLLECTIVE_ALLGATHER : COLLECTIVE_NONE, group, false};
}
