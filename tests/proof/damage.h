/* Random damage to all that the checker is given. */
#ifndef WICK_TESTS_PROOF_DAMAGE_H
#define WICK_TESTS_PROOF_DAMAGE_H

#include "proof/execution.h"

/* A variant and an operation that may be changed. */
typedef struct {
    Arena *arena;
    GRand *random;
    const Callees *callees;
    const Operation *original;
    const Operation *operation; /* the original, until that is damaged */
    Variant variant;
} Victim;

typedef enum {
    DAMAGE_ORDER,  /* a statement is dropped, doubled or moved, also into another list */
    DAMAGE_KERNEL, /* its kind, scalars or blocks */
    DAMAGE_CALL,   /* the callee, its arguments or its claims */
    DAMAGE_DETOUR, /* statements are added that undo each other, for most operands */
    DAMAGE_INVARIANT,
    DAMAGE_LOOP,   /* sweeps, stages, assumptions, and whether it is for b = 1 */
    DAMAGE_STAGES, /* the operation no longer fits itself */
    DAMAGE_SPEC,   /* all fits together, but for another postcondition */
    DAMAGE_COUNT,
} Damage;

void damage(Victim *victim, Damage kind);

#endif
