/* Plans a variant and, once each, the routines for its subproblems that are too large to
 * replicate: a callee's variant that shrinks a long dimension, or a kernel's loop over panels. */
#include "plan/plan.h"

#include "plan/localize.h"
#include "plan/schedule.h"

#include <string.h>

struct Program {
    Arena *arena;
    const Family *family;
    int count, capacity;
    Routine **routines;
};

Program *program_new(Arena *arena, const Family *family)
{
    const Program program = {.arena = arena, .family = family};
    return ARENA_COPY(arena, Program, &program, 1);
}

const Routine *program_routine(const Program *program, int index)
{
    return index < program->count ? program->routines[index] : NULL;
}

static bool same_variant(const Routine *a, const Routine *b)
{
    return a->worksheet == b->worksheet &&
           (a->worksheet || strcmp(a->operation->name, b->operation->name) == 0);
}

static const char *routine_name(const Program *program, const Routine *routine)
{
    const char *stem = routine->operation->name;
    if (routine->worksheet)
        stem = arena_printf(program->arena, "%s_%s", stem,
                            worksheet_identifier(program->arena,
                                                 family_of(program->family, routine->operation),
                                                 routine->worksheet));
    const char *name = stem;
    for (int i = 0, number = 1; i < program->count; i++)
        if (strcmp(program->routines[i]->name, name) == 0) {
            name = arena_printf(program->arena, "%s_%d", stem, ++number);
            i = -1;
        }
    return name;
}

static Routine *append(Program *program, const Routine *wanted)
{
    if (program->count == program->capacity) {
        program->capacity = 2 * program->capacity + 8;
        Routine **routines = ARENA_NEW(program->arena, Routine *, program->capacity);
        for (int i = 0; i < program->count; i++)
            routines[i] = program->routines[i];
        program->routines = routines;
    }
    Routine *routine = ARENA_COPY(program->arena, Routine, wanted, 1);
    routine->name = routine_name(program, routine);
    program->routines[program->count++] = routine;
    return routine;
}

static const Routine *find_or_plan(Program *program, const Routine *wanted);

/* NULL if all blocks of the call are small. */
static const Routine *routine_for_call(Program *program, const Routine *caller,
                                       const Statement *call)
{
    Routine wanted = {.operation = call->callee};
    int long_dimension = -1;
    for (int d = call->callee->dimension_count - 1; d >= 0; d--)
        if (extent_is_small(caller, call_extent(call, d)))
            wanted.small |= 1U << d;
        else
            long_dimension = d;
    if (long_dimension < 0)
        return NULL;
    for (int i = 0; i < call->callee->operand_count; i++) {
        const Block *block = &call->arguments[i].block;
        if (operand_is_matrix(call->callee, i) &&
            block->transpose != (home_layout(caller, block).rows.spread == WICK_MR))
            wanted.transposed |= UINT32_C(1) << i;
    }
    const Variant *loop = call->callee->panel_loop;
    if (!loop)
        wanted.worksheet = family_of(program->family, call->callee)->shrink[long_dimension];
    wanted.variant = loop ? *loop : wanted.worksheet->variant;
    return find_or_plan(program, &wanted);
}

static Steps plan_list(Program *program, Routine *routine, Statements statements)
{
    const Statements localized = localize_statements(program->arena, routine, statements);
    const Routine **callees = ARENA_NEW(program->arena, const Routine *, localized.count);
    for (int i = 0; i < localized.count; i++)
        if (localized.items[i].kind == STATEMENT_CALL)
            callees[i] = routine_for_call(program, routine, &localized.items[i]);
    return schedule(program->arena, routine, localized, callees);
}

static const Routine *find_or_plan(Program *program, const Routine *wanted)
{
    for (int i = 0; i < program->count; i++) {
        const Routine *known = program->routines[i];
        if (same_variant(known, wanted) && known->small == wanted->small &&
            known->transposed == wanted->transposed)
            return known;
    }
    Routine *routine = append(program, wanted);
    const Statements lists[PHASE_COUNT] = {wanted->variant.initialization, wanted->variant.update,
                                           wanted->variant.finalization};
    for (int phase = 0; phase < PHASE_COUNT; phase++)
        routine->steps[phase] = plan_list(program, routine, lists[phase]);
    return routine;
}

const Routine *program_add(Program *program, const Worksheet *worksheet)
{
    return find_or_plan(program, &(Routine){.operation = program->family->operation,
                                            .worksheet = worksheet,
                                            .variant = worksheet->variant});
}
