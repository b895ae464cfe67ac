/* Holds an operation, which the staging wrote, against the spec, which the user did. Each rule
 * returns what is wrong, or NULL. */
#include "algebra/structure.h"
#include "proof/proof.h"
#include "proof/rules.h"

#include <string.h>

static int size_of(const Operation *operation, int dimension)
{
    return dimension == DIMENSION_ONE ? DIMENSION_ONE : operation->dimensions[dimension].size;
}

static bool is_overwritten(const Spec *spec, int operand)
{
    for (int i = 0; i < spec->operand_count; i++)
        if (spec->operands[i].overwrites == operand)
            return true;
    return false;
}

static bool is_read_only(const Spec *spec, int operand)
{
    return operand < spec->operand_count && spec->operands[operand].role == ROLE_IN &&
           !is_overwritten(spec, operand);
}

static bool is_as_declared(const Operation *operation, int i)
{
    const Spec *spec = operation->spec;
    const Operand *it = &operation->operands[i];
    const Operand *declared = &spec->operands[i];
    const bool consumed = declared->role == ROLE_INOUT && is_overwritten(spec, i);
    const bool scalar = operand_is_coefficient(operation, i);
    if (scalar &&
        !(is_read_only(spec, i) && it->rows == DIMENSION_ONE && it->cols == DIMENSION_ONE))
        return false;
    return it->role == (consumed ? ROLE_IN : declared->role) &&
           it->overwrites == declared->overwrites &&
           size_of(operation, it->rows) == declared->rows &&
           size_of(operation, it->cols) == declared->cols &&
           (form_equal(it->form, declared->form) ||
            (scalar && it->form.structure == STRUCTURE_HERMITIAN));
}

static const char *check_operands(const Operation *operation)
{
    if (operation->operand_count < operation->spec->operand_count)
        return "an operand is not the one that the spec declares";
    for (int i = 0; i < operation->operand_count; i++) {
        const Operand *it = &operation->operands[i];
        if (i < operation->spec->operand_count && !is_as_declared(operation, i))
            return "an operand is not the one that the spec declares";
        if (i >= operation->spec->operand_count &&
            (it->overwrites >= i ||
             it->role != (it->overwrites == NO_OPERAND ? ROLE_WORKSPACE : ROLE_OVERWRITES) ||
             (it->overwrites != NO_OPERAND && is_read_only(operation->spec, it->overwrites))))
            return "an intermediate result is neither in a workspace nor in an array of results";
    }
    for (int i = 0; i < operation->operand_count; i++) {
        const Operand *it = &operation->operands[i];
        const Operand *owner = &operation->operands[operand_array(operation->operands, i)];
        if (it->rows != owner->rows || it->cols != owner->cols ||
            (it->form.structure != STRUCTURE_GENERAL && it->rows != it->cols))
            return "an operand is not cut as its array and its triangle demand";
    }
    return NULL;
}

/* Whether the results are all in the array, and take each of its entries once. */
static bool fills(const Operation *operation, SymbolSet results, int array)
{
    Region taken = REGION_NONE;
    for (SymbolSet rest = results; rest; rest &= rest - 1) {
        const Region region =
            form_region(operation->operands[symbol_operand(symbol_first(rest))].form);
        if (symbol_array(operation, symbol_first(rest)) != array || taken & region)
            return false;
        taken |= region;
    }
    return operation->operands[array].rows == DIMENSION_ONE
               ? results != 0
               : taken == form_region(array_form(operation, array));
}

static bool inverses_exist(const Operation *operation, Polynomial value, SymbolSet invertible)
{
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        for (int i = 0; i < term->length; i++) {
            const Term factor = term_atom(term->word[i]);
            if (atom_is_inverse(term->word[i]) &&
                !term_is_invertible(operation, &factor, invertible))
                return false;
        }
        if (!coefficient_is_defined(operation, term->coefficient, invertible))
            return false;
    }
    return true;
}

/* The variant's proof works from the definition, and the postcondition's from the two sides. */
static const char *check_definition(const Algebra *algebra, const Stage *stage,
                                    const StageEquation *equation, Polynomial known)
{
    const Operation *operation = algebra->operation;
    const Symbol defined =
        symbol_of(operation, equation->definition.operand, equation->definition.hat);
    Evaluator *surface = evaluator_new(*algebra, frame_of(FRAME_WHOLE, NULL));
    const Matrix name = evaluate_contents(surface, symbol_set(defined), equation->array);
    const Polynomial value =
        evaluate_as(surface, equation->definition.value, name.rows, name.cols).at[0][0];
    Coefficient ratio;
    if (surface->error || polynomial_symbols(value) & symbol_set(defined) ||
        (equation->kind != EQUATION_SOLVE &&
         (stage->after[equation->array] != symbol_set(defined) ||
          !polynomial_equal(equation->unknown_side, name.at[0][0]))) ||
        !polynomial_ratio(algebra, polynomial_subtract(algebra, equation->unknown_side, known),
                          polynomial_subtract(algebra, name.at[0][0], value), &ratio))
        return "a definition does not say what its equation says";
    if (!polynomial_has_form(algebra, value, operation->operands[symbol_operand(defined)].form))
        return "a definition lacks the structure of what it defines";
    return NULL;
}

