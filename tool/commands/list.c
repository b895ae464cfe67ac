/* wick list: a family with its invariants and costs, or the catalogue. */
#include "commands/commands.h"
#include "commands/load.h"
#include "commands/ranking.h"
#include "commands/values.h"
#include "derive/cost.h"

enum { DEFAULT_BLOCK = 128, MOST_PASSES = 1000000 };

static gboolean json;
static char *size_text;
static char *block_text;
static char **conditions;
static char *order;

static const GOptionEntry options[] = {
    {"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print JSON", NULL},
    {"size", 0, 0, G_OPTION_ARG_FILENAME, &size_text, "Count exactly, for these sizes", "n=N,m=M"},
    {"block", 0, 0, G_OPTION_ARG_FILENAME, &block_text, "The block size for --size (128)", "B"},
    {"where", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &conditions,
     "Keep those with large-trsm=0, 'gemm>=1/2', workspace=min, ...; may be repeated", "CONDITION"},
    {"sort", 0, 0, G_OPTION_ARG_FILENAME, &order,
     "Best first, by flops, workspace, words-read, words-written, rank-k, large-trsm or a kernel",
     "PROPERTY,..."},
    G_OPTION_ENTRY_NULL};

static bool count_exactly(const Loaded *loaded, Listing *listing, int64_t block)
{
    const Operation *operation = loaded->family->operation;
    int64_t sizes[MAX_DIMENSIONS];
    for (int i = 0; i < MAX_DIMENSIONS; i++)
        sizes[i] = -1;
    if (!parse_sizes(size_text, loaded->spec, sizes))
        return false;
    int64_t lengths[MAX_DIMENSIONS] = {0};
    for (int d = 0; d < operation->dimension_count; d++) {
        lengths[d] = sizes[operation->dimensions[d].size];
        if (lengths[d] / block > MOST_PASSES) {
            usage_error("counts are limited to %d passes of the loop; give a larger --block",
                        MOST_PASSES);
            return false;
        }
    }
    for (Listed *it = listing->items; it < listing->items + listing->count; it++) {
        const Count count =
            cost_count(loaded->arena, loaded->family, &it->worksheet->variant, lengths, block);
        it->count = ARENA_COPY(loaded->arena, Count, &count, 1);
    }
    return true;
}

static Status list_family(const Loaded *loaded)
{
    Arena *arena = loaded->arena;
    const bool ranked = conditions || order; /* then --most comes last */
    const int count = ranked ? loaded->all_count : loaded->chosen_count;
    Listing listing = {loaded->family, count, ARENA_NEW(arena, Listed, count), choice_is_all()};
    for (int i = 0; i < count; i++)
        listing.items[i].worksheet = (ranked ? loaded->all : loaded->chosen)[i];
    int64_t block = DEFAULT_BLOCK;
    if (!parse_count("--block", block_text, &block) ||
        (size_text && !count_exactly(loaded, &listing, block)))
        return STATUS_USAGE;
    for (char **condition = conditions; condition && *condition; condition++)
        if (!listing_filter(arena, &listing, *condition))
            return STATUS_USAGE;
    if (order && !listing_sort(arena, &listing, order))
        return STATUS_USAGE;
    listing.count = MIN(listing.count, choice_most());
    (void)fputs(json ? listing_json(arena, listing) : listing_text(arena, listing), stdout);
    return STATUS_OK;
}

static Status run(const char *spec)
{
    if (spec)
        return with_family(spec, list_family);
    if (size_text || block_text || conditions || order || choice_is_named())
        return usage_error("options that choose and count variants need a SPEC");
    Arena *arena = arena_new();
    const Catalogue catalogue = load_catalogue(arena);
    (void)fputs(json ? catalogue_json(arena, catalogue) : catalogue_text(arena, catalogue), stdout);
    arena_free(arena);
    return STATUS_OK;
}

const Command list_command = {
    .name = "list",
    .usage = "[SPEC]",
    .summary = "List the variants with their invariants and costs, or the catalogue",
    .example = "wick list twosided_trsm --where large-trsm=0 --sort rank-k,workspace",
    .argument = ARGUMENT_OPTIONAL,
    .options = options,
    .shared_options = choice_options,
    .run = run,
};
