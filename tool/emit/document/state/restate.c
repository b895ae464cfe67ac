/* Multiplies an expression out by blocks, as far down as its lets. NULL stands for zero. */
#include "emit/document/state/restate.h"

#include "algebra/fold.h"
#include "ir/stage.h"

#include <string.h>

static bool has_let(const Expr *expr)
{
    return expr && expr->kind != EXPR_CALL &&
           (expr->kind == EXPR_LET || has_let(expr->left) || has_let(expr->right));
}

static Piece piece_at(const Evaluator *evaluator, Span span, int index)
{
    return frame_cut(&evaluator->frame, span.dimension)->pieces[span.first + index];
}

/* W for W_BL, unless an operand has that name. */
static const char *stem_of(const Evaluator *evaluator, const char *name)
{
    static const char *const parts[] = {"TL", "TR", "BL", "BR", "T", "B", "L", "R", NULL};
    const char *mark = strrchr(name, '_');
    if (!mark || !g_strv_contains(parts, mark + 1))
        return name;
    const Operation *operation = evaluator->algebra.operation;
    const char *stem = arena_printf(evaluator->algebra.arena, "%.*s", (int)(mark - name), name);
    for (int i = 0; i < operation->operand_count; i++)
        if (strcmp(operation->operands[i].name, stem) == 0)
            return name;
    return stem;
}

static const Expr *let_block(const Evaluator *evaluator, const Expr *let, const Matrix *matrix,
                             int i, int j, const Expr *value)
{
    Expr *block = ARENA_COPY(evaluator->algebra.arena, Expr, let, 1);
    block->left = value;
    block->row_piece = piece_at(evaluator, matrix->rows, i);
    block->col_piece = piece_at(evaluator, matrix->cols, j);
    const char *subscript = part_subscript(block->row_piece, block->col_piece);
    if (*subscript)
        block->name = arena_printf(evaluator->algebra.arena, "%s_%s", stem_of(evaluator, let->name),
                                   subscript);
    return block;
}

static const Expr *combined(Arena *arena, ExprKind kind, const Expr *left, const Expr *right)
{
    if (!right)
        return left;
    if (left && kind == EXPR_ADD && right->kind == EXPR_ADD)
        return expr_node(arena, kind, combined(arena, kind, left, right->left), right->right);
    return expr_plus(arena, left, kind == EXPR_SUBTRACT, right);
}

static const Expr *product_block(Evaluator *evaluator, const Expr *product, int i, int j)
{
    Arena *arena = evaluator->algebra.arena;
    const Expr *sum = NULL;
    const Matrix first = evaluate(evaluator, product->left);
    for (int k = 0; k < (first.any_size ? i + 1 : first.cols.count); k++) {
        const Expr *left = restated_block(evaluator, product->left, i, k);
        const Expr *right = restated_block(evaluator, product->right, k, j);
        if (left && right)
            sum = combined(arena, EXPR_ADD, sum, expr_node(arena, EXPR_MULTIPLY, left, right));
    }
    return sum;
}

const Expr *restated_block(Evaluator *evaluator, const Expr *expr, int i, int j)
{
    Arena *arena = evaluator->algebra.arena;
    const Matrix matrix = evaluate(evaluator, expr);
    if (matrix.any_size)
        return i == j ? expr : NULL;
    if (matrix.at[i][j].count == 0)
        return NULL;
    if (!has_let(expr) || expr->kind == EXPR_LET || expr->kind == EXPR_INVERSE) {
        const Expr *value = polynomial_expr(arena, evaluator->algebra.operation, matrix.at[i][j]);
        return expr->kind == EXPR_LET ? let_block(evaluator, expr, &matrix, i, j, value) : value;
    }
    if (expr->kind == EXPR_MULTIPLY)
        return product_block(evaluator, expr, i, j);
    if (expr->right)
        return combined(arena, expr->kind, restated_block(evaluator, expr->left, i, j),
                        restated_block(evaluator, expr->right, i, j));
    const bool transposed = expr_trans(expr) & TRANS_TRANSPOSE;
    const Expr *inner =
        restated_block(evaluator, expr->left, transposed ? j : i, transposed ? i : j);
    return inner ? expr_node(arena, expr->kind, inner, NULL) : NULL;
}

static bool are_equal(Evaluator *evaluator, const Expr *a, const Expr *b)
{
    evaluator->error = NULL;
    return a &&
           polynomial_equal(evaluate(evaluator, a).at[0][0], evaluate(evaluator, b).at[0][0]) &&
           !evaluator->error;
}

