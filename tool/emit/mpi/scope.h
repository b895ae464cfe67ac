/* The names in one distributed routine. A view, an axis or a sweep is declared if and when the code
 * first asks for it, so nothing unused is ever declared. */
#ifndef WICK_EMIT_MPI_SCOPE_H
#define WICK_EMIT_MPI_SCOPE_H

#include "plan/plan.h"

typedef struct Scope Scope;

Scope *scope_new(Arena *arena, const Routine *routine);
/* Returns the declarations that open the function, and frees the scope. */
const char *scope_close(Scope *scope);
/* Returns the declarations that open the block of one list of steps, and forgets their names. */
const char *scope_close_list(Scope *scope);

const char *scope_copy(Scope *scope, const Copy *copy);
/* The axes of a copy, as two arguments. */
const char *scope_axes(Scope *scope, const Copy *copy);
const char *scope_sweep(Scope *scope, int dimension);
const char *scope_coefficient(Scope *scope, Coefficient value);

#endif
