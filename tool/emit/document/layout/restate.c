/* Multiplies an expression out by blocks, as far down as its lets. NULL stands for zero. */
#include "emit/document/layout/restate.h"

#include "algebra/evaluate.h"
#include "algebra/fold.h"

#include <string.h>

static bool has_let(const Expr *expr)
{
    return expr && (expr->kind == EXPR_LET || has_let(expr->left) || has_let(expr->right));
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

static const Expr *block_of(Evaluator *evaluator, const Expr *expr, int i, int j);

static const Expr *product_block(Evaluator *evaluator, const Expr *product, int i, int j)
{
    Arena *arena = evaluator->algebra.arena;
    const Expr *sum = NULL;
    const Matrix first = evaluate(evaluator, product->left);
    for (int k = 0; k < (first.any_size ? i + 1 : first.cols.count); k++) {
        const Expr *left = block_of(evaluator, product->left, i, k);
        const Expr *right = block_of(evaluator, product->right, k, j);
        if (left && right)
            sum = combined(arena, EXPR_ADD, sum, expr_node(arena, EXPR_MULTIPLY, left, right));
    }
    return sum;
}

static const Expr *block_of(Evaluator *evaluator, const Expr *expr, int i, int j)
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
        return combined(arena, expr->kind, block_of(evaluator, expr->left, i, j),
                        block_of(evaluator, expr->right, i, j));
    const bool transposed = expr_trans(expr) & TRANS_TRANSPOSE;
    const Expr *inner = block_of(evaluator, expr->left, transposed ? j : i, transposed ? i : j);
    return inner ? expr_node(arena, expr->kind, inner, NULL) : NULL;
}

const Expr *restated(Arena *arena, const Operation *operation, const Variant *variant,
                     FrameKind kind, Cell cell, const Expr *value)
{
    const Equations invariant = variant->invariant;
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++) {
        if (operand_array(operation->operands, it->left->operand) != cell.array ||
            !has_let(it->right))
            continue;
        Evaluator *evaluator =
            evaluator_new((Algebra){arena, operation}, frame_of(kind, variant->sweeps));
        const Matrix part = evaluate(evaluator, it->right);
        const int i = cell.row - part.rows.first;
        const int j = cell.col - part.cols.first;
        if (evaluator->error || i < 0 || i >= part.rows.count || j < 0 || j >= part.cols.count)
            continue;
        const Expr *folded = block_of(evaluator, it->right, i, j);
        if (folded &&
            polynomial_equal(evaluate(evaluator, folded).at[0][0],
                             evaluate(evaluator, value).at[0][0]) &&
            !evaluator->error)
            return folded;
    }
    return value;
}
