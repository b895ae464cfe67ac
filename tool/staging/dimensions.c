/* Ties the sides of the operands together as the equations, the triangles and the overwrites
 * demand, and no further: in L X = B with all of size n x n, the columns of X remain free. */
#include "staging/dimensions.h"

#include <string.h>

/* The rows of operand i are side 2 i, and its columns side 2 i + 1. */
enum { SIDES = 2 * MAX_OPERANDS, NO_SIDE = -1 };

typedef struct {
    const Operation *operation;
    int parent[SIDES];
} Ties;

typedef struct {
    enum { SHAPE_FIXED, SHAPE_SQUARE, SHAPE_ANY } kind;
    int rows, cols;
} TiedShape;

static int root(const Ties *ties, int side)
{
    while (ties->parent[side] != side)
        side = ties->parent[side];
    return side;
}

static int size_of(const Operation *operation, int side)
{
    const Operand *operand = &operation->spec->operands[side / 2];
    return side % 2 ? operand->cols : operand->rows;
}

static void tie(Ties *ties, int a, int b)
{
    if (a == NO_SIDE || b == NO_SIDE || size_of(ties->operation, a) != size_of(ties->operation, b))
        return;
    a = root(ties, a);
    b = root(ties, b);
    ties->parent[MAX(a, b)] = MIN(a, b);
}

static TiedShape tie_sum(Ties *ties, TiedShape a, TiedShape b)
{
    if (a.kind > b.kind)
        return tie_sum(ties, b, a);
    if (b.kind == SHAPE_SQUARE)
        tie(ties, a.rows, a.cols);
    tie(ties, a.rows, b.rows);
    tie(ties, a.cols, b.cols);
    return a;
}

static bool is_scalar(const Ties *ties, TiedShape shape)
{
    return size_of(ties->operation, shape.rows) == DIMENSION_ONE &&
           size_of(ties->operation, shape.cols) == DIMENSION_ONE;
}

static TiedShape shape_of(Ties *ties, const Expr *expr)
{
    const TiedShape square = {SHAPE_SQUARE, NO_SIDE, NO_SIDE};
    if (expr->kind == EXPR_OPERAND && !operand_is_coefficient(ties->operation, expr->operand))
        return (TiedShape){SHAPE_FIXED, 2 * expr->operand, 2 * expr->operand + 1};
    for (int i = 0; i < expr->argument_count; i++)
        shape_of(ties, expr->arguments[i]);
    if (expr->kind == EXPR_CALL || (expr->kind == EXPR_NUMBER && expr->numerator == 0))
        return (TiedShape){SHAPE_ANY, NO_SIDE, NO_SIDE};
    if (!expr->left)
        return square;
    const TiedShape left = shape_of(ties, expr->left);
    switch (expr->kind) {
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return tie_sum(ties, left, shape_of(ties, expr->right));
    case EXPR_MULTIPLY: {
        const TiedShape right = shape_of(ties, expr->right);
        if (left.kind != SHAPE_FIXED || right.kind != SHAPE_FIXED)
            return left.kind == SHAPE_FIXED || right.kind == SHAPE_SQUARE ? left : right;
        if (is_scalar(ties, left) != is_scalar(ties, right))
            return is_scalar(ties, left) ? right : left;
        tie(ties, left.cols, right.rows);
        return (TiedShape){SHAPE_FIXED, left.rows, right.cols};
    }
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
        return (TiedShape){left.kind, left.cols, left.rows};
    case EXPR_INVERSE:
        return tie_sum(ties, left, square);
    case EXPR_LET:
    case EXPR_NEGATE:
    case EXPR_CONJUGATE:
        return left;
    case EXPR_NUMBER:
    case EXPR_IDENTITY:
    case EXPR_OPERAND:
    case EXPR_CALL:
        break; /* these have no `left` */
    }
    g_assert_not_reached();
}

