/* Builds boxes. */
#include "emit/document/layout/box.h"

Box *box_new(Arena *arena, BoxKind kind)
{
    Box *box = ARENA_NEW(arena, Box, 1);
    box->kind = kind;
    return box;
}

void box_add(Arena *arena, Box *box, const Box *item)
{
    if (!item)
        return;
    if ((box->count & (box->count - 1)) == 0) { /* full at every power of two */
        const Box **items = ARENA_NEW(arena, const Box *, MAX(1, 2 * box->count));
        for (int i = 0; i < box->count; i++)
            items[i] = box->items[i];
        box->items = items;
    }
    box->items[box->count++] = item;
}

void box_add_after(Arena *arena, Box *box, Sign sign, const Box *item)
{
    if (box->count > 0) {
        const Box **last = &box->items[box->count - 1];
        *last = BOX(arena, BOX_PHRASE, *last, box_sign(arena, sign));
    }
    box_add(arena, box, item);
}

Box *box_of(Arena *arena, BoxKind kind, const Box *const *items, size_t count)
{
    Box *box = box_new(arena, kind);
    for (size_t i = 0; i < count; i++)
        box_add(arena, box, items[i]);
    return box;
}

const Box *box_text(Arena *arena, BoxKind kind, const char *text)
{
    Box *box = box_new(arena, kind);
    box->text = text;
    return box;
}

const Box *box_words(Arena *arena, const char *text)
{
    return *text ? box_text(arena, BOX_WORDS, text) : NULL;
}

const Box *box_sign(Arena *arena, Sign sign)
{
    Box *box = box_new(arena, BOX_SIGN);
    box->sign = sign;
    return box;
}

const Box *box_expr(Arena *arena, const Operand *operands, const Expr *expr)
{
    Box *box = box_new(arena, BOX_EXPR);
    box->operands = operands;
    box->expr = expr;
    return box;
}

const Box *box_list(Arena *arena, const Operand *operands, Exprs list)
{
    Box *phrase = box_new(arena, BOX_PHRASE);
    for (int i = 0; i < list.count; i++)
        box_add_after(arena, phrase, SIGN_COMMA, box_expr(arena, operands, list.items[i]));
    return phrase;
}

const Box *box_relation(Arena *arena, const Box *left, Sign sign, const Box *right)
{
    return BOX(arena, BOX_PHRASE, left, box_sign(arena, sign), right);
}

int symbols_in(const Expr *expr)
{
    if (!expr)
        return 0;
    if (expr->kind == EXPR_LET || expr->kind == EXPR_OPERAND)
        return 1;
    int count = !expr->left;
    for (int i = 0; i < expr->argument_count; i++)
        count += symbols_in(expr->arguments[i]);
    return expr->kind == EXPR_CALL ? count
                                   : count + symbols_in(expr->left) + symbols_in(expr->right);
}

int box_symbols(const Box *box)
{
    int count = symbols_in(box->expr) + (box->text != NULL);
    for (int i = 0; i < box->count; i++)
        count = box->kind == BOX_STACK ? MAX(count, box_symbols(box->items[i]))
                                       : count + box_symbols(box->items[i]);
    return count;
}

void sheet_add(Sheet *sheet, Row row)
{
    g_assert(sheet->count < MAX_ROWS);
    if (row.content)
        sheet->rows[sheet->count++] = row;
}
