/* A distributed plan in words: for `wick show --mpi`, and for the comments of the emitted C. */
#ifndef WICK_EMIT_MPI_PLAN_H
#define WICK_EMIT_MPI_PLAN_H

#include "plan/plan.h"

/* The variant's steps, and those of every routine that it calls. */
const char *mpi_plan_text(Arena *arena, const Family *family, const Worksheet *worksheet);

/* What the routine is for, and how many collectives an iteration takes. */
const char *routine_summary(Arena *arena, const Routine *routine);
/* The statement that the step serves. */
const char *step_purpose(Arena *arena, const Routine *routine, const Step *step);
/* "STAR", "MC", ... */
const char *spread_name(wick_spread spread);

#endif
