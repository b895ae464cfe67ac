/* What a statement touches, and which kernel it is. */
#include "algebra/statement.h"

Extent block_rows(const Block *block)
{
    return block->transpose ? block->cols : block->rows;
}

Extent block_cols(const Block *block)
{
    return block->transpose ? block->rows : block->cols;
}

Turn block_turn(const Block *block)
{
    return (block->transpose ? TURN_TRANSPOSE : TURN_NONE) |
           (block->conjugate ? TURN_CONJUGATE : TURN_NONE);
}

Block block_apply(Block block, Turn turn)
{
    block.transpose ^= (turn & TURN_TRANSPOSE) != 0;
    block.conjugate ^= (turn & TURN_CONJUGATE) != 0;
    return block;
}

Form block_form(const Block *block)
{
    return block->transpose ? form_transpose(block->form) : block->form;
}

bool block_is_general(const Block *block)
{
    return block->form.structure == STRUCTURE_GENERAL;
}

bool extent_equal(Extent a, Extent b)
{
    return a.dimension == b.dimension && a.piece == b.piece;
}

bool block_same_place(const Block *a, const Block *b)
{
    return a->temporary == b->temporary && a->array == b->array && extent_equal(a->rows, b->rows) &&
           extent_equal(a->cols, b->cols);
}

const char *place_name(Arena *arena, const Operation *operation, const Temporary *temporaries,
                       const Block *block)
{
    const char *name =
        block->temporary ? temporaries[block->array].name : operation->operands[block->array].name;
    const char *subscript = part_subscript(block->rows.piece, block->cols.piece);
    return *subscript ? arena_printf(arena, "%s_%s", name, subscript) : name;
}

static Kernel product_kernel(const Statement *statement)
{
    const Block *a = &statement->a;
    const Block *b = &statement->b;
    const Form target = statement->target.form;
    const bool hermitian = target.structure == STRUCTURE_HERMITIAN;
    if (form_is_mirrored(target) && block_same_place(a, b) && a->transpose != b->transpose &&
        (a->conjugate != b->conjugate) == hermitian)
        return hermitian ? KERNEL_HERK : KERNEL_SYRK;
    if (target.structure != STRUCTURE_GENERAL)
        return KERNEL_GEMMT;
    switch ((block_is_general(a) ? b : a)->form.structure) {
    case STRUCTURE_GENERAL:
        return KERNEL_GEMM;
    case STRUCTURE_SYMMETRIC:
        return KERNEL_SYMM;
    case STRUCTURE_HERMITIAN:
        return KERNEL_HEMM;
    default:
        return KERNEL_TRMM;
    }
}

Kernel statement_kernel(const Statement *statement)
{
    switch (statement->kind) {
    case STATEMENT_SCALE:
        return KERNEL_SCAL;
    case STATEMENT_ADD:
        return KERNEL_AXPY;
    case STATEMENT_PRODUCT:
        return product_kernel(statement);
    case STATEMENT_RANK_2K:
        return statement->target.form.structure == STRUCTURE_HERMITIAN ? KERNEL_HER2K
                                                                       : KERNEL_SYR2K;
    case STATEMENT_MULTIPLY:
        return KERNEL_TRMM;
    case STATEMENT_SOLVE:
        return KERNEL_TRSM;
    default:
        return KERNEL_CALL;
    }
}

const char *statement_kernel_name(const Statement *statement)
{
    static const char *const names[] = {"scal", "axpy", "gemm",  "gemmt", "symm", "hemm",
                                        "syrk", "herk", "syr2k", "her2k", "trmm", "trsm"};
    const Kernel kernel = statement_kernel(statement);
    return kernel == KERNEL_CALL ? statement->callee->name : names[kernel];
}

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

static int call_blocks(const Statement *call, bool written, Block *blocks)
{
    const Operation *callee = call->callee;
    int count = 0;
    for (int i = 0; i < callee->operand_count; i++)
        if (operand_is_matrix(callee, i) &&
            (written ? array_is_written(callee, i) : callee->operands[i].role != ROLE_OUT))
            blocks[count++] = call->arguments[i].block;
    return count;
}

int statement_reads(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS])
{
    const StatementKind kind = statement->kind;
    if (kind == STATEMENT_CALL)
        return call_blocks(statement, false, blocks);
    int count = 0;
    if (kind != STATEMENT_SCALE)
        blocks[count++] = statement->a;
    if (kind == STATEMENT_PRODUCT || kind == STATEMENT_RANK_2K)
        blocks[count++] = statement->b;
    if (kind == STATEMENT_MULTIPLY || kind == STATEMENT_SOLVE ||
        !coefficient_is(statement->beta, 0))
        blocks[count++] = statement->target;
    return count;
}

int statement_writes(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS])
{
    if (statement->kind == STATEMENT_CALL)
        return call_blocks(statement, true, blocks);
    blocks[0] = statement->target;
    return 1;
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
    if (call_blocks(&call, true, written) > 0)
        call.target = written[0];
    return call;
}

void statement_renumber(Statement *statement, const int *numbers)
{
    Block *const blocks[] = {&statement->target, &statement->a, &statement->b};
    for (size_t k = 0; k < G_N_ELEMENTS(blocks); k++)
        if (blocks[k]->temporary)
            blocks[k]->array = numbers[blocks[k]->array];
}
