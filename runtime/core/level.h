/* The decisions at one level of recursion: leaf or loop, variant, block size and workspace.
 *
 * They depend on bounds of the sizes, which hold in every pass of the callers' loops. That is how
 * the workspace of all levels is known before the first statement runs. */
#ifndef WICK_CORE_LEVEL_H
#define WICK_CORE_LEVEL_H

#include <wick/derived.h>

enum {
    WICK_MAX_PLAN_LEVELS = 16, /* further levels are left to the library, so a cycle ends */
    WICK_MAX_DEPTH = 200,
    WICK_ALIGNMENT = 64,
};

/* What all levels have in common. */
struct wick_problem {
    const wick_operation *operation; /* whose variants a plan names */
    wick_type type;
    bool row_major; /* the layout of temporaries */
};

const wick_variant *wick_find_variant(const wick_operation *operation, const char *name);
/* Whether every variant that the plan names exists, and no block size is negative. */
bool wick_plan_is_valid(const wick_operation *operation, const wick_plan *plan);

bool wick_nothing_to_write(const wick_operation *operation, const int64_t *size);
bool wick_takes_leaf(const wick_call *call, const wick_operation *operation, const int64_t *size,
                     const wick_plan *plan);
/* Sets the call's variant, block and `below` from its problem, depth and bounds. */
void wick_choose(wick_call *call, const wick_operation *operation, const wick_plan *plan);
/* Sets the problem, depth and bounds of the call of a subproblem. */
void wick_descend(const wick_call *call, const wick_subproblem *subproblem, wick_call *inner);

/* The bytes before the temporary of that index; with their count, those of all. */
double wick_temporary_offset(const wick_call *call, int index);
/* The bytes that a call needs, with all below it. */
double wick_workspace_bytes(wick_call call, const wick_operation *operation, const wick_plan *plan);

#endif
