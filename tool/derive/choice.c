/* Puts a family in order: drops variants whose recursion would not end, costs the others, names
 * them, and picks the ones to use by default. */
#include "derive/base_case.h"
#include "derive/derivation.h"

#include <string.h>

static Worksheet *worksheet_at(const Derivation *derivation, guint i)
{
    return &g_array_index(derivation->worksheets, Worksheet, i);
}

static bool shrinks(const Derivation *derivation, const Worksheet *worksheet, int dimension)
{
    return worksheet->variant.sweeps[dimension] != SWEEP_NONE ||
           !variant_calls(&worksheet->variant, derivation->operation);
}

/* Why a variant that calls the operation itself would never be done; NULL if it would. */
static const char *endless(const Derivation *derivation, Family *family)
{
    const Operation *operation = derivation->operation;
    bool recursive = false;
    for (guint i = 0; i < derivation->worksheets->len; i++)
        recursive |= variant_calls(&worksheet_at(derivation, i)->variant, operation);
    if (!recursive)
        return NULL;
    for (int d = 0; d < operation->dimension_count; d++) {
        bool found = false;
        for (guint i = 0; i < derivation->worksheets->len; i++)
            found |= shrinks(derivation, worksheet_at(derivation, i), d);
        if (!found)
            return arena_printf(
                derivation->arena,
                "its subproblem is the operation itself, and no variant makes %s smaller",
                operation->dimensions[d].name);
    }
    if (operation->stage_count == 1)
        family->base = base_case_of(derivation->arena, operation);
    return family->base.kind == BASE_NONE ? NO_BASE_CASE : NULL;
}

static bool drop_endless(Derivation *derivation, Family *family)
{
    const char *reason = endless(derivation, family);
    bool kept_own = true;
    for (guint i = derivation->worksheets->len; reason && i-- > 0;) {
        const Worksheet *it = worksheet_at(derivation, i);
        if (!variant_calls(&it->variant, derivation->operation))
            continue;
        if (it->own)
            diagnostics_error(derivation->diagnostics, it->variant.at, "%s: %s", it->variant.name,
                              reason);
        kept_own &= !it->own;
        derivation_reject(derivation, it->variant.sweeps, it->variant.invariant, reason);
        g_array_remove_index(derivation->worksheets, i);
    }
    return kept_own;
}

/* The cost of a variant depends on that of the operation. Taking the cheapest variant for each
 * dimension in turn, from nothing, adds up what a recursion through all of them does. */
static void find_costs(Derivation *derivation, Family *family)
{
    for (int d = 0; d < derivation->operation->dimension_count && family->base.kind != BASE_NONE;
         d++) {
        Formula least = {0};
        int fewest = INT_MAX;
        for (guint i = 0; i < derivation->worksheets->len; i++) {
            const Variant *variant = &worksheet_at(derivation, i)->variant;
            const int swept = sweeps_count(variant->sweeps);
            if (!shrinks(derivation, worksheet_at(derivation, i), d) || swept > fewest)
                continue;
            const Formula flops = cost_of(derivation->arena, family, variant).flops;
            if (swept < fewest || formula_compare(flops, least) < 0)
                least = flops;
            fewest = swept;
        }
        family->flops = least;
    }
    Formula least = {0};
    for (guint i = 0; i < derivation->worksheets->len; i++) {
        Worksheet *it = worksheet_at(derivation, i);
        it->cost = cost_of(derivation->arena, family, &it->variant);
        if (i == 0 || formula_compare(it->cost.flops, least) < 0)
            least = it->cost.flops;
    }
    family->flops = least;
    for (guint i = 0; i < derivation->worksheets->len; i++) {
        Worksheet *it = worksheet_at(derivation, i);
        it->minimal = formula_compare(it->cost.flops, least) == 0;
        it->selected = derivation->operation->spec->variant_count > 0 ? it->own : it->minimal;
    }
}

static gint compare_places(gconstpointer x, gconstpointer y)
{
    const Worksheet *a = x;
    const Worksheet *b = y;
    return a->own || b->own ? b->own - a->own : b->minimal - a->minimal;
}

static void name_variants(Derivation *derivation)
{
    const Spec *spec = derivation->operation->spec;
    int number = 0;
    for (guint i = (guint)spec->variant_count; i < derivation->worksheets->len; i++) {
        const char *name = NULL;
        while (!name) {
            name = arena_printf(derivation->arena, "var%d", ++number);
            for (int k = 0; k < spec->variant_count && name; k++)
                if (g_ascii_strcasecmp(spec->variants[k].name, name) == 0)
                    name = NULL;
        }
        worksheet_at(derivation, i)->variant.name = name;
    }
}

static int workspace_degree(const Worksheet *worksheet)
{
    int degree = 0;
    for (int d = 0; d < MAX_DIMENSIONS && worksheet->cost.workspace.count > 0; d++)
        degree += worksheet->cost.workspace.terms->power[d];
    return MAX(degree, 1); /* a panel costs as little as nothing */
}

/* The first of the reasons that is not 0 decides. */
static bool decide(const double *reasons, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (ABS(reasons[i]) > 1e-9)
            return reasons[i] > 0;
    return false;
}

static bool is_preferable(const Worksheet *a, const Worksheet *b)
{
    const double reasons[] = {
        formula_compare(b->cost.flops, a->cost.flops),
        workspace_degree(b) - workspace_degree(a),
        sweeps_count(b->variant.sweeps) - sweeps_count(a->variant.sweeps),
        a->cost.rank_k_share - b->cost.rank_k_share,
        b->cost.large_trsm_share - a->cost.large_trsm_share,
        formula_compare(b->cost.workspace, a->cost.workspace),
    };
    return decide(reasons, G_N_ELEMENTS(reasons));
}

/* A sweep of one dimension comes first, even at more flops: its subproblems are blocks of that
 * dimension, while those of a sweep of several are nearly as long as the problem. */
static bool shrinks_better(const Worksheet *a, const Worksheet *b, int dimension)
{
    const double reasons[] = {
        variant_is_unblocked(&b->variant) - variant_is_unblocked(&a->variant),
        sweeps_count(b->variant.sweeps) - sweeps_count(a->variant.sweeps),
        formula_compare(b->cost.flops, a->cost.flops),
        (a->variant.sweeps[dimension] != SWEEP_NONE) - (b->variant.sweeps[dimension] != SWEEP_NONE),
        a->selected - b->selected,
        is_preferable(a, b),
    };
    return decide(reasons, G_N_ELEMENTS(reasons));
}

static void pick_defaults(const Derivation *derivation, Family *family)
{
    const Worksheet *end = family->worksheets + family->worksheet_count;
    for (const Worksheet *it = family->worksheets; it < end; it++) {
        if (it->selected && (!family->preferred || is_preferable(it, family->preferred)))
            family->preferred = it;
        for (int d = 0; d < derivation->operation->dimension_count; d++)
            if (shrinks(derivation, it, d) &&
                (!family->shrink[d] || shrinks_better(it, family->shrink[d], d)))
                family->shrink[d] = it;
    }
}

bool family_choose(Derivation *derivation, Family *family)
{
    if (!drop_endless(derivation, family) || derivation->worksheets->len == 0)
        return false;
    find_costs(derivation, family);
    g_array_sort(derivation->worksheets, compare_places); /* GLib's sort is stable */
    name_variants(derivation);
    family->worksheet_count = (int)derivation->worksheets->len;
    family->worksheets = ARENA_COPY(derivation->arena, Worksheet, derivation->worksheets->data,
                                    family->worksheet_count);
    pick_defaults(derivation, family);
    return true;
}
