/* Step 7 in terms of the products that step 8 keeps in temporaries, as Y_10 for L_10 C_00. */
#ifndef WICK_EMIT_DOCUMENT_STATE_TEMPORARIES_H
#define WICK_EMIT_DOCUMENT_STATE_TEMPORARIES_H

#include "ir/family.h"

typedef struct Namer Namer;

/* It knows the temporaries that are written once, from blocks that are as step 6 or 7 has them. */
const Namer *namer_new(Arena *arena, const Family *family, const Worksheet *worksheet);
/* Without a namer, or an expression, nothing changes. */
const Expr *with_temporaries(const Namer *namer, const Expr *expr);

#endif
