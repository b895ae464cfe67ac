/* The meaning of each kernel, with its demands on shapes, forms and aliasing. */
#include "proof/execute.h"

#include "algebra/fold.h"
#include "algebra/structure.h"

Machine machine_new(Evaluator *evaluator, State *state, int temporary_count,
                    const Temporary *temporaries)
{
    return (Machine){evaluator, state, temporaries,
                     ARENA_NEW(evaluator->algebra.arena, Content, temporary_count), NULL};
}

bool machine_refuse(Machine *machine, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    machine->error = arena_vprintf(machine->evaluator->algebra.arena, format, arguments);
    va_end(arguments);
    return false;
}

const char *machine_name(const Machine *machine, const Block *block)
{
    const Algebra *algebra = &machine->evaluator->algebra;
    return place_name(algebra->arena, algebra->operation, machine->temporaries, block);
}

Content *machine_content(Machine *machine, const Block *block)
{
    Cell cell;
    if (block->temporary) {
        const Temporary *temporary = &machine->temporaries[block->array];
        if (extent_equal(temporary->rows, block->rows) &&
            extent_equal(temporary->cols, block->cols))
            return &machine->temporary_contents[block->array];
    } else if (block_cell(&machine->evaluator->frame, machine->evaluator->algebra.operation, block,
                          &cell)) {
        return &machine->state->cells[cell.array][cell.row][cell.col];
    }
    machine_refuse(machine, "%s is not a block that is stored", machine_name(machine, block));
    return NULL;
}

bool machine_read(Machine *machine, const Block *block, Polynomial *value)
{
    const Algebra *algebra = &machine->evaluator->algebra;
    const Content *content = machine_content(machine, block);
    if (!content)
        return false;
    if (!content->known)
        return machine_refuse(machine, "%s is read before anything is put there",
                              machine_name(machine, block));
    if (!block_read(algebra, block, content->value, value))
        return machine_refuse(machine, "%s holds %s here, which cannot be read as a %s matrix",
                              machine_name(machine, block),
                              polynomial_text(algebra, content->value), form_name(block->form));
    return true;
}

bool machine_write(Machine *machine, const Block *block, Polynomial value, Position at)
{
    const Operation *operation = machine->evaluator->algebra.operation;
    Content *content = machine_content(machine, block);
    if (!content)
        return false;
    if (!block->temporary && !array_is_written(operation, block->array))
        return machine_refuse(machine, "%s is an input, and may not be written",
                              machine_name(machine, block));
    if (block_turn(block) != TURN_NONE ||
        form_region(block->form) != block_region(operation, block))
        return machine_refuse(machine, "%s is not written as it is stored",
                              machine_name(machine, block));
    *content = (Content){true, value, at};
    return true;
}

static bool read_factor(Machine *machine, const Statement *statement, const Block *block,
                        Polynomial *value)
{
    if (block_same_place(block, &statement->target))
        return machine_refuse(machine, "%s is read while it is being overwritten",
                              machine_name(machine, block));
    return machine_read(machine, block, value);
}

static bool check_shape(Machine *machine, const Block *target, Extent rows, Extent cols)
{
    return (extent_equal(target->rows, rows) && extent_equal(target->cols, cols)) ||
           machine_refuse(machine, "the right side does not have the size of %s",
                          machine_name(machine, target));
}

static bool product(Machine *machine, const Statement *statement, Polynomial *value)
{
    const Block *a = &statement->a;
    const Block *b = &statement->b;
    Polynomial left = {0};
    Polynomial right = {0};
    if (!read_factor(machine, statement, a, &left) || !read_factor(machine, statement, b, &right))
        return false;
    if (!extent_equal(block_cols(a), block_rows(b)))
        return machine_refuse(machine, "the sizes of the factors %s and %s disagree",
                              machine_name(machine, a), machine_name(machine, b));
    if (block_is_general(a) + block_is_general(b) + block_is_general(&statement->target) < 2)
        return machine_refuse(machine, "no kernel takes two triangular or symmetric blocks");
    *value = polynomial_multiply(&machine->evaluator->algebra, left, right);
    return check_shape(machine, &statement->target, block_rows(a), block_cols(b));
}

