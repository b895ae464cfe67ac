/* The parts of the sequential C emitter, as they see each other. */
#ifndef WICK_EMIT_C_PARTS_H
#define WICK_EMIT_C_PARTS_H

#include "emit/c/c.h"
#include "emit/c/text.h"

/* The position of an operand among the arguments. */
int c_argument_index(const Operation *operation, int operand);
/* Such as "(wick_view L, wick_view A, const wick_plan *plan)". */
const char *c_parameters(Arena *arena, const Operation *operation, bool with_plan);
/* The postcondition, an equation to a line. */
const char *c_postcondition(Arena *arena, const Operation *operation);
/* The cost and the invariant of a variant. */
const char *c_variant_summary(Arena *arena, const Family *family, const Worksheet *worksheet);
/* The opening comment of a file. */
void c_banner(Arena *arena, GString *out, const CUnit *unit);

/* Appends the static function of a variant. Its temporaries are numbered as in the variant, and
 * `workspaces` gets the operands, not arguments, whose arrays follow them. Returns their count. */
int c_variant_function(Arena *arena, GString *out, const Family *family, const Worksheet *worksheet,
                       const char *name, int workspaces[MAX_OPERANDS]);

/* Appends the static functions TAGreal_leaf and, unless the operation is real only,
 * TAGcomplex_leaf. `root` holds the helpers. Returns the leaf size, as C. */
const char *c_leaves(Arena *arena, GString *out, const Family *root, const Family *family,
                     const char *tag);

#endif
