/* The command line of the C compiler that builds generated code. */
#ifndef WICK_HARNESS_COMPILER_H
#define WICK_HARNESS_COMPILER_H

#include <glib.h>
#include <stdbool.h>

/* Appends $CC, or cc, and the options with which it finds wick's headers. */
bool add_compiler(GStrvBuilder *command, GError **error);
/* Appends the words of a text, split as a shell would split them. */
bool add_words(GStrvBuilder *command, const char *text, GError **error);

#endif
