/* What an operation takes to be invertible, and how its code finds out if it is not. The runtime
 * tests the inputs, and a base case what it computes and divides by. Any other triangle is put
 * through a subproblem that does nothing but that. */
#include "derive/derivation.h"
#include "ir/state.h"

SymbolSet find_divisors(Derivation *derivation)
{
    const Operation *operation = derivation->operation;
    const unsigned all = (1U << operation->dimension_count) - 1;
    SymbolSet divisors = 0;
    for (int s = 0; s < operation->stage_count; s++) {
        for (unsigned set = 0;
             set <= all && operation->stages[s]->equations->kind == EQUATION_SOLVE; set++) {
            Sweep sweeps[MAX_DIMENSIONS];
            for (int d = 0; d < MAX_DIMENSIONS; d++)
                sweeps[d] = set >> d & 1 ? SWEEP_FORWARD : SWEEP_NONE;
            if (sweeps_count(sweeps) <= 1 || set == all)
                divisors |= derivation_pme(derivation, s, FRAME_PARTS, sweeps)->divisors;
        }
    }
    return divisors;
}

/* Whether the callee's base case sees the symbol's diagonal, as a result or as a divisor. */
static bool call_tests(const Derivation *derivation, const Statement *call, Symbol symbol)
{
    const Operation *operation = derivation->operation;
    const Operation *callee = call->callee;
    const Stage *stage = operation->stages[call->stage];
    const int array = symbol_array(operation, symbol);
    const Family *family = library_family(derivation->library, callee);
    if (callee != operation && family->base.kind == BASE_NONE)
        return false;
    for (Symbol theirs = 0; theirs < 2 * callee->operand_count; theirs++) {
        const Operand *operand = &callee->operands[symbol_operand(theirs)];
        const int parameter = symbol_array(callee, theirs);
        const Block *block = &call->arguments[parameter].block;
        const bool result = symbol_is_result(callee, theirs);
        const Polynomial *claim = call->arguments[symbol_operand(theirs)].claim;
        const SymbolSet results =
            stage->results |
            (claim && claim->count == 1 && claim->terms->length == 1 ? polynomial_symbols(*claim)
                                                                     : 0);
        if (operand_is_matrix(callee, parameter) && array_is_written(callee, parameter) &&
            !block->temporary && block->array == array &&
            (result ? results : stage->before[array]) & symbol_set(symbol) &&
            form_equal(operand->form, operation->operands[symbol_operand(symbol)].form) &&
            (callee->assumed & symbol_set(theirs) || (result && operand->invertible)))
            return true;
    }
    return false;
}

static bool is_tested(const Derivation *derivation, const Variant *variant, Symbol symbol)
{
    const Operation *operation = derivation->operation;
    bool tested = !symbol_is_result(operation, symbol) ||
                  operation->operands[symbol_operand(symbol)].form.unit;
    for (int s = 0; s < variant_statement_count(variant) && !tested; s++) {
        const Statement *statement = variant_statement(variant, s);
        tested = statement_traits(statement)->calls && call_tests(derivation, statement, symbol);
    }
    return tested;
}

static const Operation *test_operation(Library *library, Form form)
{
    const char *shape = form.structure == STRUCTURE_UPPER   ? "upper"
                        : form.structure == STRUCTURE_LOWER ? "lower"
                                                            : "diagonal";
    const char *name = arena_printf(library->arena, "nonsingular_%s", shape);
    return library_from_text(
        library, name,
        arena_printf(library->arena,
                     "operation: %s\n"
                     "description: A zero on the diagonal is a breakdown\n"
                     "operands: {T: {size: n x n, properties: [%s%s, invertible], role: inout}}\n"
                     "postcondition: T = hat(T)\n"
                     "invariants: {diagonal: [T_TL = hat(T_TL)]}\n"
                     "updates: {diagonal: ['T_11 := %s(T_11)']}\n",
                     name, shape, form.structure == STRUCTURE_DIAGONAL ? "" : "-triangular", name));
}

/* After the last statement of its stage, or of an earlier one. */
static Statements insert(Arena *arena, Statements statements, Statement statement)
{
    Statement *items = ARENA_NEW(arena, Statement, statements.count + 1);
    int at = 0;
    while (at < statements.count && statements.items[at].stage <= statement.stage)
        at++;
    for (int i = 0; i < statements.count; i++)
        items[i + (i >= at)] = statements.items[i];
    items[at] = statement;
    return (Statements){statements.count + 1, items};
}

