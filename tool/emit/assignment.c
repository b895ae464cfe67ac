/* Turns kernel calls on blocks back into assignments of expressions. */
#include "emit/assignment.h"

#include "algebra/fold.h"

const Operand *assignment_operands(Arena *arena, const Operation *operation, const Variant *variant)
{
    const int count = operation->operand_count;
    Operand *operands = ARENA_NEW(arena, Operand, count + variant->temporary_count);
    for (int i = 0; i < count; i++)
        operands[i] = operation->operands[i];
    for (int i = 0; i < variant->temporary_count; i++) {
        const Temporary *temporary = &variant->temporaries[i];
        operands[count + i] = (Operand){.name = temporary->name,
                                        .rows = temporary->rows.dimension,
                                        .cols = temporary->cols.dimension,
                                        .role = ROLE_WORKSPACE,
                                        .overwrites = NO_OPERAND};
    }
    return operands;
}

const Expr *expr_applied(Arena *arena, const char *function, const Expr *argument)
{
    return expr_call(arena, function, 1, &argument);
}

static const Expr *place_expr(Arena *arena, const Operation *operation, const Block *block)
{
    const int operand = block->array + (block->temporary ? operation->operand_count : 0);
    return expr_operand(arena, operand, false, block->rows.piece, block->cols.piece);
}

/* Whether the array's name alone says which entries are meant, as for a Cholesky factor. */
static bool form_is_evident(Form used, Form array)
{
    if (used.structure == STRUCTURE_GENERAL)
        return true;
    if (used.unit != array.unit)
        return false;
    if (used.structure == array.structure)
        return true;
    return used.structure != STRUCTURE_DIAGONAL && array.structure != STRUCTURE_GENERAL;
}

static const Expr *stored_expr(Arena *arena, const Operation *operation, const Block *block)
{
    const Expr *place = place_expr(arena, operation, block);
    const Form form = block->form;
    if (form_is_evident(form,
                        block->temporary ? (Form){0} : operation->operands[block->array].form))
        return place;
    if (form.structure == STRUCTURE_DIAGONAL)
        return expr_applied(arena, "diag", place);
    if (form.structure == STRUCTURE_LOWER)
        return expr_applied(arena, form.unit ? "trilu" : "tril", place);
    if (form.structure == STRUCTURE_UPPER)
        return expr_applied(arena, form.unit ? "triuu" : "triu", place);
    const Expr *triangle = expr_applied(arena, form.stored_upper ? "triu" : "tril", place);
    return expr_applied(arena, form.structure == STRUCTURE_SYMMETRIC ? "sym" : "herm", triangle);
}

const Expr *block_expr(Arena *arena, const Operation *operation, const Block *block)
{
    return expr_apply(arena, stored_expr(arena, operation, block), block_trans(block));
}

/* |factor| first [second] */
static const Expr *term_expr(Arena *arena, const Operation *operation, Coefficient factor,
                             const Expr *first, const Expr *second)
{
    if (factor.number.numerator < 0)
        factor = coefficient_negate(factor);
    const Expr *scalar =
        coefficient_is(factor, 1) ? NULL : coefficient_expr(arena, operation, factor);
    const Expr *term = expr_times(arena, scalar, first);
    return second ? expr_times(arena, term, second) : term;
}

/* |alpha| (a b + b^H a^H), with alpha inside if it is not real. */
static const Expr *rank_2k_expr(Arena *arena, const Operation *operation,
                                const Statement *statement)
{
    const bool adjoint = statement->target.form.structure != STRUCTURE_SYMMETRIC;
    const Block *const factors[] = {&statement->a, &statement->b};
    const Expr *plain[2];
    const Expr *mirrored[2];
    for (int i = 0; i < 2; i++) {
        const Block image = block_apply(*factors[i], adjoint ? TRANS_ADJOINT : TRANS_TRANSPOSE);
        plain[i] = block_expr(arena, operation, factors[i]);
        mirrored[i] = block_expr(arena, operation, &image);
    }
    const Coefficient alpha = statement->alpha;
    const Coefficient other = adjoint ? coefficient_conjugate(operation, alpha) : alpha;
    if (!coefficient_equal(alpha, other))
        return expr_node(arena, EXPR_ADD, term_expr(arena, operation, alpha, plain[0], plain[1]),
                         term_expr(arena, operation, other, mirrored[1], mirrored[0]));
    const Expr *sum = expr_node(arena, EXPR_ADD, expr_times(arena, plain[0], plain[1]),
                                expr_times(arena, mirrored[1], mirrored[0]));
    return term_expr(arena, operation, alpha, sum, NULL);
}

/* What alpha multiplies, times |alpha|. */
static const Expr *new_term(Arena *arena, const Operation *operation, const Statement *statement,
                            const Expr *target)
{
    const Coefficient alpha = statement->alpha;
    const KindTraits *traits = statement_traits(statement);
    const Expr *a = traits->factor_count ? stored_expr(arena, operation, &statement->a)
                                         : expr_node(arena, EXPR_IDENTITY, NULL, NULL);
    if (traits->inverts)
        a = expr_node(arena, EXPR_INVERSE, a, NULL);
    if (traits->factor_count)
        a = expr_apply(arena, a, block_trans(&statement->a));
    switch (statement->kind) {
    case STATEMENT_SCALE:
    case STATEMENT_ADD:
        return term_expr(arena, operation, alpha, a, NULL);
    case STATEMENT_PRODUCT:
        return term_expr(arena, operation, alpha, a, block_expr(arena, operation, &statement->b));
    case STATEMENT_RANK_2K:
        return rank_2k_expr(arena, operation, statement);
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE:
        return statement->side == SIDE_LEFT ? term_expr(arena, operation, alpha, a, target)
                                            : term_expr(arena, operation, alpha, target, a);
    case STATEMENT_CALL:
        break;
    }
    g_assert_not_reached();
}

