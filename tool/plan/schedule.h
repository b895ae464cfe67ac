/* Localized statements go in, and the cheapest steps that the search finds for them come out. */
#ifndef WICK_PLAN_SCHEDULE_H
#define WICK_PLAN_SCHEDULE_H

#include "plan/plan.h"

/* `callees` has, for each statement, the routine that does it, or NULL if it is local work. */
Steps schedule(Arena *arena, const Routine *routine, Statements statements,
               const Routine *const *callees);

#endif
