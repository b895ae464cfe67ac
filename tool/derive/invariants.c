/* An invariant picks a task set for each block. It is feasible if the blocks that are not empty
 * at the start are untouched then, those that are not empty at the end are finished then, and no
 * block is ahead of or behind one that it depends on. */
#include "derive/invariants.h"

#include "algebra/fold.h"

#include <stdlib.h>

enum { MAX_BLOCKS = 4 * MAX_EQUATIONS, MAX_SHARED = 4, MAX_STEPS = 200000 };

typedef struct {
    Algebra algebra;
    Operation *operation;
    const Pme *pme;
    const Sweep *sweeps;
    int count;
    TaskSets choices[MAX_BLOCKS]; /* by array, row and column */
    const TaskSet *chosen[MAX_BLOCKS];
    int shared_count;
    Term shared[MAX_SHARED]; /* products that the tasks of several blocks have in common */
    GArray *found;
    int most, steps;
    int deepest_conflict;
    const TaskSet *conflict[2]; /* reader and owner */
} Enumeration;

static bool is_empty(const Enumeration *enumeration, Extent extent, bool at_end)
{
    if (extent.piece == PIECE_WHOLE)
        return false;
    const bool passed =
        (extent.piece == PIECE_FIRST) == (enumeration->sweeps[extent.dimension] == SWEEP_FORWARD);
    return passed != at_end;
}

static bool vanishes(const Enumeration *enumeration, Polynomial value, bool at_end)
{
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        bool empty = false;
        for (int i = 0; i < term->length; i++)
            empty |=
                is_empty(enumeration, atom_rows(enumeration->operation, term->word[i]), at_end) ||
                is_empty(enumeration, atom_cols(enumeration->operation, term->word[i]), at_end);
        if (!empty)
            return false;
    }
    return true;
}

static bool collapses(const Enumeration *enumeration, const TaskSet *task_set, bool at_end)
{
    const PmePart *part = task_set->part;
    const Block block = cell_block(&enumeration->pme->frame, enumeration->operation, part->cell);
    if (is_empty(enumeration, block.rows, at_end) || is_empty(enumeration, block.cols, at_end))
        return true;
    return vanishes(enumeration,
                    polynomial_subtract(&enumeration->algebra, task_set->value,
                                        at_end ? part->result : part->start),
                    at_end);
}

static const char *name_of(const Enumeration *enumeration, const PmePart *part)
{
    return cell_name(enumeration->algebra.arena, &enumeration->pme->frame, enumeration->operation,
                     part->cell);
}

static int compare_choices(const void *a, const void *b)
{
    const Cell x = ((const TaskSets *)a)->items->part->cell;
    const Cell y = ((const TaskSets *)b)->items->part->cell;
    return 9 * (x.array - y.array) + 3 * (x.row - y.row) + x.col - y.col;
}

/* Fails if some block has too many task sets, or none that collapses at both ends. */
static bool list_choices(Enumeration *enumeration, bool coarse, Candidates *candidates)
{
    Arena *arena = enumeration->algebra.arena;
    for (int i = 0; i < enumeration->count; i++) {
        const PmePart *part = &enumeration->pme->items[i];
        const TaskSets all = task_sets_of(&enumeration->algebra, part, coarse);
        candidates->too_many = all.count == 0;
        if (candidates->too_many)
            return false;
        TaskSet *kept = ARENA_NEW(arena, TaskSet, all.count);
        int count = 0;
        for (const TaskSet *it = all.items; it < all.items + all.count; it++)
            if (collapses(enumeration, it, false) && collapses(enumeration, it, true))
                kept[count++] = *it;
        if (count == 0) {
            candidates->reason =
                arena_printf(arena,
                             "%s has work that no part of the sweep empties, so it would have to "
                             "be undone at the start and done at the end",
                             name_of(enumeration, part));
            return false;
        }
        enumeration->choices[i] = (TaskSets){count, kept};
    }
    qsort(enumeration->choices, (size_t)enumeration->count, sizeof(TaskSets), compare_choices);
    return true;
}

static bool has_word(const Operation *operation, Polynomial value, const Term *word)
{
    for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
        const Term transposed = term_apply(operation, word, trans);
        for (int t = 0; t < value.count; t++)
            if (term_contains(&value.terms[t], &transposed))
                return true;
    }
    return false;
}

/* A product that is worth carrying along: empty at the start, and inside the tasks of two blocks.
 */
