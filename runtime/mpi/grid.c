/* A caller's communicator goes in, and a grid with its row and column communicators comes out. */
#include "mpi/grid.h"

#include <stdlib.h>

GridPosition grid_member(const wick_grid *grid, CoordinateSet group, int member)
{
    GridPosition rank = grid->self;
    const int fast = grid->order == WICK_RANKS_BY_ROWS ? GRID_COLUMN : GRID_ROW;
    if (group & 1U << fast) {
        rank.at[fast] = member % rank.size[fast];
        member /= rank.size[fast];
    }
    if (group & 1U << (1 - fast))
        rank.at[1 - fast] = member;
    return rank;
}

int grid_member_number(const wick_grid *grid, CoordinateSet group, const GridPosition *rank)
{
    const int fast = grid->order == WICK_RANKS_BY_ROWS ? GRID_COLUMN : GRID_ROW;
    const int slow = group & 1U << (1 - fast) ? rank->at[1 - fast] : 0;
    return group & 1U << fast ? slow * rank->size[fast] + rank->at[fast] : slow;
}

uint64_t signature_add(uint64_t signature, int64_t value)
{
    return (signature ^ (uint64_t)value) * UINT64_C(0x100000001b3) + (signature >> 29);
}

/* The least is the one to report. It is signed, as MPICH 4.0 takes unsigned values to be. */
static int64_t failure_key(wick_status status)
{
    enum { INDEX_BITS = 56, LAST = INT8_MAX - 1 };
    if (status.code == WICK_OK)
        return INT64_MAX;
    const int64_t precedence = status.code == WICK_BREAKDOWN ? LAST : (int64_t)status.code;
    return precedence << INDEX_BITS | (status.index & ((INT64_C(1) << INDEX_BITS) - 1));
}

/* A call that fails on one rank may well have ended on the others. If its result has arrived all
 * the same, this rank follows it, so as to leave none of them waiting. */
Verdict ranks_agree(MPI_Comm communicator, wick_status mine, uint64_t signature)
{
    const int64_t given[] = {failure_key(mine), (int64_t)signature, (int64_t)~signature};
    int64_t least[] = {-1, 0, 0};
    wick_status own =
        mpi_status(MPI_Allreduce(given, least, 3, MPI_INT64_T, MPI_MIN, communicator));
    const bool all_well = least[0] == INT64_MAX && least[1] == ~least[2];
    wick_status common = status_of(all_well ? WICK_OK : WICK_BAD_ARGUMENT, 0);
    if (least[0] >= 0 && least[0] < INT64_MAX) {
        int64_t fields[] = {mine.code, mine.index, mine.column};
        if (given[0] != least[0])
            fields[0] = fields[1] = fields[2] = INT64_MAX;
        const int result =
            MPI_Allreduce(MPI_IN_PLACE, fields, 3, MPI_INT64_T, MPI_MIN, communicator);
        own = first_failure(own, mpi_status(result));
        common = (wick_status){(wick_code)fields[0], fields[1], fields[2]};
    }
    return (Verdict){first_failure(own, common), all_well};
}

static wick_status check_shape(MPI_Comm communicator, int rows, int cols, wick_rank_order order)
{
    int ranks = 0;
    const int result = MPI_Comm_size(communicator, &ranks);
    if (result != MPI_SUCCESS)
        return mpi_status(result);
    if (rows < 1 || cols < 1 || (int64_t)rows * cols != ranks)
        return status_of(WICK_BAD_SIZE, 2);
    if (order != WICK_RANKS_BY_ROWS && order != WICK_RANKS_BY_COLUMNS)
        return status_of(WICK_BAD_ARGUMENT, 4);
    return wick_success();
}

/* Collective: a rank on which one split fails still takes part in the others. */
static wick_status make_groups(wick_grid *grid, MPI_Comm communicator)
{
    wick_status status = wick_success();
    for (CoordinateSet group = 1; group <= BOTH_COORDINATES; group++) {
        const int result = MPI_Comm_split(
            communicator, grid_member_number(grid, BOTH_COORDINATES & ~group, &grid->self),
            grid_member_number(grid, group, &grid->self), &grid->groups[group]);
        if (result != MPI_SUCCESS)
            grid->groups[group] = MPI_COMM_NULL;
        status = first_failure(status, mpi_status(result));
    }
    return status;
}

wick_status wick_grid_create(MPI_Comm communicator, int rows, int cols, wick_rank_order order,
                             wick_grid **grid)
{
    if (grid)
        *grid = NULL;
    if (communicator == MPI_COMM_NULL)
        return status_of(WICK_BAD_ARGUMENT, 1);
    wick_grid *made = calloc(1, sizeof *made);
    int rank = 0;
    wick_status status = first_failure(mpi_status(MPI_Comm_rank(communicator, &rank)),
                                       check_shape(communicator, rows, cols, order));
    if (!grid || !made)
        status = grid ? status_of(WICK_NO_MEMORY, 0) : status_of(WICK_BAD_ARGUMENT, 5);
    const Verdict verdict =
        ranks_agree(communicator, status, signature_add(signature_add(0, rows), order));
    if (!verdict.go_on || !grid || !made) {
        free(made);
        return verdict.status;
    }
    *made = (wick_grid){.self = {.size = {rows, cols}}, .order = order, .groups = {MPI_COMM_NULL}};
    made->self = grid_member(made, BOTH_COORDINATES, rank);
    status = first_failure(verdict.status, make_groups(made, communicator));
    status = ranks_agree(communicator, status, 0).status;
    if (status.code == WICK_OK)
        *grid = made;
    else
        wick_grid_free(made);
    return status;
}

void wick_grid_free(wick_grid *grid)
{
    if (!grid)
        return;
    /* A communicator that MPI fails to free is lost, and no result depends on it. */
    for (CoordinateSet group = 1; group <= BOTH_COORDINATES; group++)
        if (grid->groups[group] != MPI_COMM_NULL)
            (void)MPI_Comm_free(&grid->groups[group]);
    free(grid);
}

wick_counters wick_grid_take_counters(wick_grid *grid)
{
    const wick_counters counters = grid->counters;
    grid->counters = (wick_counters){0};
    return counters;
}
