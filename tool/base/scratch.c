/* Makes and removes the folder, and starts and ends the programs. */
#include "base/scratch.h"

#include "base/interrupts.h"

#include <errno.h>
#include <ftw.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

char *scratch_begin(GError **error)
{
    interrupts_hold();
    char *folder = g_dir_make_tmp("wick-XXXXXX", error);
    if (!folder)
        interrupts_release();
    return folder;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    (void)remove(path);
    return 0;
}

void scratch_end(char *folder)
{
    enum { OPEN_FOLDERS = 8, ATTEMPTS = 3 };
    /* The helpers of an interrupted compiler may add a file while the others are being removed. */
    for (int i = 0; i < ATTEMPTS && g_file_test(folder, G_FILE_TEST_EXISTS); i++)
        (void)nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    g_free(folder);
    interrupts_release();
}

bool scratch_start(const char *folder, GStrvBuilder *command, Child *child, GError **error)
{
    g_auto(GStrv) words = g_strv_builder_end(command);
    g_auto(GStrv) environment = g_environ_setenv(g_get_environ(), "TMPDIR", folder, TRUE);
    *child = (Child){.name = g_intern_string(words[0])};
    return g_spawn_async(NULL, words, environment, G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD,
                         NULL, NULL, &child->pid, error);
}

bool scratch_wait(Child *child, GError **error)
{
    int status = 0;
    do {
        if (interrupts_pending())
            kill(child->pid, SIGTERM);
    } while (waitpid(child->pid, &status, 0) < 0 && errno == EINTR);
    child->pid = 0;
    if (g_spawn_check_wait_status(status, error))
        return true;
    g_prefix_error(error, "%s failed: ", child->name);
    return false;
}
