/* The Partitioned Matrix Expression of a stage: its equations multiplied out over a frame, and
 * sorted into a part for each block of the results. All of it is in the user's terms. */
#ifndef WICK_DERIVE_PME_H
#define WICK_DERIVE_PME_H

#include "algebra/evaluate.h"
#include "ir/solution.h"
#include "ir/state.h"

typedef enum {
    PART_SUM,        /* the block is start + rest */
    PART_FACTORS,    /* own is left * anchor * right */
    PART_SUBPROBLEM, /* own is anything else */
    PART_OVERWRITE,  /* the block is rest, whatever it held */
} PmePartKind;

struct Match;

/* If it solves:  own = start + rest, where `own` holds the unknown block.
 * Otherwise:     result = own + rest, where `own` holds the block's `start`. */
typedef struct {
    Cell cell;
    PmePartKind kind;
    bool solves;
    SymbolSet anchors; /* the symbols whose block makes a term the block's own */
    Polynomial start, own, rest, result;
    Polynomial seed;  /* what the equation defines: an input in `start`, or else the result */
    Form form;        /* of the block while `rest` is being added */
    Term left, right; /* `left` has the coefficient */
    Atom anchor;
    Polynomial
        structured; /* the terms of `rest` that no kernel adds, such as triangle times triangle */
    int group;      /* parts of one group are solved together */
    /* The calls for `own` and for `structured`, once somebody has asked for them. */
    const struct Match *own_call, *structured_call;
} PmePart;

typedef struct {
    Frame frame;
    int stage;
    int count;
    PmePart *items;     /* in an order in which they can be solved */
    SymbolSet divisors; /* the triangles that they solve with */
    const char *error;  /* why there is no PME; there are no parts then */
} Pme;

Pme *pme_new(Arena *arena, const Operation *operation, int stage, Frame frame);
PmePart *pme_part(const Pme *pme, Cell cell);
/* Whether the atom is the part's block of one of its anchors. */
bool pme_part_owns(const Pme *pme, const Operation *operation, const PmePart *part, Atom atom);
Equation pme_part_equation(Arena *arena, const Operation *operation, const Pme *pme,
                           const PmePart *part);

#endif
