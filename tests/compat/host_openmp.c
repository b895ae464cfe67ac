/* A program with OpenMP of its own, to be run with two threads. */
#include "compat/host.h"

#include <dirent.h>
#include <omp.h>
#include <sched.h>

Potrf dpotrf_;

static int cores_of_all_threads(void)
{
    cpu_set_t all, own;
    CPU_ZERO(&all);
    DIR *tasks = opendir("/proc/self/task");
    REQUIRE(tasks);
    for (const struct dirent *task = readdir(tasks); task; task = readdir(tasks))
        if (sched_getaffinity((pid_t)strtol(task->d_name, NULL, 10), sizeof own, &own) == 0)
            CPU_OR(&all, &all, &own);
    closedir(tasks);
    return CPU_COUNT(&all);
}

int main(int argc, char **argv)
{
    if (argc == 2 && strcmp(argv[1], "parallel") == 0) {
#pragma omp parallel num_threads(2)
        require_factorization(dpotrf_, LARGE);
        REQUIRE(process_status("Threads:") == 2);
        return 0;
    }
    omp_set_num_threads(1);
    require_factorization(dpotrf_, LARGE);
    REQUIRE(process_status("Threads:") == 1);
    omp_set_num_threads(2);
    require_factorization(dpotrf_, LARGE);
    REQUIRE(process_status("Threads:") == 2);
    /* Even if OpenMP has bound this thread to one of them. */
    REQUIRE(cores_of_all_threads() == omp_get_num_procs());
    return 0;
}
