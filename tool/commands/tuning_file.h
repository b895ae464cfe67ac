/* Adds the plans that `wick tune` has found to the user's tuning file. */
#ifndef WICK_COMMANDS_TUNING_FILE_H
#define WICK_COMMANDS_TUNING_FILE_H

#include "commands/command.h"
#include "tuning.h"

/* `found` is an array of wick_tuned, and gets the old plans that are kept. Prints what it did. */
Status tuning_save(const char *path, GArray *found);

#endif
