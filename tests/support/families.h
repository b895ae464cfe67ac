/* Families for the tests of the derivation. All that they return lives until the test ends. */
#ifndef WICK_TESTS_SUPPORT_FAMILIES_H
#define WICK_TESTS_SUPPORT_FAMILIES_H

#include "ir/family.h"

Arena *test_arena(void);
/* Of a spec, by its path from the top of the source tree, or by its text. They fail the test if the
 * spec is refused. */
const Family *family_from_file(const char *path);
const Family *family_from_text(const char *text);
/* The errors, one a line as LINE:COLUMN: MESSAGE. They fail the test if the spec is accepted. */
const char *errors_from_file(const char *path);
const char *errors_from_text(const char *text);

/* The same of any diagnostics, which it frees. */
const char *errors_text(Diagnostics *diagnostics);

const Worksheet *worksheet_named(const Family *family, const char *name);
/* Such as "A_TL = C_TL; A_BL = hat(A_BL)". */
const char *invariant_text(const Family *family, const Worksheet *worksheet);
/* Such as "trsm gemm chol". */
const char *kernels_text(Statements statements);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *whole_ = (text);                                                               \
        ck_assert_msg(strstr(whole_, part) != NULL, "no '%s' in: %s", part, whole_);               \
    } while (false)

#endif
