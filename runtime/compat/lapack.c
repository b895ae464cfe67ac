/* LAPACK's arguments go in, are checked as LAPACK checks them, and become views for the derived
 * catalogue; its status comes out as `info`. */
#include "lapack.h"

#include "internal/entries.h"

#include <wick.h>

#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* LAPACK's routines need no workspace and have no `info` for its lack; this one is LAPACKE's. */
enum { INFO_NO_MEMORY = -1010 };

typedef enum { GST, POTRF, TRTRI, LAUUM, POTRI, ROUTINE_COUNT } Routine;

static const char *const names[ROUTINE_COUNT][4] = {
    [GST] = {"SSYGST", "DSYGST", "CHEGST", "ZHEGST"},
    [POTRF] = {"SPOTRF", "DPOTRF", "CPOTRF", "ZPOTRF"},
    [TRTRI] = {"STRTRI", "DTRTRI", "CTRTRI", "ZTRTRI"},
    [LAUUM] = {"SLAUUM", "DLAUUM", "CLAUUM", "ZLAUUM"},
    [POTRI] = {"SPOTRI", "DPOTRI", "CPOTRI", "ZPOTRI"},
};

static atomic_ulong calls[ROUTINE_COUNT][4];

/* The program's handler, or that of its LAPACK or BLAS, if it has any. */
extern void xerbla_(const char *name, const int *argument, size_t name_length)
    __attribute__((weak));

/* A preload that does not take is silent, so a user can ask for a count of the calls. */
__attribute__((destructor)) static void write_log(void)
{
    const char *path = secure_getenv("WICK_LAPACK_LOG");
    FILE *log = path ? fopen(path, "ae") : NULL;
    if (!log)
        return;
    for (int routine = 0; routine < ROUTINE_COUNT; routine++)
        for (int type = 0; type < 4; type++)
            if (calls[routine][type] > 0)
                (void)fprintf(log, "%s %lu\n", names[routine][type],
                              atomic_load(&calls[routine][type]));
    (void)fclose(log);
}

/* `faults` says for each argument, in order, whether it is wrong. */
static bool accept(Routine routine, wick_type type, const bool *faults, int count, int *info)
{
    atomic_fetch_add_explicit(&calls[routine][type], 1, memory_order_relaxed);
    *info = 0;
    for (int position = 1; position <= count; position++) {
        if (!faults[position - 1])
            continue;
        *info = -position;
        if (xerbla_)
            xerbla_(names[routine][type], &position, strlen(names[routine][type]));
        return false;
    }
    return true;
}

static bool is_letter(const char *given, char capital)
{
    return *given == capital || *given == capital - 'A' + 'a';
}

static bool is_neither(const char *given, char first, char second)
{
    return !is_letter(given, first) && !is_letter(given, second);
}

static bool is_too_short(const int *leading_dimension, const int *n)
{
    return *leading_dimension < 1 || *leading_dimension < *n;
}

static int info_of(wick_status status)
{
    if (status.code == WICK_NO_MEMORY)
        return INFO_NO_MEMORY;
    return status.code == WICK_BREAKDOWN ? (int)status.index : 0;
}

typedef wick_status TwoSided(wick_view triangle, wick_view a, const wick_plan *plan);

/* Narrower blocks need less workspace. */
static wick_status reduce(TwoSided *operation, wick_view triangle, wick_view a)
{
    wick_status status = operation(triangle, a, NULL);
    for (int64_t block = 16; status.code == WICK_NO_MEMORY && block > 0; block /= 16)
        status = operation(triangle, a, &(wick_plan){.block = block});
    return status;
}

/* xSYGST reports no zero on the triangle's diagonal. It divides by it, so that the block before
 * the zero is right and the rest is not finite. Derived code refuses a zero before any work; an
 * entry whose square underflows stops it later, with that block done. */
static wick_status reduce_as_lapack(TwoSided *operation, wick_view triangle, wick_view a,
                                    bool upper)
{
    wick_status status = reduce(operation, triangle, a);
    if (status.code != WICK_BREAKDOWN)
        return status;
    const wick_range before = wick_all(status.index - 1);
    const wick_range rest = {before.length, a.rows - before.length};
    status = wick_success();
    if (entry_is_zero(&triangle, rest.start, rest.start))
        status = reduce_as_lapack(operation, wick_part(triangle, before, before),
                                  wick_part(a, before, before), upper);
    const wick_view lower = upper ? wick_transpose(a) : a;
    wick_blas_scal(wick_real(0), wick_real(NAN), WICK_GENERAL, wick_part(lower, rest, before));
    wick_blas_scal(wick_real(0), wick_real(NAN), WICK_LOWER, wick_part(lower, rest, rest));
    return status;
}

