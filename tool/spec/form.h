/* Forms: which entries of a square array are stored, and what the others stand for. */
#ifndef WICK_SPEC_FORM_H
#define WICK_SPEC_FORM_H

#include <stdbool.h>

typedef enum {
    STRUCTURE_GENERAL,
    STRUCTURE_LOWER,
    STRUCTURE_UPPER,
    STRUCTURE_DIAGONAL,
    STRUCTURE_SYMMETRIC,
    STRUCTURE_HERMITIAN, /* a Hermitian scalar is real */
} Structure;

/* How the entries of an array are to be read. Nothing outside the stored part is touched. */
typedef struct {
    Structure structure;
    bool unit;         /* triangular, with ones on a diagonal that is not stored */
    bool stored_upper; /* symmetric or Hermitian, held in the upper triangle */
} Form;

typedef enum { TRANS_NONE, TRANS_TRANSPOSE, TRANS_CONJUGATE, TRANS_ADJOINT } Trans;

/* The strict triangles and the diagonal of a square block, as a set. */
typedef enum {
    REGION_NONE = 0,
    REGION_LOWER = 1,
    REGION_DIAGONAL = 2,
    REGION_UPPER = 4,
    REGION_ALL = 7,
} Region;

Region form_region(Form form); /* what is stored */
Form form_transpose(Form form);
bool form_equal(Form a, Form b);
bool form_is_triangular(Form form); /* or diagonal */
bool form_is_mirrored(Form form);   /* symmetric or Hermitian */
Trans form_mirror(Form form);       /* the transposition that leaves a mirrored matrix as it is */
/* Whether any of the block in this row and column of blocks is stored. */
bool form_has_block(Form form, int row, int col);
/* "lower triangular", "Hermitian", ... */
const char *form_name(Form form);

#endif
