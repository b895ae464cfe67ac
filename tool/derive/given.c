/* Steps 3 to 8 for the invariants that a spec states. The direction of the sweep is the one in
 * which the invariant gives the postcondition at the end and can be made true at the start. */
#include "algebra/fold.h"
#include "derive/derivation.h"
#include "proof/proof.h"

#include <string.h>

typedef struct {
    Derivation *derivation;
    const SpecVariant *given;
    Loop loop; /* its stage is the first that the invariant is about */
} Given;

static State *state_in(const Given *given, FrameKind kind, const Sweep *sweeps, Equations invariant,
                       Evaluator **evaluator)
{
    const Derivation *derivation = given->derivation;
    *evaluator =
        derivation_evaluator(derivation, kind, sweeps, given->loop.stage, derivation->principal);
    return state_new(*evaluator, derivation->operation->stages[given->loop.stage]->before,
                     invariant);
}

/* Finds a block that the second state says something of, and that the first does not match. */
static bool differs(const Evaluator *evaluator, const State *has, const State *wanted, Cell *cell)
{
    for (int array = 0; array < evaluator->algebra.operation->operand_count; array++) {
        Cell cells[9];
        const int count =
            frame_cells(&evaluator->frame, evaluator->algebra.operation, array, cells);
        for (int i = 0; i < count; i++) {
            const Content *a = state_at(has, cells[i]);
            const Content *b = state_at(wanted, cells[i]);
            *cell = cells[i];
            if (b->known && !(a->known && polynomial_equal(a->value, b->value)))
                return true;
        }
    }
    return false;
}

static const char *content_text(const Evaluator *evaluator, const State *state, Cell cell)
{
    const Content *content = state_at(state, cell);
    return content->known ? polynomial_text(&evaluator->algebra, content->value) : "nothing";
}

/* Says what the invariant comes to at one end of the loop, unless that is what is needed there. */
static const char *mismatch(const Given *given, bool at_end)
{
    const Derivation *derivation = given->derivation;
    const Operation *operation = derivation->operation;
    const FrameKind kind = at_end ? FRAME_END : FRAME_START;
    const SymbolSet *contents = at_end ? operation->stages[derivation->principal]->after
                                       : operation->stages[given->loop.stage]->before;
    Evaluator *evaluator = NULL;
    const State *stated =
        state_in(given, kind, given->loop.sweeps, given->given->invariant, &evaluator);
    const State *needed = state_new(evaluator, contents, (Equations){0});
    Cell cell = {0};
    if (!(at_end ? differs(evaluator, stated, needed, &cell)
                 : differs(evaluator, needed, stated, &cell)))
        return NULL;
    Evaluator *surface = evaluator_new(evaluator->algebra, evaluator->frame);
    const State *shown =
        state_new(surface, operation->stages[given->loop.stage]->before, given->given->invariant);
    GString *text = g_string_new("sweeping");
    for (int d = 0; d < operation->dimension_count; d++)
        if (given->loop.sweeps[d] != SWEEP_NONE)
            g_string_append_printf(text, " %s %s,", operation->dimensions[d].name,
                                   given->loop.sweeps[d] == SWEEP_FORWARD ? "forward" : "backward");
    g_string_append_printf(
        text, " it says that %s %s %s, not %s", operation->operands[cell.array].name,
        at_end ? "ends as" : "starts as",
        content_text(surface, surface->error ? stated : shown, cell),
        content_text(surface, state_new(surface, contents, (Equations){0}), cell));
    return arena_take_string(derivation->scratch, text);
}

static bool find_sweeps(Given *given)
{
    Derivation *derivation = given->derivation;
    Loop *loop = &given->loop;
    const char *reasons[2] = {"", ""}; /* for the start, and for the end */
    do {
        const char *reason = mismatch(given, true);
        const bool at_end = reason != NULL;
        if (!at_end) {
            reason = mismatch(given, false);
            if (reason && loop->stage == derivation->principal)
                loop->initialization = loop_initialization(derivation, loop);
            if (!reason || (loop->stage == derivation->principal && !loop->initialization.error))
                return true;
        }
        loop->initialization = (Body){0};
        reasons[at_end] = arena_printf(derivation->scratch, "%s\n%s", reasons[at_end], reason);
    } while (sweeps_next(loop->sweeps));
    if (*reasons[0])
        diagnostics_error(derivation->diagnostics, given->given->at,
                          "%s, step 4: no partitioning makes the invariant true before the loop%s",
                          given->given->name, reasons[0]);
    else
        diagnostics_error(derivation->diagnostics, given->given->at,
                          "%s, step 3: no guard makes the invariant imply the postcondition%s",
                          given->given->name, reasons[1]);
    return false;
}

