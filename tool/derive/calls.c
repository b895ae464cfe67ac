/* The move that solves a subproblem, once its blocks and its inputs are ready. */
#include "derive/search.h"

static int slot_of(const Search *search, const SearchNode *node, Cell cell)
{
    const Block block = cell_block(&search->evaluator->frame, search->algebra.operation, cell);
    for (int i = 0; i < node->count; i++)
        if (block_same_place(&node->slots[i]->place, &block))
            return i;
    return NO_SLOT;
}

static bool is_ready(const Slot *slot, bool structured)
{
    if (!slot->goal || !slot->goal->part || !coefficient_is(slot->ratio, 1))
        return false;
    if (!structured)
        return slot->calls && slot->missing.count == 0;
    const Polynomial terms = slot->goal->part->structured;
    return terms.count > 0 && polynomial_includes(slot->missing, terms);
}

/* A block of an array that holds the atom, and has the callee's form after some transposition. */
static bool find_input(const Search *search, const SearchNode *node, Atom atom, Form form,
                       Block *block)
{
    const Term wanted = term_atom(atom);
    for (int i = 0; i < node->count - node->temporary_count; i++) {
        const Slot *slot = node->slots[i];
        if (!(polynomial_symbols(slot->value) & symbol_set(atom_symbol(atom))))
            continue;
        for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
            Polynomial value;
            *block = block_apply(slot->place, trans);
            block->form = block->transpose ? form_transpose(form) : form;
            if (block_read(&search->algebra, block, slot->value, &value) &&
                polynomial_equal(value, (Polynomial){1, &wanted}))
                return true;
        }
    }
    return false;
}

static bool pass_inputs(const Search *search, const SearchNode *node, const Match *call,
                        Argument *arguments)
{
    const Operation *callee = call->callee;
    for (int s = 0; s < callee->scalar_count; s++)
        arguments[callee->scalars[s]].scalar = call->scalars[s];
    for (int i = 0; i < callee->operand_count; i++)
        if (!operand_is_coefficient(callee, i) && !array_is_written(callee, i) &&
            !find_input(search, node, call->atoms[symbol_of(callee, i, false)],
                        callee->operands[i].form, &arguments[i].block))
            return false;
    return true;
}

/* Passes the block of the callee's e-th equation, and returns what it holds afterwards. */
static Polynomial pass_block(const Search *search, const Slot *slot, const Match *call, int e,
                             Argument *arguments)
{
    const Algebra *algebra = &search->algebra;
    const Stage *stage = call->callee->stages[0];
    const int array = stage->equations[e].array;
    arguments[array].block = slot->place;
    if (slot->place.rows.dimension != DIMENSION_ONE)
        arguments[array].block.form = array_form(call->callee, array);
    if (call->kind == SUBPROBLEM_ACCUMULATE)
        return polynomial_add(algebra, slot->value, slot->goal->part->structured);
    if (call->kind == SUBPROBLEM_REPLACE)
        return slot->goal->part->own;
    for (SymbolSet rest = stage->after[array]; rest; rest &= rest - 1) {
        const Symbol result = symbol_first(rest);
        arguments[symbol_operand(result)].claim = call->claims + result;
    }
    return slot->goal->part->result;
}

bool call_move(Search *search, const SearchNode *node, int slot, bool structured, Move *move)
{
    if (search->only_cheap || !is_ready(node->slots[slot], structured))
        return false;
    const Match *call = library_call(search->library, search->algebra.operation, search->pme,
                                     node->slots[slot]->goal->part, structured);
    if (!call->callee) {
        search->obstacle = call->error;
        return false;
    }
    for (int e = 0; e < call->count; e++)
        if (!is_ready(node->slots[slot_of(search, node, call->blocks[e]->cell)], structured))
            return false;
    Argument *arguments = ARENA_NEW(search->algebra.arena, Argument, MAX_OPERANDS);
    if (!pass_inputs(search, node, call, arguments))
        return false;
    for (int e = 0; e < call->count; e++) {
        const int written = slot_of(search, node, call->blocks[e]->cell);
        move->effects[move->count++] = (Effect){
            .slot = written, .value = pass_block(search, node->slots[written], call, e, arguments)};
    }
    move->effects[0].statement = statement_call(call->callee, arguments);
    move->effects[0].has_statement = true;
    return true;
}
