/* Pieces of C text that the sequential and the distributed emitters share. Whatever a user wrote
 * becomes a harmless identifier, comment or string here. */
#ifndef WICK_EMIT_C_TEXT_H
#define WICK_EMIT_C_TEXT_H

#include "ir/family.h"

/* An identifier for a user's name. One letter (but I) or the name of a Greek letter stays as it is,
 * and all else ends in an underscore. So it is no keyword or macro, and no local of an emitter. */
const char *c_identifier(Arena *arena, const char *name);
/* The identifier of an operand; unique among the operands. */
const char *c_operand(Arena *arena, const Operation *operation, int operand);
/* Adds to a set of strings the wish, with as many underscores as make it new, and returns that. */
const char *c_claim(Arena *arena, GHashTable *scope, const char *wish);
/* A string literal, with its quotes. */
const char *c_string(Arena *arena, const char *text);

/* Appends a comment, wrapped at 100 columns. The text may have several lines. */
void c_comment(GString *out, int depth, const char *text);
/* Appends a line at a depth of indentation, wrapped after commas where it is too long. */
void c_line(GString *out, int depth, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* A constant of type double, such as "-1.0 / 2". */
const char *c_rational(Arena *arena, Rational number);
/* An expression of type wick_scalar, in the c_operand() names of the scalars. */
const char *c_coefficient(Arena *arena, const Operation *operation, Coefficient value);
/* Such as "WICK_UNIT_LOWER". */
const char *c_form(Form form);

/* The call of wick/kernels.h for any statement but STATEMENT_CALL, without a semicolon. The three
 * names are those of views of the blocks as they are stored; those not needed may be NULL. */
const char *c_kernel_call(Arena *arena, const Operation *operation, const Statement *statement,
                          const char *target, const char *a, const char *b);
/* The named view as the statement reads it, such as "PREFIX_adjoint(L21)". */
const char *c_transposed(Arena *arena, const char *prefix, const Block *block, const char *name);

#endif
