/* wick model: predicts each variant's distributed run, as a table, as JSON or as a figure. */
#include "commands/commands.h"

#include "base/output.h"
#include "base/progress.h"
#include "commands/load.h"
#include "commands/values.h"
#include "derive/cost.h"
#include "emit/document/latex_escape.h"
#include "plan/model.h"

#include <jansson.h>

enum { PLOT_POINTS = 10, LARGEST_SIZE = 10000000, MOST_RANKS = 1 << 22 };

static char *grid_option, *size_option, *machine_option, *block_option, *layout_option;
static char *plot_option;
static gboolean json_option;

static const GOptionEntry options[] = {
    {"grid", 0, 0, G_OPTION_ARG_FILENAME, &grid_option, "The grid of ranks", "PxQ"},
    {"size", 0, 0, G_OPTION_ARG_FILENAME, &size_option, "The sizes", "n=N,m=M"},
    {"machine", 0, 0, G_OPTION_ARG_FILENAME, &machine_option,
     "A machine file, or bgp for Blue Gene/P (the default)", "NAME|FILE"},
    {"block", 0, 0, G_OPTION_ARG_FILENAME, &block_option, "The algorithm's block size", "B"},
    {"layout", 0, 0, G_OPTION_ARG_FILENAME, &layout_option, "The layout's block size", "NB"},
    {"json", 0, 0, G_OPTION_ARG_NONE, &json_option, "Print JSON", NULL},
    {"plot", 0, 0, G_OPTION_ARG_FILENAME, &plot_option,
     "Also write the rates up to these sizes as a pgfplots figure", "FILE"},
    G_OPTION_ENTRY_NULL};

static Status read_scenario(const Loaded *loaded, Scenario *scenario)
{
    int64_t sizes[MAX_DIMENSIONS];
    for (int s = 0; s < MAX_DIMENSIONS; s++)
        sizes[s] = -1;
    if (!parse_grid(grid_option, &scenario->grid[0], &scenario->grid[1]) ||
        !parse_sizes(size_option, loaded->spec, sizes) ||
        !parse_count("--block", block_option, &scenario->block) ||
        !parse_count("--layout", layout_option, &scenario->layout_block))
        return STATUS_USAGE;
    const Operation *operation = loaded->family->operation;
    int64_t largest = MAX(scenario->block, scenario->layout_block);
    for (int d = 0; d < operation->dimension_count; d++) {
        scenario->sizes[d] = sizes[operation->dimensions[d].size];
        largest = MAX(largest, scenario->sizes[d]);
    }
    if (largest > LARGEST_SIZE || (int64_t)scenario->grid[0] * scenario->grid[1] > MOST_RANKS)
        return usage_error("the model takes sizes up to %d and grids of up to %d ranks",
                           LARGEST_SIZE, MOST_RANKS);
    Diagnostics *diagnostics = diagnostics_new();
    const bool read = machine_load(loaded->arena, machine_option ? machine_option : "bgp",
                                   &scenario->machine, diagnostics);
    diagnostics_print(diagnostics, stderr);
    diagnostics_free(diagnostics);
    return read ? STATUS_OK : STATUS_FAILED;
}

/* Every variant is credited with the flops of the preferred one. */
static double gigaflops(const Loaded *loaded, const Scenario *scenario, double seconds)
{
    enum { BLOCK = 128 };
    const Family *family = loaded->family;
    const Count count =
        cost_count(loaded->arena, family, &family->preferred->variant, scenario->sizes, BLOCK);
    return seconds > 0 ? count.flops / seconds / 1e9 : 0;
}

static void print_table(const Loaded *loaded, const Scenario *scenario,
                        const Prediction *predictions)
{
    printf("Prediction for %s in double precision on %s, grid %dx%d\n", loaded->spec->name,
           machine_option ? machine_option : "bgp", scenario->grid[0], scenario->grid[1]);
    printf("%-12s %12s %12s %14s %18s\n", "variant", "seconds", "GFLOPS", "messages", "bytes");
    for (int i = 0; i < loaded->chosen_count; i++)
        printf("%-12s %12.4g %12.1f %14.0f %18.0f\n", loaded->chosen[i]->variant.name,
               predictions[i].seconds, gigaflops(loaded, scenario, predictions[i].seconds),
               predictions[i].messages, predictions[i].bytes);
}

