/* Calls: those that the user names, and those that a formula, a quotient or a root stands for. The
 * latter are the PME's own calls. Each is tried, and kept if it gives the value that was written.
 */
#include "algebra/fold.h"
#include "algebra/scalars.h"
#include "derive/written/translation.h"

enum { MAX_MATCHES = MAX_STAGES * MAX_EQUATIONS + 1 };

const Operation *translation_callee(Translation *translation, const Expr *call)
{
    Derivation *derivation = translation->derivation;
    const char *own = derivation->operation->spec->name;
    g_autofree char *small = g_ascii_strdown(call->name, -1);
    const Operation *callee = g_str_equal(call->name, own)
                                  ? derivation->operation
                                  : library_named(derivation->library, call->name);
    if (!callee)
        callee = g_ascii_strcasecmp(call->name, own) == 0
                     ? derivation->operation
                     : library_named(derivation->library, small);
    if (!callee)
        translation_fail(translation, "%s is neither this operation, %s, nor one in the catalogue",
                         call->name, own);
    return callee;
}

/* A call may leave out the results that are only written, and also the scalars, which are then 1.
 */
bool match_arguments(Translation *translation, const Operation *callee, const Expr *call,
                     const Expr *passed[MAX_OPERANDS])
{
    const char *parameters = "";
    for (int without = 0; without < 4; without++) {
        int count = 0;
        for (int i = 0; i < callee->operand_count; i++) {
            passed[i] = NULL;
            if (!operand_is_argument(callee, i) ||
                (without & 1 && callee->operands[i].role == ROLE_OUT) ||
                (without & 2 && operand_is_coefficient(callee, i)))
                continue;
            if (without == 0)
                parameters = arena_printf(translation->algebra.arena, count ? "%s, %s" : "%s%s",
                                          parameters, callee->operands[i].name);
            passed[i] = count < call->argument_count ? call->arguments[count] : NULL;
            count++;
        }
        if (count == call->argument_count)
            return true;
    }
    return translation_fail(translation, "the arguments of %s are (%s)", call->name, parameters);
}

/* What the callee solves for is taken to be the block, of that form, of a result of this stage or a
 * later one. A temporary stands for the same block of the array that is so many after the first. */
static void claim_results(const Translation *translation, const Operation *callee, int stage,
                          int array, Argument *arguments)
{
    const Operation *operation = translation->algebra.operation;
    const Algebra algebra = algebra_of(translation->derivation->arena, operation);
    for (int i = 0; i < callee->operand_count; i++) {
        const Block *block = &arguments[operand_array(callee->operands, i)].block;
        const int home = block->temporary ? array : block->array;
        arguments[i].claim = NULL;
        for (int s = stage; s < operation->stage_count &&
                            operation->operands[home].rows == block->rows.dimension &&
                            operation->operands[home].cols == block->cols.dimension;
             s++) {
            for (SymbolSet rest = operation->stages[s]->results & operation->stages[s]->after[home];
                 rest && !arguments[i].claim; rest &= rest - 1) {
                Atom atom = 0;
                if (atom_of(operation, symbol_first(rest), block->rows.piece, block->cols.piece,
                            &atom) &&
                    atom_form(operation, atom).structure == callee->operands[i].form.structure)
                    arguments[i].claim =
                        ARENA_COPY(algebra.arena, Polynomial,
                                   (Polynomial[]){polynomial_term(&algebra, term_atom(atom))}, 1);
            }
        }
    }
}

bool emit_with_claims(Translation *translation, const Operation *callee, Argument *arguments)
{
    const Operation *operation = translation->algebra.operation;
    const Mark *mark = translation_mark(translation);
    const Statement call = statement_call(callee, arguments);
    int first = -1; /* the first choice that claims anything, for the error */
    for (int choice = 0; choice < operation->stage_count * operation->operand_count; choice++) {
        if (!call.target.temporary && choice % operation->operand_count > 0)
            continue;
        claim_results(translation, callee, choice / operation->operand_count,
                      choice % operation->operand_count, arguments);
        if (translation_emit(translation, call))
            return true;
        translation_undo(translation, mark);
        for (int i = 0; i < callee->operand_count && first < 0; i++)
            first = arguments[i].claim && symbol_is_result(callee, symbol_of(callee, i, false))
                        ? choice
                        : first;
    }
    claim_results(translation, callee, MAX(first, 0) / operation->operand_count,
                  MAX(first, 0) % operation->operand_count, arguments);
    return translation_emit(translation, call);
}

