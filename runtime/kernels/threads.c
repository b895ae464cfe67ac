/* The environment and the program's OpenMP go in; a number of threads and their cores come out. */
#include "threads.h"

#include "matrix.h"

#include <limits.h>
#include <pthread.h>
#include <stdlib.h>

/* Null in a program without OpenMP. */
extern int omp_get_max_threads(void) __attribute__((weak));
extern int omp_in_parallel(void) __attribute__((weak));
extern int omp_get_num_places(void) __attribute__((weak));
extern int omp_get_place_num_procs(int place) __attribute__((weak));
extern void omp_get_place_proc_ids(int place, int *cores) __attribute__((weak));

/* 0 unless the variable starts with a positive number. */
static int count_in(const char *variable)
{
    const char *text = getenv(variable);
    const long count = text ? strtol(text, NULL, 10) : 0;
    return count > 0 && count <= INT_MAX ? (int)count : 0;
}

/* BLIS's users may give the threads of each of its loops, which then overrule the total. */
static int count_by_loops(void)
{
    static const char *const loops[] = {"BLIS_JC_NT", "BLIS_PC_NT", "BLIS_IC_NT", "BLIS_JR_NT",
                                        "BLIS_IR_NT"};
    int64_t product = 0;
    for (size_t i = 0; i < sizeof loops / sizeof *loops; i++) {
        const int ways = count_in(loops[i]);
        if (ways > 0)
            product = least(greatest(product, 1) * ways, INT_MAX);
    }
    return (int)product;
}

int wick_threads_asked(void)
{
    int count = count_by_loops();
    if (count == 0)
        count = count_in("BLIS_NUM_THREADS");
    if (count == 0)
        count = count_in("OMP_NUM_THREADS");
    return count > 0 ? count : 1;
}

static int most_threads, openmp_at_start;

static void read_environment(void)
{
    const int limit = count_in("OMP_THREAD_LIMIT");
    most_threads = (int)least(wick_threads_asked(), limit > 0 ? limit : INT_MAX);
    openmp_at_start = count_in("OMP_NUM_THREADS");
}

int wick_threads_allowed(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, read_environment);
    if (most_threads == 1 || !omp_get_max_threads)
        return most_threads;
    if (omp_in_parallel && omp_in_parallel())
        return 1;
    /* BLIS_NUM_THREADS overrules OMP_NUM_THREADS, but not a call of omp_set_num_threads(). */
    const int openmp = omp_get_max_threads();
    return openmp == openmp_at_start ? most_threads : (int)least(most_threads, openmp);
}

bool wick_threads_places(cpu_set_t *cores)
{
    CPU_ZERO(cores);
    if (!omp_get_num_places || !omp_get_place_num_procs || !omp_get_place_proc_ids)
        return false;
    for (int place = 0; place < omp_get_num_places(); place++) {
        int numbers[CPU_SETSIZE];
        const int count = omp_get_place_num_procs(place);
        if (count > CPU_SETSIZE)
            return false;
        omp_get_place_proc_ids(place, numbers);
        for (int i = 0; i < count; i++)
            CPU_SET(numbers[i], cores);
    }
    return CPU_COUNT(cores) > 0;
}
