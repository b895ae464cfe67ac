/* Proves a subproblem. The arguments fit the callee and have the properties that its proof relies
 * on, and the problem is smaller. The results are computed where the callee has a formula.
 * Otherwise they are claimed, and a claim has to satisfy the callee's postcondition and to be the
 * solution that the callee returns. */
#include "proof/call.h"

#include "algebra/fold.h"
#include "algebra/structure.h"

static bool bind_extent(Call *call, int dimension, Extent extent)
{
    if (dimension == DIMENSION_ONE)
        return extent.dimension == DIMENSION_ONE;
    if (!call->sized[dimension])
        call->extents[dimension] = extent;
    call->sized[dimension] = true;
    return extent_equal(call->extents[dimension], extent);
}

static bool bind_block(Call *call, int operand)
{
    Interpreter *interpreter = call->interpreter;
    const Operation *callee = call->callee;
    const Operand *parameter = &callee->operands[operand];
    Block block = call->statement->arguments[operand].block;
    if (!bind_extent(call, parameter->rows, block_rows(&block)) ||
        !bind_extent(call, parameter->cols, block_cols(&block)))
        return interpreter_refuse(interpreter, "%s does not have the size that %s needs for %s",
                                  interpreter_name(interpreter, &block), callee->name,
                                  parameter->name);
    for (int other = 0; other < callee->operand_count && array_is_written(callee, operand); other++)
        if (other != operand && operand_is_matrix(callee, other) &&
            block_same_place(&block, &call->statement->arguments[other].block))
            return interpreter_refuse(interpreter, "%s is passed twice, and overwritten",
                                      interpreter_name(interpreter, &block));
    if (parameter->role == ROLE_OUT)
        return true;
    if (parameter->rows != DIMENSION_ONE)
        block.form = block.transpose ? form_transpose(parameter->form) : parameter->form;
    return interpreter_read(interpreter, &block, &call->values[symbol_of(callee, operand, true)]);
}

static bool bind_input(Call *call, int operand)
{
    if (operand_is_matrix(call->callee, operand))
        return bind_block(call, operand);
    if (!operand_is_coefficient(call->callee, operand))
        return true;
    const Coefficient scalar = call->statement->arguments[operand].scalar;
    call->values[symbol_of(call->callee, operand, false)] =
        polynomial_constant(call->algebra, scalar);
    return coefficient_is_defined(call->algebra->operation, scalar,
                                  call->interpreter->invertible) ||
           interpreter_refuse(call->interpreter, "this divides by a scalar that may be zero");
}

static const char *callee_name(const Call *call, Symbol symbol)
{
    return call->callee->operands[symbol_operand(symbol)].name;
}

/* A unit diagonal is a matter of form. Nothing else is invertible in a way that a proof can use:
 * that a matrix is positive definite only promises a factor, which the claim has to show. */
static bool check_properties(const Call *call, Symbol symbol)
{
    const Operation *callee = call->callee;
    const int operand = symbol_operand(symbol);
    const Form form = callee->operands[operand].form;
    const Polynomial value = call->values[symbol];
    if (operand_is_real(callee, operand) &&
        !polynomial_equal(value, polynomial_apply(call->algebra, value, TRANS_CONJUGATE)))
        return interpreter_refuse(call->interpreter, "%s needs a real %s", callee->name,
                                  callee_name(call, symbol));
    const bool divides =
        operand_is_coefficient(callee, operand) || (form_is_triangular(form) && !form.unit);
    if (divides && call->invertible & symbol_set(symbol) &&
        !value_is_invertible(call->interpreter->evaluator, value, call->interpreter->invertible))
        return interpreter_refuse(
            call->interpreter, "%s needs an invertible %s, and %s is not known to be invertible",
            callee->name, callee_name(call, symbol), polynomial_text(call->algebra, value));
    return true;
}

static bool bind_result(Call *call, const Stage *stage, const StageEquation *equation,
                        Symbol result)
{
    const Operand *operand = &call->callee->operands[symbol_operand(result)];
    const Expr *formula =
        equation_formula(&(Algebra){.arena = call->algebra->arena, .operation = call->callee},
                         stage, equation, call->invertible);
    Polynomial *value = &call->values[result];
    if (!formula || !evaluate_with(call->algebra, call->callee, formula, call->values, value)) {
        if (!call_claim(call, result))
            return interpreter_refuse(call->interpreter,
                                      "what %s computes here is no part of the result",
                                      call->callee->name);
        *value = evaluate_blocks(call->interpreter->evaluator, *call_claim(call, result));
    }
    return operand->rows == DIMENSION_ONE ||
           polynomial_has_form(call->algebra, *value, operand->form) ||
           interpreter_refuse(call->interpreter, "the result of %s has to be %s",
                              call->callee->name, form_name(operand->form));
}

