/* Runs statements on a state of polynomials, refusing whatever a kernel could not do. */
#ifndef WICK_PROOF_INTERPRETER_H
#define WICK_PROOF_INTERPRETER_H

#include "ir/state.h"
#include "ir/variant.h"

typedef struct {
    Evaluator *evaluator;
    State *state;
    const Temporary *temporaries;
    Content *temporary_contents;
    SymbolSet invertible;
    const char *error; /* why the last statement was refused */
} Interpreter;

/* The temporaries start out undefined. */
Interpreter interpreter_new(Evaluator *evaluator, State *state, const Variant *variant);
bool interpreter_run(Interpreter *interpreter, const Statement *statement);

/* What the block holds; NULL, with an error, if it is not stored. */
Content *interpreter_content(Interpreter *interpreter, const Block *block);
bool interpreter_read(Interpreter *interpreter, const Block *block, Polynomial *value);
bool interpreter_write(Interpreter *interpreter, const Block *block, Polynomial value, Position at);
const char *interpreter_name(const Interpreter *interpreter, const Block *block);
/* Records the error, and returns false. */
bool interpreter_refuse(Interpreter *interpreter, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* call.c */
bool interpreter_call(Interpreter *interpreter, const Statement *statement);

#endif
