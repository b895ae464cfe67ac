/* Blocks: the parts of arrays, and the temporaries, that statements work on. */
#ifndef WICK_IR_BLOCK_H
#define WICK_IR_BLOCK_H

#include "algebra/frame.h"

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

Trans block_trans(const Block *block);
Block block_apply(Block block, Trans trans);
/* The form and the extents after transposition. */
Form block_form(const Block *block);
Extent block_rows(const Block *block);
Extent block_cols(const Block *block);
/* "A_21", without its transposition. */
const char *place_name(Arena *arena, const Operation *operation, const Temporary *temporaries,
                       const Block *block);
bool block_is_general(const Block *block);
/* Whether both name the same entries, however they read them. */
bool block_same_place(const Block *a, const Block *b);

/* The cell as a block of general form. */
Block cell_block(const Frame *frame, const Operation *operation, Cell cell);
/* Fails if the block is not a stored one of this frame. */
bool block_cell(const Frame *frame, const Operation *operation, const Block *block, Cell *cell);
const char *cell_name(Arena *arena, const Frame *frame, const Operation *operation, Cell cell);

#endif
