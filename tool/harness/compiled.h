/* Generated C, compiled by the system's compiler and loaded into the running tool. */
#ifndef WICK_HARNESS_COMPILED_H
#define WICK_HARNESS_COMPILED_H

#include "harness/problem.h"
#include "ir/family.h"

typedef struct Compiled Compiled;

typedef enum {
    COMPILE_QUICKLY,   /* in parallel parts, if there are many variants */
    COMPILE_FOR_SPEED, /* likewise, optimized */
    COMPILE_TOGETHER,  /* optimized and in one part, so that a plan may mix the variants */
} Effort;

/* Uses $CC, or cc. Returns NULL after printing an error. */
Compiled *compiled_new(const Family *family, const Worksheet *const *worksheets, int count,
                       Effort effort);
void compiled_free(Compiled *compiled);

/* The table that has this worksheet's variant. Any will do for NULL. */
const wick_operation *compiled_table(const Compiled *compiled, const Worksheet *worksheet);

#endif
