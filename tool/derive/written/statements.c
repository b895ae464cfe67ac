/* Takes the statements of a written update in turn: their targets, labels and conditions. */
#include "algebra/fold.h"
#include "derive/written/translation.h"

#include <string.h>

/* Where a value goes, and what is done to it on the way, as in a_12^T := ... */
typedef struct {
    const Expr *name;
    Trans trans;
    Region kept; /* in tril(A_22) := ...; or none */
} Destination;

static Destination destination_of(const Expr *target)
{
    Destination destination = {target, TRANS_NONE, REGION_NONE};
    while (destination.name->kind != EXPR_OPERAND &&
           (destination.name->left || destination.name->argument_count > 0)) {
        const Expr *name = destination.name;
        destination.trans ^= expr_trans(name);
        if (name->kind == EXPR_CALL && g_str_has_prefix(name->name, "tri"))
            destination.kept = g_str_has_prefix(name->name, "triu") ? REGION_UPPER : REGION_LOWER;
        destination.name = name->left ? name->left : name->arguments[0];
    }
    return destination;
}

/* Whether it is a name, perhaps transposed or inside tril(), or the names of packed results. */
static bool is_assignable(const Expr *target)
{
    if (target->kind == EXPR_OPERAND)
        return !target->hat;
    if (target->packed)
        return is_assignable(target->left);
    if (target->kind == EXPR_CALL)
        return is_form_notation(target->name) && is_assignable(target->arguments[0]);
    return expr_trans(target) ? is_assignable(target->left)
                              : target->kind == EXPR_LET && !target->left;
}

/* For Y_21 := 0: the shape of that block of a workspace Y, or else of an array that is written. */
static bool shape_by_name(Translation *translation, const char *name, Extent *rows, Extent *cols)
{
    const Operation *operation = translation->algebra.operation;
    const Frame *frame = &translation->interpreter.evaluator->frame;
    int best = 0;
    for (int array = 0; array < operation->operand_count; array++) {
        Cell cells[9];
        for (int c = frame_cells(frame, operation, array, cells); c-- > 0;) {
            const Block block = cell_block(frame, operation, cells[c]);
            const char *own = translation_name(translation, &block);
            const bool like = array_is_written(operation, array) && strchr(name, '_') &&
                              g_strcmp0(strrchr(own, '_'), strrchr(name, '_')) == 0;
            const int fit = g_str_equal(own, name) ? 2 : like;
            if (fit > best) {
                best = fit;
                *rows = block.rows;
                *cols = block.cols;
            }
        }
    }
    return best > 0;
}

/* A name that is no operand's gets a temporary of the value's shape, unless it has one. */
static bool find_temporary(Translation *translation, const char *name, Terms value, Block *block)
{
    Extent rows;
    Extent cols;
    const bool shaped = terms_shape(translation, value, &rows, &cols);
    for (int t = translation->temporary_count - 1; t >= 0; t--) {
        const Temporary *it = &translation->temporaries[t];
        if (g_strcmp0(translation->spellings[t], name) != 0)
            continue;
        *block = (Block){.temporary = true, .array = t, .rows = it->rows, .cols = it->cols};
        translation->labels[t] = false;
        if (!shaped || (extent_equal(it->rows, rows) && extent_equal(it->cols, cols)))
            return true;
        break;
    }
    if (!shaped && !shape_by_name(translation, name, &rows, &cols))
        return translation_fail(translation, "the right side does not say what size %s has", name);
    if (!translation_temporary(translation, rows, cols, block))
        return false;
    translation->spellings[block->array] = name;
    return true;
}

/* The value is transposed to suit the block as it is stored. */
static bool find_target(Translation *translation, const Expr *target, Terms *value, Block *block)
{
    const Destination destination = destination_of(target);
    Terms named;
    if (!is_assignable(target))
        return translation_fail(translation, "only a block can be assigned to");
    *value = terms_apply(translation, *value, destination.trans);
    if (destination.name->kind == EXPR_LET)
        return find_temporary(translation, destination.name->name, *value, block);
    if (!terms_read(translation, destination.name, NAMES_ARRAYS, &named))
        return false;
    if (!terms_block(named))
        return translation_fail(translation, "only a block can be assigned to");
    *block = block_apply(*terms_block(named), block_trans(terms_block(named)));
    *value = terms_apply(translation, *value, block_trans(terms_block(named)));
    const Region stored = block_region(translation->algebra.operation, block);
    return !destination.kept || (stored & ~REGION_DIAGONAL) == destination.kept ||
           translation_fail(translation, "%s does not store just that triangle",
                            translation_name(translation, block));
}

