/* The search for an update.
 *
 * Most moves are plainly right: they bring a block nearer to its goal and destroy nothing that
 * another block could use. Those are made at once, and for most invariants they are all it takes.
 * Where they run out, the search branches: first over moves that need no workspace, and then over
 * all, trying the paths that least often leave the best-looking move first. */
#include "derive/update.h"

#include "algebra/fold.h"
#include "derive/search.h"

#include <string.h>

/* The last is for improving on an update that has been found. */
enum { PLAIN_BRANCHES = 40, ALL_BRANCHES = 160, FURTHER_BRANCHES = 64 };
enum { MOST_DEPARTURES = 3, MOST_STEPS = 400 };

typedef struct {
    Search search;
    int capacity; /* of a node's slots */
    bool with_workspace;
    int branches; /* that may still be taken */
    bool solved;
    SearchNode best;
} Explorer;

static SearchNode node_copy(const Explorer *explorer, const SearchNode *node)
{
    SearchNode copy = *node;
    copy.slots =
        ARENA_COPY(explorer->search.algebra.arena, const Slot *, node->slots, explorer->capacity);
    return copy;
}

static void make_move(const Search *search, SearchNode *node, const Move *move)
{
    for (const Effect *effect = move->effects; effect < move->effects + move->count; effect++) {
        const bool fresh = effect->slot == node->count;
        const Block place = fresh ? effect->statement.target : node->slots[effect->slot]->place;
        node->slots[effect->slot] = slot_new(search, place, true, effect->value,
                                             fresh ? NULL : node->slots[effect->slot]->goal);
        if (fresh) {
            node->count++;
            node->temporary_count++;
            node->workspace += nominal_length(place.rows) * nominal_length(place.cols);
        }
        if (effect->has_statement) {
            const PathLink step = {effect->statement, node->last};
            node->last = ARENA_COPY(search->algebra.arena, PathLink, &step, 1);
            node->step_count++;
            node->flops += nominal_flops(&effect->statement);
        }
    }
}

static bool takes_workspace(const SearchNode *node, const Move *move)
{
    return move->effects[0].slot == node->count;
}

static bool is_plainly_right(const SearchNode *node, int slot, const Move *move)
{
    for (int i = 0; i < move->count; i++)
        if (move->effects[i].slot != slot && move->effects[i].slot < node->count &&
            slot_is_wanted(node, move->effects[i].slot))
            return false;
    return !move->speculative &&
           (!takes_workspace(node, move) || node->temporary_count < MAX_TEMPORARIES);
}

/* Makes one plainly right move on the slot, if there is one. */
static bool advance(Search *search, SearchNode *node, int slot)
{
    if (!node->slots[slot]->goal || node->step_count > MOST_STEPS || slot_is_wanted(node, slot))
        return false;
    Move moves[MAX_DIRECT_MOVES];
    const int count = direct_moves(search, node, slot, moves);
    for (int i = 0; i < count; i++) {
        if (is_plainly_right(node, slot, &moves[i])) {
            make_move(search, node, &moves[i]);
            return true;
        }
    }
    return false;
}

/* Returns the first slot that is left unfinished, or NO_SLOT. */
static int settle(Search *search, SearchNode *node)
{
    for (bool moved = true; moved;) {
        moved = false;
        for (int slot = 0; slot < node->count; slot++)
            while (advance(search, node, slot))
                moved = true;
    }
    for (int slot = 0; slot < node->count; slot++)
        if (node->slots[slot]->goal)
            return slot;
    return NO_SLOT;
}

/* Flops within a hundredth of each other differ in lower orders only. */
static bool is_better(const SearchNode *a, const SearchNode *b)
{
    if (a->flops < 0.99 * b->flops || a->flops > 1.01 * b->flops)
        return a->flops < b->flops;
    if (a->workspace < 0.99 * b->workspace || a->workspace > 1.01 * b->workspace)
        return a->workspace < b->workspace;
    return a->step_count < b->step_count;
}

