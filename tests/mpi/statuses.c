/* On six ranks: failures that one rank sees, the helpers, and what the counters must show. */
#include "mpi/harness.h"

#include <wick-mpi.h>

#include <math.h>
#include <stdlib.h>

enum { N = 19, BLOCK = 4 };
static const wick_layout small_blocks = {0, 0, 3, 3, 1, 2};
static const wick_plan small_plan = {NULL, BLOCK, NULL};

static bool memory_is_short;

/* Takes the place of the C library's, from which a job gets its workspace. */
WICK_API void *aligned_alloc(size_t alignment, size_t size)
{
    void *memory = NULL;
    return memory_is_short || posix_memalign(&memory, alignment, size) != 0 ? NULL : memory;
}

static wick_view definite_matrix(int64_t n)
{
    const wick_view a = matrix_new(WICK_DOUBLE, n, n);
    for (int64_t j = 0; j < n; j++)
        for (int64_t i = j; i < n; i++)
            view_set(a, i, j, i == j ? (double)n : random_entry(0, i, j));
    return a;
}

static void expect_status(const TestGrid *grid, const char *what, wick_status status,
                          wick_code code, int64_t index)
{
    expect(status.code == code && status.index == index, "%s, %dx%d: status %d at %ld", what,
           grid->rows, grid->cols, status.code, (long)status.index);
}

static bool is_last(const TestGrid *grid)
{
    return grid->row == grid->rows - 1 && grid->col == grid->cols - 1;
}

static void test_breakdowns(const TestGrid *grid)
{
    for (int64_t k = 0; k < N; k += 6) {
        const wick_view whole = definite_matrix(N);
        view_set(whole, k, k, 0);
        view_set(whole, N - 1, N - 1, 0);
        TestArray l = array_new(grid, whole, small_blocks, 2);
        TestArray a = array_new(grid, whole, small_blocks, 2);
        expect_status(grid, "singular factor", wick_mpi_twosided_trsm(l.view, a.view, &small_plan),
                      WICK_BREAKDOWN, k + 1);
        expect(array_distance(&a, whole) == 0, "A changed although its factor is singular");
        expect_status(grid, "indefinite matrix", wick_mpi_chol(a.view, &small_plan), WICK_BREAKDOWN,
                      k + 1);
        array_free(&l);
        array_free(&a);
        free(whole.data);
    }
}

/* The last rank alone passes `l` and `plan`. */
static wick_status spoilt_solve(const TestGrid *grid, const TestArray *sound, wick_mpi_view l,
                                wick_mpi_view a, wick_plan plan)
{
    return is_last(grid) ? wick_mpi_twosided_trsm(l, a, &plan)
                         : wick_mpi_twosided_trsm(sound->view, a, &small_plan);
}

static void test_refusals(const TestGrid *grid)
{
    const wick_view whole = definite_matrix(N);
    TestArray l = array_new(grid, whole, small_blocks, 0);
    TestArray a = array_new(grid, whole, small_blocks, 0);
    wick_mpi_view null = l.view, single = l.view;
    null.local.data = NULL;
    single.local.type = WICK_FLOAT;
    const struct {
        const char *what;
        wick_mpi_view l;
        wick_plan plan;
        wick_code code;
        int index;
    } refusals[] = {
        {"null array", null, small_plan, WICK_BAD_ARGUMENT, 1},
        {"one array twice", a.view, small_plan, WICK_BAD_ARGUMENT, 2},
        {"mixed types", single, small_plan, WICK_BAD_TYPE, 2},
        {"leading dimension", wick_mpi_matrix(grid->grid, WICK_DOUBLE, l.storage.data, l.layout, 2),
         small_plan, WICK_BAD_STRIDE, 1},
        {"sizes", wick_mpi_submatrix(l.view, 1, 1, N - 1, N - 1), small_plan, WICK_BAD_SIZE, 2},
        {"submatrix outside", wick_mpi_submatrix(l.view, 1, 1, N, N), small_plan, WICK_BAD_SIZE, 1},
        {"unknown variant", l.view, {"var99", BLOCK, NULL}, WICK_BAD_ARGUMENT, 3},
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++)
        expect_status(grid, refusals[i].what,
                      spoilt_solve(grid, &l, refusals[i].l, a.view, refusals[i].plan),
                      refusals[i].code, refusals[i].index);
    if (grid->rows * grid->cols > 1)
        expect_status(grid, "ranks disagree",
                      spoilt_solve(grid, &l, l.view, a.view, (wick_plan){NULL, BLOCK + 1, NULL}),
                      WICK_BAD_ARGUMENT, 0);
    memory_is_short = is_last(grid);
    const wick_status status = wick_mpi_twosided_trsm(l.view, a.view, NULL);
    memory_is_short = false;
    expect_status(grid, "no memory", status, WICK_NO_MEMORY, 0);
    expect(array_distance(&a, whole) == 0, "a refused call changed its operand");
    wick_grid *wrong = NULL;
    expect_status(grid, "wrong grid",
                  wick_grid_create(grid->communicator, grid->rows + is_last(grid), grid->cols,
                                   WICK_RANKS_BY_ROWS, &wrong),
                  WICK_BAD_SIZE, 2);
    array_free(&l);
    array_free(&a);
    free(whole.data);
}

