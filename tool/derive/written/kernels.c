/* Splits target := sum of products into kernel calls. What one kernel does stays one call.
 * Otherwise the target is worked on in place as far as it can be, and temporaries take the rest. */
#include "algebra/structure.h"
#include "derive/search.h"
#include "derive/written/translation.h"

#include <math.h>
#include <string.h>

/* A product while its factors are multiplied together. */
typedef struct {
    int count;
    Multiplicand factors[2 * MAX_WORD];
} Chain;

static bool into_temporary(Translation *translation, Terms terms, Extent rows, Extent cols,
                           Block *block)
{
    if (!translation_temporary(translation, rows, cols, block) ||
        !translate_assignment(translation, *block, terms))
        return false;
    *block = translation_block(translation, *block, (Form){0});
    return true;
}

bool translate_operand(Translation *translation, Terms terms, Block *block)
{
    Extent rows;
    Extent cols;
    if (terms_block(terms)) {
        *block = *terms_block(terms);
        return true;
    }
    if (!terms_shape(translation, terms, &rows, &cols))
        return translation_fail(
            translation,
            "this argument has no size; make it a block, or a product whose sizes agree");
    return into_temporary(translation, terms, rows, cols, block);
}

static Terms product_of(Translation *translation, const Multiplicand *factors, int count)
{
    return terms_of(translation, addend_of(translation, coefficient(1, 1), factors, count));
}

/* Replaces some factors by a temporary that holds their product. */
static bool contract(Translation *translation, Chain *chain, int first, int count)
{
    Multiplicand *factors = chain->factors + first;
    Block block;
    if (!into_temporary(translation, product_of(translation, factors, count), factors->rows,
                        factors[count - 1].cols, &block))
        return false;
    *factors = multiplicand_of(block);
    memmove(factors + 1, factors + count, (size_t)(chain->count - first - count) * sizeof *factors);
    chain->count -= count - 1;
    return true;
}

/* A block that is stored in full may hold a triangle all the same. */
static bool read_as_triangle(Translation *translation, Block *block)
{
    const Content *content = interpreter_content(&translation->interpreter, block);
    for (Structure structure = STRUCTURE_LOWER;
         structure <= STRUCTURE_UPPER && !form_is_triangular(block->form); structure++) {
        Block triangle = *block;
        triangle.form = (Form){.structure = structure};
        Polynomial value;
        if (interpreter_read(&translation->interpreter, &triangle, &value) &&
            polynomial_has_form(&translation->algebra, content->value, triangle.form))
            *block = triangle;
    }
    return form_is_triangular(block->form);
}

/* The inverse of a block that holds L_11 L_11^H, say, is that of the factors. They are looked for
 * after the PME's own subproblem has been solved on a copy. */
static bool attempt_factors(Translation *translation, Chain *chain, int at)
{
    const Multiplicand whole = chain->factors[at];
    const Mark *mark = translation_mark(translation);
    Polynomial value;
    Block copy;
    bool found =
        interpreter_read(&translation->interpreter, &whole.block, &value) && value.count == 1 &&
        coefficient_is(value.terms->coefficient, 1) && value.terms->length > 1 &&
        chain->count + value.terms->length < (int)G_N_ELEMENTS(chain->factors) &&
        into_temporary(translation,
                       product_of(translation, (Multiplicand[]){multiplicand_of(whole.block)}, 1),
                       whole.rows, whole.cols, &copy) &&
        attempt_part(translation, copy, false);
    Multiplicand factors[MAX_WORD];
    const int count = found ? value.terms->length : 0;
    for (int i = 0; i < count && found; i++) {
        Block block;
        found = translation_find(
            translation, polynomial_term(&translation->algebra, term_atom(value.terms->word[i])), 0,
            &block);
        factors[count - 1 - i] = multiplicand_of(block);
        factors[count - 1 - i].inverse = true;
    }
    if (!found) {
        translation_undo(translation, mark);
        return false;
    }
    memmove(chain->factors + at + count, chain->factors + at + 1,
            (size_t)(chain->count - at - 1) * sizeof *factors);
    memcpy(chain->factors + at, factors, (size_t)count * sizeof *factors);
    chain->count += count - 1;
    return true;
}

