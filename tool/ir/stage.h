/* Stages: an operation's equations in the order in which they can be solved, each in the one form
 * that all ways of writing it come to. */
#ifndef WICK_IR_STAGE_H
#define WICK_IR_STAGE_H

#include "algebra/evaluate.h"

typedef enum {
    EQUATION_SOLVE,   /* unknown_side = start + rest, to be solved */
    EQUATION_SUM,     /* result = start + rest */
    EQUATION_REPLACE, /* result = rest, which is made from `start` in place */
} EquationKind;

typedef struct {
    EquationKind kind;
    Position at;
    int array; /* where its results go */
    Polynomial unknown_side;
    /* What the array holds when the loop begins. It takes no products to get there, so that a
     * scaling, a copy or a shift is done once, and no invariant has to account for it. */
    Polynomial start;
    Polynomial rest;
    Definition definition;
} StageEquation;

struct Stage {
    int count;
    StageEquation equations[MAX_EQUATIONS];
    SymbolSet results;
    /* The symbols that each array holds; none if its contents are undefined. */
    SymbolSet before[MAX_OPERANDS], after[MAX_OPERANDS];
};

/* The right side of the equation. */
Polynomial equation_known_side(const Algebra *algebra, const StageEquation *equation);
/* The length of the longest word in any of its equations. */
int stage_degree(const Stage *stage);

/* The stage that solves for the symbol; NULL for an input. */
const Stage *stage_of_result(const Operation *operation, Symbol symbol);
/* The equation whose results go into the array; NULL if there is none. */
const StageEquation *stage_equation_in(const Stage *stage, int array);
bool stage_has_dimension(const Operation *operation, const Stage *stage, int dimension);
/* Whether it only copies, scales and adds what other arrays hold. */
bool stage_is_copy(const Stage *stage);

/* The definitions of these stages, each after those that it uses. Returns their number, or -1 if
 * they contradict one another or go round in a circle. */
int stages_definitions(const Operation *operation, int first, int last, Definition *definitions);

/* Returns NULL if the stages have no definitions in common. */
Evaluator *evaluator_for_stages(Algebra algebra, Frame frame, int first, int last);

#endif
