/* A kernel statement goes in, and loops over its entries come out. */
#include "emit/leaf/leaf.h"

#include <string.h>

/* Where an entry lies in a square block. */
typedef enum { ABOVE = REGION_UPPER, ON_DIAGONAL = REGION_DIAGONAL, BELOW = REGION_LOWER } Place;

const char *leaf_conjugate(const Leaf *leaf, const char *value)
{
    return leaf->is_complex ? arena_printf(leaf->arena, "wick_conj(%s)", value) : value;
}

const char *leaf_real_part(const Leaf *leaf, const char *value)
{
    return leaf->is_complex ? arena_printf(leaf->arena, "wick_re(%s)", value) : value;
}

const char *leaf_reciprocal(const Leaf *leaf, const char *value)
{
    if (strcmp(value, "1.0") == 0)
        return value;
    return arena_printf(leaf->arena, leaf->is_complex ? "wick_reciprocal(%s)" : "(1 / %s)", value);
}

static const char *data_name(const Leaf *leaf)
{
    return leaf->is_complex ? "complex" : "real";
}

const char *leaf_quotient(const Leaf *leaf, const char *dividend, const char *divisor)
{
    if (strcmp(divisor, "1.0") == 0)
        return arena_printf(leaf->arena, "(%s)", dividend);
    return arena_printf(leaf->arena, "wick_%s_quotient(%s, %s)", data_name(leaf), dividend,
                        divisor);
}

const char *leaf_entry(const Leaf *leaf, const LeafOperand *binding, const char *i, const char *j)
{
    binding->local->used = true;
    const char *entry = arena_printf(leaf->arena, "WICK_AT(%s, %s, %s)", binding->local->name,
                                     binding->transpose ? j : i, binding->transpose ? i : j);
    return binding->conjugate ? leaf_conjugate(leaf, entry) : entry;
}

static const char *coefficient_text(const Instance *instance, Coefficient value)
{
    const Operation *operation = instance->family->operation;
    GString *text = g_string_new(c_rational(instance->leaf->arena, value.number));
    for (int s = 0; s < 2 * operation->scalar_count; s++) {
        for (int times = 0; times < ABS(value.power[s]); times++) {
            const char *factor = leaf_scalar(instance, operation->scalars[s / 2]);
            g_string_append_printf(text, " %c %s", value.power[s] < 0 ? '/' : '*',
                                   s % 2 ? leaf_conjugate(instance->leaf, factor) : factor);
        }
    }
    if (g_str_has_prefix(text->str, "1.0 * "))
        g_string_erase(text, 0, (gssize)strlen("1.0 * "));
    return arena_take_string(instance->leaf->arena, text);
}

const char *leaf_scalar(const Instance *instance, int operand)
{
    const LeafOperand *binding = &instance->operands[operand];
    if (binding->caller)
        return arena_printf(instance->leaf->arena, "(%s)",
                            coefficient_text(binding->caller, binding->scalar));
    binding->local->used = true;
    return binding->local->name;
}

static const char *times(const Leaf *leaf, const char *a, const char *b)
{
    if (strcmp(a, "1.0") == 0 || strcmp(b, "1.0") == 0)
        return strcmp(a, "1.0") == 0 ? b : a;
    if (strcmp(a, "-1.0") == 0)
        return arena_printf(leaf->arena, "-%s", b);
    return arena_printf(leaf->arena, "%s * %s", a, b);
}

/* Either may be NULL, for 0. */
static const char *plus(const Leaf *leaf, const char *a, const char *b)
{
    if (!a || !b)
        return a ? a : b;
    return arena_printf(leaf->arena, "%s %c %s", a, b[0] == '-' ? '-' : '+', b + (b[0] == '-'));
}

/* Entry (i, j) of the block as the statement reads it, if that is stored. */
static const char *stored(const Instance *instance, const Block *block, const char *i,
                          const char *j)
{
    LeafOperand binding =
        (block->temporary ? instance->temporaries : instance->operands)[block->array];
    binding.transpose ^= block->transpose;
    binding.conjugate ^= block->conjugate;
    return leaf_entry(instance->leaf, &binding, i, j);
}

