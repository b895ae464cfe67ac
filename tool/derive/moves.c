/* Kernel calls that take a block straight towards its goal: they add missing terms and nothing
 * else, or apply a factor that is due. */
#include "algebra/structure.h"
#include "derive/search.h"

double nominal_length(Extent extent)
{
    if (extent.dimension == DIMENSION_ONE)
        return 1;
    if (extent.piece == PIECE_1)
        return 10;
    return extent.piece == PIECE_WHOLE ? 2e4 : 1e4;
}

double nominal_flops(const Statement *statement)
{
    const Work work = kernel_work(statement);
    double flops = rational_value(work.factor);
    for (int i = 0; i < work.count; i++)
        flops *= nominal_length(work.extents[i]);
    return flops;
}

void move_append(Move *move, int slot, Polynomial value, Statement statement)
{
    move->effects[move->count++] = (Effect){slot, value, true, statement};
}

Block temporary_block(const SearchNode *node, Extent rows, Extent cols)
{
    return (Block){.temporary = true, .array = node->temporary_count, .rows = rows, .cols = cols};
}

Block move_copy(Move *move, const SearchNode *node, const Reading *reading)
{
    const Block copy =
        temporary_block(node, block_rows(&reading->block), block_cols(&reading->block));
    Statement statement = statement_new(STATEMENT_ADD, copy, coefficient(1, 1), coefficient(0, 1));
    statement.a = reading->block;
    move_append(move, node->count, reading->value, statement);
    return copy;
}

static Block target_of(const Slot *slot)
{
    Block target = slot->place;
    target.form = slot->form;
    return target;
}

static bool has_word(Polynomial value, const Term *word)
{
    for (int t = 0; t < value.count; t++)
        if (term_same_word(&value.terms[t], word))
            return true;
    return false;
}

typedef struct {
    const Algebra *algebra;
    Polynomial wanted;
    Statement best;
    Polynomial added;
} Addition;

/* Keeps the statement if some multiple of its value is wanted, and it is the best so far: the one
 * that adds most terms, and then the cheapest. */
static void consider(Addition *addition, Statement statement, Polynomial value)
{
    const Algebra *algebra = addition->algebra;
    const Form form = statement.target.form;
    const bool pair = statement.kind == STATEMENT_RANK_2K;
    const Polynomial image =
        pair ? polynomial_apply(algebra, value, form_mirror(form)) : (Polynomial){0};
    const Term *key = value.terms;
    while (key + 1 < value.terms + value.count && has_word(image, key))
        key++;
    for (int t = 0; t < addition->wanted.count && value.count > 0; t++) {
        if (!term_same_word(&addition->wanted.terms[t], key))
            continue;
        statement.alpha =
            coefficient_divide(addition->wanted.terms[t].coefficient, key->coefficient);
        Polynomial added = polynomial_scale(algebra, statement.alpha, value);
        if (pair)
            added = polynomial_with_image(algebra, added, form);
        if (added.count == 0 || added.count < addition->added.count ||
            !coefficient_can_scale(algebra->operation, statement.alpha) ||
            !polynomial_includes(addition->wanted, added) ||
            !polynomial_has_form(algebra, added, form))
            continue;
        if (added.count > addition->added.count ||
            nominal_flops(&statement) < nominal_flops(&addition->best)) {
            addition->best = statement;
            addition->added = added;
        }
    }
}

static void consider_product(Addition *addition, Statement statement, const Reading *a,
                             const Reading *b)
{
    if (!extent_equal(block_cols(&a->block), block_rows(&b->block)) ||
        block_is_general(&a->block) + block_is_general(&b->block) +
                block_is_general(&statement.target) <
            2)
        return;
    const Term first = term_multiply(a->value.terms, b->value.terms);
    if (!has_word(addition->wanted, &first))
        return;
    const Polynomial product = polynomial_multiply(addition->algebra, a->value, b->value);
    statement.kind = STATEMENT_PRODUCT;
    statement.a = a->block;
    statement.b = b->block;
    consider(addition, statement, product);
    statement.kind = STATEMENT_RANK_2K;
    if (form_is_mirrored(statement.target.form))
        consider(addition, statement, product);
}

/* Whether a wanted term begins, or ends, as the reading does. A square one might cancel instead. */
static bool may_be_factor(Polynomial wanted, const Reading *reading, Side side)
{
    const Term *first = reading->value.terms;
    if (first->length == 0 || (first->length == 1 && !block_is_general(&reading->block)))
        return true;
    for (const Term *term = wanted.terms; term < wanted.terms + wanted.count; term++)
        if (term->length > 0 &&
            (side == SIDE_LEFT ? term->word[0] == first->word[0]
                               : term->word[term->length - 1] == first->word[first->length - 1]))
            return true;
    return false;
}

bool find_addition(const Search *search, const SearchNode *node, int slot, Polynomial wanted,
                   Statement *statement, Polynomial *added)
{
    enum { MOST = 256 };
    const Block target = target_of(node->slots[slot]);
    const Reading *lefts[MOST];
    const Reading *rights[MOST];
    int left_count = 0;
    int right_count = 0;
    Addition addition = {.algebra = &search->algebra, .wanted = wanted};
    Statement draft = statement_new(STATEMENT_SCALE, target, coefficient(1, 1), coefficient(1, 1));
    if (wanted.terms->length == 0)
        consider(&addition, draft, polynomial_constant(&search->algebra, coefficient(1, 1)));
    draft.kind = STATEMENT_ADD;
    for (int i = 0; i < node->count; i++) {
        for (int r = 0; i != slot && r < node->slots[i]->reading_count; r++) {
            const Reading *reading = &node->slots[i]->readings[r];
            const bool rows = extent_equal(block_rows(&reading->block), target.rows);
            const bool cols = extent_equal(block_cols(&reading->block), target.cols);
            draft.a = reading->block;
            if (rows && cols && has_word(wanted, reading->value.terms))
                consider(&addition, draft, reading->value);
            if (rows && left_count < MOST && may_be_factor(wanted, reading, SIDE_LEFT))
                lefts[left_count++] = reading;
            if (cols && right_count < MOST && may_be_factor(wanted, reading, SIDE_RIGHT))
                rights[right_count++] = reading;
        }
    }
    for (int a = 0; a < left_count && !search->only_cheap; a++)
        for (int b = 0; b < right_count; b++)
            consider_product(&addition, draft, lefts[a], rights[b]);
    *statement = addition.best;
    *added = addition.added;
    return added->count > 0;
}

