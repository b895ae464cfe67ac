/* What a proof takes for granted beyond the spec, and which solution it is about, in words. */
#ifndef WICK_EMIT_ASSUMPTIONS_H
#define WICK_EMIT_ASSUMPTIONS_H

#include "ir/variant.h"

typedef struct {
    int count;
    const char *const *items;
} Sentences;

/* Such as "U has no zero on its diagonal" and "alpha is real". */
Sentences assumption_sentences(Arena *arena, const Operation *operation, SymbolSet assumptions);
/* Such as "L has a positive diagonal". */
Sentences branch_sentences(Arena *arena, const Operation *operation);
/* `before`, the sentences joined by semicolons, and `after`; or "" if there are none. */
const char *sentences_text(Arena *arena, const char *before, Sentences sentences,
                           const char *after);

#endif
