/* Parses --latex, --html, --fragments, --unblocked and --up-to. */
#include "commands/document_options.h"

#include <string.h>

#define KINDS "worksheet, algorithm, pme, family, all or none"

typedef struct {
    DocumentOptions *options;
    bool kinds_given;
} DocumentFlags;

bool parse_step(const char *text, int *step)
{
    const bool lettered = text[0] && strchr("15", text[0]) && (text[1] == 'a' || text[1] == 'b');
    if (text[0] < '1' || text[0] > '8' || text[1 + lettered] != '\0')
        return false;
    *step = text[0] - '0';
    return true;
}

static bool add_kind(DocumentOptions *options, const char *kind)
{
    static const char *const names[FIGURE_COUNT] = {"worksheet", "algorithm", "pme", "family"};
    bool known = strcmp(kind, "none") == 0;
    for (int figure = 0; figure < FIGURE_COUNT; figure++)
        if (strcmp(kind, names[figure]) == 0 || strcmp(kind, "all") == 0)
            options->figures[figure] = known = true;
    return known;
}

static gboolean take_kinds(const char *option, const char *value, gpointer data, GError **error)
{
    DocumentFlags *parse = data;
    if (!parse->kinds_given)
        parse->options->figures[FIGURE_WORKSHEET] = false;
    parse->kinds_given = true;
    char **kinds = g_strsplit(value, ",", 0);
    bool good = *kinds != NULL;
    for (char **kind = kinds; *kind; kind++)
        good = add_kind(parse->options, g_strstrip(*kind)) && good;
    g_strfreev(kinds);
    if (!good)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, "%s takes " KINDS ", not '%s'",
                    option, value);
    return good;
}

static gboolean take_other(const char *option, const char *value, gpointer data, GError **error)
{
    DocumentOptions *options = ((DocumentFlags *)data)->options;
    options->html |= strcmp(option, "--html") == 0;
    options->fragments |= strcmp(option, "--fragments") == 0;
    options->unblocked |= strcmp(option, "--unblocked") == 0;
    if (!value || parse_step(value, &options->last_step))
        return TRUE;
    g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, WRONG_STEP, value);
    return FALSE;
}

GOptionGroup *document_options_group(DocumentOptions *options)
{
    static const GOptionEntry entries[] = {
        {"latex", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, take_kinds,
         "What to write: " KINDS " (worksheet)", "KIND,..."},
        {"fragments", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, take_other,
         "Write LaTeX to \\input, rather than whole documents", NULL},
        {"unblocked", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, take_other, UNBLOCKED_HELP,
         NULL},
        {"up-to", 0, G_OPTION_FLAG_FILENAME, G_OPTION_ARG_CALLBACK, take_other, UP_TO_HELP, "STEP"},
        {"html", 0, G_OPTION_FLAG_NO_ARG, G_OPTION_ARG_CALLBACK, take_other,
         "Write an interactive page, too", NULL},
        G_OPTION_ENTRY_NULL};
    *options = (DocumentOptions){.figures = {[FIGURE_WORKSHEET] = true}};
    DocumentFlags *parse = g_new0(DocumentFlags, 1);
    parse->options = options;
    GOptionGroup *group = g_option_group_new(
        "worksheets", "Worksheets:", "Show the options for worksheets", parse, g_free);
    g_option_group_add_entries(group, entries);
    return group;
}