static void list_moves(Explorer *explorer, const SearchNode *node, GArray *moves)
{
    Search *search = &explorer->search;
    const bool room = explorer->with_workspace && node->temporary_count < MAX_TEMPORARIES;
    halving_moves(search, node, moves);
    if (room)
        temporary_moves(search, node, moves);
    Move copy = {0};
    Move direct[MAX_DIRECT_MOVES];
    const guint first_direct = moves->len;
    for (int slot = 0; slot < node->count; slot++) {
        const Slot *it = node->slots[slot];
        const int count = it->goal ? direct_moves(search, node, slot, direct) : 0;
        g_array_append_vals(moves, direct, (guint)count);
        if (count > 0 && copy.count == 0 && slot_is_wanted(node, slot))
            move_copy(&copy, node, it->readings);
    }
    if (copy.count > 0) /* blocks that wait for each other are freed by a copy of one */
        g_array_insert_val(moves, first_direct, copy);
    for (guint i = moves->len; i-- > 0 && !room;)
        if (takes_workspace(node, &g_array_index(moves, Move, i)))
            g_array_remove_index(moves, i);
}

static void explore(Explorer *explorer, SearchNode *node, int departures)
{
    const bool finished = settle(&explorer->search, node) == NO_SLOT;
    if (explorer->solved && !is_better(node, &explorer->best))
        return;
    if (finished) {
        explorer->best = *node;
        explorer->solved = true;
        explorer->branches = MIN(explorer->branches, FURTHER_BRANCHES);
        return;
    }
    if (node->step_count > MOST_STEPS)
        return;
    GArray *moves = g_array_new(FALSE, FALSE, sizeof(Move));
    list_moves(explorer, node, moves);
    /* The best-looking move comes last while departures are left, so that early ones get tried. */
    for (guint k = departures > 0 && explorer->with_workspace;
         k <= moves->len && explorer->branches > 0; k++) {
        const guint i = k == moves->len ? 0 : k;
        if (moves->len == 0 || (k > 0 && departures == 0) ||
            (!explorer->with_workspace && (explorer->solved || k == moves->len)))
            break;
        SearchNode next = node_copy(explorer, node);
        explorer->branches--;
        make_move(&explorer->search, &next, &g_array_index(moves, Move, i));
        explore(explorer, &next, departures - (i > 0));
    }
    g_array_free(moves, TRUE);
}

static unsigned transpositions_in(const Operation *operation, Polynomial value)
{
    unsigned transpositions = 1U << TRANS_NONE;
    for (int t = 0; t < value.count; t++) {
        for (int i = 0; i < value.terms[t].length; i++) {
            const Atom atom = value.terms[t].word[i];
            const Form form = atom_operand(operation, atom)->form;
            transpositions |=
                1U << atom_trans(atom) | (form_is_mirrored(form) ? 1U << form_mirror(form) : 0);
        }
    }
    return transpositions;
}

/* Any two transpositions give the third. */
static unsigned transpositions_of(const Operation *operation, const Stage *stage)
{
    unsigned transpositions = 0;
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++)
        transpositions |= transpositions_in(operation, it->unknown_side) |
                          transpositions_in(operation, it->start) |
                          transpositions_in(operation, it->rest);
    if (operation->real_only)
        return 1U << TRANS_NONE | 1U << TRANS_TRANSPOSE;
    return __builtin_popcount(transpositions) > 2 ? 0xF : transpositions;
}

static const Goal *goal_of(const Search *search, Cell cell, const Content *from, const Content *to)
{
    if (!to->known || (from->known && polynomial_equal(from->value, to->value)))
        return NULL;
    Goal *goal = ARENA_NEW(search->algebra.arena, Goal, 1);
    goal->value = to->value;
    goal->part = pme_part(search->pme, cell);
    if (goal->part && goal->part->solves)
        goal->seed = evaluate_blocks(search->evaluator, goal->part->seed);
    return goal;
}

static SearchNode first_node(Explorer *explorer, const Transition *transition)
{
    const Search *search = &explorer->search;
    const Operation *operation = search->algebra.operation;
    const Frame *frame = &search->evaluator->frame;
    explorer->capacity = 9 * operation->operand_count + MAX_TEMPORARIES + 1;
    SearchNode node = {.slots = ARENA_NEW(search->algebra.arena, const Slot *, explorer->capacity)};
    for (int array = 0; array < operation->operand_count; array++) {
        Cell cells[9];
        const int count = frame_cells(frame, operation, array, cells);
        for (const Cell *cell = cells; cell < cells + count; cell++) {
            const Content *from = state_at(transition->from, *cell);
            const Content *to = state_at(transition->to, *cell);
            if (from->known || to->known)
                node.slots[node.count++] =
                    slot_new(search, cell_block(frame, operation, *cell), from->known, from->value,
                             goal_of(search, *cell, from, to));
        }
    }
    return node;
}

