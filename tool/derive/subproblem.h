/* Subproblems: equations on blocks, recognised as calls of some operation. */
#ifndef WICK_DERIVE_SUBPROBLEM_H
#define WICK_DERIVE_SUBPROBLEM_H

#include "derive/pme.h"

typedef enum {
    SUBPROBLEM_SOLVE,      /* side = what the block holds */
    SUBPROBLEM_REPLACE,    /* the block becomes side, which names what it holds */
    SUBPROBLEM_ACCUMULATE, /* side is added to the block */
} SubproblemKind;

typedef struct {
    Algebra algebra;
    const Pme *pme;
    SubproblemKind kind;
    int count;
    const PmePart *blocks[MAX_EQUATIONS];
    Polynomial sides[MAX_EQUATIONS];
} Subproblem;

typedef struct Match {
    const Operation *callee; /* or NULL */
    const char *error;       /* why there is none */
    SubproblemKind kind;
    int count;
    const PmePart *blocks[MAX_EQUATIONS]; /* by equation of the callee */
    Atom atoms[MAX_SYMBOLS];              /* what the callee's inputs and unknowns stand for */
    Polynomial claims[MAX_SYMBOLS];       /* the same, for the unknowns, as polynomials */
    Coefficient scalars[MAX_SCALARS];
} Match;

/* The part's own terms with those of its group, or else its structured ones. */
Subproblem subproblem_of(Algebra algebra, const Pme *pme, const PmePart *part, bool structured);
/* The form of the problem's e-th block before the call, or after it. */
Form subproblem_form(const Subproblem *problem, int e, bool after);

/* Compares the equations, whatever the letters, the order of terms and the transpositions of
 * inputs. */
bool subproblem_match(const Subproblem *problem, const Operation *callee, Match *match);

/* The problem as an operation of its own. NULL if it has too many operands. With `may_divide`, its
 * scalars are invertible where the caller's are. */
const Spec *subproblem_spec(const Subproblem *problem, const char *name, bool may_divide);

#endif
