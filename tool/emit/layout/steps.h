/* The contents of the single steps, from which the figures are put together. */
#ifndef WICK_EMIT_LAYOUT_STEPS_H
#define WICK_EMIT_LAYOUT_STEPS_H

#include "emit/layout/figures.h"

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
} Layout;

/* formulas.c */
Layout layout_new(Arena *arena, const Family *family, const Worksheet *worksheet, Manner manner);
const Box *layout_expr(const Layout *layout, const Expr *expr);
const Box *layout_part(const Layout *layout, int operand, Piece row, Piece col);
int symbols_in(const Expr *expr);
/* A sum, on lines of at most so many symbols where its terms allow. */
const Box *layout_sum(const Layout *layout, const Expr *expr, int most);
const Box *layout_equation(const Layout *layout, const Equation *equation);

/* partitioning.c: steps 3, 4 and 5 */
Sweep layout_sweep(const Layout *layout, int dimension);
const Box *layout_parts(const Layout *layout, int array, Moment moment);
const Box *layout_partitions(const Layout *layout);
/* "A_TL starts empty" */
const Box *layout_start(const Layout *layout);
const Box *layout_guard(const Layout *layout);
const Box *step_partition(const Layout *layout);
const Box *step_repartition(const Layout *layout);
const Box *step_continue(const Layout *layout);

/* assertions.c: steps 1, 2, 6 and 7 */
const Box *step_precondition(const Layout *layout);
const Box *step_postcondition(const Layout *layout);
const Box *step_state(const Layout *layout, Moment moment);

/* statements.c: step 8, and the statements around the loop. NULL if there are none. */
const Box *step_initialization(const Layout *layout);
const Box *step_update(const Layout *layout, bool with_kernels);
const Box *step_finalization(const Layout *layout);

/* legend.c */
const Box *legend_title(const Layout *layout, const char *what, const char *variant);
/* What the names used so far stand for; or NULL. */
const Box *legend_names(const Layout *layout);
/* What the subproblems of other operations solve; or NULL. */
const Box *legend_calls(const Layout *layout, Members callers);
const Box *legend_cost(const Layout *layout);

/* worksheet.c: the rows of the algorithm from step 4 to the end of the loop, around an update. */
void add_loop(Sheet *sheet, const Layout *layout, const Box *initialization, const Box *update);

#endif
