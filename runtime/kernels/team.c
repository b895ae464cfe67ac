/* One task at a time is on offer, and whichever thread is free takes its next part. So the result
 * never depends on how many workers there are, or on when they wake. */
#include "team.h"

#include "threads.h"

#include <fenv.h>
#include <pthread.h>
#include <signal.h>
#include <time.h>

/* A worker that stayed for ever would keep a program alive whose own threads have all ended. */
enum { IDLE_SECONDS = 2 };

typedef struct {
    TeamPart *run;
    const void *context;
    int count, taken, done;
    fenv_t arithmetic; /* the caller's rounding, and its treatment of subnormal numbers */
} Task;

typedef struct {
    pthread_mutex_t lock;
    pthread_cond_t offered, finished;
    Task *task;
    int workers;
} Team;

static Team team;
static bool survives_forks;

/* Also in the child of a fork, which has no thread but the one that forked. */
static void start_empty(void)
{
    team = (Team){.lock = PTHREAD_MUTEX_INITIALIZER,
                  .offered = PTHREAD_COND_INITIALIZER,
                  .finished = PTHREAD_COND_INITIALIZER};
}

static void prepare(void)
{
    start_empty();
    survives_forks = pthread_atfork(NULL, NULL, start_empty) == 0;
}

static bool has_part_on_offer(void)
{
    return team.task && team.task->taken < team.task->count;
}

/* The lock is held before and after. */
static void do_next_part(void)
{
    Task *task = team.task;
    const int part = task->taken++;
    pthread_mutex_unlock(&team.lock);
    task->run(task->context, part);
    pthread_mutex_lock(&team.lock);
    if (++task->done == task->count)
        pthread_cond_signal(&team.finished);
}

static bool await_part(void)
{
    struct timespec limit;
    clock_gettime(CLOCK_REALTIME, &limit);
    limit.tv_sec += IDLE_SECONDS;
    while (!has_part_on_offer())
        if (pthread_cond_timedwait(&team.offered, &team.lock, &limit) != 0)
            break;
    return has_part_on_offer();
}

static void *work(void *unused)
{
    pthread_mutex_lock(&team.lock);
    while (await_part()) {
        (void)fesetenv(&team.task->arithmetic);
        do_next_part();
    }
    team.workers--;
    pthread_mutex_unlock(&team.lock);
    return unused;
}

/* The program's signals are for its own threads. A fault stays with the thread that caused it. */
static bool start_worker(void)
{
    static const int faults[] = {SIGBUS, SIGFPE, SIGILL, SIGSEGV};
    sigset_t blocked, usual;
    sigfillset(&blocked);
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++)
        sigdelset(&blocked, faults[i]);
    pthread_t worker;
    pthread_sigmask(SIG_SETMASK, &blocked, &usual);
    const bool started = pthread_create(&worker, NULL, work, NULL) == 0;
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    if (!started)
        return false;
    cpu_set_t cores;
    if (wick_threads_places(&cores))
        (void)pthread_setaffinity_np(worker, sizeof cores, &cores);
    pthread_detach(worker);
    return true;
}

/* False, with nothing done, if the team is at work for another caller. */
static bool share(Task *task)
{
    pthread_mutex_lock(&team.lock);
    const bool is_free = team.task == NULL;
    if (is_free) {
        team.task = task;
        while (team.workers < task->count - 1 && start_worker())
            team.workers++;
        pthread_cond_broadcast(&team.offered);
        while (has_part_on_offer())
            do_next_part();
        while (task->done < task->count)
            pthread_cond_wait(&team.finished, &team.lock);
        team.task = NULL;
    }
    pthread_mutex_unlock(&team.lock);
    return is_free;
}

/* The task lies on the caller's stack, so the caller cannot be cancelled while it waits. */
static bool run_together(TeamPart *run, const void *context, int count)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare);
    Task task = {.run = run, .context = context, .count = count};
    if (!survives_forks || fegetenv(&task.arithmetic) != 0)
        return false;
    int cancellation = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    const bool shared = share(&task);
    pthread_setcancelstate(cancellation, NULL);
    return shared;
}

void wick_team_run(TeamPart *run, const void *context, int count)
{
    if (count > 1 && run_together(run, context, count))
        return;
    for (int part = 0; part < count; part++)
        run(context, part);
}
