/* `wick list` as a table: a row of costs for each variant, and its invariant below. */
#include "derive/cost.h"
#include "emit/assignment.h"
#include "emit/assumptions.h"
#include "emit/document/listing.h"
#include "emit/document/text.h"
#include "emit/stages.h"

#include <math.h>

enum { COLUMNS = 8, LARGEST_DENOMINATOR = 24 };

typedef struct {
    const char *cells[COLUMNS];
} Line;

const char *sweep_name(Sweep sweep)
{
    static const char *const names[] = {"none", "forward", "backward"};
    return names[sweep];
}

static const char *share_text(Arena *arena, double share)
{
    for (int denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
        const double numerator = round(share * denominator);
        if (fabs(numerator - share * denominator) < 1e-9)
            return denominator == 1 ? arena_printf(arena, "%.0f", numerator)
                                    : arena_printf(arena, "%.0f/%d", numerator, denominator);
    }
    return arena_printf(arena, "%.0f%%", 100 * share);
}

const char *kernel_shares_text(Arena *arena, const Cost *cost)
{
    GString *text = g_string_new(NULL);
    for (int k = 0; k < cost->kernel_count; k++)
        g_string_append_printf(text, "%s%s %s", k > 0 ? ", " : "", cost->kernels[k].name,
                               share_text(arena, cost->kernels[k].share));
    return arena_take_string(arena, text);
}

static const char *kernel_counts_text(Arena *arena, const Count *count)
{
    GString *text = g_string_new(NULL);
    for (int k = 0; k < count->kernel_count && count->kernels[k].flops > 0; k++)
        if (count->kernels[k].flops >= 0.005 * count->flops)
            g_string_append_printf(text, "%s%s %.0f%%", k > 0 ? ", " : "", count->kernels[k].name,
                                   100 * count->kernels[k].flops / count->flops);
    return arena_take_string(arena, text);
}

static const char *sweeps_text(Arena *arena, const Operation *operation, const Sweep *sweeps)
{
    GString *text = g_string_new(NULL);
    for (int d = 0; d < operation->dimension_count; d++)
        if (sweeps[d] != SWEEP_NONE)
            g_string_append_printf(text, "%s%s %s", text->len > 0 ? ", " : "",
                                   operation->dimensions[d].name, sweep_name(sweeps[d]));
    return arena_take_string(arena, text);
}

static Line cost_line(Arena *arena, const Family *family, Listed listed)
{
    const Operation *operation = family->operation;
    const Worksheet *worksheet = listed.worksheet;
    const Cost *cost = &worksheet->cost;
    const Count *count = listed.count;
    return (Line){{
        arena_printf(arena, "%s%s%s", worksheet->variant.name,
                     worksheet == family->preferred ? " *" : "", worksheet->minimal ? "" : " +"),
        sweeps_text(arena, operation, worksheet->variant.sweeps),
        count ? arena_printf(arena, "%.0f", count->flops)
              : formula_text(arena, operation, cost->flops),
        count ? kernel_counts_text(arena, count) : kernel_shares_text(arena, cost),
        share_text(arena, cost->rank_k_share),
        share_text(arena, cost->large_trsm_share),
        count ? arena_printf(arena, "%.0f", count->workspace)
              : formula_text(arena, operation, cost->workspace),
        count ? arena_printf(arena, "%.0f", count->words_written)
              : formula_text(arena, operation, cost->words_written),
    }};
}

static void append_equations(GString *out, Arena *arena, const Operation *operation,
                             Equations equations)
{
    for (int e = 0; e < equations.count; e++)
        g_string_append_printf(out, "    %s\n",
                               equation_text(arena, operation->operands, &equations.items[e]));
}

