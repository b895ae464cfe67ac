/* The rewriting rules, one for each way in which a kernel can be too large. */
#include "plan/localize.h"

#include "algebra/atom.h"
#include "lower/panels.h"

typedef struct {
    Arena *arena;
    Routine *routine;
    GArray *result;
} Localizer;

static bool is_product(const Statement *statement)
{
    return statement_traits(statement)->factor_count == 2;
}

bool statement_is_summed(const Routine *routine, const Statement *statement)
{
    return is_product(statement) && !extent_is_small(routine, block_cols(&statement->a));
}

const Block *staircase_factor(const Routine *routine, const Statement *statement)
{
    if (statement->kind != STATEMENT_PRODUCT)
        return NULL;
    const Block *factor = statement_structured_factor(statement);
    return !block_is_general(factor) && block_is_large(routine, factor) ? factor : NULL;
}

static void append(Localizer *localizer, Statement statement)
{
    g_array_append_val(localizer->result, statement);
}

static void by_panels(Localizer *localizer, const Statement *statement, Coefficient scale)
{
    if (!coefficient_is(scale, 1))
        append(localizer,
               statement_new(STATEMENT_SCALE, statement->target, coefficient(0, 1), scale));
    append(localizer, panel_call(localizer->arena, statement));
}

static Block new_temporary(Localizer *localizer, const Block *like)
{
    Variant *variant = &localizer->routine->variant;
    const int index = variant->temporary_count++;
    Temporary *temporaries = ARENA_NEW(localizer->arena, Temporary, index + 1);
    for (int i = 0; i < index; i++)
        temporaries[i] = variant->temporaries[i];
    temporaries[index] = (Temporary){"Sum", like->rows, like->cols};
    variant->temporaries = temporaries;
    return (Block){.temporary = true, .array = index, .rows = like->rows, .cols = like->cols};
}

/* Sum := alpha a b, for each half of a large mirrored factor; then target := beta target + Sum. */
static void by_sums(Localizer *localizer, const Statement *statement)
{
    const Block *factor = staircase_factor(localizer->routine, statement);
    const int halves = factor && form_is_mirrored(factor->form) ? 2 : 1;
    if (halves == 1 && coefficient_is(statement->beta, 0) && block_is_general(&statement->target)) {
        append(localizer, *statement);
        return;
    }
    for (int half = 0; half < halves; half++) {
        Statement product = *statement;
        Statement sum = statement_new(STATEMENT_ADD, statement->target, coefficient(1, 1),
                                      half == 0 ? statement->beta : coefficient(1, 1));
        sum.a = product.target = new_temporary(localizer, &statement->target);
        product.target.form = statement->target.form;
        product.beta = coefficient(0, 1);
        if (half == 1)
            *(factor == &statement->a ? &product.a : &product.b) =
                block_apply(*factor, form_mirror(factor->form));
        append(localizer, product);
        append(localizer, sum);
    }
}

static Statement out_of_place(const Statement *multiply)
{
    Statement product =
        statement_new(STATEMENT_PRODUCT, multiply->target, multiply->alpha, coefficient(0, 1));
    product.a = multiply->side == SIDE_LEFT ? multiply->a : multiply->target;
    product.b = multiply->side == SIDE_LEFT ? multiply->target : multiply->a;
    return product;
}

static void localize(Localizer *localizer, const Statement *statement)
{
    const Routine *routine = localizer->routine;
    const StatementKind kind = statement->kind;
    const bool large_target = block_is_large(routine, &statement->target);
    const bool summed = statement_is_summed(routine, statement);
    const bool large_triangle =
        statement_traits(statement)->in_place && block_is_large(routine, &statement->a);
    if (large_target && (summed || kind == STATEMENT_ADD))
        by_panels(localizer, statement, statement->beta);
    else if (summed)
        by_sums(localizer, statement);
    else if (large_triangle && (large_target || kind == STATEMENT_SOLVE))
        by_panels(localizer, statement, statement->alpha);
    else
        append(localizer, large_triangle ? out_of_place(statement) : *statement);
}

static bool touches(const Statement *statement, int (*list)(const Statement *, Block *),
                    const Block *place)
{
    Block blocks[MAX_STATEMENT_BLOCKS];
    for (int i = list(statement, blocks); i-- > 0;)
        if (block_same_place(&blocks[i], place))
            return true;
    return false;
}

/* A temporary that nothing reads is not worth its messages. */
static bool is_needed(Statements statements, int index)
{
    const Statement *statement = &statements.items[index];
    if (statement_traits(statement)->calls || !statement->target.temporary)
        return true;
    for (int i = index + 1; i < statements.count; i++) {
        const Statement *later = &statements.items[i];
        if (touches(later, statement_reads, &statement->target)) {
            if (is_needed(statements, i))
                return true;
        } else if (touches(later, statement_writes, &statement->target) &&
                   block_is_general(&later->target)) {
            return false;
        }
    }
    return false;
}

Statements localize_statements(Arena *arena, Routine *routine, Statements statements)
{
    Localizer localizer = {arena, routine, g_array_new(FALSE, FALSE, sizeof(Statement))};
    for (int i = 0; i < statements.count; i++)
        if (is_needed(statements, i))
            localize(&localizer, &statements.items[i]);
    const int count = (int)localizer.result->len;
    const Statements result = {count, ARENA_COPY(arena, Statement, localizer.result->data, count)};
    g_array_free(localizer.result, TRUE);
    return result;
}
