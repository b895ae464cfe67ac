/* wick tune: searches for the fastest plan at each size, and saves it in the user's tuning file.
 *
 * The search starts from the library's own choice. Level by level it tries each block size and each
 * variant in turns with the best plan so far, and keeps a change that is clearly faster. */
#include "base/progress.h"
#include "commands/commands.h"
#include "commands/trial.h"
#include "commands/tuning_file.h"
#include "commands/values.h"
#include "internal/defaults.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <string.h>

enum { DEFAULT_SECONDS = 30, MOST_VARIANTS = 20, LEVELS = 3, SEED = 86 };

static const double clear_gain = 0.985;
static const int64_t blocks[] = {4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 256, 384, 480};

static char *seconds_text;

typedef struct {
    const wick_operation *table;
    Problem *input, *work;
    double start, deadline;
    wick_plan best[LEVELS]; /* not linked; a level without a variant ends it */
    int tried;
} Tuner;

static double time_plan(const Tuner *search, const wick_plan *levels)
{
    wick_plan linked[LEVELS];
    wick_status status;
    for (int l = 0; l < LEVELS; l++) {
        linked[l] = levels[l];
        linked[l].next = l + 1 < LEVELS ? &linked[l + 1] : NULL;
    }
    return trial_time(search->table, linked, search->input, search->work, &status);
}

/* The best times of two plans that run in turns. A hopeless second one is given up at once. */
static void compare(const Tuner *search, const wick_plan *first, const wick_plan *second,
                    double seconds[2])
{
    const double start = trial_clock();
    seconds[0] = seconds[1] = INFINITY;
    for (int round = 0; round < 3 || trial_clock() - start < 0.02; round++) {
        seconds[0] = fmin(seconds[0], time_plan(search, first));
        seconds[1] = fmin(seconds[1], time_plan(search, second));
        if (seconds[1] > 1.3 * seconds[0] && trial_clock() - start > 0.005)
            break;
        if (trial_clock() > search->deadline)
            break;
    }
}

static void try_change(Tuner *search, int level, const char *variant, int64_t block)
{
    const double now = trial_clock();
    const wick_plan *old = &search->best[level];
    if ((now > search->deadline && search->tried > 0) ||
        (old->variant == variant && old->block == block))
        return;
    progress_show((int)(now - search->start), (int)ceil(search->deadline - search->start),
                  "size %" PRId64 ", level %d: %s with block %" PRId64,
                  trial_longest(search->input), level + 1, variant, block);
    wick_plan changed[LEVELS];
    memcpy(changed, search->best, sizeof changed);
    changed[level] = (wick_plan){variant, block, NULL};
    double seconds[2];
    compare(search, search->best, changed, seconds);
    search->tried++;
    if (seconds[1] < clear_gain * seconds[0])
        memcpy(search->best, changed, sizeof changed);
}

static void search_level(Tuner *search, int level, int64_t length)
{
    const wick_operation *table = search->table;
    const int64_t usual = wick_default_block(search->input->type, length);
    const wick_plan *best = &search->best[level];
    const char *first = table->variants[level ? table->shrink[0] : table->preferred].name;
    for (size_t b = 0; b < G_N_ELEMENTS(blocks); b++)
        if (blocks[b] < length && 3 * blocks[b] >= usual && blocks[b] <= 4 * usual)
            try_change(search, level, first, blocks[b]);
    for (int v = 0; v < table->variant_count; v++)
        if (strlen(table->variants[v].name) < WICK_TUNED_NAME)
            try_change(search, level, table->variants[v].name, best->variant ? best->block : usual);
}

/* Leaves the best plan in `search`, and gives the times of the default and of that plan. */
static void search_plans(Tuner *search, double seconds[2])
{
    const wick_operation *table = search->table;
    int64_t length = trial_longest(search->input);
    const wick_plan usual[LEVELS] = {{table->variants[table->preferred].name,
                                      wick_default_block(search->input->type, length), NULL}};
    memcpy(search->best, usual, sizeof usual);
    for (int level = 0; level < LEVELS && (level == 0 || table->leaf_size > 0); level++) {
        search_level(search, level, length);
        if (!search->best[level].variant)
            break;
        length = search->best[level].block;
    }
    compare(search, usual, search->best, seconds);
    /* A gain that does not show again was noise, as is one of the default over itself. */
    if (seconds[1] >= seconds[0] || memcmp(search->best, usual, sizeof usual) == 0) {
        memcpy(search->best, usual, sizeof usual);
        seconds[0] = seconds[1] = fmin(seconds[0], seconds[1]);
    }
}

/* Searches, and prints and returns the best plan. */
static wick_tuned tuned_entry(Tuner *search, const Loaded *loaded)
{
    const wick_operation *table = search->table;
    const Problem *input = search->input;
    double seconds[2];
    search_plans(search, seconds);
    wick_tuned entry = {
        .type = input->type, .threads = wick_tuning_threads(), .size = trial_longest(input)};
    g_strlcpy(entry.operation, table->name, sizeof entry.operation);
    g_strlcpy(entry.fingerprint, table->fingerprint, sizeof entry.fingerprint);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int level = 0; level < LEVELS && search->best[level].variant; level++) {
        const wick_plan *best = &search->best[level];
        g_strlcpy(entry.variants[level], best->variant, WICK_TUNED_NAME);
        entry.blocks[entry.level_count++] = best->block;
        g_string_append_printf(text, "%s%s with block %" PRId64, level ? ", then " : "",
                               best->variant, best->block);
    }
    progress_clear();
    const double gigaflops = trial_flops(loaded->family, input) / 1e9;
    printf("%s, %s, type %c: %s\n  %.1f GFLOPS, and %.1f by default; %d plans tried\n", table->name,
           trial_sizes_text(loaded->arena, loaded->spec, input->sizes), type_letter(input->type),
           text->str, gigaflops / seconds[1], gigaflops / seconds[0], search->tried);
    return entry;
}

