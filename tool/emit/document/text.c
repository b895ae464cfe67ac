/* Draws each box as a rectangle of lines, and joins the rectangles. */
#include "emit/document/text.h"

#include <string.h>

#define BOLD "\033[1m"
#define UNBOLD "\033[22m"
#define CYAN "\033[36m"
#define YELLOW "\033[33m"
#define UNCOLOURED "\033[39m"

typedef struct {
    int width, height;
    const char **lines; /* each padded to the width */
} Canvas;

typedef struct {
    Arena *arena;
    Terminal terminal;
} Painter;

/* Lines are indexed by whether they are thick, crossings by the horizontal one first. */
typedef struct {
    const char *horizontal[2], *vertical[2], *crossing[2][2];
    const char *brackets[2][3]; /* left and right; top, middle and bottom */
    const char *signs[SIGN_COUNT];
} Glyphs;

static const Glyphs glyph_sets[2] = {
    {{"-", "="},
     {"|", "#"},
     {{"+", "#"}, {"=", "#"}},
     {{"/", "|", "\\"}, {"\\", "|", "/"}},
     {" = ", " := ", " < ", " and ", " or ", "not ", " -> ", " <- ", " x ", " + ", " - ", "*",
      " \\ ", ", ", "(", ")"}},
    {{"─", "━"},
     {"│", "┃"},
     {{"┼", "╂"}, {"┿", "╋"}},
     {{"⎛", "⎜", "⎝"}, {"⎞", "⎟", "⎠"}},
     {" = ", " := ", " < ", " ∧ ", " ∨ ", "¬", " → ", " ← ", " × ", " + ", " - ", "⋆", " \\ ", ", ",
      "(", ")"}},
};

