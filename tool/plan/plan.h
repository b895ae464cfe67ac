/* The planner: a proved variant goes in, and its statements come out refined into redistributions
 * and local kernels. The MPI emitter, `show --mpi` and the model all work from the result. */
#ifndef WICK_PLAN_PLAN_H
#define WICK_PLAN_PLAN_H

#include "ir/family.h"

#include <wick/axis.h>

/* A way of dealing out a dimension, in the blocks of the rows or columns of an argument. */
typedef struct {
    wick_spread spread;
    int array;
    bool of_cols;
} Axis;

typedef struct {
    Axis rows, cols;
} Layout;

/* A block as it is stored, held in one layout. */
typedef struct {
    Block place;
    Layout layout;
    bool home; /* it is part of its array, and no copy */
} Copy;

typedef enum {
    STEP_NEW,          /* to := 0 */
    STEP_REDISTRIBUTE, /* to := from; a store, if `to` is at home */
    STEP_SUM,          /* to := the sum of the ranks' terms in `from` */
    STEP_COMPUTE,      /* the statement, on local parts */
    STEP_CALL,         /* the statement, by another routine */
} StepKind;

/* The operands of a kernel. A rank-2k update also needs `a` and `b` in each other's layouts. */
enum { USE_TARGET, USE_A, USE_B, USE_MIRRORED_A, USE_MIRRORED_B, USE_COUNT };

typedef struct Routine Routine;

typedef struct {
    StepKind kind;
    const Statement *statement; /* that it serves; NULL for the stores that end a list */
    const Copy *from, *to;
    const Copy *const *operands; /* by USE_, or by the callee's operands; NULL where unused */
    const Routine *routine;
} Step;

typedef struct {
    int count;
    const Step *items;
} Steps;

typedef enum { PHASE_INITIALIZATION, PHASE_UPDATE, PHASE_FINALIZATION, PHASE_COUNT } Phase;

/* A variant, planned for arguments of one kind. */
struct Routine {
    const Operation *operation;
    const Worksheet *worksheet; /* NULL for a kernel that is cut into panels */
    Variant variant;            /* with the planner's temporaries added */
    const char *name;           /* unique in the program, and a C identifier */
    unsigned small;             /* bit d: dimension d is no longer than the block size */
    uint32_t transposed;        /* bit a: argument a has its rows dealt to the grid columns */
    Steps steps[PHASE_COUNT];
};

/* The routines of some variants of a family, and of all that they call. */
typedef struct Program Program;

/* The program lives in the arena. */
Program *program_new(Arena *arena, const Family *family);
const Routine *program_add(Program *program, const Worksheet *worksheet);
/* In the order of their first use; NULL after the last. */
const Routine *program_routine(const Program *program, int index);

/* Whether the extent is no longer than the block size. */
bool extent_is_small(const Routine *routine, Extent extent);
/* Whether it is small neither way. Such a block never moves. */
bool block_is_large(const Routine *routine, const Block *block);
/* The rows or columns of an argument that other things of this dimension follow. */
Axis routine_axis(const Routine *routine, int dimension, wick_spread spread);
Layout home_layout(const Routine *routine, const Block *place);
bool axis_equal(Axis a, Axis b);
bool layout_equal(Layout a, Layout b);
bool layout_is_replicated(Layout layout);

typedef enum {
    COLLECTIVE_NONE,
    COLLECTIVE_ALLGATHER,
    COLLECTIVE_ALL_TO_ALL,
    COLLECTIVE_REDUCE_SCATTER,
} CollectiveKind;

typedef struct {
    CollectiveKind kind;
    unsigned coordinates; /* in which its ranks differ: a CoordinateSet */
    bool duplicates;      /* it is an all-to-all that sends an entry to several ranks */
} Collective;

/* What a step needs on a general grid, if the arguments' blocks line up. */
Collective step_collective(const Step *step);

#endif
