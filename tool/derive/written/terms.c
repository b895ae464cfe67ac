/* Reads an expression as a sum of products of blocks. Transposes go down to the blocks, and
 * brackets around a sum stay. A call or a root inside it is done at once, into a temporary. */
#include "algebra/scalars.h"
#include "derive/written/translation.h"

#include <string.h>

enum { MOST_ADDENDS = 256 };

Multiplicand multiplicand_of(Block block)
{
    return (Multiplicand){.block = block, .rows = block_rows(&block), .cols = block_cols(&block)};
}

Addend addend_of(Translation *translation, Coefficient coefficient, const Multiplicand *factors,
                 int count)
{
    return (Addend){coefficient, count,
                    ARENA_COPY(translation->algebra.arena, Multiplicand, factors, count),
                    REGION_NONE};
}

Terms terms_of(Translation *translation, Addend addend)
{
    return (Terms){!coefficient_is(addend.coefficient, 0),
                   ARENA_COPY(translation->algebra.arena, Addend, &addend, 1)};
}

static Terms single(Translation *translation, Multiplicand factor)
{
    return terms_of(translation, addend_of(translation, coefficient(1, 1), &factor, 1));
}

const Block *terms_block(Terms terms)
{
    const Addend *only = terms.items;
    const bool plain =
        terms.count == 1 && only->count == 1 && coefficient_is(only->coefficient, 1) && !only->kept;
    return plain && !only->factors->sum && !only->factors->value && !only->factors->inverse
               ? &only->factors->block
               : NULL;
}

int terms_mentions(Terms terms, const Block *place)
{
    int count = 0;
    for (const Addend *addend = terms.items; addend < terms.items + terms.count; addend++)
        for (const Multiplicand *it = addend->factors; it < addend->factors + addend->count; it++)
            count += it->sum ? terms_mentions(*it->sum, place)
                             : !it->value && block_same_place(&it->block, place);
    return count;
}

static Multiplicand factor_apply(Translation *translation, Multiplicand factor, Trans trans)
{
    const Algebra *algebra = &translation->algebra;
    const Multiplicand plain = factor;
    factor.block = block_apply(factor.block, trans);
    if (factor.sum)
        factor.sum = ARENA_COPY(algebra->arena, Terms,
                                (Terms[]){terms_apply(translation, *factor.sum, trans)}, 1);
    if (factor.value)
        factor.value =
            ARENA_COPY(algebra->arena, Polynomial,
                       (Polynomial[]){polynomial_apply(algebra, *factor.value, trans)}, 1);
    factor.rows = trans & TRANS_TRANSPOSE ? plain.cols : plain.rows;
    factor.cols = trans & TRANS_TRANSPOSE ? plain.rows : plain.cols;
    return factor;
}

Terms terms_apply(Translation *translation, Terms terms, Trans trans)
{
    Addend *items = ARENA_COPY(translation->algebra.arena, Addend, terms.items, terms.count);
    for (Addend *it = items; it < items + terms.count; it++) {
        Multiplicand *factors = ARENA_NEW(translation->algebra.arena, Multiplicand, it->count);
        for (int i = 0; i < it->count; i++)
            factors[i] = factor_apply(
                translation, it->factors[trans & TRANS_TRANSPOSE ? it->count - 1 - i : i], trans);
        it->factors = factors;
        if (trans & TRANS_CONJUGATE)
            it->coefficient =
                coefficient_conjugate(translation->algebra.operation, it->coefficient);
        if (trans & TRANS_TRANSPOSE && it->kept)
            it->kept ^= REGION_LOWER | REGION_UPPER;
    }
    return (Terms){terms.count, items};
}

