/* The environment and the place of the installation go in, and words come out. */
#include "harness/compiler.h"

#include "base/locations.h"

bool add_words(GStrvBuilder *command, const char *text, GError **error)
{
    g_auto(GStrv) words = NULL;
    if (!g_shell_parse_argv(text, NULL, &words, error))
        return false;
    g_strv_builder_addv(command, (const char **)words);
    return true;
}

bool add_compiler(GStrvBuilder *command, GError **error)
{
    const char *compiler = g_getenv("CC");
    if (!add_words(command, compiler && *compiler ? compiler : "cc", error)) {
        g_prefix_error(error, "$CC is no command: ");
        return false;
    }
    g_strv_builder_add_many(command, "-std=c11", "-pipe", NULL);
    for (const char *const *folder = locations()->includes; *folder; folder++)
        g_strv_builder_add_many(command, "-I", *folder, NULL);
    return true;
}
