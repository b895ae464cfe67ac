/* LAPACK comes with integers of 32 or of 64 bits, under the same names. A caller means those of the
 * LAPACK that it was linked with, and one process may hold callers of both kinds. */
#ifndef WICK_COMPAT_INTEGERS_H
#define WICK_COMPAT_INTEGERS_H

#include <stdint.h>

typedef enum { INTEGERS_32, INTEGERS_64 } Integers;

/* INTEGERS_32 if no LAPACK is to be found. */
Integers integers_of(const void *caller);

static inline int64_t integer_get(Integers integers, const void *address)
{
    return integers == INTEGERS_64 ? *(const int64_t *)address : *(const int32_t *)address;
}

static inline void integer_set(Integers integers, void *address, int64_t value)
{
    if (integers == INTEGERS_64)
        *(int64_t *)address = value;
    else
        *(int32_t *)address = (int32_t)value;
}

#endif
