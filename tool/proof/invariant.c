/* Step 2: every equation of an invariant is a claim of its own. A state takes each block from the
 * first equation about it, so the others have to agree with that. They are compared in parts, and
 * then agree in every finer frame. */
#include "algebra/fold.h"
#include "algebra/structure.h"
#include "ir/state.h"
#include "proof/proof.h"
#include "proof/rules.h"

static const char *unstored_part(const Algebra *algebra, const Expr *part)
{
    const Operation *operation = algebra->operation;
    const int array = operand_array(operation->operands, part->operand);
    const Operand *owner = &operation->operands[array];
    if (operand_is_coefficient(operation, array))
        return arena_printf(algebra->arena, "%s is no array", owner->name);
    if (part->row_piece == PIECE_WHOLE || part->col_piece == PIECE_WHOLE ||
        form_has_block(owner->form, part->row_piece, part->col_piece))
        return NULL;
    return arena_printf(algebra->arena, "%s_%s is not stored", owner->name,
                        part_subscript(part->row_piece, part->col_piece));
}

static const char *contradiction(Evaluator *evaluator, const State *state, const Equation *equation)
{
    const Algebra *algebra = &evaluator->algebra;
    BlockClaim claims[9];
    const int count = equation_claims(evaluator, equation, claims);
    for (const BlockClaim *it = claims; it < claims + count; it++) {
        const Polynomial held = state_at(state, it->cell)->value;
        Polynomial seen;
        if (!polynomial_project(algebra, held, it->form, &seen) ||
            !polynomial_equal(seen, it->value))
            return arena_printf(
                algebra->arena,
                "the invariant says two things of %s\nthis equation makes it %s\nand another makes "
                "it    %s",
                cell_name(algebra->arena, &evaluator->frame, algebra->operation, it->cell),
                polynomial_text(algebra, it->value), polynomial_text(algebra, held));
    }
    return NULL;
}

static const char *check_equation(Evaluator *evaluator, const State *state,
                                  const Equation *equation, SymbolSet invertible)
{
    const Algebra *algebra = &evaluator->algebra;
    const char *unstored = unstored_part(algebra, equation->left);
    if (unstored)
        return unstored;
    const char *singular = singular_inverse(evaluator, equation, invertible);
    return singular ? singular : contradiction(evaluator, state, equation);
}

bool proof_check_invariant(Arena *arena, const Operation *operation, const Variant *variant,
                           Diagnostics *diagnostics)
{
    const Equations invariant = variant->invariant;
    Evaluator *evaluator = evaluator_for_stages(variant_algebra(arena, operation, variant),
                                                frame_of(FRAME_PARTS, variant->sweeps),
                                                variant->first_stage, variant->last_stage);
    if (!evaluator) {
        diagnostics_error(diagnostics, variant->at,
                          "%s: these equations cannot be solved in one loop", variant->name);
        return false;
    }
    const State *state =
        state_new(evaluator, operation->stages[variant->first_stage]->before, invariant);
    if (evaluator->error) {
        diagnostics_error(diagnostics, evaluator->error_at, "%s, step 2: %s", variant->name,
                          evaluator->error);
        return false;
    }
    const SymbolSet invertible = invertible_symbols(operation, variant->assumptions);
    bool proved = true;
    for (const Equation *it = invariant.items; it < invariant.items + invariant.count; it++) {
        const char *fault = check_equation(evaluator, state, it, invertible);
        if (fault)
            diagnostics_error(diagnostics, it->at, "%s, step 2: %s", variant->name, fault);
        proved &= !fault;
    }
    for (const Equation *it = variant->constraints.items;
         it < variant->constraints.items + variant->constraints.count && !evaluator->error; it++) {
        const char *fault = identity_fault(evaluator, it, "this equation", invertible);
        if (fault)
            diagnostics_error(diagnostics, it->at, "%s, step 2: %s", variant->name, fault);
        proved &= !fault;
    }
    return proved;
}
