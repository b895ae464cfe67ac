/* Prints boxes as plain elements: no web font, MathML or library is needed to show them. */
#include "emit/document/html.h"

#include "emit/document/typeset.h"

void html_escape(GString *out, const char *text)
{
    char *escaped = g_markup_escape_text(text, -1);
    g_string_append(out, escaped);
    g_free(escaped);
}

static void append_greek(GString *out, gunichar letter)
{
    g_string_append(out, "<i>");
    g_string_append_unichar(out, letter);
    g_string_append(out, "</i>");
}

static const Markup markup = {
    .escape = html_escape,
    .greek = append_greek,
    .letter = {"<i>", "</i>"},
    .word = {"<i>", "</i>"},
    .function = {"", ""},
    .hat = {"<span class=hat>", "</span>"},
    .tilde = {"<span class='hat tilde'>", "</span>"},
    .bar = {"<span class=bar>", "</span>"},
    .root = {"√<span class=bar>", "</span>"},
    .scripts = {"<small>", "</small>"},
    .subscript = {"<sub>", "</sub>"},
    .superscript = {"<sup>", "</sup>"},
    .numerator = {"<span class=fraction><span>", "</span>"},
    .denominator = {"<span>", "</span></span>"},
    .minus = "−",
    .juxtapose = "\u200a",
    .signs = {[SIGN_EQUALS] = " = ",
              [SIGN_ASSIGN] = " := ",
              [SIGN_LESS] = " &lt; ",
              [SIGN_AND] = " ∧ ",
              [SIGN_OR] = " ∨ ",
              [SIGN_NOT] = "¬",
              [SIGN_TO] = " → ",
              [SIGN_FROM] = " ← ",
              [SIGN_BY] = " × ",
              [SIGN_PLUS] = " + ",
              [SIGN_MINUS] = " − ",
              [SIGN_STAR] = "⋆",
              [SIGN_PACKED] = "\\",
              [SIGN_COMMA] = ", ",
              [SIGN_OPEN] = "(",
              [SIGN_CLOSE] = ")"},
};

static void append_table(GString *out, const Box *box)
{
    g_string_append(out, "<div class=matrix><table>");
    for (int i = 0; i < box->count; i++) {
        const int row = i / box->cols;
        const int col = i % box->cols;
        if (col == 0)
            g_string_append(out, row > 0 && row == box->thick_row ? "<tr class=thick>" : "<tr>");
        g_string_append(out, col > 0 && col == box->thick_col ? "<td class=thick>" : "<td>");
        html_append_box(out, box->items[i]);
    }
    g_string_append(out, "</table></div>");
}

static void append_group(GString *out, const Box *box)
{
    static const char *const classes[] = {
        [BOX_BLANK] = "blank", [BOX_PHRASE] = "phrase", [BOX_FLOW] = "flow",
        [BOX_STACK] = "stack", [BOX_INDENT] = "indent", [BOX_EITHER] = "either"};
    if (box->kind == BOX_STATEMENT)
        g_string_append_printf(out, "<div class='statement%s' data-number=%d>",
                               box->leading ? " leading" : "", box->number);
    else
        g_string_append_printf(out, "<div class=%s>", classes[box->kind]);
    for (int i = 0; i < box->count; i++) {
        const bool kernel = box->kind == BOX_STATEMENT && i > 0;
        const bool line = box->kind != BOX_PHRASE && box->items[i]->count == 0;
        g_string_append(out, kernel ? "<div class=kernel>" : line ? "<div class=phrase>" : "");
        html_append_box(out, box->items[i]);
        g_string_append(out, kernel || line ? "</div>" : "");
    }
    g_string_append(out, "</div>");
}

void html_append_box(GString *out, const Box *box)
{
    if (box->kind == BOX_WORDS || box->kind == BOX_KEYWORD) {
        g_string_append(out, box->kind == BOX_KEYWORD ? "<b>" : "<span class=words>");
        html_escape(out, box->text);
        g_string_append(out, box->kind == BOX_KEYWORD ? "</b>" : "</span>");
    } else if (box->kind == BOX_FORMULA || box->kind == BOX_SIGN || box->kind == BOX_EXPR) {
        typeset(out, &markup, box);
    } else if (box->kind == BOX_MATRIX || box->kind == BOX_COLUMNS) {
        append_table(out, box);
    } else {
        append_group(out, box);
    }
}

void html_append_sheet(GString *out, const Sheet *sheet)
{
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->count; row++) {
        g_string_append_printf(out, "<div class='row%s' data-step=%d><div class=label>",
                               row->assertion ? " assertion" : "", row->step);
        html_escape(out, row->label);
        g_string_append(out, "</div><div class=content>");
        html_append_box(out, row->content);
        g_string_append(out, "</div></div>\n");
    }
}
