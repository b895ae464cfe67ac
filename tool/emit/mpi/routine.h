/* A planned routine goes in, and the static C function run_NAME comes out. */
#ifndef WICK_EMIT_MPI_ROUTINE_H
#define WICK_EMIT_MPI_ROUTINE_H

#include "emit/c/c.h"
#include "plan/plan.h"

void mpi_append_routine(GString *out, Arena *arena, const CUnit *unit, const Routine *routine);

#endif
