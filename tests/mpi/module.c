/* A module that solves a system with ScaLAPACK, for a program that knows nothing of either. Its
 * `solve` returns PDPOSV's `info`, or 1000 for a wrong solution. With -DFAILING, MPI fails in it.
 */
#include <mpi.h>
#include <stdbool.h>
#include <stddef.h>

void Cblacs_pinfo(int *rank, int *ranks);
void Cblacs_get(int context, int what, int *value);
void Cblacs_gridinit(int *context, const char *order, int rows, int cols);
void Cblacs_exit(int keep_mpi);
void pdposv_(const char *uplo, const int *n, const int *columns, double *a, const int *ia,
             const int *ja, const int *desca, double *b, const int *ib, const int *jb,
             const int *descb, int *info, size_t length);
int solve(void);

#ifdef FAILING
/* Of the calls in PDPOSV, only wick's reduce integers of 64 bits. */
int MPI_Allreduce(const void *from, void *to, int count, MPI_Datatype type, MPI_Op op,
                  MPI_Comm group)
{
    return type == MPI_INT64_T ? MPI_ERR_OTHER : PMPI_Allreduce(from, to, count, type, op, group);
}
#endif

/* On two ranks, with a row each. */
int solve(void)
{
    const int one = 1, two = 2;
    int rank = 0, ranks = 0, context = 0, info = -1;
    Cblacs_pinfo(&rank, &ranks);
    Cblacs_get(-1, 0, &context);
    Cblacs_gridinit(&context, "R", 2, 1);
    const int desca[] = {1, context, 2, 2, 1, 1, 0, 0, 1},
              descb[] = {1, context, 2, 1, 1, 1, 0, 0, 1};
    double a[] = {rank ? 3 : 9, rank ? 5 : 3}, b = rank ? 13 : 15;
    pdposv_("L", &two, &one, a, &one, &one, desca, &b, &one, &one, descb, &info, 1);
    Cblacs_exit(0);
    const bool right = b > 0.999999 + rank && b < 1.000001 + rank;
    return info != 0 || right ? info : 1000;
}
