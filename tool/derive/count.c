/* Exact costs, by walking the loop. A subproblem counts as if it were halved down to its base case.
 */
#include "algebra/atom.h"
#include "derive/cost.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const Family *family;
    int64_t sizes[MAX_DIMENSIONS];
} SizedFamily;

typedef struct {
    Arena *arena;
    const Family *root;
    GHashTable *known; /* from SizedFamily to its flops */
} Counter;

typedef struct {
    Count count;
    GArray *kernels; /* NULL within a subproblem, where only the flops matter */
} Tally;

static guint instance_hash(gconstpointer key)
{
    const SizedFamily *instance = key;
    guint hash = g_direct_hash(instance->family);
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        hash = hash * 1000003U + (guint)instance->sizes[d];
    return hash;
}

static gboolean instance_equal(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, sizeof(SizedFamily)) == 0;
}

static Counter counter_new(const Family *family)
{
    return (Counter){arena_new(), family, g_hash_table_new(instance_hash, instance_equal)};
}

static void counter_free(Counter *counter)
{
    g_hash_table_destroy(counter->known);
    arena_free(counter->arena);
}

static int64_t length_of(const Lengths *lengths, Extent extent)
{
    return extent.dimension == DIMENSION_ONE ? 1 : lengths->length[extent.dimension][extent.piece];
}

/* A stored triangle has n (n + 1) / 2 entries. */
static double work_at(Work work, const Block *block, const Lengths *lengths)
{
    const bool triangle = !block_is_general(block) && block->form.structure != STRUCTURE_DIAGONAL;
    double value = rational_value(work.factor);
    for (int i = 0; i < work.count; i++)
        value *= (double)(length_of(lengths, work.extents[i]) + (triangle && i == 0));
    return value;
}

static int operations_in(const Expr *expr)
{
    return expr ? (expr->right != NULL) + (expr->kind == EXPR_INVERSE) + operations_in(expr->left) +
                      operations_in(expr->right)
                : 0;
}

static double base_flops(const BaseCase *base)
{
    int flops = base->kind == BASE_FORMULA ? 0 : base->count * base->count * base->count;
    for (int e = 0; e < base->count; e++) {
        flops += operations_in(base->right[e]);
        for (int u = 0; u < base->count; u++)
            flops += operations_in(base->plain[e][u]) + operations_in(base->conjugated[e][u]);
    }
    return flops;
}

static void walk(Counter *counter, const Variant *variant, const int64_t *sizes, int64_t block,
                 Tally *tally);

static double call_flops(Counter *counter, const Statement *call, const Lengths *lengths)
{
    SizedFamily instance = {family_of(counter->root, call->callee), {0}};
    int longest = 0;
    for (int d = 0; d < call->callee->dimension_count; d++) {
        instance.sizes[d] = length_of(lengths, call_extent(call, d));
        if (instance.sizes[d] == 0)
            return 0;
        if (instance.sizes[d] > instance.sizes[longest])
            longest = d;
    }
    if (instance.sizes[longest] == 1 && instance.family->base.kind != BASE_NONE)
        return base_flops(&instance.family->base);
    const double *known = g_hash_table_lookup(counter->known, &instance);
    if (known)
        return *known;
    Tally tally = {0};
    walk(counter, &instance.family->shrink[longest]->variant, instance.sizes,
         (instance.sizes[longest] + 1) / 2, &tally);
    g_hash_table_insert(counter->known, ARENA_COPY(counter->arena, SizedFamily, &instance, 1),
                        ARENA_COPY(counter->arena, double, &tally.count.flops, 1));
    return tally.count.flops;
}

static double flops_at(Counter *counter, const Statement *statement, const Lengths *lengths)
{
    return statement_traits(statement)->calls
               ? call_flops(counter, statement, lengths)
               : work_at(kernel_work(statement), &statement->target, lengths);
}

static void count_kernel(GArray *kernels, const char *name, double flops)
{
    for (guint k = 0; k < kernels->len; k++) {
        if (strcmp(g_array_index(kernels, KernelCount, k).name, name) == 0) {
            g_array_index(kernels, KernelCount, k).flops += flops;
            return;
        }
    }
    const KernelCount kernel = {name, flops};
    g_array_append_val(kernels, kernel);
}

