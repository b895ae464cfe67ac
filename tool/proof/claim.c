/* An equation may have many solutions, or be singular. A callee finds the one that is claimed in
 * three cases: it has a formula; it picks a branch, and the claim is of that branch; or it solves a
 * part of our own PME, which has one solution if our problem has. */
#include "algebra/fold.h"
#include "proof/call.h"

#include <string.h>

/* One of our own stages, multiplied out, and the blocks of its results that a call claims. */
typedef struct {
    Evaluator *evaluator; /* leaves the stage's results as they are */
    const Stage *stage;
    int claim_count;
    Atom claims[MAX_SYMBOLS];
    bool visited[MAX_OPERANDS][3][3];
} OwnProblem;

/* The block of one of our own results that is claimed, if it is one. */
static bool claimed_block(const Call *call, Symbol result, Atom *atom)
{
    const Polynomial *claim = call_claim(call, result);
    if (!claim || claim->count != 1 || claim->terms->length != 1 ||
        !coefficient_is(claim->terms->coefficient, 1))
        return false;
    *atom = claim->terms->word[0];
    return *atom == atom_plain(*atom) &&
           stage_of_result(call->algebra->operation, atom_symbol(*atom));
}

/* Of real numbers that are not zero, the principal square root is the positive one. */
static bool has_branch(const Call *call, Symbol result, Branch wanted)
{
    const Operation *operation = call->algebra->operation;
    Atom atom = 0;
    if (wanted.kind == BRANCH_OPEN || !claimed_block(call, result, &atom) ||
        !atom_on_diagonal(operation, atom))
        return false;
    const Branch own = result_branch(operation, atom_symbol(atom));
    const bool positive = own.kind == BRANCH_POSITIVE ||
                          (own.kind == BRANCH_PRINCIPAL && own.degree == 2 &&
                           operand_is_real(operation, symbol_operand(atom_symbol(atom))));
    return positive || (own.kind == wanted.kind && own.degree == wanted.degree);
}

static bool refuse_branch(const Call *call, Symbol result, Branch wanted)
{
    const char *name = call->callee->operands[symbol_operand(result)].name;
    const char *value = polynomial_text(call->algebra, call->values[result]);
    if (wanted.kind == BRANCH_OPEN)
        return interpreter_refuse(call->interpreter,
                                  "%s has several solutions, and nothing says that it returns %s",
                                  call->callee->name, value);
    return interpreter_refuse(
        call->interpreter, "%s returns the %s with %s, and that need not be %s", call->callee->name,
        name,
        wanted.kind == BRANCH_POSITIVE ? "a positive diagonal" : "principal roots on its diagonal",
        value);
}

static bool is_claimed(const OwnProblem *own, Atom atom)
{
    for (int i = 0; i < own->claim_count; i++)
        if (own->claims[i] == atom_plain(atom))
            return true;
    return false;
}

static Polynomial unknown_side_at(const OwnProblem *own, Cell cell)
{
    const Polynomial side = stage_equation_in(own->stage, cell.array)->unknown_side;
    return evaluate_whole(own->evaluator, side, cell.array).at[cell.row][cell.col];
}

/* Whether some other block that this one's equation needs, needs a claimed one in its turn. */
static bool leads_back(OwnProblem *own, Cell cell, bool from_claim)
{
    const Polynomial side = unknown_side_at(own, cell);
    for (const Term *term = side.terms; term < side.terms + side.count; term++) {
        for (const Atom *atom = term->word; atom < term->word + term->length; atom++) {
            if (is_claimed(own, *atom) && !from_claim)
                return true;
            if (is_claimed(own, *atom) || !(own->stage->results & symbol_set(atom_symbol(*atom))))
                continue;
            const Cell other =
                atom_cell(&own->evaluator->frame, own->evaluator->algebra.operation, *atom);
            bool *visited = &own->visited[other.array][other.row][other.col];
            const bool is_new = !*visited;
            *visited = true;
            if (is_new && leads_back(own, other, false))
                return true;
        }
    }
    return false;
}

static Polynomial claimed_terms(const OwnProblem *own, Polynomial side)
{
    Polynomial terms = {0};
    for (const Term *term = side.terms; term < side.terms + side.count; term++) {
        bool claimed = false;
        for (int i = 0; i < term->length; i++)
            claimed |= is_claimed(own, term->word[i]);
        if (claimed)
            terms = polynomial_add_term(&own->evaluator->algebra, terms, term);
    }
    return terms;
}

static bool is_part_of_ours(const Call *call, const Stage *stage, const StageEquation *equation)
{
    const Algebra *algebra = call->algebra;
    OwnProblem own = {.evaluator = evaluator_new(*algebra, call->interpreter->evaluator->frame)};
    Polynomial values[MAX_SYMBOLS];
    memcpy(values, call->values, sizeof values);
    for (SymbolSet rest = stage->results; rest; rest &= rest - 1) {
        if (!claimed_block(call, symbol_first(rest), &own.claims[own.claim_count++]))
            return false;
        values[symbol_first(rest)] = *call_claim(call, symbol_first(rest));
    }
    const Atom block = values[symbol_first(stage->after[equation->array])].terms->word[0];
    own.stage = stage_of_result(algebra->operation, atom_symbol(block));
    for (Symbol symbol = 0; symbol < MAX_SYMBOLS; symbol++)
        if (!(own.stage->results & symbol_set(symbol)))
            own.evaluator->definitions[symbol] = call->interpreter->evaluator->definitions[symbol];
    const Cell cell = atom_cell(&own.evaluator->frame, algebra->operation, block);
    Polynomial side;
    Coefficient ratio;
    return cell.row >= 0 && cell.col >= 0 && !leads_back(&own, cell, true) &&
           evaluate_with(algebra, call->callee,
                         polynomial_expr(algebra->arena, call->callee, equation->unknown_side),
                         values, &side) &&
           polynomial_ratio(algebra, side, claimed_terms(&own, unknown_side_at(&own, cell)),
                            &ratio) &&
           term_is_invertible(algebra->operation, &(Term){.coefficient = ratio},
                              call->interpreter->invertible);
}

bool call_finds_claims(const Call *call, const Stage *stage, const StageEquation *equation)
{
    bool singled_out =
        equation_formula(&(Algebra){.arena = call->algebra->arena, .operation = call->callee},
                         stage, equation, call->invertible);
    for (SymbolSet rest = stage->after[equation->array]; rest; rest &= rest - 1) {
        const Symbol result = symbol_first(rest);
        const Branch branch = result_branch(call->callee, result);
        if (branch.kind != BRANCH_ONLY && !has_branch(call, result, branch))
            return refuse_branch(call, result, branch);
        singled_out |= branch.kind != BRANCH_ONLY;
    }
    return singled_out || is_part_of_ours(call, stage, equation) ||
           interpreter_refuse(
               call->interpreter,
               "the equation that %s solves here is no part of the PME, and may be singular",
               call->callee->name);
}