/* Leaves blocks only, and inverses of triangles as far as that can be done. */
static bool open_chain(Translation *translation, Addend addend, Chain *chain)
{
    chain->count = addend.count;
    memcpy(chain->factors, addend.factors, (size_t)addend.count * sizeof *addend.factors);
    for (int i = 0; i < chain->count; i++) {
        Multiplicand *it = &chain->factors[i];
        if (it->sum && !into_temporary(translation, *it->sum, it->rows, it->cols, &it->block))
            return false;
        it->sum = NULL;
        if (it->inverse && !read_as_triangle(translation, &it->block))
            attempt_factors(translation, chain, i);
    }
    return true;
}

/* target := alpha factor target, or alpha target factor */
static bool apply(Translation *translation, Block target, Coefficient alpha,
                  const Multiplicand *factor, Side side)
{
    Statement statement = statement_new(factor->inverse ? STATEMENT_SOLVE : STATEMENT_MULTIPLY,
                                        target, alpha, coefficient(0, 1));
    statement.a = factor->block;
    statement.side = side;
    return translation_emit(translation, statement);
}

/* Applies all factors but the one at `at`, which the target holds: the right ones, and then the
 * left. */
static bool apply_around(Translation *translation, Block target, Coefficient alpha,
                         const Chain *chain, int at)
{
    for (int step = 1; step < chain->count; step++) {
        const int i = at + step < chain->count ? at + step : chain->count - 1 - step;
        if (!apply(translation, target, step + 1 == chain->count ? alpha : coefficient(1, 1),
                   &chain->factors[i], i < at ? SIDE_LEFT : SIDE_RIGHT))
            return false;
    }
    return true;
}

/* Brings the product down to two blocks without inverses, the cheapest pair first. */
static bool shorten(Translation *translation, Chain *chain)
{
    for (int i = 0; i < chain->count; i++) {
        if (!chain->factors[i].inverse)
            continue;
        const bool with_next =
            i + 1 < chain->count && (i == 0 || nominal_length(chain->factors[i + 1].cols) <=
                                                   nominal_length(chain->factors[i - 1].rows));
        if (!contract(translation, chain, with_next || i == 0 ? i : i - 1, MIN(chain->count, 2)))
            return false;
        i = -1;
    }
    while (chain->count > 2) {
        int best = 0;
        double least = INFINITY;
        for (int i = 0; i + 1 < chain->count; i++) {
            const double flops = nominal_length(chain->factors[i].rows) *
                                 nominal_length(chain->factors[i].cols) *
                                 nominal_length(chain->factors[i + 1].cols);
            best = flops < least ? i : best;
            least = MIN(least, flops);
        }
        if (!contract(translation, chain, best, 2))
            return false;
    }
    return true;
}

/* target := beta target + the addend, and its mirror image too for a rank-2k update. */
static bool add_product(Translation *translation, Block target, Coefficient beta, Addend addend,
                        bool mirrored)
{
    Chain chain;
    if (!open_chain(translation, addend, &chain) || !shorten(translation, &chain))
        return false;
    for (int i = 0, structured = !block_is_general(&target); i < chain.count && chain.count == 2;
         i++)
        if (!block_is_general(&chain.factors[i].block) && structured++ > 0 &&
            !contract(translation, &chain, i, 1))
            return false;
    static const StatementKind kinds[] = {STATEMENT_SCALE, STATEMENT_ADD, STATEMENT_PRODUCT};
    Statement statement = statement_new(mirrored ? STATEMENT_RANK_2K : kinds[chain.count], target,
                                        addend.coefficient, beta);
    if (chain.count > 0)
        statement.a = chain.factors[0].block;
    if (chain.count > 1)
        statement.b = chain.factors[1].block;
    return translation_emit(translation, statement);
}

static bool has_inverse(Addend addend)
{
    for (int i = 0; i < addend.count; i++)
        if (addend.factors[i].inverse)
            return true;
    return false;
}

/* The later addend that is the mirror image of the first; 0 if there is none. */
static int mirror_of(Translation *translation, Terms terms, Form form)
{
    Polynomial first;
    Polynomial other;
    if (!form_is_mirrored(form) || terms.items->count < 2 ||
        (terms.items->count == 2 && has_inverse(*terms.items)) ||
        !terms_value(translation, (Terms){1, terms.items}, &first))
        return 0;
    first = polynomial_apply(&translation->algebra, first, form_mirror(form));
    for (int i = 1; i < terms.count; i++)
        if (terms_value(translation, (Terms){1, &terms.items[i]}, &other) &&
            polynomial_equal(first, other))
            return i;
    return 0;
}

