/* Prints boxes with the macros of assets/figure.tex. */
#include "emit/document/latex.h"

#include "emit/document/assets.h"
#include "emit/document/latex_escape.h"
#include "emit/document/typeset.h"

#include <string.h>

#define PACKAGES "\\usepackage{amsmath,array,graphicx,xcolor}\n"

typedef struct {
    GString *out;
    const Box *invariant; /* printed as \wkinvariant */
} Printer;

static void append_greek(GString *out, gunichar letter)
{
    g_string_append_printf(out, "\\%s ", greek_name(letter));
}

static const Markup markup = {
    .escape = latex_escape,
    .greek = append_greek,
    .letter = {"", ""},
    .word = {"\\,\\textit{", "}\\,"},
    .function = {"\\operatorname{\\text{", "}}"},
    .hat = {"\\widehat{", "}"},
    .tilde = {"\\widetilde{", "}"},
    .bar = {"\\overline{", "}"},
    .root = {"\\sqrt{", "}"},
    .scripts = {"", ""},
    .subscript = {"_{", "}"},
    .superscript = {"^{", "}"},
    .numerator = {"\\frac{", "}"},
    .denominator = {"{", "}"},
    .minus = "-",
    .juxtapose = "",
    .signs = {[SIGN_EQUALS] = "=",
              [SIGN_ASSIGN] = ":=",
              [SIGN_LESS] = "<",
              [SIGN_AND] = "\\ \\,{\\land}\\,",
              [SIGN_OR] = "\\lor ",
              [SIGN_NOT] = "\\lnot",
              [SIGN_TO] = "\\to ",
              [SIGN_FROM] = "\\gets ",
              [SIGN_BY] = "\\times ",
              [SIGN_PLUS] = "+",
              [SIGN_MINUS] = "-",
              [SIGN_STAR] = "\\star",
              [SIGN_PACKED] = "\\backslash ",
              [SIGN_COMMA] = ",",
              [SIGN_OPEN] = "(",
              [SIGN_CLOSE] = ")"},
};

static void put(const Printer *printer, const char *text)
{
    g_string_append(printer->out, text);
}

static void put_text(const Printer *printer, const char *command, const char *text)
{
    g_string_append_printf(printer->out, "%s{", command);
    latex_escape(printer->out, text);
    put(printer, "}");
}

static void put_math(const Printer *printer, const Box *box);

static void put_matrix(const Printer *printer, const Box *matrix)
{
    put(printer, "\\wkm{c");
    for (int j = 1; j < matrix->cols; j++)
        put(printer, j == matrix->thick_col ? "Ic" : "|c");
    put(printer, "}{");
    for (int i = 0; i < matrix->count; i++) {
        if (i % matrix->cols > 0)
            put(printer, "&");
        else if (i > 0)
            put(printer, i / matrix->cols == matrix->thick_row ? "\\\\\\wkthick " : "\\\\\\hline ");
        put_math(printer, matrix->items[i]);
    }
    put(printer, "}");
}

/* The cell of an update that stands beside others, or the lines of a long sum. */
static void put_lines(const Printer *printer, const Box *stack)
{
    put(printer, "\\wks{");
    for (int i = 0; i < stack->count; i++) {
        put(printer, i > 0 ? "\\\\{}" : "");
        if (stack->items[i]->kind == BOX_STACK)
            put_lines(printer, stack->items[i]);
        else
            put_math(printer, stack->items[i]);
    }
    put(printer, "}");
}

static void put_columns(const Printer *printer, const Box *table)
{
    g_string_append_printf(printer->out, "\\begin{array}{*{%d}{l@{\\quad}|@{\\quad}}l}",
                           table->cols - 1);
    const int cells = (table->count + table->cols - 1) / table->cols * table->cols;
    for (int i = 0; i < cells; i++) {
        if (i > 0)
            put(printer, i % table->cols > 0 ? "&\n" : "\\\\\\hline\n");
        if (i < table->count)
            put_lines(printer, table->items[i]);
    }
    put(printer, "\\end{array}");
}

static void put_items(const Printer *printer, const Box *box, const char *between,
                      void (*put_item)(const Printer *, const Box *))
{
    for (int i = 0; i < box->count; i++) {
        put(printer, i > 0 ? between : "");
        put_item(printer, box->items[i]);
    }
}

