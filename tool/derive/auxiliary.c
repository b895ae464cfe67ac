/* Moves for a search that has run out of direct ones: they make an operand that is not there. */
#include "algebra/structure.h"
#include "derive/search.h"

/* The W for which P W + (P W)^H is all the missing terms that begin with P, and their images. A
 * term that is P H P^H counts half. Zero unless there are terms of both sorts. */
static Polynomial cofactor(const Algebra *algebra, const Slot *slot, const Term *factor)
{
    const Term image = term_apply(algebra->operation, factor, form_mirror(slot->form));
    Polynomial sum = {0};
    int halved = 0;
    for (const Term *term = slot->missing.terms; term < slot->missing.terms + slot->missing.count;
         term++) {
        if (term->length <= factor->length || !term_has_word_at(term, factor, 0))
            continue;
        const bool half = term_has_word_at(term, &image, term->length - image.length);
        Term rest = term_slice(term, factor->length, term->length);
        rest.coefficient = coefficient_divide(term->coefficient, factor->coefficient);
        rest.coefficient = coefficient_multiply(rest.coefficient, coefficient(1, half ? 2 : 1));
        sum = polynomial_add_term(algebra, sum, &rest);
        halved += half;
    }
    return halved > 0 && halved < sum.count ? sum : (Polynomial){0};
}

/* Takes a temporary to `waypoint` by one addition, or a block whose way leads through there. That
 * needs the same product again on its way on, so it is kept in a temporary. */
static bool reach(const Search *search, const SearchNode *node, int slot, Polynomial waypoint,
                  Move *move)
{
    const Algebra *algebra = &search->algebra;
    const Slot *it = node->slots[slot];
    const Polynomial gap = polynomial_subtract(algebra, waypoint, it->value);
    Statement statement;
    Polynomial added;
    if (gap.count == 0 || !find_addition(search, node, slot, gap, &statement, &added) ||
        added.count != gap.count)
        return false;
    if (it->goal && !slot_uses(it, gap.terms))
        return false;
    if (it->goal && statement.kind == STATEMENT_PRODUCT) {
        Statement fill = statement;
        fill.target = temporary_block(node, it->place.rows, it->place.cols);
        fill.alpha = coefficient(1, 1);
        fill.beta = coefficient(0, 1);
        move_append(move, node->count,
                    polynomial_scale(algebra, coefficient_inverse(statement.alpha), gap), fill);
        statement.kind = STATEMENT_ADD;
        statement.a = fill.target;
    }
    move_append(move, slot, waypoint, statement);
    return true;
}

/* Takes the reading's block to a multiple of the cofactor. Returns that multiple's inverse, or 0.
 */
static Coefficient reach_cofactor(const Search *search, const SearchNode *node, int slot,
                                  const Reading *reading, Polynomial needed, Move *move)
{
    const Algebra *algebra = &search->algebra;
    for (int r = 0; r < reading->value.count; r++) {
        for (int t = 0; t < needed.count; t++) {
            const Term *held = &reading->value.terms[r];
            const Coefficient alpha =
                coefficient_divide(needed.terms[t].coefficient, held->coefficient);
            if (!term_same_word(held, &needed.terms[t]) ||
                !coefficient_can_scale(algebra->operation, alpha))
                continue;
            const Polynomial waypoint =
                polynomial_scale(algebra, coefficient_inverse(alpha), needed);
            if (reach(search, node, slot,
                      polynomial_apply(algebra, waypoint, block_trans(&reading->block)), move))
                return alpha;
        }
    }
    return coefficient(0, 1);
}