static void give_form(const Operation *callee, int operand, Block *block)
{
    const Form form = array_form(callee, operand);
    if (callee->operands[operand].rows != DIMENSION_ONE)
        block->form = block->transpose ? form_transpose(form) : form;
}

/* A block that is named as a whole is read as the callee reads it. One in a form has to keep its
 * value. */
static bool pass_in_form(Translation *translation, const Operation *callee, int operand,
                         Block *block)
{
    const Block named = *block;
    Polynomial meant;
    Polynomial passed;
    give_form(callee, operand, block);
    return block_is_general(&named) ||
           !interpreter_read(&translation->interpreter, &named, &meant) ||
           !interpreter_read(&translation->interpreter, block, &passed) ||
           polynomial_equal(meant, passed) ||
           translation_fail(translation, "%s takes %s as %s, and not as %s", callee->name,
                            translation_name(translation, block), form_name(block->form),
                            form_name(named.form));
}

static bool pass_scalar(Translation *translation, const Expr *expr, Coefficient *scalar)
{
    Terms terms;
    if (!terms_read(translation, expr, NAMES_ARRAYS, &terms))
        return false;
    *scalar = terms.count > 0 ? terms.items->coefficient : coefficient(0, 1);
    return terms.count == 0 || (terms.count == 1 && terms.items->count == 0) ||
           translation_fail(translation, "this argument has to be a product of scalars");
}

/* An input that the call is about to overwrite is copied first. */
static bool pass_input(Translation *translation, const Expr *expr, int target_count,
                       const Block *targets, Block *block)
{
    Terms terms;
    if (!terms_read(translation, expr, NAMES_ARRAYS, &terms) ||
        !translate_operand(translation, terms, block))
        return false;
    for (int i = 0; i < target_count; i++)
        if (block_same_place(block, &targets[i]))
            return translation_temporary(translation, block_rows(block), block_cols(block),
                                         block) &&
                   translate_assignment(translation, *block, terms);
    return true;
}

/* Puts the argument into the place of the result: the target, or a new temporary if there is none.
 */
static bool pass_written(Translation *translation, const Expr *expr, const Block *target,
                         Block *block)
{
    Terms terms = {0};
    Extent rows;
    Extent cols;
    if (expr && !terms_read(translation, expr, NAMES_ARRAYS, &terms))
        return false;
    if (target)
        *block = *target;
    else if (!terms_shape(translation, terms, &rows, &cols))
        return translation_fail(translation,
                                "this call has to be the whole right side of a statement");
    else if (!translation_temporary(translation, rows, cols, block))
        return false;
    const Block *named = terms_block(terms);
    const bool in_place =
        named && block_same_place(named, block) && block_trans(named) == TRANS_NONE;
    if (expr && !in_place && !translate_assignment(translation, *block, terms))
        return false;
    block->form = in_place ? named->form : (Form){0};
    return true;
}

static bool is_written(const Operation *callee, int operand)
{
    return operand_is_argument(callee, operand) && array_is_written(callee, operand);
}

/* With fewer targets than results, all work in place, and a target has to be one of them. */
static bool pass_in_place(Translation *translation, const Operation *callee,
                          const Expr *const *passed, const Block *target, Argument *arguments)
{
    bool named = false;
    for (int i = 0; i < callee->operand_count; i++) {
        Terms terms = {0};
        if (!is_written(callee, i))
            continue;
        if (passed[i] && !terms_read(translation, passed[i], NAMES_ARRAYS, &terms))
            return false;
        if (!terms_block(terms))
            return translation_fail(translation,
                                    "%s has several results; name a block for each on the left",
                                    callee->name);
        arguments[i].block = *terms_block(terms);
        named |= target && block_same_place(target, &arguments[i].block);
    }
    return named || translation_fail(translation,
                                     "%s has several results; name a block for each on the left",
                                     callee->name);
}

