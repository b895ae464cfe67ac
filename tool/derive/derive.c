/* The derivation from start to end: the spec's PME is checked, the stages outside the loop and the
 * variants are derived, and the family is put together. */
#include "derive/derivation.h"
#include "proof/proof.h"

#include <string.h>

static bool has_dimensions(const Operation *operation, int stage)
{
    for (int d = 0; d < operation->dimension_count; d++)
        if (stage_has_dimension(operation, operation->stages[stage], d))
            return true;
    return false;
}

static int principal_stage(const Operation *operation)
{
    int last_copy = 0;
    for (int s = operation->stage_count - 1; s >= 0; s--) {
        if (has_dimensions(operation, s) && !stage_is_copy(operation->stages[s]))
            return s;
        if (has_dimensions(operation, s))
            last_copy = MAX(last_copy, s);
    }
    return last_copy;
}

static bool derive_other_stages(Derivation *derivation)
{
    for (int s = 0; s < derivation->operation->stage_count; s++) {
        if (s == derivation->principal)
            continue;
        derivation->whole[s] = whole_stage(derivation, s);
        if (derivation->whole[s].error) {
            diagnostics_error(
                derivation->diagnostics, derivation->operation->stages[s]->equations->at,
                "wick finds no algorithm for this equation\n%s", derivation->whole[s].error);
            return false;
        }
    }
    return true;
}

/* Gives the first few different reasons. */
static void report_no_variant(const Derivation *derivation)
{
    enum { MOST_REASONS = 4 };
    const Operation *operation = derivation->operation;
    GString *text = g_string_new(NULL);
    int reasons = 0;
    for (guint i = 0;
         i < derivation->rejections->len && reasons < (derivation->helper ? 1 : MOST_REASONS);
         i++) {
        const Rejection *it = &g_array_index(derivation->rejections, Rejection, i);
        if (strstr(text->str, it->reason))
            continue;
        reasons++;
        g_string_append(text, derivation->helper ? "" : "\nsplitting");
        for (int d = 0; d < operation->dimension_count && !derivation->helper; d++)
            if (it->sweeps[d] != SWEEP_NONE)
                g_string_append_printf(text, " %s,", operation->dimensions[d].name);
        g_string_append_printf(text, derivation->helper ? "%s" : " %s", it->reason);
    }
    diagnostics_error(
        derivation->diagnostics, operation->stages[derivation->principal]->equations->at, "%s%s",
        derivation->helper ? "" : "this equation is outside the method: no sweep solves it",
        text->str);
    g_string_free(text, TRUE);
}

/* The spec's PME if it is for this partitioning, and otherwise a derived one, proved stage by
 * stage. */
static bool find_pme(Derivation *derivation, const Sweep *sweeps, PmeEquations *found)
{
    const Operation *operation = derivation->operation;
    found->equations = operation->spec->pme;
    Sweep named[MAX_DIMENSIONS];
    sweeps_named(operation, found->equations, named);
    bool given = found->equations.count > 0;
    for (int d = 0; d < MAX_DIMENSIONS; d++) {
        found->split[d] = sweeps[d] != SWEEP_NONE;
        given &= found->split[d] == (named[d] != SWEEP_NONE);
    }
    if (given)
        return true;
    Equation *equations =
        ARENA_NEW(derivation->arena, Equation, 4 * MAX_EQUATIONS * operation->stage_count);
    int count = 0;
    for (int s = 0; s < operation->stage_count; s++) {
        const Pme *pme = derivation_pme(derivation, s, FRAME_PARTS, sweeps);
        if (pme->error)
            pme = derivation_pme(derivation, s, FRAME_WHOLE, NULL);
        for (int i = 0; i < pme->count; i++)
            equations[count + i] =
                pme_part_equation(derivation->arena, operation, pme, &pme->items[i]);
        arena_reset(derivation->scratch);
        if (!proof_check_pme(derivation->scratch, operation, s, s,
                             (Equations){pme->count, equations + count}, derivation->diagnostics))
            return false;
        count += pme->count;
    }
    found->equations = (Equations){count, equations};
    return true;
}

static bool attach_pmes(Derivation *derivation, Family *family)
{
    PmeEquations *pmes =
        ARENA_NEW(derivation->arena, PmeEquations, 1 << derivation->operation->dimension_count);
    family->pmes = pmes;
    for (guint i = 0; i < derivation->worksheets->len; i++) {
        Worksheet *worksheet = &g_array_index(derivation->worksheets, Worksheet, i);
        bool split[MAX_DIMENSIONS];
        for (int d = 0; d < MAX_DIMENSIONS; d++)
            split[d] = worksheet->variant.sweeps[d] != SWEEP_NONE;
        int k = 0;
        while (k < family->pme_count && memcmp(pmes[k].split, split, sizeof split) != 0)
            k++;
        if (k == family->pme_count &&
            !find_pme(derivation, worksheet->variant.sweeps, &pmes[family->pme_count++]))
            return false;
        worksheet->pme = &pmes[k];
    }
    return true;
}

