/* wick bench: times the variants in turns with BLIS's gemm, and prints rates and their ratios. */
#include "base/progress.h"
#include "commands/commands.h"
#include "commands/trial.h"
#include "harness/baseline.h"

#include <inttypes.h>
#include <math.h>

enum { DEFAULT_SIZE = 1000, LARGEST_GEMM = 4000, LEAST_ROUNDS = 3, SEED = 86 };

static const double least_seconds = 0.5;

typedef struct {
    Trial trial;
    Problem *input;
    int count;
    GridJob *jobs; /* the variants, then the default plan */
    Baseline gemm;
    double gemm_seconds;
} Bench;

/* Of the problem's size, or with about its number of flops where that is much smaller. */
static bool prepare_gemm(Bench *bench)
{
    const double flops = trial_flops(bench->trial.loaded->family, bench->input);
    const int64_t like = MAX(DEFAULT_SIZE, (int64_t)cbrt(4 * flops));
    const int64_t n = MIN(trial_longest(bench->input), MIN(like, LARGEST_GEMM));
    bench->gemm_seconds = INFINITY;
    return baseline_init(&bench->gemm, bench->input->type, n) || trial_need(NULL);
}

static void time_gemm(Bench *bench)
{
    const double start = trial_clock();
    if (baseline_run(&bench->gemm))
        bench->gemm_seconds = fmin(bench->gemm_seconds, trial_clock() - start);
}

static bool time_here(Bench *bench)
{
    Problem *work = trial_need(problem_copy(bench->input));
    const double start = trial_clock();
    for (int round = 0; work && (round < LEAST_ROUNDS || trial_clock() - start < least_seconds);
         round++) {
        time_gemm(bench);
        for (int j = 0; j < bench->count; j++) {
            GridJob *job = &bench->jobs[j];
            if (round < LEAST_ROUNDS)
                progress_show(round * bench->count + j, LEAST_ROUNDS * bench->count, "timing %s",
                              trial_name(job->worksheet));
            const wick_plan plan = {job->worksheet ? job->worksheet->variant.name : NULL,
                                    job->block, NULL};
            const wick_operation *table = compiled_table(bench->trial.compiled, job->worksheet);
            job->seconds =
                fmin(job->seconds, trial_time(table, &plan, bench->input, work, &job->status));
        }
    }
    const bool timed = work != NULL;
    problem_free(work);
    return timed;
}

static bool time_on_grid(Bench *bench)
{
    bool timed = true;
    for (int j = 0; j < bench->count && timed; j++) {
        bench->jobs[j].problem = trial_need(problem_copy(bench->input));
        timed = bench->jobs[j].problem != NULL;
    }
    timed = timed && trial_run(&bench->trial, bench->count, bench->jobs);
    for (int j = 0; j < bench->count; j++)
        problem_free(bench->jobs[j].problem);
    for (int round = 0; round < LEAST_ROUNDS && timed; round++)
        time_gemm(bench);
    return timed;
}

/* Returns the rate that ratios refer to. */
static double print_heading(const Bench *bench)
{
    const Trial *trial = &bench->trial;
    const wick_type type = bench->input->type;
    const int64_t n = bench->gemm.views[0].rows;
    const int ranks = MAX(1, trial->grid_rows * trial->grid_cols);
    const double rate = (type_is_complex(type) ? 8 : 2) * pow((double)n, 3) / bench->gemm_seconds;
    printf("%s: %s; type %c", trial->operation->name,
           trial_sizes_text(trial->loaded->arena, trial->loaded->spec, trial->sizes),
           type_letter(type));
    if (trial->block > 0)
        printf("; block %" PRId64, trial->block);
    if (trial->grid_rows > 0)
        printf("; grid %dx%d, so ratios are to %d times the rate below", trial->grid_rows,
               trial->grid_cols, ranks);
    printf("\n%cgemm of BLIS (%s kernels) at n=%" PRId64 ": %.1f GFLOPS\n", type_letter(type),
           wick_blis_kernels(), n, rate / 1e9);
    printf("%-*s %11s %9s   of %cgemm%s\n", trial_name_width(trial->loaded), "variant", "seconds",
           "GFLOPS", type_letter(type), trial->grid_rows > 0 ? "   messages         bytes" : "");
    return rate * ranks;
}

static Status print_table(const Bench *bench)
{
    const Loaded *loaded = bench->trial.loaded;
    const double baseline = print_heading(bench), flops = trial_flops(loaded->family, bench->input);
    int failed = 0;
    for (const GridJob *job = bench->jobs; job < bench->jobs + bench->count; job++) {
        printf("%-*s ", trial_name_width(loaded), trial_name(job->worksheet));
        if (job->status.code != WICK_OK) {
            printf("FAILED: %s\n", trial_status_text(loaded->arena, bench->input, job->status));
            failed++;
            continue;
        }
        const double rate = flops / job->seconds;
        printf("%11.4g %9.1f %10.2f", job->seconds, rate / 1e9, rate / baseline);
        if (bench->trial.grid_rows > 0)
            printf(" %10" PRId64 " %13" PRId64, job->messages, job->bytes);
        printf("\n");
    }
    return failed ? command_error("%d of %d failed", failed, bench->count) : STATUS_OK;
}

static Status bench_family(const Loaded *loaded)
{
    Bench bench = {.trial = {.loaded = loaded, .types = {WICK_DOUBLE}}};
    Trial *trial = &bench.trial;
    for (int s = 0; s < MAX_DIMENSIONS; s++)
        trial->sizes[s] = DEFAULT_SIZE;
    if (!trial_read_options(trial, 1))
        return STATUS_USAGE;
    bench.count = loaded->chosen_count + !choice_is_named();
    bench.jobs = ARENA_NEW(loaded->arena, GridJob, bench.count);
    for (int j = 0; j < bench.count; j++)
        bench.jobs[j] = (GridJob){.worksheet = j < loaded->chosen_count ? loaded->chosen[j] : NULL,
                                  .block = trial->block,
                                  .repeats = LEAST_ROUNDS,
                                  .seconds = INFINITY};
    bench.input = trial_need(problem_quick(trial->operation, trial->types[0], trial->sizes, SEED));
    const bool timed =
        bench.input && prepare_gemm(&bench) &&
        trial_compile(trial, loaded->chosen, loaded->chosen_count, COMPILE_FOR_SPEED) &&
        (trial->grid_rows > 0 ? time_on_grid(&bench) : time_here(&bench));
    progress_clear();
    const Status status = timed ? print_table(&bench) : STATUS_FAILED;
    baseline_free(&bench.gemm);
    problem_free(bench.input);
    compiled_free(trial->compiled);
    return status;
}

static Status run(const char *spec)
{
    return with_family(spec, bench_family);
}

static const GOptionEntry options[] = {
    TRIAL_OPTION(type, "Datatype (default: d)", "s|d|c|z"),
    TRIAL_OPTION(size, "Sizes (default: 1000)", "n=N,m=M"),
    TRIAL_OPTION(block, "Block size (default: the library's)", "B"),
    TRIAL_OPTION(grid, "Run the distributed code on a grid of ranks", "PxQ"),
    G_OPTION_ENTRY_NULL,
};

const Command bench_command = {
    .name = "bench",
    .usage = "SPEC",
    .summary = "Time the variants beside BLIS's matrix product",
    .example = "wick bench twosided_trsm --size n=2000",
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
