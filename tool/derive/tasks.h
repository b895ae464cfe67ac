/* The tasks of a block's part, and the points that its work can have reached. */
#ifndef WICK_DERIVE_TASKS_H
#define WICK_DERIVE_TASKS_H

#include "derive/pme.h"

enum { MAX_ADDENDS = 7 };

/* A consistent selection of one block's tasks, taken as done. */
typedef struct {
    const PmePart *part;
    Polynomial value;
    bool finished;
    Polynomial done, pending; /* the words that those tasks, and the others, read */
    /* What other blocks can take from here: the unknown between the factors that are still to be
     * solved with, or the original contents between those that have been applied. Often nothing. */
    Term reusable;
} TaskSet;

typedef struct {
    int count; /* 0 if the part is past MAX_ADDENDS */
    const TaskSet *items;
} TaskSets;

/* From least work to most. With `coarse`, terms that span the same parts are added together. */
TaskSets task_sets_of(const Algebra *algebra, const PmePart *part, bool coarse);

/* Whether the first has used a result of the second that is not there yet. */
bool task_set_is_ahead(const Pme *pme, const Operation *operation, const TaskSet *reader,
                       const TaskSet *owner);
/* Whether the first still needs contents of the second that have been overwritten. */
bool task_set_is_behind(const Pme *pme, const Operation *operation, const TaskSet *reader,
                        const TaskSet *owner);

#endif
