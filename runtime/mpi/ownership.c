/* Block-cyclic index arithmetic. WICK_VC and WICK_VR apply it twice: the indices that one
 * coordinate gives to a line of ranks are dealt along that line in grains. */
#include "internal/ownership.h"

enum { GRAIN = 32 };

static int64_t smaller(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

static int first_coordinate(const wick_axis *axis)
{
    return axis->spread == WICK_MC || axis->spread == WICK_VC ? GRID_ROW : GRID_COLUMN;
}

static bool is_refined(const wick_axis *axis)
{
    return axis->spread == WICK_VC || axis->spread == WICK_VR;
}

static int64_t grain(const wick_axis *axis)
{
    return smaller(axis->block, GRAIN);
}

/* Of the numbers below x, dealt in blocks to `ranks` ranks, how many go to `rank`. */
static int64_t dealt_below(int64_t x, int64_t block, int ranks, int rank)
{
    const int64_t round = block * ranks, rest = x % round - rank * block;
    return x / round * block + (rest < 0 ? 0 : smaller(rest, block));
}

/* The number that `rank` is dealt after `count` others. */
static int64_t dealt_after(int64_t count, int64_t block, int ranks, int rank)
{
    return (count / block * ranks + rank) * block + count % block;
}

static int64_t held_below(const wick_axis *axis, const GridPosition *rank, int64_t x)
{
    const int first = first_coordinate(axis), second = 1 - first;
    const int64_t count = dealt_below(x, axis->block, rank->size[first], rank->at[first]);
    return is_refined(axis) ? dealt_below(count, grain(axis), rank->size[second], rank->at[second])
                            : count;
}

int64_t axis_local(const wick_axis *axis, const GridPosition *rank, int64_t index)
{
    if (axis->spread == WICK_STAR)
        return index;
    return held_below(axis, rank, axis->offset + index) - held_below(axis, rank, axis->offset);
}

int64_t axis_global(const wick_axis *axis, const GridPosition *rank, int64_t local)
{
    if (axis->spread == WICK_STAR)
        return local;
    const int first = first_coordinate(axis), second = 1 - first;
    int64_t count = local + held_below(axis, rank, axis->offset);
    if (is_refined(axis))
        count = dealt_after(count, grain(axis), rank->size[second], rank->at[second]);
    return dealt_after(count, axis->block, rank->size[first], rank->at[first]) - axis->offset;
}

int64_t axis_owner(const wick_axis *axis, const int size[GRID_COORDINATES], int64_t index,
                   int owner[GRID_COORDINATES])
{
    int64_t run = axis->length - index;
    owner[GRID_ROW] = owner[GRID_COLUMN] = ANY_RANK;
    if (axis->spread == WICK_STAR)
        return run;
    const int first = first_coordinate(axis), second = 1 - first;
    int64_t x = axis->offset + index;
    if (size[first] > 1) {
        owner[first] = (int)(x / axis->block % size[first]);
        run = smaller(run, axis->block - x % axis->block);
        x = dealt_below(x, axis->block, size[first], owner[first]);
    }
    if (is_refined(axis) && size[second] > 1) {
        owner[second] = (int)(x / grain(axis) % size[second]);
        run = smaller(run, grain(axis) - x % grain(axis));
    }
    return run;
}

static bool depends_on(const wick_axis *axis, int coordinate, const int size[GRID_COORDINATES])
{
    return axis->spread != WICK_STAR && size[coordinate] > 1 &&
           (is_refined(axis) || first_coordinate(axis) == coordinate);
}

/* Whether an index whose owner depends on this coordinate can change that owner. */
static bool moves(const wick_axis *from, const wick_axis *to, int coordinate,
                  const int size[GRID_COORDINATES])
{
    if (!depends_on(from, coordinate, size))
        return false;
    const int first = first_coordinate(from);
    if (!depends_on(to, coordinate, size) || first_coordinate(to) != first ||
        from->block != to->block)
        return true;
    if (coordinate != first)
        return from->offset != to->offset;
    return (from->offset - to->offset) % (from->block * size[first]) != 0;
}

CoordinateSet distribution_coordinates(const Distribution *distribution,
                                       const int size[GRID_COORDINATES])
{
    CoordinateSet set = 0;
    for (int c = 0; c < GRID_COORDINATES; c++)
        if (depends_on(&distribution->rows, c, size) || depends_on(&distribution->cols, c, size))
            set |= 1U << c;
    return set;
}

CoordinateSet redistribution_coordinates(const Distribution *from, const Distribution *to,
                                         const int size[GRID_COORDINATES])
{
    CoordinateSet set = 0;
    for (int c = 0; c < GRID_COORDINATES; c++)
        if (moves(&from->rows, &to->rows, c, size) || moves(&from->cols, &to->cols, c, size))
            set |= 1U << c;
    return set;
}

int group_size(CoordinateSet coordinates, const int size[GRID_COORDINATES])
{
    return (coordinates & 1U << GRID_ROW ? size[GRID_ROW] : 1) *
           (coordinates & 1U << GRID_COLUMN ? size[GRID_COLUMN] : 1);
}

/* Every rank repeats the work on the diagonal blocks, so many ranks want them small. */
int64_t distributed_default_block(int64_t longest, int ranks)
{
    return longest >= INT64_C(1200) * ranks ? 256 : 128;
}
