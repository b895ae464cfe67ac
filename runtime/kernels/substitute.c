/* X T = alpha C, entry by entry, with true divisions. This is for the rare triangle that the vector
 * kernels cannot take, since the reciprocal of a diagonal entry is out of range. */
#include "drivers.h"

#include <complex.h>

/* Its exponents have room for the square of any double. */
typedef long double complex Wide;

static long double part_of(wick_type type, const char *address, int part)
{
    return type_is_single(type) ? ((const float *)address)[part] : ((const double *)address)[part];
}

static Wide value_at(wick_type type, const Matrix *m, int64_t row, int64_t col)
{
    const char *address = entry(m, row, col);
    const long double im = type_is_complex(type) ? part_of(type, address, 1) : 0;
    const union {
        long double parts[2];
        Wide whole;
    } value = {{part_of(type, address, 0), m->conjugate ? -im : im}};
    return value.whole;
}

/* Real data keeps to real arithmetic, in which an infinity makes no NaN with an imaginary 0. */
static Wide product(wick_type type, Wide x, Wide y)
{
    return type_is_complex(type) ? x * y : creall(x) * creall(y);
}

void wick_solve_by_division(const Product *p)
{
    const bool forward = p->bt.stored.low >= 0;
    const int64_t order = p->c.cols;
    const Wide alpha = p->alpha.re + p->alpha.im * I;
    for (int64_t done = 0; done < order; done++) {
        const int64_t col = forward ? done : order - 1 - done;
        const Range terms = band_rows(band_transposed(p->bt.stored), order, col, 1);
        const Wide pivot = value_at(p->type, &p->bt, col, col);
        for (int64_t row = 0; row < p->c.rows; row++) {
            Wide x = product(p->type, alpha, value_at(p->type, &p->c, row, col));
            for (int64_t k = terms.first; k < terms.end; k++)
                if (k != col)
                    x -= product(p->type, value_at(p->type, &p->c, row, k),
                                 value_at(p->type, &p->bt, col, k));
            x = cimagl(pivot) == 0 ? x / creall(pivot) : x / pivot;
            entry_set(entry(&p->c, row, col), p->type,
                      (wick_scalar){(double)creall(x), (double)cimagl(x)});
        }
    }
}
