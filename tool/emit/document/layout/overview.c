/* The figures about several variants: a PME with its invariants, and a loop with its updates. */
#include "emit/document/layout/steps.h"

#include <string.h>

enum {
    INVARIANTS_PER_SHEET = 10,
    UPDATES_PER_ROW = 3,
    SYMBOLS_PER_ROW = 27,
    STATEMENTS_PER_COLUMN = 24
};

typedef bool Alike(const Worksheet *a, const Worksheet *b);
typedef Sheet GroupLayout(Arena *arena, Members group, Manner manner);

/* Sheets for each class of members, with at most `most` on one, shared out evenly. */
static Sheets by_groups(Arena *arena, Members members, Manner manner, Alike *alike, int most,
                        GroupLayout *lay_out)
{
    Sheet *sheets = ARENA_NEW(arena, Sheet, members.count);
    bool *taken = ARENA_NEW(arena, bool, members.count);
    const Worksheet **group = ARENA_NEW(arena, const Worksheet *, members.count);
    int count = 0;
    for (int first = 0; first < members.count; first++) {
        int size = 0;
        for (int i = first; i < members.count; i++)
            if (!taken[i] && alike(members.items[first], members.items[i])) {
                taken[i] = true;
                group[size++] = members.items[i];
            }
        const int pages = (size + most - 1) / most;
        for (int page = 0; page < pages; page++) {
            const int start = page * size / pages;
            const Members part = {members.family, (page + 1) * size / pages - start, group + start};
            sheets[count++] = lay_out(arena, part, manner);
        }
    }
    return (Sheets){count, sheets};
}

static bool is_coefficient(const Operand *operands, const Expr *expr)
{
    if (expr->kind == EXPR_OPERAND)
        return operands[expr->operand].rows == DIMENSION_ONE;
    return (!expr->left || is_coefficient(operands, expr->left)) &&
           (!expr->right || is_coefficient(operands, expr->right));
}

/* The piece of the rows, or of the columns, that an expression covers. */
static Piece piece_of(const Operand *operands, const Expr *expr, bool rows)
{
    if (expr->kind == EXPR_OPERAND)
        return rows ? expr->row_piece : expr->col_piece;
    if (!expr->left)
        return PIECE_WHOLE;
    if (!expr->right)
        return piece_of(operands, expr->left,
                        rows != (expr->kind == EXPR_TRANSPOSE || expr->kind == EXPR_ADJOINT));
    const Expr *outer = rows ? expr->left : expr->right;
    const Expr *inner = rows ? expr->right : expr->left;
    return piece_of(operands, is_coefficient(operands, outer) ? inner : outer, rows);
}

/* Each equation in the place of the part that it is about. */
static const Box *pme_matrix(const Composer *layout, Equations equations)
{
    Arena *arena = layout->arena;
    Box *cells[2][2] = {{NULL}};
    Box *matrix = box_new(arena, BOX_MATRIX);
    for (const Equation *it = equations.items; it < equations.items + equations.count; it++) {
        const Expr *side = is_coefficient(layout->operands, it->left) ? it->right : it->left;
        const int i = piece_of(layout->operands, side, true) == PIECE_SECOND;
        const int j = piece_of(layout->operands, side, false) == PIECE_SECOND;
        if (!cells[i][j])
            cells[i][j] = box_new(arena, BOX_STACK);
        box_add(arena, cells[i][j], layout_equation(layout, it));
        matrix->thick_row |= i;
        matrix->thick_col |= j;
    }
    matrix->rows = matrix->thick_row + 1;
    matrix->cols = matrix->thick_col + 1;
    for (int i = 0; i < matrix->rows; i++)
        for (int j = 0; j < matrix->cols; j++)
            box_add(arena, matrix, cells[i][j] ? cells[i][j] : box_sign(arena, SIGN_STAR));
    return matrix->count > 1 ? matrix : matrix->items[0];
}

/* The layout of what the group shares: it cuts every array that any member cuts. */
static Composer shared_layout(Arena *arena, Members group, Manner manner)
{
    Composer shared = composer_new(arena, group.family, group.items[0], manner);
    for (int i = 1; i < group.count; i++) {
        const Composer own = composer_new(arena, group.family, group.items[i], manner);
        for (int array = 0; array < MAX_OPERANDS; array++)
            shared.partitioned[array] |= own.partitioned[array];
    }
    return shared;
}

