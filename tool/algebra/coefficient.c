/* Exact arithmetic on coefficients. */
#include "algebra/coefficient.h"

#include <string.h>

Coefficient coefficient(int64_t numerator, int64_t denominator)
{
    return (Coefficient){.number = rational(numerator, denominator)};
}

Coefficient coefficient_add(Coefficient a, Coefficient b)
{
    a.number = rational_add(a.number, b.number);
    return a;
}

Coefficient coefficient_multiply(Coefficient a, Coefficient b)
{
    a.number = rational_multiply(a.number, b.number);
    if (!coefficient_has_scalars(b))
        return a;
    for (int i = 0; i < 2 * MAX_SCALARS; i++) {
        const int power = a.power[i] + b.power[i];
        if (ABS(power) > INT8_MAX)
            a.number = rational(1, 0);
        else
            a.power[i] = (int8_t)power;
    }
    return a;
}

Coefficient coefficient_inverse(Coefficient a)
{
    if (a.number.denominator != 0)
        a.number = rational(a.number.denominator, a.number.numerator);
    for (int i = 0; i < 2 * MAX_SCALARS; i++)
        a.power[i] = (int8_t)-a.power[i];
    return a;
}

Coefficient coefficient_divide(Coefficient a, Coefficient b)
{
    return coefficient_multiply(a, coefficient_inverse(b));
}

Coefficient coefficient_negate(Coefficient a)
{
    a.number.numerator = -a.number.numerator;
    return a;
}

bool coefficient_equal(Coefficient a, Coefficient b)
{
    return a.number.denominator != 0 && a.number.numerator == b.number.numerator &&
           a.number.denominator == b.number.denominator &&
           memcmp(a.power, b.power, sizeof a.power) == 0;
}

bool coefficient_is(Coefficient a, int64_t integer)
{
    return coefficient_equal(a, coefficient(integer, 1));
}

bool coefficient_has_scalars(Coefficient a)
{
    static const int8_t none[2 * MAX_SCALARS];
    return memcmp(a.power, none, sizeof none) != 0;
}
