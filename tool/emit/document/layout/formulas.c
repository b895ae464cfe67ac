/* Expressions go in, and boxes come out, in the notation that the layout asks for. */
#include "emit/assignment.h"
#include "emit/document/layout/steps.h"
#include "emit/document/layout/unblocked.h"

#include <string.h>

enum { SYMBOLS_PER_SIDE = 12 };

static bool update_uses(const Composer *layout, int array)
{
    const Statements update = layout->variant->update;
    for (const Statement *it = update.items; it < update.items + update.count; it++) {
        Block blocks[2 * MAX_STATEMENT_BLOCKS];
        int count = statement_reads(it, blocks);
        count += statement_writes(it, blocks + count);
        for (int i = 0; i < count; i++)
            if (!blocks[i].temporary && blocks[i].array == array)
                return true;
    }
    return false;
}

Composer composer_new(Arena *arena, const Family *family, const Worksheet *worksheet, Manner manner)
{
    const Operation *operation = family->operation;
    Composer layout = {.arena = arena,
                       .family = family,
                       .operation = operation,
                       .worksheet = worksheet,
                       .variant = &worksheet->variant,
                       .operands = assignment_operands(arena, operation, &worksheet->variant),
                       .unblocked = manner.unblocked || variant_is_unblocked(&worksheet->variant),
                       .narrow = manner.narrow,
                       .names = box_new(arena, BOX_FLOW)};
    for (int i = 0; i < operation->operand_count; i++) {
        const Operand *it = &operation->operands[i];
        layout.partitioned[i] =
            (layout_sweep(&layout, it->rows) || layout_sweep(&layout, it->cols)) &&
            it->overwrites == NO_OPERAND &&
            (operand_is_argument(operation, i) || invariant_names(layout.variant->invariant, i) ||
             update_uses(&layout, i));
    }
    return layout;
}

bool is_defined_name(const Expr *expr)
{
    return (expr->kind == EXPR_LET || expr->kind == EXPR_OPERAND) && expr->left;
}

static bool same_name(const Expr *a, const Expr *b)
{
    return a->kind == b->kind &&
           (a->kind == EXPR_LET ? strcmp(a->name, b->name) == 0 : a->operand == b->operand);
}

/* A final value is explained once, at the invariant, and not again for its exposed blocks. */
static void note_names(const Composer *layout, const Expr *expr)
{
    if (!expr)
        return;
    note_names(layout, expr->kind == EXPR_CALL ? NULL : expr->left);
    note_names(layout, expr->right);
    if (!is_defined_name(expr) &&
        !(expr->final && expr->row_piece < PIECE_0 && expr->col_piece < PIECE_0))
        return;
    for (int i = 0; i < layout->names->count; i++)
        if (same_name(layout->names->items[i]->expr, expr))
            return;
    box_add(layout->arena, layout->names, box_expr(layout->arena, layout->operands, expr));
}

const Box *layout_expr(const Composer *layout, const Expr *expr)
{
    note_names(layout, expr);
    if (layout->unblocked)
        expr = unblocked_expr(layout->arena, layout->family, layout->operands, expr);
    return box_expr(layout->arena, layout->operands, expr);
}

const Box *layout_part(const Composer *layout, int operand, Piece row, Piece col)
{
    return layout_expr(layout, expr_operand(layout->arena, operand, false, row, col));
}

/* Adds the terms of a sum to the last line, or to new ones. Returns the symbols on the last. */
static int add_terms(const Composer *layout, const Expr *sum, int most, Box *lines, Box **line)
{
    Arena *arena = layout->arena;
    if ((sum->kind != EXPR_ADD && sum->kind != EXPR_SUBTRACT) || sum->packed) {
        box_add(arena, *line, layout_expr(layout, sum));
        return symbols_in(sum);
    }
    int used = add_terms(layout, sum->left, most, lines, line);
    const Expr *term = sum->right;
    if (used + symbols_in(term) > most) {
        *line = box_new(arena, BOX_PHRASE);
        box_add(arena, lines, *line);
        used = 0;
    }
    const Box *box = layout_expr(layout, term);
    if (term->kind == EXPR_ADD || term->kind == EXPR_SUBTRACT || term->kind == EXPR_NEGATE)
        box = BOX(arena, BOX_PHRASE, box_sign(arena, SIGN_OPEN), box, box_sign(arena, SIGN_CLOSE));
    box_add(arena, *line, box_sign(arena, sum->kind == EXPR_ADD ? SIGN_PLUS : SIGN_MINUS));
    box_add(arena, *line, box);
    return used + symbols_in(term);
}

const Box *layout_sum(const Composer *layout, const Expr *expr, int most)
{
    if (symbols_in(expr) <= most)
        return layout_expr(layout, expr);
    Box *line = box_new(layout->arena, BOX_PHRASE);
    Box *lines = BOX(layout->arena, BOX_STACK, line);
    add_terms(layout, expr, most, lines, &line);
    return lines->count == 1 ? line : lines;
}

const Box *layout_equation(const Composer *layout, const Equation *equation)
{
    const Box *left = layout_sum(layout, equation->left, SYMBOLS_PER_SIDE);
    return box_relation(layout->arena, left, SIGN_EQUALS,
                        layout_sum(layout, equation->right, SYMBOLS_PER_SIDE));
}