static void gst(wick_type type, const int *itype, const char *uplo, const int *n, void *a,
                const int *lda, const void *b, const int *ldb, int *info)
{
    static TwoSided *const operations[2][2] = {
        {wick_twosided_trsm_planned, wick_twosided_trsm_upper_planned},
        {wick_twosided_trmm_planned, wick_twosided_trmm_upper_planned}};
    const bool faults[] = {*itype < 1 || *itype > 3,
                           is_neither(uplo, 'U', 'L'),
                           *n < 0,
                           false,
                           is_too_short(lda, n),
                           false,
                           is_too_short(ldb, n)};
    if (!accept(GST, type, faults, sizeof faults, info))
        return;
    const bool upper = is_letter(uplo, 'U');
    TwoSided *operation = operations[*itype > 1][upper];
    const wick_view triangle = wick_column_major(type, b, *n, *n, *ldb);
    const wick_view matrix = wick_column_major(type, a, *n, *n, *lda);
    *info = info_of(reduce_as_lapack(operation, triangle, matrix, upper));
}

static wick_status invert_triangle(bool upper, bool unit, wick_view a)
{
    if (unit)
        return upper ? wick_trinv_upper_unit(a) : wick_trinv_unit(a);
    return upper ? wick_trinv_upper(a) : wick_trinv(a);
}

static void trtri(wick_type type, const char *uplo, const char *diag, const int *n, void *a,
                  const int *lda, int *info)
{
    const bool faults[] = {is_neither(uplo, 'U', 'L'), is_neither(diag, 'N', 'U'), *n < 0, false,
                           is_too_short(lda, n)};
    if (accept(TRTRI, type, faults, sizeof faults, info))
        *info = info_of(invert_triangle(is_letter(uplo, 'U'), is_letter(diag, 'U'),
                                        wick_column_major(type, a, *n, *n, *lda)));
}

static wick_status run_in_place(Routine routine, bool upper, wick_view a)
{
    if (routine == POTRF)
        return upper ? wick_chol_upper(a) : wick_chol(a);
    if (routine == POTRI) {
        const wick_status status = invert_triangle(upper, false, a);
        if (status.code != WICK_OK)
            return status;
    }
    return upper ? wick_lauum_upper(a) : wick_lauum(a);
}

static void in_place(Routine routine, wick_type type, const char *uplo, const int *n, void *a,
                     const int *lda, int *info)
{
    const bool faults[] = {is_neither(uplo, 'U', 'L'), *n < 0, false, is_too_short(lda, n)};
    if (accept(routine, type, faults, sizeof faults, info))
        *info = info_of(
            run_in_place(routine, is_letter(uplo, 'U'), wick_column_major(type, a, *n, *n, *lda)));
}

#define IN_PLACE(name, routine, type)                                                              \
    void name(const char *uplo, const int *n, void *a, const int *lda, int *info)                  \
    {                                                                                              \
        in_place(routine, type, uplo, n, a, lda, info);                                            \
    }

#define ENTRY_POINTS(letter, gst_name, type)                                                       \
    void gst_name(const int *itype, const char *uplo, const int *n, void *a, const int *lda,       \
                  const void *b, const int *ldb, int *info)                                        \
    {                                                                                              \
        gst(type, itype, uplo, n, a, lda, b, ldb, info);                                           \
    }                                                                                              \
    void letter##trtri_(const char *uplo, const char *diag, const int *n, void *a, const int *lda, \
                        int *info)                                                                 \
    {                                                                                              \
        trtri(type, uplo, diag, n, a, lda, info);                                                  \
    }                                                                                              \
    IN_PLACE(letter##potrf_, POTRF, type)                                                          \
    IN_PLACE(letter##lauum_, LAUUM, type)                                                          \
    IN_PLACE(letter##potri_, POTRI, type)

ENTRY_POINTS(s, ssygst_, WICK_FLOAT)
ENTRY_POINTS(d, dsygst_, WICK_DOUBLE)
ENTRY_POINTS(c, chegst_, WICK_COMPLEX)
ENTRY_POINTS(z, zhegst_, WICK_DOUBLE_COMPLEX)