static bool call_operation(Translation *translation, const Operation *callee, const Expr *call,
                           int target_count, const Block *targets, Block *result)
{
    const Expr *passed[MAX_OPERANDS];
    if (!match_arguments(translation, callee, call, passed))
        return false;
    Argument *arguments = ARENA_NEW(translation->derivation->arena, Argument, MAX_OPERANDS);
    int written = 0;
    for (int i = 0; i < callee->operand_count; i++) {
        arguments[i].scalar = coefficient(1, 1);
        written += is_written(callee, i);
        if (passed[i] && !is_written(callee, i) &&
            !(operand_is_coefficient(callee, i)
                  ? pass_scalar(translation, passed[i], &arguments[i].scalar)
                  : pass_input(translation, passed[i], target_count, targets, &arguments[i].block)))
            return false;
    }
    if (target_count > written)
        return translation_fail(
            translation, "%s has fewer results than there are blocks on the left", call->name);
    if (written > MAX(target_count, 1) &&
        !pass_in_place(translation, callee, passed, target_count == 1 ? targets : NULL, arguments))
        return false;
    for (int i = 0, next = 0; i < callee->operand_count && written <= MAX(target_count, 1); i++)
        if (is_written(callee, i) &&
            !pass_written(translation, callee->operands[i].role == ROLE_OUT ? NULL : passed[i],
                          target_count ? &targets[next++] : NULL, &arguments[i].block))
            return false;
    for (int i = 0; i < callee->operand_count; i++)
        if (operand_is_matrix(callee, i) &&
            !pass_in_form(translation, callee, i, &arguments[i].block))
            return false;
    *result = statement_call(callee, arguments).target;
    return emit_with_claims(translation, callee, arguments);
}

static bool attempt_match(Translation *translation, const Pme *pme, const Match *match,
                          Block target)
{
    const Operation *callee = match->callee;
    Argument *arguments = ARENA_NEW(translation->derivation->arena, Argument, MAX_OPERANDS);
    for (int s = 0; s < callee->scalar_count; s++)
        arguments[callee->scalars[s]].scalar = match->scalars[s];
    for (int e = 0; e < match->count; e++)
        arguments[callee->stages[0]->equations[e].array].block =
            match->count == 1
                ? target
                : cell_block(&pme->frame, translation->algebra.operation, match->blocks[e]->cell);
    for (int i = 0; i < callee->operand_count; i++) {
        const Symbol symbol = symbol_of(callee, i, false);
        if (match->kind == SUBPROBLEM_SOLVE && symbol_is_result(callee, symbol))
            arguments[i].claim = &match->claims[symbol];
        if (!operand_is_matrix(callee, i))
            continue;
        const Term input = term_atom(match->atoms[symbol]);
        if (!array_is_written(callee, i) &&
            !translation_find(
                translation,
                evaluate_blocks(translation->interpreter.evaluator, (Polynomial){1, &input}),
                symbol_array(translation->algebra.operation, atom_symbol(input.word[0])),
                &arguments[i].block))
            return false;
        give_form(callee, i, &arguments[i].block);
    }
    const Mark *mark = translation_mark(translation);
    if (translation_emit(translation, statement_call(callee, arguments)))
        return true;
    translation_undo(translation, mark);
    return false;
}

/* The calls that the PME has for blocks like the target. Returns their number. */
static int matches_for(Translation *translation, Block target, bool structured, const Pme **pmes,
                       const Match **matches)
{
    Derivation *derivation = translation->derivation;
    const Variant *variant = translation->variant;
    int count = 0;
    for (int s = variant->first_stage; s <= variant->last_stage; s++) {
        Pme *pme = derivation_pme(derivation, s, FRAME_BEFORE, variant->sweeps);
        for (PmePart *part = pme->items; part < pme->items + pme->count; part++) {
            const Block place = cell_block(&pme->frame, derivation->operation, part->cell);
            if (!extent_equal(place.rows, target.rows) || !extent_equal(place.cols, target.cols) ||
                !(target.temporary || place.array == target.array) ||
                (structured ? part->structured.count == 0 : part->kind != PART_SUBPROBLEM))
                continue;
            pmes[count] = pme;
            matches[count] =
                library_call(derivation->library, derivation->operation, pme, part, structured);
            count += matches[count]->callee != NULL;
        }
    }
    return count;
}

bool attempt_part(Translation *translation, Block target, bool structured)
{
    const Pme *pmes[MAX_MATCHES];
    const Match *matches[MAX_MATCHES];
    const int count = matches_for(translation, target, structured, pmes, matches);
    for (int i = 0; i < count; i++)
        if (attempt_match(translation, pmes[i], matches[i], target))
            return true;
    return false;
}

