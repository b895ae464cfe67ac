/* The algebra cancels an atom against its inverse without asking. These rules do the asking. */
#include "algebra/fold.h"
#include "proof/rules.h"

static bool is_diagonal_block_of(Evaluator *evaluator, Polynomial value, Symbol symbol)
{
    const Algebra *algebra = &evaluator->algebra;
    if (!form_is_triangular(algebra->operation->operands[symbol_operand(symbol)].form))
        return false;
    const Matrix whole = evaluate_contents(evaluator, symbol_set(symbol), NO_OPERAND);
    for (int i = 0; i < whole.rows.count; i++)
        for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++)
            if (polynomial_equal(value, polynomial_apply(algebra, whole.at[i][i], trans)))
                return true;
    return false;
}

bool value_is_invertible(Evaluator *evaluator, Polynomial value, SymbolSet invertible)
{
    if (value.count == 1 &&
        term_is_invertible(evaluator->algebra.operation, value.terms, invertible))
        return true;
    for (SymbolSet rest = invertible; rest && value.count > 0; rest &= rest - 1)
        if (is_diagonal_block_of(evaluator, value, symbol_first(rest)))
            return true;
    return false;
}

/* The evaluator inverts block triangular matrices only, so their diagonal blocks decide. */
static const Expr *singular_in(Evaluator *evaluator, const Expr *expr, SymbolSet invertible)
{
    if (!expr)
        return NULL;
    if (expr->kind == EXPR_INVERSE) {
        const Matrix matrix = evaluate(evaluator, expr->left);
        for (int i = 0; i < matrix.rows.count; i++)
            if (!value_is_invertible(evaluator, matrix.at[i][i], invertible))
                return expr->left;
    }
    const Expr *found = singular_in(evaluator, expr->left, invertible);
    return found ? found : singular_in(evaluator, expr->right, invertible);
}

const char *singular_inverse(Evaluator *evaluator, const Equation *equation, SymbolSet invertible)
{
    const Algebra *algebra = &evaluator->algebra;
    const Expr *found = singular_in(evaluator, equation->left, invertible);
    if (!found)
        found = singular_in(evaluator, equation->right, invertible);
    return found ? arena_printf(algebra->arena, "%s is not known to be invertible",
                                expr_text(algebra->arena, algebra->operation->operands, found))
                 : NULL;
}

const char *identity_fault(Evaluator *evaluator, const Equation *equation, const char *name,
                           SymbolSet invertible)
{
    const Algebra *algebra = &evaluator->algebra;
    const Matrix difference = evaluate_difference(evaluator, equation);
    const char *fault =
        evaluator->error ? evaluator->error : singular_inverse(evaluator, equation, invertible);
    for (int block = 0; block < 9 && !fault; block++)
        if (difference.at[block / 3][block % 3].count > 0)
            fault = arena_printf(
                algebra->arena,
                "%s does not follow from the postcondition: its right side is off by %s", name,
                polynomial_text(algebra, difference.at[block / 3][block % 3]));
    return fault;
}
