/* An operation: a spec brought into the form that derivation and proof work on. */
#ifndef WICK_IR_OPERATION_H
#define WICK_IR_OPERATION_H

#include "spec/spec.h"

enum { MAX_STAGES = 12, MAX_SYMBOLS = 2 * MAX_OPERANDS };

/* A matrix with one value throughout: an operand, or what an inout operand held at the start. */
typedef int Symbol;
typedef uint64_t SymbolSet;
enum { NO_SYMBOL = -1 };

/* Rows and columns that must be cut at the same place. Dimensions of one size that the equations
 * do not tie together are kept apart: they are equal for the caller, but not in subproblems. */
typedef struct {
    const char *name; /* unique in the operation */
    int size;         /* index into the spec's sizes */
} Dimension;

/* operand = value, or hat(operand) = value: an equation solved for one of its symbols. */
typedef struct {
    int operand;
    bool hat;
    const Expr *value;
} Definition;

/* Equations that have to be solved together, once those of the earlier stages are. */
typedef struct Stage Stage;

typedef struct Operation {
    const Spec *spec; /* made up by the tool for a helper */
    const char *name;
    int dimension_count;
    Dimension dimensions[MAX_DIMENSIONS];
    /* The spec's operands, at the same indices, then the intermediate results and workspaces that
     * the tool adds. Their rows and cols index `dimensions`. A scalar that has to be real is
     * Hermitian here. */
    int operand_count;
    Operand operands[MAX_OPERANDS];
    int scalar_count;
    int scalars[MAX_SCALARS]; /* the scalar inputs that nothing overwrites; see Coefficient */
    bool real_only;           /* the equations are consistent for real data alone */
    bool real[MAX_OPERANDS];  /* diagonal operands that have to be real, as D in L D L^H */
    /* The triangles and scalars that its variants may divide by. The code tests them, and whoever
     * calls the operation as a subproblem has to prove them invertible. */
    SymbolSet assumed;
    int stage_count;
    const Stage *stages[MAX_STAGES];
    /* All symbols that are not free, each in terms of free ones and of earlier definitions.
     * There are none if the stages have no such form in common. */
    int definition_count;
    Definition definitions[MAX_STAGES * 2];
    /* Of a kernel that is cut into panels: its one variant. Others have a family. */
    const struct Variant *panel_loop;
} Operation;

/* Whether the caller passes it: every operand but workspaces and results that overwrite. */
bool operand_is_argument(const Operation *operation, int operand);
/* Whether the operation writes this array. */
bool array_is_written(const Operation *operation, int array);
/* Whether it is one of `scalars`, passed by value. Other scalars are 1 x 1 arrays. */
bool operand_is_coefficient(const Operation *operation, int operand);
/* Whether it is an argument that is passed as an array. */
bool operand_is_matrix(const Operation *operation, int operand);
/* Whether it is its own conjugate, for any of the reasons above. */
bool operand_is_real(const Operation *operation, int operand);
/* The part of the array that the operation may touch, as the form of its owner: a unit diagonal
 * that a result fills counts as stored. */
Form array_form(const Operation *operation, int array);
/* Adds an operand like `model`, under a name that is free. NO_OPERAND if there is no room. */
int operation_add_operand(Arena *arena, Operation *operation, Operand model);

#endif
