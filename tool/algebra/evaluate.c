/* Block-matrix arithmetic over polynomials. */
#include "algebra/evaluate.h"

#include "algebra/fold.h"

Evaluator *evaluator_new(Algebra algebra, Frame frame)
{
    Evaluator *evaluator = ARENA_NEW(algebra.arena, Evaluator, 1);
    evaluator->algebra = algebra;
    evaluator->frame = frame;
    return evaluator;
}

static Matrix any_size(Polynomial value)
{
    return (Matrix){.any_size = true, .rows.count = 1, .cols.count = 1, .at = {{value}}};
}

static Matrix fail(Evaluator *evaluator, const Expr *expr, const char *reason)
{
    const Algebra *algebra = &evaluator->algebra;
    if (!evaluator->error) {
        const char *text = expr_text(algebra->arena, algebra->operation->operands, expr);
        evaluator->error = arena_printf(algebra->arena, "%s %s", text, reason);
        evaluator->error_at = expr->at;
    }
    return any_size((Polynomial){0});
}

static bool same_span(Span a, Span b)
{
    return a.dimension == b.dimension && a.count == b.count && (a.first == b.first || !a.count);
}

static const Matrix *symbol_matrix(Evaluator *evaluator, Symbol symbol)
{
    if (evaluator->symbols[symbol])
        return evaluator->symbols[symbol];
    const Algebra *algebra = &evaluator->algebra;
    const Operand *operand = &algebra->operation->operands[symbol_operand(symbol)];
    Matrix *matrix = ARENA_NEW(algebra->arena, Matrix, 1);
    frame_span(&evaluator->frame, operand->rows, PIECE_WHOLE, &matrix->rows);
    frame_span(&evaluator->frame, operand->cols, PIECE_WHOLE, &matrix->cols);
    if (evaluator->definitions[symbol]) {
        *matrix =
            evaluate_as(evaluator, evaluator->definitions[symbol], matrix->rows, matrix->cols);
    } else {
        const Piece *rows = frame_cut(&evaluator->frame, operand->rows)->pieces;
        const Piece *cols = frame_cut(&evaluator->frame, operand->cols)->pieces;
        Atom atom = 0;
        for (int i = 0; i < matrix->rows.count; i++)
            for (int j = 0; j < matrix->cols.count; j++)
                if (atom_of(algebra->operation, symbol, rows[i], cols[j], &atom))
                    matrix->at[i][j] = polynomial_term(algebra, term_atom(atom));
    }
    return evaluator->symbols[symbol] = matrix;
}

static Matrix operand_matrix(Evaluator *evaluator, const Expr *expr)
{
    const Operation *operation = evaluator->algebra.operation;
    for (size_t s = 0; s < (size_t)operation->scalar_count; s++) {
        if (operation->scalars[s] == expr->operand) {
            Coefficient scalar = coefficient(1, 1);
            scalar.power[2 * s] = 1;
            return any_size(polynomial_constant(&evaluator->algebra, scalar));
        }
    }
    const Operand *operand = &operation->operands[expr->operand];
    Matrix part = {0};
    if (!frame_span(&evaluator->frame, operand->rows, expr->row_piece, &part.rows) ||
        !frame_span(&evaluator->frame, operand->cols, expr->col_piece, &part.cols))
        return fail(evaluator, expr, "is not a part under this partitioning");
    const Matrix *whole = symbol_matrix(evaluator, symbol_of(operation, expr->operand, expr->hat));
    for (int i = 0; i < part.rows.count; i++)
        for (int j = 0; j < part.cols.count; j++)
            part.at[i][j] = whole->at[part.rows.first + i][part.cols.first + j];
    return part;
}

/* Gives the matrix this shape, if it has it or can take any. */
static bool fit(Matrix *matrix, Span rows, Span cols)
{
    if (!matrix->any_size)
        return same_span(matrix->rows, rows) && same_span(matrix->cols, cols);
    const Polynomial value = matrix->at[0][0];
    if (value.count > 0 && !same_span(rows, cols))
        return false;
    *matrix = (Matrix){.rows = rows, .cols = cols};
    for (int i = 0; i < MIN(rows.count, cols.count); i++)
        matrix->at[i][i] = value;
    return true;
}

