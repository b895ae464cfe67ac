/* What the runtime asks of distributed views. */
#ifndef WICK_MPI_VIEW_H
#define WICK_MPI_VIEW_H

#include "internal/entries.h"
#include "mpi/grid.h"

#include <wick/mpi_derived.h>

/* A view with these axes, and with the sizes but not yet the address of its local part. */
wick_mpi_view view_shaped(wick_grid *grid, wick_type type, wick_axis rows, wick_axis cols);
/* What is wrong with a view that a caller passes, as far as this rank can tell. */
wick_code view_check(const wick_mpi_view *a, bool written);
/* Adds all about the view that has to be the same on every rank. */
uint64_t view_signature(uint64_t signature, const wick_mpi_view *a);

wick_form form_transposed(wick_form form);
bool form_is_lower(wick_form form);

#endif
