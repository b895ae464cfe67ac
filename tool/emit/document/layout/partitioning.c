/* Steps 3, 4 and 5: the guard, and the partitioned matrices with their thick and thin lines. */
#include "emit/assignment.h"
#include "emit/document/layout/steps.h"

#include <string.h>

/* How one side of an array is cut. */
typedef struct {
    int count;
    Piece first;
    int thick;
} Division;

Sweep layout_sweep(const Composer *layout, int dimension)
{
    return dimension == DIMENSION_ONE ? SWEEP_NONE : layout->variant->sweeps[dimension];
}

static Division cut_of(Sweep sweep, Moment moment)
{
    if (sweep == SWEEP_NONE)
        return (Division){1, PIECE_WHOLE, 0};
    if (moment == MOMENT_INVARIANT)
        return (Division){2, PIECE_FIRST, 1};
    return (Division){3, PIECE_0, (sweep == SWEEP_FORWARD) == (moment == MOMENT_BEFORE) ? 1 : 2};
}

/* A star or a zero outside the stored part; NULL within it. */
static const Box *unstored(const Composer *layout, Form form, int i, int j)
{
    if (form_has_block(form, i, j))
        return NULL;
    if (form_is_mirrored(form))
        return box_sign(layout->arena, SIGN_STAR);
    return layout_expr(layout, expr_number(layout->arena, 0, 1));
}

const Box *layout_parts(const Composer *layout, int array, Moment moment)
{
    const Operand *operand = &layout->operands[array];
    const Division rows = cut_of(layout_sweep(layout, operand->rows), moment);
    const Division cols = cut_of(layout_sweep(layout, operand->cols), moment);
    if (rows.count * cols.count == 1)
        return layout_part(layout, array, PIECE_WHOLE, PIECE_WHOLE);
    Box *matrix = box_new(layout->arena, BOX_MATRIX);
    matrix->rows = rows.count;
    matrix->cols = cols.count;
    matrix->thick_row = rows.thick;
    matrix->thick_col = cols.thick;
    for (int i = 0; i < rows.count; i++)
        for (int j = 0; j < cols.count; j++) {
            const Box *entry = unstored(layout, operand->form, i, j);
            if (!entry)
                entry = layout_part(layout, array, rows.first + i, cols.first + j);
            box_add(layout->arena, matrix, entry);
        }
    return matrix;
}

/* The side of the thick line that the sweep has passed. */
static Piece passed(Sweep sweep)
{
    if (sweep == SWEEP_NONE)
        return PIECE_WHOLE;
    return sweep == SWEEP_FORWARD ? PIECE_FIRST : PIECE_SECOND;
}

static const Expr *passed_part(const Composer *layout, int array)
{
    const Operand *operand = &layout->operands[array];
    return expr_operand(layout->arena, array, false, passed(layout_sweep(layout, operand->rows)),
                        passed(layout_sweep(layout, operand->cols)));
}

/* The array by which a swept dimension is measured: a written one, if possible. */
static int measured_array(const Composer *layout, int dimension)
{
    int found = 0;
    for (int best = 0, i = 0; i < layout->operation->operand_count; i++) {
        const Operand *it = &layout->operands[i];
        const int merit = 1 + (operand_is_argument(layout->operation, i) &&
                               array_is_written(layout->operation, i));
        if (layout->partitioned[i] && (it->rows == dimension || it->cols == dimension) &&
            merit > best) {
            best = merit;
            found = i;
        }
    }
    return found;
}

/* m(A_TL) < m(A) */
static const Box *something_left(const Composer *layout, int dimension)
{
    Arena *arena = layout->arena;
    const int array = measured_array(layout, dimension);
    const char *length = layout->operands[array].rows == dimension ? "m" : "n";
    const Expr *whole = expr_operand(arena, array, false, PIECE_WHOLE, PIECE_WHOLE);
    return box_relation(
        arena, layout_expr(layout, expr_applied(arena, length, passed_part(layout, array))),
        SIGN_LESS, layout_expr(layout, expr_applied(arena, length, whole)));
}

const Box *layout_start(const Composer *layout)
{
    Arena *arena = layout->arena;
    bool named_already[MAX_OPERANDS] = {false};
    Box *parts = box_new(arena, BOX_PHRASE);
    for (int d = 0; d < layout->operation->dimension_count; d++) {
        const int array = measured_array(layout, d);
        if (!layout_sweep(layout, d) || named_already[array])
            continue;
        named_already[array] = true;
        box_add_after(arena, parts, SIGN_COMMA, layout_expr(layout, passed_part(layout, array)));
    }
    return BOX(arena, BOX_PHRASE, parts,
               box_words(arena, parts->count > 1 ? " start empty;" : " starts empty;"));
}

