/* A kernel whose operands are too large to move goes in. Out comes a loop that does its work by
 * panels, as an operation with a proved variant, and the call of that loop. */
#ifndef WICK_LOWER_PANELS_H
#define WICK_LOWER_PANELS_H

#include "ir/variant.h"

/* Does the statement with beta = 1, and if it is in place, with alpha = 1. */
Statement panel_call(Arena *arena, const Statement *statement);

/* The loop for a kind of statement with a factor and a target of these forms, as read. NULL after
 * reporting that the checker refuses it. */
const Operation *panel_operation(Arena *arena, StatementKind kind, Form a_form, Form c_form,
                                 Diagnostics *diagnostics);

#endif