bool terms_value(Translation *translation, Terms terms, Polynomial *value)
{
    const Algebra *algebra = &translation->algebra;
    *value = (Polynomial){0};
    for (const Addend *addend = terms.items; addend < terms.items + terms.count; addend++) {
        Polynomial product = polynomial_constant(algebra, addend->coefficient);
        for (const Multiplicand *it = addend->factors; it < addend->factors + addend->count; it++) {
            Polynomial factor = it->value ? *it->value : (Polynomial){0};
            if (it->sum ? !terms_value(translation, *it->sum, &factor)
                        : !it->value &&
                              !interpreter_read(&translation->interpreter, &it->block, &factor))
                return false;
            if (it->inverse && !polynomial_invert(algebra, factor, &factor))
                return false;
            product = polynomial_multiply(algebra, product, factor);
        }
        *value = polynomial_add(algebra, *value, product);
    }
    return true;
}

static const char *text_of(const Translation *translation, const Expr *expr)
{
    return expr_text(translation->algebra.arena, translation->algebra.operation->operands, expr);
}

/* B_1 means rows or columns, whichever are swept. */
static bool place_of(Translation *translation, const Expr *expr, Block *place)
{
    const Operation *operation = translation->algebra.operation;
    const Operand *operand = &operation->operands[expr->operand];
    const Frame *frame = &translation->interpreter.evaluator->frame;
    const bool columns = expr->one_digit && frame_cut(frame, operand->rows)->count == 1;
    *place = (Block){.array = operand_array(operation->operands, expr->operand),
                     .rows = {operand->rows, columns ? PIECE_WHOLE : expr->row_piece},
                     .cols = {operand->cols, columns ? expr->row_piece : expr->col_piece}};
    Span spans[2];
    if (!frame_span(frame, operand->rows, place->rows.piece, &spans[0]) ||
        !frame_span(frame, operand->cols, place->cols.piece, &spans[1]) ||
        place->rows.piece == PIECE_FIRST || place->rows.piece == PIECE_SECOND ||
        place->cols.piece == PIECE_FIRST || place->cols.piece == PIECE_SECOND)
        return translation_fail(translation, "%s is not a block under this partitioning",
                                text_of(translation, expr));
    return (spans[0].count == 1 && spans[1].count == 1) ||
           translation_fail(translation, "%s spans several blocks; name exposed ones, such as A_21",
                            text_of(translation, expr));
}

/* An original or a final value: the block that holds it now, or outside a statement the value
 * itself. */
static bool read_value(Translation *translation, const Expr *expr, const Block *place,
                       Naming naming, Multiplicand *factor)
{
    const Algebra *algebra = &translation->algebra;
    const Expr *part = expr_operand(algebra->arena, expr->operand, expr->hat, place->rows.piece,
                                    place->cols.piece);
    const Polynomial value = evaluate(translation->interpreter.evaluator, part).at[0][0];
    *factor = multiplicand_of(*place);
    if (naming == NAMES_RESULTS) {
        factor->value = ARENA_COPY(algebra->arena, Polynomial, &value, 1);
        return true;
    }
    if (!translation_find(translation, value, place->array, &factor->block) ||
        !extent_equal(block_rows(&factor->block), place->rows) ||
        !extent_equal(block_cols(&factor->block), place->cols))
        return translation_fail(translation, "%s does not hold %s here, and no other block does",
                                translation_name(translation, place), text_of(translation, expr));
    return true;
}

static bool read_operand(Translation *translation, const Expr *expr, Naming naming, Terms *terms)
{
    const Operation *operation = translation->algebra.operation;
    const Operand *operand = &operation->operands[expr->operand];
    if (operand_is_coefficient(operation, expr->operand)) {
        const Coefficient scalar =
            evaluate(translation->interpreter.evaluator, expr).at[0][0].terms->coefficient;
        *terms = terms_of(translation, (Addend){.coefficient = scalar});
        return true;
    }
    Block place;
    if (!place_of(translation, expr, &place))
        return false;
    const bool square = extent_equal(place.rows, place.cols);
    const bool result = operand->role == ROLE_OVERWRITES;
    Multiplicand factor;
    if ((expr->hat && array_is_written(operation, place.array)) || expr->final ||
        (result && naming == NAMES_RESULTS)) {
        if (!read_value(translation, expr, &place, naming, &factor))
            return false;
    } else if (form_is_mirrored(operand->form) && !array_is_written(operation, place.array) &&
               !form_has_block(operand->form, place.rows.piece, place.cols.piece)) {
        const Block image = {.array = place.array, .rows = place.cols, .cols = place.rows};
        factor = multiplicand_of(block_apply(image, form_mirror(operand->form)));
    } else if (result && !form_has_block(operand->form, place.rows.piece, place.cols.piece)) {
        return translation_fail(translation, "%s is not a block that is stored",
                                text_of(translation, expr));
    } else {
        factor = multiplicand_of(
            translation_block(translation, place, square ? operand->form : (Form){0}));
    }
    const bool row =
        place.rows.piece == PIECE_1 && !extent_is_thin(&translation->algebra, place.cols);
    *terms = single(translation, factor);
    if (expr->as_column && row)
        *terms = terms_apply(translation, *terms,
                             translation->adjoint_rows ? TRANS_ADJOINT : TRANS_TRANSPOSE);
    return true;
}

