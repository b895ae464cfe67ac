/* Writes the spec of a helper: a subproblem that no known operation solves. Each block in its
 * equations becomes an operand, and each extent a size. */
#include "algebra/fold.h"
#include "derive/subproblem.h"

#include <string.h>

typedef struct {
    const Subproblem *problem;
    Spec *spec;
    Operation draft; /* the operands so far, for naming them and for folding polynomials */
    Extent extents[MAX_DIMENSIONS];
    Atom blocks[MAX_OPERANDS]; /* by operand, where `stands_for_block` */
    bool stands_for_block[MAX_OPERANDS];
    int arrays[MAX_EQUATIONS];
    bool may_divide, full;
} SpecWriter;

static int size_for(SpecWriter *writer, Extent extent)
{
    static const char *const names[MAX_DIMENSIONS] = {"m", "n", "k", "p", "q", "r", "s", "t"};
    Spec *spec = writer->spec;
    if (extent.dimension == DIMENSION_ONE)
        return DIMENSION_ONE;
    for (int i = 0; i < spec->size_count; i++)
        if (extent_equal(writer->extents[i], extent))
            return i;
    if (spec->size_count == MAX_DIMENSIONS) {
        writer->full = true;
        return 0;
    }
    writer->extents[spec->size_count] = extent;
    spec->sizes[spec->size_count] = names[spec->size_count];
    return spec->size_count++;
}

static int add_operand(SpecWriter *writer, Operand model, Extent rows, Extent cols, int overwrites)
{
    model.description = NULL;
    model.rows = size_for(writer, rows);
    model.cols = size_for(writer, cols);
    model.role = overwrites == NO_OPERAND ? ROLE_IN : ROLE_OVERWRITES;
    model.overwrites = overwrites;
    const int operand =
        operation_add_operand(writer->problem->algebra.arena, &writer->draft, model);
    writer->full |= operand == NO_OPERAND;
    return MAX(operand, 0);
}

static int block_of(const SpecWriter *writer, Atom atom)
{
    const Subproblem *problem = writer->problem;
    for (int e = 0; e < problem->count; e++)
        if (pme_part_owns(problem->pme, problem->algebra.operation, problem->blocks[e], atom))
            return e;
    return -1;
}

static int operand_for(SpecWriter *writer, Atom atom)
{
    const Operation *caller = writer->problem->algebra.operation;
    const int e = block_of(writer, atom);
    atom = atom_plain(atom);
    if (e >= 0 && writer->problem->kind != SUBPROBLEM_SOLVE)
        return writer->arrays[e];
    for (int i = 0; i < writer->draft.operand_count; i++)
        if (writer->stands_for_block[i] && writer->blocks[i] == atom)
            return i;
    Operand model = *atom_operand(caller, atom);
    model.form = atom_form(caller, atom);
    model.invertible =
        e >= 0 && term_can_divide(caller, term_atom(atom)); /* so that its base case tests it */
    model.positive_definite = false;
    const int operand = add_operand(writer, model, atom_rows(caller, atom), atom_cols(caller, atom),
                                    e >= 0 ? writer->arrays[e] : NO_OPERAND);
    writer->stands_for_block[operand] = true;
    writer->blocks[operand] = atom;
    return operand;
}

static void add_scalars(SpecWriter *writer, Polynomial side)
{
    const Operation *caller = writer->problem->algebra.operation;
    const Extent one = {DIMENSION_ONE, PIECE_WHOLE};
    for (int t = 0; t < side.count; t++) {
        for (int i = 0; i < 2 * caller->scalar_count; i++) {
            if (!side.terms[t].coefficient.power[i] || writer->draft.scalars[i / 2] != NO_OPERAND)
                continue;
            Operand model = caller->operands[caller->scalars[i / 2]];
            Coefficient reciprocal = coefficient(1, 1);
            reciprocal.power[i] = -1;
            model.invertible = writer->may_divide && coefficient_can_scale(caller, reciprocal);
            writer->draft.scalars[i / 2] = add_operand(writer, model, one, one, NO_OPERAND);
        }
    }
}

