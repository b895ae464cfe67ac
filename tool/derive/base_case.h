/* The base case: the operation on 1 x 1 matrices, where everything commutes. */
#ifndef WICK_DERIVE_BASE_CASE_H
#define WICK_DERIVE_BASE_CASE_H

#include "ir/family.h"

/* For an operation of one stage. BASE_NONE if the scalar equations have no closed form here. */
BaseCase base_case_of(Arena *arena, const Operation *operation);

/* Why a variant cannot call an operation that has none. */
extern const char NO_BASE_CASE[];

#endif
