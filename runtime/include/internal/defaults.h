/* The block sizes that derived code uses where no plan gives one. */
#ifndef WICK_INTERNAL_DEFAULTS_H
#define WICK_INTERNAL_DEFAULTS_H

#include <wick/core.h>

/* The block with which to sweep a dimension of this length. It is below `length`, except for the
 * few shortest lengths, which are best left to an unblocked leaf. */
int64_t wick_default_block(wick_type type, int64_t length);

#endif