static bool value_of(Translation *translation, const Expr *expr, Polynomial *value)
{
    Terms terms;
    return terms_read(translation, expr, NAMES_RESULTS, &terms) &&
           (terms_value(translation, terms, value) ||
            translation_fail(translation, "%s has no value here",
                             expr_text(translation->algebra.arena,
                                       translation->algebra.operation->operands, expr)));
}

/* Whether the target, as it is written, now has this value. */
static bool check_value(Translation *translation, const Expr *target, Block block, Trans trans,
                        const Expr *said, Polynomial value)
{
    const Algebra *algebra = &translation->algebra;
    const Polynomial held = polynomial_apply(
        algebra, interpreter_content(&translation->interpreter, &block)->value, trans);
    return polynomial_equal(held, value) ||
           translation_fail(translation, "%s becomes %s here, which is not %s",
                            expr_text(algebra->arena, algebra->operation->operands, target),
                            polynomial_text(algebra, held),
                            expr_text(algebra->arena, algebra->operation->operands, said));
}

/* How the target as it is written comes from the block as it is stored. */
static Trans trans_of(Translation *translation, const Expr *target)
{
    const Destination destination = destination_of(target);
    Terms named;
    return destination.trans ^
           (terms_read(translation, destination.name, NAMES_ARRAYS, &named) && terms_block(named)
                ? block_trans(terms_block(named))
                : TRANS_NONE);
}

/* From P * X * Q = known, the X that is spelt `unknown` as P^-1 * known * Q^-1; or NULL. */
static const Expr *solved_for(Translation *translation, const char *unknown, const Expr *side,
                              const Expr *known)
{
    Arena *arena = translation->algebra.arena;
    if (g_str_equal(expr_text(arena, translation->algebra.operation->operands, side), unknown))
        return known;
    if (side->kind != EXPR_MULTIPLY)
        return NULL;
    const Expr *first =
        solved_for(translation, unknown, side->left,
                   expr_times(arena, known, expr_node(arena, EXPR_INVERSE, side->right, NULL)));
    return first ? first
                 : solved_for(
                       translation, unknown, side->right,
                       expr_times(arena, expr_node(arena, EXPR_INVERSE, side->left, NULL), known));
}

/* One equation gives its block by a formula, or else by the PME's call on its right side. */
static bool solve_condition(Translation *translation, const WrittenStatement *statement,
                            Block block)
{
    const Equation *condition = statement->conditions.items;
    const Trans trans = trans_of(translation, statement->targets.items[0]);
    const char *unknown =
        expr_text(translation->algebra.arena, translation->algebra.operation->operands,
                  statement->values.items[0]);
    const Expr *formula = solved_for(translation, unknown, condition->left, condition->right);
    Terms terms;
    return terms_read(translation, formula ? formula : condition->right, NAMES_ARRAYS, &terms) &&
           translate_assignment(translation, block, terms_apply(translation, terms, trans)) &&
           (formula || attempt_part(translation, block, false));
}

/* targets := values where conditions. The PME's call gives the values, and they have to be the ones
 * named. */
static bool translate_solution(Translation *translation, const WrittenStatement *statement,
                               const Block *blocks)
{
    const Algebra *algebra = &translation->algebra;
    const Equation *first = statement->conditions.items;
    Polynomial values[MAX_EQUATIONS];
    for (const Equation *it = first; it < first + statement->conditions.count; it++) {
        Polynomial left;
        Polynomial right;
        if (!value_of(translation, it->left, &left) || !value_of(translation, it->right, &right))
            return false;
        if (!polynomial_equal(left, right))
            return translation_fail(
                translation, "%s does not hold here: its right side is off by %s",
                equation_text(algebra->arena, algebra->operation->operands, it),
                polynomial_text(algebra, polynomial_subtract(algebra, right, left)));
    }
    for (int i = 0; i < statement->values.count; i++)
        if (!value_of(translation, statement->values.items[i], &values[i]))
            return false;
    if (!attempt_part(translation, blocks[0], false) &&
        !(statement->conditions.count == 1 && solve_condition(translation, statement, blocks[0])))
        return translation_fail(translation, "this is no subproblem of the PME");
    for (int i = 0; i < statement->values.count; i++)
        if (!check_value(translation, statement->targets.items[i], blocks[i],
                         trans_of(translation, statement->targets.items[i]),
                         statement->values.items[i], values[i]))
            return false;
    return true;
}

