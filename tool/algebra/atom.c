/* Symbols, and the one spelling of each atom. */
#include "algebra/atom.h"

Symbol symbol_of(const Operation *operation, int operand, bool hat)
{
    return 2 * operand + (hat && operation->operands[operand].role == ROLE_INOUT);
}

bool symbol_is_result(const Operation *operation, Symbol symbol)
{
    return symbol % 2 == 0 && operation->operands[symbol_operand(symbol)].role != ROLE_IN;
}

bool symbol_has_hat(const Operation *operation, Symbol symbol)
{
    return !symbol_is_result(operation, symbol) &&
           array_is_written(operation, symbol_operand(symbol));
}

int symbol_array(const Operation *operation, Symbol symbol)
{
    return operand_array(operation->operands, symbol_operand(symbol));
}

const Operand *atom_operand(const Operation *operation, Atom atom)
{
    return &operation->operands[symbol_operand(atom_symbol(atom))];
}

static Atom plain_atom(Symbol symbol, Piece row, Piece col)
{
    return (Atom)((unsigned)symbol << ATOM_SYMBOL | row << ATOM_ROW | col << ATOM_COL);
}

bool atom_of(const Operation *operation, Symbol symbol, Piece row, Piece col, Atom *atom)
{
    const Form form = operation->operands[symbol_operand(symbol)].form;
    *atom = plain_atom(symbol, row, col);
    if (form_has_block(form, row, col))
        return true;
    if (!form_is_mirrored(form))
        return false;
    *atom = atom_apply(operation, plain_atom(symbol, col, row), form_mirror(form));
    return true;
}

bool atom_on_diagonal(const Operation *operation, Atom atom)
{
    const Operand *operand = atom_operand(operation, atom);
    return operand->rows == operand->cols && atom_row(atom) == atom_col(atom);
}

Atom atom_apply(const Operation *operation, Atom atom, Trans trans)
{
    const Operand *operand = atom_operand(operation, atom);
    atom ^= (Atom)trans;
    if (atom & TRANS_TRANSPOSE && atom_on_diagonal(operation, atom)) {
        if (form_is_mirrored(operand->form))
            atom ^= (Atom)form_mirror(operand->form);
        else if (operand->form.structure == STRUCTURE_DIAGONAL || operand->rows == DIMENSION_ONE)
            atom ^= TRANS_TRANSPOSE;
    }
    if (operand_is_real(operation, symbol_operand(atom_symbol(atom))))
        atom &= (Atom)~TRANS_CONJUGATE;
    return atom;
}

Form atom_form(const Operation *operation, Atom atom)
{
    if (!atom_on_diagonal(operation, atom))
        return (Form){0};
    const Form form = atom_operand(operation, atom)->form;
    return atom & TRANS_TRANSPOSE ? form_transpose(form) : form;
}