static bool is_shared(const Enumeration *enumeration, const Term *word)
{
    const Operation *operation = enumeration->operation;
    const Extent rows = atom_rows(operation, word->word[0]);
    const Extent cols = atom_cols(operation, word->word[1]);
    int users = 0;
    for (int i = 0; i < enumeration->count; i++)
        users += has_word(operation, enumeration->pme->items[i].rest, word);
    return users > 1 && rows.piece != cols.piece && !atom_is_inverse(word->word[0]) &&
           !atom_is_inverse(word->word[1]) && vanishes(enumeration, (Polynomial){1, word}, false) &&
           !has_word(operation, (Polynomial){enumeration->shared_count, enumeration->shared}, word);
}

static void find_shared(Enumeration *enumeration)
{
    for (int i = 0; i < enumeration->count; i++) {
        const Polynomial rest = enumeration->pme->items[i].rest;
        for (const Term *term = rest.terms; term < rest.terms + rest.count; term++) {
            for (int at = 0; term->length > 2 && at + 1 < term->length; at++) {
                const Term word = term_slice(term, at, at + 2);
                if (enumeration->shared_count < MAX_SHARED && is_shared(enumeration, &word))
                    enumeration->shared[enumeration->shared_count++] = word;
            }
        }
    }
}

/* Whether the product can be computed by now, and none of its users has had it yet. */
static bool can_carry(const Enumeration *enumeration, const Term *word)
{
    const TaskSet reader = {.done = {1, word}};
    for (int i = 0; i < enumeration->count; i++)
        if (has_word(enumeration->operation, enumeration->chosen[i]->done, word) ||
            task_set_is_ahead(enumeration->pme, enumeration->operation, &reader,
                              enumeration->chosen[i]))
            return false;
    return true;
}

/* A workspace of this shape that holds no result: the user's, if there is one. */
static int workspace_for(Enumeration *enumeration, int rows, int cols)
{
    Operation *operation = enumeration->operation;
    for (int i = 0; i < operation->operand_count; i++) {
        const Operand *it = &operation->operands[i];
        if (it->role == ROLE_WORKSPACE && it->rows == rows && it->cols == cols &&
            it->form.structure == STRUCTURE_GENERAL &&
            !operation->stages[operation->stage_count - 1]->after[i])
            return i;
    }
    const Operand model = {
        .name = "Y", .rows = rows, .cols = cols, .role = ROLE_WORKSPACE, .overwrites = NO_OPERAND};
    return operation_add_operand(enumeration->algebra.arena, operation, model);
}

/* What the invariant says of one block: one value, or one for each result that shares it. */
static int stated_values(const Enumeration *enumeration, const TaskSet *task_set,
                         Polynomial values[3])
{
    const PmePart *part = task_set->part;
    values[0] = task_set->value;
    if (!task_set->finished)
        return 1;
    if (!part->solves) {
        /* A long formula goes by the name of its result, if that has one of its own. */
        const Symbol result = atom_symbol(part->seed.terms->word[0]);
        if (part->result.count > 2 &&
            enumeration->operation->operands[symbol_operand(result)].overwrites != NO_OPERAND)
            values[0] = part->seed;
        return 1;
    }
    const Atom first = part->result.terms[part->result.count - 1].word[0];
    if (part->kind == PART_FACTORS &&
        atom_operand(enumeration->operation, first)->overwrites == NO_OPERAND) {
        /* The result has the name of its array, and B_T = B_T would say nothing to a reader. */
        const Term undo[2] = {term_inverse(&part->left), term_inverse(&part->right)};
        values[0] = polynomial_enclose(
            &enumeration->algebra, &undo[0],
            polynomial_add(&enumeration->algebra, part->start, part->rest), &undo[1]);
        return 1;
    }
    int count = 0;
    for (int t = 0; t < part->result.count; t++)
        if (part->result.terms[t].length > 0)
            values[count++] = (Polynomial){1, &part->result.terms[t]};
    return count;
}

