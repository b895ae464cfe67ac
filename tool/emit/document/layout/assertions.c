/* Steps 1, 2, 6 and 7: what the arrays hold at each point of the algorithm. */
#include "derive/assertion.h"
#include "emit/document/layout/restate.h"
#include "emit/document/layout/steps.h"

enum { SYMBOLS_PER_NARROW_ENTRY = 8, SYMBOLS_PER_MATRIX_ROW = 27 };

const Box *step_precondition(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Operation *operation = layout->operation;
    Box *all = box_new(arena, BOX_FLOW);
    for (int i = 0; i < operation->operand_count; i++) {
        if (!operand_is_argument(operation, i) || !array_is_written(operation, i) ||
            operation->operands[i].role == ROLE_OUT)
            continue;
        const Equation unchanged = {.left = expr_operand(arena, i, false, PIECE_WHOLE, PIECE_WHOLE),
                                    .right =
                                        expr_operand(arena, i, true, PIECE_WHOLE, PIECE_WHOLE)};
        box_add_after(arena, all, SIGN_AND, layout_equation(layout, &unchanged));
    }
    return all->count > 0 ? all : box_words(arena, "true");
}

/* The results of the spec that stay in this array at the end, such as L\U. */
static const Box *final_results(const Composer *layout, int array)
{
    const Spec *spec = layout->operation->spec;
    Box *results = box_new(layout->arena, BOX_PHRASE);
    for (int i = 0; i < spec->operand_count; i++) {
        bool stays = i != array && operand_array(spec->operands, i) == array;
        for (int later = 0; later < spec->operand_count; later++)
            stays = stays && spec->operands[later].overwrites != i;
        if (stays)
            box_add_after(layout->arena, results, SIGN_PACKED,
                          layout_part(layout, i, PIECE_WHOLE, PIECE_WHOLE));
    }
    return results;
}

const Box *step_postcondition(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Spec *spec = layout->operation->spec;
    Box *all = box_new(arena, BOX_FLOW);
    for (int i = 0; i < spec->operand_count; i++) {
        const Box *results = final_results(layout, i);
        if (results->count > 0)
            box_add_after(arena, all, SIGN_AND,
                          box_relation(arena, layout_part(layout, i, PIECE_WHOLE, PIECE_WHOLE),
                                       SIGN_EQUALS, results));
    }
    for (int e = 0; e < spec->postcondition.count; e++)
        box_add_after(arena, all, SIGN_AND, layout_equation(layout, &spec->postcondition.items[e]));
    return all;
}

/* L + U - I, of two results that share the array, as L\U; otherwise NULL. */
static const Box *packed_triangles(const Composer *layout, int array, const Expr *value)
{
    if (value->kind != EXPR_SUBTRACT || value->right->kind != EXPR_IDENTITY ||
        value->left->kind != EXPR_ADD)
        return NULL;
    const Expr *const halves[] = {value->left->left, value->left->right};
    for (int i = 0; i < 2; i++)
        if (halves[i]->kind != EXPR_OPERAND ||
            layout->operands[halves[i]->operand].overwrites != array)
            return NULL;
    for (int i = 0; i < 2; i++) /* a unit triangle of size 1 holds nothing */
        if (layout->unblocked && halves[i]->row_piece == PIECE_1 &&
            layout->operands[halves[i]->operand].form.unit)
            return layout_expr(layout, halves[!i]);
    const bool swap = layout->operands[halves[0]->operand].form.structure == STRUCTURE_UPPER ||
                      layout->operands[halves[1]->operand].form.structure == STRUCTURE_LOWER;
    return box_relation(layout->arena, layout_expr(layout, halves[swap]), SIGN_PACKED,
                        layout_expr(layout, halves[!swap]));
}

/* Marks the results that go by the names of their own arrays, lest L_TL = L_TL say nothing. */
static const Expr *with_finals(const Composer *layout, const Expr *expr)
{
    if (!expr || expr->kind == EXPR_LET)
        return expr;
    Expr *copy = ARENA_COPY(layout->arena, Expr, expr, 1);
    copy->left = with_finals(layout, expr->left);
    copy->right = with_finals(layout, expr->right);
    if (expr->kind == EXPR_OPERAND && !expr->hat) {
        const Role role = layout->operands[expr->operand].role;
        copy->final = role != ROLE_IN && role != ROLE_OVERWRITES;
    }
    return copy;
}

static const Box *entry_box(const Composer *layout, int array, Entry entry, int most)
{
    Arena *arena = layout->arena;
    if (entry.kind == ENTRY_MIRRORED)
        return box_sign(arena, SIGN_STAR);
    if (entry.kind == ENTRY_ANY)
        return box_words(arena, "?");
    if (entry.kind == ENTRY_ZERO)
        return layout_expr(layout, expr_number(arena, 0, 1));
    const Box *packed = packed_triangles(layout, array, entry.value);
    return packed ? packed : layout_sum(layout, with_finals(layout, entry.value), most);
}

/* The longest lines, in symbols, with which the columns fit side by side. */
static int line_length(const Composer *layout, const ArrayState *state)
{
    int longest[3] = {0};
    for (int i = 0; i < state->rows; i++)
        for (int j = 0; j < state->cols; j++)
            longest[j] = MAX(longest[j], symbols_in(state->entries[i][j].value));
    int most = layout->narrow ? SYMBOLS_PER_NARROW_ENTRY : SYMBOLS_PER_MATRIX_ROW;
    while (MIN(longest[0], most) + MIN(longest[1], most) + MIN(longest[2], most) >
           SYMBOLS_PER_MATRIX_ROW)
        most--;
    return most;
}

static void restate(const Composer *layout, ArrayState *state, Moment moment)
{
    for (int i = 0; i < state->rows; i++)
        for (int j = 0; j < state->cols; j++) {
            Entry *entry = &state->entries[i][j];
            if (entry->kind == ENTRY_VALUE)
                entry->value = restated(layout->arena, layout->operation, layout->variant,
                                        moment == MOMENT_BEFORE ? FRAME_BEFORE : FRAME_AFTER,
                                        (Cell){state->array, i, j}, entry->value);
        }
}

static const Box *array_state(const Composer *layout, ArrayState state, Moment moment)
{
    Arena *arena = layout->arena;
    if (moment != MOMENT_INVARIANT)
        restate(layout, &state, moment);
    const int most = line_length(layout, &state);
    const Box *parts = layout_parts(layout, state.array, moment);
    if (parts->kind != BOX_MATRIX)
        return box_relation(arena, parts, SIGN_EQUALS,
                            entry_box(layout, state.array, state.entries[0][0], most));
    Box *values = ARENA_COPY(arena, Box, parts, 1);
    values->count = 0;
    for (int i = 0; i < state.rows; i++)
        for (int j = 0; j < state.cols; j++)
            box_add(arena, values, entry_box(layout, state.array, state.entries[i][j], most));
    return box_relation(arena, parts, SIGN_EQUALS, values);
}

const Box *step_state(const Composer *layout, Moment moment)
{
    Arena *arena = layout->arena;
    const Assertion assertion =
        worksheet_assertion(arena, layout->family, layout->worksheet, moment);
    Box *all = box_new(arena, BOX_FLOW);
    for (int i = 0; i < assertion.count; i++)
        box_add_after(arena, all, SIGN_AND, array_state(layout, assertion.arrays[i], moment));
    return all;
}
