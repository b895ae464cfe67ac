/* Keeps errors with their positions, and prints each with its line and a caret. */
#include "base/diagnostics.h"

#include <stdbool.h>
#include <string.h>

enum {
    MOST_KEPT = 1000,
    MOST_PRINTED = 20,
    EXCERPT_WIDTH = 160, /* of a longer line, only the part around the caret is shown */
};

typedef struct {
    Position at;
    char *message;
} Diagnostic;

struct Diagnostics {
    int count;
    Diagnostic items[MOST_KEPT];
};

Diagnostics *diagnostics_new(void)
{
    return g_new0(Diagnostics, 1);
}

void diagnostics_free(Diagnostics *diagnostics)
{
    for (int i = 0; diagnostics && i < diagnostics->count; i++)
        g_free(diagnostics->items[i].message);
    g_free(diagnostics);
}

void diagnostics_error(Diagnostics *diagnostics, Position at, const char *format, ...)
{
    if (diagnostics->count == MOST_KEPT)
        return;
    va_list arguments;
    va_start(arguments, format);
    diagnostics->items[diagnostics->count++] =
        (Diagnostic){at, g_strdup_vprintf(format, arguments)};
    va_end(arguments);
}

int diagnostics_count(const Diagnostics *diagnostics)
{
    return diagnostics->count;
}

const char *diagnostics_message(const Diagnostics *diagnostics, int index)
{
    return diagnostics->items[index].message;
}

Position diagnostics_position(const Diagnostics *diagnostics, int index)
{
    return diagnostics->items[index].at;
}

static const char *find_line(const char *text, int line)
{
    for (; text && line > 1; line--) {
        text = strchr(text, '\n');
        text = text ? text + 1 : NULL;
    }
    return text;
}

/* A control character from a file must not reach the terminal. */
static void append_printable(GString *text, gunichar c)
{
    g_string_append_unichar(text, g_unichar_iscntrl(c) && c != '\t' ? '?' : c);
}

static void append_excerpt(GString *text, const char *line, int column)
{
    g_autofree char *valid = g_utf8_make_valid(line, (gssize)strcspn(line, "\r\n"));
    const int first = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 1;
    g_autoptr(GString) caret = g_string_new(first > 1 ? "   " : "");
    g_string_append(text, first > 1 ? "..." : "");
    const char *next = valid;
    for (int i = 1; *next && i < first + EXCERPT_WIDTH; i++, next = g_utf8_next_char(next)) {
        const gunichar c = g_utf8_get_char(next);
        if (i < first)
            continue;
        append_printable(text, c);
        if (i < column && !g_unichar_iszerowidth(c))
            g_string_append(caret, c == '\t' ? "\t" : g_unichar_iswide(c) ? "  " : " ");
    }
    g_string_append_printf(text, "%s\n%s^\n", *next ? "..." : "", caret->str);
}

static void append_message_line(GString *text, const char *line)
{
    for (; *line; line = g_utf8_next_char(line))
        append_printable(text, g_utf8_get_char(line));
    g_string_append_c(text, '\n');
}

static void print_one(const Diagnostic *diagnostic, FILE *stream)
{
    const Position at = diagnostic->at;
    g_autofree char *message = g_utf8_make_valid(diagnostic->message, -1);
    g_auto(GStrv) lines = g_strsplit(message, "\n", -1);
    g_autoptr(GString) text = g_string_new(at.source ? at.source->path : "wick");
    const bool placed = at.source && at.line > 0;
    if (placed)
        g_string_append_printf(text, ":%d:%d", at.line, at.column);
    g_string_append(text, ": error: ");
    append_message_line(text, lines[0] ? lines[0] : "");
    const char *line = placed ? find_line(at.source->text, at.line) : NULL;
    if (line)
        append_excerpt(text, line, at.column);
    for (int i = 1; lines[0] && lines[i]; i++)
        append_message_line(g_string_append(text, "  "), lines[i]);
    fputs(text->str, stream);
}

/* One fault may be met more than once, as through an alias. */
static bool is_repeat(const Diagnostics *diagnostics, int index)
{
    const Diagnostic *last = &diagnostics->items[index];
    for (const Diagnostic *other = diagnostics->items; other < last; other++)
        if (other->at.line == last->at.line && other->at.column == last->at.column &&
            other->at.source == last->at.source && g_str_equal(other->message, last->message))
            return true;
    return false;
}

void diagnostics_print(const Diagnostics *diagnostics, FILE *stream)
{
    int printed = 0;
    for (int i = 0; i < diagnostics->count; i++) {
        if (is_repeat(diagnostics, i))
            continue;
        if (printed++ == MOST_PRINTED) {
            fprintf(stream, "wick: further errors are not shown\n");
            return;
        }
        print_one(&diagnostics->items[i], stream);
    }
}

void diagnostics_take(Diagnostics *diagnostics, Diagnostics *other)
{
    for (int i = 0; i < diagnostics_count(other); i++)
        diagnostics_error(diagnostics, diagnostics_position(other, i), "%s",
                          diagnostics_message(other, i));
    diagnostics_free(other);
}
