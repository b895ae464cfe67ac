/* Polynomials in atoms that do not commute. The terms are sorted and an atom next to its inverse
 * cancels, so two polynomials are equal exactly if they are spelt alike. */
#ifndef WICK_ALGEBRA_POLYNOMIAL_H
#define WICK_ALGEBRA_POLYNOMIAL_H

#include "algebra/atom.h"

/* Past these a result is marked as overflowed, and equals nothing. */
enum { MAX_WORD = 15, MAX_TERMS = 4096 };

/* Which products of 1 x 1 size are known to be scalars; see scalars.c. */
typedef enum {
    SCALARS_NONE,    /* as the search takes them: every word stays in its order */
    SCALARS_PLAIN,   /* those such as x^T y */
    SCALARS_EXPOSED, /* and the exposed blocks have at most one row or column: b = 1 */
} Scalars;

typedef struct {
    Arena *arena;
    const Operation *operation;
    Scalars scalars;
    SymbolSet real_diagonals; /* besides those of Hermitian matrices */
} Algebra;

static inline Algebra algebra_of(Arena *arena, const Operation *operation)
{
    return (Algebra){.arena = arena, .operation = operation};
}

/* An empty word is the identity. */
typedef struct {
    Coefficient coefficient;
    uint8_t length;
    Atom word[MAX_WORD];
} Term;

typedef struct Polynomial {
    int count;
    const Term *terms;
} Polynomial;

Coefficient coefficient_conjugate(const Operation *operation, Coefficient value);
/* Whether it can be computed: it divides by invertible scalars only. */
bool coefficient_is_defined(const Operation *operation, Coefficient value, SymbolSet invertible);

Term term_constant(Coefficient value);
Term term_atom(Atom atom);
/* The atoms from `first` up to but not including `end`, with a coefficient of 1. */
Term term_slice(const Term *term, int first, int end);
Term term_multiply(const Term *a, const Term *b);
Term term_apply(const Operation *operation, const Term *term, Trans trans);
/* Formal: whoever calls it answers for the atoms being invertible. */
Term term_inverse(const Term *term);
bool term_same_word(const Term *a, const Term *b);
bool term_has_word_at(const Term *term, const Term *part, int position);
bool term_contains(const Term *term, const Term *part);
/* Whether its scalars are in the set, and its atoms are diagonal blocks of triangles that are. */
bool term_is_invertible(const Operation *operation, const Term *term, SymbolSet invertible);
int term_occurrences(const Term *term, SymbolSet symbols);

Polynomial polynomial_term(const Algebra *algebra, Term term);
Polynomial polynomial_constant(const Algebra *algebra, Coefficient value);
/* Sorts and merges the terms in place; the array has to live in the arena. */
Polynomial polynomial_collect(Term *terms, int count);
Polynomial polynomial_add(const Algebra *algebra, Polynomial a, Polynomial b);
Polynomial polynomial_subtract(const Algebra *algebra, Polynomial a, Polynomial b);
Polynomial polynomial_add_term(const Algebra *algebra, Polynomial a, const Term *term);
Polynomial polynomial_scale(const Algebra *algebra, Coefficient factor, Polynomial a);
Polynomial polynomial_multiply(const Algebra *algebra, Polynomial a, Polynomial b);
/* left * a * right */
Polynomial polynomial_enclose(const Algebra *algebra, const Term *left, Polynomial a,
                              const Term *right);
Polynomial polynomial_apply(const Algebra *algebra, Polynomial a, Trans trans);
/* Succeeds for a single term of square atoms. */
bool polynomial_invert(const Algebra *algebra, Polynomial a, Polynomial *inverse);
/* Puts `replacement` wherever the word, or the word after a transposition, stands. */
Polynomial polynomial_substitute(const Algebra *algebra, Polynomial value, const Term *word,
                                 const Term *replacement);
/* The terms that hold one of the symbols. */
Polynomial polynomial_with(const Algebra *algebra, Polynomial a, SymbolSet symbols);

bool polynomial_equal(Polynomial a, Polynomial b);
/* Finds the coefficient for which a = ratio * b. Fails if they are zero. */
bool polynomial_ratio(const Algebra *algebra, Polynomial a, Polynomial b, Coefficient *ratio);
bool polynomial_overflowed(Polynomial a);
SymbolSet polynomial_symbols(Polynomial a);
int polynomial_degree(Polynomial a); /* the length of its longest word */
/* Whether every term of `part` is one of `a`, coefficient and all. */
bool polynomial_includes(Polynomial a, Polynomial part);

#endif
