/* Questions about the operands of an operation. */
#include "ir/operation.h"

#include <string.h>

bool operand_is_argument(const Operation *operation, int operand)
{
    const Role role = operation->operands[operand].role;
    return role != ROLE_WORKSPACE && role != ROLE_OVERWRITES;
}

bool array_is_written(const Operation *operation, int array)
{
    for (int i = 0; i < operation->operand_count; i++)
        if (operation->operands[i].overwrites == array)
            return true;
    return operation->operands[array].role != ROLE_IN;
}

bool operand_is_coefficient(const Operation *operation, int operand)
{
    for (int s = 0; s < operation->scalar_count; s++)
        if (operation->scalars[s] == operand)
            return true;
    return false;
}

bool operand_is_matrix(const Operation *operation, int operand)
{
    return operand_is_argument(operation, operand) && !operand_is_coefficient(operation, operand);
}

bool operand_is_real(const Operation *operation, int operand)
{
    const Operand *it = &operation->operands[operand];
    return operation->real_only || operation->real[operand] ||
           (it->rows == DIMENSION_ONE && it->form.structure == STRUCTURE_HERMITIAN);
}

Form array_form(const Operation *operation, int array)
{
    Form form = operation->operands[array].form;
    for (int i = 0; i < operation->operand_count && form.unit; i++)
        if (operand_array(operation->operands, i) == array)
            form.unit = operation->operands[i].form.unit;
    return form;
}

static bool name_is_taken(const Operation *operation, const char *name)
{
    for (int i = 0; i < operation->operand_count; i++)
        if (strcmp(operation->operands[i].name, name) == 0)
            return true;
    return false;
}

int operation_add_operand(Arena *arena, Operation *operation, Operand model)
{
    if (operation->operand_count == MAX_OPERANDS)
        return NO_OPERAND;
    const char *stem = model.name;
    for (int number = 2; name_is_taken(operation, model.name); number++)
        model.name = arena_printf(arena, "%s%d", stem, number);
    operation->operands[operation->operand_count] = model;
    return operation->operand_count++;
}
