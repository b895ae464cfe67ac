/* `wick list --json`. Costs are formulas, or numbers if sizes were given. */
#include "derive/cost.h"
#include "emit/assignment.h"
#include "emit/assumptions.h"
#include "emit/document/layout/unblocked.h"
#include "emit/document/listing.h"
#include "emit/stages.h"

#include <jansson.h>

static json_t *equations_json(Arena *arena, const Operand *operands, Equations equations)
{
    json_t *list = json_array();
    for (int e = 0; e < equations.count; e++)
        json_array_append_new(list,
                              json_string(equation_text(arena, operands, &equations.items[e])));
    return list;
}

/* A variant that is proved for b = 1 only has to say so by its notation. */
static json_t *statements_json(Arena *arena, const Family *family, const Variant *variant,
                               Statements statements)
{
    const Operand *operands = assignment_operands(arena, family->operation, variant);
    json_t *list = json_array();
    for (const Statement *it = statements.items; it < statements.items + statements.count; it++) {
        const Assignment assignment = variant_is_unblocked(variant)
                                          ? unblocked_assignment(arena, family, operands, it)
                                          : statement_assignment(arena, family->operation, it);
        if (assignment.targets.count > 0)
            json_array_append_new(list, json_string(assignment_text(arena, operands, assignment)));
    }
    return list;
}

static json_t *sentences_json(Sentences sentences)
{
    json_t *list = json_array();
    for (int i = 0; i < sentences.count; i++)
        json_array_append_new(list, json_string(sentences.items[i]));
    return list;
}

static json_t *sweeps_json(const Operation *operation, const Sweep *sweeps)
{
    json_t *object = json_object();
    for (int d = 0; d < operation->dimension_count; d++)
        if (sweeps[d] != SWEEP_NONE)
            json_object_set_new(object, operation->dimensions[d].name,
                                json_string(sweep_name(sweeps[d])));
    return object;
}

/* A whole number, as long as a double holds it exactly. */
static json_t *number_json(double value)
{
    return value < 0x1p53 ? json_integer((json_int_t)(value + 0.5)) : json_real(value);
}

static json_t *counts_json(const Count *count)
{
    json_t *kernels = json_object();
    for (int k = 0; k < count->kernel_count; k++)
        json_object_set_new(kernels, count->kernels[k].name, number_json(count->kernels[k].flops));
    return json_pack("{so so so so so}", "flops", number_json(count->flops), "kernels", kernels,
                     "workspace", number_json(count->workspace), "words_read",
                     number_json(count->words_read), "words_written",
                     number_json(count->words_written));
}

static json_t *formulas_json(Arena *arena, const Operation *operation, const Cost *cost)
{
    json_t *kernels = json_object();
    for (int k = 0; k < cost->kernel_count; k++)
        json_object_set_new(kernels, cost->kernels[k].name,
                            json_string(formula_text(arena, operation, cost->kernels[k].flops)));
    return json_pack("{ss so ss ss ss}", "flops", formula_text(arena, operation, cost->flops),
                     "kernels", kernels, "workspace",
                     formula_text(arena, operation, cost->workspace), "words_read",
                     formula_text(arena, operation, cost->words_read), "words_written",
                     formula_text(arena, operation, cost->words_written));
}

static json_t *variant_json(Arena *arena, const Family *family, Listed listed)
{
    const Operation *operation = family->operation;
    const Worksheet *worksheet = listed.worksheet;
    const Variant *variant = &worksheet->variant;
    json_t *object =
        json_pack("{ss sb so}", "name", variant->name, "minimal", worksheet->minimal, "invariant",
                  equations_json(arena, operation->operands,
                                 invariant_as_written(arena, operation, variant)));
    json_object_update_new(object, listed.count
                                       ? counts_json(listed.count)
                                       : formulas_json(arena, operation, &worksheet->cost));
    json_object_update_new(
        object,
        json_pack("{sf sf sb so so so so}", "rank_k_share", worksheet->cost.rank_k_share,
                  "large_trsm_share", worksheet->cost.large_trsm_share, "default",
                  worksheet == family->preferred, "sweeps", sweeps_json(operation, variant->sweeps),
                  "initialization",
                  statements_json(arena, family, variant, variant->initialization), "update",
                  statements_json(arena, family, variant, variant->update), "finalization",
                  statements_json(arena, family, variant, variant->finalization)));
    json_object_set_new(
        object, "assumptions",
        sentences_json(assumption_sentences(arena, operation, variant->assumptions)));
    return object;
}

static json_t *rejections_json(Arena *arena, const Family *family)
{
    const Operation *operation = family->operation;
    json_t *list = json_array();
    for (int i = 0; i < family->rejection_count; i++) {
        const Rejection *it = &family->rejections[i];
        json_array_append_new(
            list, json_pack("{so so ss}", "sweeps", sweeps_json(operation, it->sweeps), "invariant",
                            equations_json(arena, operation->operands, it->invariant), "reason",
                            it->reason));
    }
    return list;
}

static json_t *heading_json(Arena *arena, const Spec *spec)
{
    json_t *lets = json_object();
    for (int i = 0; i < spec->let_count; i++)
        json_object_set_new(lets, spec->lets[i].name,
                            json_string(expr_text(arena, spec->operands, spec->lets[i].value)));
    return json_pack("{ss ss? so so}", "operation", spec->name, "description", spec->description,
                     "postcondition", equations_json(arena, spec->operands, spec->postcondition),
                     "let", lets);
}

static const char *dumped(Arena *arena, json_t *json)
{
    char *own = json_dumps(json, JSON_INDENT(2));
    const char *text = arena_printf(arena, "%s\n", own);
    free(own);
    json_decref(json);
    return text;
}

const char *listing_json(Arena *arena, Listing listing)
{
    const Operation *operation = listing.family->operation;
    json_t *variants = json_array();
    for (int i = 0; i < listing.count; i++)
        json_array_append_new(variants, variant_json(arena, listing.family, listing.items[i]));
    json_t *all = heading_json(arena, operation->spec);
    json_object_set_new(
        all, "stages",
        equations_json(arena, operation->operands, stage_equations(arena, operation)));
    json_object_set_new(all, "variants", variants);
    if (listing.with_rejections)
        json_object_set_new(all, "rejected", rejections_json(arena, listing.family));
    return dumped(arena, all);
}

const char *catalogue_json(Arena *arena, Catalogue catalogue)
{
    json_t *operations = json_array();
    for (int i = 0; i < catalogue.count; i++)
        json_array_append_new(operations, heading_json(arena, catalogue.specs[i]));
    return dumped(arena, json_pack("{so}", "operations", operations));
}
