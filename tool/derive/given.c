/* Steps 3 to 8 for the invariants that a spec states. An invariant does not say which stages its
 * loop works on, nor in which direction, so each is tried. The errors are those of the try that got
 * furthest. */
#include "algebra/fold.h"
#include "derive/derivation.h"
#include "proof/proof.h"

#include <string.h>

typedef enum { REACHED_INVARIANT, REACHED_GUARD, REACHED_UPDATE, REACHED_PROOF } Reached;

typedef struct {
    Derivation *derivation;
    const SpecVariant *given;
    Loop loop;       /* its stage is the first that the invariant is about */
    Variant variant; /* as far as it is known */
    int skip;        /* directions to pass over among those that suit the invariant */
    int twin;        /* the derived worksheet that has the same invariant, or -1 */
    Diagnostics *diagnostics;
} Given;

static State *state_in(const Given *given, FrameKind kind, const Sweep *sweeps, Equations invariant,
                       Evaluator **evaluator)
{
    const Derivation *derivation = given->derivation;
    *evaluator = evaluator_for_stages(
        (Algebra){derivation->scratch, derivation->operation, SCALARS_PLAIN, 0},
        frame_of(kind, sweeps), given->loop.stage, derivation->principal);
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
        state_in(given, kind, given->loop.sweeps, given->variant.invariant, &evaluator);
    const State *needed = state_new(evaluator, contents, (Equations){0});
    Cell cell = {0};
    if (!(at_end ? differs(evaluator, stated, needed, &cell)
                 : differs(evaluator, needed, stated, &cell)))
        return NULL;
    Evaluator *surface = evaluator_new(evaluator->algebra, evaluator->frame);
    const State *shown =
        state_new(surface, operation->stages[given->loop.stage]->before, given->variant.invariant);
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

static int find_twin(const Given *given)
{
    const GArray *worksheets = given->derivation->worksheets;
    Evaluator *evaluator = NULL;
    const State *stated =
        state_in(given, FRAME_PARTS, given->loop.sweeps, given->variant.invariant, &evaluator);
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

/* Gives the variant the statements of the loop, and of the stages around it. */
static void take_loop(Given *given)
{
    const SpecVariant *spec = given->given;
    Variant variant =
        variant_of(given->derivation, &(const Loop *){&given->loop}, 1, given->variant.invariant);
    variant.name = spec->name;
    variant.at = spec->at;
    variant.constraints = given->variant.constraints;
    variant.scalars = spec->unblocked ? SCALARS_EXPOSED : SCALARS_PLAIN;
    given->variant = variant;
}

static bool check_invariant(Given *given)
{
    Derivation *derivation = given->derivation;
    Variant *variant = &given->variant;
    if (!resolve_calls(derivation, variant, &variant->invariant, false, given->diagnostics) ||
        !resolve_calls(derivation, variant, &variant->constraints, false, given->diagnostics) ||
        !proof_check_invariant(derivation->scratch, derivation->operation, variant,
                               given->diagnostics))
        return false;
    given->loop.candidate.invariant = variant->invariant;
    Evaluator *evaluator = NULL;
    state_in(given, FRAME_BEFORE, variant->sweeps, variant->invariant, &evaluator);
    if (evaluator->error)
        diagnostics_error(given->diagnostics, evaluator->error_at, "%s, step 2: %s", variant->name,
                          evaluator->error);
    else if (sweeps_count(variant->sweeps) == 0)
        diagnostics_error(
            given->diagnostics, variant->at,
            "%s, step 2: the invariant names no part, such as A_TL, so nothing is swept",
            variant->name);
    return !evaluator->error && sweeps_count(variant->sweeps) > 0;
}

static const Variant *twin_variant(const Given *given)
{
    return &g_array_index(given->derivation->worksheets, Worksheet, given->twin).variant;
}

/* The statements of a derived variant that are of the loop's own stages. */
static Body borrow(const Given *given, Statements statements)
{
    const Variant *twin = twin_variant(given);
    while (statements.count > 0 && statements.items->stage < given->loop.stage)
        statements = (Statements){statements.count - 1, statements.items + 1};
    Temporary *unnamed =
        ARENA_COPY(given->derivation->scratch, Temporary, twin->temporaries, twin->temporary_count);
    for (int t = 0; t < twin->temporary_count; t++)
        unnamed[t].name = NULL;
    return body_of_statements(given->derivation->arena, statements, twin->temporary_count, unnamed);
}

/* Whether the invariant can be made true at the start. A loop over several stages takes that from
 * its twin. */
static bool find_initialization(Given *given, const char **reason)
{
    Loop *loop = &given->loop;
    *reason = mismatch(given, false);
    given->twin = find_twin(given);
    loop->initialization = (Body){.error = *reason};
    if (*reason && given->twin >= 0)
        loop->initialization = borrow(given, twin_variant(given)->initialization);
    else if (*reason && loop->stage == given->derivation->principal)
        loop->initialization = loop_initialization(given->derivation, loop);
    return !loop->initialization.error;
}

static bool find_sweeps(Given *given)
{
    const char *reasons[2] = {"", ""}; /* for the start, and for the end */
    do {
        const char *reason = mismatch(given, true);
        const bool at_end = reason != NULL;
        if (!at_end && find_initialization(given, &reason) && given->skip-- == 0)
            return true;
        if (reason)
            reasons[at_end] =
                arena_printf(given->derivation->scratch, "%s\n%s", reasons[at_end], reason);
    } while (sweeps_next(given->loop.sweeps));
    if (*reasons[0])
        diagnostics_error(given->diagnostics, given->given->at,
                          "%s, step 4: no partitioning makes the invariant true before the loop%s",
                          given->given->name, reasons[0]);
    else
        diagnostics_error(given->diagnostics, given->given->at,
                          "%s, step 3: no guard makes the invariant imply the postcondition%s",
                          given->given->name, reasons[1]);
    return false;
}

/* A loop over several stages has to be one that was derived, unless the user wrote its update. */
static bool find_update(Given *given, bool adjoint_rows)
{
    Derivation *derivation = given->derivation;
    const SpecVariant *spec = given->given;
    Loop *loop = &given->loop;
    if (spec->has_update) {
        loop->update =
            written_update(derivation, &given->variant, spec, adjoint_rows, given->diagnostics);
        return !loop->update.error;
    }
    loop->update = (Body){.error = "it is not made of invariants of the single equations"};
    if (loop->stage == derivation->principal)
        loop->update = loop_update(derivation, loop);
    if (loop->update.error && given->twin >= 0)
        loop->update = borrow(given, twin_variant(given)->update);
    if (loop->update.error)
        diagnostics_error(given->diagnostics, spec->at, "%s, step 8: no update was found\n%s",
                          spec->name, loop->update.error);
    return !loop->update.error;
}

static bool prove(Given *given)
{
    Derivation *derivation = given->derivation;
    const SpecVariant *spec = given->given;
    take_loop(given);
    Variant *variant = &given->variant;
    variant->at = spec->has_update ? spec->update_at : spec->at;
    if (!proof_check_variant(derivation->scratch, derivation->operation, variant,
                             given->diagnostics))
        return false;
    const int count = variant_statement_count(variant);
    const char *fault = variant->update.count == 0 ? "the invariant leaves the loop nothing to do"
                                                   : add_tests(derivation, variant);
    if (fault)
        diagnostics_error(given->diagnostics, spec->at, "%s: %s", spec->name, fault);
    return !fault && (count == variant_statement_count(variant) ||
                      proof_check_variant(derivation->scratch, derivation->operation, variant,
                                          given->diagnostics));
}

static bool sweep_blocks_of(const Operation *operation, const Expr *expr, Sweep *sweeps)
{
    if (!expr)
        return false;
    bool more = sweep_blocks_of(operation, expr->left, sweeps);
    more |= sweep_blocks_of(operation, expr->right, sweeps);
    for (int i = 0; i < expr->argument_count; i++)
        more |= sweep_blocks_of(operation, expr->arguments[i], sweeps);
    if (expr->kind != EXPR_OPERAND || expr->row_piece < PIECE_0 || expr->col_piece < PIECE_0)
        return more;
    const Operand *it = &operation->operands[expr->operand];
    more |= !sweeps[it->rows] || !sweeps[it->cols];
    sweeps[it->rows] = sweeps[it->cols] = SWEEP_FORWARD;
    return more;
}

/* Ways to read a written update, which may be combined. */
typedef enum {
    READING_ADJOINT_ROWS = 1, /* a row of A is a_10^H */
    READING_MORE_SWEEPS = 2,  /* it cuts dimensions that the invariant does not */
    READING_COUNT = 4,
} UpdateReading;

/* False if the reading is no different from the plain one. */
static bool choose_sweeps(Given *given, UpdateReading reading)
{
    const SpecVariant *spec = given->given;
    const Operation *operation = given->derivation->operation;
    sweeps_named(operation, spec->invariant, given->loop.sweeps);
    bool more = false;
    for (int s = 0; s < spec->statement_count && reading & READING_MORE_SWEEPS; s++)
        for (int i = 0; i < spec->statements[s].values.count; i++)
            more |=
                sweep_blocks_of(operation, spec->statements[s].values.items[i], given->loop.sweeps);
    return (more || !(reading & READING_MORE_SWEEPS)) &&
           (!(reading & READING_ADJOINT_ROWS) || (spec->unblocked && !operation->real_only));
}

static Reached attempt(Given *given, UpdateReading reading)
{
    const SpecVariant *spec = given->given;
    arena_reset(given->derivation->scratch);
    if (!choose_sweeps(given, reading))
        return REACHED_INVARIANT;
    given->variant = (Variant){.invariant = spec->invariant, .constraints = spec->constraints};
    take_loop(given);
    if (!check_invariant(given))
        return REACHED_INVARIANT;
    if (!find_sweeps(given))
        return REACHED_GUARD;
    take_loop(given);
    return find_update(given, reading & READING_ADJOINT_ROWS) && prove(given) ? REACHED_PROOF
                                                                              : REACHED_UPDATE;
}

static bool derive_one(Derivation *derivation, const SpecVariant *spec, int first_stage,
                       guint place)
{
    Given best = {.diagnostics = NULL};
    Reached furthest = REACHED_INVARIANT;
    for (int i = READING_COUNT * first_stage, skip = 0;
         i < READING_COUNT * (derivation->principal + 1) && furthest != REACHED_PROOF;
         i += skip == 0) {
        Given given = {.derivation = derivation,
                       .given = spec,
                       .loop.stage = i / READING_COUNT,
                       .skip = skip,
                       .twin = -1,
                       .diagnostics = diagnostics_new()};
        const Reached reached = attempt(&given, (UpdateReading)(i % READING_COUNT));
        const bool better = !best.diagnostics || reached > furthest;
        if (!better || best.diagnostics)
            diagnostics_free(better ? best.diagnostics : given.diagnostics);
        best = better ? given : best;
        furthest = MAX(furthest, reached);
        skip = reached == REACHED_UPDATE ? skip + 1 : 0;
    }
    diagnostics_take(derivation->diagnostics, best.diagnostics);
    if (furthest != REACHED_PROOF)
        return false;
    /* An unblocked variant is no substitute for its blocked twin, which recursion needs. */
    if (best.twin >= 0 && !spec->unblocked)
        g_array_remove_index(derivation->worksheets, (guint)best.twin);
    const Worksheet worksheet = {.variant = best.variant, .own = true};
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

static bool check_pme_of(Derivation *derivation, int first, int last, Equations pme,
                         Diagnostics *diagnostics)
{
    Variant frame = {.name = "the PME",
                     .first_stage = first,
                     .last_stage = last,
                     .scalars = SCALARS_PLAIN,
                     .assumptions = derivation->operation->assumed};
    Definition definitions[MAX_SYMBOLS];
    sweeps_named(derivation->operation, pme, frame.sweeps);
    return (stages_definitions(derivation->operation, first, last, definitions) < 0 ||
            resolve_calls(derivation, &frame, &pme, true, diagnostics)) &&
           proof_check_pme(derivation->scratch, derivation->operation, first, last, pme,
                           diagnostics);
}

/* The last stage that has a result in the equation. */
static int stage_of_equation(const Operation *operation, const Equation *equation)
{
    for (int s = operation->stage_count - 1; s > 0; s--)
        for (SymbolSet rest = operation->stages[s]->results; rest; rest &= rest - 1)
            if (expr_mentions(equation->left, symbol_operand(symbol_first(rest))) ||
                expr_mentions(equation->right, symbol_operand(symbol_first(rest))))
                return s;
    return 0;
}

/* As a whole, or else stage by stage, as wick prints the PME of an operation that has several. */
bool check_given_pme(Derivation *derivation)
{
    const Operation *operation = derivation->operation;
    const Equations pme = operation->spec->pme;
    Diagnostics *errors = diagnostics_new();
    Diagnostics *ignored = diagnostics_new();
    const bool whole =
        pme.count == 0 || check_pme_of(derivation, 0, operation->stage_count - 1, pme, errors);
    bool by_stages = !whole && operation->stage_count > 1;
    for (int s = 0; s < operation->stage_count && by_stages; s++) {
        Equation *items = ARENA_NEW(derivation->scratch, Equation, pme.count);
        int count = 0;
        for (int e = 0; e < pme.count; e++)
            if (stage_of_equation(operation, &pme.items[e]) == s)
                items[count++] = pme.items[e];
        by_stages = check_pme_of(derivation, s, s, (Equations){count, items}, ignored);
    }
    diagnostics_take(by_stages ? ignored : derivation->diagnostics, errors);
    diagnostics_free(ignored);
    return whole || by_stages;
}