static bool addition_move(const Search *search, const SearchNode *node, int slot, Move *move)
{
    const Algebra *algebra = &search->algebra;
    const Slot *it = node->slots[slot];
    Statement statement =
        statement_new(STATEMENT_SCALE, target_of(it), coefficient(0, 1), it->ratio);
    Polynomial added = {0};
    const bool only_scale =
        !coefficient_is(it->ratio, 1) && it->left.length + it->right.length == 0;
    if (!coefficient_can_scale(algebra->operation, it->ratio))
        return false;
    if (it->missing.count == 0 ||
        !find_addition(search, node, slot, it->missing, &statement, &added)) {
        const bool before_call = it->goal->part && it->goal->part->structured.count > 0 &&
                                 polynomial_includes(it->missing, it->goal->part->structured);
        if (!only_scale || (it->missing.count > 0 && !before_call))
            return false;
        statement = statement_new(STATEMENT_SCALE, target_of(it), coefficient(0, 1), it->ratio);
    }
    statement.beta = it->ratio;
    /* One rank-2k update might do for this and for the longer terms that it leaves. */
    move->speculative = form_is_mirrored(it->form) && polynomial_degree(added) > 1 &&
                        polynomial_degree(polynomial_subtract(algebra, it->missing, added)) > 2;
    move_append(move, slot,
                polynomial_add(algebra, polynomial_scale(algebra, it->ratio, it->value), added),
                statement);
    return true;
}

/* A block that holds a multiple of this atom alone. */
static const Reading *find_atom(const SearchNode *node, int except, Atom atom)
{
    for (int i = 0; i < node->count; i++) {
        for (int r = 0; i != except && r < node->slots[i]->reading_count; r++) {
            const Reading *reading = &node->slots[i]->readings[r];
            const Term *term = reading->value.terms;
            if (reading->value.count == 1 && term->length == 1 && term->word[0] == atom &&
                !coefficient_has_scalars(term->coefficient))
                return reading;
        }
    }
    return NULL;
}

/* Whether the factor makes every missing term shorter, so that none is better added first. */
static bool shortens_all(Polynomial missing, Atom factor, Side side)
{
    for (const Term *term = missing.terms; term < missing.terms + missing.count; term++)
        if (term->length == 0 ||
            term->word[side == SIDE_LEFT ? 0 : term->length - 1] != atom_invert(factor))
            return false;
    return true;
}

static bool factor_move(const Search *search, const SearchNode *node, int slot, Side side,
                        Move *move)
{
    const Operation *operation = search->algebra.operation;
    const Slot *it = node->slots[slot];
    const Term *due = side == SIDE_LEFT ? &it->left : &it->right;
    if (due->length == 0 || search->only_cheap || !coefficient_can_scale(operation, it->ratio))
        return false;
    const Atom atom = due->word[side == SIDE_LEFT ? due->length - 1 : 0];
    const Reading *source = find_atom(node, slot, atom);
    const bool solve = !source;
    if (solve)
        source = find_atom(node, slot, atom_invert(atom));
    if (!source || (solve && !(form_is_triangular(source->block.form) &&
                               term_can_divide(operation, term_atom(atom)))))
        return false;

    const Coefficient held = source->value.terms->coefficient;
    Statement statement = statement_new(
        solve ? STATEMENT_SOLVE : STATEMENT_MULTIPLY, it->place,
        (solve ? coefficient_multiply : coefficient_divide)(it->ratio, held), coefficient(0, 1));
    statement.side = side;
    statement.a = source->block;
    if (!form_is_triangular(source->block.form)) {
        statement.kind = STATEMENT_PRODUCT;
        statement.b = source->block;
        *(side == SIDE_LEFT ? &statement.b : &statement.a) =
            move_copy(move, node, &(Reading){it->place, it->value});
    }
    Term factors[2] = {term_constant(coefficient(1, 1)), term_constant(coefficient(1, 1))};
    factors[side] = term_atom(atom);
    factors[side].coefficient = it->ratio;
    move->speculative = !shortens_all(it->missing, atom, side);
    move_append(move, slot,
                polynomial_enclose(&search->algebra, &factors[0], it->value, &factors[1]),
                statement);
    return true;
}

int direct_moves(Search *search, const SearchNode *node, int slot, Move moves[MAX_DIRECT_MOVES])
{
    for (int i = 0; i < MAX_DIRECT_MOVES; i++) {
        moves[i].count = 0;
        moves[i].speculative = false;
    }
    int count =
        call_move(search, node, slot, false, moves) || call_move(search, node, slot, true, moves);
    count += addition_move(search, node, slot, &moves[count]);
    count += factor_move(search, node, slot, SIDE_RIGHT, &moves[count]);
    count += factor_move(search, node, slot, SIDE_LEFT, &moves[count]);
    return count;
}