/* Looks for a block that can pass through the cofactor, and applies the rank-2k update there. */
static void halve_with(const Search *search, const SearchNode *node, int slot,
                       const Reading *factor, GArray *moves)
{
    const Algebra *algebra = &search->algebra;
    const Slot *target = node->slots[slot];
    const Polynomial needed = cofactor(algebra, target, factor->value.terms);
    Polynomial added = polynomial_multiply(algebra, factor->value, needed);
    added = polynomial_with_image(algebra, added, target->form);
    if (added.count == 0 || !polynomial_includes(target->missing, added))
        return;
    added = polynomial_add(algebra, added, polynomial_scale(algebra, target->ratio, target->value));
    for (int i = 0; i < node->count; i++) {
        const Slot *carrier = node->slots[i];
        for (int r = 0; (carrier->goal || carrier->place.temporary) && r < carrier->reading_count;
             r++) {
            const Reading *reading = &carrier->readings[r];
            if (!block_is_general(&reading->block) ||
                block_same_place(&reading->block, &factor->block) ||
                !extent_equal(block_rows(&reading->block), block_cols(&factor->block)) ||
                !extent_equal(block_cols(&reading->block), target->place.cols))
                continue;
            Move move = {0};
            const Coefficient alpha = reach_cofactor(search, node, i, reading, needed, &move);
            if (move.count == 0)
                continue;
            Statement statement =
                statement_new(STATEMENT_RANK_2K, target->place, alpha, target->ratio);
            statement.target.form = target->form;
            statement.a = factor->block;
            statement.b = reading->block;
            move_append(&move, slot, added, statement);
            g_array_append_val(moves, move);
        }
    }
}

void halving_moves(const Search *search, const SearchNode *node, GArray *moves)
{
    for (int slot = 0; slot < node->count; slot++) {
        const Slot *target = node->slots[slot];
        if (!target->goal || !form_is_mirrored(target->form) ||
            polynomial_degree(target->missing) < 3)
            continue;
        for (int i = 0; i < node->count; i++) {
            for (int r = 0; r < node->slots[i]->reading_count; r++) {
                const Reading *factor = &node->slots[i]->readings[r];
                if (factor->value.count == 1 && block_is_general(&factor->block) &&
                    extent_equal(block_rows(&factor->block), target->place.rows))
                    halve_with(search, node, slot, factor, moves);
            }
        }
    }
}

/* A reading, or the inverse of a triangular one, that may be a factor of a missing term. */
typedef struct {
    const Reading *reading;
    bool inverse;
    Polynomial value;
} Factor;

/* A product of two factors, to be kept in a temporary for the sake of one missing term. */
typedef struct {
    const Term *term;
    Factor a, b;
    Polynomial value;
    bool completes; /* one more kernel call adds the term */
    double flops;
} Proposal;

static Move fill_temporary(const SearchNode *node, const Proposal *proposal)
{
    const Block *a = &proposal->a.reading->block;
    const Block *b = &proposal->b.reading->block;
    Move move = {0};
    Statement statement =
        statement_new(STATEMENT_PRODUCT, temporary_block(node, block_rows(a), block_cols(b)),
                      coefficient(1, 1), coefficient(0, 1));
    statement.a = *a;
    statement.b = *b;
    if (proposal->a.inverse || proposal->b.inverse) {
        move_copy(&move, node, (proposal->a.inverse ? proposal->b : proposal->a).reading);
        statement.kind = STATEMENT_SOLVE;
        statement.side = proposal->a.inverse ? SIDE_LEFT : SIDE_RIGHT;
        statement.a = proposal->a.inverse ? *a : *b;
    }
    move_append(&move, node->count, proposal->value, statement);
    return move;
}

static int factors_of(const Search *search, const SearchNode *node, const Term *term,
                      Factor *factors, int most)
{
    int count = 0;
    for (int i = 0; i < node->count; i++) {
        for (int r = 0; r < node->slots[i]->reading_count && count + 2 <= most; r++) {
            const Reading *reading = &node->slots[i]->readings[r];
            const Term *first = reading->value.terms;
            if (first->length > 0 && term_contains(term, first))
                factors[count++] = (Factor){reading, false, reading->value};
            if (reading->value.count > 1 || first->length != 1 ||
                !form_is_triangular(reading->block.form) ||
                !term_can_divide(search->algebra.operation, term_atom(first->word[0])))
                continue;
            const Term inverse = term_inverse(first);
            if (term_contains(term, &inverse))
                factors[count++] =
                    (Factor){reading, true, polynomial_term(&search->algebra, inverse)};
        }
    }
    return count;
}

