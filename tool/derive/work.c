/* The flops of one kernel call, and the words of its blocks. */
#include "algebra/atom.h"
#include "derive/cost.h"

Work block_work(const Block *block)
{
    if (block->form.structure == STRUCTURE_DIAGONAL)
        return (Work){rational(1, 1), 1, {block->rows}};
    return (Work){rational(1, block_is_general(block) ? 1 : 2), 2, {block->rows, block->cols}};
}

Work kernel_work(const Statement *statement)
{
    const Block *a = &statement->a;
    Work work = block_work(&statement->target);
    Rational factor = rational(2, 1);
    switch (statement->kind) {
    case STATEMENT_CALL:
        return (Work){.factor = rational(0, 1)};
    case STATEMENT_SCALE:
    case STATEMENT_ADD:
        factor =
            rational((statement->kind == STATEMENT_ADD) + !coefficient_is(statement->beta, 0), 1);
        break;
    case STATEMENT_RANK_2K:
        factor = rational(4, 1);
        work.extents[work.count++] = block_cols(a);
        break;
    default: {
        const Block *special =
            statement->kind == STATEMENT_PRODUCT && block_is_general(a) ? &statement->b : a;
        if (special->form.structure == STRUCTURE_DIAGONAL) {
            factor = rational(statement->kind == STATEMENT_PRODUCT ? 2 : 1, 1);
            break;
        }
        factor = rational(form_is_triangular(special->form) ? 1 : 2, 1);
        work.extents[work.count++] = block_cols(a);
    }
    }
    work.factor = rational_multiply(work.factor, factor);
    return work;
}

GArray *variant_workspaces(const Operation *operation, const Variant *variant)
{
    GArray *blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    bool seen[MAX_OPERANDS] = {false};
    for (int s = 0; s < variant_statement_count(variant); s++) {
        const Block *target = &variant_statement(variant, s)->target;
        if (target->temporary || seen[target->array] ||
            operation->operands[target->array].role != ROLE_WORKSPACE)
            continue;
        const Block whole = {.rows.dimension = target->rows.dimension,
                             .cols.dimension = target->cols.dimension};
        seen[target->array] = true;
        g_array_append_val(blocks, whole);
    }
    for (int i = 0; i < variant->temporary_count; i++) {
        const Block block = {.rows = variant->temporaries[i].rows,
                             .cols = variant->temporaries[i].cols};
        g_array_append_val(blocks, block);
    }
    return blocks;
}
