/* Runs variants on numbers by plain loops, statement by statement, as the kernels would. It shares
 * nothing with the checker or the emitters. */
#ifndef WICK_TESTS_PROOF_EXECUTION_H
#define WICK_TESTS_PROOF_EXECUTION_H

#include "harness/problem.h"
#include "harness/symbols.h"
#include "ir/family.h"

/* The families whose operations may be called. */
typedef struct {
    int count;
    const Family *items[64];
} Callees;

void callees_add(Callees *callees, const Family *family);

typedef enum { RUN_DONE, RUN_BREAKDOWN, RUN_FALSE_INVARIANT } Outcome;

/* The problem has the type WICK_DOUBLE_COMPLEX. With `symbols`, the invariant is evaluated before
 * and after every pass, as far as they have values. */
Outcome run_variant(Arena *arena, const Callees *callees, const Operation *operation,
                    const Variant *variant, int64_t block, Problem *problem, Symbols *symbols);

#endif
