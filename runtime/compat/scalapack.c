/* ScaLAPACK's P?POTRF, P?SYGST, P?HEGST, P?SYNGST and P?HENGST over the distributed catalogue.
 * Unlike ScaLAPACK's own, they take submatrices that start anywhere, in any layouts. */
#include "compat/blacs.h"
#include "compat/caller.h"
#include "internal/entries.h"

#include <wick-mpi.h>

#include <math.h>

static bool is_upper(const char *uplo)
{
    return *uplo == 'U' || *uplo == 'u';
}

static void check_uplo(Checks *checks, int position, const char *uplo)
{
    check_argument(checks, position, is_upper(uplo),
                   is_upper(uplo) || *uplo == 'L' || *uplo == 'l');
}

/* The checks leave only a null array to be refused by the operation. */
static int info_of(wick_status status, int array_position)
{
    if (status.code == WICK_OK || status.code == WICK_BREAKDOWN)
        return (int)status.index;
    if (status.code == WICK_MPI_ERROR)
        return INFO_MPI_ERROR;
    return status.code == WICK_NO_MEMORY ? INFO_NO_MEMORY : -array_position;
}

static int factor(const void *caller, const char *routine, wick_type type, const char *uplo, int n,
                  Submatrix a)
{
    Checks checks = checks_begin(caller, &a);
    check_uplo(&checks, 1, uplo);
    check_submatrix(&checks, n, 2, &a);
    wick_grid *grid = NULL;
    const int info = checks_end(&checks, routine, &grid);
    if (info != 0 || n == 0)
        return info;
    return info_of((is_upper(uplo) ? wick_mpi_chol_upper
                                   : wick_mpi_chol)(submatrix_view(grid, type, n, &a), NULL),
                   3);
}

/* Rounds up, so that a size survives in single precision. */
static void set_real(wick_type type, void *address, int value, bool has_imaginary_part)
{
    for (int part = 0; part <= has_imaginary_part; part++, value = 0)
        if (!type_is_single(type))
            ((double *)address)[part] = value;
        else
            ((float *)address)[part] =
                (double)(float)value < value ? nextafterf((float)value, INFINITY) : (float)value;
}

typedef struct {
    int problem;
    const char *uplo;
    int n;
    Submatrix a, b;
    void *scale;
    void *work;
    const int *work_size; /* NULL for the routines without a workspace */
} Reduction;

static int reduce(const void *caller, const char *routine, wick_type type, const Reduction *call)
{
    Checks checks = checks_begin(caller, &call->a);
    set_real(type, call->scale, 1, false);
    check_submatrix(&checks, call->n, 3, &call->a);
    check_submatrix(&checks, call->n, 3, &call->b);
    const bool query = call->work_size && *call->work_size == -1;
    if (call->work_size) {
        const int least = least_workspace(&checks, call->n, &call->a);
        if (least > 0)
            set_real(type, call->work, least, type_is_complex(type));
        /* ScaLAPACK reports LWORK, the fourteenth argument, as the thirteenth. */
        check_argument(&checks, 13, query, query || least == 0 || *call->work_size >= least);
    }
    check_argument(&checks, 1, call->problem, call->problem >= 1 && call->problem <= 3);
    check_uplo(&checks, 2, call->uplo);
    wick_grid *grid = NULL;
    const int info = checks_end(&checks, routine, &grid);
    if (info != 0 || query || call->n == 0)
        return info;
    const bool upper = is_upper(call->uplo);
    const wick_status status =
        (call->problem == 1 ? (upper ? wick_mpi_twosided_trsm_upper : wick_mpi_twosided_trsm)
                            : (upper ? wick_mpi_twosided_trmm_upper : wick_mpi_twosided_trmm))(
            submatrix_view(grid, type, call->n, &call->b),
            submatrix_view(grid, type, call->n, &call->a), NULL);
    return info_of(status, status.index == 1 ? 8 : 4);
}

typedef void Potrf(const char *uplo, const int *n, void *a, const int *ia, const int *ja,
                   const int *desca, int *info);

#define POTRF(symbol, routine, type)                                                               \
    WICK_API Potrf symbol;                                                                         \
    void symbol(const char *uplo, const int *n, void *a, const int *ia, const int *ja,             \
                const int *desca, int *info)                                                       \
    {                                                                                              \
        *info = factor(CALLER, routine, type, uplo, *n, (Submatrix){a, *ia, *ja, desca, 6});       \
    }

#define REDUCTION_PARAMETERS                                                                       \
    const int *ibtype, const char *uplo, const int *n, void *a, const int *ia, const int *ja,      \
        const int *desca, const void *b, const int *ib, const int *jb, const int *descb,           \
        void *scale

#define REDUCTION(work, work_size)                                                                 \
    (&(Reduction){*ibtype,                                                                         \
                  uplo,                                                                            \
                  *n,                                                                              \
                  {a, *ia, *ja, desca, 7},                                                         \
                  {b, *ib, *jb, descb, 11},                                                        \
                  scale,                                                                           \
                  work,                                                                            \
                  work_size})

#define GST(symbol, routine, type)                                                                 \
    WICK_API void symbol(REDUCTION_PARAMETERS, int *info);                                         \
    void symbol(REDUCTION_PARAMETERS, int *info)                                                   \
    {                                                                                              \
        *info = reduce(CALLER, routine, type, REDUCTION(NULL, NULL));                              \
    }

#define NGST(symbol, routine, type)                                                                \
    WICK_API void symbol(REDUCTION_PARAMETERS, void *work, const int *lwork, int *info);           \
    void symbol(REDUCTION_PARAMETERS, void *work, const int *lwork, int *info)                     \
    {                                                                                              \
        *info = reduce(CALLER, routine, type, REDUCTION(work, lwork));                             \
    }

POTRF(pspotrf_, "PSPOTRF", WICK_FLOAT)
POTRF(pdpotrf_, "PDPOTRF", WICK_DOUBLE)
POTRF(pcpotrf_, "PCPOTRF", WICK_COMPLEX)
POTRF(pzpotrf_, "PZPOTRF", WICK_DOUBLE_COMPLEX)
GST(pssygst_, "PSSYGST", WICK_FLOAT)
GST(pdsygst_, "PDSYGST", WICK_DOUBLE)
GST(pchegst_, "PCHEGST", WICK_COMPLEX)
GST(pzhegst_, "PZHEGST", WICK_DOUBLE_COMPLEX)
NGST(pssyngst_, "PSSYNGST", WICK_FLOAT)
NGST(pdsyngst_, "PDSYNGST", WICK_DOUBLE)
NGST(pchengst_, "PCHENGST", WICK_COMPLEX)
NGST(pzhengst_, "PZHENGST", WICK_DOUBLE_COMPLEX)
