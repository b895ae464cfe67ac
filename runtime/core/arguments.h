/* The checks of an entry point. They read the arguments, and change no operand. */
#ifndef WICK_CORE_ARGUMENTS_H
#define WICK_CORE_ARGUMENTS_H

#include "internal/entries.h"

typedef struct {
    wick_type type;
    bool row_major; /* the first array that is written */
    int64_t size[WICK_MAX_DIMENSIONS];
    wick_argument arguments[WICK_MAX_ARGUMENTS]; /* tidied for the kernels */
} wick_checked;

/* With `by_size`, dimensions of one size have to agree as well. */
wick_status wick_check_arguments(const wick_operation *operation, const wick_argument *arguments,
                                 bool by_size, wick_checked *checked);
/* Finds the first zero on the diagonal of an input that is solved with. */
wick_status wick_check_diagonals(const wick_operation *operation, const wick_argument *arguments);

static inline wick_status status_of(wick_code code, int64_t index)
{
    const wick_status status = {code, index, 0};
    return status;
}

static inline bool wick_is_written(const wick_parameter *parameter)
{
    return parameter->role == WICK_UPDATED || parameter->role == WICK_OUTPUT;
}

#endif
