/* From a postcondition to stages. This searches and rewrites, so the checker does not trust it. */
#ifndef WICK_STAGING_STAGING_H
#define WICK_STAGING_STAGING_H

#include "ir/stage.h"

typedef enum {
    REWRITE_LEAST, /* no stage is added merely because it gives better algorithms */
    REWRITE_FREELY,
    REWRITE_COPYING, /* and a formula in place works from a copy of the array */
} Rewriting;

/* Returns NULL after reporting why the spec is outside the method. */
Operation *operation_new(Arena *arena, const Spec *spec, Rewriting rewriting,
                         Diagnostics *diagnostics);

#endif
