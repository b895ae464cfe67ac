/* Multiplies a stage out, finds which blocks have to be solved together and in what order, and
 * classifies what is left to do for each. */
#include "derive/pme.h"

#include "algebra/fold.h"
#include "algebra/structure.h"
#include "ir/state.h"

enum { MAX_PARTS = 9 * MAX_EQUATIONS };

typedef struct {
    Algebra algebra;
    Pme *pme;
    bool needs[MAX_PARTS][MAX_PARTS]; /* the unknown of the second, directly or not */
} PmeBuilder;

PmePart *pme_part(const Pme *pme, Cell cell)
{
    for (int i = 0; i < pme->count; i++)
        if (cell_equal(pme->items[i].cell, cell))
            return &pme->items[i];
    return NULL;
}

bool pme_part_owns(const Pme *pme, const Operation *operation, const PmePart *part, Atom atom)
{
    return part->anchors & symbol_set(atom_symbol(atom)) &&
           cell_equal(atom_cell(&pme->frame, operation, atom), part->cell);
}

static int owned_atoms(const PmeBuilder *builder, const PmePart *part, const Term *term)
{
    int count = 0;
    for (int i = 0; i < term->length; i++)
        count += pme_part_owns(builder->pme, builder->algebra.operation, part, term->word[i]);
    return count;
}

/* For now all of the unknown side, or all of the formula, is in `own`. */
static void multiply_out(PmeBuilder *builder, Evaluator *surface, const Stage *stage,
                         const StageEquation *equation)
{
    const int array = equation->array;
    const bool solves = equation->kind == EQUATION_SOLVE;
    const Matrix start = evaluate_whole(surface, equation->start, array);
    const Matrix rest = evaluate_whole(surface, equation->rest, array);
    const Matrix unknown = evaluate_whole(surface, equation->unknown_side, array);
    const Matrix result = evaluate_contents(surface, stage->after[array], array);
    const Symbol defined = symbol_of(builder->algebra.operation, equation->definition.operand,
                                     equation->definition.hat);
    const Matrix seed = evaluate_contents(surface, symbol_set(defined), array);
    Cell cells[9];
    const int count = frame_cells(&surface->frame, builder->algebra.operation, array, cells);
    for (const Cell *cell = cells; cell < cells + count; cell++) {
        PmePart *part = &builder->pme->items[builder->pme->count];
        *part = (PmePart){.cell = *cell,
                          .kind = equation->kind == EQUATION_SUM ? PART_SUM : PART_SUBPROBLEM,
                          .solves = solves,
                          .anchors = solves ? stage->results : stage->before[array],
                          .start = start.at[cell->row][cell->col],
                          .result = result.at[cell->row][cell->col],
                          .seed = seed.at[cell->row][cell->col],
                          .group = builder->pme->count++};
        if (equation->kind == EQUATION_REPLACE)
            part->own = rest.at[cell->row][cell->col];
        else
            part->rest = rest.at[cell->row][cell->col];
        if (solves)
            part->own = unknown.at[cell->row][cell->col];
    }
}

static void find_groups(PmeBuilder *builder)
{
    PmePart *items = builder->pme->items;
    const int count = builder->pme->count;
    for (int i = 0; i < count; i++)
        for (int j = 0; j < count && items[i].solves; j++)
            for (int t = 0; t < items[i].own.count; t++)
                builder->needs[i][j] |= owned_atoms(builder, &items[j], &items[i].own.terms[t]) > 0;
    for (int k = 0; k < count; k++)
        for (int i = 0; i < count; i++)
            for (int j = 0; j < count && builder->needs[i][k]; j++)
                builder->needs[i][j] |= builder->needs[k][j];
    for (int i = 0; i < count; i++)
        for (int j = i - 1; j >= 0; j--)
            if (builder->needs[i][j] && builder->needs[j][i])
                items[i].group = j;
}

static const char *name_of(const PmeBuilder *builder, const PmePart *part)
{
    return cell_name(builder->algebra.arena, &builder->pme->frame, builder->algebra.operation,
                     part->cell);
}

/* Blocks in one row or column that need each other make up a problem that is no smaller. */
static const char *check_groups(const PmeBuilder *builder)
{
    const PmePart *items = builder->pme->items;
    for (int i = 0; i < builder->pme->count; i++) {
        if (items[i].solves && !builder->needs[i][i])
            return arena_printf(builder->algebra.arena, "no equation determines the result in %s",
                                name_of(builder, &items[i]));
        for (int j = 0; j < i; j++)
            if (items[i].group == items[j].group && items[i].cell.array == items[j].cell.array &&
                (items[i].cell.row == items[j].cell.row || items[i].cell.col == items[j].cell.col))
                return arena_printf(
                    builder->algebra.arena,
                    "the results in %s and %s each need the other, so neither can be "
                    "solved for first",
                    name_of(builder, &items[j]), name_of(builder, &items[i]));
    }
    return NULL;
}

/* Leaves in `own` the terms with a block of the part's group. */
static void separate_own(const PmeBuilder *builder, PmePart *part)
{
    const Pme *pme = builder->pme;
    Polynomial others = {0};
    for (const Term *term = part->own.terms; term < part->own.terms + part->own.count; term++) {
        int owned = 0;
        for (int i = 0; i < pme->count; i++)
            if (pme->items[i].group == part->group)
                owned += owned_atoms(builder, &pme->items[i], term);
        if (owned == 0)
            others = polynomial_add_term(&builder->algebra, others, term);
    }
    part->own = polynomial_subtract(&builder->algebra, part->own, others);
    part->rest = (part->solves ? polynomial_subtract : polynomial_add)(&builder->algebra,
                                                                       part->rest, others);
}