static void record(Enumeration *enumeration, const Term *carried)
{
    Arena *arena = enumeration->algebra.arena;
    const Operation *operation = enumeration->operation;
    Equation equations[3 * MAX_BLOCKS + 1];
    Progress progress[3 * MAX_BLOCKS + 1];
    int count = 0;
    for (int i = 0; i < enumeration->count; i++) {
        const TaskSet *task_set = enumeration->chosen[i];
        const Cell cell = task_set->part->cell;
        const Block block = cell_block(&enumeration->pme->frame, operation, cell);
        Polynomial values[3];
        const int stated = stated_values(enumeration, task_set, values);
        for (int k = 0; k < stated; k++) {
            progress[count] =
                (Progress){cell, !polynomial_equal(task_set->value, task_set->part->start),
                           task_set->finished};
            equations[count++] = (Equation){
                .left = expr_operand(arena, cell.array, false, block.rows.piece, block.cols.piece),
                .right = polynomial_expr(arena, operation, values[k])};
        }
    }
    if (carried) {
        const Extent rows = atom_rows(operation, carried->word[0]);
        const Extent cols = atom_cols(operation, carried->word[1]);
        const int workspace = workspace_for(enumeration, rows.dimension, cols.dimension);
        if (workspace == NO_OPERAND)
            return;
        progress[count] = (Progress){{workspace, 0, 0}, true, false};
        equations[count++] =
            (Equation){.left = expr_operand(arena, workspace, false, rows.piece, cols.piece),
                       .right = polynomial_expr(arena, operation, (Polynomial){1, carried})};
    }
    const Candidate candidate = {{count, ARENA_COPY(arena, Equation, equations, count)},
                                 ARENA_COPY(arena, Progress, progress, count)};
    g_array_append_val(enumeration->found, candidate);
}

static bool conflicts(Enumeration *enumeration, const TaskSet *reader, const TaskSet *owner,
                      int depth)
{
    if (!task_set_is_ahead(enumeration->pme, enumeration->operation, reader, owner) &&
        !task_set_is_behind(enumeration->pme, enumeration->operation, reader, owner))
        return false;
    if (depth > enumeration->deepest_conflict) {
        enumeration->deepest_conflict = depth;
        enumeration->conflict[0] = reader;
        enumeration->conflict[1] = owner;
    }
    return true;
}

static bool is_cut_short(const Enumeration *enumeration)
{
    return (int)enumeration->found->len > enumeration->most || enumeration->steps > MAX_STEPS;
}

static void choose(Enumeration *enumeration, int depth)
{
    if (depth == enumeration->count) {
        record(enumeration, NULL);
        for (int i = 0; i < enumeration->shared_count; i++)
            if (can_carry(enumeration, &enumeration->shared[i]))
                record(enumeration, &enumeration->shared[i]);
        return;
    }
    for (int k = 0; k < enumeration->choices[depth].count && !is_cut_short(enumeration); k++) {
        const TaskSet *task_set = &enumeration->choices[depth].items[k];
        bool fits = true;
        enumeration->steps++;
        for (int i = 0; i < depth && fits; i++)
            fits = !conflicts(enumeration, task_set, enumeration->chosen[i], depth) &&
                   !conflicts(enumeration, enumeration->chosen[i], task_set, depth);
        enumeration->chosen[depth] = task_set;
        if (fits)
            choose(enumeration, depth + 1);
    }
}

static const char *conflict_reason(const Enumeration *enumeration)
{
    const char *reader = name_of(enumeration, enumeration->conflict[0]->part);
    const char *owner = name_of(enumeration, enumeration->conflict[1]->part);
    if (enumeration->conflict[1]->part->solves)
        return arena_printf(enumeration->algebra.arena,
                            "%s would have to be computed before the result in %s, which it needs",
                            reader, owner);
    return arena_printf(enumeration->algebra.arena,
                        "%s would have to be overwritten while %s still needs what it held", owner,
                        reader);
}

Candidates invariants_find(Arena *arena, Operation *operation, const Pme *pme, const Sweep *sweeps,
                           int most, bool coarse)
{
    Enumeration enumeration = {.algebra = algebra_of(arena, operation),
                               .operation = operation,
                               .pme = pme,
                               .sweeps = sweeps,
                               .count = pme->count,
                               .most = most};
    Candidates candidates = {0};
    if (!list_choices(&enumeration, coarse, &candidates))
        return candidates;
    if (sweeps_count(sweeps) == 1)
        find_shared(&enumeration);
    enumeration.found = g_array_new(FALSE, FALSE, sizeof(Candidate));
    choose(&enumeration, 0);
    candidates.too_many = is_cut_short(&enumeration);
    if (!candidates.too_many) {
        candidates.count = (int)enumeration.found->len;
        candidates.items = ARENA_COPY(arena, Candidate, enumeration.found->data, candidates.count);
        if (candidates.count == 0)
            candidates.reason = conflict_reason(&enumeration);
    }
    g_array_free(enumeration.found, TRUE);
    return candidates;
}
