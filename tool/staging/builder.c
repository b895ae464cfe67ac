/* Makes a stage of equations whose unknowns are on the left: finds the array that each belongs to,
 * what that array starts with, and the symbol that the equation defines. */
#include "staging/builder.h"

#include "algebra/fold.h"
#include "algebra/frame.h"
#include "algebra/structure.h"

#include <string.h>

bool staging_fail(Staging *staging, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(staging->algebra.arena, format, arguments);
    va_end(arguments);
    if (!staging->error)
        staging->error = message;
    return false;
}

Polynomial staging_symbol(const Staging *staging, Symbol symbol)
{
    Atom atom = 0;
    atom_of(staging->operation, symbol, PIECE_WHOLE, PIECE_WHOLE, &atom);
    return polynomial_term(&staging->algebra, term_atom(atom));
}

const Operand *staging_operand(const Staging *staging, Symbol symbol)
{
    return &staging->operation->operands[symbol_operand(symbol)];
}

bool staging_solve_one(Staging *staging, Polynomial left, Polynomial right, SymbolSet unknowns)
{
    const Polynomial equation = polynomial_subtract(&staging->algebra, left, right);
    return staging_solve(staging, 1, &equation, unknowns);
}

bool atom_lives_in(const Staging *staging, Atom atom, int array)
{
    return symbol_array(staging->operation, atom_symbol(atom)) == array;
}

const char *staging_name(const Staging *staging, Symbol symbol)
{
    return staging->operation->operands[symbol_operand(symbol)].name;
}

Symbol staging_intermediate(Staging *staging, const char *name, Operand model, int array)
{
    const Operand operand = {.name = name,
                             .at = staging->at,
                             .rows = model.rows,
                             .cols = model.cols,
                             .form = model.form,
                             .role = array == NO_OPERAND ? ROLE_WORKSPACE : ROLE_OVERWRITES,
                             .overwrites = array};
    const int index = operation_add_operand(staging->algebra.arena, staging->operation, operand);
    if (index != NO_OPERAND)
        return symbol_of(staging->operation, index, false);
    staging_fail(staging,
                 "this takes more intermediate results than the limit of %d operands allows",
                 MAX_OPERANDS);
    return NO_SYMBOL;
}

static SymbolSet results_in(const Staging *staging, SymbolSet unknowns, int array)
{
    SymbolSet found = 0;
    for (Symbol symbol = 0; symbol < MAX_SYMBOLS; symbol++)
        if (unknowns & symbol_set(symbol) && symbol_array(staging->operation, symbol) == array)
            found |= symbol_set(symbol);
    return found;
}

static Region region_of(const Staging *staging, int array)
{
    const Operation *operation = staging->operation;
    return operation->operands[array].rows == DIMENSION_ONE
               ? REGION_ALL
               : form_region(array_form(operation, array));
}

/* The results in an array have to take its stored entries between them, each entry once. */
static bool check_cover(Staging *staging, SymbolSet results, int array)
{
    const Operand *owner = &staging->operation->operands[array];
    if (__builtin_popcountll(staging->contents[array]) > 1)
        return staging_fail(staging, "results that share %s cannot be overwritten in their turn",
                            owner->name);
    Region covered = REGION_NONE;
    for (Symbol symbol = 0; symbol < MAX_SYMBOLS && owner->rows != DIMENSION_ONE; symbol++) {
        if (!(results & symbol_set(symbol)))
            continue;
        const Form form = staging->operation->operands[symbol_operand(symbol)].form;
        if (form_region(form) & ~region_of(staging, array))
            return staging_fail(staging, "%s is %s, and does not fit into the stored part of %s",
                                staging_name(staging, symbol), form_name(form), owner->name);
        if (covered & form_region(form))
            return staging_fail(staging,
                                "the results that overwrite %s claim the same entries\n"
                                "of two triangles, one needs the property unit-diagonal",
                                owner->name);
        covered |= form_region(form);
    }
    if (owner->rows != DIMENSION_ONE && covered != region_of(staging, array))
        return staging_fail(staging,
                            "the results have fewer entries than %s, which they overwrite\n"
                            "%s is %s: does it lack a property, such as hermitian?",
                            owner->name, owner->name, form_name(owner->form));
    return true;
}

static bool lacks_form(Staging *staging, Polynomial value, Symbol symbol)
{
    const Form form = staging->operation->operands[symbol_operand(symbol)].form;
    if (polynomial_has_form(&staging->algebra, value, form))
        return false;
    staging->asymmetric = form_is_mirrored(form);
    staging_fail(staging, "%s is %s, but %s need not be", staging_name(staging, symbol),
                 form_name(form), polynomial_text(&staging->algebra, value));
    return true;
}

