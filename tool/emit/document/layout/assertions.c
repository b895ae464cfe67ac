/* Steps 1, 2, 6 and 7: what the arrays hold at each point of the algorithm. */
#include "emit/document/layout/steps.h"
#include "emit/document/state/told.h"
#include "emit/mathematics.h"

enum {
    SYMBOLS_PER_NARROW_ENTRY = 8,
    SYMBOLS_PER_MATRIX_ROW = 27,
    SYMBOLS_PER_LINE = 14,
    SYMBOLS_THAT_FIT = 8
};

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

/* The results of the spec that stay in this array at the end, such as L\U; or NULL. */
static const Expr *final_results(const Composer *layout, int array)
{
    const Spec *spec = layout->operation->spec;
    const Expr *results[MAX_OPERANDS];
    int count = 0;
    for (int i = 0; i < spec->operand_count; i++) {
        bool stays = i != array && operand_array(spec->operands, i) == array;
        for (int later = 0; later < spec->operand_count; later++)
            stays = stays && spec->operands[later].overwrites != i;
        if (stays)
            results[count++] = expr_operand(layout->arena, i, false, PIECE_WHOLE, PIECE_WHOLE);
    }
    return count > 0 ? expr_packed(layout->arena, spec->operands, (Exprs){count, results}) : NULL;
}

const Box *step_postcondition(const Composer *layout)
{
    Arena *arena = layout->arena;
    const Spec *spec = layout->operation->spec;
    Box *all = box_new(arena, BOX_FLOW);
    for (int i = 0; i < spec->operand_count; i++) {
        const Expr *results = final_results(layout, i);
        if (results)
            box_add_after(arena, all, SIGN_AND,
                          box_relation(arena, layout_part(layout, i, PIECE_WHOLE, PIECE_WHOLE),
                                       SIGN_EQUALS, layout_expr(layout, results)));
    }
    for (int e = 0; e < spec->postcondition.count; e++)
        box_add_after(arena, all, SIGN_AND, layout_equation(layout, &spec->postcondition.items[e]));
    return all;
}

/* Gathers the results in L + D + U - 2 I; false if the sum has any other term. */
static bool gather_results(const Composer *layout, int array, const Expr *sum, const Expr **results,
                           int *count)
{
    if (sum->kind == EXPR_ADD)
        return gather_results(layout, array, sum->left, results, count) &&
               gather_results(layout, array, sum->right, results, count);
    if (sum->kind != EXPR_OPERAND || *count == 3 ||
        sum->operand >= layout->operation->operand_count ||
        layout->operands[sum->operand].overwrites != array ||
        !form_is_triangular(layout->operands[sum->operand].form))
        return false;
    results[(*count)++] = sum;
    return true;
}

/* L + U - I, of results that share the array, as L\U. */
static const Expr *packed_triangles(const Composer *layout, int array, const Expr *value)
{
    const Expr *results[3];
    int count = 0;
    if (value->kind != EXPR_SUBTRACT)
        return value;
    const Expr *ones = value->right->kind == EXPR_MULTIPLY ? value->right->right : value->right;
    if (ones->kind != EXPR_IDENTITY ||
        !gather_results(layout, array, value->left, results, &count) || count < 2)
        return value;
    for (int i = 0; i < count; i++) /* a unit triangle of size 1 holds nothing */
        if (layout->unblocked && results[i]->row_piece == PIECE_1 &&
            !layout->operands[results[i]->operand].form.unit)
            return results[i];
    return expr_packed(layout->arena, layout->operands, (Exprs){count, results});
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
    return layout_sum(layout, packed_triangles(layout, array, entry.value), most);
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

static const Box *conjunct(Arena *arena, bool first, const Box *box)
{
    return first ? box : BOX(arena, BOX_PHRASE, box_sign(arena, SIGN_AND), box);
}

/* An equation for each block that is stored. */
static const Box *block_by_block(const Composer *layout, const ArrayState *state, const Box *parts,
                                 bool first)
{
    Arena *arena = layout->arena;
    Box *lines = box_new(arena, BOX_STACK);
    for (int i = 0; i < parts->count; i++) {
        const Entry entry = state->entries[i / state->cols][i % state->cols];
        if (entry.kind == ENTRY_VALUE || entry.kind == ENTRY_ANY)
            box_add(arena, lines,
                    conjunct(arena, first || lines->count > 0,
                             box_relation(arena, parts->items[i], SIGN_EQUALS,
                                          entry_box(layout, state->array, entry,
                                                    layout->narrow ? SYMBOLS_PER_NARROW_ENTRY
                                                                   : SYMBOLS_PER_LINE))));
    }
    return lines;
}

/* Two equal matrices side by side, else one below the other, else block by block. */
static const Box *array_state(const Composer *layout, const ArrayState *state, Moment moment,
                              bool first)
{
    Arena *arena = layout->arena;
    const int most = line_length(layout, state);
    const Box *parts = layout_parts(layout, state->array, moment);
    if (parts->kind != BOX_MATRIX)
        return conjunct(arena, first,
                        box_relation(arena, parts, SIGN_EQUALS,
                                     entry_box(layout, state->array, state->entries[0][0],
                                               MIN(most, SYMBOLS_PER_LINE))));
    Box *values = ARENA_COPY(arena, Box, parts, 1);
    values->count = 0;
    int widths[3] = {0};
    for (int i = 0; i < parts->count; i++) {
        const int col = i % state->cols;
        box_add(arena, values,
                entry_box(layout, state->array, state->entries[i / state->cols][col], most));
        widths[col] = MAX(widths[col], box_symbols(values->items[i]));
    }
    const Box *beside = conjunct(arena, first, box_relation(arena, parts, SIGN_EQUALS, values));
    if (!layout->narrow && widths[0] + widths[1] + widths[2] <= SYMBOLS_THAT_FIT)
        return beside;
    const Box *below = BOX(arena, BOX_STACK, conjunct(arena, first, parts),
                           BOX(arena, BOX_PHRASE, box_sign(arena, SIGN_EQUALS), values));
    return BOX(arena, BOX_EITHER, beside, layout->narrow ? below : NULL,
               block_by_block(layout, state, parts, first));
}

static Box *contents_box(const Composer *layout, Assertion assertion, Moment moment)
{
    Box *all = box_new(layout->arena, BOX_FLOW);
    for (int i = 0; i < assertion.count; i++)
        box_add(layout->arena, all, array_state(layout, &assertion.arrays[i], moment, i == 0));
    return all;
}

const Box *step_contents(const Composer *layout, Moment moment)
{
    return contents_box(
        layout, told_state(layout->arena, layout->family, layout->worksheet, moment).contents,
        moment);
}

/* A terminal that is too narrow for it gets shorter lines. */
static const Box *defining_box(const Composer *layout, const Equation *equation)
{
    Arena *arena = layout->arena;
    const Box *usual = conjunct(arena, false, layout_equation(layout, equation));
    if (!layout->narrow)
        return usual;
    const int most = SYMBOLS_PER_NARROW_ENTRY - 2;
    return BOX(arena, BOX_EITHER, usual,
               conjunct(arena, false,
                        box_relation(arena, layout_sum(layout, equation->left, most), SIGN_EQUALS,
                                     layout_sum(layout, equation->right, most))));
}

const Box *step_state(const Composer *layout, Moment moment)
{
    Arena *arena = layout->arena;
    const ToldState state = told_state(arena, layout->family, layout->worksheet, moment);
    Box *all = contents_box(layout, state.contents, moment);
    for (int e = 0; e < state.equations.count; e++)
        box_add(arena, all, defining_box(layout, &state.equations.items[e]));
    return all;
}
