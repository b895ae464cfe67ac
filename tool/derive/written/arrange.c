/* People write a scalar wherever they like, as in chi_1 * a_21. A kernel needs it where the sizes
 * fit, perhaps transposed: a_21 * chi_1. This tries the orders until one does. */
#include "algebra/scalars.h"
#include "derive/written/translation.h"

#include <string.h>

enum { MOST_SCALARS = 6 };

/* A product, taken apart: the factors up to one with a single column, the scalars, and the rest. */
typedef struct {
    Translation *translation;
    const Extent *rows, *cols; /* what it has to come to, or NULL */
    Addend head, tail;
    int scalar_count;
    Addend scalars[MAX_WORD];
    Multiplicand placed[MAX_WORD];
} Arrangement;

static bool fits(const Multiplicand *factors, int count, const Extent *rows, const Extent *cols)
{
    for (int i = 0; i + 1 < count; i++)
        if (!extent_equal(factors[i].cols, factors[i + 1].rows))
            return false;
    return count == 0 || ((!rows || extent_equal(*rows, factors->rows)) &&
                          (!cols || extent_equal(*cols, factors[count - 1].cols)));
}

static void take_apart(Arrangement *arrangement, Addend addend)
{
    Translation *translation = arrangement->translation;
    const Algebra *algebra = &translation->algebra;
    Multiplicand rest[MAX_WORD];
    int count = 0;
    for (int i = 0; i < addend.count; i++) {
        rest[count++] = addend.factors[i];
        int first = extent_is_thin(algebra, addend.factors[i].cols) ? count - 1 : -1;
        while (first >= 0 && !extent_is_thin(algebra, rest[first].rows))
            first--;
        if (first >= 0) {
            arrangement->scalars[arrangement->scalar_count++] =
                addend_of(translation, coefficient(1, 1), rest + first, count - first);
            count = first;
        }
    }
    int head = 0;
    while (head < count && !extent_is_thin(algebra, rest[head].rows))
        head++;
    arrangement->head = addend_of(translation, coefficient(1, 1), rest, head);
    arrangement->tail = addend_of(translation, coefficient(1, 1), rest + head, count - head);
}

static int put(Arrangement *arrangement, int count, Addend piece)
{
    memcpy(arrangement->placed + count, piece.factors, (size_t)piece.count * sizeof *piece.factors);
    return count + piece.count;
}

/* `left` is the set of the scalars that have no place yet. */
static bool place_scalars(Arrangement *arrangement, int count, unsigned left)
{
    Translation *translation = arrangement->translation;
    if (!left)
        return fits(arrangement->placed, put(arrangement, count, arrangement->tail),
                    arrangement->rows, arrangement->cols);
    for (int i = 0; i < 2 * arrangement->scalar_count; i++) {
        if (!(left >> i / 2 & 1))
            continue;
        const Terms scalar = terms_apply(translation, (Terms){1, &arrangement->scalars[i / 2]},
                                         i % 2 ? TRANS_TRANSPOSE : TRANS_NONE);
        const int longer = put(arrangement, count, *scalar.items);
        if (fits(arrangement->placed, longer, arrangement->rows, NULL) &&
            place_scalars(arrangement, longer, left & ~(1U << i / 2)))
            return true;
    }
    return false;
}

static bool arrange(Translation *translation, Addend *addend, const Extent *rows,
                    const Extent *cols)
{
    if (fits(addend->factors, addend->count, rows, cols))
        return true;
    Arrangement arrangement = {.translation = translation, .rows = rows, .cols = cols};
    take_apart(&arrangement, *addend);
    if (arrangement.scalar_count > MOST_SCALARS ||
        !place_scalars(&arrangement, put(&arrangement, 0, arrangement.head),
                       (1U << arrangement.scalar_count) - 1))
        return false;
    addend->factors =
        ARENA_COPY(translation->algebra.arena, Multiplicand, arrangement.placed, addend->count);
    return true;
}

bool terms_arrange(Translation *translation, Terms *terms, const Block *target)
{
    Addend *items = ARENA_COPY(translation->algebra.arena, Addend, terms->items, terms->count);
    terms->items = items;
    for (Addend *it = items; it < items + terms->count; it++) {
        Addend any = *it;
        if (it->count > 0 ? arrange(translation, it, &target->rows, &target->cols)
                          : extent_equal(target->rows, target->cols))
            continue;
        if (arrange(translation, &any, NULL, NULL))
            return translation_fail(translation, "the right side does not have the size of %s",
                                    translation_name(translation, target));
        const Multiplicand *factor = it->factors;
        while (extent_equal(factor[0].cols, factor[1].rows))
            factor++;
        return translation_fail(translation, "the sizes of the factors %s and %s disagree",
                                factor[0].sum ? "in brackets"
                                              : translation_name(translation, &factor[0].block),
                                factor[1].sum ? "the one in brackets"
                                              : translation_name(translation, &factor[1].block));
    }
    return true;
}

/* The shortest product decides, since it leaves the least doubt. */
bool terms_shape(Translation *translation, Terms terms, Extent *rows, Extent *cols)
{
    int shortest = INT_MAX;
    for (int i = 0; i < terms.count; i++) {
        Addend addend = terms.items[i];
        if (addend.count == 0 || !arrange(translation, &addend, NULL, NULL))
            continue;
        /* beta * I, beside a larger matrix, is not what has the size. */
        const bool thin =
            extent_is_thin(&translation->algebra, addend.factors->rows) &&
            extent_is_thin(&translation->algebra, addend.factors[addend.count - 1].cols);
        if (addend.count + thin * MAX_WORD >= shortest)
            continue;
        shortest = addend.count + thin * MAX_WORD;
        *rows = addend.factors->rows;
        *cols = addend.factors[addend.count - 1].cols;
    }
    return shortest < INT_MAX;
}
