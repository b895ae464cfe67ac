/* A thread redraws the line, so that it moves while the work itself is silent. */
#include "base/progress.h"

#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum { DELAY = 500000, PERIOD = 100000 }; /* microseconds */

static GMutex lock; /* over all below */
static GThread *drawer;
static char *message; /* NULL while there is nothing to show */
static gint64 start;
static bool drawn;

static void draw(void)
{
    const gint64 elapsed = g_get_monotonic_time() - start;
    if (!message || elapsed < DELAY)
        return;
    struct winsize size = {0};
    const int columns =
        ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
    g_autofree char *line =
        g_strdup_printf("[%.0f s] %s", (double)elapsed / G_USEC_PER_SEC, message);
    fprintf(stderr, "\r%.*s\033[K", columns - 1, line);
    drawn = true;
}

static gpointer keep_drawing(gpointer unused)
{
    sigset_t all;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, NULL);
    for (;;) {
        g_usleep(PERIOD);
        g_mutex_lock(&lock);
        draw();
        g_mutex_unlock(&lock);
    }
    return unused;
}

void progress_show(int done, int total, const char *format, ...)
{
    if (!isatty(STDERR_FILENO) || g_strcmp0(g_getenv("TERM"), "dumb") == 0)
        return;
    GString *text = g_string_new(NULL);
    if (total > 0)
        g_string_printf(text, "%d/%d ", done, total);
    va_list arguments;
    va_start(arguments, format);
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);

    g_mutex_lock(&lock);
    if (!message)
        start = g_get_monotonic_time();
    g_free(message);
    message = g_string_free(text, FALSE);
    if (!drawer)
        drawer = g_thread_try_new("progress", keep_drawing, NULL, NULL);
    g_mutex_unlock(&lock);
}

void progress_clear(void)
{
    g_mutex_lock(&lock);
    if (drawn)
        fputs("\r\033[K", stderr);
    drawn = false;
    g_clear_pointer(&message, g_free);
    g_mutex_unlock(&lock);
}

void progress_verror(const char *format, va_list arguments)
{
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    progress_clear();
    fprintf(stderr, "wick: error: %s\n", text);
}

void progress_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    progress_verror(format, arguments);
    va_end(arguments);
}