/* Whether one call of the PME gives all the blocks these values. */
static bool attempt_together(Translation *translation, int count, const Block *blocks,
                             const Terms *terms)
{
    Polynomial values[MAX_EQUATIONS];
    for (int i = 0; i < count; i++)
        if (!terms_value(translation, terms[i], &values[i]))
            return false;
    for (int structured = 0; structured < 2; structured++) {
        const Mark *mark = translation_mark(translation);
        bool done = attempt_part(translation, blocks[0], structured);
        for (int i = 0; i < count && done; i++) {
            const Content *content = interpreter_content(&translation->interpreter, &blocks[i]);
            done = content && content->known && polynomial_equal(content->value, values[i]);
        }
        if (done)
            return true;
        translation_undo(translation, mark);
    }
    return false;
}

/* x, y := f, g. Every value is taken before any target changes. */
static bool translate_tuple(Translation *translation, const WrittenStatement *statement,
                            Block *blocks)
{
    const int count = statement->targets.count;
    Terms values[MAX_EQUATIONS];
    for (int i = 0; i < count; i++)
        if (!terms_read(translation, statement->values.items[i], NAMES_ARRAYS, &values[i]) ||
            !find_target(translation, statement->targets.items[i], &values[i], &blocks[i]))
            return false;
    if (attempt_together(translation, count, blocks, values))
        return true;
    for (int i = 0; i < count; i++) {
        Block copy;
        if (!translation_temporary(translation, blocks[i].rows, blocks[i].cols, &copy) ||
            !translate_assignment(translation, copy, values[i]))
            return false;
        values[i] = terms_held(translation, copy);
    }
    for (int i = 0; i < count; i++)
        if (!translate_assignment(translation, blocks[i], values[i]))
            return false;
    return true;
}

static bool is_named_call(const Translation *translation, const Expr *value, const char *name)
{
    return value->kind == EXPR_CALL &&
           !g_str_equal(value->name, translation->algebra.operation->spec->name) &&
           (name ? g_str_equal(value->name, name) && value->argument_count == 1
                 : is_form_notation(value->name));
}

/* A call or a root that is the whole right side works in its targets, if those are arrays. */
static bool translate_value(Translation *translation, const WrittenStatement *statement,
                            Block *blocks)
{
    const Expr *value = statement->values.items[0];
    const bool root = is_named_call(translation, value, "sqrt");
    bool in_place = statement->conditions.count > 0 ||
                    (value->kind == EXPR_CALL && !is_named_call(translation, value, NULL));
    for (int i = 0; i < statement->targets.count; i++)
        in_place =
            in_place && destination_of(statement->targets.items[i]).name->kind == EXPR_OPERAND;
    Terms terms = {0};
    if ((statement->values.count > 1 || statement->conditions.count > 0) &&
        statement->values.count != statement->targets.count)
        return translation_fail(translation,
                                "there has to be one value for each block on the left");
    if (statement->targets.count <= MAX_EQUATIONS && statement->values.count > 1 &&
        statement->conditions.count == 0)
        return translate_tuple(translation, statement, blocks);
    if (statement->targets.count > MAX_EQUATIONS ||
        (!in_place && (statement->targets.count > 1 || statement->conditions.count > 0)))
        return translation_fail(translation, "several blocks at once, or a block with `where`, can "
                                             "only be the results of a subproblem");
    if ((!in_place || root) &&
        !terms_read(translation, in_place ? value->arguments[0] : value, NAMES_ARRAYS, &terms))
        return false;
    for (int i = 0; i < statement->targets.count; i++)
        if (!find_target(translation, statement->targets.items[i], &terms, &blocks[i]))
            return false;
    if (!in_place)
        return translate_assignment(translation, blocks[0], terms);
    if (statement->conditions.count > 0)
        return translate_solution(translation, statement, blocks);
    if (root)
        return translate_root(translation, blocks[0], terms);
    Block result;
    return (trans_of(translation, statement->targets.items[0]) == TRANS_NONE ||
            translation_fail(translation,
                             "the result of a call goes into a block as it is stored")) &&
           translate_call(translation, value, statement->targets.count, blocks, &result);
}

/* After diag(A_11) := ..., the block has to be just what the left side says. */
static bool has_its_form(Translation *translation, const Expr *target, Block block)
{
    while (expr_trans(target))
        target = target->left;
    Terms named;
    Polynomial value;
    if (target->kind != EXPR_CALL)
        return true;
    if (!extent_equal(block.rows, block.cols))
        return translation_fail(translation, "%s() takes a square block", target->name);
    if (!terms_read(translation, target, NAMES_ARRAYS, &named))
        return false;
    if (!terms_block(named) && block.temporary)
        return translation_fail(translation,
                                "a temporary holds all of its value, and this is no triangle");
    return (!terms_block(named) || !terms_value(translation, named, &value) ||
            check_value(translation, target->arguments[0], block, block_trans(terms_block(named)),
                        target, value));
}

