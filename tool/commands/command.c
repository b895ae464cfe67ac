/* Turns the words of a command line into a call of the command, or into its help. */
#include "commands/command.h"

#include "base/progress.h"

#include <stdio.h>
#include <string.h>

static const Command *running;

Status usage_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    progress_verror(format, arguments);
    va_end(arguments);
    fprintf(stderr, "See `wick %s%s--help`.\n", running ? running->name : "", running ? " " : "");
    return STATUS_USAGE;
}

Status command_error(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    progress_verror(format, arguments);
    va_end(arguments);
    return STATUS_FAILED;
}

static void print_help(const Command *command, GOptionContext *context)
{
    printf("Usage: wick %s %s [OPTION...]\n\n%s.\n", command->name, command->usage,
           command->summary);
    if (strstr(command->usage, "SPEC"))
        puts("SPEC is a file, or the name of an operation in the catalogue (see `wick list`).");

    /* GLib's lines for the options, without its headings. */
    puts("\nOptions:");
    g_autofree char *help = g_option_context_get_help(context, FALSE, NULL);
    g_auto(GStrv) lines = g_strsplit(help, "\n", -1);
    for (char **line = lines; *line; line++)
        if (g_str_has_prefix(*line, "  -"))
            puts(*line);

    puts("\nExample:");
    g_auto(GStrv) examples = g_strsplit(command->example, "\n", -1);
    for (char **line = examples; *line; line++)
        printf("  %s\n", *line);
}

Status command_main(const Command *command, char **words)
{
    running = command;
    gboolean help = FALSE;
    g_auto(GStrv) arguments = NULL;
    const GOptionEntry common[] = {
        {"help", 'h', 0, G_OPTION_ARG_NONE, &help, "Show this help", NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &arguments, NULL, NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_help_enabled(context, FALSE);
    if (command->option_group)
        g_option_context_add_group(context, command->option_group());
    if (command->options)
        g_option_context_add_main_entries(context, command->options, NULL);
    if (command->shared_options)
        g_option_context_add_main_entries(context, command->shared_options, NULL);
    g_option_context_add_main_entries(context, common, NULL);

    g_auto(GStrv) copy = g_strdupv(words);
    g_autoptr(GError) error = NULL;
    if (!g_option_context_parse_strv(context, &copy, &error))
        return usage_error("%s", error->message);
    if (help) {
        print_help(command, context);
        return STATUS_OK;
    }
    if (!arguments && command->argument == ARGUMENT_REQUIRED)
        return usage_error("%s needs a %s", command->name, command->usage);
    if (arguments && arguments[1])
        return usage_error("%s takes one argument, and '%s' is a second", command->name,
                           arguments[1]);
    return command->run(arguments ? arguments[0] : NULL);
}