static const char *check_equation(const Algebra *algebra, const Stage *stage,
                                  const StageEquation *equation, SymbolSet earlier,
                                  SymbolSet invertible)
{
    const Operation *operation = algebra->operation;
    const Polynomial known = equation_known_side(algebra, equation);
    const Polynomial side = equation->unknown_side;
    if (polynomial_symbols(known) & ~earlier ||
        polynomial_symbols(side) & ~(earlier | stage->results) || side.count == 0 ||
        polynomial_with(algebra, side, stage->results).count != side.count)
        return "an equation uses a result that is not known by then";
    if (!inverses_exist(operation, known, invertible) ||
        !inverses_exist(operation, side, invertible))
        return "an equation divides by something that is not assumed to be invertible";
    return check_definition(algebra, stage, equation, known);
}

/* `contents` and `earlier`, the symbols known so far, move on past the stage. */
static const char *check_stage(const Algebra *algebra, const Stage *stage,
                               SymbolSet contents[MAX_OPERANDS], SymbolSet *earlier,
                               SymbolSet invertible)
{
    if (memcmp(stage->before, contents, sizeof stage->before) != 0)
        return "a stage does not start from what the arrays hold";
    SymbolSet placed = 0;
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        contents[it->array] = stage->after[it->array];
        if (contents[it->array] & (*earlier | placed) ||
            !fills(algebra->operation, contents[it->array], it->array))
            return "the results of a stage are not new, or do not fill their array";
        placed |= contents[it->array];
    }
    if (placed != stage->results || memcmp(stage->after, contents, sizeof stage->after) != 0)
        return "a stage changes other arrays than those of its results";
    const char *fault = NULL;
    for (int e = 0; e < stage->count && !fault; e++)
        fault = check_equation(algebra, stage, &stage->equations[e], *earlier, invertible);
    *earlier |= placed;
    return fault;
}

/* An argument that is written has to end with results of the spec that nothing overwrites. */
static bool ends_with_results(const Operation *operation, int array, SymbolSet contents)
{
    for (SymbolSet rest = contents; rest; rest &= rest - 1) {
        const int operand = symbol_operand(symbol_first(rest));
        if (!symbol_is_result(operation, symbol_first(rest)) ||
            operand >= operation->spec->operand_count || is_overwritten(operation->spec, operand))
            return false;
    }
    return contents != 0 && fills(operation, contents, array);
}

static const char *check_stages(const Algebra *algebra, SymbolSet invertible)
{
    const Operation *operation = algebra->operation;
    SymbolSet contents[MAX_OPERANDS] = {0};
    SymbolSet earlier = 0;
    for (int i = 0; i < operation->operand_count; i++)
        if (operand_is_matrix(operation, i) && operation->operands[i].role != ROLE_OUT)
            earlier |= contents[i] = symbol_set(symbol_of(operation, i, true));
    const char *fault = NULL;
    for (int s = 0; s < operation->stage_count && !fault; s++)
        fault = check_stage(algebra, operation->stages[s], contents, &earlier, invertible);
    for (int i = 0; i < operation->operand_count && !fault; i++)
        if (operand_is_matrix(operation, i) && !is_read_only(operation->spec, i) &&
            !ends_with_results(operation, i, contents[i]))
            fault = "an array does not end with the result that the spec puts there";
    return fault;
}

bool proof_check_operation(Arena *arena, const Operation *operation, SymbolSet assumptions,
                           Diagnostics *diagnostics)
{
    const Algebra algebra = algebra_of(arena, operation);
    const Equations postcondition = operation->spec->postcondition;
    Position at = postcondition.items->at;
    const SymbolSet invertible = invertible_symbols(operation, assumptions);
    const char *fault = check_operands(operation);
    if (!fault)
        fault = check_stages(&algebra, invertible);
    for (int e = 0; e < postcondition.count && !fault; e++) {
        at = postcondition.items[e].at;
        if (!stages_imply(&algebra, invertible, &postcondition.items[e]))
            fault = "together they do not give this equation";
    }
    if (fault)
        diagnostics_error(diagnostics, at,
                          "the stages that wick made of the postcondition are not proved: %s",
                          fault);
    return !fault;
}
