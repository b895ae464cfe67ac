/* Atoms: the letters of the algebra. An atom is a block of a symbol, perhaps transposed,
 * conjugated or inverted, and has one spelling only. */
#ifndef WICK_ALGEBRA_ATOM_H
#define WICK_ALGEBRA_ATOM_H

#include "algebra/coefficient.h"
#include "ir/operation.h"

Symbol symbol_of(const Operation *operation, int operand, bool hat);
bool symbol_is_result(const Operation *operation, Symbol symbol);
/* Whether it is written hat(A): an input whose array does not keep it. */
bool symbol_has_hat(const Operation *operation, Symbol symbol);
int symbol_array(const Operation *operation, Symbol symbol);

static inline int symbol_operand(Symbol symbol)
{
    return symbol / 2;
}

static inline SymbolSet symbol_set(Symbol symbol)
{
    return symbol == NO_SYMBOL ? 0 : (SymbolSet)1 << symbol;
}

/* For going through a set: for (rest = set; rest; rest &= rest - 1) ... symbol_first(rest) */
static inline Symbol symbol_first(SymbolSet symbols)
{
    return __builtin_ctzll(symbols);
}

/* From the highest bits down: symbol (6), row piece (3), column piece (3), inverse, transposition
 * (2). */
typedef uint16_t Atom;
enum {
    ATOM_TRANS = 3,
    ATOM_INVERSE = 4,
    ATOM_COL = 3,
    ATOM_ROW = 6,
    ATOM_SYMBOL = 9,
    ATOM_PIECE = 7
};

static inline Symbol atom_symbol(Atom atom)
{
    return atom >> ATOM_SYMBOL;
}

/* The pieces of the block as stored, before any transposition. */
static inline Piece atom_row(Atom atom)
{
    return (Piece)(atom >> ATOM_ROW & ATOM_PIECE);
}

static inline Piece atom_col(Atom atom)
{
    return (Piece)(atom >> ATOM_COL & ATOM_PIECE);
}

static inline Trans atom_trans(Atom atom)
{
    return (Trans)(atom & ATOM_TRANS);
}

static inline bool atom_is_inverse(Atom atom)
{
    return atom & ATOM_INVERSE;
}

static inline Atom atom_invert(Atom atom)
{
    return atom ^ ATOM_INVERSE;
}

/* The block itself: no transposition, no inverse. */
static inline Atom atom_plain(Atom atom)
{
    return (Atom)(atom & ~(ATOM_TRANS | ATOM_INVERSE));
}

/* Returns false for a block that is zero by the symbol's structure. */
bool atom_of(const Operation *operation, Symbol symbol, Piece row, Piece col, Atom *atom);
Atom atom_apply(const Operation *operation, Atom atom, Trans trans);
const Operand *atom_operand(const Operation *operation, Atom atom);
bool atom_on_diagonal(const Operation *operation, Atom atom);
Form atom_form(const Operation *operation, Atom atom); /* after its transposition */

#endif
