/* Statements: kernel calls on blocks. Step 8 finds them, the checker runs them symbolically, and
 * every back end translates them. */
#ifndef WICK_ALGEBRA_STATEMENT_H
#define WICK_ALGEBRA_STATEMENT_H

#include "algebra/operation.h"

/* PIECE_0 lies before the exposed block and PIECE_2 after it, whichever way the sweep goes.
 * A dimension that is not swept is PIECE_WHOLE. */
typedef struct {
    int dimension; /* or DIMENSION_ONE */
    Piece piece;
} Extent;

/* A block as it is stored, and the way in which a statement reads it. */
typedef struct {
    bool temporary;
    int array;         /* the operand that owns the array, or an index into the temporaries */
    Extent rows, cols; /* as stored, before any transposition */
    Form form;         /* as stored, too */
    bool transpose, conjugate;
} Block;

/* A general matrix that lives for one pass through a list of statements. */
typedef struct {
    const char *name; /* such as "Y"; unique together with the subscript of its extents */
    Extent rows, cols;
} Temporary;

/* The target is never transposed or conjugated, and shares no entry with `a` or `b`. If it is not
 * general, only its stored part is written. With beta = 0 it is not read. */
typedef enum {
    /* target := beta target + alpha I; alpha = 0 unless the target is square */
    STATEMENT_SCALE,
    /* target := beta target + alpha a; `a` has any form, and stands for the full matrix */
    STATEMENT_ADD,
    /* target := beta target + alpha a b; at most one of the three is not general */
    STATEMENT_PRODUCT,
    /* target := beta target + alpha a b + (alpha a b)^H, or ^T if the target is symmetric;
     * `a` and `b` are general */
    STATEMENT_RANK_2K,
    /* target := alpha a target, or alpha target a; `a` is triangular or diagonal, the target
       general */
    STATEMENT_MULTIPLY,
    /* likewise with the inverse of `a` */
    STATEMENT_SOLVE,
    /* a subproblem: callee(arguments) */
    STATEMENT_CALL,
} StatementKind;

/* The BLAS name of what a statement does; a subproblem goes by the name of its operation. */
typedef enum {
    KERNEL_SCAL,
    KERNEL_AXPY,
    KERNEL_GEMM,
    KERNEL_GEMMT, /* a product of which one triangle is kept */
    KERNEL_SYMM,
    KERNEL_HEMM,
    KERNEL_SYRK, /* b is a^T */
    KERNEL_HERK, /* b is a^H */
    KERNEL_SYR2K,
    KERNEL_HER2K,
    KERNEL_TRMM, /* in place, or a product with a triangular or diagonal factor */
    KERNEL_TRSM,
    KERNEL_CALL,
} Kernel;

typedef enum { SIDE_LEFT, SIDE_RIGHT } Side;

/* What a call passes for one operand of the callee. A block that the callee only reads may be
 * transposed or conjugated; after that it has the callee's form. */
typedef struct {
    Block block;
    Coefficient scalar; /* instead, where operand_is_coefficient() */
    /* For a result that the callee solves for: what it is said to be. The checker confirms it. */
    const struct Polynomial *claim;
} Argument;

typedef struct {
    StatementKind kind;
    Block target; /* of a call: the first array that it writes; breakdowns count from there */
    Block a, b;
    Coefficient alpha, beta;
    Side side;
    const Operation *callee;
    const Argument *arguments; /* indexed by the callee's operands; see operand_is_argument() */
    int stage;                 /* whose work it does */
    Position at;               /* if the user wrote it */
} Statement;

typedef struct {
    int count;
    const Statement *items;
} Statements;

Statement statement_new(StatementKind kind, Block target, Coefficient alpha, Coefficient beta);
Statement statement_call(const Operation *callee, const Argument *arguments);

/* Temporary i becomes temporary numbers[i], other than among the arguments of a call. */
void statement_renumber(Statement *statement, const int *numbers);

Kernel statement_kernel(const Statement *statement);
/* "her2k", or the callee's name. */
const char *statement_kernel_name(const Statement *statement);

Turn block_turn(const Block *block);
Block block_apply(Block block, Turn turn);
/* The form and the extents after transposition. */
Form block_form(const Block *block);
Extent block_rows(const Block *block);
Extent block_cols(const Block *block);
/* "A_21", without its transposition. */
const char *place_name(Arena *arena, const Operation *operation, const Temporary *temporaries,
                       const Block *block);
bool block_is_general(const Block *block);
bool extent_equal(Extent a, Extent b);
/* Whether both name the same entries, however they read them. */
bool block_same_place(const Block *a, const Block *b);

/* The extent that a call passes for a dimension of its callee. */
Extent call_extent(const Statement *call, int dimension);

enum { MAX_STATEMENT_BLOCKS = MAX_OPERANDS };
/* The blocks that a statement reads (its target too, if it does) and writes. Return the count. */
int statement_reads(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS]);
int statement_writes(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS]);

#endif