static void put_math(const Printer *printer, const Box *box)
{
    switch (box->kind) {
    case BOX_WORDS:
    case BOX_KEYWORD:
        put_text(printer, box->kind == BOX_WORDS ? "\\text" : "\\textbf", box->text);
        break;
    case BOX_FORMULA:
    case BOX_SIGN:
    case BOX_EXPR:
        typeset(printer->out, &markup, box);
        break;
    case BOX_BLANK:
        put(printer, "\\underline{\\hspace{9em}}");
        break;
    case BOX_PHRASE:
    case BOX_FLOW:
    case BOX_INDENT:
        put_items(printer, box, box->kind == BOX_FLOW ? "\\ " : "", put_math);
        break;
    case BOX_STACK:
        put_lines(printer, box);
        break;
    case BOX_MATRIX:
        put_matrix(printer, box);
        break;
    case BOX_COLUMNS:
        put_columns(printer, box);
        break;
    case BOX_STATEMENT:
        put(printer, box->leading ? "\\wklead{" : "{");
        put_math(printer, box->items[0]);
        put(printer, box->count > 1 ? "}\\wkkernel{" : "");
        if (box->count > 1)
            put_math(printer, box->items[1]);
        put(printer, "}");
        break;
    case BOX_EITHER:
        put_math(printer, box->items[0]);
        break;
    }
}

/* In a paragraph, where lines may break between the items of a flow. */
static void put_block(const Printer *printer, const Box *box)
{
    if (box == printer->invariant) {
        put(printer, "\\wkinvariant");
    } else if (box->kind == BOX_FLOW || box->kind == BOX_STACK) {
        put_items(printer, box, box->kind == BOX_FLOW ? "\\ \n" : "\\endgraf\n", put_block);
    } else if (box->kind == BOX_EITHER) {
        put(printer, "\\wkeither{");
        put_math(printer, box->items[0]);
        put(printer, "}{");
        put_block(printer, box->items[box->count - 1]);
        put(printer, "}");
    } else if (box->kind == BOX_INDENT) {
        put(printer, "\\wkin{");
        put_block(printer, box->items[0]);
        put(printer, "}");
    } else if (box->kind == BOX_BLANK) {
        g_string_append_printf(printer->out, "\\mbox{\\rule{0pt}{%d\\baselineskip}}", box->rows);
    } else if (box->kind == BOX_WORDS || box->kind == BOX_KEYWORD) {
        put_text(printer, box->kind == BOX_WORDS ? "" : "\\textbf", box->text);
    } else {
        put(printer, "\\wk{");
        put_math(printer, box);
        put(printer, "}");
    }
}

static void put_sheet(GString *out, const Sheet *sheet)
{
    Printer printer = {out, NULL};
    if (sheet->invariant) {
        put(&printer, "\\def\\wkinvariant{");
        put_block(&printer, sheet->invariant);
        put(&printer, "}%\n");
        printer.invariant = sheet->invariant;
    }
    const char *widest = "";
    for (int i = 0; i < sheet->count; i++)
        if (strlen(sheet->rows[i].label) > strlen(widest))
            widest = sheet->rows[i].label;
    put_text(&printer, "\\wkfigure", widest);
    put(&printer, "{%\n");
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        put_text(&printer, row->assertion ? "\\wkrow{.88}" : "\\wkrow{1}", row->label);
        const bool braced = row->assertion && row->step > 0;
        put(&printer, braced ? "{\\wkbraces{" : "{");
        put_block(&printer, row->content);
        put(&printer, braced ? "}}%\n" : "}%\n");
    }
    put(&printer, "}%\n");
}

/* All lines of the macros but the comments, which hundreds of files need not repeat. */
static void put_macros(GString *out, const char *figures)
{
    char **lines = g_strsplit(asset_text("/figure.tex"), "\n", 0);
    for (char **line = lines; *line; line++)
        if (**line && **line != '%' &&
            (!strstr(*line, "\\wickchar") || strstr(figures, "\\wickchar")))
            g_string_append_printf(out, "%s\n", *line);
    g_strfreev(lines);
}

const char *latex_text(Arena *arena, Sheets sheets, bool fragment)
{
    GString *body = g_string_new(NULL);
    for (int i = 0; i < sheets.count; i++)
        put_sheet(body, &sheets.items[i]);
    const char *figures = arena_take_string(arena, body);
    GString *out = g_string_new("% Derived and proved by wick.\n");
    g_string_append(out, fragment ? "% The document that inputs this needs " PACKAGES
                                  : "\\documentclass{article}\n"
                                    "\\usepackage[margin=15mm]{geometry}\n" PACKAGES
                                    "\\pagestyle{empty}\n\\begin{document}\n");
    g_string_append(out, "\\begingroup\n");
    put_macros(out, figures);
    g_string_append_printf(out, "%s\\endgroup\n%s", figures, fragment ? "" : "\\end{document}\n");
    return arena_take_string(arena, out);
}
