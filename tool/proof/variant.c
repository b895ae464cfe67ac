/* The proof of a loop: start, step and end, and the stages before and after it. */
#include "algebra/fold.h"
#include "proof/interpreter.h"
#include "proof/proof.h"

typedef struct {
    Algebra algebra;
    const Variant *variant;
    Diagnostics *diagnostics;
} Proof;

/* Statements that are said to lead from one state to another. */
typedef struct {
    const char *step; /* for messages */
    int first_stage, last_stage;
    Evaluator *evaluator;
    State *from;
    const State *to;
    Statements statements;
    const State *to_stated; /* `to` as the worksheet words it, or NULL */
} Claim;

static Evaluator *evaluator_at(const Proof *proof, FrameKind kind, int first, int last)
{
    return evaluator_for_stages(proof->algebra, frame_of(kind, proof->variant->sweeps), first,
                                last);
}

/* In terms of the block's original contents, where that is shorter. */
static const char *contents_text(const Proof *proof, const Claim *claim, Cell cell,
                                 Polynomial value)
{
    const Algebra *algebra = &proof->algebra;
    const SymbolSet before = algebra->operation->stages[claim->first_stage]->before[cell.array];
    if (__builtin_popcountll(before) == 1) {
        Evaluator *surface = evaluator_new(*algebra, claim->evaluator->frame);
        const Matrix original = evaluate_contents(claim->evaluator, before, cell.array);
        const Matrix named = evaluate_contents(surface, before, cell.array);
        const Polynomial rest =
            polynomial_subtract(algebra, value, original.at[cell.row][cell.col]);
        if (rest.count < value.count)
            value = polynomial_add(algebra, named.at[cell.row][cell.col], rest);
    }
    return polynomial_text(algebra, value);
}

static bool compare_cell(const Proof *proof, const Claim *claim, Cell cell)
{
    const Algebra *algebra = &proof->algebra;
    const Content *has = state_at(claim->from, cell);
    const Content *wanted = state_at(claim->to, cell);
    if (!wanted->known || (has->known && polynomial_equal(has->value, wanted->value)))
        return true;
    const Position at = has->at.source ? has->at : proof->variant->at;
    const char *name =
        cell_name(algebra->arena, &claim->evaluator->frame, algebra->operation, cell);
    const char *should = claim->to_stated
                             ? polynomial_text(algebra, state_at(claim->to_stated, cell)->value)
                             : contents_text(proof, claim, cell, wanted->value);
    if (has->known)
        diagnostics_error(
            proof->diagnostics, at, "%s, %s: %s is off by %s\nit holds       %s\nit should hold %s",
            proof->variant->name, claim->step, name,
            polynomial_text(algebra, polynomial_subtract(algebra, has->value, wanted->value)),
            contents_text(proof, claim, cell, has->value), should);
    else
        diagnostics_error(proof->diagnostics, at,
                          "%s, %s: nothing is put into %s\nit should hold %s", proof->variant->name,
                          claim->step, name, should);
    return false;
}

static bool evaluated(const Proof *proof, const Evaluator *evaluator)
{
    if (evaluator->error)
        diagnostics_error(proof->diagnostics, evaluator->error_at, "%s: %s", proof->variant->name,
                          evaluator->error);
    return !evaluator->error;
}

static bool prove(const Proof *proof, const Claim *claim)
{
    const Operation *operation = proof->algebra.operation;
    const Variant *variant = proof->variant;
    Interpreter interpreter = interpreter_new(claim->evaluator, claim->from, variant);
    for (int i = 0; i < claim->statements.count; i++) {
        const Statement *statement = &claim->statements.items[i];
        if (statement->stage < claim->first_stage || statement->stage > claim->last_stage ||
            interpreter_run(&interpreter, statement))
            continue;
        diagnostics_error(proof->diagnostics, statement->at, "%s, %s: %s", variant->name,
                          claim->step, interpreter.error);
        return false;
    }
    if (!evaluated(proof, claim->evaluator))
        return false;
    bool proved = true;
    for (int array = 0; array < operation->operand_count; array++) {
        Cell cells[9];
        const int count = frame_cells(&claim->evaluator->frame, operation, array, cells);
        for (int i = 0; i < count; i++)
            proved &= compare_cell(proof, claim, cells[i]);
    }
    return proved;
}

