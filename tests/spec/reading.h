/* Reads specs from text, for the tests of the reader. */
#ifndef WICK_TESTS_SPEC_READING_H
#define WICK_TESTS_SPEC_READING_H

#include "spec/spec.h"
#include "support/suite.h"

/* Lives as long as the process of one test. */
Arena *test_arena(void);

/* Fails the test, with the errors, unless the spec is accepted. */
const Spec *accepted_bytes(const char *bytes, size_t length);
const Spec *accepted(const char *text);

/* The errors, each as a line "LINE:COLUMN: MESSAGE". Fails the test if there are none. */
const char *errors_in_bytes(const char *bytes, size_t length);
const char *errors_in(const char *text);

/* Five lines, which declare alpha, x, B (n x m), L (lower) and A (inout), and then `rest`. */
const char *with_operands(const char *rest);

const char *printed(const Spec *spec, const Equation *equation);

void assert_contains(const char *text, const char *part);

#endif
