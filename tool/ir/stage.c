/* Questions about stages. */
#include "ir/stage.h"

Polynomial equation_known_side(const Algebra *algebra, const StageEquation *equation)
{
    if (equation->kind == EQUATION_REPLACE)
        return equation->rest;
    return polynomial_add(algebra, equation->start, equation->rest);
}

int stage_degree(const Stage *stage)
{
    int degree = 0;
    for (int e = 0; e < stage->count; e++) {
        degree = MAX(degree, polynomial_degree(stage->equations[e].unknown_side));
        degree = MAX(degree, polynomial_degree(stage->equations[e].rest));
    }
    return degree;
}

const Stage *stage_of_result(const Operation *operation, Symbol symbol)
{
    for (int s = 0; s < operation->stage_count; s++)
        if (operation->stages[s]->results & symbol_set(symbol))
            return operation->stages[s];
    return NULL;
}

const StageEquation *stage_equation_in(const Stage *stage, int array)
{
    for (int e = 0; e < stage->count; e++)
        if (stage->equations[e].array == array)
            return &stage->equations[e];
    return NULL;
}

bool stage_is_copy(const Stage *stage)
{
    return stage_degree(stage) <= 1 && stage->equations->kind == EQUATION_SUM;
}

static SymbolSet symbols_of(const StageEquation *equation)
{
    return polynomial_symbols(equation->unknown_side) | polynomial_symbols(equation->start) |
           polynomial_symbols(equation->rest);
}

bool stage_has_dimension(const Operation *operation, const Stage *stage, int dimension)
{
    SymbolSet symbols = 0;
    for (int e = 0; e < stage->count; e++)
        symbols |= symbols_of(&stage->equations[e]);
    for (; symbols; symbols &= symbols - 1) {
        const Operand *operand = &operation->operands[symbol_operand(symbol_first(symbols))];
        if (operand->rows == dimension || operand->cols == dimension)
            return true;
    }
    return false;
}

static SymbolSet defined_by(const Operation *operation, const StageEquation *equation)
{
    return symbol_set(symbol_of(operation, equation->definition.operand, equation->definition.hat));
}

int stages_definitions(const Operation *operation, int first, int last, Definition *definitions)
{
    SymbolSet waiting = 0;
    for (int s = first; s <= last; s++) {
        for (int e = 0; e < operation->stages[s]->count; e++) {
            const SymbolSet defined = defined_by(operation, &operation->stages[s]->equations[e]);
            if (waiting & defined)
                return -1;
            waiting |= defined;
        }
    }
    int count = 0;
    for (SymbolSet before = 0; waiting && waiting != before;) {
        before = waiting;
        for (int s = first; s <= last; s++) {
            for (int e = 0; e < operation->stages[s]->count; e++) {
                const StageEquation *equation = &operation->stages[s]->equations[e];
                if ((symbols_of(equation) & waiting) == defined_by(operation, equation)) {
                    definitions[count++] = equation->definition;
                    waiting &= ~defined_by(operation, equation);
                }
            }
        }
    }
    return waiting ? -1 : count;
}

Evaluator *evaluator_for_stages(Algebra algebra, Frame frame, int first, int last)
{
    Definition definitions[MAX_SYMBOLS];
    const int count = stages_definitions(algebra.operation, first, last, definitions);
    if (count < 0)
        return NULL;
    Evaluator *evaluator = evaluator_new(algebra, frame);
    for (const Definition *it = definitions; it < definitions + count; it++)
        evaluator->definitions[symbol_of(algebra.operation, it->operand, it->hat)] = it->value;
    return evaluator;
}
