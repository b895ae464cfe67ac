/* Variants with their costs, or the catalogue, go in; the text or JSON of `wick list` comes out. */
#ifndef WICK_EMIT_DOCUMENT_LISTING_H
#define WICK_EMIT_DOCUMENT_LISTING_H

#include "derive/cost.h"
#include "derive/derive.h"

typedef struct {
    const Worksheet *worksheet;
    const Count *count; /* the exact costs; NULL if no sizes were given */
} Listed;

typedef struct {
    const Family *family;
    int count;
    Listed *items;
    bool with_rejections;
} Listing;

/* listing_text.c */
const char *listing_text(Arena *arena, Listing listing);
const char *catalogue_text(Arena *arena, Catalogue catalogue);
/* "her2k 2/3, gemm 1/3" */
const char *kernel_shares_text(Arena *arena, const Cost *cost);
/* "none", "forward" or "backward" */
const char *sweep_name(Sweep sweep);

/* listing_json.c */
const char *listing_json(Arena *arena, Listing listing);
const char *catalogue_json(Arena *arena, Catalogue catalogue);

#endif