static bool stores(Form form, Place place)
{
    return form_region(form) & (Region)place;
}

/* Entry (i, j) of the full matrix that the block stands for; NULL for 0. */
static const char *entry(const Instance *instance, const Block *block, const char *i, const char *j,
                         Place place)
{
    const Form form = block_form(block);
    const bool hermitian = form.structure == STRUCTURE_HERMITIAN;
    if (stores(form, place)) {
        const char *value = stored(instance, block, i, j);
        return hermitian && place == ON_DIAGONAL ? leaf_real_part(instance->leaf, value) : value;
    }
    if (!form_is_mirrored(form))
        return place == ON_DIAGONAL ? "1.0" : NULL;
    Block mirror = *block;
    mirror.conjugate ^= hermitian;
    return stored(instance, &mirror, j, i);
}

/* The same where the place is known only at run time. */
static const char *any_entry(const Instance *instance, const Block *block, const char *i,
                             const char *j)
{
    if (block_is_general(block) || strcmp(i, j) == 0)
        return entry(instance, block, i, j, ON_DIAGONAL);
    const char *above = entry(instance, block, i, j, ABOVE),
               *below = entry(instance, block, i, j, BELOW);
    return arena_printf(instance->leaf->arena, "(%s < %s ? %s : %s > %s ? %s : %s)", i, j,
                        above ? above : "0", i, j, below ? below : "0",
                        entry(instance, block, i, j, ON_DIAGONAL));
}

static const char *next(const Leaf *leaf, const char *index)
{
    return arena_printf(leaf->arena, "%s + 1", index);
}

typedef struct {
    const char *i, *j;
} Index;

/* Opens the loops over the stored entries of a target. */
static Index open_target(const Instance *instance, const Block *target, bool rows_descend,
                         bool cols_descend)
{
    Leaf *leaf = instance->leaf;
    const Form form = target->form;
    const char *j = leaf_open(leaf, leaf->j, leaf_range(instance, target->cols), cols_descend);
    Range rows = leaf_range(instance, target->rows);
    if (form.structure == STRUCTURE_DIAGONAL)
        rows = (Range){j, NULL};
    else if (rows.end && !stores(form, ABOVE))
        rows.first = form.unit ? next(leaf, j) : j;
    else if (rows.end && !stores(form, BELOW))
        rows.end = form.unit ? j : next(leaf, j);
    return (Index){leaf_open(leaf, leaf->i, rows, rows_descend), j};
}

/* Opens braces for a declaration, unless a loop of this statement already has. */
static void open_scope(Leaf *leaf, int statement_depth)
{
    if (leaf->depth == statement_depth)
        c_line(leaf->out, leaf->depth++, "{");
}

/* A product a b, of which at most one factor is not general. */
typedef struct {
    Block a, b;
    bool skip_diagonal; /* of that factor */
} InnerProduct;

static void add_terms(const Instance *instance, const InnerProduct *product, Index at, Range range,
                      Place place, const char *sum)
{
    Leaf *leaf = instance->leaf;
    const Block *special = !block_is_general(&product->a) ? &product->a : &product->b;
    const Form form = block_form(special);
    if (place == ON_DIAGONAL ? product->skip_diagonal
                             : !stores(form, place) && !form_is_mirrored(form))
        return;
    const int depth = leaf->depth;
    const char *p = leaf_open(leaf, leaf->p, range, false);
    c_line(leaf->out, leaf->depth, "%s += %s;", sum,
           times(leaf, entry(instance, &product->a, at.i, p, place),
                 entry(instance, &product->b, p, at.j, place)));
    leaf_close(leaf, depth);
}

