/* The equations that say what the results in a state are: those of the PME, in the user's words
 * where the spec has them. */
#ifndef WICK_EMIT_DOCUMENT_STATE_DEFINING_H
#define WICK_EMIT_DOCUMENT_STATE_DEFINING_H

#include "ir/family.h"

/* For the results that `values` mention, and those that their equations mention in turn. With
 * `exposed`, all are in the blocks of step 6, and each equation is solved for its own block.
 */
Equations defining_equations(Arena *arena, const Operation *operation, const Worksheet *worksheet,
                             Exprs values, bool exposed);

#endif
