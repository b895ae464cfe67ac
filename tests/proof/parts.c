/* Slices of full matrices, by plain loops. */
#include "proof/parts.h"

#include <complex.h>
#include <string.h>

void cuts_start(Cuts *cuts, const Sweep *sweeps)
{
    memcpy(cuts->sweeps, sweeps, sizeof cuts->sweeps);
    memset(cuts->passed, 0, sizeof cuts->passed);
    memset(cuts->exposed, 0, sizeof cuts->exposed);
}

bool cuts_advance(Cuts *cuts, int64_t block)
{
    bool more = false;
    for (int d = 0; d < MAX_DIMENSIONS; d++) {
        cuts->passed[d] += cuts->exposed[d];
        cuts->exposed[d] =
            cuts->sweeps[d] == SWEEP_NONE ? 0 : MIN(block, cuts->size[d] - cuts->passed[d]);
        more |= cuts->exposed[d] > 0;
    }
    return more;
}

Stretch stretch_of(const Cuts *cuts, Extent extent)
{
    const int d = extent.dimension;
    if (d == DIMENSION_ONE)
        return (Stretch){0, 1};
    const int64_t size = cuts->size[d], exposed = cuts->exposed[d];
    const bool backward = cuts->sweeps[d] == SWEEP_BACKWARD;
    const int64_t line = backward ? size - cuts->passed[d] : cuts->passed[d];
    const int64_t before = backward ? line - exposed : line;
    const Stretch stretches[] = {[PIECE_WHOLE] = {0, size},
                                 [PIECE_FIRST] = {0, line},
                                 [PIECE_SECOND] = {line, size - line},
                                 [PIECE_0] = {0, before},
                                 [PIECE_1] = {before, exposed},
                                 [PIECE_2] = {before + exposed, size - before - exposed}};
    return stretches[extent.piece];
}

Dense plain_identity(Arena *arena, int64_t rows, int64_t cols)
{
    const Dense identity = dense_new(arena, rows, cols);
    for (int64_t i = 0; i < MIN(rows, cols); i++)
        *dense_at(identity, i, i) = 1;
    return identity;
}

Dense plain_product(Arena *arena, Dense a, Dense b)
{
    g_assert(a.cols == b.rows);
    const Dense c = dense_new(arena, a.rows, b.cols);
    for (int64_t j = 0; j < c.cols; j++)
        for (int64_t p = 0; p < a.cols; p++)
            for (int64_t i = 0; i < c.rows; i++)
                *dense_at(c, i, j) += *dense_at(a, i, p) * *dense_at(b, p, j);
    return c;
}

/* A matrix, or with `scalar` its one entry times an identity of any size. */
typedef struct {
    Dense matrix;
    bool scalar;
} Value;

typedef struct {
    Arena *arena;
    const Cuts *cuts;
    Symbols *symbols;
    bool unknown;
} Valuation;

static Dense slice(const Valuation *valuation, Dense whole, const Expr *part)
{
    const Operand *operand = &valuation->symbols->operation->operands[part->operand];
    const Stretch rows = stretch_of(valuation->cuts, (Extent){operand->rows, part->row_piece});
    const Stretch cols = stretch_of(valuation->cuts, (Extent){operand->cols, part->col_piece});
    const Dense a = dense_new(valuation->arena, rows.length, cols.length);
    for (int64_t j = 0; j < a.cols && whole.entries; j++)
        for (int64_t i = 0; i < a.rows; i++)
            *dense_at(a, i, j) = *dense_at(whole, rows.start + i, cols.start + j);
    return a;
}

static Complex value_at(Value value, int64_t i, int64_t j)
{
    if (value.scalar)
        return i == j ? *value.matrix.entries : 0;
    return *dense_at(value.matrix, i, j);
}

