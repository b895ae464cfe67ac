/* wick run: derives and compiles an operation, and runs it on Matrix Market files. */
#include "base/output.h"
#include "commands/commands.h"
#include "commands/inputs.h"
#include "harness/market.h"
#include "internal/tuning.h"

#include <limits.h>
#include <string.h>

static char **ins, **outs;

static bool check_outputs(const Operation *operation)
{
    g_autoptr(GHashTable) paths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    if (!outs) {
        usage_error("name a result and its file, with --out NAME=FILE");
        return false;
    }
    for (char **out = outs; *out; out++) {
        int array = 0;
        const char *path = NULL;
        if (!parse_binding(operation, "--out", *out, &array, &path))
            return false;
        if (operand_is_coefficient(operation, array)) {
            usage_error("--out: %s is a scalar input", operation->operands[array].name);
            return false;
        }
        if (!g_hash_table_add(paths, g_canonicalize_filename(path, NULL))) {
            usage_error("--out names the file %s twice", path);
            return false;
        }
    }
    return true;
}

static Status write_outputs(const Problem *problem)
{
    Output *output = output_new(NULL);
    for (char **out = outs; *out; out++) {
        int array = 0;
        const char *path = NULL;
        if (parse_binding(problem->operation, "--out", *out, &array, &path))
            market_append(output_file(output, strcmp(path, "-") == 0 ? "/dev/stdout" : path),
                          problem->arguments[problem_argument(problem, array)].matrix);
    }
    g_autoptr(GError) error = NULL;
    const bool written = output_commit(output, &error);
    output_free(output);
    return written ? STATUS_OK : command_error("%s", error->message);
}

static bool is_tuned(wick_tuning tuning, const Family *family, const Worksheet *worksheet)
{
    for (size_t e = 0; e < tuning.count; e++)
        for (int level = 0; level < tuning.entries[e].level_count; level++)
            if (strcmp(tuning.entries[e].operation, family->operation->name) == 0 &&
                strcmp(tuning.entries[e].variants[level], worksheet->variant.name) == 0)
                return true;
    return false;
}

/* The variant that is asked for, or else those that a tuned plan may name. */
static bool compile(Trial *trial, const Worksheet *named, Effort effort)
{
    if (named)
        return trial_compile(trial, &named, 1, effort);
    const Family *family = trial->loaded->family;
    const Worksheet **tuned =
        ARENA_NEW(trial->loaded->arena, const Worksheet *, family->worksheet_count);
    char path[PATH_MAX];
    const wick_tuning tuning =
        wick_tuning_path(path, sizeof path) ? wick_tuning_read(path) : (wick_tuning){0, NULL};
    int count = 0;
    for (int w = 0; w < family->worksheet_count; w++)
        if (is_tuned(tuning, family, &family->worksheets[w]))
            tuned[count++] = &family->worksheets[w];
    free(tuning.entries);
    return trial_compile(trial, tuned, count, count > 0 ? COMPILE_TOGETHER : effort);
}

static Status run_problem(Trial *trial, Problem *problem)
{
    enum { WORTH_OPTIMIZING = 2000 };
    const Loaded *loaded = trial->loaded;
    GridJob job = {.worksheet = choice_is_named() ? loaded->chosen[0] : NULL,
                   .block = trial->block,
                   .problem = problem,
                   .repeats = 1};
    const Effort effort =
        trial_longest(problem) < WORTH_OPTIMIZING ? COMPILE_QUICKLY : COMPILE_FOR_SPEED;
    if (!compile(trial, job.worksheet, effort) || !trial_run(trial, 1, &job))
        return STATUS_FAILED;
    if (job.status.code != WICK_OK)
        return command_error("%s: %s", trial->operation->name,
                             trial_status_text(loaded->arena, problem, job.status));
    return write_outputs(problem);
}

static Status run_family(const Loaded *loaded)
{
    Trial trial = {.loaded = loaded};
    for (int s = 0; s < MAX_DIMENSIONS; s++)
        trial.sizes[s] = INT64_MAX;
    if (!trial_read_options(&trial, 1) || !check_outputs(trial.operation))
        return STATUS_USAGE;
    if (choice_is_named() && loaded->chosen_count > 1)
        return usage_error("run takes one variant");
    Problem *problem = NULL;
    Status status = read_inputs(&trial, ins, &problem);
    if (status == STATUS_OK)
        status = run_problem(&trial, problem);
    problem_free(problem);
    compiled_free(trial.compiled);
    return status;
}

static Status run(const char *spec)
{
    return with_family(spec, run_family);
}

static const GOptionEntry options[] = {
    {"in", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &ins,
     "An input: a Matrix Market file, or a number for a scalar", "NAME=FILE"},
    {"out", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &outs,
     "An array to write afterwards; - is standard output", "NAME=FILE"},
    TRIAL_OPTION(type, "Datatype (default: d, or z if an input is complex)", "s|d|c|z"),
    TRIAL_OPTION(block, "Block size (default: the library's)", "B"),
    TRIAL_OPTION(size, "Sizes that no input tells", "n=N,m=M"),
    TRIAL_OPTION(grid, "Run the distributed code on a grid of ranks", "PxQ"),
    G_OPTION_ENTRY_NULL,
};

const Command run_command = {
    .name = "run",
    .usage = "SPEC",
    .summary = "Derive, compile and run an operation on Matrix Market files",
    .example = "wick run twosided_trsm --in L=l.mtx --in A=a.mtx --out A=c.mtx",
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