static wick_scalar entry_of(int64_t row, int64_t col, void *matrix)
{
    const double complex value = view_get(*(const wick_view *)matrix, row, col);
    return (wick_scalar){creal(value), cimag(value)};
}

static void test_helpers(const TestGrid *grid)
{
    enum { ROWS = 11, COLS = 300 };
    const int root = grid->rows * grid->cols - 1;
    int rank = 0;
    MPI_Comm_rank(grid->communicator, &rank);
    wick_view whole = matrix_new(WICK_COMPLEX, ROWS, COLS);
    const wick_view by_rows = wick_transpose(matrix_new(WICK_COMPLEX, COLS, ROWS));
    TestArray filled = array_new(grid, whole, small_blocks, 1);
    TestArray scattered = array_new(grid, whole, (wick_layout){0, 0, 2, 7, 0, 1}, 3);
    for (int64_t j = 0; j < COLS; j++)
        for (int64_t i = 0; i < ROWS; i++)
            view_set(whole, i, j, random_entry(1, i, j));
    expect_status(grid, "fill", wick_mpi_fill(filled.view, entry_of, &whole), WICK_OK, 0);
    expect_status(grid, "gather", wick_mpi_gather(filled.view, root, by_rows), WICK_OK, 0);
    expect_status(grid, "scatter", wick_mpi_scatter(by_rows, root, scattered.view), WICK_OK, 0);
    expect(array_distance(&filled, whole) == 0, "fill is wrong");
    expect(array_distance(&scattered, whole) == 0, "gather and scatter are wrong");
    expect(isnan(creal(view_get(by_rows, 1, 2))) == (rank != root), "gathered on a wrong rank");
    expect_status(grid, "gather into too little",
                  wick_mpi_gather(filled.view, root, wick_transpose(by_rows)), WICK_BAD_SIZE, 3);
    expect_status(grid, "no such root", wick_mpi_scatter(whole, root + 1, filled.view),
                  WICK_BAD_ARGUMENT, 2);
    array_free(&filled);
    array_free(&scattered);
    free(whole.data);
    free(by_rows.data);
}

static wick_counters count_solve(const TestGrid *grid, int64_t n, const char *variant)
{
    const wick_view whole = definite_matrix(n);
    TestArray l = array_new(grid, whole, small_blocks, 0);
    TestArray a = array_new(grid, whole, small_blocks, 0);
    wick_grid_take_counters(grid->grid);
    expect_status(grid, variant,
                  wick_mpi_twosided_trsm(l.view, a.view, &(wick_plan){variant, 16, NULL}), WICK_OK,
                  0);
    array_free(&l);
    array_free(&a);
    free(whole.data);
    return wick_grid_take_counters(grid->grid);
}

static void test_counters(const TestGrid *grid)
{
    const wick_counters small = count_solve(grid, 128, "var4"),
                        large = count_solve(grid, 512, "var4");
    const bool alone = grid->rows * grid->cols == 1;
    expect(large.collectives <= INT64_C(12) * (512 / 16) && large.reductions == 0,
           "variant 4 takes %ld collectives and %ld reductions", (long)large.collectives,
           (long)large.reductions);
    expect(alone == (large.bytes == 0), "%ld bytes counted", (long)large.bytes);
    /* Panels have n - b rows, and so grow 4.4 times; a share of the matrix would grow 16 times. */
    expect(large.workspace <= 5 * small.workspace, "the workspace grows from %ld to %ld",
           (long)small.workspace, (long)large.workspace);
    expect(alone == (count_solve(grid, 128, "var2").reductions == 0), "variant 2 has to reduce");
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    on_every_grid(test_breakdowns);
    on_every_grid(test_refusals);
    on_every_grid(test_helpers);
    on_every_grid(test_counters);
    return finish_tests();
}
