/* The distributed C emitter: a family goes in, and OPERATION_mpi.h and OPERATION_mpi.c come out.
 * They need the sequential code of the same unit. For the prefix P and the operation OP:
 *     wick_status P_mpi_OP(operands, const wick_plan *)
 *     const wick_mpi_operation P_mpi_OP_operation          the table, for wick_mpi_run() */
#ifndef WICK_EMIT_MPI_MPI_H
#define WICK_EMIT_MPI_MPI_H

#include "emit/c/c.h"

const char *mpi_header(Arena *arena, const CUnit *unit);
const char *mpi_source(Arena *arena, const CUnit *unit);
/* The unit with only its default variant, and those that the spec states. */
CUnit mpi_few_variants(Arena *arena, CUnit unit);
/* "P_mpi_OP" */
const char *mpi_entry_name(Arena *arena, const CUnit *unit);

#endif
