/* Steps 6 and 7 in the user's own terms. An invariant written with a let, such as W_BL, goes in;
 * a block of it comes out in the blocks of that let, W_10 and W_20, rather than multiplied out. */
#ifndef WICK_EMIT_DOCUMENT_LAYOUT_RESTATE_H
#define WICK_EMIT_DOCUMENT_LAYOUT_RESTATE_H

#include "algebra/frame.h"
#include "ir/variant.h"

/* Returns `value`, which the cell holds, unless the algebra confirms an equal form with lets. */
const Expr *restated(Arena *arena, const Operation *operation, const Variant *variant,
                     FrameKind kind, Cell cell, const Expr *value);

#endif
