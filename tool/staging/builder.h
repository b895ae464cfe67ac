/* The steps that turn a postcondition into stages, shared by the files that take them. */
#ifndef WICK_STAGING_BUILDER_H
#define WICK_STAGING_BUILDER_H

#include "staging/staging.h"

typedef struct {
    Algebra algebra;
    Operation *operation;
    Rewriting rewriting;
    SymbolSet contents[MAX_OPERANDS]; /* of each array, after the stages so far */
    Position at;                      /* of the equation in hand */
    const char *error;
    bool asymmetric; /* the error might go away if something were real */
} Staging;

/* Records the first error, and returns false. */
bool staging_fail(Staging *staging, const char *format, ...) G_GNUC_PRINTF(2, 3);
Polynomial staging_symbol(const Staging *staging, Symbol symbol);
const Operand *staging_operand(const Staging *staging, Symbol symbol);
bool atom_lives_in(const Staging *staging, Atom atom, int array);
const char *staging_name(const Staging *staging, Symbol symbol);
/* A new intermediate result, shaped like `model`, in `array` or, for NO_OPERAND, in a workspace. */
Symbol staging_intermediate(Staging *staging, const char *name, Operand model, int array);

/* Adds the stages that solve the equations, each a polynomial that is to be zero, for the unknowns.
 * This rewrites them into ones that staging_append() takes. */
bool staging_solve(Staging *staging, int count, const Polynomial *equations, SymbolSet unknowns);

bool staging_solve_one(Staging *staging, Polynomial left, Polynomial right, SymbolSet unknowns);

/* These move parts of a value into earlier stages, and leave their names in it. */
bool naming_solves(Staging *staging, Polynomial *value, int array);
bool naming_inverses(Staging *staging, Polynomial *value, SymbolSet except);
bool naming_in_place(Staging *staging, Polynomial *value, Symbol result);

/* Adds the stage result[e] = value[e], or unknown_side[e] = value[e], for each e. */
bool staging_append(Staging *staging, int count, const Polynomial *unknown_sides,
                    const Polynomial *values, SymbolSet unknowns);

#endif
