/* Choice by property: the --where and --sort of `wick list`. Both print a usage error and return
 * false if the text is wrong. */
#ifndef WICK_COMMANDS_RANKING_H
#define WICK_COMMANDS_RANKING_H

#include "emit/document/listing.h"

/* Keeps the variants that meet a condition such as "her2k>=1/2" or "workspace=min". */
bool listing_filter(Arena *arena, Listing *listing, const char *condition);

/* By properties separated with commas, the best first; a leading - turns one round. Ties keep
 * their order. */
bool listing_sort(Arena *arena, Listing *listing, const char *properties);

#endif
