/* Questions about names. */
#ifndef WICK_BASE_WORDS_H
#define WICK_BASE_WORDS_H

#include <glib.h>
#include <stdbool.h>
#include <string.h>

/* Whether it has nothing but ASCII letters, digits and underscores. */
static inline bool text_is_word(const char *text)
{
    return text[strspn(text, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_")] == 0;
}

#endif
