/* Two distributions of a matrix go in, and what the runtime's counters would show for going from
 * one to the other comes out, in time that does not grow with the number of pairs of ranks. */
#ifndef WICK_PLAN_TRAFFIC_H
#define WICK_PLAN_TRAFFIC_H

#include "internal/ownership.h"

typedef struct {
    double messages, entries; /* over all ranks */
    double busiest;           /* the most entries that one rank gets or sends */
    double rounds;            /* messages that follow one another */
} Traffic;

Traffic traffic_of_redistribution(const Distribution *from, const Distribution *to,
                                  const int grid[GRID_COORDINATES]);
Traffic traffic_of_sum(const Distribution *terms, const Distribution *sum,
                       const int grid[GRID_COORDINATES]);

/* The most indices, or entries, that one rank holds. */
double longest_share(const wick_axis *axis, const int grid[GRID_COORDINATES]);
double largest_share(const Distribution *distribution, const int grid[GRID_COORDINATES]);

#endif
