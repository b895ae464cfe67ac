/* A kernel whose operands are too large to move goes in. Out comes a loop that does its work by
 * panels, as an operation and a variant like any other, and the call of that loop. */
#ifndef WICK_LOWER_PANELS_H
#define WICK_LOWER_PANELS_H

#include "ir/variant.h"

/* The callee of a call that panel_call() made, with its one variant. */
typedef struct {
    Operation operation;
    Variant variant;
} PanelLoop;

/* Does the statement with beta = 1, and if it is in place, with alpha = 1. */
Statement panel_call(Arena *arena, const Statement *statement);
/* NULL for any other operation. */
const PanelLoop *panel_loop_of(const Operation *operation);

#endif
