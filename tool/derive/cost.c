/* Costs to leading order. With N steps, an exposed block is 1/N of its dimension, and the pieces
 * before and after it are t and 1 - t of it, so a sum over the loop is an integral over t. */
#include "derive/cost.h"

#include "derive/formula.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_KERNELS = 48 };

/* A product of extents, on its way to being summed over the loop. */
typedef struct {
    const Sweep *sweeps; /* NULL outside the loop */
    Monomial term;
    int passed, ahead, exposed;
} Integrand;

static void multiply_by(Integrand *integrand, Extent extent)
{
    if (extent.dimension == DIMENSION_ONE)
        return;
    integrand->term.power[extent.dimension]++;
    if (extent.piece == PIECE_1) {
        integrand->exposed++;
    } else if (extent.piece != PIECE_WHOLE && integrand->sweeps) {
        const bool passed =
            (extent.piece == PIECE_0) == (integrand->sweeps[extent.dimension] == SWEEP_FORWARD);
        /* The integral of t^p (1 - t)^q is p! q! / (p + q + 1)!. */
        const int power = passed ? ++integrand->passed : ++integrand->ahead;
        integrand->term.factor = rational_multiply(
            integrand->term.factor, rational(power, integrand->passed + integrand->ahead + 1));
    }
}

static Monomial integral(const Integrand *integrand)
{
    Monomial term = integrand->term;
    if (integrand->sweeps) {
        int first = 0; /* N is this dimension over b */
        while (integrand->sweeps[first] == SWEEP_NONE)
            first++;
        term.power[first] = (int8_t)(term.power[first] + 1 - integrand->exposed);
        term.block_power = (int8_t)(term.block_power + integrand->exposed - 1);
    }
    return term;
}

static void add_work(Sum *sum, const Sweep *sweeps, Work work)
{
    Integrand integrand = {.sweeps = sweeps, .term.factor = work.factor};
    for (int i = 0; i < work.count; i++)
        multiply_by(&integrand, work.extents[i]);
    sum_add(sum, integral(&integrand));
}

static Sum flops_of(const Family *family, const Sweep *sweeps, const Statement *statement)
{
    Sum sum = {0};
    add_work(&sum, sweeps, kernel_work(statement));
    const Formula flops =
        statement->callee ? family_of(family, statement->callee)->flops : (Formula){0};
    for (const Monomial *term = flops.terms; term < flops.terms + flops.count; term++) {
        Integrand integrand = {.sweeps = sweeps,
                               .term = {.factor = term->factor, .block_power = term->block_power}};
        for (int d = 0; d < MAX_DIMENSIONS; d++)
            for (int k = 0; k < term->power[d]; k++)
                multiply_by(&integrand, call_extent(statement, d));
        sum_add(&sum, integral(&integrand));
    }
    return sum;
}

typedef struct {
    const Family *family;
    Sum flops, read, written;
    int kernel_count;
    const char *names[MAX_KERNELS];
    Sum kernels[MAX_KERNELS];
} Ledger;

static void enter(Ledger *ledger, const Sweep *sweeps, Statements statements)
{
    for (const Statement *it = statements.items; it < statements.items + statements.count; it++) {
        const Sum flops = flops_of(ledger->family, sweeps, it);
        int k = 0;
        while (k < ledger->kernel_count && strcmp(ledger->names[k], statement_kernel_name(it)) != 0)
            k++;
        if (k == ledger->kernel_count) {
            ledger->names[ledger->kernel_count++] = statement_kernel_name(it);
            ledger->kernels[k].count = 0;
        }
        sum_add_all(&ledger->kernels[k], &flops);
        sum_add_all(&ledger->flops, &flops);
        Block blocks[MAX_STATEMENT_BLOCKS];
        for (int i = statement_reads(it, blocks); i-- > 0;)
            add_work(&ledger->read, sweeps, block_work(&blocks[i]));
        for (int i = statement_writes(it, blocks); i-- > 0;)
            add_work(&ledger->written, sweeps, block_work(&blocks[i]));
    }
}

