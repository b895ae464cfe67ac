/* Expressions multiplied out over a frame, block by block.
 *
 * An evaluator without definitions keeps every symbol as an atom: the user's terms. One with the
 * definitions of some stages writes everything in symbols that are free of constraints, where
 * values that are equal are spelt alike. */
#ifndef WICK_ALGEBRA_EVALUATE_H
#define WICK_ALGEBRA_EVALUATE_H

#include "algebra/frame.h"
#include "algebra/polynomial.h"

typedef struct {
    bool any_size; /* at[0][0] times an identity of whatever size fits */
    Span rows, cols;
    Polynomial at[3][3];
} Matrix;

typedef struct {
    Algebra algebra;
    Frame frame;
    const Expr *definitions[MAX_SYMBOLS];
    const Matrix *symbols[MAX_SYMBOLS];
    /* The first failure. Results mean nothing once it is set. */
    const char *error;
    Position error_at;
} Evaluator;

Evaluator *evaluator_new(Algebra algebra, Frame frame);

Matrix evaluate(Evaluator *evaluator, const Expr *expr);
/* Evaluates to a matrix of this shape, or fails. */
Matrix evaluate_as(Evaluator *evaluator, const Expr *expr, Span rows, Span cols);
/* The right side less the left. */
Matrix evaluate_difference(Evaluator *evaluator, const Equation *equation);
/* A polynomial in whole symbols, in the shape of this array. */
Matrix evaluate_whole(Evaluator *evaluator, Polynomial value, int array);
/* What an array holds that holds these symbols. */
Matrix evaluate_contents(Evaluator *evaluator, SymbolSet symbols, int array);
/* A polynomial in this frame's blocks, with the definitions put in. */
Polynomial evaluate_blocks(Evaluator *evaluator, Polynomial value);

/* An expression without parts, given the values of its operation's symbols, which may be
 * polynomials of another operation. Fails on an inverse that the algebra cannot take. */
bool evaluate_with(const Algebra *algebra, const Operation *owner, const Expr *expr,
                   const Polynomial values[MAX_SYMBOLS], Polynomial *result);

#endif
