/* The wick program: finds the subcommand, and answers --help and --version. */
#include "base/suggest.h"
#include "commands/commands.h"
#include "commands/tuning_file.h"
#include "internal/blis.h"

#include <errno.h>
#include <stdio.h>
#include <wick/core.h>

/* In the order in which a newcomer needs them. */
static const Command *const commands[] = {
    &new_command, &check_command,  &list_command,  &show_command, &derive_command,
    &run_command, &verify_command, &bench_command, &tune_command, &model_command,
};

enum { COMMAND_COUNT = G_N_ELEMENTS(commands) };

static void print_help(FILE *stream)
{
    fputs("Usage: wick COMMAND [SPEC] [OPTION...]\n\n"
          "Derives proved algorithms, C code and worksheets from a matrix equation.\n\n"
          "Commands:\n",
          stream);
    for (int i = 0; i < COMMAND_COUNT; i++)
        fprintf(stream, "  %-8s%s\n", commands[i]->name, commands[i]->summary);
    fputs("\nOptions:\n"
          "  --help     Show this help; after a command, show its own\n"
          "  --version  Show the version, and the kernels and tuning file in use\n\n"
          "Example:\n"
          "  wick show chol --variant var3\n",
          stream);
}

static void print_version(void)
{
    printf("wick %s\nBLIS kernels: %s\nsmall-block kernels: %s\n", PACKAGE_VERSION,
           wick_blis_kernels(), wick_small_kernels());
    const BlisReport blis = wick_blis_report();
    if (blis.refusal) {
        printf("large products: on wick's own kernels, since %s\n", blis.refusal);
    } else {
        printf("BLIS library: %s, version %s\n", blis.library, blis.version);
        printf("large products: on %s, since %s\n", blis.wanted ? "BLIS" : "wick's own kernels",
               blis.reason);
    }
    if (blis.setting_ignored)
        puts("BLIS_ARCH_TYPE: ignored, since it names no kernels of this BLIS for this processor");
    tuning_describe();
}

static Status run_named(const char *name, char **words)
{
    const char *names[COMMAND_COUNT];
    for (int i = 0; i < COMMAND_COUNT; i++) {
        names[i] = commands[i]->name;
        if (g_str_equal(name, names[i]))
            return command_main(commands[i], words);
    }
    Arena *arena = arena_new();
    const Status status = usage_error("unknown command '%s'%s", name,
                                      suggest_nearest(arena, name, names, COMMAND_COUNT));
    arena_free(arena);
    return status;
}

static Status dispatch(char **words)
{
    if (!words[0]) {
        print_help(stderr);
        return STATUS_USAGE;
    }
    if (g_str_equal(words[0], "--version")) {
        print_version();
        return STATUS_OK;
    }
    if (!g_strv_contains((const char *[]){"help", "--help", "-h", NULL}, words[0]))
        return run_named(words[0], words);
    if (words[1])
        return run_named(words[1], (char *[]){words[1], "--help", NULL});
    print_help(stdout);
    return STATUS_OK;
}

int main(int argc, char **argv)
{
    const Status status = dispatch(argv + MIN(argc, 1));
    if (fflush(stdout) != 0 || ferror(stdout))
        return command_error("cannot write the output: %s", g_strerror(errno));
    return status;
}
