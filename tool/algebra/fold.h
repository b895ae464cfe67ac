/* Polynomials folded back into expressions, for people and for the emitters. */
#ifndef WICK_ALGEBRA_FOLD_H
#define WICK_ALGEBRA_FOLD_H

#include "algebra/polynomial.h"

/* The expression lives in `arena`. Factors that all terms share are taken out. */
const Expr *polynomial_expr(Arena *arena, const Operation *operation, Polynomial value);
/* The sum, which may be NULL, with the terms of the polynomial after its own. */
const Expr *expr_plus_terms(Arena *arena, const Operation *operation, const Expr *sum,
                            Polynomial terms);
const Expr *atom_expr(Arena *arena, const Operation *operation, Atom atom);
const Expr *coefficient_expr(Arena *arena, const Operation *operation, Coefficient value);

const char *polynomial_text(const Algebra *algebra, Polynomial value);

#endif
