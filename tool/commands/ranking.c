/* Measures the variants of a listing by a named property, and filters and sorts them by it. */
#include "commands/ranking.h"

#include "base/suggest.h"
#include "commands/command.h"
#include "derive/cost.h"

#include <math.h>
#include <string.h>

typedef enum {
    PROPERTY_FLOPS,
    PROPERTY_WORKSPACE,
    PROPERTY_WORDS_READ,
    PROPERTY_WORDS_WRITTEN,
    PROPERTY_LARGE_TRSM,
    PROPERTY_RANK_K, /* of this and of a kernel, more is better */
    PROPERTY_KERNEL,
} CriterionKind;

static const char *const known_names[] = {
    "flops", "workspace", "words-read", "words-written", "large-trsm", "rank-k",
    "scal",  "axpy",      "gemm",       "gemmt",         "symm",       "hemm",
    "syrk",  "herk",      "syr2k",      "her2k",         "trmm",       "trsm"};

typedef struct {
    CriterionKind kind;
    const char *name;
} Criterion;

/* A formula where no sizes are given, and otherwise a number. */
typedef struct {
    const Formula *formula;
    double number;
} Measure;

static bool parse_property(Arena *arena, const Family *family, const char *text,
                           Criterion *property)
{
    const int fixed = G_N_ELEMENTS(known_names);
    const int count = fixed + 1 + family->helper_count;
    const char **names = ARENA_NEW(arena, const char *, count);
    for (int i = 0; i < count; i++) {
        if (i < fixed)
            names[i] = known_names[i];
        else
            names[i] = (i == fixed ? family : family->helpers[i - fixed - 1])->operation->name;
        if (strcmp(names[i], text) == 0 ||
            strcmp(names[i], g_strdelimit(arena_printf(arena, "%s", text), "_", '-')) == 0) {
            *property = (Criterion){(CriterionKind)MIN(i, PROPERTY_KERNEL), names[i]};
            return true;
        }
    }
    usage_error("'%s' is not a kernel, nor one of %s%s", text,
                list_names(arena, names, PROPERTY_KERNEL, "and"),
                suggest_nearest(arena, text, names, count));
    return false;
}

static Measure measure(Criterion property, const Listed *listed)
{
    const Cost *cost = &listed->worksheet->cost;
    if (property.kind < PROPERTY_LARGE_TRSM) {
        const Count *count = listed->count;
        if (count)
            return (Measure){NULL, (double[]){count->flops, count->workspace, count->words_read,
                                              count->words_written}[property.kind]};
        return (Measure){(const Formula *[]){&cost->flops, &cost->workspace, &cost->words_read,
                                             &cost->words_written}[property.kind],
                         0};
    }
    if (property.kind != PROPERTY_KERNEL)
        return (Measure){NULL, property.kind == PROPERTY_RANK_K ? cost->rank_k_share
                                                                : cost->large_trsm_share};
    for (int k = 0; k < cost->kernel_count; k++)
        if (strcmp(cost->kernels[k].name, property.name) == 0)
            return (Measure){NULL, cost->kernels[k].share};
    return (Measure){NULL, 0};
}

/* -1, 0 or 1. The only number that a formula is compared with is 0. */
static int compare(Measure a, Measure b)
{
    const double difference =
        a.formula ? formula_compare(*a.formula, b.formula ? *b.formula : (Formula){0})
                  : a.number - b.number;
    return fabs(difference) < 1e-9 ? 0 : (difference > 0) - (difference < 0);
}

/* 0.5, 1/2 or 50% */
static bool parse_number(const char *text, double *number)
{
    char *end = NULL;
    *number = g_ascii_strtod(text, &end);
    if (end > text && *end == '/')
        *number /= g_ascii_strtod(end + 1, &end);
    if (end > text && *end == '%') {
        *number /= 100;
        end++;
    }
    return end > text && *end == '\0' && isfinite(*number);
}

static bool parse_bound(const Listing *listing, Criterion property, const char *text,
                        Measure *bound)
{
    const int extreme = (strcmp(text, "max") == 0) - (strcmp(text, "min") == 0);
    for (int i = 0; extreme != 0 && i < listing->count; i++)
        if (i == 0 || compare(measure(property, &listing->items[i]), *bound) == extreme)
            *bound = measure(property, &listing->items[i]);
    if (extreme != 0)
        return true;
    if (!parse_number(text, &bound->number)) {
        usage_error("--where compares with a number, a fraction, min or max, not '%s'", text);
        return false;
    }
    if (bound->number != 0 && listing->count > 0 && measure(property, listing->items).formula) {
        usage_error("%s is a formula; give --size to compare it with %s", property.name, text);
        return false;
    }
    return true;
}

bool listing_filter(Arena *arena, Listing *listing, const char *condition)
{
    const int name_length = (int)strcspn(condition, "<>=");
    const char *rest = condition + name_length;
    const char *relation = arena_printf(arena, "%.*s", (int)strspn(rest, "<>="), rest);
    if (!g_strv_contains((const char *[]){"<", "<=", "=", "==", ">=", ">", NULL}, relation)) {
        usage_error("--where takes a condition such as large-trsm=0 or 'gemm>=1/2', not '%s'",
                    condition);
        return false;
    }
    const char *name = g_strstrip(arena_printf(arena, "%.*s", name_length, condition));
    const char *value = g_strstrip(arena_printf(arena, "%s", rest + strlen(relation)));
    Criterion property;
    Measure bound = {0};
    if (!parse_property(arena, listing->family, name, &property) ||
        !parse_bound(listing, property, value, &bound))
        return false;
    int kept = 0;
    for (int i = 0; i < listing->count; i++)
        if (strchr(relation, "<=>"[1 + compare(measure(property, &listing->items[i]), bound)]))
            listing->items[kept++] = listing->items[i];
    listing->count = kept;
    return true;
}

typedef struct {
    Criterion property;
    int direction;
} Order;

static gint compare_listed(gconstpointer a, gconstpointer b, gpointer data)
{
    const Order *order = data;
    return order->direction * compare(measure(order->property, a), measure(order->property, b));
}

bool listing_sort(Arena *arena, Listing *listing, const char *properties)
{
    char **names = g_strsplit(properties, ",", 0);
    bool good = true;
    for (guint i = g_strv_length(names); good && i-- > 0;) { /* the sort is stable */
        const bool turned = *g_strstrip(names[i]) == '-';
        Order order = {0};
        good = parse_property(arena, listing->family, names[i] + turned, &order.property);
        order.direction = (order.property.kind >= PROPERTY_RANK_K) == turned ? 1 : -1;
        if (good)
            g_qsort_with_data(listing->items, listing->count, sizeof(Listed), compare_listed,
                              &order);
    }
    g_strfreev(names);
    return good;
}
