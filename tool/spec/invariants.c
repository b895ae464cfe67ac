/* Sorts the equations of an invariant into those that say what a part of an array holds, and
 * constraints, which say what the results are. */
#include "spec/reader.h"

#include <string.h>

typedef enum { HOLDER_NONE, HOLDER_RESULT, HOLDER_ARRAY } Holder;

typedef struct {
    Equation equation;
    Holder holder; /* of its left side */
} Clause;

/* How plainly one side names a part of an array that is written. */
static Holder holder_of(const Spec *spec, const Syntax *syntax, const Expr *expr)
{
    if (syntax->kind != SYNTAX_NAME || expr->kind != EXPR_OPERAND)
        return HOLDER_NONE;
    const Role role = spec->operands[expr->operand].role;
    if (role == ROLE_OVERWRITES)
        return HOLDER_RESULT;
    return role != ROLE_IN || is_overwritten(spec, expr->operand) ? HOLDER_ARRAY : HOLDER_NONE;
}

/* Y_BL = L_BL * C_TL brings in a workspace Y, if that is a letter and perhaps digits. A longer name
 * is more likely a slip. */
static void declare_workspace(Reader *reader, const Syntax *left, const Syntax *right)
{
    Spec *spec = reader->spec;
    Expr part;
    if (!reader->staged_count || left->kind != SYNTAX_NAME || !is_free_name(reader, left->word) ||
        spec->operand_count == MAX_OPERANDS)
        return;
    g_autofree char *stem = split_part(left->word, &part);
    if (!stem || !g_ascii_isalpha(*stem) || stem[1 + strspn(stem + 1, G_CSET_DIGITS)])
        return;
    Reader quiet = *reader;
    quiet.diagnostics = diagnostics_new();
    Operand workspace = {.name = arena_printf(reader->arena, "%s", stem),
                         .at = left->at,
                         .role = ROLE_WORKSPACE,
                         .overwrites = NO_OPERAND};
    const Expr *value = resolve(&quiet, right, IN_PARTS);
    if (value && find_dimensions(&quiet, value, &workspace.rows, &workspace.cols))
        spec->operands[spec->operand_count++] = workspace;
    diagnostics_free(quiet.diagnostics);
}

/* Puts the part of the array on the left, where its name means what it holds now. */
static void add_clause(Reader *reader, const Syntax *first, const Syntax *second, GArray *clauses)
{
    declare_workspace(reader, first, second);
    Clause clause = {read_equation(reader, first, second, IN_PARTS), HOLDER_NONE};
    Equation *equation = &clause.equation;
    if (!equation->left || !equation->right)
        return;
    const Holder left = holder_of(reader->spec, first, equation->left);
    const Holder right = holder_of(reader->spec, second, equation->right);
    clause.holder = MAX(left, right);
    if (clause.holder != HOLDER_NONE) {
        Expr *part =
            ARENA_COPY(reader->arena, Expr, right > left ? equation->right : equation->left, 1);
        part->hat = false;
        equation->right = right > left ? equation->left : equation->right;
        equation->left = part;
    }
    g_array_append_val(clauses, clause);
}

/* Whether a clause of at least that plainness names this part of the array, or with `any` some
 * part. */
static bool is_named(const Spec *spec, const GArray *clauses, Holder least, const Expr *part,
                     bool any)
{
    for (guint i = 0; i < clauses->len; i++) {
        const Clause *clause = &g_array_index(clauses, Clause, i);
        const Expr *other = clause->equation.left;
        if (clause->holder >= least &&
            operand_array(spec->operands, other->operand) ==
                operand_array(spec->operands, part->operand) &&
            (any || (other->row_piece == part->row_piece && other->col_piece == part->col_piece)))
            return true;
    }
    return false;
}

/* A constraint may be all that is said of a part, as L_TL * x_T = hat(x_T) is where x is updated in
 * place. The part then holds its result. */
static void imply_contents(Reader *reader, const GArray *clauses, const Expr *expr,
                           GArray *invariant)
{
    if (!expr || expr->kind == EXPR_LET)
        return;
    imply_contents(reader, clauses, expr->left, invariant);
    imply_contents(reader, clauses, expr->right, invariant);
    if (expr->kind != EXPR_OPERAND || expr->hat || expr->final)
        return;
    const Spec *spec = reader->spec;
    const Operand *operand = &spec->operands[expr->operand];
    const bool stored = expr->row_piece == PIECE_WHOLE || expr->col_piece == PIECE_WHOLE ||
                        form_has_block(operand->form, expr->row_piece, expr->col_piece);
    if (operand->role == ROLE_IN || !stored ||
        is_named(spec, clauses, HOLDER_RESULT, expr, operand->role != ROLE_INOUT))
        return;
    Expr *value = ARENA_COPY(reader->arena, Expr, expr, 1);
    value->final = operand->role != ROLE_OVERWRITES;
    const Equation claim = {expr_operand(reader->arena,
                                         operand_array(spec->operands, expr->operand), false,
                                         expr->row_piece, expr->col_piece),
                            value, expr->at};
    for (guint i = 0; i < invariant->len; i++) {
        const Expr *other = g_array_index(invariant, Equation, i).right;
        if (other->kind == EXPR_OPERAND && !other->hat && other->operand == expr->operand &&
            other->row_piece == expr->row_piece && other->col_piece == expr->col_piece)
            return;
    }
    g_array_append_val(invariant, claim);
}

void read_invariant(Reader *reader, const Node *node, SpecVariant *variant)
{
    g_autoptr(GArray) clauses = g_array_new(FALSE, FALSE, sizeof(Clause));
    for_each_equation(reader, node, IN_PARTS, add_clause, clauses);
    GArray *invariant = g_array_new(FALSE, FALSE, sizeof(Equation));
    GArray *constraints = g_array_new(FALSE, FALSE, sizeof(Equation));
    for (guint i = 0; i < clauses->len; i++) {
        const Clause *it = &g_array_index(clauses, Clause, i);
        /* Beside A_BL = ..., an equation for L_BL is about the result, and not about its array. */
        const bool holds =
            it->holder == HOLDER_ARRAY ||
            (it->holder == HOLDER_RESULT &&
             !is_named(reader->spec, clauses, HOLDER_ARRAY, it->equation.left, false));
        g_array_append_val(holds ? invariant : constraints, it->equation);
    }
    for (guint i = 0; i < constraints->len; i++) {
        imply_contents(reader, clauses, g_array_index(constraints, Equation, i).left, invariant);
        imply_contents(reader, clauses, g_array_index(constraints, Equation, i).right, invariant);
    }
    variant->invariant = take_equations(reader->arena, invariant);
    variant->constraints = take_equations(reader->arena, constraints);
}
