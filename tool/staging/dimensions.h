/* Which rows and columns have to be cut together. */
#ifndef WICK_STAGING_DIMENSIONS_H
#define WICK_STAGING_DIMENSIONS_H

#include "ir/operation.h"

/* Fills in the dimensions, and changes the operands' rows and cols from sizes to dimensions. */
void dimensions_assign(Arena *arena, Operation *operation);

#endif
