/* Calls inside a PME or an invariant, as in L_TL = chol(hat(A_TL)). The arguments are put into
 * temporaries and the checker's own rule for calls is run on them, which says what the value is. */
#include "algebra/fold.h"
#include "derive/written/translation.h"
#include "ir/substitute.h"

typedef struct {
    Translation *translation;
    GArray *solved; /* the callees' equations for what they solve, or NULL */
} Resolver;

static Extent extent_of(const Frame *frame, Span span)
{
    return (Extent){span.dimension, frame_cut(frame, span.dimension)->pieces[span.first]};
}

static bool load_argument(Translation *translation, const Operation *callee, int operand,
                          const Expr *expr, Argument *argument)
{
    Evaluator *evaluator = translation->interpreter.evaluator;
    const Matrix matrix = evaluate(evaluator, expr);
    const Polynomial value = matrix.at[0][0];
    if (evaluator->error)
        return translation_fail(translation, "%s", evaluator->error);
    if (operand_is_coefficient(callee, operand)) {
        argument->scalar = value.count > 0 ? value.terms->coefficient : coefficient(0, 1);
        return (matrix.any_size && value.count <= 1) ||
               translation_fail(translation, "this argument has to be a product of scalars");
    }
    if (matrix.any_size || matrix.rows.count != 1 || matrix.cols.count != 1)
        return translation_fail(translation,
                                "an argument of %s has to be a single part, or made of such",
                                callee->name);
    if (!translation_temporary(translation, extent_of(&evaluator->frame, matrix.rows),
                               extent_of(&evaluator->frame, matrix.cols), &argument->block))
        return false;
    const char *text =
        expr_text(translation->algebra.arena, translation->algebra.operation->operands, expr);
    translation->temporaries[argument->block.array].name =
        arena_printf(translation->algebra.arena, "(%s)", text);
    translation->interpreter.temporary_contents[argument->block.array] =
        (Content){.known = true, .value = value};
    argument->block.form = array_form(callee, operand);
    return true;
}

/* The results, stage by stage: by their formulas, or else as claimed. Returns the last. */
static const Expr *result_of(const Resolver *resolver, const Operation *callee,
                             const Argument *arguments, const Expr *values[MAX_SYMBOLS],
                             Position at)
{
    const Translation *translation = resolver->translation;
    Arena *arena = translation->derivation->arena;
    const Algebra algebra = algebra_of(arena, callee);
    const Expr *packed = NULL;
    for (int s = 0; s < callee->stage_count; s++) {
        const Stage *stage = callee->stages[s];
        const Expr *formula = equation_formula(&algebra, stage, stage->equations,
                                               invertible_symbols(callee, callee->assumed));
        packed = NULL;
        for (SymbolSet rest = stage->results; rest; rest &= rest - 1) {
            const Symbol result = symbol_first(rest);
            values[result] = formula ? expr_substituted(arena, callee, formula, values)
                                     : polynomial_expr(arena, translation->algebra.operation,
                                                       *arguments[symbol_operand(result)].claim);
            packed = packed ? expr_plus(arena, expr_plus(arena, packed, false, values[result]),
                                        true, expr_node(arena, EXPR_IDENTITY, NULL, NULL))
                            : values[result];
        }
        if (formula || !resolver->solved)
            continue;
        const Equation solved = {
            expr_substituted(arena, callee,
                             polynomial_expr(arena, callee, stage->equations->unknown_side),
                             values),
            expr_substituted(
                arena, callee,
                polynomial_expr(arena, callee, equation_known_side(&algebra, stage->equations)),
                values),
            at};
        g_array_append_val(resolver->solved, solved);
    }
    return packed;
}

static const Expr *call_value(const Resolver *resolver, const Expr *call)
{
    Translation *translation = resolver->translation;
    const Operation *callee = translation_callee(translation, call);
    const Expr *passed[MAX_OPERANDS];
    if (!callee || !match_arguments(translation, callee, call, passed))
        return NULL;
    Argument *arguments = ARENA_NEW(translation->algebra.arena, Argument, MAX_OPERANDS);
    const Expr *values[MAX_SYMBOLS] = {NULL};
    int written = 0;
    translation->temporary_count = 0;
    for (int i = 0; i < callee->operand_count; i++) {
        arguments[i].scalar = coefficient(1, 1);
        written += operand_is_argument(callee, i) && array_is_written(callee, i);
        values[symbol_of(callee, i, true)] =
            passed[i] ? passed[i] : expr_number(translation->derivation->arena, 1, 1);
        if (written > 1 || callee->operands[i].role == ROLE_OUT) {
            translation_fail(translation,
                             "a call here has to overwrite one of its arguments, and %s does not; "
                             "write its equation instead",
                             callee->name);
            return NULL;
        }
        if (passed[i] && !load_argument(translation, callee, i, passed[i], &arguments[i]))
            return NULL;
    }
    if (emit_with_claims(translation, callee, arguments))
        return result_of(resolver, callee, arguments, values, call->at);
    translation->error = translation->interpreter.error;
    return NULL;
}

/* A copy in which every call has its value. NULL after an error. */
static const Expr *resolved(const Resolver *resolver, const Expr *expr)
{
    Arena *arena = resolver->translation->derivation->arena;
    Expr *copy = ARENA_COPY(arena, Expr, expr, 1);
    const Expr **arguments = ARENA_COPY(arena, const Expr *, expr->arguments, expr->argument_count);
    copy->arguments = arguments;
    for (int i = 0; i < expr->argument_count; i++)
        if (!(arguments[i] = resolved(resolver, arguments[i])))
            return NULL;
    if ((expr->left && !(copy->left = resolved(resolver, expr->left))) ||
        (expr->right && !(copy->right = resolved(resolver, expr->right))))
        return NULL;
    resolver->translation->at = expr->at;
    return expr->kind != EXPR_CALL || (copy->left = call_value(resolver, copy)) ? copy : NULL;
}

bool resolve_calls(Derivation *derivation, const Variant *variant, Equations *equations,
                   bool with_solved, Diagnostics *diagnostics)
{
    Variant bare = *variant;
    bare.invariant = (Equations){0};
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Equation));
    g_autoptr(GArray) solved = g_array_new(FALSE, FALSE, sizeof(Equation));
    const Resolver resolver = {translation_new(derivation, &bare, FRAME_PARTS),
                               with_solved ? solved : NULL};
    bool done = true;
    for (int e = 0; e < equations->count && done; e++) {
        Equation equation = equations->items[e];
        done = (equation.left = resolved(&resolver, equation.left)) &&
               (equation.right = resolved(&resolver, equation.right));
        g_array_append_val(all, equation);
    }
    g_array_append_vals(all, solved->data, solved->len);
    if (done)
        *equations = (Equations){(int)all->len,
                                 ARENA_COPY(derivation->arena, Equation, all->data, all->len)};
    else
        diagnostics_error(diagnostics, resolver.translation->at, "%s: %s", variant->name,
                          resolver.translation->error);
    g_array_free(resolver.translation->statements, TRUE);
    return done;
}