static int compare_kernels(const void *x, const void *y)
{
    const KernelCost *a = x;
    const KernelCost *b = y;
    return a->share != b->share ? (a->share < b->share) - (a->share > b->share)
                                : strcmp(a->name, b->name);
}

static bool is_large(Extent extent)
{
    return extent.piece != PIECE_1 && extent.dimension != DIMENSION_ONE;
}

static void classify_update(Arena *arena, const Family *family, const Variant *variant, Cost *cost)
{
    bool *leading = ARENA_NEW(arena, bool, variant->update.count);
    for (int i = 0; i < variant->update.count; i++) {
        const Statement *it = &variant->update.items[i];
        const Sum flops = flops_of(family, variant->sweeps, it);
        const double share = sum_share(&flops, cost->flops);
        leading[i] = share > 0;
        if ((statement_traits(it)->factor_count == 2) && block_cols(&it->a).piece == PIECE_1 &&
            block_is_general(&it->a) && block_is_general(&it->b))
            cost->rank_k_share += share;
        if (statement_traits(it)->inverts && is_large(it->a.rows) &&
            it->a.form.structure != STRUCTURE_DIAGONAL)
            cost->large_trsm_share += share;
    }
    cost->leading = leading;
}

static Formula workspace_of(Arena *arena, const Operation *operation, const Variant *variant)
{
    Sum sum = {0};
    GArray *blocks = variant_workspaces(operation, variant);
    for (guint i = 0; i < blocks->len; i++) {
        const Work work = block_work(&g_array_index(blocks, Block, i));
        Monomial term = {.factor = work.factor};
        for (int k = 0; k < work.count; k++) {
            if (is_large(work.extents[k]))
                term.power[work.extents[k].dimension]++;
            else if (work.extents[k].piece == PIECE_1)
                term.block_power++;
        }
        sum_add(&sum, term);
    }
    g_array_free(blocks, TRUE);
    return sum_formula(arena, &sum);
}

Cost cost_of(Arena *arena, const Family *family, const Variant *variant)
{
    Ledger *ledger = g_new(Ledger, 1);
    ledger->family = family;
    ledger->flops.count = ledger->read.count = ledger->written.count = ledger->kernel_count = 0;
    enter(ledger, NULL, variant->initialization);
    enter(ledger, variant->sweeps, variant->update);
    enter(ledger, NULL, variant->finalization);
    KernelCost *kernels = ARENA_NEW(arena, KernelCost, ledger->kernel_count);
    Cost cost = {.flops = sum_formula(arena, &ledger->flops),
                 .workspace = workspace_of(arena, family->operation, variant),
                 .words_read = sum_formula(arena, &ledger->read),
                 .words_written = sum_formula(arena, &ledger->written),
                 .kernels = kernels};
    for (int k = 0; k < ledger->kernel_count; k++) {
        const double share = sum_share(&ledger->kernels[k], cost.flops);
        if (share > 0)
            kernels[cost.kernel_count++] =
                (KernelCost){ledger->names[k], sum_formula(arena, &ledger->kernels[k]), share};
    }
    qsort(kernels, (size_t)cost.kernel_count, sizeof *kernels, compare_kernels);
    g_free(ledger);
    classify_update(arena, family, variant, &cost);
    return cost;
}

GArray *variant_workspaces(const Operation *operation, const Variant *variant)
{
    GArray *blocks = g_array_new(FALSE, FALSE, sizeof(Block));
    bool seen[MAX_OPERANDS] = {false};
    for (int s = 0; s < variant_statement_count(variant); s++) {
        const Block *target = &variant_statement(variant, s)->target;
        if (target->temporary || seen[target->array] ||
            operation->operands[target->array].role != ROLE_WORKSPACE)
            continue;
        const Block whole = {.rows.dimension = target->rows.dimension,
                             .cols.dimension = target->cols.dimension};
        seen[target->array] = true;
        g_array_append_val(blocks, whole);
    }
    for (int i = 0; i < variant->temporary_count; i++) {
        const Block block = {.rows = variant->temporaries[i].rows,
                             .cols = variant->temporaries[i].cols};
        g_array_append_val(blocks, block);
    }
    return blocks;
}
