/* Measured on the two-sided solve, Cholesky, the triangular inverse and product, and the Sylvester
 * equation. The blocks are whole tiles of the vector kernels, and the optimum is flat. */
#include "internal/defaults.h"

/* A length above `above` is swept with this block. The last row has above = 0. */
typedef struct {
    int64_t above, block;
} BlockRule;

static const BlockRule single_rules[] = {{768, 240}, {256, 96}, {64, 48}, {0, 16}};
static const BlockRule double_rules[] = {{1500, 240}, {768, 192}, {256, 96}, {128, 48},
                                         {48, 32},    {12, 8},    {0, 12}};
static const BlockRule complex_rules[] = {{768, 192}, {256, 96}, {128, 48}, {48, 24}, {0, 8}};

enum { LEAST_EVENED = 24, LONGEST_EVENED = 768, GRAIN = 8 };

/* In a short sweep, a last block of a few columns costs nearly as much as a whole one. So the
 * others are widened, which saves that pass. */
static int64_t evened(int64_t length, int64_t block)
{
    const int64_t passes = length / block;
    if (passes < 2 || length % block > block / 2)
        return block;
    return (length + passes * GRAIN - 1) / (passes * GRAIN) * GRAIN;
}

int64_t wick_default_block(wick_type type, int64_t length)
{
    const BlockRule *rule = complex_rules;
    if (type == WICK_FLOAT || type == WICK_DOUBLE)
        rule = type == WICK_FLOAT ? single_rules : double_rules;
    while (rule->above > 0 && length <= rule->above)
        rule++;
    return length <= LONGEST_EVENED && rule->block >= LEAST_EVENED ? evened(length, rule->block)
                                                                   : rule->block;
}