static Sheet pme_sheet(Arena *arena, Members group, Manner manner)
{
    const Composer shared = shared_layout(arena, group, manner);
    const PmeEquations *pme = group.items[0]->pme;
    Sheet sheet = {0};
    sheet_add(&sheet, (Row){"", 0, false, legend_title(&shared, "Operation: ", NULL)});
    sheet_add(&sheet, (Row){"", 0, false,
                            BOX(arena, BOX_STACK, step_postcondition(&shared),
                                layout_partitions(&shared))});
    if (pme && pme->equations.count > 0)
        sheet_add(&sheet, (Row){"PME", 0, true, pme_matrix(&shared, pme->equations)});
    for (int i = 0; i < group.count; i++) {
        Composer own = composer_new(arena, group.family, group.items[i], manner);
        own.names = shared.names;
        sheet_add(&sheet, (Row){own.variant->name, 0, false,
                                BOX(arena, BOX_STACK, step_contents(&own, MOMENT_INVARIANT),
                                    BOX(arena, BOX_FLOW, layout_start(&own), legend_cost(&own)))});
    }
    sheet_add(&sheet, (Row){"", 0, false, legend_names(&shared)});
    sheet_add(&sheet, (Row){"", 0, false, legend_notation(&shared, &sheet)});
    return sheet;
}

static bool same_pme(const Worksheet *a, const Worksheet *b)
{
    bool same = a->pme == b->pme;
    for (int d = 0; d < MAX_DIMENSIONS; d++)
        same = same && !a->variant.sweeps[d] == !b->variant.sweeps[d];
    return same;
}

Sheets layout_pmes(Arena *arena, Members members, bool narrow)
{
    return by_groups(arena, members, (Manner){false, LAST_STEP, narrow}, same_pme,
                     INVARIANTS_PER_SHEET, pme_sheet);
}

static const Box *headed(Arena *arena, const char *heading, const Box *statements)
{
    return statements ? BOX(arena, BOX_STACK, box_words(arena, heading), statements) : NULL;
}

static const Box *update_column(const Composer *layout)
{
    Arena *arena = layout->arena;
    return BOX(arena, BOX_STACK, box_text(arena, BOX_KEYWORD, layout->variant->name),
               step_update(layout),
               headed(arena, "Once, before the loop:", step_initialization(layout)),
               headed(arena, "Once, after the loop:", step_finalization(layout)),
               legend_temporaries(layout));
}

static Sheet family_sheet(Arena *arena, Members group, Manner manner)
{
    const Composer shared = shared_layout(arena, group, manner);
    Box *updates = box_new(arena, BOX_COLUMNS);
    int widest = 1;
    for (int i = 0; i < group.count; i++) {
        const Composer own = composer_new(arena, group.family, group.items[i], manner);
        box_add(arena, updates, update_column(&own));
        widest = MAX(widest, box_symbols(updates->items[i]));
    }
    updates->cols = CLAMP(SYMBOLS_PER_ROW / widest, 1,
                          group.count == 4 ? 2 : MIN(group.count, UPDATES_PER_ROW));
    Sheet sheet = {0};
    sheet_add(&sheet, (Row){"", 0, false, legend_title(&shared, "Algorithms: ", NULL)});
    add_loop(&sheet, &shared, NULL, updates);
    const Box *key = box_words(arena, "The highlighted statements hold the leading flops.");
    sheet_add(&sheet, (Row){"", 0, false,
                            BOX(arena, BOX_STACK, legend_notation(&shared, &sheet),
                                legend_calls(&shared, group), key)});
    return sheet;
}

static bool same_loop(const Worksheet *a, const Worksheet *b)
{
    return memcmp(a->variant.sweeps, b->variant.sweeps, sizeof a->variant.sweeps) == 0 &&
           variant_is_unblocked(&a->variant) == variant_is_unblocked(&b->variant);
}

Sheets layout_family(Arena *arena, Members members, Manner manner)
{
    int longest = 1;
    for (int i = 0; i < members.count; i++)
        longest = MAX(longest, members.items[i]->variant.update.count);
    const int rows = CLAMP(STATEMENTS_PER_COLUMN / longest, 1, 3);
    return by_groups(arena, members, manner, same_loop, rows * UPDATES_PER_ROW, family_sheet);
}
