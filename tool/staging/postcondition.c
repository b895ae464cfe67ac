/* From a spec to an operation: sorts the equations of the postcondition into the smallest groups
 * that can be solved one after another, and finds out what has to be real. */
#include "algebra/evaluate.h"
#include "staging/builder.h"
#include "staging/dimensions.h"

typedef unsigned EquationSet;

typedef struct {
    Staging staging;
    Polynomial equations[MAX_EQUATIONS];
    EquationSet remaining;
    SymbolSet unknown;
} Sorting;

static SymbolSet symbols_in(const Sorting *sorting, EquationSet set)
{
    SymbolSet symbols = 0;
    for (int e = 0; e < MAX_EQUATIONS; e++)
        if (set >> e & 1)
            symbols |= polynomial_symbols(sorting->equations[e]);
    return symbols;
}

/* Whether the equations determine their unknowns, without overwriting what others still need. */
static bool can_come_next(const Sorting *sorting, EquationSet set)
{
    const Operation *operation = sorting->staging.operation;
    const SymbolSet unknowns = symbols_in(sorting, set) & sorting->unknown;
    const SymbolSet needed_later = symbols_in(sorting, sorting->remaining & ~set);
    int triangles = 0; /* of unknown entries; an equation settles two at most */
    for (SymbolSet rest = unknowns; rest; rest &= rest - 1) {
        const Symbol symbol = symbol_first(rest);
        const Operand *operand = &operation->operands[symbol_operand(symbol)];
        if (operand->overwrites != NO_OPERAND &&
            sorting->unknown & symbol_set(symbol_of(operation, operand->overwrites, true)))
            return false;
        if (sorting->staging.contents[symbol_array(operation, symbol)] & needed_later)
            return false;
        triangles += __builtin_popcount(form_region(operand->form) & ~REGION_DIAGONAL);
    }
    return unknowns && triangles <= 2 * __builtin_popcount(set);
}

/* The fewest equations, then the fewest unknowns. All that remain, if no group will do. */
static EquationSet next_group(const Sorting *sorting)
{
    EquationSet best = sorting->remaining;
    int best_size = INT_MAX;
    for (EquationSet set = 1; set <= sorting->remaining; set++) {
        const int size = MAX_SYMBOLS * __builtin_popcount(set) +
                         __builtin_popcountll(symbols_in(sorting, set) & sorting->unknown);
        if (!(set & ~sorting->remaining) && size < best_size && can_come_next(sorting, set)) {
            best = set;
            best_size = size;
        }
    }
    return best;
}

static bool solve_group(Sorting *sorting, EquationSet set)
{
    Staging *staging = &sorting->staging;
    const Equation *written = staging->operation->spec->postcondition.items;
    SymbolSet held = sorting->unknown;
    for (int array = 0; array < MAX_OPERANDS; array++)
        held |= staging->contents[array];
    Polynomial equations[MAX_EQUATIONS];
    int count = 0;
    for (int e = MAX_EQUATIONS - 1; e >= 0; e--) {
        if (!(set >> e & 1))
            continue;
        const SymbolSet symbols = polynomial_symbols(sorting->equations[e]);
        staging->at = written[e].at;
        if (!(symbols & sorting->unknown))
            return staging_fail(staging, "this equation has no result left to determine\n"
                                         "a result has `overwrites`, or the role out or inout");
        if (symbols & ~held)
            return staging_fail(staging, "%s is overwritten before this equation can use it",
                                staging_name(staging, symbol_first(symbols & ~held)));
        equations[__builtin_popcount(set) - ++count] = sorting->equations[e];
    }
    const SymbolSet unknowns = symbols_in(sorting, set) & sorting->unknown;
    sorting->unknown &= ~unknowns;
    sorting->remaining &= ~set;
    return staging_solve(staging, count, equations, unknowns);
}

static bool read_equations(Sorting *sorting)
{
    Staging *staging = &sorting->staging;
    const Equations written = staging->operation->spec->postcondition;
    Evaluator *evaluator = evaluator_new(staging->algebra, frame_of(FRAME_WHOLE, NULL));
    for (int e = 0; e < written.count; e++) {
        sorting->equations[e] = evaluate_difference(evaluator, &written.items[e]).at[0][0];
        sorting->remaining |= 1U << e;
        staging->at = evaluator->error ? evaluator->error_at : written.items[e].at;
        if (evaluator->error)
            return staging_fail(staging, "%s\nthat is outside the method", evaluator->error);
        if (polynomial_overflowed(sorting->equations[e]) || sorting->equations[e].count > 32 ||
            polynomial_degree(sorting->equations[e]) > MAX_WORD / 2)
            return staging_fail(staging,
                                "multiplied out, this equation is past the limit of 32 terms of %d "
                                "factors with 64-bit coefficients",
                                MAX_WORD / 2);
    }
    return true;
}