static void tie_equations(Ties *ties, Equations equations)
{
    for (int i = 0; i < equations.count; i++) {
        const TiedShape left = shape_of(ties, equations.items[i].left);
        tie_sum(ties, left, shape_of(ties, equations.items[i].right));
    }
}

static bool belongs_to_argument(const Ties *ties, int side)
{
    for (int other = 0; other < 2 * ties->operation->operand_count; other++)
        if (root(ties, other) == root(ties, side) &&
            operand_is_argument(ties->operation, other / 2))
            return true;
    return false;
}

/* Ties the side to the first argument's side of its size. */
static void tie_by_size(Ties *ties, int side)
{
    const Operation *operation = ties->operation;
    for (int other = 0; other < 2 * operation->operand_count; other++) {
        if (operand_is_argument(operation, other / 2) &&
            size_of(operation, other) == size_of(operation, side)) {
            tie(ties, side, other);
            return;
        }
    }
}

static int count_dimensions(const Ties *ties)
{
    int count = 0;
    for (int side = 0; side < 2 * ties->operation->operand_count; side++)
        count += root(ties, side) == side && size_of(ties->operation, side) != DIMENSION_ONE;
    return count;
}

static void tie_all(Ties *ties)
{
    const Spec *spec = ties->operation->spec;
    for (int i = 0; i < spec->operand_count; i++) {
        const Operand *operand = &spec->operands[i];
        if (operand->form.structure != STRUCTURE_GENERAL)
            tie(ties, 2 * i, 2 * i + 1);
        for (int side = 0; side < 2 && operand->overwrites != NO_OPERAND; side++)
            tie(ties, 2 * i + side, 2 * operand->overwrites + side);
    }
    tie_equations(ties, spec->postcondition);
    tie_equations(ties, spec->pme);
    for (int i = 0; i < spec->variant_count; i++) {
        tie_equations(ties, spec->variants[i].invariant);
        tie_equations(ties, spec->variants[i].constraints);
    }
    for (int side = 0; side < 2 * spec->operand_count; side++)
        if (!belongs_to_argument(ties, side))
            tie_by_size(ties, side);
    if (spec->cut_by_size || count_dimensions(ties) > MAX_DIMENSIONS)
        for (int side = 0; side < 2 * spec->operand_count; side++)
            tie_by_size(ties, side);
}

static bool name_is_taken(const Operation *operation, const char *name)
{
    for (int i = 0; i < operation->spec->size_count; i++)
        if (strcmp(operation->spec->sizes[i], name) == 0)
            return true;
    for (int d = 0; d < operation->dimension_count; d++)
        if (strcmp(operation->dimensions[d].name, name) == 0)
            return true;
    return false;
}

static int add_dimension(Arena *arena, Operation *operation, int size, bool first_of_size)
{
    const char *name = operation->spec->sizes[size];
    for (int number = 2; !first_of_size && name_is_taken(operation, name); number++)
        name = arena_printf(arena, "%s%d", operation->spec->sizes[size], number);
    operation->dimensions[operation->dimension_count] = (Dimension){name, size};
    return operation->dimension_count++;
}

void dimensions_assign(Arena *arena, Operation *operation)
{
    Ties ties = {.operation = operation};
    for (int side = 0; side < SIDES; side++)
        ties.parent[side] = side;
    tie_all(&ties);

    int dimension[SIDES] = {0};
    bool seen[MAX_DIMENSIONS] = {false};
    for (int side = 0; side < 2 * operation->operand_count; side++) {
        const int size = size_of(operation, side);
        if (size == DIMENSION_ONE) {
            dimension[side] = DIMENSION_ONE;
        } else if (root(&ties, side) == side) {
            dimension[side] = add_dimension(arena, operation, size, !seen[size]);
            seen[size] = true;
        } else {
            dimension[side] = dimension[root(&ties, side)];
        }
        Operand *operand = &operation->operands[side / 2];
        *(side % 2 ? &operand->cols : &operand->rows) = dimension[side];
    }
}
