/* What rates are compared with: C := C + A B on square matrices, by BLIS itself. */
#ifndef WICK_HARNESS_BASELINE_H
#define WICK_HARNESS_BASELINE_H

#include <wick/core.h>

typedef struct {
    wick_view views[3];
} Baseline;

/* False if memory does not hold it. Free it either way. */
bool baseline_init(Baseline *baseline, wick_type type, int64_t size);
void baseline_free(Baseline *baseline);
/* False if BLIS cannot be had. */
bool baseline_run(const Baseline *baseline);

#endif
