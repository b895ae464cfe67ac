/* From an invariant to a variant: sets up the searches for its statements, and joins their results.
 */
#include "derive/derivation.h"

#include <string.h>

static bool same_pieces(const Frame *a, const Frame *b)
{
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        if (frame_cut(a, d)->count != frame_cut(b, d)->count)
            return false;
    return true;
}

Pme *derivation_pme(Derivation *derivation, int stage, FrameKind kind, const Sweep *sweeps)
{
    const Frame frame = frame_of(kind, sweeps);
    for (guint i = 0; i < derivation->pmes->len; i++) {
        Pme *known = g_ptr_array_index(derivation->pmes, i);
        if (known->stage == stage && same_pieces(&known->frame, &frame))
            return known;
    }
    Pme *pme = pme_new(derivation->arena, derivation->operation, stage, frame);
    g_ptr_array_add(derivation->pmes, pme);
    return pme;
}

Evaluator *derivation_evaluator(const Derivation *derivation, FrameKind kind, const Sweep *sweeps,
                                int first, int last)
{
    return evaluator_for_stages(algebra_of(derivation->scratch, derivation->operation),
                                frame_of(kind, sweeps), first, last);
}

Body loop_initialization(Derivation *derivation, const Loop *loop)
{
    const SymbolSet *before = derivation->operation->stages[loop->stage]->before;
    Evaluator *start =
        derivation_evaluator(derivation, FRAME_START, loop->sweeps, loop->stage, loop->stage);
    const Pme *pme = derivation_pme(derivation, loop->stage, FRAME_WHOLE, NULL);
    return update_find(derivation->library,
                       (Transition){start, pme, state_new(start, before, (Equations){0}),
                                    state_new(start, before, loop->candidate.invariant), true});
}

Body loop_update(Derivation *derivation, const Loop *loop)
{
    const SymbolSet *before = derivation->operation->stages[loop->stage]->before;
    const Pme *pme = derivation_pme(derivation, loop->stage, FRAME_BEFORE, loop->sweeps);
    Evaluator *step6 =
        derivation_evaluator(derivation, FRAME_BEFORE, loop->sweeps, loop->stage, loop->stage);
    Evaluator *step7 =
        derivation_evaluator(derivation, FRAME_AFTER, loop->sweeps, loop->stage, loop->stage);
    return update_find(derivation->library,
                       (Transition){step6, pme, state_new(step6, before, loop->candidate.invariant),
                                    state_new(step7, before, loop->candidate.invariant), false});
}

Body whole_stage(Derivation *derivation, int stage)
{
    const Stage *equations = derivation->operation->stages[stage];
    const Pme *pme = derivation_pme(derivation, stage, FRAME_WHOLE, NULL);
    Evaluator *whole = derivation_evaluator(derivation, FRAME_WHOLE, NULL, stage, stage);
    return update_find(derivation->library,
                       (Transition){whole, pme, state_new(whole, equations->before, (Equations){0}),
                                    state_new(whole, equations->after, (Equations){0}), false});
}

static void append_body(Arena *arena, GArray *statements, GArray *temporaries, const Body *body)
{
    int *numbers = ARENA_NEW(arena, int, body->temporary_count);
    for (int i = 0; i < body->temporary_count; i++)
        numbers[i] = (int)temporaries->len + i;
    for (int i = 0; i < body->statements.count; i++) {
        Statement statement = body->statements.items[i];
        statement_renumber(arena, &statement, numbers);
        g_array_append_val(statements, statement);
    }
    g_array_append_vals(temporaries, body->temporaries, (guint)body->temporary_count);
}

static Statements take_statements(Arena *arena, GArray *statements)
{
    const Statements taken = {(int)statements->len,
                              ARENA_COPY(arena, Statement, statements->data, statements->len)};
    g_array_set_size(statements, 0);
    return taken;
}