/* Moves the terms without a product, that the array can hold each by itself, into `start`. */
static void split_start(const Staging *staging, StageEquation *equation, Polynomial value)
{
    const Algebra *algebra = &staging->algebra;
    Form form;
    polynomial_form_in(algebra, value, region_of(staging, equation->array), &form);
    for (const Term *term = value.terms; term < value.terms + value.count; term++)
        if ((term->length == 0 || (term->length == 1 && !atom_is_inverse(term->word[0]))) &&
            polynomial_has_form(algebra, (Polynomial){1, term}, form))
            equation->start = polynomial_add_term(algebra, equation->start, term);
    equation->rest = polynomial_subtract(algebra, value, equation->start);
}

static void define(const Staging *staging, StageEquation *equation, Symbol symbol, Polynomial value)
{
    equation->definition =
        (Definition){symbol_operand(symbol), symbol_has_hat(staging->operation, symbol),
                     polynomial_expr(staging->algebra.arena, staging->operation, value)};
}

static bool is_bare(const Term *term)
{
    return term->length == 1 && term->word[0] == atom_plain(term->word[0]);
}

static int occurrences(int count, const Polynomial *values, SymbolSet symbols)
{
    int total = 0;
    for (int e = 0; e < count; e++)
        for (int i = 0; i < values[e].count; i++)
            total += term_occurrences(&values[e].terms[i], symbols);
    return total;
}

static bool fill_formula(Staging *staging, StageEquation *equation, int count,
                         const Polynomial *values, int e)
{
    const Algebra *algebra = &staging->algebra;
    const Symbol result = atom_symbol(equation->unknown_side.terms->word[0]);
    equation->array = symbol_array(staging->operation, result);
    if (lacks_form(staging, values[e], result))
        return false;
    define(staging, equation, result, values[e]);

    const SymbolSet old = staging->contents[equation->array];
    const Polynomial own = polynomial_with(algebra, values[e], old);
    const int uses = occurrences(count, values, old);
    const bool products = polynomial_degree(values[e]) > 1;
    const bool summand = uses == 1 && own.count == 1 && is_bare(own.terms);
    if (uses > 0 && !(summand && (products || coefficient_is(own.terms->coefficient, 1)))) {
        equation->kind = EQUATION_REPLACE;
        equation->start = staging_symbol(staging, symbol_first(old));
        equation->rest = values[e];
        return true;
    }
    equation->kind = EQUATION_SUM;
    if (products && count == 1) {
        split_start(staging, equation, values[e]);
    } else {
        equation->start = own;
        equation->rest = polynomial_subtract(algebra, values[e], own);
    }
    return true;
}

static bool has_shape_of(const Operation *operation, Polynomial value, int array)
{
    const Term *term = value.terms;
    const Operand *owner = &operation->operands[array];
    return atom_rows(operation, term->word[0]).dimension == owner->rows &&
           atom_cols(operation, term->word[term->length - 1]).dimension == owner->cols;
}

/* The array of an unknown for this equation: best one whose contents it names. */
static int home_array(const Staging *staging, Polynomial unknown_side, Polynomial value,
                      SymbolSet homeless)
{
    const Operation *operation = staging->operation;
    int home = NO_OPERAND;
    for (int array = 0; array < operation->operand_count; array++) {
        if (!results_in(staging, homeless, array))
            continue;
        if (polynomial_symbols(value) & staging->contents[array])
            return array;
        if (home == NO_OPERAND || (!has_shape_of(operation, unknown_side, home) &&
                                   has_shape_of(operation, unknown_side, array)))
            home = array;
    }
    return home;
}

/* A term of the known side that is a whole input, named nowhere else, and can stand for it. */
static const Term *find_seed(const Staging *staging, const StageEquation *equation,
                             Polynomial value, int count, const Polynomial *sides[2])
{
    const SymbolSet old = staging->contents[equation->array];
    const bool in_place = occurrences(count, sides[0], old) + occurrences(count, sides[1], old) > 0;
    for (const Term *term = value.terms; term < value.terms + value.count; term++) {
        if (term->length != 1 || atom_is_inverse(term->word[0]))
            continue;
        const SymbolSet symbol = symbol_set(atom_symbol(term->word[0]));
        if (occurrences(count, sides[0], symbol) + occurrences(count, sides[1], symbol) != 1)
            continue;
        const Form form = atom_form(staging->operation, term->word[0]);
        if (in_place
                ? symbol == old
                : is_bare(term) && (form_is_mirrored(form)
                                        ? region_of(staging, equation->array) != REGION_ALL
                                        : form_region(form) == region_of(staging, equation->array)))
            return term;
    }
    return NULL;
}

/* Computes the known side into the array first, as a stage of its own. */
static bool seed_by_stage(Staging *staging, const StageEquation *equation, Polynomial *value)
{
    const Algebra *algebra = &staging->algebra;
    Operand model = staging->operation->operands[equation->array];
    if (polynomial_symbols(equation->unknown_side) & staging->contents[equation->array])
        return staging_fail(staging, "%s is needed to solve for the result that overwrites it",
                            model.name);
    if (!polynomial_form_in(algebra, equation->unknown_side, region_of(staging, equation->array),
                            &model.form)) {
        staging->asymmetric = true;
        return staging_fail(staging,
                            "%s has more entries than the result: it is neither triangular nor "
                            "symmetric",
                            polynomial_text(algebra, equation->unknown_side));
    }
    const Symbol seed = staging_intermediate(staging, "T", model, equation->array);
    if (seed == NO_SYMBOL)
        return false;
    const Polynomial definition =
        polynomial_subtract(algebra, staging_symbol(staging, seed), *value);
    *value = staging_symbol(staging, seed);
    return staging_solve(staging, 1, &definition, symbol_set(seed));
}