const char *printable(Arena *arena, const char *text)
{
    GString *out = g_string_new(NULL);
    for (const char *at = text; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(out,
                                g_unichar_iscntrl(g_utf8_get_char(at)) ? ' ' : g_utf8_get_char(at));
    return arena_take_string(arena, out);
}

int text_width(const char *text)
{
    int width = 0;
    for (const char *at = text; *at; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (*at == '\033')
            at += strcspn(at, "m");
        else if (!g_unichar_iszerowidth(character))
            width += 1 + g_unichar_iswide(character);
    }
    return width;
}

static Canvas blank(const Painter *painter, int width, int height)
{
    const Canvas canvas = {width, height, ARENA_NEW(painter->arena, const char *, height)};
    for (int i = 0; i < height; i++)
        canvas.lines[i] = arena_printf(painter->arena, "%*s", width, "");
    return canvas;
}

static Canvas line(const Painter *painter, const char *text)
{
    return (Canvas){text_width(text), 1, ARENA_COPY(painter->arena, const char *, &text, 1)};
}

static const char *repeated(Arena *arena, const char *glyph, int count)
{
    GString *out = g_string_new(NULL);
    for (int i = 0; i < count; i++)
        g_string_append(out, glyph);
    return arena_take_string(arena, out);
}

static Canvas centred(const Painter *painter, Canvas inner, int width, int height)
{
    const Canvas canvas = blank(painter, width, height);
    const int left = (width - inner.width) / 2;
    for (int i = 0; i < inner.height; i++)
        canvas.lines[i + (height - inner.height) / 2] = arena_printf(
            painter->arena, "%*s%s%*s", left, "", inner.lines[i], width - inner.width - left, "");
    return canvas;
}

static Canvas beside(const Painter *painter, Canvas left, Canvas right)
{
    const int height = MAX(left.height, right.height);
    Canvas both = centred(painter, left, left.width, height);
    right = centred(painter, right, right.width, height);
    for (int i = 0; i < height; i++)
        both.lines[i] = arena_printf(painter->arena, "%s%s", both.lines[i], right.lines[i]);
    both.width += right.width;
    return both;
}

static Canvas above(const Painter *painter, Canvas top, Canvas bottom)
{
    const Canvas both = blank(painter, MAX(top.width, bottom.width), top.height + bottom.height);
    for (int i = 0; i < both.height; i++) {
        const char *text = i < top.height ? top.lines[i] : bottom.lines[i - top.height];
        both.lines[i] =
            arena_printf(painter->arena, "%s%*s", text, both.width - text_width(text), "");
    }
    return both;
}

static Canvas styled(const Painter *painter, Canvas canvas, const char *on, const char *off)
{
    for (int i = 0; painter->terminal.colour && i < canvas.height; i++)
        canvas.lines[i] = arena_printf(painter->arena, "%s%s%s", on, canvas.lines[i], off);
    return canvas;
}

static Canvas upright(const Painter *painter, const char *glyph, int height)
{
    const Canvas canvas = blank(painter, 1, height);
    for (int i = 0; i < height; i++)
        canvas.lines[i] = glyph;
    return canvas;
}

static Canvas paint(const Painter *painter, const Box *box, int room);

/* One row of cells, with the line above it unless it is the first. */
static Canvas matrix_row(const Painter *painter, const Box *matrix, const Canvas *cells,
                         const int *widths, int row)
{
    const Glyphs *glyphs = &glyph_sets[painter->terminal.unicode];
    const bool thick = row == matrix->thick_row;
    int height = 1;
    for (int j = 0; j < matrix->cols; j++)
        height = MAX(height, cells[j].height);
    Canvas all = {0};
    GString *rule = g_string_new(NULL);
    for (int j = 0; j < matrix->cols; j++) {
        if (j > 0) {
            all = beside(painter, all,
                         upright(painter, glyphs->vertical[j == matrix->thick_col], height));
            g_string_append(rule, glyphs->crossing[thick][j == matrix->thick_col]);
        }
        all = beside(painter, all, centred(painter, cells[j], widths[j], height));
        g_string_append(rule, repeated(painter->arena, glyphs->horizontal[thick], widths[j]));
    }
    const Canvas top = line(painter, arena_take_string(painter->arena, rule));
    return row > 0 ? above(painter, top, all) : all;
}

static Canvas bracket(const Painter *painter, int side, int height)
{
    const Glyphs *glyphs = &glyph_sets[painter->terminal.unicode];
    if (height == 1)
        return line(painter, glyphs->signs[SIGN_OPEN + side]);
    const Canvas canvas = upright(painter, glyphs->brackets[side][1], height);
    canvas.lines[0] = glyphs->brackets[side][0];
    canvas.lines[height - 1] = glyphs->brackets[side][2];
    return canvas;
}

static Canvas paint_matrix(const Painter *painter, const Box *matrix)
{
    Canvas *cells = ARENA_NEW(painter->arena, Canvas, matrix->count);
    int *widths = ARENA_NEW(painter->arena, int, matrix->cols);
    for (int i = 0; i < matrix->count; i++) {
        cells[i] = paint(painter, matrix->items[i], G_MAXINT);
        widths[i % matrix->cols] = MAX(widths[i % matrix->cols], cells[i].width + 2);
    }
    Canvas all = {0};
    for (int row = 0; row < matrix->rows; row++, cells += matrix->cols)
        all = above(painter, all, matrix_row(painter, matrix, cells, widths, row));
    return beside(painter, beside(painter, bracket(painter, 0, all.height), all),
                  bracket(painter, 1, all.height));
}

typedef struct {
    Canvas full, last; /* the lines that are done, and the one that is being filled */
} Paragraph;

static void fill(const Painter *painter, Paragraph *paragraph, const Box *box, int room)
{
    if (box->kind == BOX_FLOW) {
        for (int i = 0; i < box->count; i++)
            fill(painter, paragraph, box->items[i], room);
        return;
    }
    const Canvas item = paint(painter, box, room);
    if (paragraph->last.height > 0 && paragraph->last.width + 1 + item.width <= room) {
        paragraph->last =
            beside(painter, beside(painter, paragraph->last, blank(painter, 1, 1)), item);
        return;
    }
    paragraph->full = above(painter, paragraph->full, paragraph->last);
    if (paragraph->last.height > 1 && item.height > 1)
        paragraph->full = above(painter, paragraph->full, blank(painter, 0, 1));
    paragraph->last = item;
}

static Canvas paint_phrase(const Painter *painter, const Box *phrase, int room)
{
    Canvas all = {0};
    for (int i = phrase->count; i-- > 0;) /* a sign at the end takes its room first */
        all = beside(painter, paint(painter, phrase->items[i], room - all.width), all);
    return all;
}

/* Any but the first has its lines to itself. */
static Canvas paint_either(const Painter *painter, const Box *either, int room)
{
    Canvas canvas = paint(painter, either->items[0], room);
    for (int i = 1; i < either->count && canvas.width > room; i++)
        canvas = above(painter, paint(painter, either->items[i], room), blank(painter, room, 0));
    return canvas;
}

/* Words that have a line to themselves may be broken at their spaces. */
static const Box *breakable(Arena *arena, const Box *box)
{
    if (box->kind != BOX_WORDS)
        return box;
    Box *flow = box_new(arena, BOX_FLOW);
    for (const char *at = box->text; *at; at += strspn(at, " ")) {
        const int length = (int)strcspn(at, " ");
        box_add(arena, flow, box_words(arena, arena_printf(arena, "%.*s", length, at)));
        at += length;
    }
    return flow;
}

/* The kernels of statements stand in a column of their own. */
static Canvas paint_stack(const Painter *painter, const Box *stack, int room)
{
    Canvas all = {0};
    for (int i = 0; i < stack->count; i++)
        all = above(painter, all, paint(painter, breakable(painter->arena, stack->items[i]), room));
    for (int i = 0; i < stack->count; i++)
        if (stack->items[i]->kind == BOX_STATEMENT && stack->items[i]->count > 1)
            all.lines[i] = arena_printf(painter->arena, "%s   %s", all.lines[i],
                                        paint(painter, stack->items[i]->items[1], room).lines[0]);
    return above(painter, all, (Canvas){0});
}

static Canvas paint(const Painter *painter, const Box *box, int room)
{
    Arena *arena = painter->arena;
    Paragraph paragraph = {0};
    switch (box->kind) {
    case BOX_WORDS:
    case BOX_FORMULA:
        return line(painter, printable(arena, box->text));
    case BOX_KEYWORD:
        return styled(painter, line(painter, printable(arena, box->text)), BOLD, UNBOLD);
    case BOX_SIGN:
        return line(painter, glyph_sets[painter->terminal.unicode].signs[box->sign]);
    case BOX_EXPR:
        return line(painter, expr_text(arena, box->operands, box->expr));
    case BOX_BLANK:
        return line(painter, "________");
    case BOX_PHRASE:
        return paint_phrase(painter, box, room);
    case BOX_EITHER:
        return paint_either(painter, box, room);
    case BOX_FLOW:
        fill(painter, &paragraph, box, room);
        return above(painter, paragraph.full, paragraph.last);
    case BOX_INDENT:
        return beside(painter, blank(painter, 2, 1), paint(painter, box->items[0], room - 2));
    case BOX_MATRIX:
        return paint_matrix(painter, box);
    case BOX_STATEMENT:
        return styled(painter, paint(painter, box->items[0], room), box->leading ? YELLOW : "",
                      UNCOLOURED);
    case BOX_STACK:
    case BOX_COLUMNS:
        break;
    }
    return paint_stack(painter, box, room);
}

/* An assertion is marked by a brace in the margin, and by its colour. */
const char *sheet_text(Arena *arena, const Sheet *sheet, Terminal terminal)
{
    const Painter painter = {arena, terminal};
    const Glyphs *glyphs = &glyph_sets[terminal.unicode];
    int margin = 0;
    for (int i = 0; i < sheet->count; i++)
        margin = MAX(margin, text_width(sheet->rows[i].label));
    const int room = terminal.width - margin - 3;
    GString *out = g_string_new(NULL);
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        if (row > sheet->rows)
            g_string_append_printf(
                out, "%s%s%s\n", repeated(arena, glyphs->horizontal[0], margin + 1),
                glyphs->crossing[0][0], repeated(arena, glyphs->horizontal[0], room + 1));
        const Canvas content = paint(&painter, row->content, room);
        const bool coloured = terminal.colour && row->assertion;
        for (int i = 0; i < content.height; i++) {
            const char *label = i == 0 ? row->label : "";
            g_string_append_printf(
                out, "%s%s%s\n", coloured ? CYAN : "",
                g_strchomp(arena_printf(arena, "%s%*s %s %s", label, margin - text_width(label), "",
                                        row->assertion ? "{" : glyphs->vertical[0],
                                        content.lines[i])),
                coloured ? UNCOLOURED : "");
        }
    }
    return arena_take_string(arena, out);
}