/* What alpha multiplies. */
static bool addend(Machine *machine, const Statement *statement, Polynomial *value)
{
    const Block *target = &statement->target;
    switch (statement->kind) {
    case STATEMENT_SCALE:
        *value = polynomial_constant(&machine->evaluator->algebra, coefficient(1, 1));
        return coefficient_is(statement->alpha, 0) ||
               check_shape(machine, target, target->cols, target->rows);
    case STATEMENT_ADD:
        return read_factor(machine, statement, &statement->a, value) &&
               check_shape(machine, target, block_rows(&statement->a), block_cols(&statement->a));
    default:
        return product(machine, statement, value);
    }
}

static bool accumulate(Machine *machine, const Statement *statement)
{
    const Algebra *algebra = &machine->evaluator->algebra;
    const Block *target = &statement->target;
    Polynomial added = {0};
    Polynomial old = {0};
    if (!addend(machine, statement, &added) ||
        (!coefficient_is(statement->beta, 0) && !machine_read(machine, target, &old)))
        return false;
    added = polynomial_scale(algebra, statement->alpha, added);
    if (statement->kind == STATEMENT_RANK_2K) {
        if (!form_is_mirrored(target->form))
            return machine_refuse(machine, "a rank-2k update needs a symmetric target");
        added = polynomial_with_image(algebra, added, target->form);
    }
    const Polynomial value =
        polynomial_add(algebra, polynomial_scale(algebra, statement->beta, old), added);
    if (!polynomial_has_form(algebra, value, target->form))
        return machine_refuse(machine, "%s has to stay %s, but %s is added to it",
                              machine_name(machine, target), form_name(target->form),
                              polynomial_text(algebra, added));
    return machine_write(machine, target, value, statement->at);
}

static bool invert(const Algebra *algebra, Polynomial *value)
{
    for (int i = 0; value->count == 1 && i < value->terms->length; i++)
        if (!atom_operand(algebra->operation, value->terms->word[i])->invertible)
            return false;
    return polynomial_invert(algebra, *value, value) &&
           coefficient_is_defined(algebra->operation, value->terms->coefficient);
}

static bool apply_triangle(Machine *machine, const Statement *statement)
{
    const Algebra *algebra = &machine->evaluator->algebra;
    const Block *target = &statement->target;
    const Block *a = &statement->a;
    const bool left = statement->side == SIDE_LEFT;
    Polynomial factor = {0};
    Polynomial value = {0};
    if (!read_factor(machine, statement, a, &factor) || !machine_read(machine, target, &value))
        return false;
    if (!form_is_triangular(a->form))
        return machine_refuse(machine, "%s holds %s here, which is not triangular",
                              machine_name(machine, a), polynomial_text(algebra, factor));
    if (!block_is_general(target))
        return machine_refuse(machine, "%s is %s, and no kernel multiplies that in place",
                              machine_name(machine, target), form_name(target->form));
    if (!check_shape(machine, target, left ? a->rows : target->rows, left ? target->cols : a->cols))
        return false;
    if (statement->kind == STATEMENT_SOLVE && !invert(algebra, &factor))
        return machine_refuse(machine, "%s is not known to be invertible",
                              machine_name(machine, a));
    value = left ? polynomial_multiply(algebra, factor, value)
                 : polynomial_multiply(algebra, value, factor);
    return machine_write(machine, target, polynomial_scale(algebra, statement->alpha, value),
                         statement->at);
}

bool machine_run(Machine *machine, const Statement *statement)
{
    const Operation *operation = machine->evaluator->algebra.operation;
    if (statement->kind == STATEMENT_CALL)
        return machine_call(machine, statement);
    if (!coefficient_is_defined(operation, statement->alpha) ||
        !coefficient_is_defined(operation, statement->beta))
        return machine_refuse(machine, "this divides by a scalar that may be zero");
    if (statement->kind == STATEMENT_MULTIPLY || statement->kind == STATEMENT_SOLVE)
        return apply_triangle(machine, statement);
    return accumulate(machine, statement);
}
