/* Drafts, and the estimate by which they are compared. The plan must suit any size and grid, so the
 * estimate is for a typical large run, in units of one flop. */
#include "plan/draft.h"

#include "internal/ownership.h"

enum { GRID_SIDE = 16, LONG_EXTENT = 16384, BLOCK = 128, RANKS_IN_A_BLOCK = 4 };
static const double cost_of_collective = 4e4, cost_of_sent_word = 30, cost_of_copied_word = 4;

struct Link {
    Step step;
    const Link *previous;
};

static double local_length(const Routine *routine, Extent extent, Axis axis)
{
    const bool refined = axis.spread == WICK_VC || axis.spread == WICK_VR;
    if (extent.dimension == DIMENSION_ONE)
        return 1;
    if (extent_is_small(routine, extent))
        return refined ? (double)BLOCK / RANKS_IN_A_BLOCK : BLOCK;
    return (double)LONG_EXTENT / (refined ? GRID_SIDE * GRID_SIDE : GRID_SIDE);
}

static double local_words(const Routine *routine, const Copy *copy)
{
    return local_length(routine, copy->place.rows, copy->layout.rows) *
           local_length(routine, copy->place.cols, copy->layout.cols);
}

static double kernel_cost(const Routine *routine, const Step *step)
{
    const Statement *statement = step->statement;
    if (statement_traits(statement)->calls)
        return 0;
    const double words = local_words(routine, step->operands[USE_TARGET]);
    if (statement_is_sum(statement))
        return words * cost_of_copied_word;
    const Layout a = step->operands[USE_A]->layout;
    return 2 * words *
           local_length(routine, block_cols(&statement->a),
                        statement->a.transpose ? a.rows : a.cols);
}

static double step_cost(const Routine *routine, const Step *step)
{
    if (step->kind == STEP_COMPUTE)
        return kernel_cost(routine, step);
    if (!step->from)
        return 0;
    const double copied = local_words(routine, step->to) * cost_of_copied_word;
    const Collective collective = step_collective(step);
    if (collective.kind == COLLECTIVE_NONE)
        return copied;
    const double sent = local_words(routine, step->from) * (collective.duplicates ? GRID_SIDE : 1);
    return copied + cost_of_collective * (collective.coordinates == BOTH_COORDINATES ? 2 : 1) +
           cost_of_sent_word * MAX(sent, local_words(routine, step->to));
}

void draft_append(Draft *draft, Step step)
{
    step.statement = draft->statement;
    const Link link = {step, draft->last};
    draft->last = ARENA_COPY(draft->arena, Link, &link, 1);
    draft->cost += step_cost(draft->routine, &step);
}

static const Copy *copy_new(const Draft *draft, const Block *block, Layout layout)
{
    const Copy copy = {{.temporary = block->temporary,
                        .array = block->array,
                        .rows = block->rows,
                        .cols = block->cols},
                       layout,
                       !block->temporary &&
                           layout_equal(layout, home_layout(draft->routine, block))};
    return ARENA_COPY(draft->arena, Copy, &copy, 1);
}

static const Copy *keep(Draft *draft, const Copy *copy, bool alone)
{
    const Copy **copies = ARENA_NEW(draft->arena, const Copy *, draft->copy_count + 1);
    int count = 0;
    for (int i = 0; i < draft->copy_count; i++)
        if (!alone || !block_same_place(&draft->copies[i]->place, &copy->place))
            copies[count++] = draft->copies[i];
    copies[count++] = copy;
    draft->copies = copies;
    draft->copy_count = count;
    return copy;
}

void draft_written(Draft *draft, const Copy *copy)
{
    keep(draft, copy, true);
}

/* The current copy from which `to` is cheapest to make, or NULL if there is none. */
static const Copy *best_source(const Draft *draft, const Copy *to)
{
    const Copy *best = NULL;
    double least = 0;
    for (int i = 0; i < draft->copy_count; i++) {
        const Step step = {.kind = STEP_REDISTRIBUTE, .from = draft->copies[i], .to = to};
        if (!block_same_place(&step.from->place, &to->place))
            continue;
        if (layout_equal(step.from->layout, to->layout))
            return step.from;
        const double cost = step_cost(draft->routine, &step);
        if (!best || cost <= least) {
            best = step.from;
            least = cost;
        }
    }
    return best;
}

const Copy *draft_zeros(Draft *draft, const Block *block, Layout layout)
{
    const Copy *copy = copy_new(draft, block, layout);
    draft_append(draft, (Step){.kind = STEP_NEW, .to = copy});
    return copy;
}

const Copy *draft_fetch(Draft *draft, const Block *block, Layout layout)
{
    const Copy *copy = copy_new(draft, block, layout);
    const Copy *source = best_source(draft, copy);
    if (!source && block->temporary)
        return keep(draft, draft_zeros(draft, block, layout), false);
    if (!source)
        source = keep(draft, copy_new(draft, block, home_layout(draft->routine, block)), false);
    if (layout_equal(source->layout, layout))
        return source;
    draft_append(draft, (Step){.kind = STEP_REDISTRIBUTE, .from = source, .to = copy});
    return keep(draft, copy, false);
}

const Copy *draft_room(Draft *draft, const Block *block, Layout layout)
{
    const Copy *copy = copy_new(draft, block, layout);
    const Copy *current = best_source(draft, copy);
    if (current && layout_equal(current->layout, layout))
        return current;
    return copy->home ? copy : draft_zeros(draft, block, layout);
}

const Copy *draft_sum(Draft *draft, const Copy *terms, Layout layout)
{
    const Copy *sum = copy_new(draft, &terms->place, layout);
    draft_append(draft, (Step){.kind = STEP_SUM, .from = terms, .to = sum});
    return sum;
}

void draft_finish(Draft *draft)
{
    draft->statement = NULL;
    for (int i = 0; i < draft->copy_count; i++) {
        const Block *place = &draft->copies[i]->place;
        if (!place->temporary)
            draft_fetch(draft, place, home_layout(draft->routine, place));
    }
}

Steps draft_steps(const Draft *draft)
{
    int count = 0;
    for (const Link *link = draft->last; link; link = link->previous)
        count++;
    Step *items = ARENA_NEW(draft->arena, Step, count);
    int i = count;
    for (const Link *link = draft->last; link; link = link->previous)
        items[--i] = link->step;
    return (Steps){count, items};
}