/* A label that names a place other than the target gets a copy. Any other says what the value is.
 */
static bool is_copy(Translation *translation, const Expr *label)
{
    const Expr *name = destination_of(label).name;
    const Operation *operation = translation->algebra.operation;
    return is_assignable(label) &&
           (name->kind == EXPR_LET || (operation->operands[name->operand].role != ROLE_OVERWRITES &&
                                       !name->final && array_is_written(operation, name->operand)));
}

static bool translate_statement(Translation *translation, const WrittenStatement *statement)
{
    const Exprs labels = statement->labels;
    Polynomial *said = ARENA_NEW(translation->algebra.arena, Polynomial, labels.count);
    Block blocks[MAX_EQUATIONS];
    translation->at = statement->at;
    for (int i = 0; i < labels.count; i++)
        if (!is_copy(translation, labels.items[i]) &&
            !value_of(translation, labels.items[i], &said[i]))
            return false;
    if (!translate_value(translation, statement, blocks))
        return false;
    for (int i = 0; i < statement->targets.count; i++)
        if (!has_its_form(translation, statement->targets.items[i], blocks[i]))
            return false;
    const Expr *target = statement->targets.items[0];
    for (int i = 0; i < labels.count; i++) {
        Terms value = terms_apply(translation, terms_held(translation, blocks[0]),
                                  trans_of(translation, target));
        Block copy;
        if (!is_copy(translation, labels.items[i])) {
            if (!check_value(translation, target, blocks[0], trans_of(translation, target),
                             labels.items[i], said[i]))
                return false;
        } else if (!find_target(translation, labels.items[i], &value, &copy) ||
                   !translate_assignment(translation, copy, value)) {
            return false;
        } else if (copy.temporary) {
            translation->labels[copy.array] = true;
        }
    }
    return true;
}

/* The user's name without its subscript, if that is its own and no operand or other temporary has
 * it. */
static const char *name_for(const Translation *translation, int t, const Temporary *earlier,
                            int count)
{
    const Operation *operation = translation->algebra.operation;
    const char *spelling = translation->spellings[t];
    const char *subscript = part_subscript(translation->temporaries[t].rows.piece,
                                           translation->temporaries[t].cols.piece);
    const char *bar = spelling ? strrchr(spelling, '_') : NULL;
    if (!spelling || (bar && (bar == spelling || !g_str_equal(bar + 1, subscript))))
        return NULL;
    const char *name = arena_printf(translation->derivation->arena, "%.*s",
                                    (int)(bar ? bar - spelling : (long)strlen(spelling)), spelling);
    for (int i = 0; i < operation->operand_count; i++)
        if (g_str_equal(operation->operands[i].name, name) &&
            (operation->operands[i].role != ROLE_WORKSPACE ||
             operation->stages[operation->stage_count - 1]->after[i] ||
             invariant_names(translation->variant->invariant, i)))
            return NULL;
    for (int i = 0; i < count; i++)
        if (g_strcmp0(earlier[i].name, name) == 0 &&
            g_str_equal(subscript, part_subscript(earlier[i].rows.piece, earlier[i].cols.piece)))
            return NULL;
    return name;
}

/* A statement that the checker will refuse has to stay, even if nothing reads its target. */
static Body take_body(const Translation *translation)
{
    Arena *arena = translation->derivation->arena;
    const int count = translation->temporary_count;
    Temporary *temporaries = ARENA_COPY(arena, Temporary, translation->temporaries, count);
    for (int t = 0; t < count; t++)
        temporaries[t].name = name_for(translation, t, temporaries, t);
    const int length = (int)translation->statements->len;
    const Statements statements = {
        length, ARENA_COPY(arena, Statement, translation->statements->data, length)};
    return translation->refused ? (Body){statements, count, temporaries, NULL}
                                : body_of_statements(arena, statements, count, temporaries);
}

Body written_update(Derivation *derivation, const Variant *variant, const SpecVariant *written,
                    bool adjoint_rows, Diagnostics *diagnostics)
{
    Translation *translation = translation_new(derivation, variant, FRAME_BEFORE);
    translation->adjoint_rows = adjoint_rows;
    for (int i = 0;
         i < written->statement_count && translate_statement(translation, &written->statements[i]);
         i++)
        continue;
    Body body = {.error = translation->error};
    if (body.error)
        diagnostics_error(diagnostics, translation->at, "%s, step 8: %s", variant->name,
                          body.error);
    else
        body = take_body(translation);
    g_array_free(translation->statements, TRUE);
    return body;
}
