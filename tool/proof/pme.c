/* The check of a PME, written or derived. Its equations have to be true, and between them to
 * determine every block of the results: each block takes one equation, in which all else is known
 * by then, or is solved for together with it. */
#include "algebra/fold.h"
#include "proof/proof.h"
#include "proof/rules.h"

enum { MAX_UNKNOWNS = 4 * MAX_STAGES * MAX_EQUATIONS, MOST_FACTORS = 3 };

/* A block of the results of a stage. */
typedef struct {
    const Stage *stage;
    Cell cell;
    Polynomial zero; /* the stage's own equation in that block */
    bool solved;
    int equation; /* the one that would solve it now, or -1 */
} Unknown;

typedef struct {
    Evaluator *surface;
    SymbolSet invertible;
    int unknown_count;
    Unknown unknowns[MAX_UNKNOWNS];
    int count;
    Polynomial *zeros; /* the PME, block by block */
} System;

static bool check_equation(Evaluator *evaluator, const Equation *equation, int number,
                           SymbolSet invertible, Diagnostics *diagnostics)
{
    const char *name = arena_printf(evaluator->algebra.arena, "equation %d of the PME", number);
    const char *fault = identity_fault(evaluator, equation, name, invertible);
    if (fault)
        diagnostics_error(diagnostics, evaluator->error ? evaluator->error_at : equation->at, "%s",
                          fault);
    return !fault;
}

static bool is_block_of(const System *system, const Unknown *unknown, Atom atom)
{
    return unknown->stage->results & symbol_set(atom_symbol(atom)) &&
           cell_equal(atom_cell(&system->surface->frame, system->surface->algebra.operation, atom),
                      unknown->cell);
}

static int occurrences(const System *system, const Unknown *unknown, Polynomial value)
{
    int count = 0;
    for (const Term *term = value.terms; term < value.terms + value.count; term++)
        for (int i = 0; i < term->length; i++)
            count += is_block_of(system, unknown, term->word[i]);
    return count;
}

/* The terms that hold a block which is not solved for yet. */
static Polynomial open_terms(const System *system, Polynomial value)
{
    Polynomial open = {0};
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        bool is_open = false;
        for (const Unknown *it = system->unknowns; it < system->unknowns + system->unknown_count;
             it++)
            is_open |= !it->solved && occurrences(system, it, (Polynomial){1, term}) > 0;
        if (is_open)
            open = polynomial_add_term(&system->surface->algebra, open, term);
    }
    return open;
}

/* Whether the block stands once, between invertible factors that are known. */
static bool is_isolated(const System *system, const Unknown *unknown, Polynomial open)
{
    const Operation *operation = system->surface->algebra.operation;
    const bool shared = unknown->cell.row == unknown->cell.col &&
                        __builtin_popcountll(unknown->stage->after[unknown->cell.array]) > 1;
    if (shared || open.count != 1 || occurrences(system, unknown, open) != 1)
        return false;
    Term factors = term_constant(open.terms->coefficient);
    for (int i = 0; i < open.terms->length; i++)
        if (!is_block_of(system, unknown, open.terms->word[i]))
            factors.word[factors.length++] = open.terms->word[i];
    return term_is_invertible(operation, &factors, system->invertible) &&
           open_terms(system, (Polynomial){1, &factors}).count == 0;
}

/* Whether the equation is the stage's own in all that is open, once up to so many invertible
 * factors are taken off its ends. */
static bool is_own_equation(const System *system, Polynomial zero, Polynomial own, int factors)
{
    const Algebra *algebra = &system->surface->algebra;
    const Polynomial open = open_terms(system, zero);
    Coefficient ratio;
    for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++)
        if (polynomial_ratio(algebra, polynomial_apply(algebra, open, trans), own, &ratio) &&
            term_is_invertible(algebra->operation, &(Term){.coefficient = ratio},
                               system->invertible))
            return true;
    for (int i = 0; i < 2 * MIN(open.count, 2) && factors > 0; i++) {
        const Term *term = &open.terms[i / 2];
        Term ends[2] = {term_constant(coefficient(1, 1)), term_constant(coefficient(1, 1))};
        ends[i % 2] = term_atom(atom_invert(term->word[i % 2 ? term->length - 1 : 0]));
        if (term_is_invertible(algebra->operation, &ends[i % 2], system->invertible) &&
            is_own_equation(system, polynomial_enclose(algebra, &ends[0], zero, &ends[1]), own,
                            factors - 1))
            return true;
    }
    return false;
}

static void find_equation(const System *system, Unknown *unknown)
{
    const Polynomial own = open_terms(system, unknown->zero);
    unknown->equation = -1;
    for (int e = 0; e < system->count && unknown->equation < 0; e++) {
        bool taken = false;
        for (const Unknown *other = system->unknowns; other < unknown; other++)
            taken |= !other->solved && other->equation == e;
        if (!taken && occurrences(system, unknown, system->zeros[e]) > 0 &&
            (is_isolated(system, unknown, open_terms(system, system->zeros[e])) ||
             is_own_equation(system, system->zeros[e], own, MOST_FACTORS)))
            unknown->equation = e;
    }
}

/* Adds the block, and all that its equation needs, to the group. Fails if one has no equation, or
 * if two lie side by side: their problem would be no smaller than the whole. */
