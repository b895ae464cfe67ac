/* A few operations of the catalogue, chosen to differ, with their generated code. */
#ifndef WICK_TESTS_CORE_SUBJECT_H
#define WICK_TESTS_CORE_SUBJECT_H

#include "harness/problem.h"

typedef enum { TWOSIDED_TRSM, CHOL, LU, TRINV, HPD_INVERSE, SYLV, GEMM, SUBJECT_COUNT } SubjectName;

typedef struct {
    Arena *arena;
    const Operation *operation;
    const wick_operation *table;
} Subject;

Subject subject_load(SubjectName name);
/* The sizes are those of the spec, in its order; any beyond its own are ignored. */
Problem *subject_problem(const Subject *subject, wick_type type, int64_t first, int64_t second,
                         int64_t third);
/* Runs a copy, fails the test unless that succeeds, and returns the scaled residual. */
double subject_residual(const Subject *subject, const Problem *input, const wick_plan *plan);

#endif
