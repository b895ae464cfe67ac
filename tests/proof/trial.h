/* Tries a variant on numbers, with both signs and with singular blocks. */
#ifndef WICK_TESTS_PROOF_TRIAL_H
#define WICK_TESTS_PROOF_TRIAL_H

#include "proof/execution.h"

/* What is wrong with the variant of `operation`; NULL if nothing shows. It has to satisfy the
 * operation's postcondition, keep its invariant, and return the same solution as the family's
 * default variant, on any operands for which that finds one. */
const char *variant_fault(Arena *arena, GRand *random, const Callees *callees, const Family *family,
                          const Operation *operation, const Variant *variant);

#endif