static bool gather(const System *system, int u, bool group[MAX_UNKNOWNS])
{
    const Unknown *unknown = &system->unknowns[u];
    for (int v = 0; v < system->unknown_count; v++) {
        const Unknown *other = &system->unknowns[v];
        if (group[v] && other->stage == unknown->stage &&
            other->cell.array == unknown->cell.array &&
            (other->cell.row == unknown->cell.row || other->cell.col == unknown->cell.col))
            return false;
    }
    group[u] = true;
    for (int v = 0; v < system->unknown_count && unknown->equation >= 0; v++)
        if (!group[v] && !system->unknowns[v].solved &&
            occurrences(system, &system->unknowns[v], system->zeros[unknown->equation]) > 0 &&
            !gather(system, v, group))
            return false;
    return unknown->equation >= 0;
}

static bool solve_some(System *system)
{
    for (Unknown *it = system->unknowns; it < system->unknowns + system->unknown_count; it++)
        if (!it->solved)
            find_equation(system, it);
    for (int u = 0; u < system->unknown_count; u++) {
        bool group[MAX_UNKNOWNS] = {false};
        if (system->unknowns[u].solved || !gather(system, u, group))
            continue;
        for (int v = 0; v < system->unknown_count; v++)
            system->unknowns[v].solved |= group[v];
        return true;
    }
    return false;
}

/* An intermediate result that the PME does not mention is none of its business. */
static void add_unknowns(System *system, const Stage *stage, SymbolSet mentioned)
{
    Evaluator *surface = system->surface;
    const Algebra *algebra = &surface->algebra;
    for (const StageEquation *it = stage->equations; it < stage->equations + stage->count; it++) {
        const SymbolSet results = stage->after[it->array];
        if (symbol_operand(symbol_first(results)) >= algebra->operation->spec->operand_count &&
            !(results & mentioned))
            continue;
        const Matrix zero = evaluate_whole(
            surface,
            polynomial_subtract(algebra, it->unknown_side, equation_known_side(algebra, it)),
            it->array);
        Cell cells[9];
        const int count = frame_cells(&surface->frame, algebra->operation, it->array, cells);
        for (const Cell *cell = cells; cell < cells + count; cell++)
            system->unknowns[system->unknown_count++] =
                (Unknown){stage, *cell, zero.at[cell->row][cell->col], false, -1};
    }
}

/* The results in the block, as "L_TL and U_TL". */
static const char *unknown_name(const System *system, const Unknown *unknown)
{
    const Algebra *algebra = &system->surface->algebra;
    const Block block = cell_block(&system->surface->frame, algebra->operation, unknown->cell);
    const char *name = "";
    for (SymbolSet rest = unknown->stage->after[block.array]; rest; rest &= rest - 1) {
        Atom atom = 0;
        if (atom_of(algebra->operation, symbol_first(rest), block.rows.piece, block.cols.piece,
                    &atom))
            name = arena_printf(algebra->arena, "%s%s%s", name, *name ? " and " : "",
                                expr_text(algebra->arena, algebra->operation->operands,
                                          atom_expr(algebra->arena, algebra->operation, atom)));
    }
    return name;
}

/* Names the first block that has no equation, or else the first that waits for others. */
static void report_unsolved(const System *system, const Unknown *first, Position at,
                            Diagnostics *diagnostics)
{
    for (const Unknown *it = first; it < system->unknowns + system->unknown_count; it++) {
        if (!it->solved && it->equation < 0) {
            diagnostics_error(diagnostics, at, "the PME has no equation that determines %s",
                              unknown_name(system, it));
            return;
        }
    }
    diagnostics_error(diagnostics, at,
                      "the equations of the PME need each other, so %s cannot be solved for first",
                      unknown_name(system, first));
}

bool proof_check_pme(Arena *arena, const Operation *operation, int first_stage, int last_stage,
                     Equations pme, Diagnostics *diagnostics)
{
    const Algebra algebra = algebra_of(arena, operation);
    Sweep sweeps[MAX_DIMENSIONS];
    sweeps_named(operation, pme, sweeps);
    const Frame frame = frame_of(FRAME_PARTS, sweeps);
    const Position at = pme.count > 0 && pme.items->at.source ? pme.items->at : operation->spec->at;
    if (!evaluator_for_stages(algebra, frame, first_stage, last_stage)) {
        diagnostics_error(diagnostics, at,
                          "this PME cannot be checked, because the known side of the postcondition "
                          "is not one of the inputs\nleave out `pme`, and wick derives it");
        return false;
    }
    System *system = ARENA_NEW(arena, System, 1);
    system->surface = evaluator_new(algebra, frame);
    system->invertible = invertible_symbols(operation, operation->assumed);
    system->zeros = ARENA_NEW(arena, Polynomial, 4 * pme.count);
    bool proved = true;
    SymbolSet mentioned = 0;
    for (int i = 0; i < pme.count; i++) {
        const Algebra scratch = {arena_new(), operation, SCALARS_PLAIN, 0};
        proved &= check_equation(evaluator_for_stages(scratch, frame, first_stage, last_stage),
                                 &pme.items[i], i + 1, system->invertible, diagnostics);
        arena_free(scratch.arena);
        Evaluator *surface = evaluator_new(algebra, frame);
        const Matrix difference = evaluate_difference(surface, &pme.items[i]);
        for (int block = 0; block < 4 && proved && !surface->error; block++)
            mentioned |= polynomial_symbols(system->zeros[system->count++] =
                                                difference.at[block / 2][block % 2]);
    }
    for (int s = first_stage; s <= last_stage && proved; s++)
        add_unknowns(system, operation->stages[s], mentioned);
    while (solve_some(system))
        continue;
    for (const Unknown *it = system->unknowns; it < system->unknowns + system->unknown_count;
         it++) {
        if (!it->solved) {
            report_unsolved(system, it, at, diagnostics);
            return false;
        }
    }
    return proved;
}
