/* Step 8: the kernel calls that take one state to another. */
#ifndef WICK_DERIVE_UPDATE_H
#define WICK_DERIVE_UPDATE_H

#include "derive/library.h"
#include "ir/state.h"

enum { MAX_TEMPORARIES = 32 };

/* Statements with temporaries of their own, which have no names yet. */
typedef struct {
    Statements statements;
    int temporary_count;
    const Temporary *temporaries;
    const char *error; /* why none were found */
} Body;

/* Drops the kernels that fill a temporary which nothing reads, and numbers the other temporaries
 * anew. */
Body body_of_statements(Arena *arena, Statements statements, int temporary_count,
                        const Temporary *temporaries);

typedef struct {
    Evaluator *evaluator; /* with the stage's definitions; its arena takes the scratch work */
    const Pme *pme;
    const State *from, *to;
    bool only_cheap; /* allow only statements without a product, a solve or a subproblem */
} Transition;

/* Of the updates that a bounded search meets, the one of least leading flops, then workspace, then
 * calls. It lives in the library's arena. */
Body update_find(Library *library, Transition transition);

#endif
