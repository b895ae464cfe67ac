/* The two kernels that work entry by entry, and the table of all. */
#include "pack.h"
#include "tile.h"

#include <float.h>
#include <math.h>

KERNEL void add(const Tile *restrict given)
{
    const Coefficient alpha = coefficient(given->alpha);
    const Coefficient beta = coefficient(given->beta);
    const Vector signs = conjugator(given->conjugate_a);
    const Mask read_a = is_zero(given->alpha) ? 0 : WHOLE_VECTOR;
    const Mask read_c = is_zero(given->beta) ? 0 : WHOLE_VECTOR;
    for (int64_t j = 0; j < given->cols; j++) {
        const Range rows = band_rows(given->stored, given->rows, j, 1);
        char *c = given->c + j * given->c_step;
        const char *a = read_a ? given->a + j * given->a_step : c;
        int64_t i = rows.first;
        for (; read_a && read_c && i + LANES <= rows.end; i += LANES)
            store(c + i * SIZE,
                  times_plus(alpha, signs * load(a + i * SIZE), times(beta, load(c + i * SIZE))));
        for (; i < rows.end; i += LANES) {
            const Mask mask = first_elements(least(LANES, rows.end - i));
            const Vector old = times(beta, load_some(c + i * SIZE, mask & read_c));
            const Vector term = signs * load_some(a + i * SIZE, mask & read_a);
            store_some(c + i * SIZE, mask, times_plus(alpha, term, old));
        }
    }
}

/* A NaN counts as in range, since a division would make nothing better of it. */
INLINE bool is_out_of_range(double modulus)
{
    const double smallest = REAL_BYTES == 4 ? FLT_MIN : DBL_MIN;
    return modulus < smallest || modulus > 1 / (2 * smallest);
}

/* A complex number is first divided by its larger part, lest the squares overflow or vanish. */
KERNEL bool invert(char *first, int64_t count, int64_t step)
{
    for (int64_t i = 0; i < count; i++) {
        Real *x = (Real *)(first + i * step);
        if (PARTS == 1 || x[PARTS - 1] == 0) {
            if (is_out_of_range(fabs((double)x[0])))
                return false;
            x[0] = 1 / x[0];
            continue;
        }
        const double larger = fmax(fabs((double)x[0]), fabs((double)x[1]));
        if (is_out_of_range(larger))
            return false;
        const double re = x[0] / larger;
        const double im = x[1] / larger;
        const double factor = 1 / (re * re + im * im) / larger;
        x[0] = (Real)(re * factor);
        x[1] = (Real)(-im * factor);
    }
    return true;
}

const SmallKernels KERNELS = {
    .size = SIZE,
    .lanes = LANES,
    .tile_rows = TILE_ROWS,
    .tile_cols = TILE_COLS,
    .panel_cols = PANEL_COLS,
    .multiply = {{multiply_narrow_1, multiply_wide_1},
                 {multiply_narrow_2, multiply_wide_2},
                 {multiply_narrow_3, multiply_wide_3}},
    .multiply_packed = multiply_packed,
    .solve = {solve_1, solve_2, solve_3},
    .add = add,
    .pack = pack,
    .unpack = unpack,
    .invert = invert,
};
