/* Most damage is one small change. That seldom gets far, so the detours are built to be right in
 * the algebra, and wrong only for singular blocks or for some signs. */
#include "proof/damage.h"

#include <string.h>

static int below(const Victim *victim, int count)
{
    return g_rand_int_range(victim->random, 0, MAX(count, 1));
}

static Coefficient any_coefficient(const Victim *victim, Coefficient old)
{
    Coefficient scalar = coefficient(1, 1);
    scalar.power[0] = (int8_t)(victim->original->scalar_count > 0);
    const Coefficient choices[] = {coefficient(0, 1),
                                   coefficient(1, 1),
                                   coefficient_negate(old),
                                   coefficient_multiply(old, coefficient(1, 2)),
                                   coefficient_multiply(old, scalar),
                                   coefficient_divide(old, scalar),
                                   coefficient_conjugate(victim->original, old)};
    return choices[below(victim, G_N_ELEMENTS(choices))];
}

static Form any_form(const Victim *victim)
{
    Form form = {.structure = (Structure)below(victim, STRUCTURE_HERMITIAN + 1)};
    form.unit = form_is_triangular(form) && below(victim, 3) == 0;
    form.stored_upper = form_is_mirrored(form) && below(victim, 2);
    return form;
}

static Extent any_extent(const Victim *victim, int dimension)
{
    const bool swept =
        dimension != DIMENSION_ONE && victim->variant.sweeps[dimension] != SWEEP_NONE;
    return (Extent){dimension, swept ? (Piece)(PIECE_0 + below(victim, 3)) : PIECE_WHOLE};
}

static Block any_block(const Victim *victim)
{
    const int array = below(victim, victim->original->operand_count);
    const Operand *owner = &victim->original->operands[array];
    Block block = {.array = operand_array(victim->original->operands, array),
                   .rows = any_extent(victim, owner->rows),
                   .cols = any_extent(victim, owner->cols)};
    block.form = extent_equal(block.rows, block.cols) ? owner->form : (Form){0};
    return block;
}

static void damage_block(const Victim *victim, Block *block)
{
    const int choice = below(victim, 5);
    if (choice == 0)
        *block = block_apply(*block, (Trans)(1 + below(victim, 3)));
    else if (choice == 1)
        block->form = any_form(victim);
    else if (choice == 2)
        block->rows = any_extent(victim, block->rows.dimension);
    else if (choice == 3 && !block->temporary)
        block->array = below(victim, victim->original->operand_count);
    else
        *block = any_block(victim);
}

static Statements *any_list(Victim *victim)
{
    Statements *const lists[] = {&victim->variant.initialization, &victim->variant.finalization};
    const int choice = below(victim, 4);
    return choice < 2 && (lists[choice]->count > 0 || below(victim, 8) == 0)
               ? lists[choice]
               : &victim->variant.update;
}

/* Makes room for `added` statements in place of `removed` ones. */
static Statement *splice(const Victim *victim, Statements *list, int at, int removed, int added)
{
    Statement *items = ARENA_NEW(victim->arena, Statement, list->count + added);
    for (int i = 0; i < list->count; i++)
        if (i < at || i >= at + removed)
            items[i < at ? i : i - removed + added] = list->items[i];
    *list = (Statements){list->count - removed + added, items};
    return items + at;
}

/* A copy, in its place, of some call or of some other statement; NULL if none is found. */
static Statement *any_statement(Victim *victim, bool call)
{
    Statements *list = any_list(victim);
    for (int i = 0, first = below(victim, list->count); i < list->count; i++) {
        const int at = (first + i) % list->count;
        const Statement old = list->items[at];
        if ((old.kind == STATEMENT_CALL) == call)
            return memcpy(splice(victim, list, at, 1, 1), &old, sizeof old);
    }
    return NULL;
}

static void damage_order(Victim *victim)
{
    Statements *from = any_list(victim);
    if (from->count == 0)
        return;
    const int at = below(victim, from->count), choice = below(victim, 4);
    Statement moved = from->items[at];
    if (choice != 0)
        splice(victim, from, at, 1, 0);
    if (choice == 1)
        return;
    if (below(victim, 4) == 0)
        moved.stage = below(victim, victim->original->stage_count);
    Statements *to = below(victim, 4) ? from : any_list(victim);
    *splice(victim, to, below(victim, to->count + 1), 0, 1) = moved;
}

