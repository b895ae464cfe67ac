/* A subproblem while it is being proved. */
#ifndef WICK_PROOF_CALL_H
#define WICK_PROOF_CALL_H

#include "proof/interpreter.h"
#include "proof/rules.h"

typedef struct {
    Interpreter *interpreter;
    const Algebra *algebra;
    const Statement *statement;
    const Operation *callee;
    Polynomial values[MAX_SYMBOLS]; /* of the callee's symbols */
    SymbolSet invertible;           /* those of them that its proof takes to be */
    bool sized[MAX_DIMENSIONS];
    Extent extents[MAX_DIMENSIONS];
} Call;

static inline const Polynomial *call_claim(const Call *call, Symbol result)
{
    return call->statement->arguments[symbol_operand(result)].claim;
}

/* claim.c: proves that results which satisfy this equation of the callee are the ones it finds. */
bool call_finds_claims(const Call *call, const Stage *stage, const StageEquation *equation);

#endif