static void count_statements(Counter *counter, Statements statements, const Lengths *lengths,
                             Tally *tally)
{
    for (const Statement *it = statements.items; it < statements.items + statements.count; it++) {
        const double flops = flops_at(counter, it, lengths);
        tally->count.flops += flops;
        if (!tally->kernels)
            continue;
        count_kernel(tally->kernels, statement_kernel_name(it), flops);
        Block blocks[MAX_STATEMENT_BLOCKS];
        for (int i = statement_reads(it, blocks); i-- > 0;)
            tally->count.words_read += work_at(block_work(&blocks[i]), &blocks[i], lengths);
        for (int i = statement_writes(it, blocks); i-- > 0;)
            tally->count.words_written += work_at(block_work(&blocks[i]), &blocks[i], lengths);
    }
}

/* The pieces once `done` of each swept dimension has been passed. Returns whether any is exposed.
 */
static bool repartition(const Variant *variant, int64_t done, int64_t block, Lengths *lengths)
{
    bool more = false;
    for (int d = 0; d < MAX_DIMENSIONS; d++) {
        if (variant->sweeps[d] == SWEEP_NONE)
            continue;
        int64_t *length = lengths->length[d];
        const int64_t passed = MIN(done, length[PIECE_WHOLE]);
        length[PIECE_1] = MIN(block, length[PIECE_WHOLE] - passed);
        length[variant->sweeps[d] == SWEEP_FORWARD ? PIECE_0 : PIECE_2] = passed;
        length[variant->sweeps[d] == SWEEP_FORWARD ? PIECE_2 : PIECE_0] =
            length[PIECE_WHOLE] - passed - length[PIECE_1];
        more |= length[PIECE_1] > 0;
    }
    return more;
}

static void walk(Counter *counter, const Variant *variant, const int64_t *sizes, int64_t block,
                 Tally *tally)
{
    Lengths lengths = {0};
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        lengths.length[d][PIECE_WHOLE] = sizes[d];
    count_statements(counter, variant->initialization, &lengths, tally);
    for (int64_t done = 0; repartition(variant, done, block, &lengths); done += block)
        count_statements(counter, variant->update, &lengths, tally);
    count_statements(counter, variant->finalization, &lengths, tally);
}

static double workspace_at(const Operation *operation, const Variant *variant, const int64_t *sizes,
                           int64_t block)
{
    Lengths longest = {0};
    for (int d = 0; d < operation->dimension_count; d++)
        for (Piece piece = PIECE_WHOLE; piece <= PIECE_2; piece++)
            longest.length[d][piece] = piece == PIECE_1 ? MIN(block, sizes[d]) : sizes[d];
    GArray *blocks = variant_workspaces(operation, variant);
    double words = 0;
    for (guint i = 0; i < blocks->len; i++) {
        const Block *it = &g_array_index(blocks, Block, i);
        words += work_at(block_work(it), it, &longest);
    }
    g_array_free(blocks, TRUE);
    return words;
}

static gint compare_counts(gconstpointer x, gconstpointer y)
{
    const KernelCount *a = x;
    const KernelCount *b = y;
    return (a->flops < b->flops) - (a->flops > b->flops);
}

Count cost_count(Arena *arena, const Family *family, const Variant *variant, const int64_t *sizes,
                 int64_t block)
{
    int64_t all[MAX_DIMENSIONS] = {0};
    block = variant_block(variant, block);
    memcpy(all, sizes, (size_t)family->operation->dimension_count * sizeof *sizes);
    Counter counter = counter_new(family);
    Tally tally = {.kernels = g_array_new(FALSE, FALSE, sizeof(KernelCount))};
    walk(&counter, variant, all, block, &tally);
    counter_free(&counter);
    g_array_sort(tally.kernels, compare_counts);
    tally.count.workspace = workspace_at(family->operation, variant, sizes, block);
    tally.count.kernel_count = (int)tally.kernels->len;
    tally.count.kernels = ARENA_COPY(arena, KernelCount, tally.kernels->data, tally.kernels->len);
    g_array_free(tally.kernels, TRUE);
    return tally.count;
}

double statement_flops(const Family *family, const Statement *statement, const Lengths *lengths)
{
    if (!statement_traits(statement)->calls)
        return work_at(kernel_work(statement), &statement->target, lengths);
    Counter counter = counter_new(family);
    const double flops = call_flops(&counter, statement, lengths);
    counter_free(&counter);
    return flops;
}
