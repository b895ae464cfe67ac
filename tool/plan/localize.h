/* A list of statements goes in, and one with the same effect comes out in which each kernel can run
 * on local parts without moving a large block. */
#ifndef WICK_PLAN_LOCALIZE_H
#define WICK_PLAN_LOCALIZE_H

#include "plan/plan.h"

/* Adds temporaries to the routine's variant. In the result:
 * - a kernel has at most one large block, which in a sum is none;
 * - a product with a long inner dimension has beta = 0, and its target may be one of its factors;
 * - a large Hermitian or symmetric factor stands for its stored half alone. */
Statements localize_statements(Arena *arena, Routine *routine, Statements statements);

/* Whether it is a product with a long inner dimension, of which each rank computes some terms. */
bool statement_is_summed(const Routine *routine, const Statement *statement);
/* The factor of a product that is large and not general, or NULL. */
const Block *staircase_factor(const Routine *routine, const Statement *statement);

#endif
