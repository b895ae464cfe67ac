/* Compares the outlines of two operations' equations. The name has no part in any proof. */
#include "derive/kinship.h"

#include "ir/stage.h"

#include <string.h>

/* For each factor: whether it is written, its kind of form, and where its symbol first stands. */
static char *term_outline(const Operation *operation, const Term *term)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < term->length; i++) {
        const Atom atom = term->word[i];
        const Form form = atom_form(operation, atom);
        const bool written =
            array_is_written(operation, symbol_array(operation, atom_symbol(atom)));
        int first = 0;
        while (atom_symbol(term->word[first]) != atom_symbol(atom))
            first++;
        g_string_append_printf(
            text, "%d%d%d%d%d%d ", written, written && atom_trans(atom) & TRANS_TRANSPOSE,
            atom_is_inverse(atom), form_is_mirrored(form),
            form_is_triangular(form) + (form.structure == STRUCTURE_DIAGONAL), first);
    }
    return g_string_free(text, FALSE);
}

static int compare_texts(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static char *outline(const Operation *operation)
{
    g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func(g_free);
    const Stage *stage = operation->stages[0];
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        const Polynomial sides[] = {it->unknown_side, it->start, it->rest};
        for (size_t s = 0; s < G_N_ELEMENTS(sides); s++)
            for (int t = 0; t < sides[s].count; t++)
                g_ptr_array_add(terms, term_outline(operation, &sides[s].terms[t]));
    }
    g_ptr_array_sort(terms, compare_texts);
    g_ptr_array_add(terms, NULL);
    return g_strjoinv("+", (char **)terms->pdata);
}

typedef enum {
    TRAIT_SYMMETRIC,
    TRAIT_HERMITIAN,
    TRAIT_UNIT,
    TRAIT_TRANSPOSED,
    TRAIT_UPPER,
    TRAIT_LOWER,
    TRAIT_COUNT
} Trait;

static void count_traits(const Operation *operation, int counts[TRAIT_COUNT])
{
    const Stage *stage = operation->stages[0];
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        const Polynomial sides[] = {it->unknown_side, it->start, it->rest};
        for (size_t s = 0; s < G_N_ELEMENTS(sides); s++) {
            for (const Term *term = sides[s].terms; term < sides[s].terms + sides[s].count;
                 term++) {
                for (const Atom *atom = term->word; atom < term->word + term->length; atom++) {
                    const Form form = atom_operand(operation, *atom)->form;
                    counts[TRAIT_SYMMETRIC] += form.structure == STRUCTURE_SYMMETRIC;
                    counts[TRAIT_HERMITIAN] += form.structure == STRUCTURE_HERMITIAN;
                    counts[TRAIT_UNIT] += form.unit;
                    counts[TRAIT_TRANSPOSED] += (atom_trans(*atom) & TRANS_TRANSPOSE) != 0;
                    counts[TRAIT_UPPER] += form.structure == STRUCTURE_UPPER || form.stored_upper;
                    counts[TRAIT_LOWER] += form.structure == STRUCTURE_LOWER;
                }
            }
        }
    }
}

const char *kindred_name(Arena *arena, const Operation *helper, const Operation *known)
{
    static const char *const words[TRAIT_COUNT + 1] = {
        "symmetric", "hermitian", "unit", "transposed", "upper", "lower", "variation"};
    if (helper->stage_count != 1 || known->stage_count != 1)
        return NULL;
    g_autofree char *own = outline(helper);
    g_autofree char *other = outline(known);
    if (!g_str_equal(own, other))
        return NULL;
    int has[TRAIT_COUNT] = {0};
    int had[TRAIT_COUNT] = {0};
    count_traits(helper, has);
    count_traits(known, had);
    int trait = 0;
    while (trait < TRAIT_COUNT && has[trait] <= had[trait])
        trait++;
    return arena_printf(arena, "%s_%s", known->name, words[trait]);
}
