/* Renames blocks by their shapes, and drops what is idle for a scalar: transposes, triangles and
 * unit diagonals. */
#include "emit/document/layout/unblocked.h"

#include "emit/mathematics.h"
#include "ir/substitute.h"
#include "spec/greek.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Family *family;
    const Operand *operands;
} Renamer;

static const Expr *renamed(const Renamer *renamer, const Expr *expr);

/* A name is kept if the new one could be taken for that of another operand's block. */
static const char *new_stem(const Renamer *renamer, const char *name, bool scalar)
{
    const char *lower = arena_printf(renamer->arena, "%c%s", g_ascii_tolower(name[0]), name + 1);
    for (int i = 0; i < renamer->family->operation->operand_count; i++)
        if (strcmp(name, lower) != 0 && strcmp(renamer->operands[i].name, lower) == 0)
            return name;
    return scalar && !name[1] && greek_for(name[0]) ? greek_for(name[0]) : lower;
}

static bool is_block(const Expr *expr)
{
    return expr->kind == EXPR_OPERAND || expr->kind == EXPR_LET;
}

static bool is_thin(const Renamer *renamer, const Expr *block, bool rows)
{
    if ((rows ? block->row_piece : block->col_piece) == PIECE_1)
        return true;
    if (block->kind != EXPR_OPERAND)
        return false;
    const Operand *operand = &renamer->operands[block->operand];
    return (rows ? operand->rows : operand->cols) == DIMENSION_ONE;
}

static bool is_scalar(const Renamer *renamer, const Expr *block)
{
    return is_block(block) && is_thin(renamer, block, true) && is_thin(renamer, block, false);
}

/* Of a Hermitian matrix that nothing else overwrites, or of a factor that square roots make. */
static bool is_real_diagonal(const Family *family, const Expr *block)
{
    const Operation *operation = family->operation;
    if (block->kind != EXPR_OPERAND || block->operand >= operation->operand_count)
        return false;
    const Operand *operands = operation->operands;
    if (family->base.kind == BASE_MODULUS && operation->stage_count == 1 &&
        operand_array(operands, block->operand) == operand_array(operands, family->base.unknown[0]))
        return true;
    bool real = true;
    for (int i = 0; i < operation->operand_count; i++)
        if (i == block->operand || operand_array(operands, i) == block->operand)
            real = real && operands[i].form.structure == STRUCTURE_HERMITIAN;
    return real;
}

static const Expr *renamed_block(const Renamer *renamer, const Expr *block, Trans trans)
{
    Arena *arena = renamer->arena;
    if (block->row_piece != PIECE_1 && block->col_piece != PIECE_1)
        return expr_apply(arena, block, trans);
    const bool scalar = is_scalar(renamer, block);
    const char *stem =
        block->kind == EXPR_OPERAND
            ? renamer->operands[block->operand].name
            : arena_printf(arena, "%.*s", (int)strcspn(block->name, "_"), block->name);
    const char *new = new_stem(renamer, stem, scalar);
    const Expr named = {.kind = EXPR_LET,
                        .hat = block->hat,
                        .final = block->final,
                        .name = arena_printf(arena, "%s_%s", new,
                                             part_subscript(block->row_piece, block->col_piece))};
    if (is_thin(renamer, block, true) && !g_ascii_isupper(*new))
        trans ^= TRANS_TRANSPOSE;
    if (scalar)
        trans &= TRANS_CONJUGATE;
    if (renamer->family->operation->real_only ||
        (scalar && is_real_diagonal(renamer->family, block)))
        trans &= TRANS_TRANSPOSE;
    return expr_apply(arena, ARENA_COPY(arena, Expr, &named, 1), trans);
}

/* The block inside tril(), herm() and the like. */
static const Expr *unwrapped(const Expr *expr, bool *unit)
{
    while (expr->kind == EXPR_CALL && is_form_notation(expr->name)) {
        *unit = *unit || strcmp(expr->name, "trilu") == 0 || strcmp(expr->name, "triuu") == 0;
        expr = expr->arguments[0];
    }
    return expr;
}

static const Expr *renamed_call(const Renamer *renamer, const Expr *call)
{
    const Expr **arguments = ARENA_NEW(renamer->arena, const Expr *, call->argument_count);
    for (int i = 0; i < call->argument_count; i++)
        arguments[i] = renamed(renamer, call->arguments[i]);
    Expr *copy = ARENA_COPY(renamer->arena, Expr, call, 1);
    copy->arguments = arguments;
    return copy;
}

static bool is_unit_scalar(const Renamer *renamer, const Expr *factor)
{
    while (factor->left && !factor->right && factor->kind != EXPR_NEGATE && !is_block(factor))
        factor = factor->left;
    bool unit = false;
    factor = unwrapped(factor, &unit);
    return is_scalar(renamer, factor) &&
           (unit || (factor->kind == EXPR_OPERAND && renamer->operands[factor->operand].form.unit));
}

static bool is_scalar_inverse(const Renamer *renamer, const Expr *factor)
{
    if (expr_trans(factor))
        factor = factor->left;
    bool unit = false;
    return factor->kind == EXPR_INVERSE && is_scalar(renamer, unwrapped(factor->left, &unit));
}

/* A division is written last. */
static const Expr *renamed_product(const Renamer *renamer, const Expr *product)
{
    const Expr *left = renamed(renamer, product->left);
    const Expr *right = renamed(renamer, product->right);
    if (expr_is_one(left) || is_unit_scalar(renamer, product->left))
        return right;
    if (expr_is_one(right) || is_unit_scalar(renamer, product->right))
        return left;
    if (is_scalar_inverse(renamer, product->left) && !is_scalar_inverse(renamer, product->right))
        return expr_node(renamer->arena, EXPR_MULTIPLY, right, left);
    return expr_node(renamer->arena, EXPR_MULTIPLY, left, right);
}

