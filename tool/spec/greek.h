/* Greek letters, which name the scalars of an unblocked worksheet. */
#ifndef WICK_SPEC_GREEK_H
#define WICK_SPEC_GREEK_H

#include <glib.h>

/* "alpha" or "Gamma" for a letter that TeX has by that name; otherwise NULL. */
const char *greek_name(gunichar letter);
/* The letter that the first `length` bytes spell out, or are; 0 for any other name. */
gunichar greek_letter(const char *name, size_t length);
/* The customary partner of a Latin letter, as "chi" is of x; or NULL. */
const char *greek_for(char letter);

#endif