const Expr *restated_before(Arena *arena, const Operation *operation, const Variant *variant,
                            Cell cell, const Expr *value)
{
    const Equations invariant = variant->invariant;
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++) {
        if (operand_array(operation->operands, it->left->operand) != cell.array ||
            !has_let(it->right))
            continue;
        Evaluator *evaluator =
            evaluator_new(algebra_of(arena, operation), frame_of(FRAME_BEFORE, variant->sweeps));
        const Matrix part = evaluate(evaluator, it->right);
        const int i = cell.row - part.rows.first;
        const int j = cell.col - part.cols.first;
        if (evaluator->error || i < 0 || i >= part.rows.count || j < 0 || j >= part.cols.count)
            continue;
        const Expr *folded = restated_block(evaluator, it->right, i, j);
        if (!evaluator->error && are_equal(evaluator, folded, value))
            return folded;
    }
    return value;
}

/* One pass is the whole loop in small: what has yet to be passed, cut at the exposed block. */
typedef struct {
    Evaluator *evaluator;
    const Variant *variant;
    Block place;        /* of the cell */
    const Expr *before; /* stands for its original contents */
} Pass;

static Piece piece_in_pass(const Pass *pass, int dimension, Piece piece)
{
    if (piece == PIECE_WHOLE)
        return piece;
    const Piece first = pass->variant->sweeps[dimension] == SWEEP_FORWARD ? PIECE_1 : PIECE_0;
    return first + (piece == PIECE_SECOND);
}

static bool is_at(const Pass *pass, const Expr *part)
{
    const Operand *operands = pass->evaluator->algebra.operation->operands;
    const Operand *it = &operands[part->operand];
    return operand_array(operands, part->operand) == pass->place.array &&
           piece_in_pass(pass, it->rows, part->row_piece) == pass->place.rows.piece &&
           piece_in_pass(pass, it->cols, part->col_piece) == pass->place.cols.piece;
}

/* An expression in parts, as one in the blocks of the pass. NULL if a let there would take the name
 * of one of step 6. */
static const Expr *in_pass(const Pass *pass, const Expr *expr)
{
    Evaluator *evaluator = pass->evaluator;
    Expr *copy = ARENA_COPY(evaluator->algebra.arena, Expr, expr, 1);
    if (expr->kind == EXPR_OPERAND) {
        const Operand *it = &evaluator->algebra.operation->operands[expr->operand];
        copy->row_piece = piece_in_pass(pass, it->rows, expr->row_piece);
        copy->col_piece = piece_in_pass(pass, it->cols, expr->col_piece);
        return expr->hat && is_at(pass, expr) ? pass->before : copy;
    }
    copy->left = expr->left ? in_pass(pass, expr->left) : NULL;
    copy->right = expr->right ? in_pass(pass, expr->right) : NULL;
    if (expr->kind == EXPR_CALL || !copy->left != !expr->left || !copy->right != !expr->right)
        return NULL;
    if (expr->kind != EXPR_LET)
        return copy;
    const Matrix block = evaluate(evaluator, copy->left);
    if (evaluator->error || block.any_size)
        return NULL;
    const bool is_new = piece_at(evaluator, block.rows, 0) == PIECE_1 ||
                        piece_at(evaluator, block.cols, 0) == PIECE_1;
    return is_new ? let_block(evaluator, expr, &block, 0, 0, copy->left) : NULL;
}

/* What step 6 says, and the terms that are new. */
static const Expr *extended(Evaluator *evaluator, const Expr *before, const Expr *value)
{
    const Algebra *algebra = &evaluator->algebra;
    const Polynomial old = evaluate(evaluator, before).at[0][0];
    const Polynomial new = evaluate(evaluator, value).at[0][0];
    if (evaluator->error || !polynomial_includes(new, old))
        return value;
    return expr_plus_terms(algebra->arena, algebra->operation, before,
                           polynomial_subtract(algebra, new, old));
}

const Expr *restated_after(Arena *arena, const Operation *operation, const Variant *variant,
                           Cell cell, const Expr *value, const Expr *before)
{
    if (!before || value->kind == EXPR_OPERAND)
        return value;
    const Frame frame = frame_of(FRAME_BEFORE, variant->sweeps);
    Evaluator *plain = evaluator_new(algebra_of(arena, operation), frame);
    Evaluator *free =
        evaluator_for_stages(plain->algebra, frame, variant->first_stage, variant->last_stage);
    if (!free)
        return value;
    if (are_equal(plain, before, value))
        return before;
    const Pass pass = {plain, variant, cell_block(&frame, operation, cell), before};
    const Equations invariant = variant->invariant;
    bool lets = false;
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++)
        lets = lets || has_let(it->right);
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count && lets;
         it++) {
        plain->error = NULL;
        const Expr *again = is_at(&pass, it->left) ? in_pass(&pass, it->right) : NULL;
        if (are_equal(free, again, value))
            return again;
    }
    plain->error = NULL;
    return has_let(before) ? extended(plain, before, value) : value;
}
