/* The operations that a derivation may call: the catalogue's, and the helpers that it makes up.
 * Each is derived when it is first called for. */
#ifndef WICK_DERIVE_LIBRARY_H
#define WICK_DERIVE_LIBRARY_H

#include "derive/derive.h"
#include "derive/subproblem.h"

enum { MAX_HELPERS = 24, MAX_HELPER_DEPTH = 6, MAX_MADE_UP = 256 };

typedef struct {
    Arena *arena;
    const char *name; /* of the operation that the user asked for */
    Catalogue catalogue;
    Operation **known; /* by entry of the catalogue, once they are needed */
    int count;
    const Family *families[MAX_HELPERS];
    int made_up, depth;
    const char *made_up_names[MAX_MADE_UP]; /* also of those that turned out to have no algorithm */
    int64_t work;                           /* states that all searches together have looked at */
} Library;

/* The call for a part's own terms, or for its structured ones. It may have an error and no callee.
 */
const Match *library_call(Library *library, const Operation *caller, const Pme *pme, PmePart *part,
                          bool structured);
/* The catalogue's operation of this name; NULL if there is none. */
const Operation *library_named(Library *library, const char *name);
/* The helper of this name, derived from the text of its spec if it is new. NULL if that fails. */
const Operation *library_from_text(Library *library, const char *name, const char *text);
/* Whether it is a made-up helper, and the name is its own or OPERATION_helper, with any number. */
bool library_helper_answers_to(const Library *library, const Operation *callee, const char *name);
const Family *library_family(const Library *library, const Operation *operation);

#endif
