/* compare LIBWICK_LAPACK ROUNDS PROBLEM...
 * Times wick and its peers by turns, and prints a row of GFLOPS and ratios for each problem.
 * lapack.sh gives the peers their settings and runs this. */
#include "bench/timing.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    double gflops[IMPLEMENTATION_COUNT], gemm;
    bool agree;
} Row;

static double rate(const Problem *problem, Timing timing)
{
    return timing.seconds > 0 ? 1e-9 * problem_flops(problem) / timing.seconds : 0;
}

/* The limit is the better peer's dgemm; past LARGEST_GEMM its rate no longer changes. */
static double gemm_rate(const Problem *problem)
{
    enum { LARGEST_GEMM = 4000 };
    Problem gemm = *problem;
    gemm.routine = GEMM;
    gemm.n = problem->n < LARGEST_GEMM ? problem->n : LARGEST_GEMM;
    return fmax(rate(&gemm, implementation_time(OPENBLAS, NULL, &gemm)),
                rate(&gemm, implementation_time(FLAME, NULL, &gemm)));
}

static Row measure(const char *wick_library, const Problem *problem, long rounds)
{
    const bool limited =
        problem->type == WICK_DOUBLE && (problem->routine == GST1 || problem->routine == SYLVESTER);
    Row row = {.agree = true};
    for (long round = 0; round < rounds; round++) {
        Timing timings[IMPLEMENTATION_COUNT];
        for (Implementation c = WICK; c < IMPLEMENTATION_COUNT; c++) {
            timings[c] = implementation_time(c, wick_library, problem);
            row.gflops[c] = fmax(row.gflops[c], rate(problem, timings[c]));
            row.agree &= timings[c].seconds > 0 &&
                         fabs(timings[c].checksum / timings[WICK].checksum - 1) < 1e-4;
        }
        if (limited)
            row.gemm = fmax(row.gemm, gemm_rate(problem));
    }
    return row;
}

static void print_row(const char *text, const Problem *problem, Row row)
{
    const double wick = row.gflops[WICK];
    printf("%-8.*s %c %6d %6d %8.1f %8.1f %8.1f %8.2f", (int)strcspn(text, ":"), text,
           problem->storage, problem->n, problem->ld, wick, row.gflops[OPENBLAS], row.gflops[FLAME],
           wick / fmax(row.gflops[OPENBLAS], row.gflops[FLAME]));
    if (row.gemm > 0)
        printf(" %8.1f %8.2f", row.gemm, wick / row.gemm);
    puts(row.agree ? "" : "  # a library is missing or failed, or the results differ");
    (void)fflush(stdout);
}

int main(int argc, char **argv)
{
    const long rounds = argc > 3 ? strtol(argv[2], NULL, 10) : 0;
    if (rounds < 1) {
        (void)fputs("usage: compare LIBWICK_LAPACK ROUNDS ROUTINE:STORAGE:N[:LD]...\n", stderr);
        return 2;
    }
    printf("# GFLOPS; the FMA peak of one core is %.1f\n", peak_gflops());
    printf("# %-8s %6s %6s %8s %8s %8s %8s %8s %8s\n", "routine", "n", "ld", "wick", "OpenBLAS",
           "libflame", "of peer", "dgemm", "of dgemm");
    bool agree = true;
    for (int i = 3; i < argc; i++) {
        Problem problem;
        if (!problem_create(&problem, argv[i])) {
            (void)fprintf(stderr, "compare: cannot set up '%s'; try dsygst1:L:500\n", argv[i]);
            return 2;
        }
        const Row row = measure(argv[1], &problem, rounds);
        print_row(argv[i], &problem, row);
        agree &= row.agree;
        problem_free(&problem);
    }
    return !agree;
}
