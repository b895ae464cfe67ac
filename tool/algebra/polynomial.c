/* Arithmetic on terms and polynomials, keeping the normal form. */
#include "algebra/polynomial.h"

#include "algebra/scalars.h"

#include <stdlib.h>
#include <string.h>

Coefficient coefficient_conjugate(const Operation *operation, Coefficient value)
{
    for (size_t s = 0; s < (size_t)operation->scalar_count; s++) {
        if (operand_is_real(operation, operation->scalars[s]))
            continue;
        const int8_t plain = value.power[2 * s];
        value.power[2 * s] = value.power[2 * s + 1];
        value.power[2 * s + 1] = plain;
    }
    return value;
}

bool coefficient_is_defined(const Operation *operation, Coefficient value, SymbolSet invertible)
{
    for (int i = 0; i < 2 * operation->scalar_count; i++)
        if (value.power[i] < 0 &&
            !(invertible & symbol_set(symbol_of(operation, operation->scalars[i / 2], false))))
            return false;
    return value.number.denominator != 0;
}

Term term_constant(Coefficient value)
{
    return (Term){.coefficient = value};
}

Term term_atom(Atom atom)
{
    return (Term){.coefficient = coefficient(1, 1), .length = 1, .word = {atom}};
}

Term term_slice(const Term *term, int first, int end)
{
    Term slice = {.coefficient = coefficient(1, 1), .length = (uint8_t)(end - first)};
    memcpy(slice.word, term->word + first, slice.length * sizeof(Atom));
    return slice;
}

Term term_multiply(const Term *a, const Term *b)
{
    Term product = *a;
    product.coefficient = coefficient_multiply(a->coefficient, b->coefficient);
    for (int i = 0; i < b->length; i++) {
        if (product.length > 0 && product.word[product.length - 1] == atom_invert(b->word[i]))
            product.length--;
        else if (product.length < MAX_WORD)
            product.word[product.length++] = b->word[i];
        else
            return term_constant(coefficient(1, 0));
    }
    return product;
}

Term term_apply(const Operation *operation, const Term *term, Trans trans)
{
    Term transposed = *term;
    if (trans & TRANS_CONJUGATE)
        transposed.coefficient = coefficient_conjugate(operation, term->coefficient);
    for (int i = 0; i < term->length; i++) {
        const int from = trans & TRANS_TRANSPOSE ? term->length - 1 - i : i;
        transposed.word[i] = atom_apply(operation, term->word[from], trans);
    }
    return transposed;
}

Term term_inverse(const Term *term)
{
    Term inverse = {.coefficient = coefficient_inverse(term->coefficient), .length = term->length};
    for (int i = 0; i < term->length; i++)
        inverse.word[i] = atom_invert(term->word[term->length - 1 - i]);
    return inverse;
}

bool term_has_word_at(const Term *term, const Term *part, int position)
{
    if (position < 0 || position + part->length > term->length)
        return false;
    for (int i = 0; i < part->length; i++)
        if (term->word[position + i] != part->word[i])
            return false;
    return true;
}

bool term_same_word(const Term *a, const Term *b)
{
    return a->length == b->length && term_has_word_at(a, b, 0);
}

bool term_contains(const Term *term, const Term *part)
{
    for (int position = 0; position + part->length <= term->length; position++)
        if (term_has_word_at(term, part, position))
            return true;
    return false;
}

bool term_is_invertible(const Operation *operation, const Term *term, SymbolSet invertible)
{
    for (int i = 0; i < term->length; i++)
        if (!form_is_triangular(atom_form(operation, term->word[i])) ||
            !(invertible & symbol_set(atom_symbol(term->word[i]))))
            return false;
    return coefficient_is_defined(operation, term->coefficient, invertible) &&
           coefficient_is_defined(operation, coefficient_inverse(term->coefficient), invertible);
}

int term_occurrences(const Term *term, SymbolSet symbols)
{
    int count = 0;
    for (int i = 0; i < term->length; i++)
        count += (symbols & symbol_set(atom_symbol(term->word[i]))) != 0;
    return count;
}

