/* A grid is made once for each BLACS context. It hangs on the context's communicator as an
 * attribute, and so goes when the context does. */
#include "compat/blacs.h"

#include <limits.h>
#include <string.h>

enum { DTYPE, CTXT, M, N, MB, NB, RSRC, CSRC, LLD };
enum { PLACES_PER_ARGUMENT = 100, SYSTEM_HANDLE_OF_CONTEXT = 10 };

static void note_error(Checks *checks, int place)
{
    if (checks->error == 0 || place < checks->error)
        checks->error = place;
}

static void note_shared(Checks *checks, int place, int value)
{
    checks->shared_values[checks->shared_count] = value;
    checks->shared_places[checks->shared_count++] = place;
}

static int entry_place(const Submatrix *a, int entry)
{
    return a->position * PLACES_PER_ARGUMENT + entry + 1;
}

Checks checks_begin(const void *caller, const Submatrix *first)
{
    Checks checks = {.context = first->descriptor[CTXT]};
    int row = 0, col = 0;
    if (blacs_find(caller, &checks.blacs))
        checks.blacs.Cblacs_gridinfo(checks.context, &checks.grid_rows, &checks.grid_cols, &row,
                                     &col);
    else
        checks.blacs.pxerbla_ = NULL;
    if (checks.grid_rows < 1)
        checks.error = entry_place(first, CTXT);
    return checks;
}

void check_argument(Checks *checks, int position, int value, bool valid)
{
    if (checks->grid_rows < 1)
        return;
    note_shared(checks, position * PLACES_PER_ARGUMENT, value);
    if (!valid)
        note_error(checks, position * PLACES_PER_ARGUMENT);
}

void check_submatrix(Checks *checks, int n, int n_position, const Submatrix *a)
{
    if (checks->grid_rows < 1)
        return;
    int info = 0;
    if (a->descriptor[CTXT] != checks->context)
        note_error(checks, entry_place(a, CTXT));
    else
        checks->blacs.chk1mat_(&n, &n_position, &n, &n_position, &a->row, &a->col, a->descriptor,
                               &a->position, &info);
    if (info != 0)
        note_error(checks, -info < PLACES_PER_ARGUMENT ? -info * PLACES_PER_ARGUMENT : -info);
    note_shared(checks, n_position * PLACES_PER_ARGUMENT, n);
    note_shared(checks, (a->position - 2) * PLACES_PER_ARGUMENT, a->row);
    note_shared(checks, (a->position - 1) * PLACES_PER_ARGUMENT, a->col);
    for (int entry = M; entry <= CSRC; entry++)
        note_shared(checks, entry_place(a, entry), a->descriptor[entry]);
}

/* Leaves every rank with the least error of any, or with the first value on which they differ.
 * False if MPI fails. */
static bool compare_ranks(Checks *checks, MPI_Comm communicator)
{
    struct {
        int values[MOST_SHARED_VALUES], complements[MOST_SHARED_VALUES], error;
    } least = {.error = checks->error ? checks->error : INT_MAX};
    for (int i = 0; i < checks->shared_count; i++) {
        least.values[i] = checks->shared_values[i];
        least.complements[i] = ~checks->shared_values[i];
    }
    if (MPI_Allreduce(MPI_IN_PLACE, &least, 2 * MOST_SHARED_VALUES + 1, MPI_INT, MPI_MIN,
                      communicator) != MPI_SUCCESS)
        return false;
    checks->error = least.error == INT_MAX ? 0 : least.error;
    for (int i = 0; i < checks->shared_count; i++)
        if (least.values[i] != ~least.complements[i])
            note_error(checks, checks->shared_places[i]);
    return true;
}

static int forget_grid(MPI_Comm communicator, int key, void *grid, void *extra)
{
    (void)communicator, (void)key, (void)extra;
    wick_grid_free(grid);
    return MPI_SUCCESS;
}

/* The BLACS number the ranks of a context by rows, whatever order it was made in. Returns `info`.
 */
static int find_grid(const Checks *checks, MPI_Comm communicator, wick_grid **grid)
{
    static int key = MPI_KEYVAL_INVALID;
    int found = 0;
    if ((key == MPI_KEYVAL_INVALID &&
         MPI_Comm_create_keyval(MPI_COMM_NULL_COPY_FN, forget_grid, &key, NULL) != MPI_SUCCESS) ||
        MPI_Comm_get_attr(communicator, key, (void *)grid, &found) != MPI_SUCCESS)
        return INFO_MPI_ERROR;
    if (found)
        return 0;
    const wick_status status = wick_grid_create(communicator, checks->grid_rows, checks->grid_cols,
                                                WICK_RANKS_BY_ROWS, grid);
    if (status.code != WICK_OK)
        return status.code == WICK_NO_MEMORY ? INFO_NO_MEMORY : INFO_MPI_ERROR;
    if (MPI_Comm_set_attr(communicator, key, *grid) == MPI_SUCCESS)
        return 0;
    wick_grid_free(*grid);
    return INFO_MPI_ERROR;
}

int checks_end(Checks *checks, const char *routine, wick_grid **grid)
{
    if (checks->grid_rows >= 1) {
        int handle = 0;
        checks->blacs.Cblacs_get(checks->context, SYSTEM_HANDLE_OF_CONTEXT, &handle);
        MPI_Comm communicator = checks->blacs.Cblacs2sys_handle(handle);
        if (!compare_ranks(checks, communicator))
            return INFO_MPI_ERROR;
        if (checks->error == 0)
            return find_grid(checks, communicator, grid);
    }
    const int argument = checks->error % PLACES_PER_ARGUMENT == 0
                             ? checks->error / PLACES_PER_ARGUMENT
                             : checks->error;
    if (checks->blacs.pxerbla_)
        checks->blacs.pxerbla_(&checks->context, routine, &argument, strlen(routine));
    return -argument;
}

wick_mpi_view submatrix_view(wick_grid *grid, wick_type type, int n, const Submatrix *a)
{
    return wick_mpi_submatrix(wick_mpi_from_descriptor(grid, type, a->data, a->descriptor),
                              a->row - 1, a->col - 1, n, n);
}

int least_workspace(const Checks *checks, int n, const Submatrix *a)
{
    if (checks->error != 0)
        return 0;
    const int64_t block = a->descriptor[MB], round = block * checks->grid_rows, rest = n % round;
    const int64_t first_rows = n / round * block + (rest < block ? rest : block);
    const int64_t least = block * (first_rows > 2 ? first_rows + 1 : 3);
    return least < INT_MAX ? (int)least : INT_MAX;
}