/* An entry of the product: an expression, or the variable `sum` after the loops that form it. */
static const char *product_entry(const Instance *instance, const InnerProduct *product, Index at,
                                 const char *sum, int statement_depth)
{
    Leaf *leaf = instance->leaf;
    const Range inner = leaf_range(instance, block_cols(&product->a));
    if (!inner.end)
        return times(leaf, entry(instance, &product->a, at.i, inner.first, ON_DIAGONAL),
                     entry(instance, &product->b, inner.first, at.j, ON_DIAGONAL));
    open_scope(leaf, statement_depth);
    c_line(leaf->out, leaf->depth, "%s %s = 0;", leaf->type, sum);
    const bool left = !block_is_general(&product->a);
    if (!left && block_is_general(&product->b)) {
        add_terms(instance, product, at, inner, ON_DIAGONAL, sum);
        return sum;
    }
    const char *diagonal = left ? at.i : at.j;
    add_terms(instance, product, at, (Range){inner.first, diagonal}, left ? BELOW : ABOVE, sum);
    add_terms(instance, product, at, (Range){diagonal, NULL}, ON_DIAGONAL, sum);
    add_terms(instance, product, at, (Range){next(leaf, diagonal), inner.end}, left ? ABOVE : BELOW,
              sum);
    return sum;
}

/* What a statement adds to an entry of its target; NULL for nothing. */
static const char *addend(const Instance *instance, const Statement *statement, Index at, int depth)
{
    const Leaf *leaf = instance->leaf;
    if (coefficient_is(statement->alpha, 0))
        return NULL;
    const char *alpha = coefficient_text(instance, statement->alpha);
    if (statement->kind == STATEMENT_SCALE)
        return strcmp(at.i, at.j) == 0
                   ? alpha
                   : arena_printf(leaf->arena, "(%s == %s ? %s : 0)", at.i, at.j, alpha);
    if (statement->kind == STATEMENT_ADD)
        return times(leaf, alpha, any_entry(instance, &statement->a, at.i, at.j));
    const InnerProduct product = {statement->a, statement->b, false};
    const char *term = times(leaf, alpha, product_entry(instance, &product, at, "sum", depth));
    if (statement->kind == STATEMENT_PRODUCT)
        return term;
    const char *mirror = term;
    if (strcmp(at.i, at.j) != 0)
        mirror = times(leaf, alpha,
                       product_entry(instance, &product, (Index){at.j, at.i}, "mirror", depth));
    const bool hermitian = statement->target.form.structure == STRUCTURE_HERMITIAN;
    return plus(leaf, term, hermitian ? leaf_conjugate(leaf, mirror) : mirror);
}

static void emit_update(const Instance *instance, const Statement *statement)
{
    Leaf *leaf = instance->leaf;
    const int depth = leaf->depth;
    const Block *block = &statement->target;
    if (block->form.unit && !leaf_range(instance, block->rows).end)
        return;
    const Index at = open_target(instance, block, false, false);
    const char *term = addend(instance, statement, at, depth);
    const char *target = stored(instance, block, at.i, at.j);
    const char *old = NULL;
    if (!coefficient_is(statement->beta, 0))
        old = times(leaf, coefficient_text(instance, statement->beta), target);
    const bool real_diagonal = leaf->is_complex && block->form.structure == STRUCTURE_HERMITIAN;
    const char *diagonal = stored(instance, block, at.j, at.j);
    const char *make_real = arena_printf(leaf->arena, "%s = wick_re(%s);", diagonal, diagonal);
    if (real_diagonal && coefficient_has_scalars(statement->beta))
        c_line(leaf->out, leaf->depth, "%s", make_real);
    const char *value = plus(leaf, old, term);
    if (term && coefficient_is(statement->beta, 1) && !statement_traits(statement)->mirrors)
        c_line(leaf->out, leaf->depth, "%s %c= %s;", target, term[0] == '-' ? '-' : '+',
               term + (term[0] == '-'));
    else
        c_line(leaf->out, leaf->depth, "%s = %s;", target, value ? value : "0");
    if (real_diagonal) {
        leaf_close(leaf, strcmp(at.j, leaf->j) == 0 ? depth + 1 : depth);
        c_line(leaf->out, leaf->depth, "%s", make_real);
    }
    leaf_close(leaf, depth);
}

