/* A machine file is a YAML mapping of five keys to numbers. */
#include "plan/machine.h"

#include "spec/document.h"

#include <errno.h>
#include <math.h>
#include <string.h>

enum { LARGEST_FILE = 1 << 16 };

/* One core of Blue Gene/P with four ranks to a node. The manual gives the reason for each value. */
static const char blue_gene_p[] = "latency: 3e-6\n"
                                  "bandwidth: 106e6\n"
                                  "memory_bandwidth: 1.7e9\n"
                                  "gemm: 2.72e9\n"
                                  "triangular: 1.7e9\n";

static const char *const keys[] = {"latency", "bandwidth",  "memory_bandwidth",
                                   "gemm",    "triangular", NULL};
enum { KEY_COUNT = G_N_ELEMENTS(keys) - 1 };
static const char expected[] = "expected `key: number`, where the key is latency, bandwidth, "
                               "memory_bandwidth, gemm or triangular";

static const char *read_text(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    FILE *file = fopen(path, "rb");
    char *text = arena_alloc(arena, LARGEST_FILE + 1);
    const size_t length = file ? fread(text, 1, LARGEST_FILE, file) : 0;
    const char *problem = !file || ferror(file)    ? g_strerror(errno)
                          : length == LARGEST_FILE ? "it is longer than 64 KiB"
                                                   : NULL;
    if (file)
        (void)fclose(file);
    if (!problem) {
        const Text *decoded = text_decode(arena, path, text, length, diagnostics);
        return decoded ? decoded->source.text : NULL;
    }
    diagnostics_error(diagnostics, (Position){0},
                      "cannot read the machine file '%s': %s; the built-in machine is bgp", path,
                      problem);
    return NULL;
}

static void read_value(const Node *key, const Node *value, double values[KEY_COUNT],
                       Diagnostics *diagnostics)
{
    int k = 0;
    while (keys[k] && strcmp(keys[k], key->value) != 0)
        k++;
    if (!keys[k]) {
        diagnostics_error(diagnostics, key->at, "%s", expected);
        return;
    }
    char *end = NULL;
    const double number = g_ascii_strtod(value->value, &end);
    const bool valid =
        end != value->value && !*end && isfinite(number) && number >= (k == 0 ? 0 : 1);
    if (!valid)
        diagnostics_error(diagnostics, value->at, "%s must be a number from %s", keys[k],
                          k == 0 ? "0 up, such as 3e-6" : "1 up, such as 2.5e9");
    values[k] = valid ? number : 1;
}

static bool read_machine(Arena *arena, const char *path, const char *bytes, Machine *machine,
                         Diagnostics *diagnostics)
{
    const int earlier_errors = diagnostics_count(diagnostics);
    const Text *text = text_decode(arena, path, bytes, strlen(bytes), diagnostics);
    const Node *root = text ? document_read(arena, text, diagnostics) : NULL;
    if (root && root->kind != NODE_MAPPING)
        diagnostics_error(diagnostics, root->at, "%s", expected);
    if (!root || root->kind != NODE_MAPPING)
        return false;
    double values[KEY_COUNT] = {NAN, NAN, NAN, NAN, NAN};
    for (int i = 0; i < root->count; i++)
        read_value(root->keys[i], root->items[i], values, diagnostics);
    for (int k = 0; k < KEY_COUNT; k++)
        if (isnan(values[k]))
            diagnostics_error(diagnostics, root->at, "the machine lacks `%s`", keys[k]);
    *machine = (Machine){values[0], values[1], values[2], values[3], values[4]};
    return diagnostics_count(diagnostics) == earlier_errors;
}

/* Version 1 of the format is freer with blanks than YAML, as in `  gemm:1e9#measured`. */
static char *with_yaml_blanks(const char *text)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GString *tidied = g_string_new(NULL);
    for (char **line = lines; *line; line++) {
        (*line)[strcspn(*line, "#")] = '\0';
        g_string_append_printf(tidied, "%s\n", g_strdelimit(g_strstrip(*line), "\t\r\f", ' '));
    }
    g_string_replace(tidied, ":", ": ", 0);
    return g_string_free(tidied, FALSE);
}

bool machine_load(Arena *arena, const char *name, Machine *machine, Diagnostics *diagnostics)
{
    const char *text = strcmp(name, "bgp") == 0 ? blue_gene_p : read_text(arena, name, diagnostics);
    if (!text)
        return false;
    g_autofree char *tidied = with_yaml_blanks(text);
    Diagnostics *ignored = diagnostics_new();
    const bool read = read_machine(arena, name, tidied, machine, ignored);
    diagnostics_free(ignored);
    return read || read_machine(arena, name, text, machine, diagnostics);
}
