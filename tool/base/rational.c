/* Exact arithmetic in 64 bits. */
#include "base/rational.h"

#include <glib.h>

static const Rational OVERFLOWED = {1, 0};

Rational rational(int64_t numerator, int64_t denominator)
{
    if (denominator == 0 || numerator == INT64_MIN || denominator == INT64_MIN)
        return OVERFLOWED;
    if (denominator == 1)
        return (Rational){numerator, 1};
    int64_t divisor = ABS(denominator);
    for (int64_t rest = ABS(numerator); rest != 0;) {
        const int64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (denominator < 0)
        divisor = -divisor;
    return (Rational){numerator / divisor, denominator / divisor};
}

Rational rational_add(Rational a, Rational b)
{
    int64_t left = 0;
    int64_t right = 0;
    int64_t numerator = 0;
    int64_t denominator = 0;
    if (__builtin_mul_overflow(a.numerator, b.denominator, &left) ||
        __builtin_mul_overflow(b.numerator, a.denominator, &right) ||
        __builtin_add_overflow(left, right, &numerator) ||
        __builtin_mul_overflow(a.denominator, b.denominator, &denominator))
        return OVERFLOWED;
    return rational(numerator, denominator);
}

Rational rational_multiply(Rational a, Rational b)
{
    int64_t numerator = 0;
    int64_t denominator = 0;
    if (__builtin_mul_overflow(a.numerator, b.numerator, &numerator) ||
        __builtin_mul_overflow(a.denominator, b.denominator, &denominator))
        return OVERFLOWED;
    return rational(numerator, denominator);
}

double rational_value(Rational a)
{
    return (double)a.numerator / (double)a.denominator;
}
