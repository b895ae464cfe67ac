/* Options and problems go in; statuses and times come out. */
#include "commands/trial.h"

#include "base/progress.h"
#include "commands/values.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <time.h>

TrialOptions trial_options;

static bool read_types(Trial *trial, int most)
{
    static const char letters[] = TYPE_LETTERS;
    const char *text = trial_options.type;
    bool valid = !text || *text;
    for (; valid && text && *text; text++) {
        if (*text == ',' && trial->type_count > 0)
            continue;
        const char *letter = strchr(letters, g_ascii_tolower(*text));
        valid = letter && trial->type_count < most;
        if (valid)
            trial->types[trial->type_count++] = (wick_type)(letter - letters);
    }
    if (!valid) {
        usage_error("--type takes %s of s, d, c and z, not '%s'", most > 1 ? "some" : "one",
                    trial_options.type);
        return false;
    }
    for (int t = 0; t < trial->type_count; t++) {
        if (trial->operation->real_only && type_is_complex(trial->types[t])) {
            usage_error("the equations of %s hold for real data only; take --type s or d",
                        trial->operation->name);
            return false;
        }
    }
    return true;
}

bool trial_read_options(Trial *trial, int most_types)
{
    trial->operation = trial->loaded->family->operation;
    return read_types(trial, most_types) &&
           parse_sizes(trial_options.size, trial->loaded->spec, trial->sizes) &&
           parse_count("--block", trial_options.block, &trial->block) &&
           (!trial_options.grid ||
            parse_grid(trial_options.grid, &trial->grid_rows, &trial->grid_cols));
}

bool trial_compile(Trial *trial, const Worksheet *const *worksheets, int count, Effort effort)
{
    if (trial->grid_rows > 0)
        return true;
    trial->compiled = compiled_new(trial->loaded->family, worksheets, count, effort);
    return trial->compiled != NULL;
}

bool trial_run(const Trial *trial, int count, GridJob *jobs)
{
    if (trial->grid_rows > 0)
        return grid_run(trial->loaded->family, trial->grid_rows, trial->grid_cols, count, jobs);
    for (GridJob *job = jobs; job < jobs + count; job++) {
        const wick_plan plan = {job->worksheet ? job->worksheet->variant.name : NULL, job->block,
                                NULL};
        job->status = wick_run(compiled_table(trial->compiled, job->worksheet), NULL,
                               job->problem->arguments, &plan);
    }
    return true;
}

Problem *trial_need(Problem *problem)
{
    if (!problem) {
        progress_clear();
        command_error("operands of these sizes are more than memory holds");
    }
    return problem;
}

double trial_clock(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double trial_time(const wick_operation *table, const wick_plan *plan, const Problem *input,
                  Problem *work, wick_status *status)
{
    problem_assign(work, input);
    const double start = trial_clock();
    *status = wick_run(table, NULL, work->arguments, plan);
    return status->code == WICK_OK ? trial_clock() - start : INFINITY;
}

double trial_flops(const Family *family, const Problem *problem)
{
    double flops = 0;
    for (int t = 0; t < family->flops.count; t++) {
        const Monomial *term = &family->flops.terms[t];
        double value = rational_value(term->factor);
        for (int d = 0; d < family->operation->dimension_count; d++)
            value *= pow((double)problem_length(problem, d), term->power[d]);
        flops += value;
    }
    return type_is_complex(problem->type) ? 4 * flops : flops;
}

int64_t trial_longest(const Problem *problem)
{
    int64_t longest = 1;
    for (int s = 0; s < problem->operation->spec->size_count; s++)
        longest = MAX(longest, problem->sizes[s]);
    return longest;
}

const char *trial_sizes_text(Arena *arena, const Spec *spec, const int64_t *sizes)
{
    GString *text = g_string_new(NULL);
    for (int s = 0; s < spec->size_count; s++)
        g_string_append_printf(text, "%s%s=%" PRId64, s ? ", " : "", spec->sizes[s], sizes[s]);
    return arena_take_string(arena, text);
}

const char *trial_status_text(Arena *arena, const Problem *problem, wick_status status)
{
    const char *text = wick_code_text(status.code);
    if (status.code == WICK_BREAKDOWN)
        return arena_printf(arena, "breakdown at row %" PRId64 ", column %" PRId64 ": %s",
                            status.index, status.column, text);
    if (status.index < 1 || status.index > problem->count)
        return text;
    return arena_printf(arena, "%s: %s",
                        problem->operation->operands[problem->operand[status.index - 1]].name,
                        text);
}

const char *trial_name(const Worksheet *worksheet)
{
    return worksheet ? worksheet->variant.name : "(default)";
}

int trial_name_width(const Loaded *loaded)
{
    size_t width = strlen(trial_name(NULL));
    for (int w = 0; w < loaded->chosen_count; w++)
        width = MAX(width, strlen(trial_name(loaded->chosen[w])));
    return (int)width;
}
