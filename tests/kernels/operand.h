/* Random operands for tests of kernels, laid out so that a stray read or write shows: all that is
 * not stored is NaN, and the array ends where mapped memory does. */
#ifndef WICK_TESTS_OPERAND_H
#define WICK_TESTS_OPERAND_H

#include "support/views.h"

#include <stddef.h>

typedef enum {
    COLUMN_MAJOR,
    ROW_MAJOR,
    POWER_OF_TWO, /* column-major, with such a leading dimension */
    BOTH_STRIDED,
    BACKWARD, /* both strides are negative */
    LAYOUT_COUNT,
} Layout;

typedef struct {
    wick_view view;
    wick_form form;
    char *mapping, *array;
    size_t mapped_bytes, bytes;
} TestOperand;

void random_seed(uint64_t seed);
int64_t random_below(int64_t bound);
/* Between -1 and 1. */
double random_real(void);

bool form_is_hermitian(wick_form form);

/* All NaN. */
TestOperand operand_new(wick_type type, wick_form form, int64_t rows, int64_t cols, Layout layout);
/* Random stored entries; a triangle is well conditioned. */
void operand_fill(const TestOperand *operand);
void operand_make_read_only(const TestOperand *operand);
void operand_free(const TestOperand *operand);

/* The full matrix that the operand stands for, column-major, to be freed. */
double complex *operand_dense(const TestOperand *operand);
/* Sets the stored entries to NaN, and tells whether every byte is then as operand_new left it. */
bool operand_rest_is_untouched(const TestOperand *operand);

#endif
