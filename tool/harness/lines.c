/* Text with any kind of line ending goes in; lines and words come out. */
#include "harness/lines.h"

#include <string.h>

static const char byte_order_mark[] = "\xef\xbb\xbf", no_break_space[] = "\xc2\xa0";

void lines_begin(Lines *lines)
{
    lines->word = lines->text;
}

static int next_byte(Lines *lines)
{
    if (lines->ahead_next >= lines->ahead_count && !lines->failed) {
        g_autoptr(GError) error = NULL;
        lines->ahead_next = 0;
        lines->ahead_count =
            g_input_stream_read(lines->stream, lines->ahead, sizeof lines->ahead, NULL, &error);
        if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_PARTIAL_INPUT))
            lines_error(lines, "cannot read: the file is cut short");
        else if (error)
            lines_error(lines, "cannot read: %s", error->message);
    }
    return lines->ahead_next < lines->ahead_count ? lines->ahead[lines->ahead_next++] : EOF;
}

/* False at the end of the file, or on an error. */
static bool read_line(Lines *lines)
{
    int c = next_byte(lines);
    if (c == '\n' && lines->after_return)
        c = next_byte(lines);
    if (c == EOF)
        return false;
    lines->number += lines->number < G_MAXINT;
    lines->word = lines->text;
    lines->word_length = 0;
    size_t length = 0;
    for (; c != EOF && c != '\n' && c != '\r' && c != 0; c = next_byte(lines)) {
        if (length < MAX_LINE_BYTES)
            lines->text[length++] = (char)c;
        else if (lines->text[0] != '%')
            break;
    }
    lines->text[length] = 0;
    lines->after_return = c == '\r';
    if (c == 0)
        return lines_error(
            lines, "this is not a text file; if anything but gzip has packed it, unpack it first");
    if (length >= MAX_LINE_BYTES && lines->text[0] != '%')
        return lines_error(lines, "the line is longer than the limit of %d bytes", MAX_LINE_BYTES);
    if (lines->number == 1 && g_str_has_prefix(lines->text, byte_order_mark))
        memmove(lines->text, lines->text + strlen(byte_order_mark),
                length + 1 - strlen(byte_order_mark));
    return true;
}

/* The bytes of the space at this place, or 0. Control-Z ends some files from DOS. */
static size_t space_length(const char *at)
{
    if (at[0] == no_break_space[0] && at[1] == no_break_space[1])
        return 2;
    return *at == ' ' || *at == '\t' || *at == '\f' || *at == '\x1a';
}

bool lines_word(Lines *lines)
{
    const char *at = lines->word + lines->word_length;
    while (space_length(at) > 0)
        at += space_length(at);
    lines->word = at;
    while (*at && space_length(at) == 0)
        at++;
    lines->word_length = (size_t)(at - lines->word);
    return lines->word_length > 0;
}

bool lines_next(Lines *lines)
{
    while (read_line(lines)) {
        const bool has_word = lines_word(lines);
        lines->word_length = 0;
        if (has_word)
            return true;
    }
    return false;
}

bool lines_word_is(const Lines *lines, const char *word)
{
    return strlen(word) == lines->word_length &&
           g_ascii_strncasecmp(lines->word, word, lines->word_length) == 0;
}

bool lines_error(Lines *lines, const char *format, ...)
{
    if (lines->failed)
        return false;
    lines->failed = true;
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *raw = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    /* The source that the error shows is this one line, at its place. */
    const int line = MAX(lines->number, 1);
    g_autofree char *message = g_utf8_make_valid(raw, -1);
    g_autofree char *earlier = g_strnfill((gsize)line - 1, '\n');
    g_autofree char *text = g_utf8_make_valid(lines->text, -1);
    g_autofree char *before = g_utf8_make_valid(lines->text, lines->word - lines->text);
    Source *source = ARENA_NEW(lines->arena, Source, 1);
    source->path = arena_printf(lines->arena, "%s", lines->path);
    source->text = arena_printf(lines->arena, "%s%s\n", earlier, text);
    const Position at = {source, line, (int)g_utf8_strlen(before, -1) + 1};
    diagnostics_error(lines->diagnostics, at, "%s", message);
    return false;
}
