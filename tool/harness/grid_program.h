/* Builds the distributed code of a unit into a program, and starts that under mpirun. */
#ifndef WICK_HARNESS_GRID_PROGRAM_H
#define WICK_HARNESS_GRID_PROGRAM_H

#include "emit/c/c.h"

/* Both work in a scratch folder. */
bool grid_program_build(Arena *arena, const CUnit *unit, const char *folder, GError **error);
bool grid_program_run(Arena *arena, const char *folder, int ranks, const char *batch,
                      GError **error);

#endif
