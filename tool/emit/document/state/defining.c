/* Follows the results of a state through the parts of the PME. */
#include "emit/document/state/defining.h"

#include "algebra/fold.h"
#include "derive/pme.h"
#include "emit/document/state/restate.h"

enum { MAX_PARTS = 9 * MAX_EQUATIONS };

/* Parts of a stage's PME, by their places in it. */
typedef struct {
    bool has[MAX_PARTS];
} PartSet;

typedef struct {
    Evaluator *evaluator;
    const Pme *pme;
    const Equation *written[MAX_PARTS]; /* the user's equation for each part, or NULL */
    Equation equations[MAX_PARTS];      /* of the parts that are wanted */
} Definer;

static Definer *definer_new(Algebra algebra, const Variant *variant, int stage, FrameKind kind)
{
    const Frame frame = frame_of(kind, variant->sweeps);
    Definer *definer = ARENA_NEW(algebra.arena, Definer, 1);
    definer->evaluator = evaluator_new(algebra, frame);
    definer->pme = pme_new(algebra.arena, algebra.operation, stage, frame);
    return definer;
}

static void note_terms(const Definer *definer, Polynomial value, PartSet *parts)
{
    const Operation *operation = definer->evaluator->algebra.operation;
    const SymbolSet results = operation->stages[definer->pme->stage]->results;
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        for (int i = 0; i < term->length; i++) {
            const PmePart *part = results & symbol_set(atom_symbol(term->word[i]))
                                      ? pme_part(definer->pme, atom_cell(&definer->pme->frame,
                                                                         operation, term->word[i]))
                                      : NULL;
            if (part)
                parts->has[part - definer->pme->items] = true;
        }
    }
}

/* Adds the parts whose results the expression names. */
static void note_parts(const Definer *definer, const Expr *expr, PartSet *parts)
{
    if (!expr)
        return;
    if (expr->kind == EXPR_OPERAND) {
        definer->evaluator->error = NULL;
        const Matrix matrix = evaluate(definer->evaluator, expr);
        for (int i = 0; i < 9 && !definer->evaluator->error; i++)
            note_terms(definer, matrix.at[i / 3][i % 3], parts);
    }
    for (int i = 0; i < expr->argument_count; i++)
        note_parts(definer, expr->arguments[i], parts);
    note_parts(definer, expr->kind == EXPR_CALL ? NULL : expr->left, parts);
    note_parts(definer, expr->right, parts);
}

/* An equation is about the last part that it names, or about another of the same group. */
static void assign_written(Definer *definer, Equations equations)
{
    const Pme *pme = definer->pme;
    for (const Equation *it = equations.items; it < equations.items + equations.count; it++) {
        PartSet named = {0};
        note_parts(definer, it->left, &named);
        note_parts(definer, it->right, &named);
        int last = pme->count - 1;
        while (last >= 0 && !named.has[last])
            last--;
        for (int p = 0; p <= last; p++) {
            if (named.has[p] && !definer->written[p] &&
                pme->items[p].group == pme->items[last].group) {
                definer->written[p] = it;
                break;
            }
        }
    }
}

static bool has_call(const Expr *expr)
{
    return expr && (expr->kind == EXPR_CALL || has_call(expr->left) || has_call(expr->right));
}

/* The terms that hold a result of the part's group. */
static Polynomial own_terms(const Definer *definer, const PmePart *part, Polynomial value)
{
    Polynomial own = {0};
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        PartSet named = {0};
        note_terms(definer, (Polynomial){1, term}, &named);
        bool owned = false;
        for (int p = 0; p < definer->pme->count; p++)
            owned |= named.has[p] && definer->pme->items[p].group == part->group;
        if (owned)
            own = polynomial_add_term(&definer->evaluator->algebra, own, term);
    }
    return own;
}

/* The part's block of an equation for the part around it, with the other results moved to the
 * right. */
