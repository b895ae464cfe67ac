/* wick's own threads. They start at first need, sleep between tasks, and end when they have been
 * idle for a while. The child of a fork starts new ones. */
#ifndef WICK_KERNELS_TEAM_H
#define WICK_KERNELS_TEAM_H

typedef void TeamPart(const void *context, int part);

/* Runs the parts 0 to count - 1 on at most as many threads, of which the caller is one. The caller
 * does more of them, or all, if threads cannot be had or are at work for another caller. */
void wick_team_run(TeamPart *run, const void *context, int count);

#endif