static Matrix sum(Evaluator *evaluator, const Expr *expr, Matrix a, Matrix b)
{
    if (!b.any_size ? !fit(&a, b.rows, b.cols) : !a.any_size && !fit(&b, a.rows, a.cols))
        return fail(evaluator, expr, "has terms of different sizes");
    for (int i = 0; i < a.rows.count; i++)
        for (int j = 0; j < a.cols.count; j++)
            a.at[i][j] = (expr->kind == EXPR_ADD ? polynomial_add : polynomial_subtract)(
                &evaluator->algebra, a.at[i][j], b.at[i][j]);
    return a;
}

static Matrix product(Evaluator *evaluator, const Expr *expr, Matrix a, Matrix b)
{
    const Algebra *algebra = &evaluator->algebra;
    if (!a.any_size && !b.any_size && !same_span(a.cols, b.rows) && same_span(b.cols, a.rows) &&
        a.rows.dimension == DIMENSION_ONE &&
        (a.cols.dimension == DIMENSION_ONE || b.rows.dimension == DIMENSION_ONE))
        return product(evaluator, expr, b, a); /* a 1 x 1 matrix commutes with a vector */
    if (a.any_size && !b.any_size)
        fit(&a, b.rows, b.rows);
    else if (b.any_size && !a.any_size)
        fit(&b, a.cols, a.cols);
    if (!same_span(a.cols, b.rows))
        return fail(evaluator, expr, "has factors whose sizes disagree");
    Matrix c = {.any_size = a.any_size, .rows = a.rows, .cols = b.cols};
    for (int i = 0; i < c.rows.count; i++)
        for (int j = 0; j < c.cols.count; j++)
            for (int k = 0; k < a.cols.count; k++)
                c.at[i][j] = polynomial_add(algebra, c.at[i][j],
                                            polynomial_multiply(algebra, a.at[i][k], b.at[k][j]));
    return c;
}

static Matrix transposed(const Algebra *algebra, Matrix a, Trans trans)
{
    const bool swap = trans & TRANS_TRANSPOSE;
    Matrix b = {a.any_size, swap ? a.cols : a.rows, swap ? a.rows : a.cols, {{{0}}}};
    for (int i = 0; i < b.rows.count; i++)
        for (int j = 0; j < b.cols.count; j++)
            b.at[i][j] = polynomial_apply(algebra, swap ? a.at[j][i] : a.at[i][j], trans);
    return b;
}

static bool is_block_lower(const Matrix *a)
{
    return !a->at[0][1].count && !a->at[0][2].count && !a->at[1][2].count;
}

/* By forward substitution. */
static bool invert_lower(const Algebra *algebra, const Matrix *a, Matrix *x)
{
    *x = (Matrix){.any_size = a->any_size, .rows = a->rows, .cols = a->cols};
    for (int i = 0; i < a->rows.count; i++) {
        if (!polynomial_invert(algebra, a->at[i][i], &x->at[i][i]))
            return false;
        for (int j = 0; j < i; j++) {
            Polynomial rest = {0};
            for (int k = j; k < i; k++)
                rest = polynomial_subtract(algebra, rest,
                                           polynomial_multiply(algebra, a->at[i][k], x->at[k][j]));
            x->at[i][j] = polynomial_multiply(algebra, x->at[i][i], rest);
        }
    }
    return is_block_lower(a) && same_span(a->rows, a->cols);
}

static Matrix inverse(Evaluator *evaluator, const Expr *expr)
{
    const Algebra *algebra = &evaluator->algebra;
    Matrix a = evaluate(evaluator, expr->left);
    const Trans trans = is_block_lower(&a) ? TRANS_NONE : TRANS_TRANSPOSE;
    a = transposed(algebra, a, trans);
    Matrix x;
    if (!invert_lower(algebra, &a, &x))
        return fail(evaluator, expr,
                    "is the inverse of something other than a product of triangles");
    return transposed(algebra, x, trans);
}

static Polynomial constant_of(const Algebra *algebra, const Expr *expr)
{
    const bool number = expr->kind == EXPR_NUMBER;
    return polynomial_constant(algebra, number ? coefficient(expr->numerator, expr->denominator)
                                               : coefficient(1, 1));
}

