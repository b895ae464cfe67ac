/* The checker. It knows the algebra, and nothing of how stages, PMEs and variants were found.
 *
 * What it proves, in exact arithmetic: if the spec's postcondition has a solution of the
 * operation's branches (see ir/solution.h), and the variant's assumptions hold, then the variant
 * leaves that solution in the arrays. doc/method.md lists what that rests on.
 *
 * Each function reports all that is wrong. The arena is for scratch work. */
#ifndef WICK_PROOF_PROOF_H
#define WICK_PROOF_PROOF_H

#include "ir/family.h"

/* Proves that the operation has the spec's operands, that its stages follow one another from the
 * inputs to the results, and that together they give the spec's own postcondition. */
bool proof_check_operation(Arena *arena, const Operation *operation, SymbolSet assumptions,
                           Diagnostics *diagnostics);

/* Proves that the equations of the invariant make sense, and agree with each other. */
bool proof_check_invariant(Arena *arena, const Operation *operation, const Variant *variant,
                           Diagnostics *diagnostics);

/* Proves both of those; then that the initialization establishes the invariant, that the update
 * keeps it, and that at the end it gives the results. */
bool proof_check_variant(Arena *arena, const Operation *operation, const Variant *variant,
                         Diagnostics *diagnostics);

/* Proves that every equation follows from these stages, and that the equations determine all blocks
 * of their results, one after another. */
bool proof_check_pme(Arena *arena, const Operation *operation, int first_stage, int last_stage,
                     Equations pme, Diagnostics *diagnostics);

/* Proves that recursion ends: every callee is the operation itself or an earlier helper, and the
 * variants that the runtime falls back on lead down to a base case. */
bool proof_check_recursion(const Family *family, Diagnostics *diagnostics);

#endif
