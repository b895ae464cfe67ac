/* LAPACK's arguments go in, are checked as LAPACK checks them, and become views for the derived
 * catalogue; its status comes out as `info`. */
#include "lapack.h"

#include "compat/caller.h"
#include "compat/integers.h"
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
extern void xerbla_(const char *name, const void *argument, size_t name_length)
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

/* One call of an entry point. */
typedef struct {
    Routine routine;
    wick_type type;
    Integers integers;
    void *info;
} Call;

/* `faults` says for each argument, in order, whether it is wrong. */
static bool accept(const Call *call, const bool *faults, int count)
{
    const char *name = names[call->routine][call->type];
    atomic_fetch_add_explicit(&calls[call->routine][call->type], 1, memory_order_relaxed);
    for (int position = 1; position <= count; position++) {
        if (!faults[position - 1])
            continue;
        integer_set(call->integers, call->info, -position);
        /* The handler may be that of another LAPACK than the caller's, with wider integers. */
        union {
            int64_t wide;
            int32_t narrow;
        } argument = {0};
        integer_set(call->integers, &argument, position);
        if (xerbla_)
            xerbla_(name, &argument, strlen(name));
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

static wick_view square(const Call *call, const void *n, const void *a,
                        const void *leading_dimension)
{
    const int64_t order = integer_get(call->integers, n);
    return wick_column_major(call->type, a, order, order,
                             integer_get(call->integers, leading_dimension));
}

static bool is_too_short(const wick_view *a)
{
    return a->col_stride < 1 || a->col_stride < a->rows;
}

static void report(const Call *call, wick_status status)
{
    const int64_t row = status.code == WICK_BREAKDOWN ? status.index : 0;
    integer_set(call->integers, call->info, status.code == WICK_NO_MEMORY ? INFO_NO_MEMORY : row);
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

static void gst(const Call *call, const void *itype, const char *uplo, wick_view a, wick_view b)
{
    static TwoSided *const operations[2][2] = {
        {wick_twosided_trsm_planned, wick_twosided_trsm_upper_planned},
        {wick_twosided_trmm_planned, wick_twosided_trmm_upper_planned}};
    const int64_t problem = integer_get(call->integers, itype);
    const bool faults[] = {problem < 1 || problem > 3,
                           is_neither(uplo, 'U', 'L'),
                           a.rows < 0,
                           false,
                           is_too_short(&a),
                           false,
                           is_too_short(&b)};
    const bool upper = is_letter(uplo, 'U');
    if (accept(call, faults, sizeof faults))
        report(call, reduce_as_lapack(operations[problem > 1][upper], b, a, upper));
}

static wick_status invert_triangle(bool upper, bool unit, wick_view a)
{
    if (unit)
        return upper ? wick_trinv_upper_unit(a) : wick_trinv_unit(a);
    return upper ? wick_trinv_upper(a) : wick_trinv(a);
}

static void trtri(const Call *call, const char *uplo, const char *diag, wick_view a)
{
    const bool faults[] = {is_neither(uplo, 'U', 'L'), is_neither(diag, 'N', 'U'), a.rows < 0,
                           false, is_too_short(&a)};
    if (accept(call, faults, sizeof faults))
        report(call, invert_triangle(is_letter(uplo, 'U'), is_letter(diag, 'U'), a));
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

static void in_place(const Call *call, const char *uplo, wick_view a)
{
    const bool faults[] = {is_neither(uplo, 'U', 'L'), a.rows < 0, false, is_too_short(&a)};
    if (accept(call, faults, sizeof faults))
        report(call, run_in_place(call->routine, is_letter(uplo, 'U'), a));
}

#define IN_PLACE(name, routine, type)                                                              \
    void name(const char *uplo, const void *n, void *a, const void *lda, void *info)               \
    {                                                                                              \
        const Call call = {routine, type, integers_of(CALLER), info};                              \
        in_place(&call, uplo, square(&call, n, a, lda));                                           \
    }

#define ENTRY_POINTS(letter, gst_name, type)                                                       \
    void gst_name(const void *itype, const char *uplo, const void *n, void *a, const void *lda,    \
                  const void *b, const void *ldb, void *info)                                      \
    {                                                                                              \
        const Call call = {GST, type, integers_of(CALLER), info};                                  \
        gst(&call, itype, uplo, square(&call, n, a, lda), square(&call, n, b, ldb));               \
    }                                                                                              \
    void letter##trtri_(const char *uplo, const char *diag, const void *n, void *a,                \
                        const void *lda, void *info)                                               \
    {                                                                                              \
        const Call call = {TRTRI, type, integers_of(CALLER), info};                                \
        trtri(&call, uplo, diag, square(&call, n, a, lda));                                        \
    }                                                                                              \
    IN_PLACE(letter##potrf_, POTRF, type)                                                          \
    IN_PLACE(letter##lauum_, LAUUM, type)                                                          \
    IN_PLACE(letter##potri_, POTRI, type)

ENTRY_POINTS(s, ssygst_, WICK_FLOAT)
ENTRY_POINTS(d, dsygst_, WICK_DOUBLE)
ENTRY_POINTS(c, chegst_, WICK_COMPLEX)
ENTRY_POINTS(z, zhegst_, WICK_DOUBLE_COMPLEX)
