/* From the SPEC on a command line to its proved family, and to the variants to work on. */
#ifndef WICK_COMMANDS_LOAD_H
#define WICK_COMMANDS_LOAD_H

#include "commands/command.h"
#include "derive/derive.h"

/* The installed specs, sorted by name. Prints the errors of any that is damaged, and omits it. */
Catalogue load_catalogue(Arena *arena);

typedef struct {
    Arena *arena; /* holds the rest */
    const Spec *spec;
    const Family *family;
    bool from_catalogue; /* SPEC was the name of an operation, not a path */
    /* In the family's order: those named by --variant; else every one with --all; else the
     * selected ones. --most N keeps N of them: the preferred one, if it is among them, and the
     * first others. Never empty. */
    int chosen_count;
    const Worksheet *const *chosen;
    int all_count; /* the same choice before --most */
    const Worksheet *const *all;
} Loaded;

/* --variant V (may be repeated, or list names with commas), --all and --most N. */
extern const GOptionEntry choice_options[];
bool choice_is_all(void);
bool choice_is_named(void);
int choice_most(void); /* INT_MAX without --most */

/* Reads and derives SPEC, applies choice_options, calls `work` and frees all. On an error it prints
 * that, and returns the status without calling `work`. */
Status with_family(const char *spec, Status (*work)(const Loaded *loaded));

#endif