/* Terms that compare equal differ in their rational factor alone. */
static int term_compare(const Term *a, const Term *b)
{
    if (a->length != b->length)
        return a->length - b->length;
    for (int i = 0; i < a->length; i++)
        if (a->word[i] != b->word[i])
            return a->word[i] - b->word[i];
    return memcmp(a->coefficient.power, b->coefficient.power, sizeof a->coefficient.power);
}

static int compare_for_sort(const void *a, const void *b)
{
    return term_compare(a, b);
}

static Term *new_terms(const Algebra *algebra, int count)
{
    return ARENA_NEW(algebra->arena, Term, count);
}

/* Appends to sorted terms one that sorts no earlier than their last. */
static int append_sorted(Term *terms, int count, const Term *term)
{
    if (count > 0 && term_compare(&terms[count - 1], term) == 0) {
        count--;
        terms[count].coefficient = coefficient_add(terms[count].coefficient, term->coefficient);
    } else {
        terms[count] = *term;
    }
    return count + (terms[count].coefficient.number.numerator != 0);
}

Polynomial polynomial_collect(Term *terms, int count)
{
    if (count > 1)
        qsort(terms, (size_t)count, sizeof *terms, compare_for_sort);
    int kept = 0;
    for (int i = 0; i < count; i++) {
        const Term term = terms[i];
        kept = append_sorted(terms, kept, &term);
    }
    return (Polynomial){kept, terms};
}

static Polynomial normal_form(const Algebra *algebra, Term *terms, int count)
{
    for (int i = 0; i < count && algebra->scalars != SCALARS_NONE; i++)
        terms[i] = term_commuted(algebra, &terms[i]);
    return polynomial_collect(terms, count);
}

Polynomial polynomial_term(const Algebra *algebra, Term term)
{
    return normal_form(algebra, ARENA_COPY(algebra->arena, Term, &term, 1), 1);
}

Polynomial polynomial_constant(const Algebra *algebra, Coefficient value)
{
    return polynomial_term(algebra, term_constant(value));
}

static Polynomial overflowed(const Algebra *algebra)
{
    return polynomial_constant(algebra, coefficient(1, 0));
}

static Polynomial merge(const Algebra *algebra, Polynomial a, Polynomial b, bool subtract)
{
    if (b.count == 0)
        return a;
    if (a.count == 0 && !subtract)
        return b;
    if (a.count + b.count > MAX_TERMS)
        return overflowed(algebra);
    Term *terms = new_terms(algebra, a.count + b.count);
    int count = 0;
    for (int i = 0, j = 0; i < a.count || j < b.count;) {
        const bool from_a =
            j == b.count || (i < a.count && term_compare(&a.terms[i], &b.terms[j]) <= 0);
        Term next = from_a ? a.terms[i++] : b.terms[j++];
        if (!from_a && subtract)
            next.coefficient = coefficient_negate(next.coefficient);
        count = append_sorted(terms, count, &next);
    }
    return (Polynomial){count, terms};
}

Polynomial polynomial_add(const Algebra *algebra, Polynomial a, Polynomial b)
{
    return merge(algebra, a, b, false);
}

Polynomial polynomial_subtract(const Algebra *algebra, Polynomial a, Polynomial b)
{
    return merge(algebra, a, b, true);
}

Polynomial polynomial_add_term(const Algebra *algebra, Polynomial a, const Term *term)
{
    return polynomial_add(algebra, a, polynomial_term(algebra, *term));
}

Polynomial polynomial_scale(const Algebra *algebra, Coefficient factor, Polynomial a)
{
    if (coefficient_is(factor, 1))
        return a;
    const Term constant = term_constant(factor);
    return polynomial_multiply(algebra, (Polynomial){1, &constant}, a);
}

Polynomial polynomial_multiply(const Algebra *algebra, Polynomial a, Polynomial b)
{
    if (a.count == 0 || b.count == 0)
        return (Polynomial){0};
    if (a.count * b.count > MAX_TERMS)
        return overflowed(algebra);
    Term *terms = new_terms(algebra, a.count * b.count);
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < b.count; j++)
            terms[i * b.count + j] = term_multiply(&a.terms[i], &b.terms[j]);
    return normal_form(algebra, terms, a.count * b.count);
}