const Expr *argument_expr(Arena *arena, const Operation *operation, const Statement *call,
                          int operand)
{
    const Argument *argument = &call->arguments[operand];
    if (operand_is_coefficient(call->callee, operand))
        return coefficient_expr(arena, operation, argument->scalar);
    return block_expr(arena, operation, &argument->block);
}

/* Without a call, the callee's operands stand for themselves. */
static Assignment call_assignment(Arena *arena, const Operation *operation, const Operation *callee,
                                  const Statement *call)
{
    const Expr **targets = ARENA_NEW(arena, const Expr *, callee->operand_count);
    int target_count = 0;
    const Expr *arguments[MAX_OPERANDS];
    int count = 0;
    for (int i = 0; i < callee->operand_count; i++) {
        if (!operand_is_argument(callee, i))
            continue;
        const Expr *argument = call ? argument_expr(arena, operation, call, i)
                                    : expr_operand(arena, i, false, PIECE_WHOLE, PIECE_WHOLE);
        if (array_is_written(callee, i))
            targets[target_count++] = argument;
        if (callee->operands[i].role != ROLE_OUT)
            arguments[count++] = argument;
    }
    return (Assignment){.targets = {target_count, targets},
                        .values =
                            exprs_of(arena, expr_call(arena, callee->name, count, arguments))};
}

Assignment operation_assignment(Arena *arena, const Operation *operation)
{
    return call_assignment(arena, operation, operation, NULL);
}

Assignment statement_assignment(Arena *arena, const Operation *operation,
                                const Statement *statement)
{
    if (statement_traits(statement)->calls)
        return call_assignment(arena, operation, statement->callee, statement);
    const Expr *target = block_expr(arena, operation, &statement->target);
    const bool in_place = statement_traits(statement)->in_place;
    const Expr *value = NULL;
    if (!in_place && !coefficient_is(statement->beta, 0))
        value = expr_plus(arena, NULL, statement->beta.number.numerator < 0,
                          term_expr(arena, operation, statement->beta, target, NULL));
    if (!coefficient_is(statement->alpha, 0))
        value = expr_plus(arena, value, statement->alpha.number.numerator < 0,
                          new_term(arena, operation, statement, target));
    return (Assignment){.targets = exprs_of(arena, target),
                        .values = exprs_of(arena, value ? value : expr_number(arena, 0, 1))};
}

const Expr *with_finals(Arena *arena, const Operand *operands, const Expr *expr)
{
    if (!expr || expr->kind == EXPR_CALL)
        return expr;
    Expr *copy = ARENA_COPY(arena, Expr, expr, 1);
    copy->left = with_finals(arena, operands, expr->left);
    copy->right = with_finals(arena, operands, expr->right);
    if (expr->kind == EXPR_OPERAND && !expr->hat) {
        const Role role = operands[expr->operand].role;
        copy->final = role != ROLE_IN && role != ROLE_OVERWRITES;
    }
    return copy;
}

Equation equation_with_finals(Arena *arena, const Operand *operands, Equation equation)
{
    return (Equation){with_finals(arena, operands, equation.left),
                      with_finals(arena, operands, equation.right), equation.at};
}

/* Only where the two sides would be spelt alike is the result marked. */
Equations invariant_as_written(Arena *arena, const Operation *operation, const Variant *variant)
{
    const Operand *operands = operation->operands;
    const int count = variant->invariant.count;
    Equation *all = ARENA_NEW(arena, Equation, count + variant->constraints.count);
    for (int e = 0; e < count; e++) {
        all[e] = variant->invariant.items[e];
        if (g_str_equal(expr_text(arena, operands, all[e].left),
                        expr_text(arena, operands, all[e].right)))
            all[e].right = with_finals(arena, operands, all[e].right);
    }
    for (int e = 0; e < variant->constraints.count; e++)
        all[count + e] = variant->constraints.items[e];
    return (Equations){count + variant->constraints.count, all};
}

static void append_list(GString *text, const Operand *operands, Exprs list)
{
    for (int i = 0; i < list.count; i++)
        expr_append(g_string_append(text, i > 0 ? ", " : ""), operands, list.items[i]);
}

const char *assignment_text(Arena *arena, const Operand *operands, Assignment assignment)
{
    GString *text = g_string_new(NULL);
    append_list(text, operands, assignment.targets);
    append_list(g_string_append(text, " := "), operands, assignment.values);
    for (int e = 0; e < assignment.conditions.count; e++)
        g_string_append_printf(text, " %s %s", e > 0 ? "and" : "where",
                               equation_text(arena, operands, &assignment.conditions.items[e]));
    return arena_take_string(arena, text);
}

const char *statement_text(Arena *arena, const Operation *operation, const Variant *variant,
                           const Statement *statement)
{
    return assignment_text(arena, assignment_operands(arena, operation, variant),
                           statement_assignment(arena, operation, statement));
}
