/* A kernel runs on local parts once each of its indices has an axis: m for the rows of the target,
 * n for its columns and k for the inner one. That fixes the layouts of all operands. A beam search
 * tries the choices for each statement in turn; drafts reuse every copy that is still current. */
#include "plan/schedule.h"

#include "plan/draft.h"
#include "plan/localize.h"

enum { BEAM_WIDTH = 24 };

typedef struct {
    Axis m, n, k;
} Choice;

typedef struct {
    Draft draft;
    double finished_cost;
} Placement;

static Axis star(const Routine *routine, Extent extent)
{
    return routine_axis(routine, extent.dimension, WICK_STAR);
}

static Axis refined(Axis axis)
{
    axis.spread = axis.spread == WICK_MC ? WICK_VC : WICK_VR;
    return axis;
}

/* From the layout of a block as it is read to that as it is stored, or back. */
static Layout transposed_as(const Block *block, Axis rows, Axis cols)
{
    return block->transpose ? (Layout){cols, rows} : (Layout){rows, cols};
}

static Layout home_as_read(const Routine *routine, const Block *block)
{
    const Layout home = home_layout(routine, block);
    return transposed_as(block, home.rows, home.cols);
}

/* The ways to deal out a long extent: as some argument does, or over all ranks. */
static GArray *axes_for(const Routine *routine, Extent extent, bool only_refined)
{
    const Operation *operation = routine->operation;
    GArray *axes = g_array_new(FALSE, FALSE, sizeof(Axis));
    const Axis first[] = {routine_axis(routine, extent.dimension, WICK_VC),
                          routine_axis(routine, extent.dimension, WICK_VR)};
    g_array_append_vals(axes, first, G_N_ELEMENTS(first));
    for (int i = 0; i < 2 * operation->operand_count; i++) {
        const Operand *operand = &operation->operands[i / 2];
        if (!operand_is_matrix(operation, i / 2) ||
            (i % 2 ? operand->cols : operand->rows) != extent.dimension)
            continue;
        const Layout home = home_layout(routine, &(Block){.array = i / 2});
        const Axis both[] = {refined(i % 2 ? home.cols : home.rows), i % 2 ? home.cols : home.rows};
        g_array_append_vals(axes, both, only_refined ? 1 : 2);
    }
    return axes;
}

/* The indices of a small structured operand cannot be dealt out. */
static bool suits(const Statement *statement, Choice choice)
{
    const bool m_whole = choice.m.spread == WICK_STAR, n_whole = choice.n.spread == WICK_STAR;
    switch (statement->kind) {
    case STATEMENT_ADD:
        return (block_is_general(&statement->a) && block_is_general(&statement->target)) ||
               (m_whole && n_whole);
    case STATEMENT_PRODUCT:
        return (block_is_general(&statement->a) || m_whole) &&
               (block_is_general(&statement->b) || n_whole);
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE:
        return statement->side == SIDE_LEFT ? m_whole : n_whole;
    case STATEMENT_SCALE:
    case STATEMENT_RANK_2K:
    case STATEMENT_CALL:
        return true;
    }
    g_assert_not_reached();
}

static void add_choice(GArray *choices, Choice choice)
{
    for (guint i = 0; i < choices->len; i++) {
        const Choice *other = &g_array_index(choices, Choice, i);
        if (axis_equal(other->m, choice.m) && axis_equal(other->n, choice.n) &&
            axis_equal(other->k, choice.k))
            return;
    }
    g_array_append_val(choices, choice);
}

/* Adds `whole` with one of its axes, which `index` points to, dealt out in each way. */
static void offer_each(GArray *choices, const Choice *whole, Axis *index, GArray *axes)
{
    for (guint i = 0; i < axes->len; i++) {
        *index = g_array_index(axes, Axis, i);
        add_choice(choices, *whole);
    }
    g_array_free(axes, TRUE);
}

/* A large factor stays where it is. Without one, the inner index is dealt to all ranks. */
static void offer_summed(GArray *choices, const Routine *routine, const Statement *statement,
                         Choice whole)
{
    const Layout a = home_as_read(routine, &statement->a), b = home_as_read(routine, &statement->b);
    if (block_is_large(routine, &statement->a))
        add_choice(choices, (Choice){a.rows, whole.n, a.cols});
    else if (block_is_large(routine, &statement->b))
        add_choice(choices, (Choice){whole.m, b.cols, b.rows});
    else
        offer_each(choices, &whole, &whole.k, axes_for(routine, block_cols(&statement->a), true));
}