static void damage_kernel(Victim *victim)
{
    Statement *it = any_statement(victim, false);
    const int choice = below(victim, 7);
    if (!it)
        return;
    if (choice == 0)
        it->alpha = any_coefficient(victim, it->alpha);
    else if (choice == 1)
        it->beta = any_coefficient(victim, it->beta);
    else if (choice == 2)
        it->kind = (StatementKind)below(victim, STATEMENT_CALL);
    else if (choice == 3)
        it->side = it->side == SIDE_LEFT ? SIDE_RIGHT : SIDE_LEFT;
    else
        damage_block(victim, (Block *[]){&it->target, &it->a, &it->b}[choice - 4]);
}

/* Something that the block might hold. */
static const Polynomial *any_claim(const Victim *victim, const Block *block)
{
    const Operation *operation = victim->original;
    const Algebra algebra = algebra_of(victim->arena, operation);
    Polynomial claim = {0};
    for (int i = 0, first = below(victim, 2 * operation->operand_count);
         i < 2 * operation->operand_count && claim.count == 0; i++) {
        const Symbol any = (first + i) % (2 * operation->operand_count);
        const Symbol symbol = symbol_of(operation, symbol_operand(any), any % 2);
        Atom atom = 0;
        if (symbol_array(operation, symbol) == block->array &&
            atom_of(operation, symbol, block->rows.piece, block->cols.piece, &atom))
            claim = polynomial_term(&algebra, term_atom(atom));
    }
    if (below(victim, 4) == 0)
        claim = polynomial_scale(&algebra, coefficient(-1, 1), claim);
    return ARENA_COPY(victim->arena, Polynomial, &claim, 1);
}

static void damage_call(Victim *victim)
{
    Statement *it = any_statement(victim, true);
    if (!it)
        return;
    Argument *arguments = ARENA_NEW(victim->arena, Argument, MAX_OPERANDS);
    memcpy(arguments, it->arguments, (size_t)it->callee->operand_count * sizeof *arguments);
    it->arguments = arguments;
    const int operand = below(victim, it->callee->operand_count), choice = below(victim, 6);
    Argument *argument = &arguments[operand];
    if (choice == 0)
        it->callee = victim->callees->items[below(victim, victim->callees->count)]->operation;
    else if (choice == 1)
        argument->claim = NULL;
    else if (choice == 2 || operand_array(it->callee->operands, operand) != operand)
        argument->claim =
            any_claim(victim, &arguments[operand_array(it->callee->operands, operand)].block);
    else if (operand_is_coefficient(it->callee, operand))
        argument->scalar = any_coefficient(victim, argument->scalar);
    else
        damage_block(victim, &argument->block);
}

static Statement call_of(const Victim *victim, const char *name, const Block *blocks, int count)
{
    const Family *const *family = victim->callees->items;
    while (!g_str_equal((*family)->operation->name, name))
        family++;
    const Operation *callee = (*family)->operation;
    Argument *arguments = ARENA_NEW(victim->arena, Argument, MAX_OPERANDS);
    const Polynomial *claim = any_claim(victim, &blocks[count - 1]);
    for (int o = 0, next = 0; o < callee->operand_count; o++)
        arguments[o] = (Argument){operand_is_matrix(callee, o) ? blocks[next++] : (Block){0},
                                  coefficient(1, 1), claim};
    return statement_call(callee, arguments);
}

static Statement kernel_of(StatementKind kind, Block target, Block a, Block b, int beta)
{
    Statement statement =
        statement_new(kind, target, coefficient(kind != STATEMENT_SCALE, 1), coefficient(beta, 1));
    statement.a = a;
    statement.b = b;
    return statement;
}

static Block new_temporary(Victim *victim, const Block *like)
{
    Variant *variant = &victim->variant;
    Temporary *temporaries = ARENA_NEW(victim->arena, Temporary, variant->temporary_count + 1);
    for (int t = 0; t < variant->temporary_count; t++)
        temporaries[t] = variant->temporaries[t];
    temporaries[variant->temporary_count] = (Temporary){"Z", like->rows, like->cols};
    variant->temporaries = temporaries;
    return (Block){.temporary = true,
                   .array = variant->temporary_count++,
                   .rows = like->rows,
                   .cols = like->cols};
}

