/* The vibrations of a string by finite elements: K x = lambda M x, on a grid of MPI ranks.
 * wick factors M = L L^T and reduces K to inv(L) K inv(L)^T, in the arrays that ScaLAPACK then
 * takes for the standard eigenproblem and the back-transformation.
 *
 *     cc eigenproblem.c $(pkg-config --cflags --libs wick-mpi) -lscalapack-openmpi -lm
 *     mpirun -n 4 ./a.out */
#include <wick-mpi.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void Cblacs_get(int context, int what, int *value);
void Cblacs_gridinit(int *context, const char *order, int rows, int cols);
void Cblacs_gridexit(int context);
void pdsyev_(const char *jobz, const char *uplo, const int *n, double *a, const int *ia,
             const int *ja, const int *desca, double *w, double *z, const int *iz, const int *jz,
             const int *descz, double *work, const int *lwork, int *info, size_t, size_t);
void pdtrsm_(const char *side, const char *uplo, const char *trans, const char *diag, const int *m,
             const int *n, const double *alpha, const double *a, const int *ia, const int *ja,
             const int *desca, double *b, const int *ib, const int *jb, const int *descb);

enum { N = 99, BLOCK = 16 };
static const double pi = 3.14159265358979323846, h = 1.0 / (N + 1);

static void require(bool condition, const char *what)
{
    if (condition)
        return;
    (void)fprintf(stderr, "%s\n", what);
    MPI_Abort(MPI_COMM_WORLD, EXIT_FAILURE);
    exit(EXIT_FAILURE);
}

static void require_success(wick_status status)
{
    require(status.code == WICK_OK, wick_code_text(status.code));
}

static double *allocate(int64_t count)
{
    double *array = calloc((size_t)count + 1, sizeof *array);
    require(array != NULL, "out of memory");
    return array;
}

/* `bands` holds the entries on the diagonal and beside it. */
static wick_scalar tridiagonal(int64_t row, int64_t col, void *bands)
{
    const int64_t distance = llabs(row - col);
    return wick_real(distance <= 1 ? ((const double *)bands)[distance] : 0);
}

/* ScaLAPACK's part: the eigenpairs (lambda, z) of C, and then x = inv(L)^T z. */
static void solve_reduced(double *c, const double *l, const int *descriptor, double *lambda,
                          double *x)
{
    const int n = N, first = 1, query = -1;
    const double one = 1;
    double size = 0;
    int info = 0;
    pdsyev_("V", "L", &n, c, &first, &first, descriptor, lambda, x, &first, &first, descriptor,
            &size, &query, &info, 1, 1);
    const int work_size = (int)size;
    double *work = allocate(work_size);
    pdsyev_("V", "L", &n, c, &first, &first, descriptor, lambda, x, &first, &first, descriptor,
            work, &work_size, &info, 1, 1);
    require(info == 0, "pdsyev failed");
    free(work);
    pdtrsm_("L", "L", "T", "N", &n, &n, &one, l, &first, &first, descriptor, x, &first, &first,
            descriptor);
}

/* The discrete problem has a solution in closed form; its lowest mode is a sine. */
static bool report(const double *lambda, const double *mode)
{
    double value_error = 0, mode_error = 0;
    for (int k = 1; k <= N; k++) {
        const double c = cos(k * pi * h), exact = 6 * (1 - c) / (h * h * (2 + c));
        value_error = fmax(value_error, fabs(lambda[k - 1] / exact - 1));
        mode_error = fmax(mode_error, fabs(mode[k - 1] / mode[0] * sin(pi * h) - sin(k * pi * h)));
    }
    printf("lowest eigenvalue %.6f; largest error in the eigenvalues %.1e, in the mode %.1e\n",
           lambda[0], value_error, mode_error);
    return value_error < 1e-9 && mode_error < 1e-9;
}

int main(int argc, char **argv)
{
    int rank = 0, ranks = 0, shape[2] = {0, 0}, context = 0;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    MPI_Dims_create(ranks, 2, shape);

    /* The same grid, once for each library. */
    wick_grid *grid = NULL;
    require_success(
        wick_grid_create(MPI_COMM_WORLD, shape[0], shape[1], WICK_RANKS_BY_ROWS, &grid));
    Cblacs_get(0, 0, &context);
    Cblacs_gridinit(&context, "Row", shape[0], shape[1]);

    const wick_layout layout = {.rows = N, .cols = N, .row_block = BLOCK, .col_block = BLOCK};
    const wick_view local = wick_mpi_matrix(grid, WICK_DOUBLE, NULL, layout, 0).local;
    const int descriptor[] = {1, context, N, N, BLOCK, BLOCK, 0, 0, (int)local.col_stride};
    double *k = allocate(local.rows * local.cols), *m = allocate(local.rows * local.cols);
    double *x = allocate(local.rows * local.cols), lambda[N], mode[N];
    const wick_mpi_view K = wick_mpi_from_descriptor(grid, WICK_DOUBLE, k, descriptor);
    const wick_mpi_view M = wick_mpi_from_descriptor(grid, WICK_DOUBLE, m, descriptor);
    const wick_mpi_view X = wick_mpi_from_descriptor(grid, WICK_DOUBLE, x, descriptor);
    require_success(wick_mpi_fill(K, tridiagonal, (double[]){2 / h, -1 / h}));
    require_success(wick_mpi_fill(M, tridiagonal, (double[]){4 * h / 6, h / 6}));

    require_success(wick_mpi_chol(M, NULL));
    require_success(wick_mpi_twosided_trsm(M, K, NULL));
    solve_reduced(k, m, descriptor, lambda, x);

    require_success(wick_mpi_gather(wick_mpi_submatrix(X, 0, 0, N, 1), 0,
                                    wick_column_major(WICK_DOUBLE, mode, N, 1, N)));
    const bool right = rank != 0 || report(lambda, mode);
    free(k);
    free(m);
    free(x);
    Cblacs_gridexit(context);
    wick_grid_free(grid);
    MPI_Finalize();
    return right ? EXIT_SUCCESS : EXIT_FAILURE;
}
