/* Writes each file under a temporary name beside its place, and renames them all at the end.
 * Interrupts are held meanwhile, so that the temporaries can be removed first. */
#include "base/output.h"

#include "base/interrupts.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct {
    char *name;
    GString *text;
    char *path;      /* with symbolic links followed */
    char *temporary; /* NULL for a device */
    bool existed;
    bool exchanged; /* the temporary holds what was there before */
} File;

struct Output {
    char *directory;
    GPtrArray *files;
    GPtrArray *folders; /* that the commit has made, outermost first */
};

static void file_free(gpointer data)
{
    File *file = data;
    g_free(file->name);
    g_string_free(file->text, TRUE);
    g_free(file->path);
    g_free(file->temporary);
    g_free(file);
}

Output *output_new(const char *directory)
{
    Output *output = g_new(Output, 1);
    *output = (Output){g_strdup(directory), g_ptr_array_new_with_free_func(file_free),
                       g_ptr_array_new_with_free_func(g_free)};
    return output;
}

void output_free(Output *output)
{
    g_free(output->directory);
    g_ptr_array_unref(output->files);
    g_ptr_array_unref(output->folders);
    g_free(output);
}

GString *output_file(Output *output, const char *name)
{
    File *file = g_new(File, 1);
    *file = (File){.name = g_strdup(name), .text = g_string_new(NULL)};
    g_ptr_array_add(output->files, file);
    return file->text;
}

static File *file_at(const Output *output, int index)
{
    return g_ptr_array_index(output->files, index);
}

int output_count(const Output *output)
{
    return (int)output->files->len;
}

const char *output_name(const Output *output, int index)
{
    return file_at(output, index)->name;
}

static bool fail(GError **error, const char *path, int number)
{
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(number), "cannot write %s: %s", path,
                g_strerror(number));
    return false;
}

static bool make_folders(Output *output, const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_file_test(folder, G_FILE_TEST_EXISTS) || g_str_equal(folder, path))
        return true;
    if (!make_folders(output, folder, error))
        return false;
    if (mkdir(folder, 0777) != 0)
        return errno == EEXIST || fail(error, folder, errno);
    g_ptr_array_add(output->folders, g_steal_pointer(&folder));
    return true;
}

static bool write_and_close(int descriptor, const File *file, GError **error)
{
    int number = descriptor < 0 ? errno : 0;
    for (size_t done = 0; number == 0 && done < file->text->len;) {
        const ssize_t written = write(descriptor, file->text->str + done, file->text->len - done);
        number = written < 0 ? errno : interrupts_pending() ? EINTR : 0;
        done += (size_t)written;
    }
    if (descriptor >= 0 && close(descriptor) != 0 && number == 0)
        number = errno;
    return number == 0 || fail(error, file->path, number);
}

/* /dev/stdout may lead to a regular file, which has to be written through all the same. */
static bool is_device(const char *path, const struct stat *status)
{
    return !S_ISREG(status->st_mode) || g_str_has_prefix(path, "/dev/std") ||
           g_str_has_prefix(path, "/dev/fd/");
}

static bool stage(Output *output, File *file, GError **error)
{
    file->path = output->directory && !g_path_is_absolute(file->name)
                     ? g_build_filename(output->directory, file->name, NULL)
                     : g_strdup(file->name);
    struct stat status;
    file->existed = stat(file->path, &status) == 0;
    if (file->existed && S_ISDIR(status.st_mode))
        return fail(error, file->path, EISDIR);
    if (file->existed && access(file->path, W_OK) != 0)
        return fail(error, file->path, errno);
    if (file->existed && is_device(file->path, &status))
        return true;
    char *target =
        g_file_test(file->path, G_FILE_TEST_IS_SYMLINK) ? realpath(file->path, NULL) : NULL;
    if (target) {
        g_free(file->path);
        file->path = target;
    }
    if (!make_folders(output, file->path, error))
        return false;
    g_autofree char *folder = g_path_get_dirname(file->path);
    g_autofree char *temporary = g_build_filename(folder, ".wick-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return fail(error, file->path, errno);
    file->temporary = g_steal_pointer(&temporary);
    if (file->existed)
        (void)fchmod(descriptor, status.st_mode & 0777);
    return write_and_close(descriptor, file, error);
}

static bool place(File *file, GError **error)
{
    file->exchanged =
        renameat2(AT_FDCWD, file->temporary, AT_FDCWD, file->path, RENAME_EXCHANGE) == 0;
    return file->exchanged || rename(file->temporary, file->path) == 0 ||
           fail(error, file->path, errno);
}

static void take_back(const File *file)
{
    if (file->exchanged)
        (void)rename(file->temporary, file->path);
    else if (!file->existed)
        (void)unlink(file->path);
}

static bool commit(Output *output, GError **error)
{
    const int count = output_count(output);
    for (int i = 0; i < count; i++)
        if (!stage(output, file_at(output, i), error))
            return false;
    for (int i = 0; i < count; i++) {
        const File *file = file_at(output, i);
        if (!file->temporary &&
            !write_and_close(open(file->path, O_WRONLY | O_APPEND | O_CLOEXEC), file, error))
            return false;
    }
    for (int i = 0; i < count; i++) {
        if (file_at(output, i)->temporary && !place(file_at(output, i), error)) {
            while (i-- > 0)
                take_back(file_at(output, i));
            return false;
        }
    }
    return true;
}

bool output_commit(Output *output, GError **error)
{
    interrupts_hold();
    const bool done = commit(output, error);
    for (int i = 0; i < output_count(output); i++)
        if (file_at(output, i)->temporary)
            (void)unlink(file_at(output, i)->temporary);
    for (guint i = output->folders->len; !done && i-- > 0;)
        (void)rmdir(g_ptr_array_index(output->folders, i));
    interrupts_release();
    return done;
}
