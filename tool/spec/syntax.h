/* An equation as it was written, before its names mean anything. */
#ifndef WICK_SPEC_SYNTAX_H
#define WICK_SPEC_SYNTAX_H

#include "spec/document.h"

typedef enum {
    SYNTAX_NAME,      /* word */
    SYNTAX_NUMBER,    /* word */
    SYNTAX_CALL,      /* word(left), where left may be a SYNTAX_COMMA */
    SYNTAX_COMMA,     /* left, right */
    SYNTAX_NEGATE,    /* -left */
    SYNTAX_ADD,       /* left + right */
    SYNTAX_SUBTRACT,  /* left - right */
    SYNTAX_MULTIPLY,  /* left * right */
    SYNTAX_DIVIDE,    /* left / right */
    SYNTAX_POWER,     /* left ^ right; right is a name or a number, perhaps negated */
    SYNTAX_BACKSLASH, /* left \ right */
    SYNTAX_PART,      /* (left)_TL; right is a name that begins with the underscore */
    /* These stand above all expressions, each above those before it. */
    SYNTAX_EQUALS, /* left = right, or left := right with `assigns`; left may be another */
    SYNTAX_AND,    /* left ∧ right */
    SYNTAX_WHERE,  /* left where right */
} SyntaxKind;

typedef struct Syntax {
    SyntaxKind kind;
    Position at; /* of its first character */
    const char *word;
    const struct Syntax *left, *right;
    int depth;
    bool assigns;
} Syntax;

/* Parses a scalar as an expression, an equation or a statement. NULL after reporting an error. */
const Syntax *syntax_parse(Arena *arena, const Node *scalar, Diagnostics *diagnostics);

/* What the scanner and the parser share. */
typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    const Node *scalar;
    int start, end;                   /* of the last token, in bytes */
    int previous_start, previous_end; /* of the token before it */
    const Syntax *result;
} Parse;

#endif