static const Expr *renamed_parts(const Renamer *renamer, const Expr *expr)
{
    Expr *copy = ARENA_COPY(renamer->arena, Expr, expr, 1);
    copy->left = renamed(renamer, expr->left);
    copy->right = expr->right ? renamed(renamer, expr->right) : NULL;
    return copy;
}

static const Expr *renamed_trans(const Renamer *renamer, const Expr *expr, Trans trans)
{
    Arena *arena = renamer->arena;
    if (expr_trans(expr))
        return renamed_trans(renamer, expr->left, trans ^ expr_trans(expr));
    bool unit = false;
    if (is_scalar(renamer, unwrapped(expr, &unit)))
        expr = unwrapped(expr, &unit);
    if (is_block(expr))
        return renamed_block(renamer, expr, trans);
    if (is_scalar_inverse(renamer, expr))
        return expr_node(arena, EXPR_INVERSE, renamed_trans(renamer, expr->left, trans), NULL);
    if (expr->kind == EXPR_CALL)
        expr = renamed_call(renamer, expr);
    else if (expr->kind == EXPR_MULTIPLY)
        expr = renamed_product(renamer, expr);
    else if (expr->left)
        expr = renamed_parts(renamer, expr);
    return expr_apply(arena, expr, trans);
}

static const Expr *renamed(const Renamer *renamer, const Expr *expr)
{
    return renamed_trans(renamer, expr, TRANS_NONE);
}

const Expr *unblocked_expr(Arena *arena, const Family *family, const Operand *operands,
                           const Expr *expr)
{
    return renamed(&(Renamer){arena, family, operands}, expr);
}

/* An expression in the callee's operands, with what the call passes for them. */
static const Expr *substituted(Arena *arena, const Operation *operation, const Statement *call,
                               const Expr *expr)
{
    const Operation *callee = call->callee;
    const Expr *values[MAX_SYMBOLS] = {NULL};
    for (int i = 0; i < callee->operand_count; i++)
        if (operand_is_argument(callee, operand_array(callee->operands, i)))
            values[symbol_of(callee, i, false)] = values[symbol_of(callee, i, true)] =
                argument_expr(arena, operation, call, operand_array(callee->operands, i));
    return expr_substituted(arena, callee, expr, values);
}

static bool is_scalar_call(const Statement *call)
{
    Block blocks[2 * MAX_STATEMENT_BLOCKS];
    int count = statement_reads(call, blocks);
    count += statement_writes(call, blocks + count);
    for (const Block *it = blocks; it < blocks + count; it++)
        if ((it->rows.piece != PIECE_1 && it->rows.dimension != DIMENSION_ONE) ||
            (it->cols.piece != PIECE_1 && it->cols.dimension != DIMENSION_ONE))
            return false;
    return true;
}

/* The one unknown of a base case in closed form, or NULL. */
static const Expr *base_value(Arena *arena, const Operation *operation, const Statement *call,
                              const BaseCase *base)
{
    if (base->kind == BASE_NONE || base->count != 1 || base->conjugated[0][0])
        return NULL;
    const Expr *right = substituted(arena, operation, call, base->right[0]);
    if (base->kind == BASE_FORMULA)
        return right;
    if (base->kind != BASE_LINEAR)
        return base->kind == BASE_MODULUS || base->degree == 2 ? expr_applied(arena, "sqrt", right)
                                                               : NULL;
    const Expr *divisor = substituted(arena, operation, call, base->plain[0][0]);
    if (expr_is_one(divisor))
        return right;
    return expr_node(arena, EXPR_MULTIPLY, right, expr_node(arena, EXPR_INVERSE, divisor, NULL));
}

static Exprs renamed_list(const Renamer *renamer, Exprs list)
{
    const Expr **items = ARENA_NEW(renamer->arena, const Expr *, list.count);
    for (int i = 0; i < list.count; i++)
        items[i] = renamed(renamer, list.items[i]);
    return (Exprs){list.count, items};
}

Assignment unblocked_assignment(Arena *arena, const Family *family, const Operand *operands,
                                const Statement *statement)
{
    const Renamer renamer = {arena, family, operands};
    Assignment it = statement_mathematics(arena, family->operation, statement);
    if (statement_traits(statement)->calls && it.targets.count == 1 && is_scalar_call(statement)) {
        const BaseCase *base = &family_of(family, statement->callee)->base;
        if (base->kind != BASE_NONE && base->count == 0)
            return (Assignment){0};
        const Expr *value = base_value(arena, family->operation, statement, base);
        if (value)
            it = (Assignment){.targets = it.targets, .values = exprs_of(arena, value)};
    }
    Equation *conditions = ARENA_NEW(arena, Equation, it.conditions.count);
    for (int e = 0; e < it.conditions.count; e++)
        conditions[e] = (Equation){.left = renamed(&renamer, it.conditions.items[e].left),
                                   .right = renamed(&renamer, it.conditions.items[e].right)};
    it = (Assignment){renamed_list(&renamer, it.targets),
                      renamed_list(&renamer, it.values),
                      {it.conditions.count, conditions}};
    const bool idle =
        it.targets.count == 1 && strcmp(expr_text(arena, operands, it.targets.items[0]),
                                        expr_text(arena, operands, it.values.items[0])) == 0;
    return idle ? (Assignment){0} : it;
}
