/* What stands above and below a figure: its title, the names that it uses, and the cost. */
#include "derive/cost.h"
#include "emit/assignment.h"
#include "emit/assumptions.h"
#include "emit/document/layout/steps.h"
#include "emit/document/listing.h"
#include "emit/stages.h"

static const Box *signature(Arena *arena, const Operation *operation)
{
    const Assignment call = operation_assignment(arena, operation);
    return box_relation(arena, box_list(arena, operation->operands, call.targets), SIGN_ASSIGN,
                        box_list(arena, operation->operands, call.values));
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

static const Box *size_box(Arena *arena, const Operation *operation, int dimension)
{
    return box_text(arena, BOX_FORMULA,
                    dimension == DIMENSION_ONE
                        ? "1"
                        : operation->spec->sizes[operation->dimensions[dimension].size]);
}

/* "C is n x n Hermitian and overwrites A" */
static const Box *declaration(const Composer *layout, int operand)
{
    Arena *arena = layout->arena;
    const Operation *operation = layout->operation;
    const Spec *spec = operation->spec;
    const Operand *it =
        operand < spec->operand_count ? &spec->operands[operand] : &operation->operands[operand];
    const Operand *shape = &operation->operands[operand];
    const bool scalar = it->rows == DIMENSION_ONE && it->cols == DIMENSION_ONE;
    const Box *size = box_relation(arena, size_box(arena, operation, shape->rows), SIGN_BY,
                                   size_box(arena, operation, shape->cols));
    Box *phrase = BOX(arena, BOX_PHRASE, layout_part(layout, operand, PIECE_WHOLE, PIECE_WHOLE),
                      box_words(arena, " is "), scalar ? NULL : size,
                      box_words(arena, properties_text(arena, it)),
                      box_words(arena, it->role == ROLE_WORKSPACE ? " workspace" : ""));
    if (it->overwrites != NO_OPERAND) {
        box_add(arena, phrase, box_words(arena, " and overwrites "));
        box_add(arena, phrase, layout_part(layout, it->overwrites, PIECE_WHOLE, PIECE_WHOLE));
    }
    return phrase;
}

static bool is_users(const Operation *operation, int operand)
{
    return operand < operation->spec->operand_count &&
           operation->operands[operand].role != ROLE_WORKSPACE;
}

static const Box *operand_list(const Composer *layout)
{
    Box *all = box_new(layout->arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (is_users(layout->operation, i))
            box_add_after(layout->arena, all, SIGN_COMMA, declaration(layout, i));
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
    if (is_defined_name(name))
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

/* What a function of X means on a sheet. */
static const struct {
    const char *name, *meaning;
} functions[] = {
    {"m", "the number of its rows"},
    {"n", "the number of its columns"},
    {"tril", "its lower triangle"},
    {"triu", "its upper triangle"},
    {"trilu", "its lower triangle with ones on the diagonal"},
    {"triuu", "its upper triangle with ones on the diagonal"},
    {"diag", "its diagonal"},
    {"sym", "the symmetric matrix with that triangle"},
    {"herm", "the Hermitian matrix with that triangle"},
};

typedef struct {
    bool functions[G_N_ELEMENTS(functions)];
    bool operands[MAX_OPERANDS];
    bool hat, star, packed, any;
} Usage;

static void scan_expr(const Composer *layout, const Expr *expr, Usage *usage)
{
    if (!expr)
        return;
    usage->hat |= expr->hat;
    usage->packed |= expr->packed;
    if (expr->kind == EXPR_OPERAND && expr->operand < layout->operation->operand_count)
        usage->operands[expr->operand] = true;
    for (size_t f = 0; f < G_N_ELEMENTS(functions) && expr->kind == EXPR_CALL; f++)
        usage->functions[f] |= g_str_equal(expr->name, functions[f].name);
    for (int i = 0; i < expr->argument_count; i++)
        scan_expr(layout, expr->arguments[i], usage);
    scan_expr(layout, expr->left, usage);
    scan_expr(layout, expr->right, usage);
}

/* What a helper establishes is in its own operands. */
static void scan_box(const Composer *layout, const Box *box, Usage *usage)
{
    usage->star |= box->kind == BOX_SIGN && box->sign == SIGN_STAR;
    usage->any |= box->kind == BOX_WORDS && g_str_equal(box->text, "?");
    if (box->operands && box->operands[0].name == layout->operands[0].name)
        scan_expr(layout, box->expr, usage);
    for (int i = 0; i < box->count; i++)
        scan_box(layout, box->items[i], usage);
}

static void explain(Arena *arena, Box *all, const Box *notation, const char *meaning)
{
    box_add_after(
        arena, all, SIGN_COMMA,
        BOX(arena, BOX_PHRASE, notation, box_words(arena, arena_printf(arena, " is %s", meaning))));
}

const Box *legend_notation(const Composer *layout, const Sheet *sheet)
{
    Arena *arena = layout->arena;
    Usage usage = {0};
    for (int i = 0; i < sheet->count; i++)
        scan_box(layout, sheet->rows[i].content, &usage);
    Box *arrays = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (usage.operands[i] && !is_users(layout->operation, i))
            box_add_after(arena, arrays, SIGN_COMMA, declaration(layout, i));
    static const Expr any = {.kind = EXPR_LET, .name = "M"};
    static const Expr original = {.kind = EXPR_LET, .name = "M", .hat = true};
    Box *all = box_new(arena, BOX_FLOW);
    if (usage.hat)
        explain(arena, all, box_expr(arena, NULL, &original), "what it held at the start");
    for (size_t f = 0; f < G_N_ELEMENTS(functions); f++)
        if (usage.functions[f])
            explain(arena, all, box_expr(arena, NULL, expr_applied(arena, functions[f].name, &any)),
                    functions[f].meaning);
    if (usage.star)
        explain(arena, all, box_sign(arena, SIGN_STAR), "not stored");
    if (usage.any)
        explain(arena, all, box_words(arena, "?"), "any value");
    if (usage.packed)
        box_add_after(arena, all, SIGN_COMMA,
                      box_words(arena, "a backslash joins triangles in one array"));
    const Box *lead = BOX(arena, BOX_PHRASE, box_words(arena, "Of any matrix "),
                          box_expr(arena, NULL, &any), box_sign(arena, SIGN_COMMA));
    const Box *lines = BOX(arena, BOX_STACK, arrays->count > 0 ? arrays : NULL,
                           all->count > 0 ? BOX(arena, BOX_FLOW, lead, all) : NULL);
    return lines->count > 0 ? lines : NULL;
}

const Box *legend_temporaries(const Composer *layout)
{
    Arena *arena = layout->arena;
    Box *names = box_new(arena, BOX_FLOW);
    for (int t = 0; t < layout->variant->temporary_count; t++) {
        const Temporary *it = &layout->variant->temporaries[t];
        box_add_after(arena, names, SIGN_COMMA,
                      layout_part(layout, layout->operation->operand_count + t, it->rows.piece,
                                  it->cols.piece));
    }
    return introduced(arena, "Temporary blocks:", names);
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
