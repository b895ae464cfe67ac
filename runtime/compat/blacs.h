/* What the ScaLAPACK entry points share: the grid of a BLACS context, and the checks that end in
 * ScaLAPACK's `info`. */
#ifndef WICK_COMPAT_BLACS_H
#define WICK_COMPAT_BLACS_H

#include "compat/blacs_library.h"

#include <wick/distributed.h>

/* The values of `info` when there is no memory for the workspace, and when MPI fails. */
enum { INFO_NO_MEMORY = -1010, INFO_MPI_ERROR = -1020 };
enum { MOST_SHARED_VALUES = 24 };

typedef struct {
    const void *data;
    int row, col; /* from 1 */
    const int *descriptor;
    int position; /* of the descriptor among the routine's arguments */
} Submatrix;

/* The checks of one call. An error is the place of an argument: 100 times its position, plus that
 * of the entry in a descriptor. */
typedef struct {
    Blacs blacs;
    int context, grid_rows, grid_cols;
    int error; /* the least so far, or 0 */
    int shared_count;
    int shared_values[MOST_SHARED_VALUES], shared_places[MOST_SHARED_VALUES];
} Checks;

/* The context is that of the first matrix. In a process without BLACS, it is a wrong one. */
Checks checks_begin(const void *caller, const Submatrix *first);
/* The argument at `position` must be valid, and have this value on every rank. */
void check_argument(Checks *checks, int position, int value, bool valid);
void check_submatrix(Checks *checks, int n, int n_position, const Submatrix *a);
/* Collective. Returns `info`, after calling PXERBLA if that is not 0, and else sets the grid. */
int checks_end(Checks *checks, const char *routine, wick_grid **grid);

wick_mpi_view submatrix_view(wick_grid *grid, wick_type type, int n, const Submatrix *a);
/* The least workspace that ScaLAPACK's own P?SYNGST and P?HENGST accept. */
int least_workspace(const Checks *checks, int n, const Submatrix *a);

#endif
