/* Fractions. */
#ifndef WICK_BASE_RATIONAL_H
#define WICK_BASE_RATIONAL_H

#include <stdint.h>

/* In lowest terms with a positive denominator. A denominator of 0 marks an overflow, which
 * every operation passes on and which equals nothing. */
typedef struct {
    int64_t numerator, denominator;
} Rational;

Rational rational(int64_t numerator, int64_t denominator);
Rational rational_add(Rational a, Rational b);
Rational rational_multiply(Rational a, Rational b);
double rational_value(Rational a);

#endif
