/* States: what every stored block of every array holds at some moment. */
#ifndef WICK_IR_STATE_H
#define WICK_IR_STATE_H

#include "ir/block.h"
#include "ir/stage.h"

typedef struct {
    bool known; /* otherwise the block may hold anything */
    Polynomial value;
    Position at; /* of what last said so */
    Form form;   /* of a temporary: as it was last written, which may have been in one triangle */
} Content;

typedef struct {
    Content cells[MAX_OPERANDS][3][3];
} State;

/* The arrays hold these symbols, except in the parts that the invariant names. Where several
 * equations are about the same entries, the first counts. Failures are left in the evaluator. */
State *state_new(Evaluator *evaluator, const SymbolSet contents[MAX_OPERANDS], Equations invariant);

/* What one equation of an invariant says of one block: read in this form, it is this value. The
 * form is general, unless the value is one of several results that share the block, as in
 * A_TL = U_TL. */
typedef struct {
    Cell cell;
    Form form;
    Polynomial value;
} BlockClaim;

/* Returns their number. Failures are left in the evaluator. */
int equation_claims(Evaluator *evaluator, const Equation *equation, BlockClaim claims[9]);

static inline const Content *state_at(const State *state, Cell cell)
{
    return &state->cells[cell.array][cell.row][cell.col];
}

/* The entries of a block that belong to its array. */
Region block_region(const Operation *operation, const Block *block);

/* The value of a block as a statement reads it, in its form and after its transposition. Fails if
 * that would touch entries that are not stored, or if the contents do not have the form. */
bool block_read(const Algebra *algebra, const Block *block, Polynomial contents, Polynomial *value);

/* The ways of reading a block that show all it holds: one form, or one for each result that shares
 * it. Returns their number. */
int block_forms(const Algebra *algebra, const Block *block, Polynomial contents, Form forms[3]);

#endif
