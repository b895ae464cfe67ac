/* wick derive: writes a family's C code and worksheets into a folder. */
#include "base/output.h"
#include "base/progress.h"
#include "commands/commands.h"
#include "commands/document_options.h"
#include "commands/load.h"
#include "emit/mpi/mpi.h"

static char *directory;
static char *prefix;
static gboolean mpi;
static gboolean mpi_few;
static gboolean quiet;
static DocumentOptions document_options;

static const GOptionEntry options[] = {
    {"output", 'o', 0, G_OPTION_ARG_FILENAME, &directory, "The folder to write into (.)", "DIR"},
    {"prefix", 0, 0, G_OPTION_ARG_FILENAME, &prefix, "What the C names begin with (derived)", "P"},
    {"mpi", 0, 0, G_OPTION_ARG_NONE, &mpi, "Write the distributed code, too", NULL},
    {"mpi-few", 0, 0, G_OPTION_ARG_NONE, &mpi_few,
     "The same, for the default and the spec's own variants only", NULL},
    {"quiet", 'q', 0, G_OPTION_ARG_NONE, &quiet, "Do not list the files", NULL},
    G_OPTION_ENTRY_NULL,
};

static GOptionGroup *option_group(void)
{
    return document_options_group(&document_options);
}

static void add_file(Output *output, const Loaded *loaded, const char *ending, const char *text)
{
    const char *name = arena_printf(loaded->arena, "%s%s", loaded->spec->name, ending);
    g_string_append(output_file(output, name), text);
}

static void add_code(Output *output, const Loaded *loaded)
{
    Arena *arena = loaded->arena;
    const CUnit unit = {loaded->family, prefix ? prefix : C_USER_PREFIX, loaded->chosen_count,
                        loaded->chosen};
    add_file(output, loaded, ".h", c_header(arena, &unit));
    add_file(output, loaded, ".c", c_source(arena, &unit));
    if (mpi || mpi_few) {
        const CUnit distributed = mpi ? unit : mpi_few_variants(arena, unit);
        add_file(output, loaded, "_mpi.h", mpi_header(arena, &distributed));
        add_file(output, loaded, "_mpi.c", mpi_source(arena, &distributed));
    }
}

static void add_documents(Output *output, const Loaded *loaded)
{
    const Documents documents = documents_emit(loaded->arena, loaded->family, loaded->chosen,
                                               loaded->chosen_count, &document_options);
    for (int i = 0; i < documents.count; i++)
        g_string_append(output_file(output, documents.items[i].name), documents.items[i].text);
}

static void list_files(const Output *output, const Loaded *loaded)
{
    enum { MOST_LISTED = 16 };
    const int count = output_count(output);
    printf("%s: %d variant%s proved; wrote in %s\n", loaded->spec->name, loaded->chosen_count,
           loaded->chosen_count == 1 ? "" : "s", directory ? directory : "this folder");
    for (int i = 0; i < MIN(count, MOST_LISTED); i++)
        printf("  %s\n", output_name(output, i));
    if (count > MOST_LISTED)
        printf("  and %d more\n", count - MOST_LISTED);
}

static Status write_family(const Loaded *loaded)
{
    Output *output = output_new(directory);
    progress_show(0, 0, "writing %d variants of %s", loaded->chosen_count, loaded->spec->name);
    add_code(output, loaded);
    add_documents(output, loaded);
    progress_clear();
    g_autoptr(GError) error = NULL;
    if (output_commit(output, &error) && !quiet)
        list_files(output, loaded);
    output_free(output);
    return error ? command_error("%s", error->message) : STATUS_OK;
}

static Status run(const char *spec)
{
    if (prefix && !g_regex_match_simple("^[A-Za-z][A-Za-z0-9_]*\\z", prefix, G_REGEX_RAW, 0))
        return usage_error("--prefix takes a C identifier, not '%s'", prefix);
    return with_family(spec, write_family);
}

const Command derive_command = {
    .name = "derive",
    .usage = "SPEC",
    .summary = "Write the C code and the LaTeX worksheets",
    .example = "wick derive twosided_trsm -o out",
    .options = options,
    .shared_options = choice_options,
    .option_group = option_group,
    .run = run,
};
