/* Expressions and cost formulas go in, and come out as a printer would set them. LaTeX and HTML
 * differ only in their markup. */
#ifndef WICK_EMIT_DOCUMENT_TYPESET_H
#define WICK_EMIT_DOCUMENT_TYPESET_H

#include "emit/document/layout/box.h"
#include "spec/greek.h"

typedef struct {
    const char *open, *close;
} Tag;

typedef struct {
    void (*escape)(GString *out, const char *text);
    void (*greek)(GString *out, gunichar letter);
    Tag letter, word, function; /* a name of one Latin letter, of more, and of a function */
    Tag hat, tilde, bar, root;
    Tag scripts, subscript, superscript; /* the first goes around the other two */
    Tag numerator, denominator;
    const char *minus;     /* as a prefix */
    const char *juxtapose; /* between factors */
    const char *signs[SIGN_COUNT];
} Markup;

/* Appends a BOX_EXPR, BOX_FORMULA or BOX_SIGN. */
void typeset(GString *out, const Markup *markup, const Box *box);

#endif
