/* Makes expression trees. */
#include "spec/expr.h"

const Expr *expr_number(Arena *arena, int64_t numerator, int64_t denominator)
{
    const Expr expr = {.kind = EXPR_NUMBER, .numerator = numerator, .denominator = denominator};
    return ARENA_COPY(arena, Expr, &expr, 1);
}

const Expr *expr_operand(Arena *arena, int operand, bool hat, Piece row_piece, Piece col_piece)
{
    const Expr expr = {.kind = EXPR_OPERAND,
                       .operand = operand,
                       .hat = hat,
                       .row_piece = row_piece,
                       .col_piece = col_piece};
    return ARENA_COPY(arena, Expr, &expr, 1);
}

const Expr *expr_node(Arena *arena, ExprKind kind, const Expr *left, const Expr *right)
{
    const Expr expr = {.kind = kind, .left = left, .right = right};
    return ARENA_COPY(arena, Expr, &expr, 1);
}

Exprs exprs_of(Arena *arena, const Expr *only)
{
    return (Exprs){1, ARENA_COPY(arena, const Expr *, &only, 1)};
}

const Expr *expr_times(Arena *arena, const Expr *product, const Expr *factor)
{
    return product ? expr_node(arena, EXPR_MULTIPLY, product, factor) : factor;
}

const Expr *expr_plus(Arena *arena, const Expr *sum, bool negative, const Expr *term)
{
    if (sum)
        return expr_node(arena, negative ? EXPR_SUBTRACT : EXPR_ADD, sum, term);
    return negative ? expr_node(arena, EXPR_NEGATE, term, NULL) : term;
}

const Expr *expr_apply(Arena *arena, const Expr *expr, Trans trans)
{
    static const ExprKind kinds[] = {[TRANS_TRANSPOSE] = EXPR_TRANSPOSE,
                                     [TRANS_CONJUGATE] = EXPR_CONJUGATE,
                                     [TRANS_ADJOINT] = EXPR_ADJOINT};
    return trans == TRANS_NONE ? expr : expr_node(arena, kinds[trans], expr, NULL);
}

bool expr_is_one(const Expr *expr)
{
    return expr->kind == EXPR_NUMBER && expr->numerator == expr->denominator;
}

Trans expr_trans(const Expr *expr)
{
    if (expr->kind == EXPR_TRANSPOSE || expr->kind == EXPR_ADJOINT)
        return expr->kind == EXPR_ADJOINT ? TRANS_ADJOINT : TRANS_TRANSPOSE;
    return expr->kind == EXPR_CONJUGATE ? TRANS_CONJUGATE : TRANS_NONE;
}

bool is_form_notation(const char *name)
{
    static const char *const names[] = {"tril", "triu", "trilu", "triuu",
                                        "diag", "sym",  "herm",  NULL};
    return g_strv_contains(names, name);
}

const char *part_subscript(Piece row_piece, Piece col_piece)
{
    static const char *const subscripts[PIECE_2 + 1][PIECE_2 + 1] = {
        [PIECE_WHOLE] = {"", "L", "R", "0", "1", "2"},
        [PIECE_FIRST] = {"T", "TL", "TR", "T0", "T1", "T2"},
        [PIECE_SECOND] = {"B", "BL", "BR", "B0", "B1", "B2"},
        [PIECE_0] = {"0", "0L", "0R", "00", "01", "02"},
        [PIECE_1] = {"1", "1L", "1R", "10", "11", "12"},
        [PIECE_2] = {"2", "2L", "2R", "20", "21", "22"},
    };
    return subscripts[row_piece][col_piece];
}

const Expr *expr_call(Arena *arena, const char *name, int count, const Expr *const *arguments)
{
    const Expr call = {.kind = EXPR_CALL,
                       .name = name,
                       .argument_count = count,
                       .arguments = ARENA_COPY(arena, const Expr *, arguments, count)};
    return ARENA_COPY(arena, Expr, &call, 1);
}

bool expr_mentions(const Expr *expr, int operand)
{
    if (!expr)
        return false;
    for (int i = 0; i < expr->argument_count; i++)
        if (expr_mentions(expr->arguments[i], operand))
            return true;
    return (expr->kind == EXPR_OPERAND && expr->operand == operand && !expr->hat) ||
           expr_mentions(expr->left, operand) || expr_mentions(expr->right, operand);
}