/* `t` is triangular, and `b` has its rows. Returns the number of statements. */
static int build_detour(Victim *victim, Block t, Block b, Statement *out)
{
    const Block none = {0};
    const bool lower = t.form.structure == STRUCTURE_LOWER;
    const Block as_lower = block_apply(t, lower ? TRANS_NONE : TRANS_TRANSPOSE);
    const Block as_upper = block_apply(as_lower, TRANS_TRANSPOSE);
    int count = 0;
    switch (below(victim, 5)) {
    case 0:
        out[count++] = kernel_of(STATEMENT_MULTIPLY, b, t, none, 0);
        out[count++] = kernel_of(STATEMENT_SOLVE, b, t, none, 0);
        break;
    case 1:
        out[count++] = kernel_of(STATEMENT_MULTIPLY, b, as_lower, none, 0);
        out[count++] = call_of(victim, "trsm", (Block[]){as_lower, b}, 2);
        break;
    case 2: {
        const Block zero = new_temporary(victim, &(Block){.rows = b.cols, .cols = b.cols});
        out[count++] = kernel_of(STATEMENT_SCALE, zero, none, none, 0);
        out[count++] = kernel_of(STATEMENT_MULTIPLY, b, as_upper, none, 0);
        out[count++] = call_of(victim, "sylv", (Block[]){as_upper, zero, b}, 3);
        break;
    }
    case 3:
        out[count++] = call_of(victim, "trinv", &t, 1);
        out[count++] = call_of(victim, "trinv", &t, 1);
        break;
    default: {
        const Block copy = new_temporary(victim, &t);
        out[count++] = kernel_of(STATEMENT_ADD, copy, t, none, 0);
        out[count++] = kernel_of(STATEMENT_SCALE, t, none, none, 0);
        out[count++] = call_of(victim, "herk", (Block[]){copy, t}, 2);
        out[count++] = call_of(victim, "chol", &t, 1);
    }
    }
    return count;
}

static void add_detour(Victim *victim)
{
    Block t = any_block(victim), b = any_block(victim);
    for (int tries = 0; tries < 50 && !form_is_triangular(t.form); tries++)
        t = any_block(victim);
    for (int tries = 0; tries < 50 && !(extent_equal(b.rows, t.rows) && block_is_general(&b) &&
                                        array_is_written(victim->original, b.array));
         tries++)
        b = any_block(victim);
    Statement detour[4];
    const int count = build_detour(victim, t, b, detour);
    Statement *room = splice(victim, &victim->variant.update,
                             below(victim, victim->variant.update.count + 1), 0, count);
    for (int i = 0; i < count; i++) {
        room[i] = detour[i];
        room[i].stage = victim->variant.last_stage;
    }
}

static const Expr *damaged_expr(const Victim *victim, const Expr *expr)
{
    Arena *arena = victim->arena;
    Expr *copy = ARENA_COPY(arena, Expr, expr, 1);
    const int choice = below(victim, 12);
    if (choice == 0)
        return expr_node(arena, EXPR_NEGATE, expr, NULL);
    if (choice == 1)
        return expr_apply(arena, expr, (Trans)(1 + below(victim, 3)));
    if (choice == 2)
        return expr_node(
            arena, EXPR_MULTIPLY,
            expr_node(arena, EXPR_MULTIPLY, expr, expr_node(arena, EXPR_INVERSE, expr, NULL)),
            expr);
    if (expr->right && choice == 3)
        return expr_node(arena, expr->kind, expr->right, expr->left);
    if (expr->right && choice == 4)
        return expr->left;
    if (expr->right && choice % 2)
        copy->right = damaged_expr(victim, expr->right);
    else if (expr->left)
        copy->left = damaged_expr(victim, expr->left);
    else if (expr->kind != EXPR_OPERAND || choice == 5)
        return expr_node(arena, EXPR_IDENTITY, NULL, NULL);
    else if (choice < 9)
        copy->hat = !copy->hat && operand_is_argument(victim->original, copy->operand) &&
                    victim->original->operands[copy->operand].role != ROLE_OUT;
    else
        *copy = *expr_operand(arena, below(victim, victim->original->spec->operand_count), false,
                              expr->row_piece, expr->col_piece);
    return copy;
}