static bool prove_whole_stage(const Proof *proof, int s, Statements statements)
{
    const Stage *stage = proof->algebra.operation->stages[s];
    Evaluator *evaluator = evaluator_at(proof, FRAME_WHOLE, s, s);
    State *before = state_new(evaluator, stage->before, (Equations){0});
    State *after = state_new(evaluator, stage->after, (Equations){0});
    const Claim claim = {"outside the loop", s, s, evaluator, before, after, statements, NULL};
    return evaluated(proof, evaluator) && prove(proof, &claim);
}

static bool prove_loop(const Proof *proof)
{
    const Variant *variant = proof->variant;
    const int first = variant->first_stage;
    const int last = variant->last_stage;
    const SymbolSet *before = proof->algebra.operation->stages[first]->before;
    const SymbolSet *after = proof->algebra.operation->stages[last]->after;
    Evaluator *start = evaluator_at(proof, FRAME_START, first, last);
    Evaluator *end = evaluator_at(proof, FRAME_END, first, last);
    Evaluator *step6 = evaluator_at(proof, FRAME_BEFORE, first, last);
    Evaluator *step7 = evaluator_at(proof, FRAME_AFTER, first, last);
    Evaluator *surface = evaluator_new(proof->algebra, step7->frame);
    const State *stated = state_new(surface, before, variant->invariant);
    const Claim claims[] = {
        {"step 4, before the loop", first, last, start, state_new(start, before, (Equations){0}),
         state_new(start, before, variant->invariant), variant->initialization, NULL},
        {"step 3, after the loop", first, last, end, state_new(end, before, variant->invariant),
         state_new(end, after, (Equations){0}), variant->finalization, NULL},
        {"step 8", first, last, step6, state_new(step6, before, variant->invariant),
         state_new(step7, before, variant->invariant), variant->update,
         surface->error ? NULL : stated},
    };
    if (!evaluated(proof, start) || !evaluated(proof, end) || !evaluated(proof, step6) ||
        !evaluated(proof, step7))
        return false;
    bool proved = true;
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++)
        proved &= prove(proof, &claims[i]);
    return proved;
}

/* A statement that claimed another stage would run without having been looked at. */
static bool within(Statements statements, int first, int last, bool ascending)
{
    for (int i = 0; i < statements.count; i++) {
        if (statements.items[i].stage < first || statements.items[i].stage > last)
            return false;
        if (ascending)
            first = statements.items[i].stage;
    }
    return true;
}

bool proof_check_variant(Arena *arena, const Operation *operation, const Variant *variant,
                         Diagnostics *diagnostics)
{
    const Proof proof = {variant_algebra(arena, operation, variant), variant, diagnostics};
    if (sweeps_count(variant->sweeps) == 0 || variant->first_stage < 0 ||
        variant->first_stage > variant->last_stage ||
        variant->last_stage >= operation->stage_count ||
        !within(variant->initialization, 0, variant->last_stage, true) ||
        !within(variant->update, variant->first_stage, variant->last_stage, false) ||
        !within(variant->finalization, variant->last_stage, operation->stage_count - 1, true)) {
        diagnostics_error(diagnostics, variant->at,
                          "%s: the loop sweeps nothing, or has statements of another stage",
                          variant->name);
        return false;
    }
    if (variant->assumptions & ~operation->assumed) {
        diagnostics_error(
            diagnostics, variant->at,
            "%s: it assumes that %s is invertible, which the code does not test", variant->name,
            operation
                ->operands[symbol_operand(symbol_first(variant->assumptions & ~operation->assumed))]
                .name);
        return false;
    }
    if (!proof_check_operation(arena, operation, variant->assumptions, diagnostics) ||
        !proof_check_invariant(arena, operation, variant, diagnostics))
        return false;
    bool proved = prove_loop(&proof);
    for (int s = 0; s < variant->first_stage; s++)
        proved &= prove_whole_stage(&proof, s, variant->initialization);
    for (int s = variant->last_stage + 1; s < operation->stage_count; s++)
        proved &= prove_whole_stage(&proof, s, variant->finalization);
    return proved;
}
