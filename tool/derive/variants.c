/* Goes through the partitionings, fewest dimensions first, and through the directions of each,
 * and makes a proved worksheet of every invariant for which an update is found.
 *
 * Where an operation has several stages, a loop over the principal one may take in loops over the
 * stages before it: their updates run one after another, and the checker decides whether that is
 * still right. */
#include "derive/base_case.h"
#include "derive/derivation.h"
#include "proof/proof.h"

#include <string.h>

/* The limits of the search. Products of three factors and more take a real search for each
 * invariant, so fewer of those are tried. */
enum {
    MOST_SWEPT = 3,
    MOST_INVARIANTS = 600,
    MOST_SEARCHED_INVARIANTS = 160,
    MOST_VARIANTS = 1000,
    MOST_FUSIONS = 200,
    AMPLE_WORK = 40000, /* after which no further sweep of several dimensions is begun */
    MOST_WORK = 300000,
};

static void add_worksheet(Derivation *derivation, const Loop *const *loops, int count,
                          Equations invariant)
{
    Worksheet worksheet = {.variant = variant_of(derivation, loops, count, invariant)};
    const char *untested = add_tests(derivation, &worksheet.variant);
    if (untested) {
        derivation_reject(derivation, loops[0]->sweeps, invariant, untested);
        return;
    }
    Diagnostics *diagnostics = diagnostics_new();
    arena_reset(derivation->scratch);
    if (proof_check_variant(derivation->scratch, derivation->operation, &worksheet.variant,
                            diagnostics)) {
        g_array_append_val(derivation->worksheets, worksheet);
    } else if (derivation->operation->stage_count == 1 &&
               variant_calls(&worksheet.variant, derivation->operation) &&
               base_case_of(derivation->scratch, derivation->operation).kind == BASE_NONE) {
        derivation_reject(derivation, loops[0]->sweeps, invariant, NO_BASE_CASE);
    } else {
        const char *message =
            diagnostics_message(diagnostics, 0) + strlen(worksheet.variant.name) + 2;
        derivation_reject(derivation, loops[0]->sweeps, invariant,
                          arena_printf(derivation->scratch, "%s: %.*s",
                                       count > 1 ? "the stages' updates disturb each other"
                                                 : "the update is not proved",
                                       (int)strcspn(message, "\n"), message));
    }
    diagnostics_free(diagnostics);
}

/* The candidates for which statements are found. */
static GArray *fill_loops(Derivation *derivation, int stage, const Sweep *sweeps,
                          Candidates candidates)
{
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    for (int i = 0; i < candidates.count; i++) {
        Loop loop = {.stage = stage, .candidate = candidates.items[i]};
        memcpy(loop.sweeps, sweeps, sizeof loop.sweeps);
        arena_reset(derivation->scratch);
        const char *error = "the search is past its limit";
        if (derivation->library->work < MOST_WORK) {
            loop.initialization = loop_initialization(derivation, &loop);
            loop.update = loop_update(derivation, &loop);
            error = loop.initialization.error ? loop.initialization.error : loop.update.error;
        }
        if (!error && loop.update.statements.count == 0)
            error = "it leaves the loop nothing to do";
        if (!error)
            g_array_append_val(loops, loop);
        else if (stage == derivation->principal)
            derivation_reject(derivation, sweeps, loop.candidate.invariant, error);
    }
    return loops;
}

static bool stage_can_sweep(const Operation *operation, int stage, const Sweep *sweeps)
{
    for (int d = 0; d < operation->dimension_count; d++)
        if (sweeps[d] != SWEEP_NONE && !stage_has_dimension(operation, operation->stages[stage], d))
            return false;
    return true;
}

typedef struct {
    Derivation *derivation;
    GArray *loops[MAX_STAGES]; /* by stage */
    const Loop *chosen[MAX_STAGES];
    int tried;
} Fusion;

static const Progress *progress_in(const Loop *loop, Cell cell)
{
    for (int i = 0; i < loop->candidate.invariant.count; i++)
        if (cell_equal(loop->candidate.progress[i].cell, cell))
            return &loop->candidate.progress[i];
    return NULL;
}

/* The stage whose value a part holds: the last to have touched it, or else the first to name it.
 * -1 if one has touched it before an earlier one is done with it. */
static int holder_of(const Fusion *fusion, int first, Cell cell)
{
    int holder = -1;
    bool finished = true;
    for (int s = first; s <= fusion->derivation->principal; s++) {
        const Progress *progress = progress_in(fusion->chosen[s], cell);
        if (progress && progress->touched && !finished)
            return -1;
        if (progress && (progress->touched || holder < 0))
            holder = s;
        finished = finished && (!progress || progress->finished);
    }
    return holder;
}

static void add_fused(Fusion *fusion, int first)
{
    Derivation *derivation = fusion->derivation;
    GArray *equations = g_array_new(FALSE, FALSE, sizeof(Equation));
    bool in_order = true;
    for (int place = 0; place < 4 * derivation->operation->operand_count && in_order; place++) {
        const Cell cell = {place / 4, place / 2 % 2, place % 2};
        for (int s = first; s <= derivation->principal; s++) {
            const Candidate *candidate = &fusion->chosen[s]->candidate;
            for (int i = 0; i < candidate->invariant.count; i++) {
                if (!cell_equal(candidate->progress[i].cell, cell))
                    continue;
                const int holder = holder_of(fusion, first, cell);
                in_order = in_order && holder >= 0;
                if (holder == s)
                    g_array_append_val(equations, candidate->invariant.items[i]);
            }
        }
    }
    if (in_order && fusion->tried++ < MOST_FUSIONS)
        add_worksheet(
            derivation, fusion->chosen + first, derivation->principal + 1 - first,
            (Equations){(int)equations->len,
                        ARENA_COPY(derivation->arena, Equation, equations->data, equations->len)});
    g_array_free(equations, TRUE);
}