static bool solved_block(const Definer *definer, const PmePart *part, Equation whole,
                         Equation *block)
{
    Evaluator *evaluator = definer->evaluator;
    const Algebra *algebra = &evaluator->algebra;
    const Operand *array = &algebra->operation->operands[part->cell.array];
    evaluator->error = NULL;
    const Matrix left = evaluate(evaluator, whole.left);
    const Matrix right = evaluate(evaluator, whole.right);
    const int i = part->cell.row - left.rows.first;
    const int j = part->cell.col - left.cols.first;
    if (evaluator->error || has_call(whole.left) || has_call(whole.right) || left.any_size ||
        left.rows.dimension != array->rows || left.cols.dimension != array->cols || i < 0 ||
        i >= left.rows.count || j < 0 || j >= left.cols.count)
        return false;
    const Polynomial own = own_terms(definer, part, left.at[i][j]);
    if (own.count == 0 || (!right.any_size && own_terms(definer, part, right.at[i][j]).count > 0))
        return false;
    const Expr *known = expr_plus_terms(algebra->arena, algebra->operation,
                                        restated_block(evaluator, whole.right, i, j),
                                        polynomial_subtract(algebra, own, left.at[i][j]));
    *block = (Equation){.left = polynomial_expr(algebra->arena, algebra->operation, own),
                        .right = known ? known : expr_number(algebra->arena, 0, 1)};
    return true;
}

/* The user's equation for the part on that side of the thick lines where the block lies. */
static const Equation *written_around(const Definer *blocks, const Definer *parts, Cell cell)
{
    const Operand *array = &blocks->evaluator->algebra.operation->operands[cell.array];
    const int row_line = frame_cut(&blocks->pme->frame, array->rows)->line;
    const int col_line = frame_cut(&blocks->pme->frame, array->cols)->line;
    const PmePart *around =
        pme_part(parts->pme, (Cell){cell.array, row_line >= 0 && cell.row >= row_line,
                                    col_line >= 0 && cell.col >= col_line});
    return around ? parts->written[around - parts->pme->items] : NULL;
}

static Equation equation_of(const Definer *definer, const Definer *parts, int p)
{
    const Algebra *algebra = &definer->evaluator->algebra;
    const PmePart *part = &definer->pme->items[p];
    if (definer->written[p])
        return *definer->written[p];
    const Equation *around = definer == parts ? NULL : written_around(definer, parts, part->cell);
    Equation block;
    if (around && (solved_block(definer, part, *around, &block) ||
                   solved_block(definer, part,
                                (Equation){.left = around->right, .right = around->left}, &block)))
        return block;
    return pme_part_equation(algebra->arena, algebra->operation, definer->pme, part);
}

static void define(Definer *definer, const Definer *parts, const Expr *expr)
{
    PartSet named = {0};
    note_parts(definer, expr, &named);
    for (int p = 0; p < definer->pme->count; p++) {
        if (!named.has[p] || definer->equations[p].left)
            continue;
        definer->equations[p] = equation_of(definer, parts, p);
        define(definer, parts, definer->equations[p].left);
        define(definer, parts, definer->equations[p].right);
    }
}

/* Puts the stage's equations in front of those of the later stages, which may name its results. */
static void prepend_stage(GArray *all, Definer *definer, const Definer *parts, Exprs values)
{
    for (int i = 0; i < values.count; i++)
        define(definer, parts, values.items[i]);
    for (guint e = 0; e < all->len; e++) {
        define(definer, parts, g_array_index(all, Equation, e).left);
        define(definer, parts, g_array_index(all, Equation, e).right);
    }
    for (int p = definer->pme->count; p-- > 0;)
        if (definer->equations[p].left)
            g_array_prepend_val(all, definer->equations[p]);
}

static bool is_listed(const GArray *all, const Equation *equation)
{
    for (guint e = 0; e < all->len; e++)
        if (g_array_index(all, Equation, e).left == equation->left &&
            g_array_index(all, Equation, e).right == equation->right)
            return true;
    return false;
}

Equations defining_equations(Arena *arena, const Operation *operation, const Worksheet *worksheet,
                             Exprs values, bool exposed)
{
    const Variant *variant = &worksheet->variant;
    const Algebra algebra = algebra_of(arena, operation);
    const Equations pme = operation->spec->pme;
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Equation));
    for (int s = variant->last_stage; s >= variant->first_stage; s--) {
        Definer *parts = definer_new(algebra, variant, s, FRAME_PARTS);
        assign_written(parts, variant->constraints);
        if (worksheet->pme && worksheet->pme->equations.items == pme.items)
            assign_written(parts, pme);
        prepend_stage(all, exposed ? definer_new(algebra, variant, s, FRAME_BEFORE) : parts, parts,
                      values);
    }
    for (int e = 0; e < variant->constraints.count && !exposed; e++)
        if (!is_listed(all, &variant->constraints.items[e]))
            g_array_append_val(all, variant->constraints.items[e]);
    return (Equations){(int)all->len, ARENA_COPY(arena, Equation, all->data, all->len)};
}
