/* Translates the statements that a user wrote into kernel calls, as they stand. Whether they are
 * right is for the checker to say. They are run along the way only to learn which blocks are
 * triangular or Hermitian by then. */
#include "algebra/fold.h"
#include "derive/derivation.h"
#include "proof/interpreter.h"

typedef struct {
    Derivation *derivation;
    const Variant *variant;
    Evaluator *names; /* every block is an atom of general form here */
    Interpreter interpreter;
    Temporary *temporaries;
    int temporary_count;
    GArray *statements;
    Position at;
    bool stopped; /* the checker will refuse the last statement */
} Translation;

static bool refuse(const Translation *translation, Position at, const char *message)
{
    diagnostics_error(translation->derivation->diagnostics, at, "%s, step 8: %s",
                      translation->variant->name, message);
    return false;
}

static Arena *scratch(const Translation *translation)
{
    return translation->derivation->scratch;
}

/* A copy in which B_1 means rows or columns, whichever are swept. NULL after an error. */
static const Expr *resolve(const Translation *translation, const Expr *expr)
{
    const Operation *operation = translation->derivation->operation;
    Expr *copy = ARENA_COPY(scratch(translation), Expr, expr, 1);
    if ((expr->left && !(copy->left = resolve(translation, expr->left))) ||
        (expr->right && !(copy->right = resolve(translation, expr->right))))
        return NULL;
    if (expr->kind != EXPR_OPERAND)
        return copy;
    const Operand *operand = &operation->operands[expr->operand];
    if (expr->hat && array_is_written(operation, expr->operand)) {
        refuse(translation, expr->at,
               "a statement can name only what an array holds now, not hat()");
        return NULL;
    }
    if (expr->one_digit && frame_cut(&translation->names->frame, operand->rows)->count == 1) {
        copy->col_piece = expr->row_piece;
        copy->row_piece = PIECE_WHOLE;
    }
    return copy;
}

/* The value of an expression that has to be a single block. */
static bool read_expr(const Translation *translation, const Expr *expr, Polynomial *value)
{
    const Expr *resolved = resolve(translation, expr);
    if (!resolved)
        return false;
    const Matrix matrix = evaluate(translation->names, resolved);
    *value = matrix.at[0][0];
    if (translation->names->error)
        return refuse(translation, translation->names->error_at, translation->names->error);
    return (matrix.rows.count == 1 && matrix.cols.count == 1) ||
           refuse(translation, expr->at,
                  "this spans several blocks; name exposed ones, such as A_21");
}

/* A workspace that the invariant does not name needs only the blocks that are used. */
static void make_temporary(Translation *translation, Block *block)
{
    const Operand *owner = &translation->derivation->operation->operands[block->array];
    if (invariant_names(translation->variant->invariant, block->array))
        return;
    int i = 0;
    const Temporary *temporaries = translation->temporaries;
    while (i < translation->temporary_count &&
           !(temporaries[i].name == owner->name && extent_equal(temporaries[i].rows, block->rows) &&
             extent_equal(temporaries[i].cols, block->cols)))
        i++;
    if (owner->role != ROLE_WORKSPACE || i == MAX_TEMPORARIES)
        return;
    translation->temporaries[i] = (Temporary){owner->name, block->rows, block->cols};
    translation->temporary_count = MAX(translation->temporary_count, i + 1);
    block->temporary = true;
    block->array = i;
}

/* Of results that share a block, the name that was written says which is meant. */
static Block block_of(Translation *translation, Atom atom)
{
    const Operation *operation = translation->derivation->operation;
    const Frame *frame = &translation->names->frame;
    Block block = cell_block(frame, operation, atom_cell(frame, operation, atom));
    make_temporary(translation, &block);
    const Content *content = interpreter_content(&translation->interpreter, &block);
    Form forms[3] = {0};
    const int count = content && content->known
                          ? block_forms(&translation->interpreter.evaluator->algebra, &block,
                                        content->value, forms)
                          : 0;
    block.form = count == 1 ? forms[0] : atom_form(operation, atom_plain(atom));
    return block_apply(block, atom_trans(atom));
}

static void emit(Translation *translation, Statement statement)
{
    statement.at = translation->at;
    statement.stage = translation->variant->last_stage;
    g_array_append_val(translation->statements, statement);
    translation->stopped =
        translation->stopped || !interpreter_run(&translation->interpreter, &statement);
}

static bool same_cell(const Translation *translation, Atom a, Atom b)
{
    const Operation *operation = translation->derivation->operation;
    const Frame *frame = &translation->names->frame;
    return cell_equal(atom_cell(frame, operation, a), atom_cell(frame, operation, b));
}

/* The first term that names the target; NULL if none does. */
static const Term *own_term(const Translation *translation, Atom target, Polynomial value)
{
    for (const Term *term = value.terms; term < value.terms + value.count; term++)
        for (int i = 0; i < term->length; i++)
            if (same_cell(translation, term->word[i], target))
                return term;
    return NULL;
}

