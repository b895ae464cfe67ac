/* Checks that sizes agree. A side of a matrix is a piece of a dimension, so that the rows of A_TL
 * never match those of A_BR. */
#include "spec/reader.h"

typedef struct {
    int dimension;
    Piece piece;
} Edge;

typedef enum {
    SHAPE_FAULTY, /* reported already */
    SHAPE_ANY,    /* 0, or what only the sweep decides */
    SHAPE_SQUARE, /* a multiple of I */
    SHAPE_SCALAR, /* 1 x 1, and a factor of anything */
    SHAPE_MATRIX,
} ShapeKind;

typedef struct {
    ShapeKind kind;
    Edge rows, cols;
} Shape;

static Shape shape_of_kind(ShapeKind kind)
{
    return (Shape){kind, {DIMENSION_ONE, PIECE_WHOLE}, {DIMENSION_ONE, PIECE_WHOLE}};
}

static bool same_side(Edge a, Edge b)
{
    return a.dimension == b.dimension && a.piece == b.piece;
}

static const char *text_of(const Reader *reader, const Expr *expr)
{
    return expr_text(reader->arena, reader->spec->operands, expr);
}

static const char *side_text(const Reader *reader, Edge side)
{
    const char *subscript = part_subscript(side.piece, PIECE_WHOLE);
    return arena_printf(reader->arena, "%s%s%s", size_name(reader->spec, side.dimension),
                        *subscript ? "_" : "", subscript);
}

/* Such as "L_BL is n_B x n_T". */
static const char *describe(const Reader *reader, const Expr *expr, Shape shape)
{
    if (shape.kind != SHAPE_MATRIX)
        return arena_printf(reader->arena, "%s is %s", text_of(reader, expr),
                            shape.kind == SHAPE_SCALAR ? "a scalar" : "square");
    return arena_printf(reader->arena, "%s is %s x %s", text_of(reader, expr),
                        side_text(reader, shape.rows), side_text(reader, shape.cols));
}

/* Explains n_T and n_B where they occur, or why a scalar does not fit. */
static const char *footnote(const Reader *reader, Shape a, Shape b)
{
    const Edge sides[] = {a.rows, a.cols, b.rows, b.cols};
    for (size_t i = 0; i < G_N_ELEMENTS(sides); i++) {
        const char *name = size_name(reader->spec, sides[i].dimension);
        if (sides[i].piece == PIECE_FIRST || sides[i].piece == PIECE_SECOND)
            return arena_printf(reader->arena,
                                "\n%s_T is the top or left part of %s, and %s_B is the rest", name,
                                name, name);
    }
    const bool scalar = a.kind == SHAPE_SCALAR || b.kind == SHAPE_SCALAR;
    return scalar ? "\nto add a scalar to a diagonal, multiply it by I" : "";
}

static bool is_square(Shape shape)
{
    return same_side(shape.rows, shape.cols);
}

/* The shape of two things that are added or equated. */
static Shape match(Reader *reader, const Expr *left, Shape a, const Expr *right, Shape b)
{
    if (a.kind == SHAPE_FAULTY || b.kind == SHAPE_FAULTY)
        return shape_of_kind(SHAPE_FAULTY);
    const Shape loose = a.kind < b.kind ? a : b, firm = a.kind < b.kind ? b : a;
    if (loose.kind == SHAPE_ANY || (loose.kind == SHAPE_SQUARE && is_square(firm)) ||
        (loose.kind > SHAPE_SQUARE && same_side(a.rows, b.rows) && same_side(a.cols, b.cols)))
        return firm;
    READER_ERROR(reader, right->at, "sizes disagree: %s, but %s%s", describe(reader, right, b),
                 describe(reader, left, a), footnote(reader, a, b));
    return shape_of_kind(SHAPE_FAULTY);
}