static void choose_loops(Fusion *fusion, int first, int stage)
{
    if (stage > fusion->derivation->principal) {
        add_fused(fusion, first);
        return;
    }
    for (guint i = 0; i < fusion->loops[stage]->len && fusion->tried < MOST_FUSIONS; i++) {
        fusion->chosen[stage] = &g_array_index(fusion->loops[stage], Loop, i);
        choose_loops(fusion, first, stage + 1);
    }
}

static bool can_fuse(const Derivation *derivation, int first, const Sweep *sweeps)
{
    const Operation *operation = derivation->operation;
    Definition definitions[MAX_SYMBOLS];
    return first >= 0 && derivation->principal - first < 4 && sweeps_count(sweeps) == 1 &&
           !stage_is_copy(operation->stages[first]) && stage_can_sweep(operation, first, sweeps) &&
           stages_definitions(operation, first, derivation->principal, definitions) >= 0;
}

static void derive_sweep(Derivation *derivation, const Sweep *sweeps, Candidates candidates)
{
    Fusion fusion = {.derivation = derivation};
    int first = derivation->principal;
    if (candidates.reason)
        derivation_reject(derivation, sweeps, (Equations){0}, candidates.reason);
    fusion.loops[first] = fill_loops(derivation, first, sweeps, candidates);
    for (guint i = 0; i < fusion.loops[first]->len; i++) {
        const Loop *loop = &g_array_index(fusion.loops[first], Loop, i);
        add_worksheet(derivation, &loop, 1, loop->candidate.invariant);
    }
    while (fusion.loops[first]->len > 0 && can_fuse(derivation, first - 1, sweeps)) {
        const Pme *pme = derivation_pme(derivation, first - 1, FRAME_PARTS, sweeps);
        if (pme->error)
            break;
        first--;
        fusion.loops[first] =
            fill_loops(derivation, first, sweeps,
                       invariants_find(derivation->arena, derivation->operation, pme, sweeps,
                                       MOST_SEARCHED_INVARIANTS / 4, false));
        choose_loops(&fusion, first, first);
    }
    for (int s = first; s <= derivation->principal; s++)
        g_array_free(fusion.loops[s], TRUE);
}

/* Those of every direction in turn. Fails if there are more than `most` in all. */
static bool find_candidates(Derivation *derivation, const Pme *pme, Sweep *sweeps, int most,
                            bool coarse, Candidates *candidates)
{
    int total = 0;
    do {
        *candidates = invariants_find(derivation->arena, derivation->operation, pme, sweeps,
                                      most - total, coarse);
        total += candidates->too_many ? most + 1 : candidates->count;
        candidates++;
    } while (sweeps_next(sweeps));
    return total <= most;
}

static void derive_partitioning(Derivation *derivation, Sweep *sweeps)
{
    const Pme *pme = derivation_pme(derivation, derivation->principal, FRAME_PARTS, sweeps);
    if (pme->error) {
        derivation_reject(derivation, sweeps, (Equations){0},
                          arena_printf(derivation->scratch, "there is no PME: %s", pme->error));
        return;
    }
    if (sweeps_count(sweeps) > 1 && derivation->worksheets->len > 0 &&
        derivation->library->work > AMPLE_WORK) {
        derivation_reject(derivation, sweeps, (Equations){0},
                          "the search is past its limit, so this partitioning was not searched");
        return;
    }
    const bool searched = stage_degree(derivation->operation->stages[derivation->principal]) > 2;
    const int most = MIN(searched ? MOST_SEARCHED_INVARIANTS : MOST_INVARIANTS,
                         MOST_VARIANTS - (int)derivation->worksheets->len);
    Candidates candidates[1 << MOST_SWEPT];
    if (!find_candidates(derivation, pme, sweeps, most, false, candidates)) {
        const bool coarse = find_candidates(derivation, pme, sweeps, most, true, candidates);
        derivation_reject(
            derivation, sweeps, (Equations){0},
            arena_printf(derivation->scratch,
                         "this partitioning is past the limit of %d invariants, so %s", most,
                         coarse ? "only those that add the terms of each part together were tried"
                                : "it was not searched"));
        if (!coarse)
            return;
    }
    const Candidates *next = candidates;
    do
        derive_sweep(derivation, sweeps, *next++);
    while (sweeps_next(sweeps));
}

/* Whether the variants so far can solve a problem of any size. */
static bool is_enough(const Derivation *derivation)
{
    unsigned swept = 0;
    for (guint i = 0; i < derivation->worksheets->len; i++) {
        const Variant *variant = &g_array_index(derivation->worksheets, Worksheet, i).variant;
        if (!variant_calls(variant, derivation->operation))
            return true;
        for (int d = 0; d < MAX_DIMENSIONS; d++)
            swept |= (unsigned)(variant->sweeps[d] != SWEEP_NONE) << d;
    }
    return swept + 1 == 1U << derivation->operation->dimension_count;
}

void derive_variants(Derivation *derivation)
{
    const Operation *operation = derivation->operation;
    for (int swept = 1; swept <= MOST_SWEPT && !(derivation->helper && is_enough(derivation));
         swept++) {
        for (unsigned set = 1; set < 1U << operation->dimension_count; set++) {
            Sweep sweeps[MAX_DIMENSIONS];
            for (int d = 0; d < MAX_DIMENSIONS; d++)
                sweeps[d] = set >> d & 1 ? SWEEP_FORWARD : SWEEP_NONE;
            if (sweeps_count(sweeps) == swept &&
                stage_can_sweep(operation, derivation->principal, sweeps))
                derive_partitioning(derivation, sweeps);
        }
    }
}