/* A result of the loop is tested after it. By then it may have been divided by, which does no harm.
 */
static bool add_test(Derivation *derivation, Variant *variant, Symbol symbol)
{
    const Operation *operation = derivation->operation;
    const Operand *operand = &operation->operands[symbol_operand(symbol)];
    const int array = symbol_array(operation, symbol);
    int stage = 0;
    while (!(operation->stages[stage]->results & symbol_set(symbol)))
        stage++;
    const bool early = stage < variant->first_stage;
    stage = early ? stage : MAX(stage, variant->last_stage);
    const Operation *callee = test_operation(derivation->library, operand->form);
    if (!callee || operation->stages[stage]->after[array] != symbol_set(symbol))
        return false;
    Argument *arguments = ARENA_NEW(derivation->arena, Argument, 1);
    arguments->block = (Block){.array = array,
                               .rows.dimension = operand->rows,
                               .cols.dimension = operand->cols,
                               .form = operand->form};
    Statement test = statement_call(callee, arguments);
    test.stage = stage;
    Statements *list = early ? &variant->initialization : &variant->finalization;
    *list = insert(derivation->arena, *list, test);
    return true;
}

static bool ends_with_diagonal(Derivation *derivation, const Variant *variant, Symbol symbol)
{
    const Operation *operation = derivation->operation;
    Evaluator *evaluator = evaluator_new(algebra_of(derivation->arena, operation),
                                         frame_of(FRAME_AFTER, variant->sweeps));
    const State *state =
        state_new(evaluator, operation->stages[variant->first_stage]->before, variant->invariant);
    const Content *content = state_at(state, (Cell){symbol_array(operation, symbol), 1, 1});
    return !evaluator->error && content->known && polynomial_degree(content->value) == 1 &&
           polynomial_symbols(content->value) & symbol_set(symbol);
}

/* A result that shares its array is tested pass by pass, on a copy of its exposed block. */
static bool add_test_of_copy(Derivation *derivation, Variant *variant, Symbol symbol)
{
    Arena *arena = derivation->arena;
    const Operand *operand = &derivation->operation->operands[symbol_operand(symbol)];
    const Operation *callee = test_operation(derivation->library, operand->form);
    if (!callee || operand->rows == DIMENSION_ONE || !variant->sweeps[operand->rows] ||
        !ends_with_diagonal(derivation, variant, symbol))
        return false;
    const Extent exposed = {operand->rows, PIECE_1};
    Temporary *temporaries = ARENA_NEW(arena, Temporary, variant->temporary_count + 1);
    for (int t = 0; t < variant->temporary_count; t++)
        temporaries[t] = variant->temporaries[t];
    temporaries[variant->temporary_count] = (Temporary){NULL, exposed, exposed};
    Argument *arguments = ARENA_NEW(arena, Argument, 1);
    arguments->block = (Block){.temporary = true,
                               .array = variant->temporary_count,
                               .rows = exposed,
                               .cols = exposed,
                               .form = operand->form};
    Statement statements[] = {
        statement_new(STATEMENT_ADD, arguments->block, coefficient(1, 1), coefficient(0, 1)),
        statement_call(callee, arguments)};
    statements[0].a = (Block){.array = symbol_array(derivation->operation, symbol),
                              .rows = exposed,
                              .cols = exposed,
                              .form = operand->form};
    for (size_t s = 0; s < G_N_ELEMENTS(statements); s++) {
        statements[s].stage = variant->last_stage;
        variant->update = insert(arena, variant->update, statements[s]);
    }
    variant->temporaries = temporaries;
    name_temporaries(derivation, variant->invariant, temporaries, ++variant->temporary_count);
    return true;
}

const char *add_tests(Derivation *derivation, Variant *variant)
{
    for (SymbolSet rest = variant->assumptions; rest; rest &= rest - 1) {
        const Symbol symbol = symbol_first(rest);
        if (!is_tested(derivation, variant, symbol) && !add_test(derivation, variant, symbol) &&
            !add_test_of_copy(derivation, variant, symbol))
            return arena_printf(derivation->arena,
                                "%s is overwritten before its diagonal can be tested",
                                derivation->operation->operands[symbol_operand(symbol)].name);
    }
    return NULL;
}