static bool bind_all(Call *call)
{
    const Operation *callee = call->callee;
    for (int operand = 0; operand < callee->operand_count; operand++)
        if (!bind_input(call, operand))
            return false;
    for (int operand = 0; operand < callee->operand_count; operand++)
        if (operand_is_argument(callee, operand) && callee->operands[operand].role != ROLE_OUT &&
            !check_properties(call, symbol_of(callee, operand, true)))
            return false;
    for (int s = 0; s < callee->stage_count; s++) {
        const Stage *stage = callee->stages[s];
        for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++)
            for (SymbolSet rest = stage->after[it->array]; rest; rest &= rest - 1)
                if (!bind_result(call, stage, it, symbol_first(rest)))
                    return false;
    }
    return true;
}

/* The operation may call itself only on pieces of all its dimensions, one of them a proper one. */
static bool is_smaller(const Call *call)
{
    bool taken[MAX_DIMENSIONS] = {false};
    bool proper = false;
    for (int d = 0; d < call->callee->dimension_count; d++) {
        const Extent extent = call->extents[d];
        if (extent.dimension == DIMENSION_ONE || taken[extent.dimension])
            return false;
        taken[extent.dimension] = true;
        proper |= extent.piece != PIECE_WHOLE;
    }
    return proper;
}

static bool check_equation(Call *call, const Equation *equation)
{
    const Algebra *algebra = call->algebra;
    const Operation *callee = call->callee;
    Polynomial left = {0};
    Polynomial right = {0};
    if (evaluate_with(algebra, callee, equation->left, call->values, &left) &&
        evaluate_with(algebra, callee, equation->right, call->values, &right) &&
        polynomial_equal(left, right))
        return true;
    return interpreter_refuse(call->interpreter,
                              "%s is not ready for %s: it is off by %s\n"
                              "in %s = %s, the left side has to be %s\nand the right side is %s",
                              interpreter_name(call->interpreter, &call->statement->target),
                              callee->name,
                              polynomial_text(algebra, polynomial_subtract(algebra, right, left)),
                              expr_text(algebra->arena, callee->operands, equation->left),
                              expr_text(algebra->arena, callee->operands, equation->right),
                              polynomial_text(algebra, left), polynomial_text(algebra, right));
}

static bool write_results(Call *call, int array)
{
    const Operation *callee = call->callee;
    const SymbolSet results = callee->stages[callee->stage_count - 1]->after[array];
    Polynomial value =
        polynomial_constant(call->algebra, coefficient(1 - __builtin_popcountll(results), 1));
    for (SymbolSet rest = results; rest; rest &= rest - 1)
        value = polynomial_add(call->algebra, value, call->values[symbol_first(rest)]);
    Block block = call->statement->arguments[array].block;
    if (callee->operands[array].rows != DIMENSION_ONE)
        block.form = array_form(callee, array);
    return interpreter_write(call->interpreter, &block, value, call->statement->at);
}

bool interpreter_call(Interpreter *interpreter, const Statement *statement)
{
    const Operation *callee = statement->callee;
    Call call = {.interpreter = interpreter,
                 .algebra = &interpreter->evaluator->algebra,
                 .statement = statement,
                 .callee = callee,
                 .invertible = invertible_symbols(callee, callee->assumed)};
    if (!bind_all(&call))
        return false;
    if (callee == call.algebra->operation && !is_smaller(&call))
        return interpreter_refuse(interpreter, "this subproblem is no smaller than the problem");
    for (int e = 0; e < callee->spec->postcondition.count; e++)
        if (!check_equation(&call, &callee->spec->postcondition.items[e]))
            return false;
    for (int s = 0; s < callee->stage_count; s++)
        for (int e = 0; e < callee->stages[s]->count; e++)
            if (!call_finds_claims(&call, callee->stages[s], &callee->stages[s]->equations[e]))
                return false;
    for (Symbol symbol = 0; symbol < 2 * callee->operand_count; symbol++)
        if (stage_of_result(callee, symbol) && !check_properties(&call, symbol))
            return false;
    for (int array = 0; array < callee->operand_count; array++)
        if (operand_is_argument(callee, array) && array_is_written(callee, array) &&
            !write_results(&call, array))
            return false;
    return true;
}
