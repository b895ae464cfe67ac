/* An operation goes in, and the equations that define the tool's own intermediate results come
 * out, so that a reader meets no name that is not explained. */
#ifndef WICK_EMIT_STAGES_H
#define WICK_EMIT_STAGES_H

#include "ir/operation.h"

/* The equations of all stages, in their order; none if the tool has added no result. */
Equations stage_equations(Arena *arena, const Operation *operation);

#endif
