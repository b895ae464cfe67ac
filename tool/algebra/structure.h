/* The structure of a square polynomial: whether it is triangular or Hermitian, and what one sees
 * of it through a form. Two results in one array are their sum, as L + U - I. */
#ifndef WICK_ALGEBRA_STRUCTURE_H
#define WICK_ALGEBRA_STRUCTURE_H

#include "algebra/polynomial.h"

/* The matrix that a kernel sees when it reads these entries in this form. Fails where the algebra
 * has no name for it, as for the lower triangle of a general matrix. */
bool polynomial_project(const Algebra *algebra, Polynomial value, Form form, Polynomial *seen);
/* The value plus its mirror image, as a rank-2k update adds them to a block of this form. */
Polynomial polynomial_with_image(const Algebra *algebra, Polynomial value, Form form);
bool polynomial_has_form(const Algebra *algebra, Polynomial value, Form form);
/* A form that the value has and that stores exactly `region`. */
bool polynomial_form_in(const Algebra *algebra, Polynomial value, Region region, Form *form);

#endif
