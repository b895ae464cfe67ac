/* Makes statements. */
#include "ir/statement.h"

#include "ir/kinds.h"

Extent call_extent(const Statement *call, int dimension)
{
    for (int i = 0; i < call->callee->operand_count; i++) {
        const Operand *operand = &call->callee->operands[i];
        if (operand_is_argument(call->callee, i) && operand->rows == dimension)
            return block_rows(&call->arguments[i].block);
        if (operand_is_argument(call->callee, i) && operand->cols == dimension)
            return block_cols(&call->arguments[i].block);
    }
    return (Extent){DIMENSION_ONE, PIECE_WHOLE};
}

Statement statement_new(StatementKind kind, Block target, Coefficient alpha, Coefficient beta)
{
    return (Statement){.kind = kind, .target = target, .alpha = alpha, .beta = beta};
}

Statement statement_call(const Operation *callee, const Argument *arguments)
{
    Statement call =
        statement_new(STATEMENT_CALL, (Block){0}, coefficient(1, 1), coefficient(1, 1));
    call.callee = callee;
    call.arguments = arguments;
    Block written[MAX_STATEMENT_BLOCKS];
    if (statement_writes(&call, written) > 0)
        call.target = written[0];
    return call;
}

void statement_renumber(Arena *arena, Statement *statement, const int *numbers)
{
    Block *const blocks[] = {&statement->target, &statement->a, &statement->b};
    for (size_t k = 0; k < G_N_ELEMENTS(blocks); k++)
        if (blocks[k]->temporary)
            blocks[k]->array = numbers[blocks[k]->array];
    if (!statement->callee)
        return;
    Argument *arguments =
        ARENA_COPY(arena, Argument, statement->arguments, statement->callee->operand_count);
    for (int i = 0; i < statement->callee->operand_count; i++)
        if (arguments[i].block.temporary)
            arguments[i].block.array = numbers[arguments[i].block.array];
    statement->arguments = arguments;
}
