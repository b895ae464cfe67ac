/* The meaning of each kernel, with its demands on shapes, forms and aliasing. */
#include "proof/interpreter.h"

#include "algebra/fold.h"
#include "algebra/structure.h"
#include "ir/solution.h"

Interpreter interpreter_new(Evaluator *evaluator, State *state, const Variant *variant)
{
    return (Interpreter){
        .evaluator = evaluator,
        .state = state,
        .temporaries = variant->temporaries,
        .temporary_contents =
            ARENA_NEW(evaluator->algebra.arena, Content, variant->temporary_count),
        .invertible = invertible_symbols(evaluator->algebra.operation, variant->assumptions)};
}

bool interpreter_refuse(Interpreter *interpreter, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    interpreter->error = arena_vprintf(interpreter->evaluator->algebra.arena, format, arguments);
    va_end(arguments);
    return false;
}

const char *interpreter_name(const Interpreter *interpreter, const Block *block)
{
    const Algebra *algebra = &interpreter->evaluator->algebra;
    return place_name(algebra->arena, algebra->operation, interpreter->temporaries, block);
}

static bool has_piece(const Frame *frame, Extent extent)
{
    const Cut *cut = frame_cut(frame, extent.dimension);
    for (int i = 0; i < cut->count; i++)
        if (cut->pieces[i] == extent.piece)
            return true;
    return false;
}

Content *interpreter_content(Interpreter *interpreter, const Block *block)
{
    const Operation *operation = interpreter->evaluator->algebra.operation;
    const Frame *frame = &interpreter->evaluator->frame;
    Cell cell;
    if (block->temporary) {
        const Temporary *temporary = &interpreter->temporaries[block->array];
        if (extent_equal(temporary->rows, block->rows) &&
            extent_equal(temporary->cols, block->cols) && has_piece(frame, block->rows) &&
            has_piece(frame, block->cols))
            return &interpreter->temporary_contents[block->array];
    } else if (operand_array(operation->operands, block->array) == block->array &&
               block_cell(frame, operation, block, &cell)) {
        return &interpreter->state->cells[cell.array][cell.row][cell.col];
    }
    interpreter_refuse(interpreter, "%s is not a block that is stored",
                       interpreter_name(interpreter, block));
    return NULL;
}

bool interpreter_read(Interpreter *interpreter, const Block *block, Polynomial *value)
{
    const Algebra *algebra = &interpreter->evaluator->algebra;
    const Content *content = interpreter_content(interpreter, block);
    if (!content)
        return false;
    if (!content->known)
        return interpreter_refuse(interpreter, "%s is read before anything is put there",
                                  interpreter_name(interpreter, block));
    if (form_region(block->form) & ~form_region(content->form) ||
        !block_read(algebra, block, content->value, value))
        return interpreter_refuse(interpreter, "%s holds %s here, which cannot be read as %s",
                                  interpreter_name(interpreter, block),
                                  polynomial_text(algebra, content->value), form_name(block->form));
    return true;
}

bool interpreter_write(Interpreter *interpreter, const Block *block, Polynomial value, Position at)
{
    const Operation *operation = interpreter->evaluator->algebra.operation;
    Content *content = interpreter_content(interpreter, block);
    if (!content)
        return false;
    if (!block->temporary && !array_is_written(operation, block->array))
        return interpreter_refuse(interpreter, "%s is an input, and may not be written",
                                  interpreter_name(interpreter, block));
    const bool any_form = block->temporary && extent_equal(block->rows, block->cols);
    if (block_trans(block) != TRANS_NONE ||
        (!any_form && form_region(block->form) != block_region(operation, block)))
        return interpreter_refuse(interpreter, "%s is not written as it is stored",
                                  interpreter_name(interpreter, block));
    *content = (Content){true, value, at, block->temporary ? block->form : (Form){0}};
    return true;
}

static bool read_factor(Interpreter *interpreter, const Statement *statement, const Block *block,
                        Polynomial *value)
{
    if (block_same_place(block, &statement->target))
        return interpreter_refuse(interpreter, "%s is read while it is being overwritten",
                                  interpreter_name(interpreter, block));
    return interpreter_read(interpreter, block, value);
}

static bool check_shape(Interpreter *interpreter, const Block *target, Extent rows, Extent cols)
{
    return (extent_equal(target->rows, rows) && extent_equal(target->cols, cols)) ||
           interpreter_refuse(interpreter, "the right side does not have the size of %s",
                              interpreter_name(interpreter, target));
}

