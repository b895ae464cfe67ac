/* Step 8, and the statements before and after the loop. */
#include "emit/document/layout/steps.h"
#include "emit/document/layout/unblocked.h"
#include "emit/mathematics.h"

/* The kernel or the call that does it; NULL if the statement is shown as that call. */
static const Box *doer(const Composer *layout, const Statement *statement, Assignment shown)
{
    Arena *arena = layout->arena;
    if (!statement_traits(statement)->calls)
        return box_words(arena, statement_kernel_name(statement));
    const Expr *value = shown.values.items[0];
    if (value->kind == EXPR_CALL && !is_form_notation(value->name))
        return NULL;
    return box_list(arena, layout->operands,
                    statement_assignment(arena, layout->operation, statement).values);
}

/* NULL for a statement that does nothing once b is 1. */
static Box *statement_box(const Composer *layout, const Statement *statement, int number)
{
    Arena *arena = layout->arena;
    const Assignment it =
        layout->unblocked ? unblocked_assignment(arena, layout->family, layout->operands, statement)
                          : statement_mathematics(arena, layout->operation, statement);
    if (it.targets.count == 0)
        return NULL;
    Box *line = BOX(arena, BOX_PHRASE, box_list(arena, layout->operands, it.targets),
                    box_sign(arena, SIGN_ASSIGN), box_list(arena, layout->operands, it.values));
    for (int e = 0; e < it.conditions.count; e++) {
        box_add(arena, line, e > 0 ? box_sign(arena, SIGN_AND) : box_words(arena, " where "));
        box_add(arena, line,
                box_relation(arena, box_expr(arena, layout->operands, it.conditions.items[e].left),
                             SIGN_EQUALS,
                             box_expr(arena, layout->operands, it.conditions.items[e].right)));
    }
    Box *box =
        BOX(arena, BOX_STATEMENT, line, layout->unblocked ? NULL : doer(layout, statement, it));
    box->number = number;
    return box;
}

static const Box *whole_statements(const Composer *layout, Statements statements, int first_number)
{
    Box *lines = box_new(layout->arena, BOX_STACK);
    for (int i = 0; i < statements.count; i++)
        box_add(layout->arena, lines,
                statement_box(layout, &statements.items[i], first_number + i));
    return lines->count > 0 ? lines : NULL;
}

const Box *step_initialization(const Composer *layout)
{
    return whole_statements(layout, layout->variant->initialization, 0);
}

const Box *step_finalization(const Composer *layout)
{
    const Variant *variant = layout->variant;
    return whole_statements(layout, variant->finalization,
                            variant->initialization.count + variant->update.count);
}

const Box *step_update(const Composer *layout)
{
    const Variant *variant = layout->variant;
    Box *lines = box_new(layout->arena, BOX_STACK);
    for (int i = 0; i < variant->update.count; i++) {
        const Statement *statement = &variant->update.items[i];
        Box *box = statement_box(layout, statement, variant->initialization.count + i);
        if (!box)
            continue;
        box->leading = layout->worksheet->cost.leading[i];
        box_add(layout->arena, lines, box);
    }
    return lines;
}