/* The work goes to where a copy of the target, or of a term of a sum, is already. */
static void offer_copies(GArray *choices, const Draft *draft, Axis k)
{
    const Statement *statement = draft->statement;
    for (int i = 0; i < draft->copy_count; i++) {
        const Copy *copy = draft->copies[i];
        const Layout read = transposed_as(&statement->a, copy->layout.rows, copy->layout.cols);
        if (block_same_place(&copy->place, &statement->target))
            add_choice(choices, (Choice){copy->layout.rows, copy->layout.cols, k});
        if (statement->kind == STATEMENT_ADD && block_same_place(&copy->place, &statement->a))
            add_choice(choices, (Choice){read.rows, read.cols, k});
    }
}

static GArray *find_choices(const Draft *draft)
{
    const Routine *routine = draft->routine;
    const Statement *statement = draft->statement;
    const Block *target = &statement->target;
    const Extent inner =
        statement->kind == STATEMENT_SCALE ? target->cols : block_cols(&statement->a);
    Choice whole = {star(routine, target->rows), star(routine, target->cols), star(routine, inner)};
    GArray *choices = g_array_new(FALSE, FALSE, sizeof(Choice));
    if (statement_is_summed(routine, statement)) {
        offer_summed(choices, routine, statement, whole);
        return choices;
    }
    const Layout home = home_layout(routine, target);
    add_choice(choices, (Choice){home.rows, home.cols, whole.k});
    offer_copies(choices, draft, whole.k);
    const bool long_rows = !extent_is_small(routine, target->rows);
    const bool long_cols = !extent_is_small(routine, target->cols);
    if (long_rows != long_cols)
        offer_each(choices, &whole, long_rows ? &whole.m : &whole.n,
                   axes_for(routine, long_rows ? target->rows : target->cols, false));
    else if (!long_rows)
        add_choice(choices, whole);
    for (guint i = choices->len; i-- > 0;)
        if (!suits(statement, g_array_index(choices, Choice, i)))
            g_array_remove_index(choices, i);
    return choices;
}

static const Copy *fetch_as_read(Draft *draft, const Block *block, Axis rows, Axis cols)
{
    return draft_fetch(draft, block, transposed_as(block, rows, cols));
}

/* The factors in the layouts that match the target's rows, or its columns. */
static void fetch_factors(Draft *draft, Choice choice, bool for_cols, const Copy **operands)
{
    const Statement *statement = draft->statement;
    const Block *a = &statement->a, *b = &statement->b;
    if (for_cols)
        operands[USE_B] = fetch_as_read(draft, b, choice.k, choice.n);
    else
        operands[USE_A] = fetch_as_read(draft, a, choice.m, choice.k);
    if (statement_traits(statement)->mirrors && for_cols)
        operands[USE_MIRRORED_A] = fetch_as_read(draft, a, choice.n, choice.k);
    else if (statement_traits(statement)->mirrors)
        operands[USE_MIRRORED_B] = fetch_as_read(draft, b, choice.k, choice.m);
}

/* Where a block is needed in two layouts, the first is a source for the second. So the order
 * counts. */
static void fetch_all_factors(Draft *draft, Choice choice, const Copy **operands)
{
    const Copy *other_operands[USE_COUNT] = {NULL};
    Draft other = *draft;
    for (int pass = 0; pass < 2; pass++) {
        fetch_factors(draft, choice, pass == 1, operands);
        fetch_factors(&other, choice, pass == 0, other_operands);
    }
    if (other.cost < draft->cost) {
        *draft = other;
        for (int i = 0; i < USE_COUNT; i++)
            operands[i] = other_operands[i];
    }
}

static void fetch_inputs(Draft *draft, Choice choice, const Copy **operands)
{
    const Statement *statement = draft->statement;
    if (statement->kind == STATEMENT_ADD)
        operands[USE_A] = fetch_as_read(draft, &statement->a, choice.m, choice.n);
    else if (statement_traits(statement)->in_place)
        operands[USE_A] = fetch_as_read(draft, &statement->a, choice.k, choice.k);
    else if (statement->kind != STATEMENT_SCALE)
        fetch_all_factors(draft, choice, operands);
}

