/* What the equations of an operation say of their solution. */
#ifndef WICK_IR_SOLUTION_H
#define WICK_IR_SOLUTION_H

#include "ir/stage.h"

/* The triangles and scalars that are invertible: by the spec, by these assumptions, or as products
 * of others. A diagonal block of any of them is invertible too. */
SymbolSet invertible_symbols(const Operation *operation, SymbolSet assumptions);

/* For the search, which takes all the assumptions that the operation allows. */
static inline bool term_can_divide(const Operation *operation, Term term)
{
    return term_is_invertible(operation, &term, invertible_symbols(operation, operation->assumed));
}

static inline bool coefficient_can_scale(const Operation *operation, Coefficient value)
{
    return coefficient_is_defined(
        operation, value,
        coefficient_has_scalars(value) ? invertible_symbols(operation, operation->assumed) : 0);
}

/* Which of several solutions an operation returns, by the diagonal of a result. */
typedef enum {
    BRANCH_ONLY,      /* it is linear in that diagonal, so there is nothing to choose */
    BRANCH_POSITIVE,  /* x conj(x) = a, as in Cholesky */
    BRANCH_PRINCIPAL, /* x^degree = a */
    BRANCH_OPEN,      /* nothing picks one */
} BranchKind;

typedef struct {
    BranchKind kind;
    int degree;
} Branch;

Branch result_branch(const Operation *operation, Symbol result);

/* The equation's one result in terms of what is known: its formula, or the known side between the
 * inverses of the factors around it. NULL if it has no such form. */
const Expr *equation_formula(const Algebra *algebra, const Stage *stage,
                             const StageEquation *equation, SymbolSet invertible);

#endif
