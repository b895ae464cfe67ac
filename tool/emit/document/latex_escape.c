/* Spells each character so that no package, encoding or further font is needed. */
#include "emit/document/latex_escape.h"

#include "emit/document/typeset.h"

#include <string.h>

typedef struct {
    gunichar character;
    const char *command;
} Spelling;

static const Spelling accents[] = {{0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"},
                                   {0x304, "\\="}, {0x306, "\\u"}, {0x307, "\\."}, {0x308, "\\\""},
                                   {0x30a, "\\r"}, {0x30b, "\\H"}, {0x30c, "\\v"}, {0x323, "\\d"},
                                   {0x327, "\\c"}, {0, NULL}};

static const Spelling letters[] = {
    {0xa0, "~"},     {0xc6, "\\AE"}, {0xd8, "\\O"},      {0xdf, "\\ss"}, {0xe6, "\\ae"},
    {0xf8, "\\o"},   {0x131, "\\i"}, {0x141, "\\L"},     {0x142, "\\l"}, {0x152, "\\OE"},
    {0x153, "\\oe"}, {0x2013, "--"}, {0x2014, "---"},    {0x2018, "`"},  {0x2019, "'"},
    {0x201c, "``"},  {0x201d, "''"}, {0x2026, "\\dots"}, {0, NULL}};

static const Spelling symbols[] = {
    {0xb1, "\\pm"},      {0xb2, "^2"},         {0xb3, "^3"},      {0xb7, "\\cdot"},
    {0xb9, "^1"},        {0xd7, "\\times"},    {0x1d34, "^H"},    {0x1d40, "^T"},
    {0x207b, "^-"},      {0x2190, "\\gets"},   {0x2192, "\\to"},  {0x2212, "-"},
    {0x221e, "\\infty"}, {0x2248, "\\approx"}, {0x2260, "\\neq"}, {0x2264, "\\leq"},
    {0x2265, "\\geq"},   {0x2297, "\\otimes"}, {0, NULL}};

static const char *spelling_of(const Spelling *table, gunichar character)
{
    while (table->command && table->character != character)
        table++;
    return table->command;
}

static void escape_ascii(GString *out, const char *at)
{
    if (g_ascii_iscntrl(*at))
        g_string_append_c(out, ' ');
    else if (strchr("#%&_", *at))
        g_string_append_printf(out, "\\%c", *at);
    else if (strchr("\\{}^~<>|\"$`", *at))
        g_string_append_printf(out, "{\\normalfont\\ttfamily\\char%d}", *at);
    else /* -- and '' would join into one sign */
        g_string_append_printf(out, strchr("-'", *at) && at[1] == *at ? "%c{}" : "%c", *at);
}

static bool escape_accented(GString *out, gunichar character)
{
    gunichar base = 0;
    gunichar mark = 0;
    if (!g_unichar_decompose(character, &base, &mark) || base > 'z' ||
        !g_ascii_isalpha((char)base) || !spelling_of(accents, mark))
        return false;
    g_string_append_printf(out, "%s{%c}", spelling_of(accents, mark), (char)base);
    return true;
}

static void escape_other(GString *out, gunichar character)
{
    if (spelling_of(letters, character)) {
        g_string_append_printf(out, "{%s}", spelling_of(letters, character));
    } else if (spelling_of(symbols, character)) {
        g_string_append_printf(out, "\\ensuremath{{}%s{}}", spelling_of(symbols, character));
    } else if (greek_name(character)) {
        g_string_append_printf(out, "\\ensuremath{\\%s}", greek_name(character));
    } else if (!escape_accented(out, character)) {
        g_string_append_printf(out, "\\wickchar{%04X}{", character);
        g_string_append_unichar(out, character);
        g_string_append_c(out, '}');
    }
}

void latex_escape(GString *out, const char *text)
{
    char *valid = g_utf8_make_valid(text, -1);
    char *composed = g_utf8_normalize(valid, -1, G_NORMALIZE_NFC);
    for (const char *at = composed; *at; at = g_utf8_next_char(at)) {
        if ((guchar)*at < 0x80)
            escape_ascii(out, at);
        else
            escape_other(out, g_utf8_get_char(at));
    }
    g_free(composed);
    g_free(valid);
}
