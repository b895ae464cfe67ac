/* Derives and proves each family in a process of its own, and prints its size, time and memory.
 * The specs on the command line are also the catalogue that subproblems are compared with. */
#include "derive/cost.h"
#include "derive/derive.h"
#include "ir/family.h"

#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

static int measure(Arena *arena, const Spec *spec, Catalogue catalogue, Diagnostics *diagnostics)
{
    const gint64 start = g_get_monotonic_time();
    const Family *family = family_derive(arena, spec, catalogue, diagnostics);
    const double seconds = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    struct rusage usage;
    if (!family || getrusage(RUSAGE_SELF, &usage) != 0) {
        diagnostics_print(diagnostics, stderr);
        return EXIT_FAILURE;
    }
    int minimal = 0;
    for (int i = 0; i < family->worksheet_count; i++)
        minimal += family->worksheets[i].minimal;
    printf("%-22s %8d %8d %8.3f %6.0f  %s\n", spec->name, family->worksheet_count, minimal, seconds,
           (double)usage.ru_maxrss / 1024, formula_text(arena, family->operation, family->flops));
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    Arena *arena = arena_new();
    Diagnostics *diagnostics = diagnostics_new();
    const Spec **specs = ARENA_NEW(arena, const Spec *, argc);
    for (int i = 1; i < argc; i++)
        specs[i - 1] = spec_read_file(arena, argv[i], diagnostics);
    diagnostics_print(diagnostics, stderr);
    int failures = diagnostics_count(diagnostics);
    printf("%-22s %8s %8s %8s %6s  %s\n", "operation", "variants", "minimal", "seconds", "MB",
           "flops");
    for (int i = 0; i < argc - 1 && diagnostics_count(diagnostics) == 0 && fflush(stdout) == 0;
         i++) {
        const pid_t child = fork();
        if (child == 0)
            exit(measure(arena, specs[i], (Catalogue){argc - 1, specs}, diagnostics));
        int status = 0;
        failures += child < 0 || waitpid(child, &status, 0) != child || status != 0;
    }
    diagnostics_free(diagnostics);
    arena_free(arena);
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
