/* A block's tasks are its addends, the factors on either side of it, and its subproblem. Addends
 * come in any order; factors come from the outside in for a solve, and from the inside out for a
 * formula; a subproblem comes last in a solve, and first in a formula. */
#include "derive/tasks.h"

typedef struct {
    const Algebra *algebra;
    const PmePart *part;
    int addend_count;
    Polynomial addends[MAX_ADDENDS];
    int count;
    TaskSet *items;
} TaskListing;

/* The set of the parts, two to a dimension, that the word runs through. */
static unsigned parts_of(const Operation *operation, const Term *term)
{
    unsigned parts = 0;
    for (int i = 0; i < 2 * term->length; i++) {
        const Extent extent = (i % 2 ? atom_cols : atom_rows)(operation, term->word[i / 2]);
        if (extent.piece != PIECE_WHOLE)
            parts |= 1U << (2 * extent.dimension + (extent.piece == PIECE_SECOND));
    }
    return parts;
}

/* A term goes with its mirror image, and with those that differ in scalars alone. */
static bool group_addends(TaskListing *listing, bool coarse)
{
    const Algebra *algebra = listing->algebra;
    const Trans mirror =
        form_is_mirrored(listing->part->form) ? form_mirror(listing->part->form) : TRANS_NONE;
    for (Polynomial rest = listing->part->rest; rest.count > 0;) {
        if (listing->addend_count == MAX_ADDENDS)
            return false;
        const Term image = term_apply(algebra->operation, rest.terms, mirror);
        Polynomial *addend = &listing->addends[listing->addend_count++];
        for (const Term *term = rest.terms; term < rest.terms + rest.count; term++)
            if (term_same_word(term, rest.terms) || term_same_word(term, &image) ||
                (coarse &&
                 parts_of(algebra->operation, term) == parts_of(algebra->operation, rest.terms)))
                *addend = polynomial_add_term(algebra, *addend, term);
        rest = polynomial_subtract(algebra, rest, *addend);
    }
    return true;
}

static TaskSet with_addends(const TaskListing *listing, unsigned chosen)
{
    TaskSet task_set = {.part = listing->part};
    for (int i = 0; i < listing->addend_count; i++) {
        Polynomial *sum = chosen >> i & 1 ? &task_set.done : &task_set.pending;
        *sum = polynomial_add(listing->algebra, *sum, listing->addends[i]);
    }
    return task_set;
}

static void add_reads(const TaskListing *listing, Polynomial *reads, const Term *factors)
{
    for (int i = 0; i < factors->length; i++) {
        const Term atom = term_atom(factors->word[i]);
        *reads = polynomial_add_term(listing->algebra, *reads, &atom);
    }
}

static Term enclosed(const Term *left, Atom atom, const Term *right)
{
    Term term = term_atom(atom);
    term = term_multiply(left, &term);
    return term_multiply(&term, right);
}

/* Whether the addends can go in before these outer factors are applied. */
static bool has_factors(const TaskListing *listing, Polynomial addends, const Term *left,
                        const Term *right)
{
    for (const Term *term = addends.terms; term < addends.terms + addends.count; term++)
        if (term->length <= left->length + right->length || !term_has_word_at(term, left, 0) ||
            !term_has_word_at(term, right, term->length - right->length) ||
            !coefficient_can_scale(listing->algebra->operation,
                                   coefficient_divide(term->coefficient, left->coefficient)))
            return false;
    return true;
}

/* With `left` and `right` factors applied on either side. */
static void list_factors(TaskListing *listing, unsigned chosen, int left, int right)
{
    const Algebra *algebra = listing->algebra;
    const PmePart *part = listing->part;
    const int left_cut = part->solves ? left : part->left.length - left;
    const int right_cut = part->solves ? part->right.length - right : right;
    Term outer[2] = {term_slice(&part->left, 0, left_cut),
                     term_slice(&part->right, right_cut, part->right.length)};
    Term inner[2] = {term_slice(&part->left, left_cut, part->left.length),
                     term_slice(&part->right, 0, right_cut)};
    Term *applied = part->solves ? outer : inner;
    Term *waiting = part->solves ? inner : outer;
    const bool all_applied = waiting[0].length + waiting[1].length == 0;
    TaskSet task_set = with_addends(listing, chosen);
    const bool all_added = task_set.pending.count == 0;
    (left + right > 0 ? applied : waiting)->coefficient = part->left.coefficient;
    const Term undo[2] = {term_inverse(&outer[0]), term_inverse(&outer[1])};

    task_set.finished = all_applied && all_added;
    if (part->solves ? all_added : chosen == 0)
        task_set.reusable = enclosed(&inner[0], part->anchor, &inner[1]);
    if (task_set.finished)
        task_set.value = part->result;
    else if (part->solves || all_applied ||
             has_factors(listing, task_set.done, &outer[0], &outer[1]))
        task_set.value = polynomial_enclose(
            algebra, &undo[0],
            polynomial_add(algebra, part->solves ? part->start : part->own, task_set.done),
            &undo[1]);
    else
        return;
    for (int side = 0; side < 2; side++) {
        add_reads(listing, &task_set.done, &applied[side]);
        add_reads(listing, &task_set.pending, &waiting[side]);
    }
    listing->items[listing->count++] = task_set;
}

