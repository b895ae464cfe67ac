/* Which rank holds which index of an axis, and so who must talk to whom when a matrix changes its
 * distribution. There is no MPI here: the tool's model works from the same arithmetic. */
#ifndef WICK_INTERNAL_OWNERSHIP_H
#define WICK_INTERNAL_OWNERSHIP_H

#include <wick/axis.h>
#include <wick/derived.h>

/* The two coordinates of a rank. A set of them has bit c for coordinate c. */
enum { GRID_ROW, GRID_COLUMN, GRID_COORDINATES };
typedef unsigned CoordinateSet;
enum { BOTH_COORDINATES = 3, ANY_RANK = -1 };

typedef struct {
    int size[GRID_COORDINATES];
    int at[GRID_COORDINATES];
} GridPosition;

typedef struct {
    wick_axis rows, cols;
} Distribution;

/* How many of the indices before `index` the rank holds: the local index of one that it holds. */
int64_t axis_local(const wick_axis *axis, const GridPosition *rank, int64_t index);
int64_t axis_global(const wick_axis *axis, const GridPosition *rank, int64_t local);
/* The coordinates of the ranks that hold an index, with ANY_RANK for one that does not matter.
 * Returns how many indices from there on are sure to have the same owners. */
int64_t axis_owner(const wick_axis *axis, const int size[GRID_COORDINATES], int64_t index,
                   int owner[GRID_COORDINATES]);

/* The coordinates on which it depends what a rank holds. */
CoordinateSet distribution_coordinates(const Distribution *distribution,
                                       const int size[GRID_COORDINATES]);
/* The coordinates in which a rank differs from those that it needs entries from. */
CoordinateSet redistribution_coordinates(const Distribution *from, const Distribution *to,
                                         const int size[GRID_COORDINATES]);
/* The number of ranks that differ from a given one in these coordinates alone, itself included. */
int group_size(CoordinateSet coordinates, const int size[GRID_COORDINATES]);

/* The algorithmic block size where the caller leaves it open. */
int64_t distributed_default_block(int64_t longest, int ranks);

#endif
