/* Cuts, and the cells of arrays under them. */
#include "algebra/frame.h"

static Cut cut_of(FrameKind kind, Sweep sweep)
{
    const bool forward = sweep == SWEEP_FORWARD;
    switch (sweep == SWEEP_NONE ? FRAME_WHOLE : kind) {
    case FRAME_PARTS:
        return (Cut){2, {PIECE_FIRST, PIECE_SECOND}, 1};
    case FRAME_START:
    case FRAME_END:
        return (Cut){1, {PIECE_WHOLE}, forward == (kind == FRAME_END)};
    case FRAME_BEFORE:
    case FRAME_AFTER:
        return (Cut){3, {PIECE_0, PIECE_1, PIECE_2}, 1 + (forward == (kind == FRAME_AFTER))};
    case FRAME_WHOLE:
        return (Cut){1, {PIECE_WHOLE}, -1};
    }
    g_assert_not_reached();
}

Frame frame_of(FrameKind kind, const Sweep *sweeps)
{
    Frame frame = {{cut_of(FRAME_WHOLE, SWEEP_NONE)}};
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        frame.cuts[d + 1] = cut_of(kind, sweeps ? sweeps[d] : SWEEP_NONE);
    return frame;
}

const Cut *frame_cut(const Frame *frame, int dimension)
{
    return &frame->cuts[dimension - DIMENSION_ONE];
}

static void mark_parts(const Operation *operation, const Expr *expr, Sweep *sweeps)
{
    if (!expr)
        return;
    if (expr->kind == EXPR_OPERAND) {
        const Operand *operand = &operation->operands[expr->operand];
        if (expr->row_piece != PIECE_WHOLE && operand->rows != DIMENSION_ONE)
            sweeps[operand->rows] = SWEEP_FORWARD;
        if (expr->col_piece != PIECE_WHOLE && operand->cols != DIMENSION_ONE)
            sweeps[operand->cols] = SWEEP_FORWARD;
    }
    for (int i = 0; i < expr->argument_count; i++)
        mark_parts(operation, expr->arguments[i], sweeps);
    mark_parts(operation, expr->left, sweeps);
    mark_parts(operation, expr->right, sweeps);
}

void sweeps_named(const Operation *operation, Equations equations, Sweep sweeps[MAX_DIMENSIONS])
{
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        sweeps[d] = SWEEP_NONE;
    for (int i = 0; i < equations.count; i++) {
        mark_parts(operation, equations.items[i].left, sweeps);
        mark_parts(operation, equations.items[i].right, sweeps);
    }
}

int sweeps_count(const Sweep sweeps[MAX_DIMENSIONS])
{
    int count = 0;
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        count += sweeps[d] != SWEEP_NONE;
    return count;
}

bool sweeps_next(Sweep sweeps[MAX_DIMENSIONS])
{
    for (int d = MAX_DIMENSIONS - 1; d >= 0; d--) {
        if (sweeps[d] == SWEEP_NONE)
            continue;
        sweeps[d] = sweeps[d] == SWEEP_FORWARD ? SWEEP_BACKWARD : SWEEP_FORWARD;
        if (sweeps[d] == SWEEP_BACKWARD)
            return true;
    }
    return false;
}

bool frame_span(const Frame *frame, int dimension, Piece piece, Span *span)
{
    const Cut *cut = frame_cut(frame, dimension);
    switch (piece) {
    case PIECE_WHOLE:
        *span = (Span){dimension, 0, cut->count};
        return true;
    case PIECE_FIRST:
        *span = (Span){dimension, 0, cut->line};
        return cut->line >= 0;
    case PIECE_SECOND:
        *span = (Span){dimension, cut->line, cut->count - cut->line};
        return cut->line >= 0;
    case PIECE_0:
    case PIECE_1:
    case PIECE_2:
        *span = (Span){dimension, (int)piece - PIECE_0, 1};
        return cut->count == 3;
    }
    g_assert_not_reached();
}

static bool is_stored(const Operation *operation, Cell cell)
{
    return form_has_block(operation->operands[cell.array].form, cell.row, cell.col);
}

int frame_cells(const Frame *frame, const Operation *operation, int array, Cell cells[9])
{
    const Operand *owner = &operation->operands[array];
    int count = 0;
    for (int row = 0; row < frame_cut(frame, owner->rows)->count; row++)
        for (int col = 0; col < frame_cut(frame, owner->cols)->count; col++)
            if (is_stored(operation, (Cell){array, row, col}))
                cells[count++] = (Cell){array, row, col};
    return count;
}

static int position_of(const Frame *frame, Extent extent)
{
    const Cut *cut = frame_cut(frame, extent.dimension);
    for (int i = 0; i < cut->count; i++)
        if (cut->pieces[i] == extent.piece)
            return i;
    return -1;
}

bool frame_cell(const Frame *frame, const Operation *operation, int array, Extent rows, Extent cols,
                Cell *cell)
{
    const Operand *owner = &operation->operands[array];
    *cell = (Cell){array, position_of(frame, rows), position_of(frame, cols)};
    return rows.dimension == owner->rows && cols.dimension == owner->cols && cell->row >= 0 &&
           cell->col >= 0 && is_stored(operation, *cell);
}

Extent atom_rows(const Operation *operation, Atom atom)
{
    const Operand *operand = atom_operand(operation, atom);
    return atom & TRANS_TRANSPOSE ? (Extent){operand->cols, atom_col(atom)}
                                  : (Extent){operand->rows, atom_row(atom)};
}

Extent atom_cols(const Operation *operation, Atom atom)
{
    return atom_rows(operation, atom ^ TRANS_TRANSPOSE);
}

Cell atom_cell(const Frame *frame, const Operation *operation, Atom atom)
{
    return (Cell){symbol_array(operation, atom_symbol(atom)),
                  position_of(frame, atom_rows(operation, atom_plain(atom))),
                  position_of(frame, atom_cols(operation, atom_plain(atom)))};
}

bool cell_equal(Cell a, Cell b)
{
    return a.array == b.array && a.row == b.row && a.col == b.col;
}

bool extent_equal(Extent a, Extent b)
{
    return a.dimension == b.dimension && a.piece == b.piece;
}