static void print_json(const Loaded *loaded, const Prediction *predictions)
{
    json_t *variants = json_array();
    for (int i = 0; i < loaded->chosen_count; i++)
        json_array_append_new(
            variants, json_pack("{s:s, s:f, s:I, s:I}", "name", loaded->chosen[i]->variant.name,
                                "seconds", predictions[i].seconds, "messages",
                                (json_int_t)MIN(predictions[i].messages + 0.5, 9e18), "bytes",
                                (json_int_t)MIN(predictions[i].bytes + 0.5, 9e18)));
    json_t *root = json_pack("{s:s, s:o}", "operation", loaded->spec->name, "variants", variants);
    json_dumpf(root, stdout, JSON_INDENT(2));
    putchar('\n');
    json_decref(root);
}

static const char *escaped(Arena *arena, const char *name)
{
    GString *text = g_string_new(NULL);
    latex_escape(text, name);
    return arena_take_string(arena, text);
}

static void append_curve(GString *out, const Loaded *loaded, const Routine *routine,
                         const Scenario *largest)
{
    g_string_append(out, "\\addplot coordinates {");
    for (int point = 1; point <= PLOT_POINTS; point++) {
        Scenario scenario = *largest;
        for (int d = 0; d < MAX_DIMENSIONS; d++)
            scenario.sizes[d] = largest->sizes[d] * point / PLOT_POINTS;
        const double seconds = model_predict(loaded->family, routine, &scenario).seconds;
        char rate[G_ASCII_DTOSTR_BUF_SIZE];
        g_ascii_formatd(rate, sizeof rate, "%.4g", gigaflops(loaded, &scenario, seconds));
        g_string_append_printf(out, " (%" G_GINT64_FORMAT ",%s)", scenario.sizes[0], rate);
    }
    g_string_append_printf(out, " };\n\\addlegendentry{%s}\n",
                           escaped(loaded->arena, routine->variant.name));
}

static Status write_plot(const Loaded *loaded, Program *program, const Scenario *scenario)
{
    const Operation *operation = loaded->family->operation;
    Output *output = output_new(NULL);
    GString *out = output_file(output, plot_option);
    g_string_append_printf(
        out,
        "\\documentclass{article}\n\\pagestyle{empty}\n\\usepackage{pgfplots}\n\\pgfplotsset{"
        "compat=1.16}\n"
        "\\newcommand{\\wickchar}[2]{[U+#1]}\n"
        "\\begin{document}\n\\begin{tikzpicture}\n"
        "\\begin{axis}[title={%s on $%d \\times %d$ ranks (prediction)}, xlabel={%s},\n"
        "  ylabel={GFLOPS}, xmin=0, ymin=0, grid=major, legend pos=outer north east]\n",
        escaped(loaded->arena, operation->name), scenario->grid[0], scenario->grid[1],
        escaped(loaded->arena, operation->dimensions[0].name));
    for (int i = 0; i < loaded->chosen_count; i++)
        append_curve(out, loaded, program_add(program, loaded->chosen[i]), scenario);
    g_string_append(out, "\\end{axis}\n\\end{tikzpicture}\n\\end{document}\n");
    GError *error = NULL;
    const Status status =
        output_commit(output, &error) ? STATUS_OK : command_error("%s", error->message);
    g_clear_error(&error);
    output_free(output);
    return status;
}

static Status predict(const Loaded *loaded)
{
    Scenario scenario = {0};
    const Status status = read_scenario(loaded, &scenario);
    if (status != STATUS_OK)
        return status;
    Program *program = program_new(loaded->arena, loaded->family);
    Prediction *predictions = ARENA_NEW(loaded->arena, Prediction, loaded->chosen_count);
    for (int i = 0; i < loaded->chosen_count; i++) {
        progress_show(i, loaded->chosen_count, "modelling");
        predictions[i] =
            model_predict(loaded->family, program_add(program, loaded->chosen[i]), &scenario);
    }
    progress_clear();
    if (json_option)
        print_json(loaded, predictions);
    else
        print_table(loaded, &scenario, predictions);
    return plot_option ? write_plot(loaded, program, &scenario) : STATUS_OK;
}

static Status run(const char *spec)
{
    if (!grid_option || !size_option)
        return usage_error("model needs --grid and --size");
    return with_family(spec, predict);
}

const Command model_command = {
    .name = "model",
    .usage = "SPEC",
    .summary = "Predict the time, messages and bytes of the distributed code",
    .example = "wick model twosided_trsm --grid 32x64 --size n=60000 --machine bgp",
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
