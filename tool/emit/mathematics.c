/* Puts a call's arguments into the equations of its callee. */
#include "emit/mathematics.h"

#include "algebra/fold.h"
#include "ir/solution.h"
#include "ir/substitute.h"

const Expr *expr_packed(Arena *arena, const Operand *operands, Exprs results)
{
    static const Structure order[] = {STRUCTURE_LOWER, STRUCTURE_DIAGONAL, STRUCTURE_UPPER};
    const Expr *packed = NULL;
    for (size_t s = 0; s < G_N_ELEMENTS(order) && results.count > 1; s++) {
        for (int i = 0; i < results.count; i++) {
            if (operands[results.items[i]->operand].form.structure != order[s])
                continue;
            const Expr sum = {
                .kind = EXPR_ADD, .left = packed, .right = results.items[i], .packed = true};
            packed = packed ? ARENA_COPY(arena, Expr, &sum, 1) : results.items[i];
        }
    }
    return packed ? packed : results.items[0];
}

/* The block of one of the caller's results that a claim is; NULL if it is anything else. */
static const Expr *claimed_block(Arena *arena, const Operation *operation, const Polynomial *claim)
{
    const Expr *block = claim ? polynomial_expr(arena, operation, *claim) : NULL;
    return block && block->kind == EXPR_OPERAND ? with_finals(arena, operation->operands, block)
                                                : NULL;
}

typedef struct {
    Arena *arena;
    const Operation *operation;
    const Statement *call;
    const Expr *symbols[MAX_SYMBOLS]; /* what stands for each of the callee's */
} CallInstance;

static const Expr *instantiated(const CallInstance *instance, Polynomial value)
{
    const Operation *callee = instance->call->callee;
    return expr_substituted(instance->arena, callee,
                            polynomial_expr(instance->arena, callee, value), instance->symbols);
}

/* The results that go into an array of the callee; NULL if one has no name in the caller. */
static const Expr *named_results(CallInstance *instance, int array)
{
    const Expr *results[MAX_OPERANDS];
    int count = 0;
    for (SymbolSet rest = instance->call->callee->stages[0]->after[array]; rest; rest &= rest - 1) {
        const Symbol symbol = symbol_first(rest);
        results[count] = claimed_block(instance->arena, instance->operation,
                                       instance->call->arguments[symbol_operand(symbol)].claim);
        instance->symbols[symbol] = results[count];
        if (!results[count++])
            return NULL;
    }
    return expr_packed(instance->arena, instance->operation->operands, (Exprs){count, results});
}

Assignment statement_mathematics(Arena *arena, const Operation *operation,
                                 const Statement *statement)
{
    const Assignment call = statement_assignment(arena, operation, statement);
    const Operation *callee = statement->callee;
    if (!statement_traits(statement)->calls || callee->stage_count != 1)
        return call;
    const Stage *stage = callee->stages[0];
    const Algebra algebra = algebra_of(arena, callee);
    CallInstance instance = {arena, operation, statement, {NULL}};
    for (int i = 0; i < callee->operand_count; i++)
        if (operand_is_argument(callee, i) && callee->operands[i].role != ROLE_OUT)
            instance.symbols[symbol_of(callee, i, true)] =
                argument_expr(arena, operation, statement, i);
    const Expr *formulas[MAX_EQUATIONS];
    bool closed = true;
    for (int e = 0; e < stage->count; e++) {
        formulas[e] = equation_formula(&algebra, stage, &stage->equations[e],
                                       invertible_symbols(callee, callee->assumed));
        closed = closed && formulas[e] &&
                 !(polynomial_symbols(stage->equations[e].rest) & stage->results);
    }
    const Expr **values = ARENA_NEW(arena, const Expr *, call.targets.count);
    for (int i = 0, next = 0; i < callee->operand_count; i++) {
        if (!array_is_written(callee, i) || !operand_is_argument(callee, i))
            continue;
        const StageEquation *equation = stage_equation_in(stage, i);
        if (!equation)
            return call;
        values[next] = closed
                           ? expr_substituted(arena, callee, formulas[equation - stage->equations],
                                              instance.symbols)
                           : named_results(&instance, i);
        if (!values[next++])
            return call;
    }
    Equation *conditions = ARENA_NEW(arena, Equation, stage->count);
    for (int e = 0; e < stage->count && !closed; e++)
        conditions[e] = (Equation){
            .left = instantiated(&instance, stage->equations[e].unknown_side),
            .right = instantiated(&instance, equation_known_side(&algebra, &stage->equations[e]))};
    return (Assignment){
        call.targets, {call.targets.count, values}, {closed ? 0 : stage->count, conditions}};
}