/* Estimates the flops that the term costs by way of this product, which several terms may share. */
static void appraise(const SearchNode *node, const Slot *slot, const Term *word,
                     const Factor *factors, int count, Proposal *proposal)
{
    const Move move = fill_temporary(node, proposal);
    const Statement *fill = &move.effects[move.count - 1].statement;
    const Term *term = proposal->term;
    int uses = 0;
    for (int i = 0; i < node->count; i++)
        uses += slot_uses(node->slots[i], word);
    const bool first = term_has_word_at(term, word, 0);
    const bool last = term_has_word_at(term, word, term->length - word->length);
    const Term rest = first ? term_slice(term, word->length, term->length)
                            : term_slice(term, 0, term->length - word->length);
    for (int i = 0; i < count && first != last; i++)
        proposal->completes |= !factors[i].inverse && term_same_word(factors[i].value.terms, &rest);
    proposal->flops = nominal_flops(fill) / uses +
                      2 * nominal_length(slot->place.rows) * nominal_length(slot->place.cols) *
                          nominal_length(first ? fill->target.cols : fill->target.rows);
    /* Other things being equal, the product that needs no transposition reads best. */
    proposal->flops += fill->a.transpose + fill->b.transpose;
}

static void propose(const Search *search, const SearchNode *node, const Slot *slot,
                    const Term *term, GArray *proposals)
{
    enum { MOST = 48 };
    Factor factors[MOST];
    const int count = factors_of(search, node, term, factors, MOST);
    for (const Factor *a = factors; a < factors + count; a++) {
        for (const Factor *b = factors; b < factors + count; b++) {
            const bool general[2] = {block_is_general(&a->reading->block),
                                     block_is_general(&b->reading->block)};
            const Term word = term_multiply(a->value.terms, b->value.terms);
            if (!(general[0] || general[1]) || word.length < 2 || !term_contains(term, &word) ||
                !extent_equal(block_cols(&a->reading->block), block_rows(&b->reading->block)))
                continue;
            Proposal proposal = {
                term, *a, *b, polynomial_multiply(&search->algebra, a->value, b->value), false, 0};
            bool useful = !node_has_value(node, proposal.value, NO_SLOT);
            for (int t = 0; t < proposal.value.count; t++)
                useful = useful && slot_uses(slot, &proposal.value.terms[t]);
            if (!useful)
                continue;
            appraise(node, slot, &word, factors, count, &proposal);
            g_array_append_val(proposals, proposal);
        }
    }
}

static gint compare_proposals(gconstpointer x, gconstpointer y)
{
    const Proposal *a = x;
    const Proposal *b = y;
    if (a->completes != b->completes)
        return b->completes - a->completes;
    return (a->flops > b->flops) - (a->flops < b->flops);
}

/* Temporaries for different terms can be filled in any order, so only those for one are offered. */
void temporary_moves(const Search *search, const SearchNode *node, GArray *moves)
{
    GArray *proposals = g_array_new(FALSE, FALSE, sizeof(Proposal));
    for (int i = 0; i < node->count; i++) {
        const Slot *slot = node->slots[i];
        for (int t = 0; slot->goal && t < slot->missing.count; t++)
            if (slot->missing.terms[t].length > 1)
                propose(search, node, slot, &slot->missing.terms[t], proposals);
    }
    g_array_sort(proposals, compare_proposals);
    for (guint i = 0; i < proposals->len; i++) {
        const Proposal *proposal = &g_array_index(proposals, Proposal, i);
        if (proposal->term == g_array_index(proposals, Proposal, 0).term) {
            const Move move = fill_temporary(node, proposal);
            g_array_append_val(moves, move);
        }
    }
    g_array_free(proposals, TRUE);
}