Polynomial polynomial_enclose(const Algebra *algebra, const Term *left, Polynomial a,
                              const Term *right)
{
    Term *terms = new_terms(algebra, a.count);
    for (int i = 0; i < a.count; i++) {
        const Term half = term_multiply(left, &a.terms[i]);
        terms[i] = term_multiply(&half, right);
    }
    return normal_form(algebra, terms, a.count);
}

Polynomial polynomial_apply(const Algebra *algebra, Polynomial a, Trans trans)
{
    if (trans == TRANS_NONE || a.count == 0)
        return a;
    Term *terms = new_terms(algebra, a.count);
    for (int i = 0; i < a.count; i++)
        terms[i] = term_apply(algebra->operation, &a.terms[i], trans);
    return normal_form(algebra, terms, a.count);
}

bool polynomial_invert(const Algebra *algebra, Polynomial a, Polynomial *inverse)
{
    if (a.count != 1)
        return false;
    for (int i = 0; i < a.terms->length; i++)
        if (!atom_on_diagonal(algebra->operation, a.terms->word[i]))
            return false;
    *inverse = polynomial_term(algebra, term_inverse(a.terms));
    return true;
}

Polynomial polynomial_with(const Algebra *algebra, Polynomial a, SymbolSet symbols)
{
    Term *terms = new_terms(algebra, a.count);
    int count = 0;
    for (int i = 0; i < a.count; i++)
        if (term_occurrences(&a.terms[i], symbols) > 0)
            terms[count++] = a.terms[i];
    return (Polynomial){count, terms};
}

bool polynomial_includes(Polynomial a, Polynomial part)
{
    int i = 0;
    for (int j = 0; j < part.count; j++) {
        while (i < a.count && term_compare(&a.terms[i], &part.terms[j]) < 0)
            i++;
        if (i == a.count || !term_same_word(&a.terms[i], &part.terms[j]) ||
            !coefficient_equal(a.terms[i].coefficient, part.terms[j].coefficient))
            return false;
    }
    return true;
}

bool polynomial_equal(Polynomial a, Polynomial b)
{
    return a.count == b.count && polynomial_includes(a, b);
}

bool polynomial_ratio(const Algebra *algebra, Polynomial a, Polynomial b, Coefficient *ratio)
{
    for (int i = 0; i < b.count && a.count == b.count; i++) {
        *ratio = coefficient_divide(a.terms->coefficient, b.terms[i].coefficient);
        if (term_same_word(a.terms, &b.terms[i]) &&
            polynomial_equal(a, polynomial_scale(algebra, *ratio, b)))
            return true;
    }
    return false;
}

bool polynomial_overflowed(Polynomial a)
{
    for (int i = 0; i < a.count; i++)
        if (a.terms[i].coefficient.number.denominator == 0)
            return true;
    return false;
}

SymbolSet polynomial_symbols(Polynomial a)
{
    SymbolSet symbols = 0;
    for (int i = 0; i < a.count; i++)
        for (int j = 0; j < a.terms[i].length; j++)
            symbols |= symbol_set(atom_symbol(a.terms[i].word[j]));
    return symbols;
}

int polynomial_degree(Polynomial a)
{
    return a.count ? a.terms[a.count - 1].length : 0;
}

Polynomial polynomial_substitute(const Algebra *algebra, Polynomial value, const Term *word,
                                 const Term *replacement)
{
    Term *terms = ARENA_COPY(algebra->arena, Term, value.terms, value.count);
    for (Term *term = terms; term < terms + value.count; term++) {
        for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
            const Term from = term_apply(algebra->operation, word, trans);
            const Term to = term_apply(algebra->operation, replacement, trans);
            for (int i = 0; i < term->length; i++) {
                if (!term_has_word_at(term, &from, i))
                    continue;
                Term head = term_slice(term, 0, i);
                const Term tail = term_slice(term, i + from.length, term->length);
                head.coefficient = term->coefficient;
                head = term_multiply(&head, &to);
                *term = term_multiply(&head, &tail);
            }
        }
    }
    return normal_form(algebra, terms, value.count);
}
