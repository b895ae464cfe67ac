/* A variant: a loop invariant with the statements that are said to keep it. This is what the
 * checker proves. */
#ifndef WICK_IR_VARIANT_H
#define WICK_IR_VARIANT_H

#include "algebra/polynomial.h"
#include "ir/kinds.h"

/* The loop runs while any swept dimension has something left. Each pass exposes up to b of each;
 * one that is used up exposes an empty block. */
typedef struct Variant {
    const char *name;
    Position at;                  /* if the user wrote the invariant */
    Sweep sweeps[MAX_DIMENSIONS]; /* steps 3 and 4 */
    /* The stages that the loop works on, together. The others are done whole, before or after. */
    int first_stage, last_stage;
    /* Step 2: part of an array = contents. A part that is not named holds what it held before the
     * first of those stages. */
    Equations invariant;
    Equations
        constraints; /* what the invariant says of the results besides, as L_TL L_TL^H = ... */
    /* With SCALARS_EXPOSED it is proved for b = 1 only, and runs with that whatever its plan says.
     */
    Scalars scalars;
    SymbolSet assumptions;     /* the triangles and scalars that it takes to be invertible */
    Statements initialization; /* before the loop, on whole arrays; often none */
    Statements update;         /* step 8 */
    Statements finalization;   /* after the loop, on whole arrays; seldom any */
    int temporary_count;
    const Temporary *temporaries; /* each is used by one of the three lists */
} Variant;

/* The statements in the order in which they stand: initialization, update, finalization. */
int variant_statement_count(const Variant *variant);
const Statement *variant_statement(const Variant *variant, int index);
static inline bool variant_is_unblocked(const Variant *variant)
{
    return variant->scalars == SCALARS_EXPOSED;
}

/* The block size with which it runs when it is asked for this one. */
static inline int64_t variant_block(const Variant *variant, int64_t block)
{
    return variant_is_unblocked(variant) ? 1 : block;
}

/* The algebra in which it is proved. */
Algebra variant_algebra(Arena *arena, const Operation *operation, const Variant *variant);
bool variant_calls(const Variant *variant, const Operation *callee);
/* Whether the left side of some equation is a part of the operand. */
bool invariant_names(Equations invariant, int operand);

#endif