/* The addends in every selection, on top of `base`. */
static void list_sums(TaskListing *listing, Polynomial base)
{
    const Algebra *algebra = listing->algebra;
    const PmePart *part = listing->part;
    for (unsigned chosen = 0; chosen < 1U << listing->addend_count; chosen++) {
        TaskSet task_set = with_addends(listing, chosen);
        task_set.value = polynomial_add(algebra, base, task_set.done);
        task_set.finished = !part->solves && task_set.pending.count == 0;
        if (!part->solves && chosen == 0 && base.count == 1)
            task_set.reusable = *base.terms;
        listing->items[listing->count++] = task_set;
    }
}

static void list_untouched(TaskListing *listing)
{
    const PmePart *part = listing->part;
    listing->items[listing->count++] = (TaskSet){.part = part,
                                                 .value = part->start,
                                                 .pending = part->result,
                                                 .reusable = *part->start.terms};
}

static void list_finished(TaskListing *listing)
{
    const PmePart *part = listing->part;
    listing->items[listing->count++] =
        (TaskSet){.part = part,
                  .value = part->result,
                  .finished = true,
                  .done = polynomial_add(listing->algebra, part->own, part->rest)};
}

TaskSets task_sets_of(const Algebra *algebra, const PmePart *part, bool coarse)
{
    TaskListing listing = {.algebra = algebra, .part = part};
    if (!group_addends(&listing, coarse))
        return (TaskSets){0};
    const int selections = 1 << listing.addend_count;
    const int levels = (part->left.length + 1) * (part->right.length + 1);
    listing.items = ARENA_NEW(algebra->arena, TaskSet, selections * levels + 2);
    if (part->kind == PART_FACTORS && levels > 1) {
        for (int left = 0; left <= part->left.length; left++)
            for (int right = 0; right <= part->right.length; right++)
                for (int chosen = 0; chosen < selections; chosen++)
                    list_factors(&listing, (unsigned)chosen, left, right);
    } else if (part->solves) {
        list_sums(&listing, part->start);
        list_finished(&listing);
    } else if (part->kind == PART_OVERWRITE) {
        list_untouched(&listing);
        list_finished(&listing);
    } else {
        if (!polynomial_equal(part->own, part->start))
            list_untouched(&listing);
        list_sums(&listing, part->own);
    }
    return (TaskSets){listing.count, listing.items};
}

/* Whether the reusable word, after some transposition, is the stretch of the word around this
 * position. */
static bool reusable_covers(const Operation *operation, const Term *reusable, const Term *term,
                            int position)
{
    if (reusable->length == 1)
        return true;
    for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
        const Term transposed = term_apply(operation, reusable, trans);
        for (int shift = 0; shift < transposed.length; shift++)
            if (term_has_word_at(term, &transposed, position - shift))
                return true;
    }
    return false;
}

static bool lacks(const Pme *pme, const Operation *operation, Polynomial reads,
                  const TaskSet *owner)
{
    for (const Term *term = reads.terms; term < reads.terms + reads.count; term++)
        for (int i = 0; i < term->length; i++)
            if (pme_part_owns(pme, operation, owner->part, term->word[i]) &&
                !reusable_covers(operation, &owner->reusable, term, i))
                return true;
    return false;
}

bool task_set_is_ahead(const Pme *pme, const Operation *operation, const TaskSet *reader,
                       const TaskSet *owner)
{
    return owner->part->solves && !owner->finished && lacks(pme, operation, reader->done, owner);
}

bool task_set_is_behind(const Pme *pme, const Operation *operation, const TaskSet *reader,
                        const TaskSet *owner)
{
    return !owner->part->solves && lacks(pme, operation, reader->pending, owner);
}
