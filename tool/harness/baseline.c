/* A size goes in, and a matrix product that is ready to be timed comes out. */
#include "harness/baseline.h"

#include "harness/dense.h"
#include "internal/blis.h"

#include <wick/derived.h>

bool baseline_init(Baseline *baseline, wick_type type, int64_t size)
{
    *baseline = (Baseline){0};
    for (size_t v = 0; v < G_N_ELEMENTS(baseline->views); v++) {
        const size_t bytes = (size_t)(size * size * wick_type_size(type));
        baseline->views[v] = wick_column_major(type, g_try_malloc(bytes), size, size, size);
        if (!baseline->views[v].data)
            return false;
        for (int64_t e = 0; e < size * size; e++)
            view_set(baseline->views[v], e, 0,
                     complex_of((double)(e % 17) / 17, (double)(e % 13) / 13));
    }
    return true;
}

void baseline_free(Baseline *baseline)
{
    for (size_t v = 0; v < G_N_ELEMENTS(baseline->views); v++)
        g_free(baseline->views[v].data);
}

bool baseline_run(const Baseline *baseline)
{
    const wick_view *views = baseline->views;
    return wick_blis_gemm(wick_real(1), views[0], views[1], wick_real(1), views[2]);
}
