/* States from invariants, and the reading of their blocks. */
#include "ir/state.h"

#include "algebra/structure.h"

static void fill_array(Evaluator *evaluator, State *state, int array, SymbolSet symbols)
{
    const Matrix matrix = evaluate_contents(evaluator, symbols, array);
    Cell cells[9];
    const int count = frame_cells(&evaluator->frame, evaluator->algebra.operation, array, cells);
    for (const Cell *cell = cells; cell < cells + count; cell++)
        state->cells[array][cell->row][cell->col] =
            (Content){.known = true, .value = matrix.at[cell->row][cell->col]};
}

/* The form of the result on the right, if that takes only a triangle of the part on the left. */
static Form claimed_form(const Operation *operation, const Equation *equation, int array)
{
    const Expr *left = equation->left;
    const Expr *right = equation->right;
    if (right->kind != EXPR_OPERAND ||
        operation->operands[right->operand].role != ROLE_OVERWRITES ||
        operand_array(operation->operands, right->operand) != array ||
        left->row_piece != left->col_piece || right->row_piece != left->row_piece ||
        right->col_piece != left->col_piece)
        return (Form){0};
    const Form form = operation->operands[right->operand].form;
    return form_region(form) == form_region(array_form(operation, array)) ? (Form){0} : form;
}

int equation_claims(Evaluator *evaluator, const Equation *equation, BlockClaim claims[9])
{
    const Operation *operation = evaluator->algebra.operation;
    const int array = operand_array(operation->operands, equation->left->operand);
    const Matrix part = evaluate(evaluator, equation->left);
    if (evaluator->error)
        return 0;
    const Matrix matrix = evaluate_as(evaluator, equation->right, part.rows, part.cols);
    const Form form = claimed_form(operation, equation, array);
    Cell cells[9];
    const int stored = frame_cells(&evaluator->frame, operation, array, cells);
    int count = 0;
    for (const Cell *cell = cells; cell < cells + stored; cell++) {
        const int i = cell->row - part.rows.first;
        const int j = cell->col - part.cols.first;
        if (i >= 0 && i < part.rows.count && j >= 0 && j < part.cols.count &&
            form_has_block(form, i, j))
            claims[count++] = (BlockClaim){*cell, i == j ? form : (Form){0}, matrix.at[i][j]};
    }
    return count;
}

/* `named` has the entries that earlier equations were about. */
static void fill_block(const Algebra *algebra, Content *content, Region *named,
                       const BlockClaim *claim, Position at)
{
    const Region region = form_region(claim->form);
    if (region == REGION_ALL ? *named == REGION_ALL : *named & region)
        return;
    Polynomial value = claim->value;
    if (region != REGION_ALL && *named) {
        const Term identity = term_constant(coefficient(-1, 1));
        value =
            polynomial_add_term(algebra, polynomial_add(algebra, value, content->value), &identity);
    }
    *content = (Content){.known = true, .value = value, .at = at};
    *named |= region;
}

State *state_new(Evaluator *evaluator, const SymbolSet contents[MAX_OPERANDS], Equations invariant)
{
    State *state = ARENA_NEW(evaluator->algebra.arena, State, 1);
    for (int array = 0; array < evaluator->algebra.operation->operand_count; array++)
        if (contents[array])
            fill_array(evaluator, state, array, contents[array]);
    Region named[MAX_OPERANDS][3][3] = {0};
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++) {
        BlockClaim claims[9];
        for (int i = equation_claims(evaluator, it, claims); i-- > 0;) {
            const Cell cell = claims[i].cell;
            fill_block(&evaluator->algebra, &state->cells[cell.array][cell.row][cell.col],
                       &named[cell.array][cell.row][cell.col], &claims[i], it->at);
        }
    }
    return state;
}

Region block_region(const Operation *operation, const Block *block)
{
    if (block->temporary || !extent_equal(block->rows, block->cols) ||
        block->rows.dimension == DIMENSION_ONE)
        return REGION_ALL;
    return form_region(array_form(operation, block->array));
}

/* An input with a unit diagonal leaves rubbish there until a result fills it. */
static Region filled_region(const Algebra *algebra, const Block *block, Polynomial contents)
{
    const Region region = block_region(algebra->operation, block);
    if (region == REGION_ALL)
        return region;
    const Form form = algebra->operation->operands[block->array].form;
    return form.unit && polynomial_has_form(algebra, contents, form) ? form_region(form) : region;
}

bool block_read(const Algebra *algebra, const Block *block, Polynomial contents, Polynomial *value)
{
    if (!block_is_general(block) && !extent_equal(block->rows, block->cols))
        return false;
    if (form_region(block->form) & ~filled_region(algebra, block, contents) ||
        !polynomial_project(algebra, contents, block->form, value))
        return false;
    *value = polynomial_apply(algebra, *value, block_trans(block));
    return true;
}

/* The forms of the results that share a block, each a term of one atom; none if it is not shared.
 */
static int shared_forms(const Algebra *algebra, Polynomial contents, Form forms[3])
{
    Region taken = REGION_NONE;
    int count = 0;
    for (const Term *term = contents.terms; term < contents.terms + contents.count; term++) {
        if (term->length == 0)
            continue;
        const Form form = atom_form(algebra->operation, term->word[0]);
        if (term->length > 1 || !form_is_triangular(form) || taken & form_region(form) ||
            count == 3)
            return 0;
        taken |= form_region(form);
        forms[count++] = form;
    }
    return count > 1 ? count : 0;
}

int block_forms(const Algebra *algebra, const Block *block, Polynomial contents, Form forms[3])
{
    if (!block->temporary && extent_equal(block->rows, block->cols) && contents.count > 2) {
        const int count = shared_forms(algebra, contents, forms);
        if (count > 0 && contents.terms->length == 0 &&
            coefficient_is(contents.terms->coefficient, 1 - count))
            return count;
    }
    const Region region = filled_region(algebra, block, contents);
    if (region != REGION_ALL) {
        forms[0] = algebra->operation->operands[block->array].form;
        forms[0].unit = !(region & REGION_DIAGONAL);
        if (polynomial_has_form(algebra, contents, forms[0]))
            return 1;
    }
    return polynomial_form_in(algebra, contents, region, forms);
}
