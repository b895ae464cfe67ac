/* A temporary folder, and the programs that work in it. It is removed even on an interrupt. */
#ifndef WICK_BASE_SCRATCH_H
#define WICK_BASE_SCRATCH_H

#include <glib.h>
#include <stdbool.h>

/* Returns the folder, or NULL. Interrupts are held until scratch_end() has removed and freed it. */
char *scratch_begin(GError **error);
void scratch_end(char *folder);

typedef struct {
    GPid pid; /* 0 unless it has been started and not yet waited for */
    const char *name;
} Child;

/* The command is a list of words, so nothing goes through a shell. The child's own temporary files
 * go into the folder. */
bool scratch_start(const char *folder, GStrvBuilder *command, Child *child, GError **error);
/* Fails unless the child succeeds. An interrupt is passed on to it. */
bool scratch_wait(Child *child, GError **error);

#endif
