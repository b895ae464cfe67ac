/* The entries of views of any datatype, for tests of the libraries. */
#ifndef WICK_TESTS_SUPPORT_VIEWS_H
#define WICK_TESTS_SUPPORT_VIEWS_H

#include "internal/entries.h"

#include <complex.h>

double type_epsilon(wick_type type);
bool form_stores(wick_form form, int64_t i, int64_t j);
double complex view_get(wick_view view, int64_t i, int64_t j);
void view_set(wick_view view, int64_t i, int64_t j, double complex value);

#endif