/* x a + y b */
static Value combine(Arena *arena, Complex x, Value a, Complex y, Value b)
{
    const Dense shape = a.scalar ? b.matrix : a.matrix;
    const Dense c = dense_new(arena, shape.rows, shape.cols);
    for (int64_t j = 0; j < c.cols; j++)
        for (int64_t i = 0; i < c.rows; i++)
            *dense_at(c, i, j) = x * value_at(a, i, j) + y * value_at(b, i, j);
    return (Value){c, a.scalar && b.scalar};
}

static Value value_of(Valuation *valuation, const Expr *expr)
{
    Arena *arena = valuation->arena;
    const Value one = {dense_scalar(arena, 1), true};
    const Value a = expr->left ? value_of(valuation, expr->left) : one;
    const Value b = expr->right ? value_of(valuation, expr->right) : one;
    switch (expr->kind) {
    case EXPR_NUMBER:
        return combine(arena, (double)expr->numerator / (double)expr->denominator, a, 0, b);
    case EXPR_OPERAND: {
        const Dense whole = *symbol_value(valuation->symbols, expr->operand, expr->hat);
        valuation->unknown |= !whole.entries;
        return (Value){slice(valuation, whole, expr),
                       operand_is_coefficient(valuation->symbols->operation, expr->operand)};
    }
    case EXPR_IDENTITY:
    case EXPR_LET:
    case EXPR_CALL: /* `left` is its value */
        return a;
    case EXPR_NEGATE:
        return combine(arena, -1, a, 0, b);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return combine(arena, 1, a, expr->kind == EXPR_ADD ? 1 : -1, b);
    case EXPR_MULTIPLY:
        if (a.scalar || b.scalar || a.matrix.cols != b.matrix.rows) {
            const bool first = a.scalar || (!b.scalar && a.matrix.rows == 1 && a.matrix.cols == 1);
            return combine(arena, *(first ? a : b).matrix.entries, first ? b : a, 0, one);
        }
        return (Value){plain_product(arena, a.matrix, b.matrix), false};
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        return (Value){
            dense_flip(arena, a.matrix, expr->kind != EXPR_CONJUGATE, expr->kind != EXPR_TRANSPOSE),
            a.scalar};
    case EXPR_INVERSE:
        return (Value){dense_inverse(arena, a.matrix), a.scalar};
    }
    g_assert_not_reached();
}

bool equation_holds(Arena *arena, const Cuts *cuts, Symbols *symbols, const Dense *arrays,
                    const Equation *equation)
{
    Valuation valuation = {arena, cuts, symbols, false};
    const Operation *operation = symbols->operation;
    const Expr *left = equation->left, *right = equation->right;
    const int array = operand_array(operation->operands, left->operand);
    const Dense held = slice(&valuation, arrays[array], left);
    const Value said = value_of(&valuation, right);
    Form form = array_form(operation, array);
    form.unit |= operation->operands[array].form.unit;
    if (right->kind == EXPR_OPERAND &&
        operation->operands[right->operand].overwrites != NO_OPERAND &&
        operand_array(operation->operands, right->operand) == array &&
        left->row_piece == left->col_piece)
        form = operation->operands[right->operand].form;
    const int64_t row =
        stretch_of(cuts, (Extent){operation->operands[array].rows, left->row_piece}).start;
    const int64_t col =
        stretch_of(cuts, (Extent){operation->operands[array].cols, left->col_piece}).start;
    const double tolerance = 1e-6 * (1 + dense_norm(said.matrix));
    for (int64_t j = 0; j < held.cols && !valuation.unknown; j++)
        for (int64_t i = 0; i < held.rows; i++)
            if (form_stores(form, row + i, col + j) &&
                !(cabs(*dense_at(held, i, j) - value_at(said, i, j)) <= tolerance))
                return false;
    return true;
}

bool constraint_holds(Arena *arena, const Cuts *cuts, Symbols *symbols, const Equation *equation)
{
    Valuation valuation = {arena, cuts, symbols, false};
    const Value left = value_of(&valuation, equation->left);
    const Value gap = combine(arena, 1, left, -1, value_of(&valuation, equation->right));
    return valuation.unknown || dense_norm(gap.matrix) <= 1e-6 * (1 + dense_norm(left.matrix));
}
