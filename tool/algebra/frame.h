/* Frames: the ways in which the dimensions are cut at the moments of a loop. */
#ifndef WICK_ALGEBRA_FRAME_H
#define WICK_ALGEBRA_FRAME_H

#include "algebra/atom.h"

typedef enum { SWEEP_NONE, SWEEP_FORWARD, SWEEP_BACKWARD } Sweep;

/* PIECE_0 lies before the exposed block and PIECE_2 after it, whichever way the sweep goes.
 * A dimension that is not swept is PIECE_WHOLE. */
typedef struct {
    int dimension; /* or DIMENSION_ONE */
    Piece piece;
} Extent;

bool extent_equal(Extent a, Extent b);

typedef enum {
    FRAME_WHOLE,
    FRAME_PARTS,  /* either side of the thick line */
    FRAME_START,  /* the side that has been passed is empty */
    FRAME_END,    /* the other side is */
    FRAME_BEFORE, /* three pieces; the thick line has yet to pass the exposed one */
    FRAME_AFTER,
} FrameKind;

typedef struct {
    int count;
    Piece pieces[3];
    int line; /* the number of pieces before the thick line; -1 if there is none */
} Cut;

typedef struct {
    Cut cuts[MAX_DIMENSIONS + 1]; /* see frame_cut() */
} Frame;

/* `sweeps` may be NULL for FRAME_WHOLE. */
Frame frame_of(FrameKind kind, const Sweep *sweeps);
const Cut *frame_cut(const Frame *frame, int dimension);

/* Sweeps forward over the dimensions of which the equations name parts, and over no others. */
void sweeps_named(const Operation *operation, Equations equations, Sweep sweeps[MAX_DIMENSIONS]);
int sweeps_count(const Sweep sweeps[MAX_DIMENSIONS]);
/* Steps to the next choice of directions for the same dimensions. After the last, it goes back to
 * all forward and returns false. */
bool sweeps_next(Sweep sweeps[MAX_DIMENSIONS]);

/* Neighbouring pieces of one dimension. */
typedef struct {
    int dimension, first, count;
} Span;

/* Fails if the frame does not have this piece. */
bool frame_span(const Frame *frame, int dimension, Piece piece, Span *span);

/* A block of an array, by the positions of its pieces in a frame. */
typedef struct {
    int array, row, col;
} Cell;

/* The blocks of an array that are stored. Returns their number. */
int frame_cells(const Frame *frame, const Operation *operation, int array, Cell cells[9]);
/* Fails if this frame has no such block of the array, or the array does not store it. */
bool frame_cell(const Frame *frame, const Operation *operation, int array, Extent rows, Extent cols,
                Cell *cell);
/* The cell that holds the atom's block. */
Cell atom_cell(const Frame *frame, const Operation *operation, Atom atom);
/* The atom's rows and columns, after its transposition. */
Extent atom_rows(const Operation *operation, Atom atom);
Extent atom_cols(const Operation *operation, Atom atom);
bool cell_equal(Cell a, Cell b);

#endif