static Shape multiply(Reader *reader, const Expr *expr, Shape a, Shape b)
{
    if (a.kind <= SHAPE_ANY || b.kind <= SHAPE_ANY)
        return shape_of_kind(MIN(a.kind, b.kind));
    if (a.kind == SHAPE_SCALAR || b.kind == SHAPE_SCALAR)
        return a.kind == SHAPE_SCALAR ? b : a;
    if (a.kind == SHAPE_SQUARE || b.kind == SHAPE_SQUARE)
        return a.kind == SHAPE_SQUARE ? b : a;
    if (same_side(a.cols, b.rows))
        return (Shape){SHAPE_MATRIX, a.rows, b.cols};
    READER_ERROR(reader, expr->right->at, "sizes disagree in a product: %s, but %s%s",
                 describe(reader, expr->left, a), describe(reader, expr->right, b),
                 footnote(reader, a, b));
    return shape_of_kind(SHAPE_FAULTY);
}

/* Outside the postcondition, it is for the checker to say what is invertible. */
static Shape invert(Reader *reader, const Expr *expr, Shape shape, Section section)
{
    const Expr *base = expr->left;
    while (expr_trans(base))
        base = base->left;
    const Operand *operand = &reader->spec->operands[base->operand];
    if (!is_square(shape))
        READER_ERROR(reader, expr->at, "%s, so it has no inverse%s",
                     describe(reader, expr->left, shape), footnote(reader, shape, shape));
    else if (base->kind == EXPR_NUMBER && base->numerator == 0)
        READER_ERROR(reader, expr->at, "0 has no inverse");
    else if (base->kind == EXPR_OPERAND && shape.kind == SHAPE_MATRIX &&
             section == IN_POSTCONDITION && !operand->invertible)
        READER_ERROR(reader, expr->at,
                     "%s may have no inverse; add `invertible` to the properties of %s",
                     text_of(reader, base), operand->name);
    else
        return shape;
    return shape_of_kind(SHAPE_FAULTY);
}

static Shape operand_shape(const Operand *operand, const Expr *expr)
{
    if (expr->one_digit || is_scalar(operand))
        return shape_of_kind(expr->one_digit ? SHAPE_ANY : SHAPE_SCALAR);
    return (Shape){
        SHAPE_MATRIX, {operand->rows, expr->row_piece}, {operand->cols, expr->col_piece}};
}

static Shape shape_of(Reader *reader, const Expr *expr, Section section)
{
    const Shape a = expr->left ? shape_of(reader, expr->left, section) : shape_of_kind(SHAPE_ANY);
    switch (expr->kind) {
    case EXPR_NUMBER:
        return shape_of_kind(expr->numerator == 0 ? SHAPE_ANY : SHAPE_SCALAR);
    case EXPR_IDENTITY:
        return shape_of_kind(SHAPE_SQUARE);
    case EXPR_OPERAND:
        return operand_shape(&reader->spec->operands[expr->operand], expr);
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return match(reader, expr->left, a, expr->right, shape_of(reader, expr->right, section));
    case EXPR_MULTIPLY:
        return multiply(reader, expr, a, shape_of(reader, expr->right, section));
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
        return (Shape){a.kind, a.cols, a.rows};
    case EXPR_INVERSE:
        return invert(reader, expr, a, section);
    case EXPR_LET:
    case EXPR_NEGATE:
    case EXPR_CONJUGATE:
        return a;
    case EXPR_CALL:
        for (int i = 0; i < expr->argument_count; i++)
            if (!check_shape(reader, expr->arguments[i], section))
                return shape_of_kind(SHAPE_FAULTY);
        return a;
    }
    g_assert_not_reached();
}

bool check_shape(Reader *reader, const Expr *expr, Section section)
{
    return shape_of(reader, expr, section).kind != SHAPE_FAULTY;
}

void check_sides(Reader *reader, const Equation *equation, Section section)
{
    const Shape left = shape_of(reader, equation->left, section);
    match(reader, equation->left, left, equation->right,
          shape_of(reader, equation->right, section));
}

bool has_scalar_shape(Reader *reader, const Expr *expr, Section section)
{
    const Shape shape = shape_of(reader, expr, section);
    return shape.rows.dimension == DIMENSION_ONE && shape.cols.dimension == DIMENSION_ONE;
}

bool find_dimensions(Reader *reader, const Expr *expr, int *rows, int *cols)
{
    const Shape shape = shape_of(reader, expr, IN_PARTS);
    *rows = shape.rows.dimension;
    *cols = shape.cols.dimension;
    return shape.kind == SHAPE_MATRIX;
}