/* The last that has the name. A label stands for the array that it names, while that keeps the
 * value. */
static bool read_temporary(Translation *translation, const Expr *expr, Terms *terms)
{
    int t = translation->temporary_count - 1;
    while (t >= 0 && g_strcmp0(translation->spellings[t], expr->name) != 0)
        t--;
    if (t < 0)
        return translation_fail(translation, "%s is read before anything is put there", expr->name);
    const Temporary *temporary = &translation->temporaries[t];
    Block block = translation_block(
        translation,
        (Block){.temporary = true, .array = t, .rows = temporary->rows, .cols = temporary->cols},
        (Form){0});
    Block named;
    if (translation->labels[t] &&
        translation_find(translation, translation->interpreter.temporary_contents[t].value, 0,
                         &named) &&
        extent_equal(block_rows(&named), block.rows) &&
        extent_equal(block_cols(&named), block.cols))
        block = named;
    *terms = single(translation, multiplicand_of(block));
    return true;
}

static Terms scaled(Translation *translation, Coefficient factor, Terms terms)
{
    Addend *items = ARENA_COPY(translation->algebra.arena, Addend, terms.items, terms.count);
    for (int i = 0; i < terms.count; i++)
        items[i].coefficient = coefficient_multiply(factor, items[i].coefficient);
    return (Terms){terms.count, items};
}

static bool add(Translation *translation, Terms a, Terms b, Terms *sum)
{
    if (a.count + b.count > MOST_ADDENDS)
        return translation_fail(translation, "multiplied out, this is past the limit of %d terms",
                                MOST_ADDENDS);
    Addend *items = ARENA_NEW(translation->algebra.arena, Addend, a.count + b.count);
    for (int i = 0; i < a.count + b.count; i++)
        items[i] = i < a.count ? a.items[i] : b.items[i - a.count];
    *sum = (Terms){a.count + b.count, items};
    return true;
}

static bool is_scalar_sum(Terms terms)
{
    for (int i = 0; i < terms.count; i++)
        if (terms.items[i].count > 0)
            return false;
    return true;
}

/* As in alpha_11 * beta_11 - 1, whose entries are of different dimensions. */
static bool is_of_entries(const Translation *translation, Terms terms, Multiplicand *factor)
{
    int count = 0;
    for (const Addend *it = terms.items; it < terms.items + terms.count; it++) {
        for (int i = 0; i < it->count; i++, count++) {
            factor->rows = factor->cols = it->factors[i].rows;
            if (!extent_is_thin(&translation->algebra, it->factors[i].rows) ||
                !extent_is_thin(&translation->algebra, it->factors[i].cols))
                return false;
        }
    }
    return count > 0;
}

static bool bracket(Translation *translation, Terms terms, Addend *addend)
{
    Multiplicand factor = {.sum = ARENA_COPY(translation->algebra.arena, Terms, &terms, 1)};
    for (int i = 0; i < terms.count; i++)
        if (terms.items[i].kept)
            return translation_fail(translation, "a factor inside tril() or triu() has to be that "
                                                 "triangle, and this block holds another or more");
    if (!terms_shape(translation, terms, &factor.rows, &factor.cols) &&
        !is_of_entries(translation, terms, &factor))
        return translation_fail(translation,
                                is_scalar_sum(terms)
                                    ? "this divides by a scalar that may be zero"
                                    : "the sizes of the factors in the brackets disagree");
    *addend = addend_of(translation, coefficient(1, 1), &factor, 1);
    return true;
}

