/* What the files of the checker share. */
#ifndef WICK_PROOF_RULES_H
#define WICK_PROOF_RULES_H

#include "ir/solution.h"

/* postcondition.c */

/* Whether the stages imply this equation of the spec. */
bool stages_imply(const Algebra *algebra, SymbolSet invertible, const Equation *equation);

/* invertible.c */

/* Whether a block's value is invertible: a product of invertible blocks, or what the evaluator
 * makes of a diagonal block of an invertible triangle. */
bool value_is_invertible(Evaluator *evaluator, Polynomial value, SymbolSet invertible);
/* Says what the equation inverts that may be singular; NULL if nothing. */
const char *singular_inverse(Evaluator *evaluator, const Equation *equation, SymbolSet invertible);
/* Says why the equation, which goes by this name, is not true of the results; NULL if it is. */
const char *identity_fault(Evaluator *evaluator, const Equation *equation, const char *name,
                           SymbolSet invertible);

#endif
