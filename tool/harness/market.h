/* Matrix Market files. */
#ifndef WICK_HARNESS_MARKET_H
#define WICK_HARNESS_MARKET_H

#include "harness/dense.h"

typedef struct {
    Dense matrix; /* in full, whatever the symmetry of the file */
    bool is_complex;
} Market;

/* Both return false after reporting an error. The result, and the source that errors refer to,
 * live in the arena. */
bool market_read_file(Arena *arena, const char *path, Market *market, Diagnostics *diagnostics);
bool market_read_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                       Market *market, Diagnostics *diagnostics);

/* Appends the whole array, dense and general, with all digits. */
void market_append(GString *text, wick_view view);

#endif