static bool as_product(Translation *translation, Terms terms, Addend *addend)
{
    if (terms.count != 1 || terms.items->kept)
        return bracket(translation, terms, addend);
    *addend = *terms.items;
    return true;
}

static bool multiply(Translation *translation, Terms a, Terms b, Terms *product)
{
    if (is_scalar_sum(a) || is_scalar_sum(b)) {
        const Terms scalars = is_scalar_sum(a) ? a : b;
        *product = (Terms){0};
        for (int i = 0; i < scalars.count; i++)
            if (!add(translation, *product,
                     scaled(translation, scalars.items[i].coefficient, is_scalar_sum(a) ? b : a),
                     product))
                return false;
        return true;
    }
    Addend left = {0};
    Addend right = {0};
    if (!as_product(translation, a, &left) || !as_product(translation, b, &right))
        return false;
    if (left.count + right.count > MAX_WORD)
        return translation_fail(translation, "this is past the limit of %d factors", MAX_WORD);
    Multiplicand factors[MAX_WORD];
    memcpy(factors, left.factors, (size_t)left.count * sizeof *factors);
    memcpy(factors + left.count, right.factors, (size_t)right.count * sizeof *factors);
    *product =
        terms_of(translation,
                 addend_of(translation, coefficient_multiply(left.coefficient, right.coefficient),
                           factors, left.count + right.count));
    return true;
}

static bool invert(Translation *translation, const Expr *expr, Terms terms, Terms *inverse)
{
    Addend addend = {0};
    bool square = as_product(translation, terms, &addend);
    for (int i = 0; i < addend.count; i++)
        square = square && extent_equal(addend.factors[i].rows, addend.factors[i].cols);
    if (translation->error || (!square && !bracket(translation, terms, &addend)))
        return false;
    Multiplicand factors[MAX_WORD];
    for (int i = 0; i < addend.count; i++) {
        factors[i] = addend.factors[addend.count - 1 - i];
        factors[i].inverse = !factors[i].inverse;
        const bool thin = extent_is_thin(&translation->algebra, factors[i].rows) &&
                          extent_is_thin(&translation->algebra, factors[i].cols);
        if (!thin && (expr->by_division || !extent_equal(factors[i].rows, factors[i].cols)))
            return translation_fail(
                translation,
                expr->by_division
                    ? "only a scalar can divide, and %s is none; multiply by the inverse, with ^-1"
                    : "%s is not square, so it has no inverse",
                text_of(translation, expr->left));
    }
    *inverse = terms_of(translation, addend_of(translation, coefficient_inverse(addend.coefficient),
                                               factors, addend.count));
    return true;
}

/* The form that tril() or one of its kin gives to a block, and the argument inside it. */
static Form form_named(const Expr *call, const Expr **argument)
{
    const bool mirrored = g_str_equal(call->name, "sym") || g_str_equal(call->name, "herm");
    *argument = call->arguments[0];
    const Expr *triangle =
        mirrored && (*argument)->kind == EXPR_CALL && g_str_has_prefix((*argument)->name, "tri")
            ? *argument
            : call;
    const bool upper = g_str_has_prefix(triangle->name, "triu");
    *argument = triangle->arguments[0];
    if (mirrored)
        return (Form){call->name[0] == 's' ? STRUCTURE_SYMMETRIC : STRUCTURE_HERMITIAN, false,
                      upper};
    if (g_str_equal(call->name, "diag"))
        return (Form){.structure = STRUCTURE_DIAGONAL};
    return (Form){upper ? STRUCTURE_UPPER : STRUCTURE_LOWER, strlen(call->name) > strlen("tril"),
                  false};
}