const Box *layout_guard(const Composer *layout)
{
    Box *guard = box_new(layout->arena, BOX_PHRASE);
    for (int d = 0; d < layout->operation->dimension_count; d++)
        if (layout_sweep(layout, d))
            box_add_after(layout->arena, guard, SIGN_OR, something_left(layout, d));
    return guard;
}

/* "A_TL is 0 x 0", "B_1 has b rows" */
static const Box *size_of(const Composer *layout, const Expr *part, const char *length)
{
    Arena *arena = layout->arena;
    const Box *name = layout_expr(layout, part);
    const Box *size = box_text(arena, BOX_FORMULA, length);
    if (part->row_piece != PIECE_WHOLE && part->col_piece != PIECE_WHOLE)
        return BOX(arena, BOX_PHRASE, name, box_words(arena, " is "),
                   box_relation(arena, size, SIGN_BY, size));
    const char *side = part->row_piece != PIECE_WHOLE ? "row" : "column";
    const char *plural = strcmp(length, "1") == 0 ? "" : "s";
    return BOX(arena, BOX_PHRASE, name, box_words(arena, " has "), size,
               box_words(arena, arena_printf(arena, " %s%s", side, plural)));
}

static const Box *where(Arena *arena, const Box *sizes)
{
    return BOX(arena, BOX_INDENT,
               BOX(arena, BOX_FLOW, box_text(arena, BOX_KEYWORD, "where"), sizes));
}

const Box *layout_partitions(const Composer *layout)
{
    Arena *arena = layout->arena;
    Box *partitions = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (layout->partitioned[i])
            box_add_after(arena, partitions, SIGN_COMMA,
                          box_relation(arena, layout_part(layout, i, PIECE_WHOLE, PIECE_WHOLE),
                                       SIGN_TO, layout_parts(layout, i, MOMENT_INVARIANT)));
    return BOX(arena, BOX_FLOW, box_text(arena, BOX_KEYWORD, "Partition"), partitions);
}

const Box *step_partition(const Composer *layout)
{
    Arena *arena = layout->arena;
    Box *sizes = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (layout->partitioned[i])
            box_add_after(arena, sizes, SIGN_COMMA, size_of(layout, passed_part(layout, i), "0"));
    return BOX(arena, BOX_STACK, layout_partitions(layout), where(arena, sizes));
}

static const Box *moved_lines(const Composer *layout, Moment moment)
{
    Arena *arena = layout->arena;
    Box *moves = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (layout->partitioned[i])
            box_add_after(arena, moves, SIGN_COMMA,
                          box_relation(arena, layout_parts(layout, i, MOMENT_INVARIANT),
                                       moment == MOMENT_BEFORE ? SIGN_TO : SIGN_FROM,
                                       layout_parts(layout, i, moment)));
    return BOX(arena, BOX_INDENT, moves);
}

static const char *block_size_name(const Composer *layout)
{
    if (layout->unblocked)
        return "1";
    for (int i = 0; i < layout->operation->operand_count; i++)
        if (strcmp(layout->operands[i].name, "b") == 0)
            return "n_b";
    return "b";
}

const Box *step_repartition(const Composer *layout)
{
    Arena *arena = layout->arena;
    const char *b = block_size_name(layout);
    Box *sizes = box_new(arena, BOX_FLOW);
    for (int i = 0; i < layout->operation->operand_count; i++) {
        if (!layout->partitioned[i])
            continue;
        const Piece row = layout_sweep(layout, layout->operands[i].rows) ? PIECE_1 : PIECE_WHOLE;
        const Piece col = layout_sweep(layout, layout->operands[i].cols) ? PIECE_1 : PIECE_WHOLE;
        box_add_after(arena, sizes, SIGN_COMMA,
                      size_of(layout, expr_operand(arena, i, false, row, col), b));
    }
    if (layout_guard(layout)->count > 1)
        box_add(arena, sizes, box_words(arena, "(or what is left of each dimension)"));
    const Box *heading = box_text(arena, BOX_KEYWORD, "Repartition");
    if (!layout->unblocked)
        heading = BOX(arena, BOX_PHRASE, box_text(arena, BOX_KEYWORD, "Determine block size "),
                      box_text(arena, BOX_FORMULA, b), box_words(arena, ". "), heading);
    return BOX(arena, BOX_STACK, heading, moved_lines(layout, MOMENT_BEFORE), where(arena, sizes));
}

const Box *step_continue(const Composer *layout)
{
    Arena *arena = layout->arena;
    return BOX(arena, BOX_STACK, box_text(arena, BOX_KEYWORD, "Continue with"),
               moved_lines(layout, MOMENT_AFTER));
}
