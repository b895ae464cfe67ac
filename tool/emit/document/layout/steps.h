/* The contents of the single steps, from which the figures are put together. */
#ifndef WICK_EMIT_DOCUMENT_LAYOUT_STEPS_H
#define WICK_EMIT_DOCUMENT_LAYOUT_STEPS_H

#include "derive/assertion.h"
#include "emit/document/layout/figures.h"

/* One worksheet, as it is being laid out. */
typedef struct {
    Arena *arena;
    const Family *family;
    const Operation *operation;
    const Worksheet *worksheet;
    const Variant *variant;
    const Operand *operands; /* with the temporaries */
    bool unblocked, narrow;
    bool partitioned[MAX_OPERANDS]; /* the arrays that the loop cuts */
    Box *names; /* the lets and final values that it has used, each as a BOX_EXPR */
} Composer;

/* formulas.c */
Composer composer_new(Arena *arena, const Family *family, const Worksheet *worksheet,
                      Manner manner);
/* A let, or a temporary that has been given its value as `left`. */
bool is_defined_name(const Expr *expr);
const Box *layout_expr(const Composer *layout, const Expr *expr);
const Box *layout_part(const Composer *layout, int operand, Piece row, Piece col);
/* A sum, on lines of at most so many symbols where its terms allow. */
const Box *layout_sum(const Composer *layout, const Expr *expr, int most);
const Box *layout_equation(const Composer *layout, const Equation *equation);

/* partitioning.c: steps 3, 4 and 5 */
Sweep layout_sweep(const Composer *layout, int dimension);
const Box *layout_parts(const Composer *layout, int array, Moment moment);
const Box *layout_partitions(const Composer *layout);
/* "A_TL starts empty" */
const Box *layout_start(const Composer *layout);
const Box *layout_guard(const Composer *layout);
const Box *step_partition(const Composer *layout);
const Box *step_repartition(const Composer *layout);
const Box *step_continue(const Composer *layout);

/* assertions.c: steps 1, 2, 6 and 7 */
const Box *step_precondition(const Composer *layout);
const Box *step_postcondition(const Composer *layout);
/* What the arrays hold; the state has the equations that define the results in it too. */
const Box *step_contents(const Composer *layout, Moment moment);
const Box *step_state(const Composer *layout, Moment moment);

/* statements.c: step 8, and the statements around the loop. NULL if there are none. */
const Box *step_initialization(const Composer *layout);
const Box *step_update(const Composer *layout);
const Box *step_finalization(const Composer *layout);

/* legend.c */
const Box *legend_title(const Composer *layout, const char *what, const char *variant);
/* What the names used so far stand for; or NULL. */
const Box *legend_names(const Composer *layout);
/* What the subproblems of other operations solve; or NULL. */
const Box *legend_calls(const Composer *layout, Members callers);
/* What the sheet's notation means, and the arrays on it that are not the user's operands. */
const Box *legend_notation(const Composer *layout, const Sheet *sheet);
const Box *legend_temporaries(const Composer *layout);
const Box *legend_cost(const Composer *layout);

/* worksheet.c: the rows of the algorithm from step 4 to the end of the loop, around an update. */
void add_loop(Sheet *sheet, const Composer *layout, const Box *initialization, const Box *update);

#endif
