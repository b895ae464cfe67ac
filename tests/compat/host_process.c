/* host_process DEED: a program that forks, has threads, or is short of threads or of memory. */
#include "compat/host.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

Potrf dpotrf_;

static bool threads_are_refused;

/* Takes the place of the C library's, since root is exempt from the limit on processes. */
int pthread_create(pthread_t *thread, const pthread_attr_t *attr, void *(*start_routine)(void *),
                   void *arg)
{
    __typeof__(pthread_create) *create = NULL;
    *(void **)&create = dlsym(RTLD_NEXT, "pthread_create");
    return threads_are_refused ? EAGAIN : create(thread, attr, start_routine, arg);
}

static void factors(void)
{
    require_factorization(dpotrf_, LARGE);
    printf("threads %ld\nBLIS %s\n", process_status("Threads:"),
           has_mapped("libblis") ? "loaded" : "absent");
}

static void gets_no_thread(void)
{
    threads_are_refused = true;
    factors();
}

static void require_of_child(long threads)
{
    const pid_t child = fork();
    REQUIRE(child >= 0);
    if (child == 0) {
        alarm(60);
        require_factorization(dpotrf_, LARGE);
        _exit(process_status("Threads:") != threads);
    }
    int status = -1;
    REQUIRE(waitpid(child, &status, 0) == child && status == 0);
}

static atomic_bool has_forked;

static void *keep_factoring(void *unused)
{
    while (!has_forked)
        require_factorization(dpotrf_, LARGE);
    return unused;
}

/* First while wick is idle, and then while another thread is in it. */
static void forks(void)
{
    require_factorization(dpotrf_, LARGE);
    require_of_child(2);
    pthread_t other;
    REQUIRE(pthread_create(&other, NULL, keep_factoring, NULL) == 0);
    for (int i = 0; i < 8; i++)
        require_of_child(2);
    has_forked = true;
    REQUIRE(pthread_join(other, NULL) == 0);
}

static void keeps_its_state(void)
{
    enum { KEYS = 8 };
    pthread_key_t keys[KEYS];
    for (int k = 0; k < KEYS; k++)
        REQUIRE(pthread_key_create(&keys[k], NULL) == 0 &&
                pthread_setspecific(keys[k], &keys[k]) == 0);
    cpu_set_t before, after;
    REQUIRE(sched_getaffinity(0, sizeof before, &before) == 0);
    factors();
    REQUIRE(sched_getaffinity(0, sizeof after, &after) == 0 && CPU_EQUAL(&before, &after));
    for (int k = 0; k < KEYS; k++)
        REQUIRE(pthread_getspecific(keys[k]) == &keys[k]);
    REQUIRE(dlerror() == NULL);
    REQUIRE(!dlopen("libgomp.so.1", RTLD_LAZY | RTLD_NOLOAD));
}

/* A worker that took the signal would die of it, and the program with it. */
static void waits_for_a_signal(void)
{
    factors();
    sigset_t awaited;
    int taken = 0;
    REQUIRE(sigemptyset(&awaited) == 0 && sigaddset(&awaited, SIGUSR1) == 0);
    REQUIRE(pthread_sigmask(SIG_BLOCK, &awaited, NULL) == 0 && kill(getpid(), SIGUSR1) == 0);
    REQUIRE(sigwait(&awaited, &taken) == 0 && taken == SIGUSR1);
}

static void ends_its_only_thread(void)
{
    factors();
    pthread_exit(NULL);
}

/* Each child has a little more address space to spare than the last. */
static void runs_short_of_memory(void)
{
    static double a[LARGE * LARGE];
    const int n = LARGE;
    set_product(a, n);
    for (long spare = 0; spare <= 240 << 10; spare += spare < 48 << 10 ? 3 << 10 : 24 << 10) {
        const pid_t child = fork();
        REQUIRE(child >= 0);
        if (child == 0) {
            const rlim_t most = (rlim_t)(process_status("VmSize:") + spare) << 10;
            int info = -1;
            REQUIRE(setrlimit(RLIMIT_AS, &(struct rlimit){most, most}) == 0);
            dpotrf_("L", &n, a, &n, &info);
            _exit(info != 0 || !is_factor(a, n));
        }
        int status = -1;
        REQUIRE(waitpid(child, &status, 0) == child && status == 0);
    }
}

enum { CALLERS = 200 };
static pthread_barrier_t barrier;

static void *make_a_small_call(void *unused)
{
    require_factorization(dpotrf_, 64);
    pthread_barrier_wait(&barrier);
    pthread_barrier_wait(&barrier);
    return unused;
}

static void has_many_threads(void)
{
    pthread_t callers[CALLERS];
    const long before = process_status("VmRSS:");
    REQUIRE(pthread_barrier_init(&barrier, NULL, CALLERS + 1) == 0);
    for (int i = 0; i < CALLERS; i++)
        REQUIRE(pthread_create(&callers[i], NULL, make_a_small_call, NULL) == 0);
    pthread_barrier_wait(&barrier);
    const long kilobytes_a_thread = (process_status("VmRSS:") - before) / CALLERS;
    printf("%ld KB a thread\n", kilobytes_a_thread);
    REQUIRE(kilobytes_a_thread < 256);
    pthread_barrier_wait(&barrier);
    for (int i = 0; i < CALLERS; i++)
        REQUIRE(pthread_join(callers[i], NULL) == 0);
}

int main(int argc, char **argv)
{
#define DEED(name)                                                                                 \
    {                                                                                              \
#name, name                                                                                \
    }
    static const struct {
        const char *name;
        void (*run)(void);
    } deeds[] = {DEED(factors),
                 DEED(gets_no_thread),
                 DEED(forks),
                 DEED(keeps_its_state),
                 DEED(waits_for_a_signal),
                 DEED(ends_its_only_thread),
                 DEED(runs_short_of_memory),
                 DEED(has_many_threads)};
    for (size_t d = 0; argc == 2 && d < sizeof deeds / sizeof *deeds; d++) {
        if (strcmp(argv[1], deeds[d].name) == 0) {
            deeds[d].run();
            return 0;
        }
    }
    return 2;
}
