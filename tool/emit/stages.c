/* Folds the polynomials of the stages back into equations. */
#include "emit/stages.h"

#include "algebra/fold.h"
#include "ir/stage.h"

Equations stage_equations(Arena *arena, const Operation *operation)
{
    Equation *equations = ARENA_NEW(arena, Equation, MAX_STAGES * MAX_EQUATIONS);
    int count = 0;
    bool added = false;
    for (int s = 0; s < operation->stage_count; s++) {
        const Stage *stage = operation->stages[s];
        for (int i = operation->spec->operand_count; i < operation->operand_count; i++)
            added = added || (stage->results & symbol_set(symbol_of(operation, i, false)));
        for (const StageEquation *it = stage->equations; it < stage->equations + stage->count;
             it++) {
            const Polynomial known =
                equation_known_side(&(Algebra){.arena = arena, .operation = operation}, it);
            equations[count++] =
                (Equation){.left = polynomial_expr(arena, operation, it->unknown_side),
                           .right = polynomial_expr(arena, operation, known)};
        }
    }
    return (Equations){added ? count : 0, equations};
}