static bool product(Interpreter *interpreter, const Statement *statement, Polynomial *value)
{
    const Block *a = &statement->a;
    const Block *b = &statement->b;
    Polynomial left = {0};
    Polynomial right = {0};
    if (!read_factor(interpreter, statement, a, &left) ||
        !read_factor(interpreter, statement, b, &right))
        return false;
    if (!extent_equal(block_cols(a), block_rows(b)))
        return interpreter_refuse(interpreter, "the sizes of the factors %s and %s disagree",
                                  interpreter_name(interpreter, a),
                                  interpreter_name(interpreter, b));
    if (block_is_general(a) + block_is_general(b) + block_is_general(&statement->target) < 2)
        return interpreter_refuse(interpreter,
                                  "no kernel takes two triangular or symmetric blocks");
    *value = polynomial_multiply(&interpreter->evaluator->algebra, left, right);
    return check_shape(interpreter, &statement->target, block_rows(a), block_cols(b));
}

/* What alpha multiplies. */
static bool addend(Interpreter *interpreter, const Statement *statement, Polynomial *value)
{
    const Block *target = &statement->target;
    switch (statement->kind) {
    case STATEMENT_SCALE:
        *value = polynomial_constant(&interpreter->evaluator->algebra, coefficient(1, 1));
        return coefficient_is(statement->alpha, 0) ||
               check_shape(interpreter, target, target->cols, target->rows);
    case STATEMENT_ADD:
        return read_factor(interpreter, statement, &statement->a, value) &&
               check_shape(interpreter, target, block_rows(&statement->a),
                           block_cols(&statement->a));
    case STATEMENT_PRODUCT:
    case STATEMENT_RANK_2K:
        return product(interpreter, statement, value);
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE:
    case STATEMENT_CALL:
        break;
    }
    g_assert_not_reached();
}

static bool accumulate(Interpreter *interpreter, const Statement *statement)
{
    const Algebra *algebra = &interpreter->evaluator->algebra;
    const Block *target = &statement->target;
    Polynomial added = {0};
    Polynomial old = {0};
    if (!addend(interpreter, statement, &added) ||
        (!coefficient_is(statement->beta, 0) && !interpreter_read(interpreter, target, &old)))
        return false;
    added = polynomial_scale(algebra, statement->alpha, added);
    if (statement_traits(statement)->mirrors) {
        if (!form_is_mirrored(target->form))
            return interpreter_refuse(interpreter, "a rank-2k update needs a symmetric target");
        added = polynomial_with_image(algebra, added, target->form);
    }
    const Polynomial value =
        polynomial_add(algebra, polynomial_scale(algebra, statement->beta, old), added);
    if (!polynomial_has_form(algebra, value, target->form))
        return interpreter_refuse(interpreter, "%s has to stay %s, but %s is added to it",
                                  interpreter_name(interpreter, target), form_name(target->form),
                                  polynomial_text(algebra, added));
    return interpreter_write(interpreter, target, value, statement->at);
}

static bool apply_triangle(Interpreter *interpreter, const Statement *statement)
{
    const Algebra *algebra = &interpreter->evaluator->algebra;
    const Block *target = &statement->target;
    const Block *a = &statement->a;
    const bool left = statement->side == SIDE_LEFT;
    Polynomial factor = {0};
    Polynomial value = {0};
    if (!read_factor(interpreter, statement, a, &factor) ||
        !interpreter_read(interpreter, target, &value))
        return false;
    if (!form_is_triangular(a->form))
        return interpreter_refuse(interpreter, "%s holds %s here, which is not triangular",
                                  interpreter_name(interpreter, a),
                                  polynomial_text(algebra, factor));
    if (!block_is_general(target))
        return interpreter_refuse(interpreter, "%s is %s, and no kernel multiplies that in place",
                                  interpreter_name(interpreter, target), form_name(target->form));
    if (!check_shape(interpreter, target, left ? a->rows : target->rows,
                     left ? target->cols : a->cols))
        return false;
    if (statement_traits(statement)->inverts &&
        !(factor.count == 1 &&
          term_is_invertible(algebra->operation, factor.terms, interpreter->invertible) &&
          polynomial_invert(algebra, factor, &factor)))
        return interpreter_refuse(interpreter, "%s is not known to be invertible",
                                  interpreter_name(interpreter, a));
    value = left ? polynomial_multiply(algebra, factor, value)
                 : polynomial_multiply(algebra, value, factor);
    return interpreter_write(interpreter, target,
                             polynomial_scale(algebra, statement->alpha, value), statement->at);
}

bool interpreter_run(Interpreter *interpreter, const Statement *statement)
{
    const Operation *operation = interpreter->evaluator->algebra.operation;
    if (!coefficient_is_defined(operation, statement->alpha, interpreter->invertible) ||
        !coefficient_is_defined(operation, statement->beta, interpreter->invertible))
        return interpreter_refuse(interpreter, "this divides by a scalar that may be zero");
    switch (statement->kind) {
    case STATEMENT_SCALE:
    case STATEMENT_ADD:
    case STATEMENT_PRODUCT:
    case STATEMENT_RANK_2K:
        return accumulate(interpreter, statement);
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE:
        return apply_triangle(interpreter, statement);
    case STATEMENT_CALL:
        return interpreter_call(interpreter, statement);
    }
    return interpreter_refuse(interpreter, "this is no kind of statement that the checker knows");
}
