/* The layout of a figure, free of any notation: nested boxes in numbered rows. The files of this
 * folder build it from a family; text.c, latex.c and html.c print it. */
#ifndef WICK_EMIT_DOCUMENT_LAYOUT_BOX_H
#define WICK_EMIT_DOCUMENT_LAYOUT_BOX_H

#include "spec/spec.h"

typedef enum {
    SIGN_EQUALS,
    SIGN_ASSIGN,
    SIGN_LESS,
    SIGN_AND,
    SIGN_OR,
    SIGN_NOT,
    SIGN_TO,
    SIGN_FROM,
    SIGN_BY,
    SIGN_PLUS,
    SIGN_MINUS,
    SIGN_STAR,
    SIGN_PACKED, /* between two triangles in one array: L\U */
    SIGN_COMMA,
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_COUNT,
} Sign;

typedef enum {
    BOX_WORDS,     /* text, with the spaces that it needs; possibly the user's */
    BOX_KEYWORD,   /* text */
    BOX_FORMULA,   /* text, from formula_text() */
    BOX_SIGN,      /* sign */
    BOX_EXPR,      /* expr, over operands */
    BOX_BLANK,     /* `rows` lines for a student to fill */
    BOX_PHRASE,    /* items, on one line */
    BOX_FLOW,      /* items, on as many lines as they need */
    BOX_STACK,     /* items, one below the other */
    BOX_INDENT,    /* one item */
    BOX_MATRIX,    /* items by rows, in parentheses, with a line between any two rows or columns */
    BOX_COLUMNS,   /* items by rows, in a table of `cols` columns */
    BOX_EITHER,    /* items that say the same, the widest first; the first that fits is shown */
    BOX_STATEMENT, /* what it does, and perhaps a second item: its kernel, or its call */
} BoxKind;

typedef struct Box {
    BoxKind kind;
    const char *text;
    Sign sign;
    const Expr *expr;
    const Operand *operands;
    int count;
    const struct Box **items;
    int rows, cols;
    int thick_row, thick_col; /* the line before this row or column is thick; 0 for none */
    bool leading;             /* a statement that has a part in the leading flops */
    int number;               /* of a statement, through initialization, update and finalization */
} Box;

typedef struct {
    const char *label;
    int step; /* 1 to 8, when it is worked out; 0 for a row that is always there */
    bool assertion;
    const Box *content;
} Row;

enum { MAX_ROWS = 20 };

typedef struct {
    int count;
    Row rows[MAX_ROWS];
    const Box *invariant; /* what several rows repeat, or NULL */
} Sheet;

typedef struct {
    int count;
    const Sheet *items;
} Sheets;

Box *box_new(Arena *arena, BoxKind kind);
/* Appends the item, unless it is NULL. */
void box_add(Arena *arena, Box *box, const Box *item);
/* Appends the item; the one before it, if any, gets the sign at its end. */
void box_add_after(Arena *arena, Box *box, Sign sign, const Box *item);
Box *box_of(Arena *arena, BoxKind kind, const Box *const *items, size_t count);
/* A box of the items that are not NULL. */
#define BOX(arena, kind, ...)                                                                      \
    box_of(arena, kind, (const Box *const[]){__VA_ARGS__},                                         \
           sizeof((const Box *const[]){__VA_ARGS__}) / sizeof(const Box *))

const Box *box_text(Arena *arena, BoxKind kind, const char *text);
/* NULL for no text. */
const Box *box_words(Arena *arena, const char *text);
const Box *box_sign(Arena *arena, Sign sign);
const Box *box_expr(Arena *arena, const Operand *operands, const Expr *expr);
/* The expressions, with commas between them. */
const Box *box_list(Arena *arena, const Operand *operands, Exprs list);
/* left sign right, on one line */
const Box *box_relation(Arena *arena, const Box *left, Sign sign, const Box *right);

/* The names and numbers in it, as a measure of its width. */
int symbols_in(const Expr *expr);
int box_symbols(const Box *box);

void sheet_add(Sheet *sheet, Row row);

#endif