static Layout sum_layout(const Routine *routine, const Copy *terms)
{
    Layout layout = terms->layout;
    if (layout.cols.spread != WICK_STAR)
        layout.cols = refined(layout.cols);
    else if (layout.rows.spread != WICK_STAR)
        layout.rows = refined(layout.rows);
    else
        layout.rows = routine_axis(routine, terms->place.rows.dimension, WICK_VC);
    return layout;
}

static bool overwrites_all(const Statement *statement)
{
    return statement_traits(statement)->accumulates && coefficient_is(statement->beta, 0) &&
           block_is_general(&statement->target);
}

static void place_kernel(Draft *draft, Choice choice)
{
    const Statement *statement = draft->statement;
    const bool summed = statement_is_summed(draft->routine, statement);
    const Copy **operands = ARENA_NEW(draft->arena, const Copy *, USE_COUNT);
    fetch_inputs(draft, choice, operands);
    const Copy *target = (summed                      ? draft_zeros
                          : overwrites_all(statement) ? draft_room
                                                      : draft_fetch)(draft, &statement->target,
                                                                     (Layout){choice.m, choice.n});
    operands[USE_TARGET] = target;
    draft_append(draft, (Step){.kind = STEP_COMPUTE, .operands = operands});
    draft_written(draft,
                  summed ? draft_sum(draft, target, sum_layout(draft->routine, target)) : target);
}

/* Another routine takes its arguments at home. Without one, every rank solves the subproblem. */
static void place_call(Draft *draft, const Routine *callee)
{
    const Routine *routine = draft->routine;
    const Statement *call = draft->statement;
    const int count = call->callee->operand_count;
    const Copy **operands = ARENA_NEW(draft->arena, const Copy *, count);
    for (int i = 0; i < count; i++) {
        const Block *block = &call->arguments[i].block;
        if (operand_is_matrix(call->callee, i))
            operands[i] = draft_fetch(
                draft, block,
                callee ? home_layout(routine, block)
                       : (Layout){star(routine, block->rows), star(routine, block->cols)});
    }
    draft_append(
        draft,
        (Step){.kind = callee ? STEP_CALL : STEP_COMPUTE, .operands = operands, .routine = callee});
    for (int i = 0; i < count; i++)
        if (operands[i] && array_is_written(call->callee, i))
            draft_written(draft, operands[i]);
}

static void add_candidate(GArray *candidates, Draft draft)
{
    Placement candidate = {.draft = draft};
    draft_finish(&draft);
    candidate.finished_cost = draft.cost;
    g_array_append_val(candidates, candidate);
}

static void extend(GArray *candidates, Draft draft, const Routine *callee)
{
    if (statement_traits(draft.statement)->calls) {
        place_call(&draft, callee);
        add_candidate(candidates, draft);
        return;
    }
    GArray *choices = find_choices(&draft);
    for (guint i = 0; i < choices->len; i++) {
        Draft next = draft;
        place_kernel(&next, g_array_index(choices, Choice, i));
        add_candidate(candidates, next);
    }
    g_array_free(choices, TRUE);
}

static gint cheaper_first(gconstpointer a, gconstpointer b)
{
    const double x = ((const Placement *)a)->finished_cost;
    const double y = ((const Placement *)b)->finished_cost;
    return (x > y) - (x < y);
}

Steps schedule(Arena *arena, const Routine *routine, Statements statements,
               const Routine *const *callees)
{
    GArray *beam = g_array_new(FALSE, FALSE, sizeof(Placement));
    add_candidate(beam, (Draft){.arena = arena, .routine = routine});
    for (int s = 0; s < statements.count; s++) {
        GArray *next = g_array_new(FALSE, FALSE, sizeof(Placement));
        for (guint i = 0; i < MIN(beam->len, BEAM_WIDTH); i++) {
            Draft draft = g_array_index(beam, Placement, i).draft;
            draft.statement = &statements.items[s];
            extend(next, draft, callees[s]);
        }
        g_array_sort(next, cheaper_first);
        g_array_free(beam, TRUE);
        beam = next;
    }
    Draft best = g_array_index(beam, Placement, 0).draft;
    g_array_free(beam, TRUE);
    draft_finish(&best);
    return draft_steps(&best);
}
