/* A helper that is a known operation but for triangles, transposes and scalars is named after it.
 */
#ifndef WICK_DERIVE_KINSHIP_H
#define WICK_DERIVE_KINSHIP_H

#include "ir/operation.h"

/* "chol_symmetric", "sylv_transposed"; NULL if the two are not akin. */
const char *kindred_name(Arena *arena, const Operation *helper, const Operation *known);

#endif
