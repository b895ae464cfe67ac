/* Runs the plain loops that the tool derives for small sizes. */
#ifndef WICK_CORE_LEAF_H
#define WICK_CORE_LEAF_H

#include <wick/derived.h>

wick_status wick_run_leaf(const wick_operation *operation, wick_type type, const int64_t *size,
                          const wick_argument *arguments);

#endif