static void append_table(GString *out, Arena *arena, Listing listing)
{
    Line *lines = ARENA_NEW(arena, Line, listing.count + 1);
    lines[0] = (Line){{"variant", "sweep", "flops", "kernels", "rank-k", "large-trsm", "workspace",
                       "words-written"}};
    for (int i = 0; i < listing.count; i++)
        lines[i + 1] = cost_line(arena, listing.family, listing.items[i]);
    int widths[COLUMNS] = {0};
    for (int i = 0; i <= listing.count; i++)
        for (int j = 0; j < COLUMNS; j++)
            widths[j] = MAX(widths[j], text_width(lines[i].cells[j]));
    for (int i = 0; i <= listing.count; i++) {
        for (int j = 0; j + 1 < COLUMNS; j++)
            g_string_append_printf(out, "%s%*s", lines[i].cells[j],
                                   widths[j] + 2 - text_width(lines[i].cells[j]), "");
        g_string_append_printf(out, "%s\n", lines[i].cells[COLUMNS - 1]);
        if (i > 0)
            append_equations(out, arena, listing.family->operation,
                             invariant_as_written(arena, listing.family->operation,
                                                  &listing.items[i - 1].worksheet->variant));
    }
}

static void append_rejections(GString *out, Arena *arena, const Family *family)
{
    if (family->rejection_count > 0)
        g_string_append(out, "\nThese give no algorithm:\n");
    for (int i = 0; i < family->rejection_count; i++) {
        const Rejection *it = &family->rejections[i];
        const char *sweeps = sweeps_text(arena, family->operation, it->sweeps);
        g_string_append_printf(out, "%s%s%s\n", sweeps, *sweeps ? ": " : "", it->reason);
        append_equations(out, arena, family->operation, it->invariant);
    }
}

static const char *postcondition_text(Arena *arena, const Spec *spec)
{
    GString *text = g_string_new(NULL);
    for (int e = 0; e < spec->postcondition.count; e++)
        g_string_append_printf(text, "%s%s", e > 0 ? ", " : "",
                               equation_text(arena, spec->operands, &spec->postcondition.items[e]));
    return arena_take_string(arena, text);
}

const char *listing_text(Arena *arena, Listing listing)
{
    const Family *family = listing.family;
    const Spec *spec = family->operation->spec;
    GString *out = g_string_new(NULL);
    g_string_append_printf(out, "%s: %s\n", spec->name, postcondition_text(arena, spec));
    if (spec->description)
        g_string_append_printf(out, "%s\n", printable(arena, spec->description));
    for (int i = 0; i < spec->let_count; i++)
        g_string_append_printf(out, "let %s = %s\n", spec->lets[i].name,
                               expr_text(arena, spec->operands, spec->lets[i].value));
    const Equations stages = stage_equations(arena, family->operation);
    g_string_append(out, stages.count > 0 ? "solved as\n" : "");
    append_equations(out, arena, family->operation, stages);
    g_string_append(out, sentences_text(arena, "assuming that ",
                                        assumption_sentences(arena, family->operation,
                                                             family->operation->assumed),
                                        "\n"));
    g_string_append_c(out, '\n');
    if (listing.count > 0)
        append_table(out, arena, listing);
    g_string_append_printf(out, "\n%d of %d variants.  * the default  + not of least cost\n",
                           listing.count, family->worksheet_count);
    if (listing.with_rejections)
        append_rejections(out, arena, family);
    return arena_take_string(arena, out);
}

const char *catalogue_text(Arena *arena, Catalogue catalogue)
{
    int width = 0;
    for (int i = 0; i < catalogue.count; i++)
        width = MAX(width, text_width(catalogue.specs[i]->name));
    GString *out = g_string_new(NULL);
    for (int i = 0; i < catalogue.count; i++) {
        const Spec *spec = catalogue.specs[i];
        g_string_append_printf(out, "%-*s  %s", width, spec->name, postcondition_text(arena, spec));
        if (spec->description)
            g_string_append_printf(out, "  # %s", printable(arena, spec->description));
        g_string_append_c(out, '\n');
    }
    return arena_take_string(arena, out);
}
