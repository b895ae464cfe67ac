/* Finds the spec that a command line names, derives its family, and hands that to the command. */
#include "commands/load.h"

#include "base/locations.h"
#include "base/progress.h"
#include "base/suggest.h"
#include "commands/choice.h"
#include "derive/derive.h"

#include <string.h>

static int by_name(const void *a, const void *b)
{
    return strcmp((*(const Spec *const *)a)->name, (*(const Spec *const *)b)->name);
}

Catalogue load_catalogue(Arena *arena)
{
    const char *folder = locations()->catalogue;
    g_autoptr(GError) error = NULL;
    g_autoptr(GDir) listing = g_dir_open(folder, 0, &error);
    if (!listing) {
        fprintf(stderr, "wick: warning: no catalogue: %s\n", error->message);
        return (Catalogue){0};
    }
    g_autoptr(GPtrArray) specs = g_ptr_array_new();
    Diagnostics *diagnostics = diagnostics_new();
    for (const char *name = g_dir_read_name(listing); name; name = g_dir_read_name(listing)) {
        if (name[0] == '.' || !g_str_has_suffix(name, ".yaml"))
            continue;
        const Spec *spec =
            spec_read_file(arena, arena_printf(arena, "%s/%s", folder, name), diagnostics);
        if (spec)
            g_ptr_array_add(specs, (gpointer)spec);
    }
    diagnostics_print(diagnostics, stderr);
    diagnostics_free(diagnostics);
    g_ptr_array_sort(specs, by_name);
    return (Catalogue){(int)specs->len, ARENA_COPY(arena, const Spec *, specs->pdata, specs->len)};
}

/* A file comes before the catalogue, but not a folder or a program that shares a name with an
 * operation, as the output of an earlier command may. */
static const Spec *find_spec(Loaded *loaded, const char *word, Catalogue catalogue,
                             Diagnostics *diagnostics)
{
    Arena *arena = loaded->arena;
    const bool exists = g_file_test(word, G_FILE_TEST_EXISTS);
    const bool plain = exists && !g_file_test(word, G_FILE_TEST_IS_EXECUTABLE);
    const char **names = ARENA_NEW(arena, const char *, catalogue.count);
    for (int i = 0; i < catalogue.count; i++) {
        names[i] = catalogue.specs[i]->name;
        loaded->from_catalogue = !plain && g_str_equal(word, names[i]);
        if (loaded->from_catalogue)
            return catalogue.specs[i];
    }
    if (exists || strchr(word, '/'))
        return spec_read_file(arena, word, diagnostics);
    const char *file = arena_printf(arena, "%s.yaml", word);
    const char *help = g_file_test(file, G_FILE_TEST_EXISTS)
                           ? suggest_nearest(arena, file, &file, 1)
                           : suggest_nearest(arena, word, names, catalogue.count);
    command_error("'%s' is neither a file nor an operation in the catalogue%s", word,
                  *help ? help : "; `wick list` names those");
    return NULL;
}

static bool load(Loaded *loaded, const char *word)
{
    const Catalogue catalogue = load_catalogue(loaded->arena);
    Diagnostics *diagnostics = diagnostics_new();
    loaded->spec = find_spec(loaded, word, catalogue, diagnostics);
    if (loaded->spec) {
        progress_show(0, 0, "deriving %s", loaded->spec->name);
        loaded->family = family_derive(loaded->arena, loaded->spec, catalogue, diagnostics);
        progress_clear();
    }
    if (loaded->family)
        loaded->spec = loaded->family->operation->spec; /* with any sections that were read late */
    diagnostics_print(diagnostics, stderr);
    diagnostics_free(diagnostics);
    return loaded->family;
}

Status with_family(const char *spec, Status (*work)(const Loaded *loaded))
{
    if (!choice_is_valid())
        return STATUS_USAGE;
    Loaded loaded = {.arena = arena_new()};
    Status status = STATUS_FAILED;
    if (load(&loaded, spec))
        status = choose_variants(&loaded) ? work(&loaded) : STATUS_USAGE;
    progress_clear();
    arena_free(loaded.arena);
    return status;
}