/* Whether all terms end, on this side, in one factor that is applied to the target in place. */
static bool has_outer_factor(const Translation *translation, Atom target, Polynomial value,
                             Side side, Atom *factor)
{
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        if (term->length < 2)
            return false;
        const Atom atom = term->word[side == SIDE_LEFT ? 0 : term->length - 1];
        if (same_cell(translation, atom, target) || (term > value.terms && atom != *factor))
            return false;
        *factor = atom;
    }
    return value.count > 0 && (own_term(translation, target, value) || atom_is_inverse(*factor));
}

/* Adds the first term of `rest`, with its mirror image if that makes a rank-2k update. */
static bool translate_addend(Translation *translation, Atom target, Polynomial *rest,
                             Coefficient beta)
{
    const Algebra *algebra = &translation->names->algebra;
    const Term *term = rest->terms;
    const StatementKind kinds[] = {STATEMENT_SCALE, STATEMENT_ADD, STATEMENT_PRODUCT};
    if (term->length > 2 || (term->length > 0 && (atom_is_inverse(term->word[0]) ||
                                                  atom_is_inverse(term->word[term->length - 1]))))
        return refuse(
            translation, translation->at,
            arena_printf(
                algebra->arena,
                "no kernel adds %s\nsplit it into statements, with an operand of role workspace",
                polynomial_text(algebra, (Polynomial){1, term})));
    Statement statement =
        statement_new(kinds[term->length], block_of(translation, target), term->coefficient, beta);
    if (term->length > 0)
        statement.a = block_of(translation, term->word[0]);
    *rest = polynomial_subtract(algebra, *rest, (Polynomial){1, term});
    if (term->length > 1) {
        statement.b = block_of(translation, term->word[1]);
        const Polynomial image =
            polynomial_apply(algebra, (Polynomial){1, term}, form_mirror(statement.target.form));
        if (form_is_mirrored(statement.target.form) && polynomial_includes(*rest, image)) {
            statement.kind = STATEMENT_RANK_2K;
            *rest = polynomial_subtract(algebra, *rest, image);
        }
    }
    emit(translation, statement);
    return true;
}

static bool translate_assignment(Translation *translation, Atom target, Polynomial value)
{
    const Algebra *algebra = &translation->names->algebra;
    for (Side side = SIDE_LEFT; side <= SIDE_RIGHT; side++) {
        Atom factor = 0;
        if (!has_outer_factor(translation, target, value, side, &factor))
            continue;
        const Coefficient alpha = value.count == 1 ? value.terms->coefficient : coefficient(1, 1);
        Term undo[2] = {term_constant(coefficient(1, 1)), term_constant(coefficient(1, 1))};
        undo[side] = term_atom(atom_invert(factor));
        undo[side].coefficient = coefficient_inverse(alpha);
        if (!translate_assignment(translation, target,
                                  polynomial_enclose(algebra, &undo[0], value, &undo[1])))
            return false;
        Statement statement =
            statement_new(atom_is_inverse(factor) ? STATEMENT_SOLVE : STATEMENT_MULTIPLY,
                          block_of(translation, target), alpha, coefficient(0, 1));
        statement.a = block_of(translation, factor);
        statement.side = side;
        emit(translation, statement);
        return true;
    }
    Coefficient beta = coefficient(0, 1);
    const Polynomial own = {1, own_term(translation, target, value)};
    if (own.terms && own.terms->length == 1 &&
        own.terms->word[0] == atom_plain(own.terms->word[0])) {
        beta = own.terms->coefficient;
        value = polynomial_subtract(algebra, value, own);
    } else if (own.terms && value.count > 1) {
        if (!translate_assignment(translation, target, own))
            return false;
        beta = coefficient(1, 1);
        value = polynomial_subtract(algebra, value, own);
    }
    if (value.count == 0 && !coefficient_is(beta, 1))
        emit(translation, statement_new(STATEMENT_SCALE, block_of(translation, target),
                                        coefficient(0, 1), beta));
    for (; value.count > 0; beta = coefficient(1, 1))
        if (!translate_addend(translation, target, &value, beta))
            return false;
    return true;
}

static bool is_block(Polynomial value)
{
    return value.count == 1 && value.terms->length == 1 &&
           coefficient_is(value.terms->coefficient, 1) && !atom_is_inverse(value.terms->word[0]);
}

/* What the callee solves for is taken to be the part of our result, of that form, in that block. */
static void claim_results(const Translation *translation, const Operation *callee,
                          Argument *arguments)
{
    const Operation *operation = translation->derivation->operation;
    const Algebra algebra = {translation->derivation->arena, operation};
    for (int i = 0; i < callee->operand_count; i++) {
        const Block *block = &arguments[operand_array(callee->operands, i)].block;
        for (int ours = 0; ours < operation->operand_count && !arguments[i].claim; ours++) {
            const Symbol symbol = symbol_of(operation, ours, false);
            Atom atom = 0;
            if (block->temporary || !symbol_is_result(operation, symbol) ||
                symbol_array(operation, symbol) != block->array ||
                !atom_of(operation, symbol, block->rows.piece, block->cols.piece, &atom) ||
                !form_equal(atom_form(operation, atom), callee->operands[i].form))
                continue;
            const Polynomial claim = polynomial_term(&algebra, term_atom(atom));
            arguments[i].claim = ARENA_COPY(algebra.arena, Polynomial, &claim, 1);
        }
    }
}