static bool read_form(Translation *translation, const Expr *call, Naming naming, Terms *terms)
{
    const Expr *argument = NULL;
    const Form form = form_named(call, &argument);
    if (call->argument_count != 1)
        return translation_fail(translation, "%s() takes one argument", call->name);
    if (!terms_read(translation, argument, naming, terms))
        return false;
    const bool cuts =
        form_is_triangular(form) && !form.unit && form.structure != STRUCTURE_DIAGONAL;
    Polynomial value;
    if (terms_block(*terms)) {
        Block block = *terms_block(*terms);
        block.form = block.transpose ? form_transpose(form) : form;
        if (interpreter_read(&translation->interpreter, &block, &value)) {
            *terms = single(translation, multiplicand_of(block));
            return true;
        }
        if (!cuts)
            return translation_fail(translation, "%s holds nothing of the form %s",
                                    text_of(translation, argument), text_of(translation, call));
    }
    Addend *items = ARENA_COPY(translation->algebra.arena, Addend, terms->items, terms->count);
    for (int i = 0; i < terms->count; i++)
        items[i].kept = form_region(form) | items[i].kept;
    terms->items = items;
    return cuts || translation_fail(translation, "%s() takes a block", call->name);
}

static bool read_call(Translation *translation, const Expr *call, Naming naming, Terms *terms)
{
    const bool own = g_str_equal(call->name, translation->algebra.operation->spec->name);
    Block result;
    Extent rows;
    Extent cols;
    if (is_form_notation(call->name) && !own)
        return read_form(translation, call, naming, terms);
    if (!own && g_str_equal(call->name, "sqrt") && call->argument_count == 1) {
        if (!terms_read(translation, call->arguments[0], naming, terms))
            return false;
        if (!terms_shape(translation, *terms, &rows, &cols))
            return translation_fail(translation, "sqrt() takes an exposed entry, such as alpha_11");
        if (!translation_temporary(translation, rows, cols, &result) ||
            !translate_root(translation, result, *terms))
            return false;
    } else if (!translate_call(translation, call, 0, NULL, &result)) {
        return false;
    }
    *terms =
        single(translation, multiplicand_of(translation_block(translation, result, (Form){0})));
    return true;
}

bool terms_read(Translation *translation, const Expr *expr, Naming naming, Terms *terms)
{
    Terms left = {0};
    Terms right = {0};
    if ((expr->left && !terms_read(translation, expr->left, naming, &left)) ||
        (expr->right && !terms_read(translation, expr->right, naming, &right)))
        return false;
    switch (expr->kind) {
    case EXPR_NUMBER:
    case EXPR_IDENTITY:
        *terms =
            terms_of(translation,
                     (Addend){.coefficient = expr->kind == EXPR_NUMBER
                                                 ? coefficient(expr->numerator, expr->denominator)
                                                 : coefficient(1, 1)});
        return true;
    case EXPR_OPERAND:
        return read_operand(translation, expr, naming, terms);
    case EXPR_LET:
        *terms = left;
        return expr->left || read_temporary(translation, expr, terms);
    case EXPR_NEGATE:
        *terms = scaled(translation, coefficient(-1, 1), left);
        return true;
    case EXPR_ADD:
    case EXPR_SUBTRACT:
        return add(translation, left,
                   scaled(translation, coefficient(expr->kind == EXPR_ADD ? 1 : -1, 1), right),
                   terms);
    case EXPR_MULTIPLY:
        return multiply(translation, left, right, terms);
    case EXPR_TRANSPOSE:
    case EXPR_ADJOINT:
    case EXPR_CONJUGATE:
        *terms = terms_apply(translation, left, expr_trans(expr));
        return true;
    case EXPR_INVERSE:
        return invert(translation, expr, left, terms);
    case EXPR_CALL:
        return read_call(translation, expr, naming, terms);
    }
    g_assert_not_reached();
}

Terms terms_held(Translation *translation, Block place)
{
    return single(translation, multiplicand_of(translation_block(translation, place, (Form){0})));
}