Body body_of_statements(Arena *arena, Statements statements, int temporary_count,
                        const Temporary *temporaries)
{
    Statement *end = ARENA_NEW(arena, Statement, statements.count) + statements.count;
    Statement *first = end;
    int *numbers = ARENA_NEW(arena, int, temporary_count); /* at first, whether it is used */
    for (int s = statements.count - 1; s >= 0; s--) {
        const Statement *it = &statements.items[s];
        if (it->target.temporary && !numbers[it->target.array] && !it->callee)
            continue;
        *--first = *it;
        Block blocks[2 * MAX_STATEMENT_BLOCKS];
        const int reads = statement_reads(it, blocks);
        for (int i = reads + statement_writes(it, blocks + reads); i-- > 0;)
            if (blocks[i].temporary)
                numbers[blocks[i].array] = 1;
    }
    Temporary *kept = ARENA_NEW(arena, Temporary, temporary_count);
    int count = 0;
    for (int t = 0; t < temporary_count; t++) {
        if (numbers[t])
            kept[count] = temporaries[t];
        numbers[t] = numbers[t] ? count++ : 0;
    }
    for (Statement *it = first; it < end; it++)
        statement_renumber(arena, it, numbers);
    return (Body){{(int)(end - first), first}, count, kept, NULL};
}

static Body body_of(const Search *search, const SearchNode *node, int stage)
{
    Statement *statements = ARENA_NEW(search->algebra.arena, Statement, node->step_count);
    Statement *next = statements + node->step_count;
    for (const PathLink *step = node->last; step; step = step->previous) {
        *--next = step->statement;
        next->stage = stage;
    }
    Temporary temporaries[MAX_TEMPORARIES + 1];
    for (int i = 0; i < node->temporary_count; i++) {
        const Block *place = &node->slots[node->count - node->temporary_count + i]->place;
        temporaries[i] = (Temporary){NULL, place->rows, place->cols};
    }
    return body_of_statements(search->library->arena, (Statements){node->step_count, statements},
                              node->temporary_count, temporaries);
}

static const char *failure(const Search *search, const Slot *slot)
{
    const Algebra *algebra = &search->algebra;
    if (search->obstacle)
        return search->obstacle;
    return arena_printf(search->library->arena,
                        "no kernel calls were found that take %s from %s to %s",
                        place_name(algebra->arena, algebra->operation, NULL, &slot->place),
                        slot->known ? polynomial_text(algebra, slot->value) : "nothing",
                        polynomial_text(algebra, slot->goal->value));
}

Body update_find(Library *library, Transition transition)
{
    const Algebra algebra = transition.evaluator->algebra;
    const int stage = transition.pme->stage;
    Explorer explorer = {
        .search = {algebra, transition.evaluator, library, transition.pme, transition.only_cheap,
                   transpositions_of(algebra.operation, algebra.operation->stages[stage]), NULL}};
    SearchNode root = first_node(&explorer, &transition);
    const int stuck = settle(&explorer.search, &root);
    if (stuck == NO_SLOT)
        return body_of(&explorer.search, &root, stage);
    if (!transition.only_cheap && !explorer.search.obstacle) {
        explorer.branches = PLAIN_BRANCHES;
        explore(&explorer, &root, PLAIN_BRANCHES);
        /* Only a product of three factors or more can get cheaper by a temporary. */
        explorer.with_workspace =
            !explorer.solved || stage_degree(algebra.operation->stages[stage]) > 2;
        explorer.branches = explorer.solved ? FURTHER_BRANCHES : ALL_BRANCHES;
        for (int departures = 0; departures <= MOST_DEPARTURES && explorer.with_workspace;
             departures++)
            explore(&explorer, &root, departures);
    }
    if (explorer.solved)
        return body_of(&explorer.search, &explorer.best, stage);
    return (Body){.error = failure(&explorer.search, root.slots[stuck])};
}