static bool pass_argument(Translation *translation, const Operation *callee, int operand,
                          const Expr *expr, Argument *argument)
{
    Polynomial value = {0};
    if (!read_expr(translation, expr, &value))
        return false;
    if (operand_is_coefficient(callee, operand)) {
        argument->scalar = value.count ? value.terms->coefficient : coefficient(0, 1);
        return (value.count <= 1 && polynomial_degree(value) == 0) ||
               refuse(translation, expr->at, "this argument has to be a product of scalars");
    }
    if (!is_block(value))
        return refuse(translation, expr->at, "this argument has to be a block");
    const Form form = array_form(callee, operand);
    argument->block = block_of(translation, value.terms->word[0]);
    argument->block.form = argument->block.transpose ? form_transpose(form) : form;
    return true;
}

static bool translate_call(Translation *translation, Atom target, const Expr *call)
{
    Derivation *derivation = translation->derivation;
    const Operation *callee = g_str_equal(call->name, derivation->operation->spec->name)
                                  ? derivation->operation
                                  : library_named(derivation->library, call->name);
    if (!callee)
        return refuse(translation, call->at,
                      arena_printf(scratch(translation),
                                   "%s is neither this operation, %s, nor one in the catalogue",
                                   call->name, derivation->operation->spec->name));
    Argument *arguments = ARENA_NEW(derivation->arena, Argument, MAX_OPERANDS);
    const char *parameters = "";
    int count = 0;
    for (int i = 0; i < callee->operand_count; i++) {
        if (!operand_is_argument(callee, i))
            continue;
        if (count < call->argument_count &&
            !pass_argument(translation, callee, i, call->arguments[count], &arguments[i]))
            return false;
        parameters = arena_printf(scratch(translation), count++ ? "%s, %s" : "%s%s", parameters,
                                  callee->operands[i].name);
    }
    if (count != call->argument_count)
        return refuse(translation, call->at,
                      arena_printf(scratch(translation), "the arguments of %s are (%s)", call->name,
                                   parameters));
    claim_results(translation, callee, arguments);
    const Statement statement = statement_call(callee, arguments);
    const Block assigned = block_of(translation, target);
    Block written[MAX_STATEMENT_BLOCKS];
    for (int i = statement_writes(&statement, written); i-- > 0;) {
        if (block_same_place(&written[i], &assigned)) {
            emit(translation, statement);
            return true;
        }
    }
    return refuse(translation, translation->at,
                  "a subproblem works in place: its result has to be one of its arguments");
}

static bool translate(Translation *translation, const Equation *statement)
{
    Polynomial target = {0};
    Polynomial value = {0};
    translation->at = statement->at;
    if (!read_expr(translation, statement->left, &target))
        return false;
    if (!is_block(target))
        return refuse(translation, statement->at, "only a block can be assigned to");
    if (statement->right->kind == EXPR_CALL)
        return translate_call(translation, target.terms->word[0], statement->right);
    return read_expr(translation, statement->right, &value) &&
           translate_assignment(translation, target.terms->word[0], value);
}

Body written_update(Derivation *derivation, const Variant *variant, Equations statements)
{
    Operation *plain = ARENA_COPY(derivation->scratch, Operation, derivation->operation, 1);
    for (int i = 0; i < plain->operand_count; i++) {
        if (!operand_is_coefficient(plain, i))
            plain->operands[i].form = (Form){0};
        if (array_is_written(plain, i))
            plain->operands[i].role = ROLE_OUT; /* so that messages do not give it a hat */
    }
    Evaluator *step6 = derivation_evaluator(derivation, FRAME_BEFORE, variant->sweeps,
                                            variant->first_stage, variant->last_stage);
    State *state = state_new(step6, derivation->operation->stages[variant->first_stage]->before,
                             variant->invariant);
    Translation translation = {
        .derivation = derivation,
        .variant = variant,
        .names = evaluator_new((Algebra){derivation->scratch, plain}, step6->frame),
        .temporaries = ARENA_NEW(derivation->arena, Temporary, MAX_TEMPORARIES),
        .statements = g_array_new(FALSE, FALSE, sizeof(Statement))};
    Variant roomy = *variant;
    roomy.temporary_count = MAX_TEMPORARIES;
    roomy.temporaries = translation.temporaries;
    translation.interpreter = interpreter_new(step6, state, &roomy);
    Body body = {.temporaries = translation.temporaries};
    for (int i = 0; i < statements.count && !body.error && !translation.stopped; i++)
        if (!translate(&translation, &statements.items[i]))
            body.error = "a statement is no kernel call";
    body.temporary_count = translation.temporary_count;
    body.statements =
        (Statements){(int)translation.statements->len,
                     ARENA_COPY(derivation->arena, Statement, translation.statements->data,
                                translation.statements->len)};
    g_array_free(translation.statements, TRUE);
    return body;
}
