/* Step 2: every feasible invariant of a PME, for given directions of sweep. */
#ifndef WICK_DERIVE_INVARIANTS_H
#define WICK_DERIVE_INVARIANTS_H

#include "derive/tasks.h"

/* How far the work has come in the part that one equation of an invariant names. */
typedef struct {
    Cell cell;
    bool touched, finished;
} Progress;

typedef struct {
    Equations invariant;
    const Progress *progress; /* by equation */
} Candidate;

typedef struct {
    int count;
    const Candidate *items;
    bool too_many;      /* there are more than were asked for; none is returned */
    const char *reason; /* why there are none */
} Candidates;

/* `pme` is over FRAME_PARTS. An invariant that carries a shared product may add a workspace to
 * the operation. For `coarse`, see task_sets_of(). */
Candidates invariants_find(Arena *arena, Operation *operation, const Pme *pme, const Sweep *sweeps,
                           int most, bool coarse);

#endif