/* A workspace that holds nothing in this variant lends its name. */
static bool name_is_free(const Operation *operation, Equations invariant,
                         const Temporary *temporaries, int count, int named, const char *name)
{
    for (int i = 0; i < operation->operand_count; i++) {
        const bool used = operation->operands[i].role != ROLE_WORKSPACE ||
                          operation->stages[operation->stage_count - 1]->after[i] ||
                          invariant_names(invariant, i);
        if (used && strcmp(operation->operands[i].name, name) == 0)
            return false;
    }
    const char *subscript =
        part_subscript(temporaries[named].rows.piece, temporaries[named].cols.piece);
    for (int i = 0; i < count; i++)
        if (g_strcmp0(temporaries[i].name, name) == 0 &&
            strcmp(part_subscript(temporaries[i].rows.piece, temporaries[i].cols.piece),
                   subscript) == 0)
            return false;
    return true;
}

void name_temporaries(const Derivation *derivation, Equations invariant, Temporary *temporaries,
                      int count)
{
    static const char *const letters[] = {"Y", "W", "V", "S"};
    const int letter_count = G_N_ELEMENTS(letters);
    for (int i = 0; i < count; i++) {
        for (int k = 0; !temporaries[i].name; k++) {
            const char *name = k < letter_count
                                   ? letters[k]
                                   : arena_printf(derivation->arena, "Y%d", k - letter_count + 2);
            if (name_is_free(derivation->operation, invariant, temporaries, count, i, name))
                temporaries[i].name = name;
        }
    }
}

Variant variant_of(const Derivation *derivation, const Loop *const *loops, int count,
                   Equations invariant)
{
    Arena *arena = derivation->arena;
    Variant variant = {.name = "the variant",
                       .first_stage = loops[0]->stage,
                       .last_stage = derivation->principal,
                       .invariant = invariant,
                       .assumptions = derivation->operation->assumed};
    memcpy(variant.sweeps, loops[0]->sweeps, sizeof variant.sweeps);
    GArray *statements = g_array_new(FALSE, FALSE, sizeof(Statement));
    GArray *temporaries = g_array_new(FALSE, FALSE, sizeof(Temporary));
    for (int s = 0; s < variant.first_stage; s++)
        append_body(arena, statements, temporaries, &derivation->whole[s]);
    for (int i = 0; i < count; i++)
        append_body(arena, statements, temporaries, &loops[i]->initialization);
    variant.initialization = take_statements(arena, statements);
    for (int i = 0; i < count; i++)
        append_body(arena, statements, temporaries, &loops[i]->update);
    variant.update = take_statements(arena, statements);
    for (int s = variant.last_stage + 1; s < derivation->operation->stage_count; s++)
        append_body(arena, statements, temporaries, &derivation->whole[s]);
    variant.finalization = take_statements(arena, statements);

    Temporary *named = ARENA_COPY(arena, Temporary, temporaries->data, temporaries->len);
    variant.temporary_count = (int)temporaries->len;
    variant.temporaries = named;
    name_temporaries(derivation, invariant, named, variant.temporary_count);
    g_array_free(statements, TRUE);
    g_array_free(temporaries, TRUE);
    return variant;
}

void derivation_reject(Derivation *derivation, const Sweep *sweeps, Equations invariant,
                       const char *reason)
{
    enum { LONGEST = 240 }; /* a reason may quote a long polynomial */
    const bool cut = g_utf8_strlen(reason, -1) > LONGEST;
    const char *end = cut ? g_utf8_offset_to_pointer(reason, LONGEST) : strchr(reason, 0);
    Rejection rejection = {.invariant = invariant,
                           .reason = arena_printf(derivation->arena, "%.*s%s", (int)(end - reason),
                                                  reason, cut ? " ..." : "")};
    memcpy(rejection.sweeps, sweeps, sizeof rejection.sweeps);
    g_array_append_val(derivation->rejections, rejection);
}