Matrix evaluate(Evaluator *evaluator, const Expr *expr)
{
    const Algebra *algebra = &evaluator->algebra;
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_IDENTITY:
        return any_size(constant_of(algebra, expr));
    case EXPR_OPERAND:
        return operand_matrix(evaluator, expr);
    case EXPR_LET:
        return evaluate(evaluator, expr->left);
    case EXPR_NEGATE:
        return sum(evaluator, expr, any_size((Polynomial){0}), evaluate(evaluator, expr->left));
    case EXPR_ADD:
    case EXPR_SUBTRACT:
    case EXPR_MULTIPLY: {
        const Matrix left = evaluate(evaluator, expr->left);
        const Matrix right = evaluate(evaluator, expr->right);
        return (expr->kind == EXPR_MULTIPLY ? product : sum)(evaluator, expr, left, right);
    }
    case EXPR_INVERSE:
        return inverse(evaluator, expr);
    case EXPR_CALL:
        return expr->left ? evaluate(evaluator, expr->left)
                          : fail(evaluator, expr, "is a call that has no value here");
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        return transposed(algebra, evaluate(evaluator, expr->left), expr_trans(expr));
    }
    g_assert_not_reached();
}

Matrix evaluate_as(Evaluator *evaluator, const Expr *expr, Span rows, Span cols)
{
    Matrix matrix = evaluate(evaluator, expr);
    if (fit(&matrix, rows, cols))
        return matrix;
    fail(evaluator, expr, "has the wrong size");
    return (Matrix){.rows = rows, .cols = cols};
}

Matrix evaluate_difference(Evaluator *evaluator, const Equation *equation)
{
    const Expr difference = {.kind = EXPR_SUBTRACT,
                             .at = equation->at,
                             .left = equation->right,
                             .right = equation->left};
    return evaluate(evaluator, &difference);
}

Matrix evaluate_whole(Evaluator *evaluator, Polynomial value, int array)
{
    const Algebra *algebra = &evaluator->algebra;
    const Operand *owner = &algebra->operation->operands[array];
    Span rows;
    Span cols;
    frame_span(&evaluator->frame, owner->rows, PIECE_WHOLE, &rows);
    frame_span(&evaluator->frame, owner->cols, PIECE_WHOLE, &cols);
    return evaluate_as(evaluator, polynomial_expr(algebra->arena, algebra->operation, value), rows,
                       cols);
}

Matrix evaluate_contents(Evaluator *evaluator, SymbolSet symbols, int array)
{
    const Symbol lowest = symbol_first(symbols);
    if (symbols == symbol_set(lowest))
        return *symbol_matrix(evaluator, lowest);
    const Algebra *algebra = &evaluator->algebra;
    Polynomial packed =
        polynomial_constant(algebra, coefficient(1 - __builtin_popcountll(symbols), 1));
    for (Symbol symbol = lowest; symbol < MAX_SYMBOLS; symbol++) {
        Atom atom = 0;
        if (symbols & symbol_set(symbol) &&
            atom_of(algebra->operation, symbol, PIECE_WHOLE, PIECE_WHOLE, &atom))
            packed = polynomial_add(algebra, packed, polynomial_term(algebra, term_atom(atom)));
    }
    return evaluate_whole(evaluator, packed, array);
}

Polynomial evaluate_blocks(Evaluator *evaluator, Polynomial value)
{
    const Algebra *algebra = &evaluator->algebra;
    return evaluate(evaluator, polynomial_expr(algebra->arena, algebra->operation, value)).at[0][0];
}

bool evaluate_with(const Algebra *algebra, const Operation *owner, const Expr *expr,
                   const Polynomial values[MAX_SYMBOLS], Polynomial *result)
{
    Polynomial left = {0};
    Polynomial right = {0};
    if ((expr->left && !evaluate_with(algebra, owner, expr->left, values, &left)) ||
        (expr->right && !evaluate_with(algebra, owner, expr->right, values, &right)))
        return false;
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_IDENTITY:
        *result = constant_of(algebra, expr);
        return true;
    case EXPR_OPERAND:
        *result = values[symbol_of(owner, expr->operand, expr->hat)];
        return true;
    case EXPR_LET:
    case EXPR_ADD:
        *result = polynomial_add(algebra, left, right);
        return true;
    case EXPR_NEGATE:
        *result = polynomial_subtract(algebra, right, left);
        return true;
    case EXPR_SUBTRACT:
        *result = polynomial_subtract(algebra, left, right);
        return true;
    case EXPR_MULTIPLY:
        *result = polynomial_multiply(algebra, left, right);
        return true;
    case EXPR_INVERSE:
        return polynomial_invert(algebra, left, result);
    case EXPR_CALL:
        return false;
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        *result = polynomial_apply(algebra, left, expr_trans(expr));
        return true;
    }
    g_assert_not_reached();
}
