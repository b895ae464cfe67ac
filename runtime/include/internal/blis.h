/* What the tool asks of BLIS. */
#ifndef WICK_INTERNAL_BLIS_H
#define WICK_INTERNAL_BLIS_H

#include <wick/core.h>

/* wick_blas_gemm on BLIS whatever the size, as a baseline. False if BLIS cannot do it. */
bool wick_blis_gemm(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta, wick_view c);

#endif
