/* The arguments of one run of an operation: drawn at random or read from files, and judged by the
 * spec's own postcondition. */
#ifndef WICK_HARNESS_PROBLEM_H
#define WICK_HARNESS_PROBLEM_H

#include "harness/dense.h"
#include "ir/operation.h"

#include <wick/derived.h>

/* Arrays are column-major. */
typedef struct {
    const Operation *operation;
    wick_type type;
    int64_t sizes[MAX_DIMENSIONS]; /* by the spec's sizes */
    int count;
    int operand[MAX_OPERANDS]; /* of each argument */
    wick_argument arguments[MAX_OPERANDS];
    struct Solution *solution; /* what random inputs were made from, or NULL; shared by copies */
} Problem;

/* The length of a dimension of the operation, or of DIMENSION_ONE. */
int64_t problem_length(const Problem *problem, int dimension);
/* The argument that holds an operand's array, or -1. */
int problem_argument(const Problem *problem, int operand);
/* Rather than a scalar that is passed by value. */
bool problem_is_array(const Problem *problem, int argument);

/* NaN in every entry. Returns NULL if memory does not hold it. */
Problem *problem_new(const Operation *operation, wick_type type, const int64_t *sizes);
/* Well-posed operands, with NaN in all that is not stored or not yet written. */
Problem *problem_random(const Operation *operation, wick_type type, const int64_t *sizes,
                        uint32_t seed);
/* The same from the operands' properties alone, in time proportional to their size: for timing. */
Problem *problem_quick(const Operation *operation, wick_type type, const int64_t *sizes,
                       uint32_t seed);
Problem *problem_copy(const Problem *problem);
/* Copies the arrays of a problem of the same sizes. */
void problem_assign(Problem *to, const Problem *from);
void problem_free(Problem *problem);

/* The largest residual of the postcondition's equations, in units of the datatype's epsilon times
 * the size of their terms. It is infinite if the run changed an input or an entry that is not
 * stored, or left a NaN. */
double problem_residual(const Problem *before, const Problem *after);
#define RESIDUAL_LIMIT 30.0

#endif