static void scale_target(const Instance *instance, const Statement *statement, const char *factor)
{
    Leaf *leaf = instance->leaf;
    const int depth = leaf->depth;
    c_line(leaf->out, leaf->depth, "const %s factor = %s;", leaf->type,
           times(leaf, coefficient_text(instance, statement->alpha), factor));
    const Index at = open_target(instance, &statement->target, false, false);
    c_line(leaf->out, leaf->depth, "%s *= factor;",
           stored(instance, &statement->target, at.i, at.j));
    leaf_close(leaf, depth);
}

/* It is too seldom needed to be worth unrolling. */
static void divide_target(const Instance *instance, const Statement *statement, const char *divisor)
{
    Leaf *leaf = instance->leaf;
    const int depth = leaf->depth;
    const bool unrolled = leaf->unrolled;
    leaf->unrolled = false;
    const Index at = open_target(instance, &statement->target, false, false);
    const char *target = stored(instance, &statement->target, at.i, at.j);
    c_line(leaf->out, leaf->depth, "%s = %s / %s;", target,
           times(leaf, coefficient_text(instance, statement->alpha), target), divisor);
    leaf_close(leaf, depth);
    leaf->unrolled = unrolled;
}

/* A triangle of size 1 scales its target. */
static void emit_scaling(const Instance *instance, const Statement *statement, const char *index)
{
    Leaf *leaf = instance->leaf;
    const int depth = leaf->depth;
    if (statement->a.form.unit && coefficient_is(statement->alpha, 1))
        return;
    const char *pivot = entry(instance, &statement->a, index, index, ON_DIAGONAL);
    if (statement_traits(statement)->inverts && !statement->a.form.unit) {
        c_line(leaf->out, leaf->depth++, "if (wick_%s_has_reciprocal(%s)) {", data_name(leaf),
               pivot);
        scale_target(instance, statement, leaf_reciprocal(leaf, pivot));
        c_line(leaf->out, depth, "} else {");
        divide_target(instance, statement, pivot);
    } else {
        open_scope(leaf, depth);
        scale_target(instance, statement, pivot);
    }
    leaf_close(leaf, depth);
}

/* A product goes over the entries before it needs them no more; a solve, after it has them. */
static void emit_in_place(const Instance *instance, const Statement *statement)
{
    Leaf *leaf = instance->leaf;
    const int depth = leaf->depth;
    const bool left = statement->side == SIDE_LEFT, solve = statement_traits(statement)->inverts;
    const bool lower = block_form(&statement->a).structure == STRUCTURE_LOWER;
    const bool descend = (lower == left) != solve;
    const Index at = open_target(instance, &statement->target, left && descend, !left && descend);
    const InnerProduct product = {left ? statement->a : statement->target,
                                  left ? statement->target : statement->a, solve};
    const char *sum = product_entry(instance, &product, at, "sum", depth);
    const char *alpha = coefficient_text(instance, statement->alpha);
    const char *target = stored(instance, &statement->target, at.i, at.j);
    const char *diagonal = left ? at.i : at.j;
    const char *value = times(leaf, alpha, solve ? target : sum);
    if (solve)
        value = leaf_quotient(leaf, arena_printf(leaf->arena, "%s - %s", value, sum),
                              entry(instance, &statement->a, diagonal, diagonal, ON_DIAGONAL));
    c_line(leaf->out, leaf->depth, "%s = %s;", target, value);
    leaf_close(leaf, depth);
}

void leaf_statement(const Instance *instance, const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_SCALE:
    case STATEMENT_ADD:
    case STATEMENT_PRODUCT:
    case STATEMENT_RANK_2K:
        emit_update(instance, statement);
        break;
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE: {
        const Range triangle = leaf_range(instance, statement->a.rows);
        if (triangle.end)
            emit_in_place(instance, statement);
        else
            emit_scaling(instance, statement, triangle.first);
        break;
    }
    case STATEMENT_CALL:
        g_assert_not_reached();
    }
}
