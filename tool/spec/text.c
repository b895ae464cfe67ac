/* Bytes go in; checked characters come out. */
#include "spec/text.h"

#include "base/encoding.h"
#include "spec/bounds.h"

#include <stdbool.h>

enum {
    BYTE_ORDER_MARK = 0xFEFF,
    END_OF_FILE_MARK = 0x1A, /* DOS's */
    NO_BREAK_SPACE = 0xA0,
    REPLACEMENT = 0xFFFD,
    INVALID = 0x110000,
};

/* What cannot be converted ends the text, with a byte that is no UTF-8. */
static GString *as_utf8(const char *bytes, size_t length)
{
    g_autoptr(GInputStream) raw = g_memory_input_stream_new_from_data(bytes, (gssize)length, NULL);
    g_autoptr(GInputStream) stream = encoding_to_utf8(raw);
    GString *text = g_string_new(NULL);
    char chunk[4096];
    gssize count = 0;
    while ((count = g_input_stream_read(stream, chunk, sizeof chunk, NULL, NULL)) > 0)
        g_string_append_len(text, chunk, count);
    return g_string_append(text, count < 0 ? "\xFF" : "");
}

static gunichar next_character(const char **next, const char *end)
{
    const gunichar c = **next ? g_utf8_get_char_validated(*next, end - *next) : 0;
    *next += g_unichar_validate(c) ? g_unichar_to_utf8(c, NULL) : 1;
    return g_unichar_validate(c) && c != 0xFFFE && c != 0xFFFF ? c : INVALID;
}

static bool is_forbidden(gunichar c)
{
    return c == INVALID || (g_unichar_iscntrl(c) && c != '\t' && c != '\n');
}

/* Text that is pasted from a page often has no-break spaces where it shows plain ones. */
static int decode(const GString *bytes, gunichar *characters)
{
    int count = 0;
    gunichar previous = 0;
    for (const char *next = bytes->str, *end = next + bytes->len; next < end;) {
        const gunichar c = next_character(&next, end);
        const bool dropped = (c == BYTE_ORDER_MARK && count == 0) ||
                             (c == '\n' && previous == '\r') ||
                             (c == END_OF_FILE_MARK && next == end);
        if (!dropped)
            characters[count++] = c == '\r' ? '\n' : c == NO_BREAK_SPACE ? ' ' : c;
        previous = c;
    }
    return count;
}

static bool starts_fence(const gunichar *line, int length)
{
    enum { SHORTEST_FENCE = 3 };
    int marks = 0;
    while (marks < length && line[marks] == line[0])
        marks++;
    return marks >= SHORTEST_FENCE && (line[0] == '`' || line[0] == '~');
}

/* Blanks out the line that has this character if it is a Markdown fence, as ```yaml is. */
static bool blank_fence(gunichar *characters, int count, int at, bool may_be_indented)
{
    int first = at, end = at;
    while (first > 0 && characters[first - 1] != '\n')
        first--;
    while (end < count && characters[end] != '\n')
        end++;
    while (may_be_indented && first < end && characters[first] == ' ')
        first++;
    if (!starts_fence(characters + first, end - first))
        return false;
    for (int i = first; i < end; i++)
        characters[i] = ' ';
    return true;
}

/* A spec that is copied from a page may come with its fences, which keep their lines. An indented
 * last line is text of the spec, unless it closes a fence. */
static void blank_fences(gunichar *characters, int count)
{
    int first = 0, last = count - 1;
    while (first < count && g_unichar_isspace(characters[first]))
        first++;
    while (last > first && g_unichar_isspace(characters[last]))
        last--;
    if (first < count)
        blank_fence(characters, count, last, blank_fence(characters, count, first, true));
}

const Text *text_decode(Arena *arena, const char *path, const char *bytes, size_t length,
                        Diagnostics *diagnostics)
{
    Text *text = ARENA_NEW(arena, Text, 1);
    const bool too_long = length > MAX_SPEC_BYTES;
    g_autoptr(GString) converted = as_utf8(bytes, MIN(length, (size_t)MAX_SPEC_BYTES));
    length = converted->len;
    gunichar *characters = ARENA_NEW(arena, gunichar, length + 1);
    int *line_starts = ARENA_NEW(arena, int, length + 1);
    text->length = decode(converted, characters);
    blank_fences(characters, text->length);
    text->characters = characters;
    text->line_starts = line_starts;
    text->line_count = 1;

    GString *utf8 = g_string_new(NULL);
    int fault = -1;
    for (int i = 0; i < text->length; i++) {
        const bool forbidden = is_forbidden(characters[i]);
        fault = fault < 0 && forbidden ? i : fault;
        g_string_append_unichar(utf8, forbidden ? REPLACEMENT : characters[i]);
        if (characters[i] == '\n')
            line_starts[text->line_count++] = i + 1;
    }
    text->source = (Source){arena_printf(arena, "%s", path), arena_take_string(arena, utf8)};

    if (too_long)
        diagnostics_error(diagnostics, text_position(text, 0),
                          "the file is past the limit of %d bytes for a spec", MAX_SPEC_BYTES);
    else if (fault >= 0 && characters[fault] == INVALID)
        diagnostics_error(diagnostics, text_position(text, fault),
                          "this is not UTF-8 or UTF-16 text; save the file as UTF-8");
    else if (fault >= 0)
        diagnostics_error(diagnostics, text_position(text, fault),
                          "control character U+%04X; a spec is plain text", characters[fault]);
    return too_long || fault >= 0 ? NULL : text;
}

Position text_position(const Text *text, int index)
{
    int low = 0, high = text->line_count;
    while (high - low > 1) {
        const int middle = (low + high) / 2;
        if (text->line_starts[middle] <= index)
            low = middle;
        else
            high = middle;
    }
    return (Position){&text->source, low + 1, index - text->line_starts[low] + 1};
}