static bool fill_solve(Staging *staging, StageEquation *equation, int count,
                       const Polynomial *sides[2], int e, SymbolSet *homeless)
{
    const Algebra *algebra = &staging->algebra;
    Polynomial value = sides[1][e];
    equation->kind = EQUATION_SOLVE;
    equation->array = home_array(staging, equation->unknown_side, value, *homeless);
    if (equation->array == NO_OPERAND)
        return staging_fail(staging, "there are more equations than results");
    *homeless &= ~results_in(staging, *homeless, equation->array);

    const Term *seed = find_seed(staging, equation, value, count, sides);
    Trans trans = seed ? atom_trans(seed->word[0]) : TRANS_NONE;
    if (!seed && !has_shape_of(staging->operation, equation->unknown_side, equation->array))
        trans = TRANS_TRANSPOSE;
    const Coefficient scale = {.number = seed ? coefficient_inverse(seed->coefficient).number
                                              : rational(1, 1)};
    value = polynomial_scale(algebra, scale, polynomial_apply(algebra, value, trans));
    equation->unknown_side =
        polynomial_scale(algebra, scale, polynomial_apply(algebra, equation->unknown_side, trans));
    if (!has_shape_of(staging->operation, equation->unknown_side, equation->array))
        return staging_fail(staging, "the equation does not have the size of its unknown, so it "
                                     "has no solution or many");
    if (!seed && !seed_by_stage(staging, equation, &value))
        return false;

    const Symbol symbol = atom_symbol((seed ? seed : value.terms)->word[0]);
    const Polynomial own = polynomial_with(algebra, value, symbol_set(symbol));
    const Polynomial others = polynomial_subtract(algebra, value, own);
    const Polynomial solved =
        polynomial_scale(algebra, coefficient_inverse(own.terms->coefficient),
                         polynomial_subtract(algebra, equation->unknown_side, others));
    if (lacks_form(staging, solved, symbol))
        return false;
    define(staging, equation, symbol, solved);
    split_start(staging, equation, value);
    return true;
}

/* A scalar that an equation divides by is thereby taken not to be zero. */
static void mark_divisors(Operation *operation, Polynomial value)
{
    for (int t = 0; t < value.count; t++)
        for (int i = 0; i < 2 * operation->scalar_count; i++)
            if (value.terms[t].coefficient.power[i] < 0)
                operation->assumed |=
                    symbol_set(symbol_of(operation, operation->scalars[i / 2], false));
}

bool staging_append(Staging *staging, int count, const Polynomial *unknown_sides,
                    const Polynomial *values, SymbolSet unknowns)
{
    Operation *operation = staging->operation;
    for (int array = 0; array < operation->operand_count; array++) {
        const SymbolSet results = results_in(staging, unknowns, array);
        if (results && !check_cover(staging, results, array))
            return false;
    }
    bool formulas = __builtin_popcountll(unknowns) == count;
    for (int e = 0; e < count; e++)
        formulas = formulas && unknown_sides[e].count == 1 && is_bare(unknown_sides[e].terms) &&
                   coefficient_is(unknown_sides[e].terms->coefficient, 1);

    Stage *stage = ARENA_NEW(staging->algebra.arena, Stage, 1);
    stage->count = count;
    stage->results = unknowns;
    const Polynomial *sides[2] = {unknown_sides, values};
    for (int e = 0; e < count; e++) {
        StageEquation *equation = &stage->equations[e];
        *equation = (StageEquation){.at = staging->at, .unknown_side = unknown_sides[e]};
        mark_divisors(operation, unknown_sides[e]);
        mark_divisors(operation, values[e]);
        if (formulas ? !fill_formula(staging, equation, count, values, e)
                     : !fill_solve(staging, equation, count, sides, e, &unknowns))
            return false;
    }
    if (!formulas && unknowns)
        return staging_fail(staging,
                            "there are more unknowns than equations: nothing determines %s",
                            staging_name(staging, symbol_first(unknowns)));
    if (operation->stage_count == MAX_STAGES)
        return staging_fail(staging, "this takes more than the limit of %d stages", MAX_STAGES);
    memcpy(stage->before, staging->contents, sizeof stage->before);
    for (int e = 0; e < count; e++) {
        const int array = stage->equations[e].array;
        staging->contents[array] = results_in(staging, stage->results, array);
    }
    memcpy(stage->after, staging->contents, sizeof stage->after);
    operation->stages[operation->stage_count++] = stage;
    return true;
}
