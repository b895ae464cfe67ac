/* Questions about the statements and the invariant of a variant. */
#include "ir/variant.h"

#include "ir/solution.h"

int variant_statement_count(const Variant *variant)
{
    return variant->initialization.count + variant->update.count + variant->finalization.count;
}

const Statement *variant_statement(const Variant *variant, int index)
{
    if (index < variant->initialization.count)
        return &variant->initialization.items[index];
    index -= variant->initialization.count;
    if (index < variant->update.count)
        return &variant->update.items[index];
    return &variant->finalization.items[index - variant->update.count];
}

Algebra variant_algebra(Arena *arena, const Operation *operation, const Variant *variant)
{
    Algebra algebra = {arena, operation, variant->scalars, 0};
    for (Symbol symbol = 0; variant_is_unblocked(variant) && symbol < 2 * operation->operand_count;
         symbol++)
        if (result_branch(operation, symbol).kind == BRANCH_POSITIVE)
            algebra.real_diagonals |= symbol_set(symbol);
    return algebra;
}

bool variant_calls(const Variant *variant, const Operation *callee)
{
    for (int s = 0; s < variant_statement_count(variant); s++)
        if (variant_statement(variant, s)->callee == callee)
            return true;
    return false;
}

bool invariant_names(Equations invariant, int operand)
{
    for (int e = 0; e < invariant.count; e++)
        if (invariant.items[e].left->operand == operand)
            return true;
    return false;
}
