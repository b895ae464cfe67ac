/* What stands above and below a figure: its title, the names that it uses, and the cost. */
#include "derive/cost.h"
#include "emit/assignment.h"
#include "emit/assumptions.h"
#include "emit/document/layout/steps.h"
#include "emit/document/listing.h"
#include "emit/stages.h"

/* A := chol(A), in the operation's own names. */
static const Box *signature(Arena *arena, const Operation *operation)
{
    const Assignment call = operation_assignment(arena, operation);
    Box *targets = box_new(arena, BOX_PHRASE);
    for (int i = 0; i < call.target_count; i++)
        box_add_after(arena, targets, SIGN_COMMA,
                      box_expr(arena, operation->operands, call.targets[i]));
    return box_relation(arena, targets, SIGN_ASSIGN,
                        box_expr(arena, operation->operands, call.value));
}

static const char *properties_text(Arena *arena, const Operand *operand)
{
    if (operand->rows == DIMENSION_ONE && operand->cols == DIMENSION_ONE)
        return operand->form.structure == STRUCTURE_HERMITIAN ? "a real scalar" : "a scalar";
    if (operand->form.structure == STRUCTURE_GENERAL)
        return "";
    return arena_printf(arena, " %s%s", form_name(operand->form),
                        operand->positive_definite ? " positive definite" : "");
}

static const Box *size_box(Arena *arena, const Spec *spec, int size)
{
    return box_text(arena, BOX_FORMULA, size == DIMENSION_ONE ? "1" : spec->sizes[size]);
}

/* "L is n x n lower triangular", for the operands of the equation. */
static const Box *operand_list(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Spec *spec = layout->operation->spec;
    Box *all = box_new(arena, BOX_FLOW);
    for (int i = 0; i < spec->operand_count; i++) {
        const Operand *it = &spec->operands[i];
        if (it->role == ROLE_WORKSPACE)
            continue;
        const bool scalar = it->rows == DIMENSION_ONE && it->cols == DIMENSION_ONE;
        const Box *size = box_relation(arena, size_box(arena, spec, it->rows), SIGN_BY,
                                       size_box(arena, spec, it->cols));
        box_add_after(arena, all, SIGN_COMMA,
                      BOX(arena, BOX_PHRASE, layout_part(layout, i, PIECE_WHOLE, PIECE_WHOLE),
                          box_words(arena, " is "), scalar ? NULL : size,
                          box_words(arena, properties_text(arena, it))));
    }
    return all;
}

static const Box *introduced(Arena *arena, const char *word, const Box *list)
{
    return list->count > 0 ? BOX(arena, BOX_FLOW, box_words(arena, word), list) : NULL;
}

static const Box *stage_list(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Equations stages = stage_equations(arena, layout->operation);
    Box *all = box_new(arena, BOX_FLOW);
    for (int e = 0; e < stages.count; e++)
        box_add_after(arena, all, SIGN_COMMA, layout_equation(layout, &stages.items[e]));
    return introduced(arena, "Solved as", all);
}

const Box *legend_title(const Composer *layout, const char *what, const char *variant)
{
    Arena *arena = layout->arena;
    const char *description = layout->operation->spec->description;
    Box *title = BOX(arena, BOX_PHRASE, box_text(arena, BOX_KEYWORD, what),
                     signature(arena, layout->operation));
    if (variant)
        box_add(arena, title, box_words(arena, arena_printf(arena, ", %s", variant)));
    if (layout->unblocked)
        box_add(arena, title, box_words(arena, ", unblocked"));
    return BOX(arena, BOX_STACK, title, description ? box_words(arena, description) : NULL,
               operand_list(layout), stage_list(layout),
               box_words(arena, sentences_text(arena, "Assuming that ",
                                               assumption_sentences(arena, layout->operation,
                                                                    layout->variant->assumptions),
                                               "")));
}

static const Box *meaning(const Composer *layout, const Expr *name)
{
    Arena *arena = layout->arena;
    if (name->kind == EXPR_LET)
        return layout_equation(layout, &(Equation){.left = name, .right = name->left});
    const Expr whole = {.kind = EXPR_OPERAND, .operand = name->operand, .final = true};
    return BOX(arena, BOX_PHRASE, layout_expr(layout, ARENA_COPY(arena, Expr, &whole, 1)),
               box_words(arena, " is what "),
               layout_part(layout, name->operand, PIECE_WHOLE, PIECE_WHOLE),
               box_words(arena, " holds at the end"));
}

const Box *legend_names(const Composer *layout)
{
    Arena *arena = layout->arena;
    Box *names = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->names->count; i++)
        box_add_after(arena, names, SIGN_COMMA, meaning(layout, layout->names->items[i]->expr));
    return introduced(arena, "where", names);
}

static bool any_calls(Members callers, const Operation *callee)
{
    for (int i = 0; i < callers.count; i++)
        if (variant_calls(&callers.items[i]->variant, callee))
            return true;
    return false;
}

const Box *legend_calls(const Composer *layout, Members callers)
{
    Arena *arena = layout->arena;
    Box *lines = box_new(arena, BOX_STACK);
    for (int h = 0; h < layout->family->helper_count; h++) {
        const Operation *callee = layout->family->helpers[h]->operation;
        if (!any_calls(callers, callee))
            continue;
        const Composer own = {.arena = arena,
                              .operation = callee,
                              .operands = callee->operands,
                              .names = box_new(arena, BOX_FLOW)};
        box_add(arena, lines,
                BOX(arena, BOX_FLOW, signature(arena, callee), box_words(arena, "establishes"),
                    step_postcondition(&own), legend_names(&own)));
    }
    return lines->count > 0 ? lines : NULL;
}

static const Box *amount(const Composer *layout, Formula formula, const char *unit)
{
    Arena *arena = layout->arena;
    return BOX(arena, BOX_PHRASE,
               box_text(arena, BOX_FORMULA, formula_text(arena, layout->operation, formula)),
               box_words(arena, unit));
}

const Box *legend_cost(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Cost *cost = &layout->worksheet->cost;
    if (layout->unblocked || cost->kernel_count == 0)
        return amount(layout, cost->flops, " flops");
    const char *unit = arena_printf(arena, " flops (%s)", kernel_shares_text(arena, cost));
    Box *all = BOX(arena, BOX_FLOW, amount(layout, cost->flops, unit));
    if (cost->workspace.count > 0)
        box_add_after(arena, all, SIGN_COMMA,
                      amount(layout, cost->workspace, " words of workspace"));
    return all;
}
