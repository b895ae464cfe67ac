/* Products on BLIS, which brings kernels that are tuned for each processor. */
#ifndef WICK_KERNELS_BLIS_CALLS_H
#define WICK_KERNELS_BLIS_CALLS_H

#include "blis_library.h"
#include "matrix.h"

bool wick_blis_takes(const Product *product);
/* On the calling thread. False, with nothing done, if BLIS cannot take these operands. */
bool wick_blis_multiply(const Blis *blis, const Product *product);

#endif
