/* The checker. It knows the algebra and nothing of how a variant was found.
 *
 * The proofs are about exact arithmetic, and assume that the operation and each of its
 * subproblems have one solution. */
#ifndef WICK_PROOF_PROOF_H
#define WICK_PROOF_PROOF_H

#include "ir/stage.h"
#include "ir/variant.h"

/* Proves that the initialization establishes the invariant, that the update keeps it, and that at
 * the end it gives the postcondition. Reports all that is wrong. The arena is for scratch work. */
bool proof_check_variant(Arena *arena, const Operation *operation, const Variant *variant,
                         Diagnostics *diagnostics);

/* Proves that every equation follows from the postcondition, and that every part of every result
 * is in some equation. */
bool proof_check_pme(Arena *arena, const Operation *operation, Equations pme,
                     Diagnostics *diagnostics);

#endif
