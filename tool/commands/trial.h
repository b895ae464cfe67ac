/* What run, verify, bench and tune have in common: their options, and running a variant on a
 * problem, in this process or on a grid. */
#ifndef WICK_COMMANDS_TRIAL_H
#define WICK_COMMANDS_TRIAL_H

#include "commands/load.h"
#include "harness/compiled.h"
#include "harness/grid.h"

/* The text of the options, or NULL. */
typedef struct {
    char *type, *size, *block, *grid;
} TrialOptions;

extern TrialOptions trial_options;

#define TRIAL_OPTION(field, help, value)                                                           \
    {                                                                                              \
        G_STRINGIFY(field), 0, 0, G_OPTION_ARG_FILENAME, &trial_options.field, help, value         \
    }

typedef struct {
    const Loaded *loaded;
    const Operation *operation;
    int type_count; /* 0 without --type */
    wick_type types[4];
    int64_t sizes[MAX_DIMENSIONS];
    int64_t block;            /* or 0 */
    int grid_rows, grid_cols; /* or 0 */
    Compiled *compiled;
} Trial;

/* Reads the options into a trial that has `loaded` and the default sizes. False after printing a
 * usage error. */
bool trial_read_options(Trial *trial, int most_types);
/* The rest return false, or NULL, after printing an error. On a grid this one does nothing. */
bool trial_compile(Trial *trial, const Worksheet *const *worksheets, int count, Effort effort);
/* Runs each job once; on a grid, as often as it says. */
bool trial_run(const Trial *trial, int count, GridJob *jobs);
/* Passes on a problem that has just been made, or NULL for want of memory. */
Problem *trial_need(Problem *problem);

/* Runs the plan on a copy of `input` in `work`. Returns the seconds, or infinity if it failed. */
double trial_time(const wick_operation *table, const wick_plan *plan, const Problem *input,
                  Problem *work, wick_status *status);
double trial_clock(void);

/* The leading term of the operation's flops; complex arithmetic counts fourfold. */
double trial_flops(const Family *family, const Problem *problem);
int64_t trial_longest(const Problem *problem);
/* Such as "m=38, n=24". */
const char *trial_sizes_text(Arena *arena, const Spec *spec, const int64_t *sizes);
/* Such as "breakdown at row 3, column 3: ...". */
const char *trial_status_text(Arena *arena, const Problem *problem, wick_status status);
/* The name of the variant, or "(default)". */
const char *trial_name(const Worksheet *worksheet);
/* The width of a column with the names of the chosen variants. */
int trial_name_width(const Loaded *loaded);

#endif
