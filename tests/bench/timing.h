/* One routine at one size, and the libraries that compete on it. */
#ifndef WICK_TESTS_BENCH_TIMING_H
#define WICK_TESTS_BENCH_TIMING_H

#include <wick/core.h>

typedef enum { GST1, GST2, POTRF, TRTRI, LAUUM, SYLVESTER, GEMM } Routine;

typedef struct {
    Routine routine;
    wick_type type;
    char storage; /* L or U; R is lower and row-major, which the peers get as U */
    int n, ld;
    void *a, *b; /* Hermitian and positive definite; either triangle of b is well conditioned */
} Problem;

typedef enum { WICK, OPENBLAS, FLAME, IMPLEMENTATION_COUNT } Implementation;

typedef struct {
    double seconds;  /* the best; 0 if the implementation could not run */
    double checksum; /* of the result, by which the implementations are compared */
} Timing;

/* From text such as dsygst1:L:2000 or dpotrf:U:2000:2048. False if it names no problem. */
bool problem_create(Problem *problem, const char *text);
void problem_free(const Problem *problem);
double problem_flops(const Problem *problem);

/* Runs in a process of its own, which has loaded the implementation's libraries and no others. */
Timing implementation_time(Implementation implementation, const char *wick_library,
                           const Problem *problem);

double seconds_now(void);
/* Of one core, in double precision; 0 where it is not known how to measure it. */
double peak_gflops(void);

#endif