static void damage_invariant(Victim *victim)
{
    Variant *variant = &victim->variant;
    Equations *invariant = variant->constraints.count > 0 && below(victim, 2)
                               ? &variant->constraints
                               : &variant->invariant;
    if (invariant->count == 0)
        return;
    Equation *items = ARENA_NEW(victim->arena, Equation, invariant->count + 2);
    memcpy(items, invariant->items, (size_t)invariant->count * sizeof *items);
    invariant->items = items;
    Equation *it = &items[below(victim, invariant->count)];
    const Expr *identity = expr_node(victim->arena, EXPR_IDENTITY, NULL, NULL);
    const int choice = below(victim, 6);
    if (choice >= 3)
        items[invariant->count++] = *it;
    if (choice == 0)
        *it = items[--invariant->count];
    else if (choice == 1)
        it->right = items[below(victim, invariant->count)].right;
    else if (choice == 5)
        items[invariant->count - 1].right =
            below(victim, 2) ? identity : expr_number(victim->arena, 0, 1);
    else
        (choice == 4 ? &items[invariant->count - 1] : it)->right = damaged_expr(victim, it->right);
}

static void damage_loop(Victim *victim)
{
    Variant *variant = &victim->variant;
    const int choice = below(victim, 5);
    if (choice == 4)
        variant->scalars = (Scalars)below(victim, SCALARS_EXPOSED + 1);
    else if (choice == 0)
        variant->sweeps[below(victim, victim->original->dimension_count)] = (Sweep)below(victim, 3);
    else if (choice == 1)
        variant->assumptions ^= symbol_set(below(victim, 2 * victim->original->operand_count));
    else
        *(choice == 2 ? &variant->first_stage : &variant->last_stage) =
            below(victim, victim->original->stage_count + 1);
}

static Operation *own_operation(Victim *victim)
{
    Operation *copy = ARENA_COPY(victim->arena, Operation, victim->operation, 1);
    victim->operation = copy;
    return copy;
}

static void damage_stages(Victim *victim)
{
    Operation *operation = own_operation(victim);
    const Algebra algebra = algebra_of(victim->arena, operation);
    const int s = below(victim, operation->stage_count),
              o = below(victim, operation->operand_count);
    Stage *stage = ARENA_COPY(victim->arena, Stage, operation->stages[s], 1);
    operation->stages[s] = stage;
    StageEquation *equation = &stage->equations[below(victim, stage->count)];
    const SymbolSet symbol = symbol_set(symbol_of(operation, o, below(victim, 2)));
    const int choice = below(victim, 9);
    if (choice == 0)
        equation->definition.value = damaged_expr(victim, equation->definition.value);
    else if (choice == 1)
        equation->rest = polynomial_scale(&algebra, coefficient(-1, 1), equation->rest);
    else if (choice == 2)
        equation->unknown_side =
            polynomial_apply(&algebra, equation->unknown_side, (Trans)(1 + below(victim, 3)));
    else if (choice == 3)
        (below(victim, 2) ? stage->before
                          : stage->after)[symbol_array(operation, symbol_first(symbol))] ^= symbol;
    else if (choice == 4)
        stage->results ^= symbol;
    else if (choice == 5)
        operation->operands[o].form = any_form(victim);
    else if (choice == 6)
        operation->operands[o].role = (Role)below(victim, ROLE_OVERWRITES);
    else if (choice == 7)
        operation->operands[o].invertible = true;
    else if (operation->stage_count > 1)
        memmove(&operation->stages[s], &operation->stages[s + 1],
                (size_t)(--operation->stage_count - s) * sizeof(Stage *));
}

static void damage_spec(Victim *victim)
{
    Operation *operation = own_operation(victim);
    Spec *spec = ARENA_COPY(victim->arena, Spec, operation->spec, 1);
    Equation *items =
        ARENA_COPY(victim->arena, Equation, spec->postcondition.items, spec->postcondition.count);
    Equation *it = &items[below(victim, spec->postcondition.count)];
    const Expr **side = below(victim, 2) ? &it->left : &it->right;
    *side = damaged_expr(victim, *side);
    spec->postcondition.items = items;
    operation->spec = spec;
}

void damage(Victim *victim, Damage kind)
{
    static void (*const ways[DAMAGE_COUNT])(Victim *) = {
        damage_order,     damage_kernel, damage_call,   add_detour,
        damage_invariant, damage_loop,   damage_stages, damage_spec};
    ways[kind](victim);
}
