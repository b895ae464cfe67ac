/* Finds the values of temporaries in the user's terms, and then those values in expressions. */
#include "emit/document/state/temporaries.h"

#include "algebra/fold.h"
#include "emit/assignment.h"
#include "ir/state.h"

struct Namer {
    Evaluator *evaluator;
    const Variant *variant;
    Polynomial *values; /* by temporary; with no terms if it is not known */
};

static int writes_among(Statements update, int first, int end, const Block *place)
{
    int count = 0;
    for (int s = first; s < end; s++) {
        Block blocks[MAX_STATEMENT_BLOCKS];
        for (int i = statement_writes(&update.items[s], blocks); i-- > 0;)
            count += block_same_place(&blocks[i], place);
    }
    return count;
}

/* The value of a block when statement `at` reads it. */
static bool value_read(const Namer *namer, const State *const states[2], int at, const Block *block,
                       Polynomial *value)
{
    const Statements update = namer->variant->update;
    const Algebra *algebra = &namer->evaluator->algebra;
    const bool changed = writes_among(update, 0, at, block) > 0;
    Cell cell;
    if (block->temporary || (changed && writes_among(update, at, update.count, block) > 0) ||
        !block_cell(&namer->evaluator->frame, algebra->operation, block, &cell))
        return false;
    const Content *content = state_at(states[changed], cell);
    return content->known && block_read(algebra, block, content->value, value);
}

const Namer *namer_new(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    const Variant *variant = &worksheet->variant;
    const Algebra algebra = algebra_of(arena, family->operation);
    const SymbolSet *contents = family->operation->stages[variant->first_stage]->before;
    Namer *namer = ARENA_NEW(arena, Namer, 1);
    *namer = (Namer){evaluator_new(algebra, frame_of(FRAME_BEFORE, variant->sweeps)), variant,
                     ARENA_NEW(arena, Polynomial, variant->temporary_count)};
    Evaluator *after = evaluator_new(algebra, frame_of(FRAME_AFTER, variant->sweeps));
    const State *const states[] = {state_new(namer->evaluator, contents, variant->invariant),
                                   state_new(after, contents, variant->invariant)};
    if (namer->evaluator->error || after->error)
        return NULL;
    for (int s = 0; s < variant->update.count; s++) {
        const Statement *it = &variant->update.items[s];
        Polynomial a;
        Polynomial b;
        if (it->kind == STATEMENT_PRODUCT && it->target.temporary &&
            writes_among(variant->update, 0, variant->update.count, &it->target) == 1 &&
            value_read(namer, states, s, &it->a, &a) && value_read(namer, states, s, &it->b, &b))
            namer->values[it->target.array] =
                polynomial_scale(&algebra, it->alpha, polynomial_multiply(&algebra, a, b));
    }
    return namer;
}

/* The expression as a positive multiple of a temporary; or NULL. */
static const Expr *as_temporary(const Namer *namer, const Expr *expr)
{
    const Algebra *algebra = &namer->evaluator->algebra;
    Arena *arena = algebra->arena;
    namer->evaluator->error = NULL;
    const Polynomial value = evaluate(namer->evaluator, expr).at[0][0];
    for (int t = 0; t < namer->variant->temporary_count && !namer->evaluator->error; t++) {
        const Temporary *it = &namer->variant->temporaries[t];
        Coefficient ratio;
        if (!polynomial_ratio(algebra, value, namer->values[t], &ratio) ||
            ratio.number.numerator < 0)
            continue;
        const Expr name = {
            .kind = EXPR_OPERAND,
            .operand = algebra->operation->operand_count + t,
            .row_piece = it->rows.piece,
            .col_piece = it->cols.piece,
            .left = with_finals(arena, algebra->operation->operands,
                                polynomial_expr(arena, algebra->operation, namer->values[t]))};
        return expr_times(
            arena,
            coefficient_is(ratio, 1) ? NULL : coefficient_expr(arena, algebra->operation, ratio),
            ARENA_COPY(arena, Expr, &name, 1));
    }
    return NULL;
}

const Expr *with_temporaries(const Namer *namer, const Expr *expr)
{
    if (!namer || !expr || !expr->left || expr->kind == EXPR_CALL)
        return expr;
    const Expr *named = expr->kind == EXPR_MULTIPLY ? as_temporary(namer, expr) : NULL;
    if (named)
        return named;
    Expr *copy = ARENA_COPY(namer->evaluator->algebra.arena, Expr, expr, 1);
    copy->left = with_temporaries(namer, expr->left);
    copy->right = with_temporaries(namer, expr->right);
    return copy;
}
