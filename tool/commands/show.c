/* wick show: filled worksheets in the terminal. */
#include "commands/commands.h"
#include "commands/document_options.h"
#include "commands/load.h"
#include "emit/document/layout/figures.h"
#include "emit/document/text.h"
#include "emit/mpi/plan.h"

#include <langinfo.h>
#include <locale.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DEFAULT_WIDTH = 100, LEAST_WIDTH = 40, GREATEST_WIDTH = 160 };

static gboolean algorithm;
static gboolean pme;
static gboolean mpi;
static gboolean unblocked;
static char *up_to;

static const GOptionEntry options[] = {
    {"algorithm", 0, 0, G_OPTION_ARG_NONE, &algorithm, "Leave out the assertions", NULL},
    {"pme", 0, 0, G_OPTION_ARG_NONE, &pme, "Show the PME with its invariants instead", NULL},
    {"mpi", 0, 0, G_OPTION_ARG_NONE, &mpi, "Show the distributed plan instead", NULL},
    {"unblocked", 0, 0, G_OPTION_ARG_NONE, &unblocked, UNBLOCKED_HELP, NULL},
    {"up-to", 0, 0, G_OPTION_ARG_FILENAME, &up_to, UP_TO_HELP, "STEP"},
    G_OPTION_ENTRY_NULL};

static bool locale_is_utf8(void)
{
    const locale_t own = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (!own)
        return false;
    const bool utf8 = strcmp(nl_langinfo_l(CODESET, own), "UTF-8") == 0;
    freelocale(own);
    return utf8;
}

static Terminal describe_terminal(void)
{
    struct winsize window = {0};
    const bool on_terminal = isatty(STDOUT_FILENO);
    const char *columns = g_getenv("COLUMNS");
    int64_t width = columns ? g_ascii_strtoll(columns, NULL, 10) : 0;
    if (width <= 0 && on_terminal && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
        width = window.ws_col;
    const char *no_colour = g_getenv("NO_COLOR");
    return (Terminal){.width = width > 0 ? (int)CLAMP(width, LEAST_WIDTH, GREATEST_WIDTH)
                                         : DEFAULT_WIDTH,
                      .colour = on_terminal && !(no_colour && *no_colour) &&
                                g_strcmp0(g_getenv("TERM"), "dumb") != 0,
                      .unicode = locale_is_utf8()};
}

static void print_sheet(const Sheet *sheet, bool first)
{
    Arena *arena = arena_new();
    printf("%s%s", first ? "" : "\n\n", sheet_text(arena, sheet, describe_terminal()));
    arena_free(arena);
}

static Manner manner = {.last_step = LAST_STEP, .narrow = true};

static Status show(const Loaded *loaded)
{
    if (pme) {
        const Sheets sheets = layout_pmes(
            loaded->arena, (Members){loaded->family, loaded->chosen_count, loaded->chosen}, true);
        for (int i = 0; i < sheets.count; i++)
            print_sheet(&sheets.items[i], i == 0);
        return STATUS_OK;
    }
    for (int i = 0; i < loaded->chosen_count; i++) {
        Arena *arena = arena_new();
        const Sheet sheet = (algorithm ? layout_algorithm : layout_worksheet)(
            arena, loaded->family, loaded->chosen[i], manner);
        print_sheet(&sheet, i == 0);
        arena_free(arena);
    }
    return STATUS_OK;
}

static Status show_plans(const Loaded *loaded)
{
    for (int i = 0; i < loaded->chosen_count; i++)
        printf("%s%s", i > 0 ? "\n" : "",
               mpi_plan_text(loaded->arena, loaded->family, loaded->chosen[i]));
    return STATUS_OK;
}

static Status run(const char *spec)
{
    if (algorithm + pme + mpi + (up_to != NULL) > 1)
        return usage_error("give only one of --algorithm, --pme, --mpi and --up-to");
    if (up_to && !parse_step(up_to, &manner.last_step))
        return usage_error(WRONG_STEP, up_to);
    manner.unblocked = unblocked;
    return with_family(spec, mpi ? show_plans : show);
}

const Command show_command = {
    .name = "show",
    .usage = "SPEC",
    .summary = "Show the filled worksheets in the terminal",
    .example = "wick show chol --variant var3\nwick show chol --variant var3 --up-to 5",
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