static Region region_of(const PmeBuilder *builder, const PmePart *part)
{
    const Block block = cell_block(&builder->pme->frame, builder->algebra.operation, part->cell);
    return block_region(builder->algebra.operation, &block);
}

/* Whether kernels can apply the factors of `own` one by one. */
static bool find_factors(const PmeBuilder *builder, PmePart *part)
{
    const Operation *operation = builder->algebra.operation;
    const Term *term = part->own.terms;
    if (part->own.count != 1 || owned_atoms(builder, part, term) != 1)
        return false;
    int at = 0;
    for (int i = 0; i < term->length; i++) {
        const Atom atom = term->word[i];
        if (pme_part_owns(builder->pme, operation, part, atom))
            at = i;
        else if (part->solves ? !form_is_triangular(atom_form(operation, atom))
                              : !atom_on_diagonal(operation, atom))
            return false;
    }
    part->anchor = term->word[at];
    part->left = term_slice(term, 0, at);
    part->left.coefficient = term->coefficient;
    part->right = term_slice(term, at + 1, term->length);
    return part->anchor == atom_plain(part->anchor) &&
           (term->length == 1 ||
            (region_of(builder, part) == REGION_ALL &&
             atom_form(operation, part->anchor).structure == STRUCTURE_GENERAL));
}

static bool needs_call(const PmeBuilder *builder, Form form, const Term *term)
{
    const Operation *operation = builder->algebra.operation;
    int special = 0;
    for (int i = 0; i < term->length; i++) {
        if (!atom_on_diagonal(operation, term->word[i]))
            return false;
        special += atom_form(operation, term->word[i]).structure != STRUCTURE_GENERAL;
    }
    if (term->length == 1 && atom_is_inverse(term->word[0]))
        return true;
    if (form.structure == STRUCTURE_GENERAL)
        return term->length > 1 && special == term->length;
    return term->length > 1 ? special > 0
                            : !polynomial_has_form(&builder->algebra, (Polynomial){1, term}, form);
}

static void classify(const PmeBuilder *builder, PmePart *part, bool alone)
{
    const Algebra *algebra = &builder->algebra;
    const Operation *operation = algebra->operation;
    separate_own(builder, part);
    if (part->kind == PART_SUM)
        part->own = part->start;
    else if (part->own.count == 0)
        part->kind = PART_OVERWRITE;
    else if (alone && find_factors(builder, part))
        part->kind = PART_FACTORS;
    if (!part->solves)
        part->result = polynomial_add(algebra, part->own, part->rest);
    const Block block = cell_block(&builder->pme->frame, operation, part->cell);
    Form forms[3] = {0};
    block_forms(algebra, &block, part->solves ? part->own : part->result, forms);
    part->form = forms[0];
    for (int i = 0; part->solves && part->kind == PART_FACTORS && i < part->own.terms->length; i++)
        if (part->own.terms->word[i] != part->anchor)
            builder->pme->divisors |= symbol_set(atom_symbol(part->own.terms->word[i]));
    for (int t = 0; t < part->rest.count; t++)
        if (needs_call(builder, part->form, &part->rest.terms[t]))
            part->structured = polynomial_add_term(algebra, part->structured, &part->rest.terms[t]);
}

/* A part needs more blocks than any that it waits for. */
static void sort_by_need(PmeBuilder *builder)
{
    Pme *pme = builder->pme;
    PmePart *sorted = ARENA_NEW(builder->algebra.arena, PmePart, pme->count);
    int placed = 0;
    for (int needed = 0; needed <= pme->count; needed++) {
        for (int i = 0; i < pme->count; i++) {
            int count = 0;
            for (int j = 0; j < pme->count; j++)
                count += builder->needs[i][j];
            if (count == needed)
                sorted[placed++] = pme->items[i];
        }
    }
    pme->items = sorted;
}

Pme *pme_new(Arena *arena, const Operation *operation, int stage, Frame frame)
{
    const Stage *equations = operation->stages[stage];
    Pme *pme = ARENA_NEW(arena, Pme, 1);
    *pme = (Pme){frame, stage, 0, ARENA_NEW(arena, PmePart, 9 * equations->count), 0, NULL};
    PmeBuilder builder = {.algebra = algebra_of(arena, operation), .pme = pme};
    Evaluator *surface = evaluator_new(builder.algebra, frame);
    for (int e = 0; e < equations->count; e++)
        multiply_out(&builder, surface, equations, &equations->equations[e]);
    find_groups(&builder);
    pme->error = surface->error ? surface->error : check_groups(&builder);
    if (pme->error)
        pme->count = 0;
    for (int i = 0; i < pme->count; i++) {
        int members = 0;
        for (int j = 0; j < pme->count; j++)
            members += pme->items[j].group == pme->items[i].group;
        classify(&builder, &pme->items[i], members == 1);
    }
    sort_by_need(&builder);
    return pme;
}

Equation pme_part_equation(Arena *arena, const Operation *operation, const Pme *pme,
                           const PmePart *part)
{
    const Algebra algebra = algebra_of(arena, operation);
    if (part->solves)
        return (Equation){.left = polynomial_expr(arena, operation, part->own),
                          .right = polynomial_expr(
                              arena, operation, polynomial_add(&algebra, part->start, part->rest))};
    const Block block = cell_block(&pme->frame, operation, part->cell);
    const Symbol result = symbol_first(operation->stages[pme->stage]->after[block.array]);
    return (Equation){.left = expr_operand(arena, symbol_operand(result), false, block.rows.piece,
                                           block.cols.piece),
                      .right = polynomial_expr(arena, operation, part->result)};
}
