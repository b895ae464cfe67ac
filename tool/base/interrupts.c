/* A handler that only takes note of the signal. */
#include "base/interrupts.h"

#include <glib.h>
#include <signal.h>

static const int held_signals[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXFSZ};
static struct sigaction before[G_N_ELEMENTS(held_signals)];
static int holds;
static volatile sig_atomic_t caught;

static void take_note(int number)
{
    if (number != SIGXFSZ)
        caught = number;
}

void interrupts_hold(void)
{
    if (holds++ > 0)
        return;
    const struct sigaction holding = {.sa_handler = take_note};
    for (size_t i = 0; i < G_N_ELEMENTS(held_signals); i++) {
        sigaction(held_signals[i], NULL, &before[i]);
        if (before[i].sa_handler != SIG_IGN)
            sigaction(held_signals[i], &holding, NULL);
    }
}

bool interrupts_pending(void)
{
    return caught != 0;
}

void interrupts_release(void)
{
    if (--holds > 0)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(held_signals); i++)
        sigaction(held_signals[i], &before[i], NULL);
    if (caught)
        (void)raise(caught);
}
