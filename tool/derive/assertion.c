/* Multiplies the invariant out over the frame of the moment. */
#include "derive/assertion.h"

#include "algebra/fold.h"
#include "ir/state.h"

/* The user's own words, if exactly one equation of the invariant is about this block. */
static const Expr *stated_value(const Operation *operation, Equations invariant, const Block *block)
{
    const Expr *value = NULL;
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++) {
        if (operand_array(operation->operands, it->left->operand) != block->array ||
            it->left->row_piece != block->rows.piece || it->left->col_piece != block->cols.piece)
            continue;
        if (value)
            return NULL;
        value = it->right;
    }
    return value;
}

static Entry entry_at(Arena *arena, const Evaluator *evaluator, const State *state,
                      Equations invariant, Cell cell)
{
    const Operation *operation = evaluator->algebra.operation;
    const Block block = cell_block(&evaluator->frame, operation, cell);
    if (!block_cell(&evaluator->frame, operation, &block, &cell))
        return (Entry){form_is_mirrored(operation->operands[cell.array].form) ? ENTRY_MIRRORED
                                                                              : ENTRY_ZERO,
                       NULL};
    const Content *content = state_at(state, cell);
    if (!content->known)
        return (Entry){ENTRY_ANY, NULL};
    const Expr *stated = stated_value(operation, invariant, &block);
    return (Entry){ENTRY_VALUE,
                   stated ? stated : polynomial_expr(arena, operation, content->value)};
}

static bool is_shown(const Operation *operation, const Variant *variant, int array)
{
    for (int e = 0; e < variant->invariant.count; e++)
        if (operand_array(operation->operands, variant->invariant.items[e].left->operand) == array)
            return true;
    return operation->stages[variant->last_stage]->after[array] &&
           array_is_written(operation, array);
}

Assertion worksheet_assertion(Arena *arena, const Family *family, const Worksheet *worksheet,
                              Moment moment)
{
    static const FrameKind kinds[] = {FRAME_PARTS, FRAME_BEFORE, FRAME_AFTER};
    const Operation *operation = family->operation;
    const Variant *variant = &worksheet->variant;
    const Algebra algebra = algebra_of(arena_new(), operation);
    const Frame frame = frame_of(kinds[moment], variant->sweeps);
    const SymbolSet *before = operation->stages[variant->first_stage]->before;
    Evaluator *evaluator = evaluator_new(algebra, frame);
    const State *state = state_new(evaluator, before, variant->invariant);
    if (evaluator->error) { /* an inverse that can be taken only in free symbols */
        evaluator = evaluator_for_stages(algebra, frame, variant->first_stage, variant->last_stage);
        state = state_new(evaluator, before, variant->invariant);
    }
    ArrayState *arrays = ARENA_NEW(arena, ArrayState, operation->operand_count);
    int count = 0;
    for (int array = 0; array < operation->operand_count; array++) {
        if (!is_shown(operation, variant, array))
            continue;
        ArrayState *it = &arrays[count++];
        it->array = array;
        it->rows = frame_cut(&frame, operation->operands[array].rows)->count;
        it->cols = frame_cut(&frame, operation->operands[array].cols)->count;
        for (int i = 0; i < it->rows; i++)
            for (int j = 0; j < it->cols; j++)
                it->entries[i][j] =
                    entry_at(arena, evaluator, state,
                             moment == MOMENT_INVARIANT ? variant->invariant : (Equations){0},
                             (Cell){array, i, j});
    }
    arena_free(algebra.arena);
    return (Assertion){count, arrays};
}
