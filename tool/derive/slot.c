/* Compares what a block holds with what it has to hold, and works out what is left to do.
 *
 * The term with the block's own symbol, its anchor, shows the factors that have to be applied or
 * removed on either side. Whatever else differs has to be added. */
#include "derive/search.h"

static bool has_reading(const Reading *readings, int count, Polynomial value)
{
    for (int i = 0; i < count; i++)
        if (polynomial_equal(readings[i].value, value))
            return true;
    return false;
}

static void find_readings(const Search *search, Slot *slot)
{
    const Algebra *algebra = &search->algebra;
    Form forms[3];
    Reading readings[3 * (TRANS_ADJOINT + 1)];
    const int form_count =
        slot->value.count ? block_forms(algebra, &slot->place, slot->value, forms) : 0;
    int count = 0;
    for (int i = 0; i < form_count; i++) {
        const int first = count;
        for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
            Reading reading = {block_apply(slot->place, trans), {0}};
            reading.block.form = forms[i];
            if (search->transpositions >> trans & 1 &&
                block_read(algebra, &reading.block, slot->value, &reading.value) &&
                !has_reading(readings + first, count - first, reading.value))
                readings[count++] = reading;
        }
    }
    slot->reading_count = count;
    slot->readings = ARENA_COPY(algebra->arena, Reading, readings, count);
}

/* The only term with the part's anchor, and where in it that stands; NULL unless there is one. */
static const Term *anchor_term(const PmePart *part, Polynomial value, int *position)
{
    const Term *found = NULL;
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        for (int i = 0; i < term->length; i++) {
            if (atom_plain(term->word[i]) != part->anchor)
                continue;
            if (found || term->word[i] != part->anchor)
                return NULL;
            found = term;
            *position = i;
        }
    }
    return found;
}

static bool plan_factors(Slot *slot, const PmePart *part, Polynomial aim)
{
    int here = 0;
    int there = 0;
    const Term *now = anchor_term(part, slot->value, &here);
    const Term *then = anchor_term(part, aim, &there);
    if (!now || !then)
        return false;
    const Term parts[4] = {term_slice(now, 0, here), term_slice(now, here + 1, now->length),
                           term_slice(then, 0, there), term_slice(then, there + 1, then->length)};
    const Term undo[2] = {term_inverse(&parts[0]), term_inverse(&parts[1])};
    slot->left = term_multiply(&parts[2], &undo[0]);
    slot->right = term_multiply(&undo[1], &parts[3]);
    slot->ratio = coefficient_divide(then->coefficient, now->coefficient);
    return true;
}

/* 1 if the value shares a term with the aim, or else the ratio of two terms with the same word. */
static Coefficient ratio_to(Polynomial value, Polynomial aim)
{
    Coefficient ratio = coefficient(value.count == 0, 1);
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        for (const Term *other = aim.terms; other < aim.terms + aim.count; other++) {
            if (!term_same_word(term, other))
                continue;
            ratio = coefficient_divide(other->coefficient, term->coefficient);
            if (coefficient_is(ratio, 1))
                return ratio;
        }
    }
    return ratio;
}

static void plan(const Search *search, Slot *slot)
{
    const Algebra *algebra = &search->algebra;
    const Goal *goal = slot->goal;
    const PmePart *part = goal->part;
    Polynomial aim = goal->value;
    if (part && part->kind == PART_SUBPROBLEM) {
        slot->calls = part->solves ? polynomial_equal(aim, part->result)
                                   : slot->known && polynomial_equal(slot->value, part->start);
        if (slot->calls)
            aim = part->solves ? part->own : slot->value;
    }
    slot->left = slot->right = term_constant(coefficient(1, 1));
    if (!slot->known)
        slot->ratio = coefficient(0, 1);
    else if (!part || part->kind != PART_FACTORS || !plan_factors(slot, part, aim))
        slot->ratio = ratio_to(slot->value, aim);
    if (coefficient_is(slot->ratio, 0) && part && part->solves && aim.count > 0) {
        aim = goal->seed; /* a solve that is not in place begins with a copy */
        slot->calls = false;
    }
    const Term undo[2] = {term_inverse(&slot->left), term_inverse(&slot->right)};
    if (slot->left.length + slot->right.length > 0)
        aim = polynomial_enclose(algebra, &undo[0], aim, &undo[1]);
    slot->missing =
        polynomial_subtract(algebra, aim, polynomial_scale(algebra, slot->ratio, slot->value));
    Form forms[3] = {0};
    if (block_region(algebra->operation, &slot->place) != REGION_ALL)
        block_forms(algebra, &slot->place, aim, forms);
    slot->form = forms[0];
}

const Slot *slot_new(const Search *search, Block place, bool known, Polynomial value,
                     const Goal *goal)
{
    Slot *slot = ARENA_NEW(search->algebra.arena, Slot, 1);
    slot->place = place;
    slot->known = known;
    slot->value = value;
    find_readings(search, slot);
    if (goal && !(known && polynomial_equal(value, goal->value))) {
        slot->goal = goal;
        plan(search, slot);
    }
    search->library->work++;
    return slot;
}

static int uses_in(Polynomial value, const Term *word)
{
    int count = 0;
    for (int t = 0; t < value.count; t++)
        count += term_contains(&value.terms[t], word);
    return count;
}

int slot_uses(const Slot *slot, const Term *word)
{
    return slot->goal ? uses_in(slot->missing, word) : 0;
}

/* A subproblem needs its inputs, and the terms that are added after it need theirs. */
static bool needs_word(const Slot *slot, const Term *word)
{
    const Goal *goal = slot->goal;
    return slot_uses(slot, word) || term_contains(&slot->left, word) ||
           term_contains(&slot->right, word) ||
           (slot->calls && uses_in(goal->part->solves ? goal->part->own : goal->value, word));
}

static bool needs_value(const Slot *slot, Polynomial value)
{
    if (polynomial_degree(value) == 0)
        return false;
    if (value.count == 1 && value.terms->length == 1) {
        const Term inverse = term_inverse(value.terms);
        if (needs_word(slot, &inverse))
            return true;
    }
    for (int t = 0; t < value.count; t++)
        if (!needs_word(slot, &value.terms[t]))
            return false;
    return true;
}

bool node_has_value(const SearchNode *node, Polynomial value, int except)
{
    for (int i = 0; i < node->count; i++)
        if (i != except &&
            has_reading(node->slots[i]->readings, node->slots[i]->reading_count, value))
            return true;
    return false;
}

bool slot_is_wanted(const SearchNode *node, int slot)
{
    const Slot *it = node->slots[slot];
    for (int other = 0; other < node->count; other++)
        for (int r = 0; other != slot && node->slots[other]->goal && r < it->reading_count; r++)
            if (needs_value(node->slots[other], it->readings[r].value))
                return !node_has_value(node, it->readings[r].value, slot);
    return false;
}
