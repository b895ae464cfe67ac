/* What the test programs under mpirun share: expectations that are counted over all ranks, and
 * block-cyclic arrays whose index arithmetic owes nothing to the library's. */
#ifndef WICK_TESTS_MPI_HARNESS_H
#define WICK_TESTS_MPI_HARNESS_H

#include "support/views.h"

#include <wick/distributed.h>

/* Prints the message if the condition is false. Returns the condition. */
bool expect(bool condition, const char *format, ...) __attribute__((format(printf, 2, 3)));
/* Collective over the world: prints the totals, ends MPI, and returns the exit status. */
int finish_tests(void);

typedef struct {
    wick_grid *grid;
    MPI_Comm communicator;
    int rows, cols, row, col;
} TestGrid;

/* Runs the function on grids 1x1, 1x2, 2x1, 3x1, 2x2 and 2x3, made from six ranks. The small grids
 * work at the same time, each on a communicator of its own. */
void on_every_grid(void (*test)(const TestGrid *grid));

/* A rank's array, with a row of padding, that holds a submatrix `margin` rows and columns inside
 * a larger one. */
typedef struct {
    const TestGrid *grid;
    wick_layout layout; /* of the larger matrix */
    int64_t margin;
    wick_view storage;
    wick_mpi_view view; /* of the submatrix */
} TestArray;

/* A copy of `whole`, with NaN all around it. The sizes in `layout` are ignored. */
TestArray array_new(const TestGrid *grid, wick_view whole, wick_layout layout, int64_t margin);
void array_free(TestArray *array);
/* The largest difference from `whole` on this rank. It is infinite if NaN is not in the very same
 * places, or if anything around the submatrix has changed. */
double array_distance(const TestArray *array, wick_view whole);

/* Column-major and filled with NaN; its data is to be freed. */
wick_view matrix_new(wick_type type, int64_t rows, int64_t cols);
/* The same on every rank; both parts are in [-1/2, 1/2). */
double complex random_entry(int seed, int64_t i, int64_t j);

#endif
