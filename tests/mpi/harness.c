/* See harness.h. */
#include "mpi/harness.h"

#include <wick/derived.h>

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long counts[2]; /* of expectations, and of those that failed */

bool expect(bool condition, const char *format, ...)
{
    counts[0]++;
    if (condition)
        return true;
    counts[1]++;
    char message[400];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    printf("failed: %s\n", message);
    return false;
}

int finish_tests(void)
{
    int rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Allreduce(MPI_IN_PLACE, counts, 2, MPI_LONG, MPI_SUM, MPI_COMM_WORLD);
    if (rank == 0)
        printf("%ld expectations, %ld failed\n", counts[0], counts[1]);
    MPI_Finalize();
    return counts[0] > 0 && counts[1] == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

void on_every_grid(void (*test)(const TestGrid *grid))
{
    enum { RANKS = 6, ROUNDS = 3 };
    /* For each round and rank of the world: the shape of its grid, as 10 P + Q. */
    static const int shapes[ROUNDS][RANKS] = {
        {23, 23, 23, 23, 23, 23}, {22, 12, 22, 22, 12, 22}, {31, 21, 31, 11, 21, 31}};
    int world = 0, rank = 0;
    MPI_Comm_rank(MPI_COMM_WORLD, &world);
    for (int round = 0; round < ROUNDS; round++) {
        const int shape = shapes[round][world % RANKS];
        const bool by_rows = shape != 22;
        TestGrid grid = {.rows = shape / 10, .cols = shape % 10};
        MPI_Comm_split(MPI_COMM_WORLD, shape, -world, &grid.communicator);
        MPI_Comm_rank(grid.communicator, &rank);
        grid.row = by_rows ? rank / grid.cols : rank % grid.rows;
        grid.col = by_rows ? rank % grid.cols : rank / grid.rows;
        const wick_status made =
            wick_grid_create(grid.communicator, grid.rows, grid.cols,
                             by_rows ? WICK_RANKS_BY_ROWS : WICK_RANKS_BY_COLUMNS, &grid.grid);
        if (expect(made.code == WICK_OK, "no %dx%d grid; run on six ranks", grid.rows, grid.cols))
            test(&grid);
        wick_grid_free(grid.grid);
        MPI_Comm_free(&grid.communicator);
    }
}

wick_view matrix_new(wick_type type, int64_t rows, int64_t cols)
{
    const size_t size = (size_t)((rows * cols + 1) * wick_type_size(type));
    void *data = malloc(size);
    if (!data)
        abort();
    return wick_column_major(type, memset(data, 0xFF, size), rows, cols, rows);
}

double complex random_entry(int seed, int64_t i, int64_t j)
{
    uint64_t bits = ((uint64_t)seed << 48) + ((uint64_t)i << 24) + (uint64_t)j + 1;
    for (int round = 0; round < 3; round++)
        bits = (bits ^ bits >> 31) * UINT64_C(0x9E3779B97F4A7C15);
    return ((double)(bits >> 32) / 0x1p32 - 0.5) + ((double)(uint32_t)bits / 0x1p32 - 0.5) * I;
}

/* The index in the larger matrix of a local one, as ScaLAPACK's INDXL2G gives it. */
static int64_t global_index(int64_t local, int64_t block, int first, int rank, int ranks)
{
    return (local / block * ranks + (rank - first + ranks) % ranks) * block + local % block;
}

static int64_t row_of(const TestArray *a, int64_t local)
{
    return global_index(local, a->layout.row_block, a->layout.first_row, a->grid->row,
                        a->grid->rows);
}

static int64_t col_of(const TestArray *a, int64_t local)
{
    return global_index(local, a->layout.col_block, a->layout.first_col, a->grid->col,
                        a->grid->cols);
}

static double complex expected_entry(const TestArray *a, wick_view whole, int64_t row, int64_t col)
{
    const int64_t i = row_of(a, row) - a->margin, j = col_of(a, col) - a->margin;
    return i >= 0 && j >= 0 && i < whole.rows && j < whole.cols ? view_get(whole, i, j) : NAN;
}

TestArray array_new(const TestGrid *grid, wick_view whole, wick_layout layout, int64_t margin)
{
    layout.rows = whole.rows + 2 * margin;
    layout.cols = whole.cols + 2 * margin;
    layout.first_row %= grid->rows;
    layout.first_col %= grid->cols;
    TestArray a = {.grid = grid, .layout = layout, .margin = margin};
    int64_t rows = 0, cols = 0;
    while (row_of(&a, rows) < layout.rows)
        rows++;
    while (col_of(&a, cols) < layout.cols)
        cols++;
    a.storage = matrix_new(whole.type, rows + 1, cols);
    for (int64_t j = 0; j < cols; j++)
        for (int64_t i = 0; i < rows; i++)
            view_set(a.storage, i, j, expected_entry(&a, whole, i, j));
    void *data = rows > 0 && cols > 0 ? a.storage.data : NULL;
    a.view = wick_mpi_submatrix(wick_mpi_matrix(grid->grid, whole.type, data, layout, rows + 1),
                                margin, margin, whole.rows, whole.cols);
    return a;
}

void array_free(TestArray *array)
{
    free(array->storage.data);
}

double array_distance(const TestArray *array, wick_view whole)
{
    double largest = 0;
    for (int64_t j = 0; j < array->storage.cols; j++)
        for (int64_t i = 0; i < array->storage.rows; i++) {
            const double complex found = view_get(array->storage, i, j);
            const double complex wanted = expected_entry(array, whole, i, j);
            const double distance = cabs(found - wanted) / (1 + cabs(wanted));
            if (isnan(creal(wanted)) ? !isnan(creal(found)) : isnan(distance))
                return INFINITY;
            largest = distance > largest ? distance : largest;
        }
    return largest;
}