/* Whether the call that the PME has for the target leaves this value there. */
static bool attempt_subproblem(Translation *translation, Block target, Polynomial value)
{
    for (int structured = 0;
         structured < 2 && !target.temporary && !variant_is_unblocked(translation->variant);
         structured++) {
        const Mark *mark = translation_mark(translation);
        if (attempt_part(translation, target, structured) &&
            polynomial_equal(interpreter_content(&translation->interpreter, &target)->value, value))
            return true;
        translation_undo(translation, mark);
    }
    return false;
}

/* Whether the target has its form after the first addend. */
static bool keeps_form(Translation *translation, Block target, Coefficient beta, Terms terms,
                       Polynomial *value)
{
    const Multiplicand own = multiplicand_of(target);
    const Addend both[] = {*terms.items, addend_of(translation, beta, &own, 1)};
    return terms_value(translation, (Terms){1 + !coefficient_is(beta, 0), both}, value) &&
           polynomial_has_form(&translation->algebra, *value, target.form);
}

/* target := beta target + terms, none of which reads the target */
static bool accumulate(Translation *translation, Block target, Coefficient beta, Terms terms)
{
    if (terms.count == 0)
        return coefficient_is(beta, 1) ||
               translation_emit(translation,
                                statement_new(STATEMENT_SCALE, target, coefficient(0, 1), beta));
    Addend *items = ARENA_COPY(translation->algebra.arena, Addend, terms.items, terms.count);
    for (terms.items = items; terms.count > 0;
         beta = coefficient(1, 1), terms.items = ++items, terms.count--) {
        const int mirror = mirror_of(translation, terms, target.form);
        Polynomial value;
        const bool fits = keeps_form(translation, target, beta, terms, &value);
        if (!mirror && !fits && !block_is_general(&target) && terms.count > 1) {
            Block sum;
            return into_temporary(translation, terms, target.rows, target.cols, &sum) &&
                   add_product(
                       translation, target, beta,
                       *product_of(translation, (Multiplicand[]){multiplicand_of(sum)}, 1).items,
                       false);
        }
        if (!(fits && !mirror && attempt_subproblem(translation, target, value)) &&
            !add_product(translation, target, beta, *items, mirror))
            return false;
        if (mirror)
            memmove(items + mirror, items + mirror + 1,
                    (size_t)(--terms.count - mirror) * sizeof *items);
    }
    return true;
}

static bool is_target(const Multiplicand *factor, const Block *target)
{
    return !factor->sum && !factor->inverse && block_same_place(&factor->block, target) &&
           block_trans(&factor->block) == TRANS_NONE;
}

static bool is_multiple_of(Translation *translation, Addend addend, Block target)
{
    return addend.count == 1 && is_target(addend.factors, &target) &&
           form_region(addend.factors->block.form) ==
               block_region(translation->algebra.operation, &target) &&
           form_equal(addend.factors->block.form, target.form);
}

/* Whether the others are triangles, which can be applied in place. */
static bool are_triangles_around(Translation *translation, Chain *chain, int at)
{
    for (int i = 0; i < chain->count; i++)
        if (i != at &&
            (chain->factors[i].sum ||
             !(chain->factors[i].inverse ? read_as_triangle(translation, &chain->factors[i].block)
                                         : form_is_triangular(chain->factors[i].block.form))))
            return false;
    return chain->count > 1;
}

/* The factor to put into the target first: the one that reads it, or else the one that is solved
 * for. */
static int core_of(Addend addend, const Block *target)
{
    int core = 0;
    for (int i = addend.count - 1; i >= 0; i--) {
        if (terms_mentions((Terms){1, &(Addend){.count = 1, .factors = &addend.factors[i]}},
                           target))
            return i;
        core = addend.factors[i].inverse ? core : i;
    }
    return core;
}

