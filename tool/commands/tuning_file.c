/* A new plan replaces the old one for the same case. A file that cannot be used here, such as one
 * from another machine that shares the home folder, is kept under another name. */
#include "commands/tuning_file.h"

#include "base/output.h"

#include <limits.h>
#include <string.h>

static const char unusable[] = "damaged, or for other kernels or another version";

static bool is_replaced(const wick_tuned *old, const GArray *found)
{
    for (guint f = 0; f < found->len; f++) {
        const wick_tuned *entry = &g_array_index(found, wick_tuned, f);
        if (strcmp(old->operation, entry->operation) == 0 &&
            strcmp(old->fingerprint, entry->fingerprint) == 0 && old->type == entry->type &&
            old->threads == entry->threads && old->size == entry->size)
            return true;
    }
    return false;
}

/* Returns whether the file has any plan. */
static bool add_old_plans(const char *path, GArray *found)
{
    const wick_tuning old = wick_tuning_read(path);
    for (size_t e = 0; e < old.count; e++)
        if (!is_replaced(&old.entries[e], found))
            g_array_append_val(found, old.entries[e]);
    free(old.entries);
    return old.count > 0;
}

/* Returns the name of the copy; NULL if there is nothing to keep, or on an error. */
static char *add_copy(Output *output, const char *path, GError **error)
{
    g_autofree char *text = NULL;
    gsize length = 0;
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR) ||
        !g_file_get_contents(path, &text, &length, error) || length == 0)
        return NULL;
    char *copy = NULL;
    for (int number = 1; !copy || g_file_test(copy, G_FILE_TEST_EXISTS); number++) {
        g_free(copy);
        copy = g_strdup_printf("%s.old%d", path, number);
    }
    g_string_append_len(output_file(output, copy), text, (gssize)length);
    return copy;
}

static bool add_plans(Output *output, const char *path, const GArray *plans, GError **error)
{
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    bool written =
        stream && wick_tuning_write((wick_tuning){plans->len, (wick_tuned *)plans->data}, stream);
    written = stream && fclose(stream) == 0 && written;
    if (written)
        g_string_append_len(output_file(output, path), text, (gssize)length);
    else
        g_set_error(error, G_FILE_ERROR, G_FILE_ERROR_NOMEM, "no memory for the tuning file");
    free(text);
    return written;
}

Status tuning_save(const char *path, GArray *found)
{
    g_autoptr(GError) error = NULL;
    Output *output = output_new(NULL);
    g_autofree char *copy = add_old_plans(path, found) ? NULL : add_copy(output, path, &error);
    if (!error && add_plans(output, path, found, &error))
        output_commit(output, &error);
    output_free(output);
    if (error)
        return command_error("%s", error->message);
    printf("Saved in %s\n", path);
    if (copy)
        printf("The old file is %s; it is now %s\n", unusable, copy);
    return STATUS_OK;
}

void tuning_describe(void)
{
    char path[PATH_MAX];
    if (!wick_tuning_path(path, sizeof path) || !g_file_test(path, G_FILE_TEST_IS_REGULAR)) {
        puts("tuning file: none");
        return;
    }
    const wick_tuning tuning = wick_tuning_read(path);
    if (tuning.count > 0)
        printf("tuning file: %s, with %zu plan%s\n", path, tuning.count,
               tuning.count == 1 ? "" : "s");
    else
        printf("tuning file: %s, ignored as %s\n", path, unusable);
    free(tuning.entries);
}
