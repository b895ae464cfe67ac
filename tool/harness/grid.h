/* What run, verify and bench hand over when they are given --grid. */
#ifndef WICK_HARNESS_GRID_H
#define WICK_HARNESS_GRID_H

#include "harness/problem.h"
#include "ir/family.h"

typedef struct {
    const Worksheet *worksheet; /* NULL for the default */
    int64_t block;              /* 0 for the default */
    Problem *problem;           /* whole arrays go in and come out */
    int repeats;                /* the time is the best of so many, each from the same input */
    wick_status status;
    double seconds;
    int64_t messages, bytes; /* over all ranks */
} GridJob;

/* Emits, compiles, and runs all jobs under one mpirun. Returns false after printing an error. */
bool grid_run(const Family *family, int rows, int cols, int count, GridJob *jobs);

#endif
