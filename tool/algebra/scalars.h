/* Scalars inside a word. A scalar commutes with everything, and is its own transpose. */
#ifndef WICK_ALGEBRA_SCALARS_H
#define WICK_ALGEBRA_SCALARS_H

#include "algebra/frame.h"
#include "algebra/polynomial.h"

/* Whether the extent has a length of 1, or for an exposed block of at most 1. */
bool extent_is_thin(const Algebra *algebra, Extent extent);
/* Whether the word is a product of scalars, and not empty. It has to be in its normal form. */
bool term_is_scalar(const Algebra *algebra, const Term *term);
/* The normal form: the scalars first, sorted and each in one spelling, and then the rest. */
Term term_commuted(const Algebra *algebra, const Term *term);

#endif
