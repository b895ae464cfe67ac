/* Steps 6 and 7 in the user's own terms. An invariant written with a let, such as W_BL, goes in; a
 * block of it comes out in the blocks of that let, W_10 and W_20, rather than multiplied out. */
#ifndef WICK_EMIT_DOCUMENT_STATE_RESTATE_H
#define WICK_EMIT_DOCUMENT_STATE_RESTATE_H

#include "algebra/evaluate.h"
#include "ir/variant.h"

/* Block (i, j) of the expression in the evaluator's frame; NULL if that is zero. */
const Expr *restated_block(Evaluator *evaluator, const Expr *expr, int i, int j);

/* Each returns `value`, which the cell holds, unless the algebra confirms an equal form with lets.
 * That for step 7 is made from what step 6 says, `before`, so that a let means the same in both. */
const Expr *restated_before(Arena *arena, const Operation *operation, const Variant *variant,
                            Cell cell, const Expr *value);
const Expr *restated_after(Arena *arena, const Operation *operation, const Variant *variant,
                           Cell cell, const Expr *value, const Expr *before);

#endif