static bool check_invariant(const Given *given)
{
    const Derivation *derivation = given->derivation;
    Variant variant =
        variant_of(derivation, &(const Loop *){&given->loop}, 1, given->given->invariant);
    variant.name = given->given->name;
    variant.at = given->given->at;
    if (!proof_check_invariant(derivation->scratch, derivation->operation, &variant,
                               derivation->diagnostics))
        return false;
    Evaluator *evaluator = NULL;
    state_in(given, FRAME_BEFORE, variant.sweeps, variant.invariant, &evaluator);
    if (evaluator->error)
        diagnostics_error(derivation->diagnostics, evaluator->error_at, "%s, step 2: %s",
                          variant.name, evaluator->error);
    else if (sweeps_count(variant.sweeps) == 0)
        diagnostics_error(
            derivation->diagnostics, variant.at,
            "%s, step 2: the invariant names no part, such as A_TL, so nothing is swept",
            variant.name);
    return !evaluator->error && sweeps_count(variant.sweeps) > 0;
}

/* The index of the derived worksheet that has the same invariant, or -1. */
static int find_twin(const Given *given)
{
    const GArray *worksheets = given->derivation->worksheets;
    Evaluator *evaluator = NULL;
    const State *stated =
        state_in(given, FRAME_PARTS, given->loop.sweeps, given->given->invariant, &evaluator);
    for (guint i = 0; i < worksheets->len; i++) {
        const Worksheet *other = &g_array_index(worksheets, Worksheet, i);
        if (other->own || other->variant.first_stage != given->loop.stage ||
            memcmp(other->variant.sweeps, given->loop.sweeps, sizeof given->loop.sweeps) != 0)
            continue;
        const State *state =
            state_in(given, FRAME_PARTS, given->loop.sweeps, other->variant.invariant, &evaluator);
        Cell cell;
        if (!differs(evaluator, state, stated, &cell) && !differs(evaluator, stated, state, &cell))
            return (int)i;
    }
    return -1;
}

/* A loop over several stages has to be one that was derived, unless the user wrote its update. */
static bool fill_variant(Given *given, int twin, Variant *variant)
{
    Derivation *derivation = given->derivation;
    const SpecVariant *spec = given->given;
    Loop *loop = &given->loop;
    *variant = variant_of(derivation, &(const Loop *){loop}, 1, spec->invariant);
    variant->name = spec->name;
    if (spec->has_update) {
        loop->update = written_update(derivation, variant, spec->update);
        if (loop->update.error)
            return false;
    } else if (loop->stage == derivation->principal) {
        loop->update = loop_update(derivation, loop);
    } else if (twin >= 0) {
        *variant = g_array_index(derivation->worksheets, Worksheet, twin).variant;
        variant->invariant = spec->invariant;
        return true;
    } else {
        loop->update.error = "it is not made of invariants of the single equations";
    }
    if (loop->update.error) {
        diagnostics_error(derivation->diagnostics, spec->at, "%s, step 8: no update was found\n%s",
                          spec->name, loop->update.error);
        return false;
    }
    *variant = variant_of(derivation, &(const Loop *){loop}, 1, spec->invariant);
    const char *untested = add_tests(derivation, variant);
    if (untested)
        diagnostics_error(derivation->diagnostics, spec->at, "%s: %s", spec->name, untested);
    return !untested;
}

static bool derive_one(Derivation *derivation, const SpecVariant *spec, int first_stage,
                       guint place)
{
    Given given = {
        derivation, spec, {.stage = first_stage, .candidate.invariant = spec->invariant}};
    arena_reset(derivation->scratch);
    sweeps_named(derivation->operation, spec->invariant, given.loop.sweeps);
    if (!check_invariant(&given) || !find_sweeps(&given))
        return false;
    const int twin = find_twin(&given);
    Worksheet worksheet = {.own = true};
    if (!fill_variant(&given, twin, &worksheet.variant))
        return false;
    worksheet.variant.name = spec->name;
    worksheet.variant.at = spec->has_update ? spec->update_at : spec->at;
    if (!proof_check_variant(derivation->scratch, derivation->operation, &worksheet.variant,
                             derivation->diagnostics))
        return false;
    if (worksheet.variant.update.count == 0) {
        diagnostics_error(derivation->diagnostics, spec->at,
                          "%s: the invariant leaves the loop nothing to do", spec->name);
        return false;
    }
    if (twin >= 0)
        g_array_remove_index(derivation->worksheets, (guint)twin);
    g_array_insert_val(derivation->worksheets, place, worksheet);
    return true;
}

bool derive_given(Derivation *derivation)
{
    const Spec *spec = derivation->operation->spec;
    Definition definitions[MAX_SYMBOLS];
    int first = 0;
    while (stages_definitions(derivation->operation, first, derivation->principal, definitions) < 0)
        first++;
    guint derived = 0;
    for (int i = 0; i < spec->variant_count; i++)
        derived += derive_one(derivation, &spec->variants[i], first, derived);
    return (int)derived == spec->variant_count;
}
