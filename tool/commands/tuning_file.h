/* The user's tuning file: adding the plans that `wick tune` has found, and saying what it holds. */
#ifndef WICK_COMMANDS_TUNING_FILE_H
#define WICK_COMMANDS_TUNING_FILE_H

#include "commands/command.h"
#include "internal/tuning.h"

/* `found` is an array of wick_tuned, and gets the old plans that are kept. Prints what it did. */
Status tuning_save(const char *path, GArray *found);
/* Prints a line on the file that the library would read, and on whether it can use it. */
void tuning_describe(void);

#endif
