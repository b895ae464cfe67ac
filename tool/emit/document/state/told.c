/* Takes the state that the algebra gives through the other files of this folder. */
#include "emit/document/state/told.h"

#include "emit/assignment.h"
#include "emit/document/state/defining.h"
#include "emit/document/state/restate.h"
#include "emit/document/state/temporaries.h"

enum { CELLS = 9 };

static Entry *entry_at(ArrayState *arrays, int index)
{
    return &arrays[index / CELLS].entries[index % CELLS / 3][index % 3];
}

/* An entry outside the array has no value. */
static ArrayState *restated_arrays(Arena *arena, const Family *family, const Worksheet *worksheet,
                                   Assertion assertion, Moment moment)
{
    ArrayState *arrays = ARENA_COPY(arena, ArrayState, assertion.arrays, assertion.count);
    if (moment == MOMENT_INVARIANT)
        return arrays;
    ArrayState *before =
        moment == MOMENT_BEFORE
            ? NULL
            : restated_arrays(arena, family, worksheet,
                              worksheet_assertion(arena, family, worksheet, MOMENT_BEFORE),
                              MOMENT_BEFORE);
    for (int i = 0; i < assertion.count * CELLS; i++) {
        Entry *entry = entry_at(arrays, i);
        const Cell cell = {arrays[i / CELLS].array, i % CELLS / 3, i % 3};
        if (entry->value)
            entry->value = before ? restated_after(arena, family->operation, &worksheet->variant,
                                                   cell, entry->value, entry_at(before, i)->value)
                                  : restated_before(arena, family->operation, &worksheet->variant,
                                                    cell, entry->value);
    }
    return arrays;
}

ToldState told_state(Arena *arena, const Family *family, const Worksheet *worksheet, Moment moment)
{
    const Operand *operands = family->operation->operands;
    const Assertion assertion = worksheet_assertion(arena, family, worksheet, moment);
    ArrayState *arrays = restated_arrays(arena, family, worksheet, assertion, moment);
    const Expr **values = ARENA_NEW(arena, const Expr *, assertion.count *CELLS);
    int count = 0;
    for (int i = 0; i < assertion.count * CELLS; i++)
        if (entry_at(arrays, i)->value)
            values[count++] = entry_at(arrays, i)->value;
    const Equations defining = defining_equations(
        arena, family->operation, worksheet, (Exprs){count, values}, moment != MOMENT_INVARIANT);
    const Namer *namer = moment == MOMENT_AFTER ? namer_new(arena, family, worksheet) : NULL;
    for (int i = 0; i < assertion.count * CELLS; i++) {
        Entry *entry = entry_at(arrays, i);
        entry->value = with_temporaries(namer, with_finals(arena, operands, entry->value));
    }
    Equation *equations = ARENA_NEW(arena, Equation, defining.count);
    for (int e = 0; e < defining.count; e++) {
        equations[e] = equation_with_finals(arena, operands, defining.items[e]);
        equations[e].right = with_temporaries(namer, equations[e].right);
    }
    return (ToldState){{assertion.count, arrays}, {defining.count, equations}};
}