/* Attempts target := product without a temporary for the whole of it. */
static bool attempt_in_place(Translation *translation, Block target, Addend addend)
{
    const int mentions = terms_mentions((Terms){1, &addend}, &target);
    Chain chain = {.count = addend.count};
    memcpy(chain.factors, addend.factors, (size_t)addend.count * sizeof *addend.factors);
    const int at = core_of(addend, &target);
    Multiplicand *core = &chain.factors[at];
    const Terms inner = core->sum ? *core->sum : product_of(translation, core, 1);
    if (addend.count < 2 || core->inverse || !extent_equal(core->rows, target.rows) ||
        !extent_equal(core->cols, target.cols) || mentions != terms_mentions(inner, &target) ||
        (mentions == 0 && !has_inverse(addend)) || !are_triangles_around(translation, &chain, at))
        return false;
    const Mark *mark = translation_mark(translation);
    Polynomial value;
    bool done = terms_value(translation, (Terms){1, &addend}, &value) &&
                translate_assignment(translation, target, inner);
    if (done && !attempt_subproblem(translation, target, value))
        done = block_is_general(&target) &&
               apply_around(translation, target, addend.coefficient, &chain, at);
    if (!done && !(translation->refused && block_is_general(&target)))
        translation_undo(translation, mark);
    return done || translation->refused;
}

/* A lone inverse, or a product of inverses and full matrices, is solved for in the target. */
static bool solve_into(Translation *translation, Block target, Addend addend)
{
    Chain chain;
    if (!open_chain(translation, addend, &chain))
        return false;
    const Side side = chain.factors->inverse ? SIDE_LEFT : SIDE_RIGHT;
    const Multiplicand *outer = &chain.factors[side == SIDE_LEFT ? 0 : chain.count - 1];
    return translate_assignment(
               translation, target,
               product_of(translation, chain.factors + (side == SIDE_LEFT), chain.count - 1)) &&
           apply(translation, target, addend.coefficient, outer, side);
}

/* Sorts out the terms that read the target: a multiple of it gives beta, and any others are done
 * first. */
static bool assign_terms(Translation *translation, Block target, Terms terms)
{
    Addend *own = ARENA_NEW(translation->algebra.arena, Addend, terms.count);
    Addend *others = ARENA_NEW(translation->algebra.arena, Addend, terms.count + 1);
    Terms reading = {0, own};
    Terms rest = {0, others};
    Coefficient beta = coefficient(0, 1);
    for (const Addend *it = terms.items; it < terms.items + terms.count; it++)
        if (coefficient_is(beta, 0) && is_multiple_of(translation, *it, target))
            beta = it->coefficient;
        else if (terms_mentions((Terms){1, it}, &target))
            own[reading.count++] = *it;
        else
            others[rest.count++] = *it;
    Polynomial value;
    if (reading.count > 0 && coefficient_is(beta, 0) && terms_value(translation, reading, &value) &&
        (attempt_subproblem(translation, target, value) ||
         (reading.count == 1 && attempt_in_place(translation, target, *own))))
        return !translation->refused && accumulate(translation, target, coefficient(1, 1), rest);
    if (reading.count > 0) {
        Block copy;
        if (!into_temporary(translation, reading, target.rows, target.cols, &copy))
            return false;
        others[rest.count++] =
            *product_of(translation, (Multiplicand[]){multiplicand_of(copy)}, 1).items;
    } else if (terms.count == 1 && rest.count == 1 && others->count > 0) {
        if (attempt_in_place(translation, target, *others))
            return !translation->refused;
        if (block_is_general(&target) &&
            (others->factors->inverse || others->factors[others->count - 1].inverse))
            return solve_into(translation, target, *others);
    }
    return accumulate(translation, target, beta, rest);
}

bool translate_assignment(Translation *translation, Block target, Terms terms)
{
    const Operation *operation = translation->algebra.operation;
    if (!interpreter_content(&translation->interpreter, &target))
        return translation_fail(translation, "%s", translation->interpreter.error);
    for (const Addend *it = terms.items; it < terms.items + terms.count; it++)
        if (it->kept && it->kept != block_region(operation, &target))
            return translation_fail(translation, "%s does not store just that triangle",
                                    translation_name(translation, &target));
    if (terms.count == 1 && attempt_quotient(translation, target, *terms.items))
        return true;
    if (!terms_arrange(translation, &terms, &target))
        return false;
    Polynomial value;
    const bool known = terms_value(translation, terms, &value);
    target.form = translation_form(translation, target, known ? value : (Polynomial){0});
    if (known && !terms_block(terms) && attempt_subproblem(translation, target, value))
        return true;
    return assign_terms(translation, target, terms);
}
