/* On six ranks: MPI calls that return errors, through MPI's profiling interface. Each call of a
 * piece of work fails in its turn. */
#include "mpi/harness.h"

#include <wick-mpi.h>

#include <stdlib.h>
#include <string.h>

enum { N = 7, BLOCK = 4 };

static struct {
    int calls_left;   /* before the one that fails; below 0 none does */
    bool still_done;  /* as if the others' calls had gone well */
    const char *name; /* of the call that has failed */
} fault = {-1, false, NULL};

static char ever_failed[400];

static bool fails(const char *name)
{
    if (fault.calls_left < 0 || fault.calls_left-- > 0)
        return false;
    fault.name = name;
    if (!strstr(ever_failed, name))
        strncat(ever_failed, name, sizeof ever_failed - strlen(ever_failed) - 1);
    return true;
}

#define FAULTY(name, ...)                                                                          \
    if (!fails(#name " "))                                                                         \
        return PMPI_##name(__VA_ARGS__);                                                           \
    if (fault.still_done)                                                                          \
        PMPI_##name(__VA_ARGS__);                                                                  \
    return MPI_ERR_OTHER

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): each MPI has its own */

/* It also has the fault of MPICH 4.0.2, which takes unsigned values for signed ones. */
int MPI_Allreduce(const void *from, void *to, int count, MPI_Datatype type, MPI_Op op,
                  MPI_Comm group)
{
    FAULTY(Allreduce, from, to, count, type == MPI_UINT64_T ? MPI_INT64_T : type, op, group);
}

int MPI_Bcast(void *data, int count, MPI_Datatype type, int root, MPI_Comm group)
{
    FAULTY(Bcast, data, count, type, root, group);
}

int MPI_Allgatherv(const void *from, int count, MPI_Datatype from_type, void *to,
                   const int counts[], const int offsets[], MPI_Datatype type, MPI_Comm group)
{
    FAULTY(Allgatherv, from, count, from_type, to, counts, offsets, type, group);
}

int MPI_Alltoallv(const void *from, const int from_counts[], const int from_offsets[],
                  MPI_Datatype from_type, void *to, const int counts[], const int offsets[],
                  MPI_Datatype type, MPI_Comm group)
{
    FAULTY(Alltoallv, from, from_counts, from_offsets, from_type, to, counts, offsets, type, group);
}

int MPI_Reduce_scatter(const void *from, void *to, const int counts[], MPI_Datatype type, MPI_Op op,
                       MPI_Comm group)
{
    FAULTY(Reduce_scatter, from, to, counts, type, op, group);
}

int MPI_Comm_split(MPI_Comm whole, int colour, int key, MPI_Comm *part)
{
    FAULTY(Comm_split, whole, colour, key, part);
}

int MPI_Comm_rank(MPI_Comm group, int *rank)
{
    FAULTY(Comm_rank, group, rank);
}

int MPI_Comm_size(MPI_Comm group, int *size)
{
    FAULTY(Comm_size, group, size);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

typedef enum { MAKE_GRID, SOLVE, GATHER, BREAK_DOWN, WORK_COUNT } Work;

static wick_status do_work(Work work, const TestGrid *grid, wick_view whole)
{
    static const wick_layout layout = {0, 0, 3, 3, 0, 0};
    const wick_plan plan = {"var2", BLOCK, NULL};
    view_set(whole, N - 1, N - 1, work == BREAK_DOWN ? -1 : N);
    TestArray l = array_new(grid, whole, layout, 0), a = array_new(grid, whole, layout, 0);
    const wick_view copy = matrix_new(WICK_DOUBLE, N, N);
    wick_grid *made = NULL;
    wick_status status;
    if (work == MAKE_GRID)
        status =
            wick_grid_create(grid->communicator, grid->rows, grid->cols, WICK_RANKS_BY_ROWS, &made);
    else if (work == SOLVE)
        status = wick_mpi_twosided_trsm(l.view, a.view, &plan);
    else
        status = work == GATHER ? wick_mpi_gather(a.view, 0, copy) : wick_mpi_chol(a.view, NULL);
    expect(status.code == WICK_OK || !made, "a grid comes with a failure");
    wick_grid_free(made);
    array_free(&l);
    array_free(&a);
    free(copy.data);
    return status;
}

static bool on_any_rank(const TestGrid *grid, bool mine)
{
    int any = mine;
    PMPI_Allreduce(MPI_IN_PLACE, &any, 1, MPI_INT, MPI_MAX, grid->communicator);
    return any;
}

/* Returns false if the work has no call of that number. */
static bool fail_call(Work work, const TestGrid *grid, wick_view whole, int call, bool everywhere)
{
    const bool is_last = grid->row == grid->rows - 1 && grid->col == grid->cols - 1;
    fault.calls_left = everywhere || is_last ? call : -1;
    fault.still_done = !everywhere || (work != MAKE_GRID && grid->rows > 1 && grid->cols > 1);
    fault.name = NULL;
    const wick_status status = do_work(work, grid, whole);
    /* The others cannot learn that the last agreement has failed here. They have their result. */
    const bool was_agreement = fault.name && strcmp(fault.name, "Allreduce ") == 0;
    const bool others_learn = fault.name && (!was_agreement || (call == 0 && work != MAKE_GRID));
    fault.calls_left = -1;
    if (on_any_rank(grid, others_learn) || fault.name)
        expect(status.code == WICK_MPI_ERROR && status.index == MPI_ERR_OTHER,
               "work %d, call %d, %dx%d: status %d after a failure of %s", work, call, grid->rows,
               grid->cols, status.code, fault.name ? fault.name : "another rank's");
    if (on_any_rank(grid, fault.name))
        return true;
    expect(status.code == (work == BREAK_DOWN ? WICK_BREAKDOWN : WICK_OK),
           "work %d, %dx%d: status %d without a failure", work, grid->rows, grid->cols,
           status.code);
    return false;
}

static void test_failures(const TestGrid *grid)
{
    const wick_view whole = matrix_new(WICK_DOUBLE, N, N);
    for (int64_t j = 0; j < N; j++)
        for (int64_t i = 0; i < N; i++)
            view_set(whole, i, j, i == j ? N : random_entry(0, i, j));
    for (Work work = 0; work < WORK_COUNT; work++)
        for (int everywhere = 0; everywhere < 2; everywhere++)
            for (int call = 0; fail_call(work, grid, whole, call, everywhere); call++)
                continue;
    free(whole.data);
}

int main(int argc, char **argv)
{
    static const char *const names[] = {"Allreduce",      "Bcast",      "Allgatherv", "Alltoallv",
                                        "Reduce_scatter", "Comm_split", "Comm_rank",  "Comm_size"};
    MPI_Init(&argc, &argv);
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_RETURN);
    on_every_grid(test_failures);
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        expect(
            on_any_rank(&(TestGrid){.communicator = MPI_COMM_WORLD}, strstr(ever_failed, names[i])),
            "MPI_%s never failed", names[i]);
    return finish_tests();
}
