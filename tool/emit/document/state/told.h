/* Steps 2, 6 and 7 as a reader needs them to find step 8: what the arrays hold, in the user's own
 * terms, and the equations that define the results among that. */
#ifndef WICK_EMIT_DOCUMENT_STATE_TOLD_H
#define WICK_EMIT_DOCUMENT_STATE_TOLD_H

#include "derive/assertion.h"

typedef struct {
    Assertion contents;
    Equations equations; /* each after those that define its other results */
} ToldState;

/* The expressions index assignment_operands(). A temporary in them has its value as `left`. */
ToldState told_state(Arena *arena, const Family *family, const Worksheet *worksheet, Moment moment);

#endif