/* Helpers are numbered as they are found, and a written invariant changes that order. So a helper's
 * name means one that the PME has for the target, whatever its number. */
bool translate_call(Translation *translation, const Expr *call, int target_count,
                    const Block *targets, Block *result)
{
    const Library *library = translation->derivation->library;
    const Operation *last = NULL;
    for (int structured = 0; structured < 2 && target_count > 0; structured++) {
        const Pme *pmes[MAX_MATCHES];
        const Match *matches[MAX_MATCHES];
        const int count = matches_for(translation, targets[0], structured, pmes, matches);
        for (int i = 0; i < count; i++) {
            if (!library_helper_answers_to(library, matches[i]->callee, call->name))
                continue;
            const Mark *mark = translation_mark(translation);
            last = matches[i]->callee;
            if (call_operation(translation, last, call, target_count, targets, result))
                return true;
            translation_undo(translation, mark);
        }
    }
    last = last ? last : translation_callee(translation, call);
    return last && call_operation(translation, last, call, target_count, targets, result);
}

/* The inverse factor, if there is exactly one that no kernel can solve with; -1 otherwise. */
static int divisor_of(Translation *translation, Addend quotient, Polynomial *divisor)
{
    int at = -1;
    for (int i = 0; i < quotient.count; i++) {
        Multiplicand factor = quotient.factors[i];
        Polynomial value;
        factor.inverse = false;
        if (!quotient.factors[i].inverse ||
            !terms_value(translation,
                         (Terms){1, &(Addend){coefficient(1, 1), 1, &factor, REGION_NONE}},
                         &value) ||
            (value.count == 1 && term_is_invertible(translation->algebra.operation, value.terms,
                                                    translation->interpreter.invertible)))
            continue;
        if (at >= 0)
            return -1;
        at = i;
        *divisor = value;
    }
    return at;
}

/* x := r / s is the subproblem that is solved from r, if s x = r then holds. The coefficient may
 * belong to either. */
bool attempt_quotient(Translation *translation, Block target, Addend quotient)
{
    const Algebra *algebra = &translation->algebra;
    Polynomial divisor;
    const int at = divisor_of(translation, quotient, &divisor);
    Multiplicand others[MAX_WORD];
    for (int i = 0; i < quotient.count && at >= 0; i++)
        others[i - (i > at)] = quotient.factors[i == at ? MIN(i + 1, quotient.count - 1) : i];
    for (int scaled = 0; scaled < 2 && at >= 0; scaled++) {
        const Mark *mark = translation_mark(translation);
        const Terms dividend = terms_of(
            translation, addend_of(translation, quotient.coefficient, others, quotient.count - 1));
        const Terms start = scaled ? dividend
                                   : terms_of(translation, addend_of(translation, coefficient(1, 1),
                                                                     others, quotient.count - 1));
        const bool middle = at > 0 && at + 1 < quotient.count;
        Polynomial before;
        Polynomial after;
        if ((!middle || polynomial_degree(divisor) == 0 ||
             extent_is_thin(algebra, quotient.factors[at].rows)) &&
            terms_value(translation, dividend, &before) &&
            translate_assignment(translation, target, start) &&
            attempt_part(translation, target, false) &&
            terms_value(translation, terms_held(translation, target), &after) &&
            polynomial_equal(before, at == 0 ? polynomial_multiply(algebra, divisor, after)
                                             : polynomial_multiply(algebra, after, divisor)))
            return true;
        translation_undo(translation, mark);
    }
    return false;
}

bool translate_root(Translation *translation, Block target, Terms square)
{
    const Algebra *algebra = &translation->algebra;
    Polynomial before = {0};
    Polynomial after = {0};
    if (!extent_is_thin(algebra, target.rows) || !extent_is_thin(algebra, target.cols))
        return translation_fail(translation, "sqrt() takes an exposed entry, such as alpha_11");
    if (!translate_assignment(translation, target, square) ||
        !terms_value(translation, terms_held(translation, target), &before))
        return false;
    return (attempt_part(translation, target, false) &&
            terms_value(translation, terms_held(translation, target), &after) &&
            polynomial_equal(before, polynomial_multiply(algebra, after, after))) ||
           translation_fail(
               translation,
               "this takes the root of %s, which is not the square of an entry of the result",
               polynomial_text(algebra, before));
}
