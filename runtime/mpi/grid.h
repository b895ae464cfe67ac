/* The inside of a grid, and how its ranks come to one verdict. */
#ifndef WICK_MPI_GRID_H
#define WICK_MPI_GRID_H

#include "core/arguments.h"
#include "internal/ownership.h"

#include <wick/distributed.h>

struct wick_grid {
    GridPosition self;
    wick_rank_order order;
    /* By CoordinateSet: the ranks that differ from this one in those coordinates alone. */
    MPI_Comm groups[BOTH_COORDINATES + 1];
    wick_counters counters;
    const struct wick_job *job; /* that is running */
};

/* The rank of that number in a group, and the number of a rank in it. */
GridPosition grid_member(const wick_grid *grid, CoordinateSet group, int member);
int grid_member_number(const wick_grid *grid, CoordinateSet group, const GridPosition *rank);

/* The status for what an MPI call has returned. */
static inline wick_status mpi_status(int result)
{
    return result == MPI_SUCCESS ? wick_success() : status_of(WICK_MPI_ERROR, result);
}

static inline wick_status first_failure(wick_status first, wick_status second)
{
    return first.code != WICK_OK ? first : second;
}

typedef struct {
    wick_status status;
    /* The ranks go on to their next collective. This one has to as well, even if its status is that
     * the agreement itself has failed here; it can tell them in the next agreement. */
    bool go_on;
} Verdict;

/* Collective. Gives one of the ranks' failures, if there is any: an error before a breakdown,
 * then that of the least index. Ranks that differ in `signature` get WICK_BAD_ARGUMENT. */
Verdict ranks_agree(MPI_Comm communicator, wick_status mine, uint64_t signature);
uint64_t signature_add(uint64_t signature, int64_t value);

#endif