/* The operand is not in the equations once they are multiplied out. */
static bool fail_as_absent(Staging *staging, int index)
{
    const Operand *operand = &staging->operation->operands[index];
    const char *name = operand->name;
    const Equations written = staging->operation->spec->postcondition;
    bool cancels = false;
    for (int e = 0; e < written.count; e++)
        cancels |= expr_mentions(written.items[e].left, index) ||
                   expr_mentions(written.items[e].right, index);
    if (!cancels)
        return staging_fail(staging, "the postcondition says nothing of %s", name);
    if (operand->role == ROLE_IN)
        return staging_fail(staging,
                            "%s cancels out of the postcondition\n"
                            "an input equals its hat; to update %s, give it `role: inout`",
                            name, name);
    return staging_fail(staging,
                        "%s cancels out of the postcondition\n"
                        "%s is the result; what an inout operand held at the start is hat(%s)",
                        name, name, name);
}

static bool read_operands(Sorting *sorting)
{
    Staging *staging = &sorting->staging;
    const Operation *operation = staging->operation;
    const SymbolSet used = symbols_in(sorting, sorting->remaining);
    for (int i = 0; i < operation->operand_count; i++) {
        const Operand *operand = &operation->operands[i];
        const Symbol final = symbol_of(operation, i, false);
        const bool result = symbol_is_result(operation, final);
        if (operand_is_coefficient(operation, i))
            continue;
        if (operand->role == ROLE_IN || operand->role == ROLE_INOUT)
            staging->contents[i] = symbol_set(symbol_of(operation, i, true));
        staging->at = operand->at;
        if (used & symbol_set(final))
            sorting->unknown |= result ? symbol_set(final) : 0;
        else if (result ? operand->role != ROLE_WORKSPACE : !array_is_written(operation, i))
            return fail_as_absent(staging, i);
    }
    staging->at = operation->spec->at;
    if (operation->dimension_count == 0)
        return staging_fail(staging, "every operand is a scalar, so there is nothing to sweep");
    return true;
}

static void copy_operands(Operation *operation)
{
    const Spec *spec = operation->spec;
    operation->operand_count = spec->operand_count;
    for (int i = 0; i < spec->operand_count; i++)
        operation->operands[i] = spec->operands[i];
    for (int i = 0; i < spec->operand_count; i++) {
        const int overwritten = spec->operands[i].overwrites;
        if (overwritten != NO_OPERAND && spec->operands[overwritten].role == ROLE_INOUT)
            operation->operands[overwritten].role = ROLE_IN;
    }
    for (int i = 0; i < spec->operand_count && operation->scalar_count < MAX_SCALARS; i++)
        if (spec->operands[i].rows == DIMENSION_ONE && spec->operands[i].cols == DIMENSION_ONE &&
            !array_is_written(operation, i))
            operation->scalars[operation->scalar_count++] = i;
}

static bool build(Sorting *sorting, Arena *arena, const Operation *blank, Rewriting rewriting)
{
    Operation *operation = ARENA_COPY(arena, Operation, blank, 1);
    *sorting = (Sorting){.staging = {.algebra = algebra_of(arena, operation),
                                     .operation = operation,
                                     .rewriting = rewriting}};
    if (!read_equations(sorting) || !read_operands(sorting))
        return false;
    while (sorting->remaining)
        if (!solve_group(sorting, next_group(sorting)))
            return false;
    Definition definitions[MAX_SYMBOLS];
    for (int s = 0; s < operation->stage_count; s++)
        if (stages_definitions(operation, s, s, definitions) < 0)
            return staging_fail(&sorting->staging,
                                "these equations define their results in a circle");
    const int count = stages_definitions(operation, 0, operation->stage_count - 1, definitions);
    for (int i = 0; i < count && count <= (int)G_N_ELEMENTS(operation->definitions); i++)
        operation->definitions[operation->definition_count++] = definitions[i];
    return true;
}

/* Tries again with as few scalars and diagonals real as will do, and at last with real data. */
static bool build_real(Sorting *sorting, Arena *arena, const Operation *blank, Rewriting rewriting)
{
    int candidates[MAX_SCALARS];
    int count = 0;
    for (int i = 0; i < blank->operand_count && count < MAX_SCALARS; i++)
        if (operand_is_coefficient(blank, i) ||
            blank->operands[i].form.structure == STRUCTURE_DIAGONAL)
            candidates[count++] = i;
    Operation trial = *blank;
    for (int size = 1; size <= count; size++) {
        for (unsigned set = 1; set < 1U << count; set++) {
            if (__builtin_popcount(set) != size)
                continue;
            trial = *blank;
            for (int i = 0; i < count; i++) {
                if (set >> i & 1 && operand_is_coefficient(blank, candidates[i]))
                    trial.operands[candidates[i]].form.structure = STRUCTURE_HERMITIAN;
                else if (set >> i & 1)
                    trial.real[candidates[i]] = true;
            }
            if (build(sorting, arena, &trial, rewriting))
                return true;
        }
    }
    trial = *blank;
    trial.real_only = true;
    return build(sorting, arena, &trial, rewriting);
}

Operation *operation_new(Arena *arena, const Spec *spec, Rewriting rewriting,
                         Diagnostics *diagnostics)
{
    Operation blank = {.spec = spec, .name = spec->name};
    copy_operands(&blank);
    dimensions_assign(arena, &blank);
    Sorting sorting;
    if (build(&sorting, arena, &blank, rewriting))
        return sorting.staging.operation;
    const Staging failure = sorting.staging;
    if (failure.asymmetric && build_real(&sorting, arena, &blank, rewriting))
        return sorting.staging.operation;
    diagnostics_error(diagnostics, failure.at, "%s", failure.error);
    return NULL;
}
