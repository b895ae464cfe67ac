/* Scalar arithmetic for derived code: coefficients, and the equations of 1 x 1 base cases. */
#include <wick/derived.h>

#include <complex.h>
#include <math.h>

enum { MAX_UNKNOWNS = 16 }; /* the real and imaginary parts of eight */

wick_scalar wick_scalar_multiply(wick_scalar a, wick_scalar b)
{
    return (wick_scalar){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

wick_scalar wick_scalar_divide(wick_scalar a, wick_scalar b)
{
    if (b.im == 0)
        return (wick_scalar){a.re / b.re, a.im / b.re};
    const wick_complex quotient = (a.re + a.im * I) / (b.re + b.im * I);
    return (wick_scalar){creal(quotient), cimag(quotient)};
}

bool wick_modulus(double *x)
{
    if (!(*x > 0))
        return false;
    *x = sqrt(*x);
    return true;
}

bool wick_real_root(int degree, double *x)
{
    if (isnan(*x) || (*x < 0 && degree % 2 == 0))
        return false;
    *x = degree == 2 ? sqrt(*x) : copysign(pow(fabs(*x), 1.0 / degree), *x);
    return true;
}

bool wick_complex_root(int degree, wick_complex *x)
{
    if (isnan(creal(*x)) || isnan(cimag(*x)))
        return false;
    if (*x != 0)
        *x = degree == 2 ? csqrt(*x) : cpow(*x, 1.0 / degree);
    return true;
}

static void swap(double *a, double *b)
{
    const double first = *a;
    *a = *b;
    *b = first;
}

/* Gaussian elimination with row exchanges. */
bool wick_real_system(int count, double *a, double *x)
{
    for (int k = 0; k < count; k++) {
        int pivot = k;
        for (int i = k + 1; i < count; i++)
            if (fabs(a[i * count + k]) > fabs(a[pivot * count + k]))
                pivot = i;
        if (a[pivot * count + k] == 0)
            return false;
        for (int j = k; j < count; j++)
            swap(&a[k * count + j], &a[pivot * count + j]);
        swap(&x[k], &x[pivot]);
        for (int i = k + 1; i < count; i++) {
            const double factor = a[i * count + k] / a[k * count + k];
            for (int j = k + 1; j < count; j++)
                a[i * count + j] -= factor * a[k * count + j];
            x[i] -= factor * x[k];
        }
    }
    for (int k = count - 1; k >= 0; k--) {
        for (int j = k + 1; j < count; j++)
            x[k] -= a[k * count + j] * x[j];
        x[k] /= a[k * count + k];
    }
    return true;
}

/* Conjugation is linear over the reals alone, so this solves for real and imaginary parts. */
bool wick_complex_system(int count, const wick_complex *a, const wick_complex *b, unsigned real,
                         wick_complex *x)
{
    const int n = 2 * count;
    double matrix[MAX_UNKNOWNS * MAX_UNKNOWNS], parts[MAX_UNKNOWNS];
    if (count < 1 || n > MAX_UNKNOWNS)
        return false;
    for (int e = 0; e < count; e++) {
        const bool is_real = real >> e & 1U;
        for (int u = 0; u < count; u++) {
            const wick_complex plain = a[e * count + u], conjugated = b ? b[e * count + u] : 0;
            matrix[e * n + u] = creal(plain + conjugated);
            matrix[e * n + count + u] = cimag(conjugated - plain);
            matrix[(count + e) * n + u] = is_real ? 0 : cimag(plain + conjugated);
            matrix[(count + e) * n + count + u] = is_real ? u == e : creal(plain - conjugated);
        }
        parts[e] = creal(x[e]);
        parts[count + e] = is_real ? 0 : cimag(x[e]);
    }
    if (!wick_real_system(n, matrix, parts))
        return false;
    for (int u = 0; u < count; u++)
        x[u] = parts[u] + parts[count + u] * I;
    return true;
}
