/* Questions about a family. */
#include "ir/family.h"

#include "base/words.h"

#include <string.h>

const Family *family_of(const Family *family, const Operation *callee)
{
    for (int i = 0; i < family->helper_count; i++)
        if (family->helpers[i]->operation == callee)
            return family->helpers[i];
    return family;
}

static bool names_a_variant(const Family *family, const char *name)
{
    for (int w = 0; w < family->worksheet_count; w++)
        if (strcmp(family->worksheets[w].variant.name, name) == 0)
            return true;
    return false;
}

const char *worksheet_identifier(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    const char *name = worksheet->variant.name;
    if (text_is_word(name) && strcmp(name, "planned") != 0 && strcmp(name, "operation") != 0)
        return name;
    GString *suffix = g_string_new(NULL);
    for (const char *c = name; *c; c++)
        g_string_append_c(suffix, g_ascii_isalnum(*c) ? *c : '_');
    g_string_append_printf(suffix, "_%d", (int)(worksheet - family->worksheets) + 1);
    while (names_a_variant(family, suffix->str))
        g_string_append_c(suffix, '_');
    return arena_take_string(arena, suffix);
}