static bool tune_case(const Trial *trial, wick_type type, double deadline, GArray *found)
{
    Tuner search = {.table = compiled_table(trial->compiled, NULL), .deadline = deadline};
    search.input = trial_need(problem_quick(trial->operation, type, trial->sizes, SEED));
    search.work = search.input ? trial_need(problem_copy(search.input)) : NULL;
    search.start = trial_clock();
    bool works = search.work != NULL;
    if (works) {
        wick_status status;
        works = isfinite(trial_time(search.table, NULL, search.input, search.work, &status));
        if (!works)
            command_error("on random operands: %s",
                          trial_status_text(trial->loaded->arena, search.input, status));
    }
    if (works) {
        const wick_tuned entry = tuned_entry(&search, trial->loaded);
        g_array_append_val(found, entry);
    }
    problem_free(search.input);
    problem_free(search.work);
    return works;
}

/* Each case has an equal share of the time that is left. */
static bool tune_cases(Trial *trial, double deadline, GArray *found)
{
    static const int64_t usual_sizes[] = {128, 512, 2000};
    const int size_count = trial_options.size ? 1 : G_N_ELEMENTS(usual_sizes);
    const int type_count = MAX(trial->type_count, 1), count = size_count * type_count;
    for (int c = 0; c < count; c++) {
        const double now = trial_clock();
        for (int s = 0; s < MAX_DIMENSIONS && !trial_options.size; s++)
            trial->sizes[s] = usual_sizes[c / type_count];
        if (c > 0 && now >= deadline) {
            printf("No time is left for %d of the %d sizes and types; give more --seconds.\n",
                   count - c, count);
            break;
        }
        if (!tune_case(trial, trial->types[c % type_count], now + (deadline - now) / (count - c),
                       found))
            return false;
    }
    return true;
}

static bool has_stated_update(const Spec *spec, const Worksheet *worksheet)
{
    for (int v = 0; v < spec->variant_count; v++)
        if (g_str_equal(spec->variants[v].name, worksheet->variant.name))
            return spec->variants[v].has_update;
    return false;
}

/* A spec may state updates for how they round, which no timing shows. So if its default is such a
 * one, only they are tried, unless the user has chosen. Returns the number of candidates. */
static int find_candidates(const Loaded *loaded, const Worksheet **candidates)
{
    const bool by_user = choice_is_all() || choice_is_named();
    const bool stated_only = !by_user && has_stated_update(loaded->spec, loaded->family->preferred);
    int count = 0;
    for (int w = 0; w < loaded->chosen_count && (by_user || count < MOST_VARIANTS); w++)
        if (!stated_only || has_stated_update(loaded->spec, loaded->chosen[w]))
            candidates[count++] = loaded->chosen[w];
    return count;
}

static Status tune(const Loaded *loaded)
{
    Trial trial = {.loaded = loaded, .types = {WICK_DOUBLE}};
    int64_t seconds = DEFAULT_SECONDS;
    for (int s = 0; s < MAX_DIMENSIONS; s++)
        trial.sizes[s] = -1;
    if (!trial_options.size)
        memset(trial.sizes, 0, sizeof trial.sizes);
    if (!trial_read_options(&trial, G_N_ELEMENTS(trial.types)) ||
        !parse_count("--seconds", seconds_text, &seconds))
        return STATUS_USAGE;
    char path[PATH_MAX];
    if (!wick_tuning_path(path, sizeof path))
        return command_error("no place for the tuning file: set WICK_TUNING or HOME");
    const double deadline = trial_clock() + (double)seconds;
    const Worksheet **candidates =
        ARENA_NEW(loaded->arena, const Worksheet *, loaded->chosen_count);
    const int count = find_candidates(loaded, candidates);
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(wick_tuned));
    const bool tuned = trial_compile(&trial, candidates, count, COMPILE_TOGETHER) &&
                       tune_cases(&trial, deadline, found);
    compiled_free(trial.compiled);
    return tuned ? tuning_save(path, found) : STATUS_FAILED;
}

static Status run(const char *spec)
{
    return with_family(spec, tune);
}

static const GOptionEntry options[] = {
    TRIAL_OPTION(type, "Datatypes, some of s, d, c and z (default: d)", "LETTERS"),
    TRIAL_OPTION(size, "Sizes (default: 128, 512 and 2000 in turn)", "n=N,m=M"),
    {"seconds", 0, 0, G_OPTION_ARG_FILENAME, &seconds_text, "Time budget (default: 30)", "S"},
    G_OPTION_ENTRY_NULL,
};

const Command tune_command = {
    .name = "tune",
    .usage = "SPEC",
    .summary = "Find the fastest plan on this machine, and save it for the library",
    .example = "wick tune chol --size n=1000 --seconds 10",
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