/* The library has them in the order in which they were finished, so callees come first. */
static void attach_helpers(const Derivation *derivation, Family *family)
{
    const Library *library = derivation->library;
    bool needed[MAX_HELPERS] = {false};
    for (int h = library->count - 1; h >= 0; h--) {
        const Family *helper = library->families[h];
        for (guint i = 0; i < derivation->worksheets->len; i++)
            needed[h] |= variant_calls(&g_array_index(derivation->worksheets, Worksheet, i).variant,
                                       helper->operation);
        for (int later = h + 1; later < library->count; later++)
            needed[h] |=
                needed[later] && family_of(library->families[later], helper->operation) == helper;
    }
    const Family **helpers = ARENA_NEW(derivation->arena, const Family *, library->count);
    family->helpers = helpers;
    for (int h = 0; h < library->count; h++)
        if (needed[h])
            helpers[family->helper_count++] = library->families[h];
}

static const Family *finish(Derivation *derivation)
{
    const Operation *operation = derivation->operation;
    Family *family = ARENA_NEW(derivation->arena, Family, 1);
    family->operation = operation;
    if (!attach_pmes(derivation, family))
        return NULL;
    attach_helpers(derivation, family);
    if (!family_choose(derivation, family)) {
        if (operation->spec->variant_count == 0)
            report_no_variant(derivation);
        return NULL;
    }
    if (!proof_check_recursion(family, derivation->diagnostics))
        return NULL;
    family->rejection_count = (int)derivation->rejections->len;
    family->rejections = ARENA_COPY(derivation->arena, Rejection, derivation->rejections->data,
                                    family->rejection_count);
    return family;
}

const Family *derivation_run(Library *library, Operation *operation, bool helper,
                             Diagnostics *diagnostics)
{
    Derivation derivation = {.library = library,
                             .arena = library->arena,
                             .scratch = arena_new(),
                             .operation = operation,
                             .helper = helper,
                             .diagnostics = diagnostics,
                             .principal = principal_stage(operation),
                             .pmes = g_ptr_array_new(),
                             .worksheets = g_array_new(FALSE, FALSE, sizeof(Worksheet)),
                             .rejections = g_array_new(FALSE, FALSE, sizeof(Rejection))};
    const Family *family = NULL;
    operation->assumed |= find_divisors(&derivation);
    /* What is wrong in a PME is as a rule wrong in the invariants too, and is not said again. */
    if (proof_check_operation(derivation.scratch, operation, operation->assumed, diagnostics) &&
        check_given_pme(&derivation) && derive_other_stages(&derivation)) {
        derive_variants(&derivation);
        if (derive_given(&derivation))
            family = finish(&derivation);
    }
    g_ptr_array_free(derivation.pmes, TRUE);
    g_array_free(derivation.worksheets, TRUE);
    g_array_free(derivation.rejections, TRUE);
    arena_free(derivation.scratch);
    return family;
}

/* Reads the sections that name intermediate results, now that there are some. */
static bool read_worksheets(Arena *arena, Operation *operation, Diagnostics *diagnostics)
{
    Spec staged = *operation->spec;
    staged.declared_count = staged.operand_count;
    staged.operand_count = operation->operand_count;
    memcpy(staged.operands, operation->operands, sizeof staged.operands);
    for (int d = 0; d < operation->dimension_count; d++)
        staged.sizes[d] = operation->dimensions[d].name;
    if (!spec_read_worksheets(arena, &staged, diagnostics))
        return false;
    for (int i = operation->operand_count; i < staged.operand_count; i++)
        operation_add_operand(arena, operation, staged.operands[i]);
    Spec *spec = ARENA_COPY(arena, Spec, operation->spec, 1);
    spec->pme = staged.pme;
    spec->variant_count = staged.variant_count;
    spec->variants = staged.variants;
    operation->spec = spec;
    return true;
}

static bool same_stages(const Operation *a, const Operation *b)
{
    return a && b && a->stage_count == b->stage_count && a->operand_count == b->operand_count;
}

/* A spec's own worksheets are as a rule about the equations as they stand, and else about the
 * stages that wick prints for them. Blocks that all need each other's contents can still be
 * computed from a copy. The errors are those of the first staging in which all names mean
 * something. */
const Family *family_derive(Arena *arena, const Spec *spec, Catalogue catalogue,
                            Diagnostics *diagnostics)
{
    const bool own = spec->pme.count > 0 || spec->variant_count > 0 || spec_has_unread(spec);
    const Family *family = NULL;
    const Operation *previous = NULL;
    Diagnostics *errors[2] = {NULL, NULL}; /* from reading, and from later */
    for (Rewriting rewriting = own ? REWRITE_LEAST : REWRITE_FREELY;
         rewriting <= REWRITE_COPYING && !family; rewriting++) {
        Library library = {.arena = arena, .name = spec->name, .catalogue = catalogue};
        Diagnostics *reasons = diagnostics_new();
        Operation *operation = operation_new(arena, spec, rewriting, reasons);
        const bool is_new = operation && !same_stages(operation, previous);
        previous = operation ? ARENA_COPY(arena, Operation, operation, 1) : NULL;
        const bool read =
            is_new && (!spec_has_unread(spec) || read_worksheets(arena, operation, reasons));
        family = read ? derivation_run(&library, operation, false, reasons) : NULL;
        const bool later = read || !spec_has_unread(spec);
        if (!errors[later] && diagnostics_count(reasons) > 0)
            errors[later] = g_steal_pointer(&reasons);
        g_clear_pointer(&reasons, diagnostics_free);
    }
    if (!family)
        diagnostics_take(diagnostics, g_steal_pointer(&errors[errors[1] != NULL]));
    g_clear_pointer(&errors[0], diagnostics_free);
    g_clear_pointer(&errors[1], diagnostics_free);
    return family;
}
