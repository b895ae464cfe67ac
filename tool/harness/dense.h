/* Dense complex matrices with arithmetic by plain loops: the tool's independent reference. */
#ifndef WICK_HARNESS_DENSE_H
#define WICK_HARNESS_DENSE_H

#include "internal/entries.h"
#include "spec/spec.h"

typedef double _Complex Complex;

/* Column-major, without padding. */
typedef struct {
    int64_t rows, cols;
    Complex *entries;
} Dense;

static inline Complex complex_of(double re, double im)
{
    return __builtin_complex(re, im);
}

static inline Complex *dense_at(Dense a, int64_t i, int64_t j)
{
    return &a.entries[i + j * a.rows];
}

/* Whether the machine can be expected to hold that many more bytes. */
bool memory_holds(double bytes);

/* Filled with zeros. */
Dense dense_new(Arena *arena, int64_t rows, int64_t cols);
Dense dense_scalar(Arena *arena, Complex value);
/* |re| + |im| of each entry. */
Dense dense_magnitudes(Arena *arena, Dense a);
Dense dense_flip(Arena *arena, Dense a, bool transpose, bool conjugate);
/* a + factor b. A 1 x 1 term stands for that multiple of the identity. */
Dense dense_add(Arena *arena, Dense a, double factor, Dense b);
/* A 1 x 1 factor scales the other. */
Dense dense_multiply(Arena *arena, Dense a, Dense b);
Dense dense_inverse(Arena *arena, Dense a);
/* The Frobenius norm; NaN if an entry is. */
double dense_norm(Dense a);

bool form_stores(Form form, int64_t i, int64_t j);
/* Fills in all that the form does not store. */
void dense_complete(Dense a, Form form);
/* The full matrix that the stored part of a view stands for. */
Dense dense_from_view(Arena *arena, wick_view view, Form form);

double type_epsilon(wick_type type);
/* 's', 'd', 'c' or 'z' */
char type_letter(wick_type type);
Complex view_get(wick_view view, int64_t i, int64_t j);
void view_set(wick_view view, int64_t i, int64_t j, Complex value);

#endif
