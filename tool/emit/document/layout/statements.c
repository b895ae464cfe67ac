/* Step 8, and the statements before and after the loop. */
#include "emit/assignment.h"
#include "emit/document/layout/steps.h"
#include "emit/document/layout/unblocked.h"

/* NULL for a statement that does nothing once b is 1. */
static Box *statement_box(const Composer *layout, const Statement *statement, int number)
{
    Arena *arena = layout->arena;
    const Assignment assignment =
        layout->unblocked ? unblocked_assignment(arena, layout->family, layout->operands, statement)
                          : statement_assignment(arena, layout->operation, statement);
    if (assignment.target_count == 0)
        return NULL;
    Box *targets = box_new(arena, BOX_PHRASE);
    for (int i = 0; i < assignment.target_count; i++)
        box_add_after(arena, targets, SIGN_COMMA,
                      box_expr(arena, layout->operands, assignment.targets[i]));
    const Box *value = box_expr(arena, layout->operands, assignment.value);
    Box *box = BOX(arena, BOX_STATEMENT, box_relation(arena, targets, SIGN_ASSIGN, value));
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

const Box *step_update(const Composer *layout, bool with_kernels)
{
    const Variant *variant = layout->variant;
    Box *lines = box_new(layout->arena, BOX_STACK);
    for (int i = 0; i < variant->update.count; i++) {
        const Statement *statement = &variant->update.items[i];
        Box *box = statement_box(layout, statement, variant->initialization.count + i);
        if (!box)
            continue;
        box->leading = layout->worksheet->cost.leading[i];
        if (with_kernels && !layout->unblocked && !statement_traits(statement)->calls)
            box->text = statement_kernel_name(statement);
        box_add(layout->arena, lines, box);
    }
    return lines;
}
