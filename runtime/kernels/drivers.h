/* The loops around the small-block kernels. They take any size above 0 and any strides. */
#ifndef WICK_KERNELS_DRIVERS_H
#define WICK_KERNELS_DRIVERS_H

#include "matrix.h"

/* The largest triangle that a product in place, or a solve, may have. */
enum { LARGEST_TRIANGLE = 192 };

void wick_tiled_multiply(const Product *product);
/* C := alpha C inv(B), where C is also the product's A */
void wick_tiled_solve(const Product *product);
/* The same, slowly, for any diagonal but a unit one */
void wick_solve_by_division(const Product *product);
/* C := beta C + alpha A; the product has no B, and with alpha = 0 no A */
void wick_tiled_add(const Product *sum);

#endif
