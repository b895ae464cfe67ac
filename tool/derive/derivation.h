/* The derivation of one operation's family, shared by the files that take its steps. */
#ifndef WICK_DERIVE_DERIVATION_H
#define WICK_DERIVE_DERIVATION_H

#include "derive/cost.h"
#include "derive/invariants.h"
#include "derive/update.h"
#include "staging/staging.h"

typedef struct {
    Library *library;
    Arena *arena;
    Arena *scratch; /* emptied for each invariant */
    Operation *operation;
    bool helper; /* it needs only enough variants to make every dimension smaller */
    Diagnostics *diagnostics;
    int principal;          /* the last stage with a product in it; every loop works on it */
    Body whole[MAX_STAGES]; /* each other stage, done without a loop */
    GPtrArray *pmes;
    GArray *worksheets, *rejections;
} Derivation;

/* One stage's share of a loop. */
typedef struct {
    Sweep sweeps[MAX_DIMENSIONS];
    int stage;
    Candidate candidate;
    Body initialization, update;
} Loop;

/* Returns NULL after reporting errors. */
const Family *derivation_run(Library *library, Operation *operation, bool helper,
                             Diagnostics *diagnostics);

/* loop.c */
Pme *derivation_pme(Derivation *derivation, int stage, FrameKind kind, const Sweep *sweeps);
Evaluator *derivation_evaluator(const Derivation *derivation, FrameKind kind, const Sweep *sweeps,
                                int first, int last);
/* Steps 4 and 8 for the loop's invariant. */
Body loop_initialization(Derivation *derivation, const Loop *loop);
Body loop_update(Derivation *derivation, const Loop *loop);
Body whole_stage(Derivation *derivation, int stage);
/* Joins the loops of consecutive stages, and the other stages around them, into a variant. */
Variant variant_of(const Derivation *derivation, const Loop *const *loops, int count,
                   Equations invariant);
/* Names those that have no name yet. */
void name_temporaries(const Derivation *derivation, Equations invariant, Temporary *temporaries,
                      int count);
void derivation_reject(Derivation *derivation, const Sweep *sweeps, Equations invariant,
                       const char *reason);

/* assumptions.c */
/* The triangles that the PMEs solve with. They are settled before the search begins. */
SymbolSet find_divisors(Derivation *derivation);
/* Adds a test of each assumption that the code would not test anyway. Returns why it cannot. */
const char *add_tests(Derivation *derivation, Variant *variant);

/* variants.c: adds the worksheets of all feasible invariants. */
void derive_variants(Derivation *derivation);

/* given.c: proves the spec's PME. Reports errors. */
bool check_given_pme(Derivation *derivation);
/* Adds those of the spec's invariants, ahead of the others. Reports errors. */
bool derive_given(Derivation *derivation);

/* written/: the user's update as kernel calls. Reports errors, and has one itself then. With
 * `adjoint_rows`, the exposed row of A is taken to be written a_10^H rather than a_10^T. */
Body written_update(Derivation *derivation, const Variant *variant, const SpecVariant *written,
                    bool adjoint_rows, Diagnostics *diagnostics);
/* Gives each call in the equations its value, under the variant's stages and sweeps. `with_solved`
 * appends the equations that the callees solve. Reports errors. */
bool resolve_calls(Derivation *derivation, const Variant *variant, Equations *equations,
                   bool with_solved, Diagnostics *diagnostics);

/* choice.c: costs the worksheets, orders and names them, and picks those for recursion. */
bool family_choose(Derivation *derivation, Family *family);

#endif