static void add_inputs(SpecWriter *writer, Polynomial side)
{
    for (int t = 0; t < side.count; t++)
        for (int i = 0; i < side.terms[t].length; i++)
            if (block_of(writer, side.terms[t].word[i]) < 0)
                operand_for(writer, side.terms[t].word[i]);
}

/* The e-th block before the call or, overwriting that, after it. */
static int add_block(SpecWriter *writer, int e, bool after)
{
    const Subproblem *problem = writer->problem;
    const Operation *caller = problem->algebra.operation;
    const Block block = cell_block(&problem->pme->frame, caller, problem->blocks[e]->cell);
    const Operand *owner = &caller->operands[block.array];
    const Operand model = {
        .name = owner->name, .at = owner->at, .form = subproblem_form(problem, e, after)};
    return add_operand(writer, model, block.rows, block.cols,
                       after ? writer->arrays[e] : NO_OPERAND);
}

static const Expr *side_expr(SpecWriter *writer, Polynomial side)
{
    Arena *arena = writer->problem->algebra.arena;
    Term *terms = ARENA_COPY(arena, Term, side.terms, side.count);
    for (Term *term = terms; term < terms + side.count; term++) {
        for (Atom *atom = term->word; atom < term->word + term->length; atom++) {
            const Atom marks = *atom & (ATOM_TRANS | ATOM_INVERSE);
            const Symbol symbol = symbol_of(&writer->draft, operand_for(writer, *atom), false);
            atom_of(&writer->draft, symbol, PIECE_WHOLE, PIECE_WHOLE, atom);
            *atom |= marks;
        }
    }
    return polynomial_expr(arena, &writer->draft, polynomial_collect(terms, side.count));
}

static Equation equation_for(SpecWriter *writer, int e)
{
    const Subproblem *problem = writer->problem;
    Arena *arena = problem->algebra.arena;
    const Position at = problem->algebra.operation->stages[problem->pme->stage]->equations->at;
    const Expr *old = expr_operand(arena, writer->arrays[e], true, PIECE_WHOLE, PIECE_WHOLE);
    if (problem->kind == SUBPROBLEM_SOLVE)
        return (Equation){side_expr(writer, problem->sides[e]), old, at};
    const Expr *result =
        expr_operand(arena, add_block(writer, e, true), false, PIECE_WHOLE, PIECE_WHOLE);
    const Expr *side = side_expr(writer, problem->sides[e]);
    return (Equation){
        result, problem->kind == SUBPROBLEM_REPLACE ? side : expr_node(arena, EXPR_ADD, side, old),
        at};
}

const Spec *subproblem_spec(const Subproblem *problem, const char *name, bool may_divide)
{
    Arena *arena = problem->algebra.arena;
    const Operation *caller = problem->algebra.operation;
    SpecWriter writer = {
        .problem = problem, .may_divide = may_divide, .spec = ARENA_NEW(arena, Spec, 1)};
    writer.draft.scalar_count = caller->scalar_count;
    for (int s = 0; s < MAX_SCALARS; s++)
        writer.draft.scalars[s] = NO_OPERAND;
    for (int e = 0; e < problem->count; e++)
        add_scalars(&writer, problem->sides[e]);
    for (int e = 0; e < problem->count; e++)
        add_inputs(&writer, problem->sides[e]);
    for (int e = 0; e < problem->count; e++)
        writer.arrays[e] = add_block(&writer, e, false);
    Equation *equations = ARENA_NEW(arena, Equation, problem->count);
    for (int e = 0; e < problem->count; e++)
        equations[e] = equation_for(&writer, e);
    if (writer.full || problem->count == 0)
        return NULL;

    Spec *spec = writer.spec;
    spec->name = name;
    spec->at = caller->spec->at;
    spec->operand_count = writer.draft.operand_count;
    memcpy(spec->operands, writer.draft.operands, sizeof spec->operands);
    spec->postcondition = (Equations){problem->count, equations};
    return spec;
}
