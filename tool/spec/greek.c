/* The tables. */
#include "spec/greek.h"

#include <string.h>

enum { FIRST_GREEK = 0x391, LAST_GREEK = 0x3c9, SMALL_ALPHA = 0x3b1 };

const char *greek_name(gunichar letter)
{
    static const char *const capitals[LAST_GREEK - SMALL_ALPHA + 1] = {
        [2] = "Gamma", [3] = "Delta", [7] = "Theta",  [10] = "Lambda",
        [13] = "Xi",   [15] = "Pi",   [18] = "Sigma", [20] = "Upsilon",
        [21] = "Phi",  [23] = "Psi",  [24] = "Omega"};
    static const char *const small[] = {
        "alpha", "beta",   "gamma",   "delta", "epsilon", "zeta", "eta",  "theta", "iota",
        "kappa", "lambda", "mu",      "nu",    "xi",      NULL,   "pi",   "rho",   "varsigma",
        "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",  "omega"};
    if (letter >= SMALL_ALPHA && letter <= LAST_GREEK)
        return small[letter - SMALL_ALPHA];
    if (letter >= FIRST_GREEK && letter - FIRST_GREEK < G_N_ELEMENTS(capitals))
        return capitals[letter - FIRST_GREEK];
    return NULL;
}

gunichar greek_letter(const char *name, size_t length)
{
    for (gunichar letter = FIRST_GREEK; letter <= LAST_GREEK; letter++) {
        const char *spelt = greek_name(letter);
        if (spelt && ((strlen(spelt) == length && strncmp(spelt, name, length) == 0) ||
                      (length == 2 && g_utf8_get_char(name) == letter)))
            return letter;
    }
    return 0;
}

const char *greek_for(char letter)
{
    static const char *const names[] = {
        "alpha", "beta",  "gamma",   "delta", "epsilon", "phi", "xi",  "eta",   "iota",
        NULL,    "kappa", "lambda",  "mu",    "nu",      NULL,  "pi",  "theta", "rho",
        "sigma", "tau",   "upsilon", NULL,    "omega",   "chi", "psi", "zeta"};
    return g_ascii_isalpha(letter) ? names[g_ascii_tolower(letter) - 'a'] : NULL;
}
