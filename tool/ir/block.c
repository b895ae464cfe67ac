/* Questions about blocks. */
#include "ir/block.h"

Extent block_rows(const Block *block)
{
    return block->transpose ? block->cols : block->rows;
}

Extent block_cols(const Block *block)
{
    return block->transpose ? block->rows : block->cols;
}

Trans block_trans(const Block *block)
{
    return (block->transpose ? TRANS_TRANSPOSE : TRANS_NONE) |
           (block->conjugate ? TRANS_CONJUGATE : TRANS_NONE);
}

Block block_apply(Block block, Trans trans)
{
    block.transpose ^= (trans & TRANS_TRANSPOSE) != 0;
    block.conjugate ^= (trans & TRANS_CONJUGATE) != 0;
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

Block cell_block(const Frame *frame, const Operation *operation, Cell cell)
{
    const Operand *owner = &operation->operands[cell.array];
    return (Block){.array = cell.array,
                   .rows = {owner->rows, frame_cut(frame, owner->rows)->pieces[cell.row]},
                   .cols = {owner->cols, frame_cut(frame, owner->cols)->pieces[cell.col]}};
}

const char *cell_name(Arena *arena, const Frame *frame, const Operation *operation, Cell cell)
{
    const Block block = cell_block(frame, operation, cell);
    return place_name(arena, operation, NULL, &block);
}

bool block_cell(const Frame *frame, const Operation *operation, const Block *block, Cell *cell)
{
    return frame_cell(frame, operation, block->array, block->rows, block->cols, cell);
}
