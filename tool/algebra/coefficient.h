/* The commuting part of a term: a rational number times powers of the scalar inputs. */
#ifndef WICK_ALGEBRA_COEFFICIENT_H
#define WICK_ALGEBRA_COEFFICIENT_H

#include "base/rational.h"
#include "spec/spec.h"

/* power[2 * s] is that of the operation's scalar s, and power[2 * s + 1] that of its conjugate. */
typedef struct {
    Rational number;
    int8_t power[2 * MAX_SCALARS];
} Coefficient;

Coefficient coefficient(int64_t numerator, int64_t denominator);
Coefficient coefficient_add(Coefficient a, Coefficient b); /* of equal powers */
Coefficient coefficient_multiply(Coefficient a, Coefficient b);
Coefficient coefficient_inverse(Coefficient a);
Coefficient coefficient_divide(Coefficient a, Coefficient b);
Coefficient coefficient_negate(Coefficient a);
bool coefficient_equal(Coefficient a, Coefficient b);
bool coefficient_is(Coefficient a, int64_t integer);
bool coefficient_has_scalars(Coefficient a);

#endif
