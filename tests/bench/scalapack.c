/* scalapack LIBRARY N ROUNDS: times libwick-scalapack beside ScaLAPACK on all ranks, in turn, over
 * the grids P x 1 and 1 x P and three layout blocks, and prints the ratio of the best of each. */
#include "mpi/harness.h"
#include "mpi/peer.h"

#include <math.h>
#include <string.h>

typedef enum {
    PDSYGST,
    PDSYNGST,
    WICK_PDSYGST,
    PDPOTRF,
    WICK_PDPOTRF,
    IMPLEMENTATIONS
} Implementation;

typedef struct {
    int n, descriptor[9], work_size;
    const char *uplo;
    wick_view original, factor, a, reference;
    double *work;
} Problem;

static Routines theirs, ours;
static int rank, ranks;

static wick_scalar entry(int64_t row, int64_t col, void *n)
{
    return wick_real(row == col ? 2 + sqrt(*(const int *)n)
                                : creal(random_entry(0, row < col ? row : col, row + col)));
}

static wick_view filled(wick_grid *grid, int n, int block)
{
    wick_mpi_view a =
        wick_mpi_matrix(grid, WICK_DOUBLE, NULL, (wick_layout){n, n, block, block, 0, 0}, 0);
    a.local.data = matrix_new(WICK_DOUBLE, a.local.rows, a.local.cols).data;
    wick_mpi_fill(a, entry, &n);
    return a.local;
}

/* wick follows its peer, whose result it has to match. */
static void check_result(const Problem *p, Implementation who)
{
    const int64_t count = p->a.rows * p->a.cols;
    const double *found = p->a.data;
    double *wanted = p->reference.data, distance = 0;
    if (who == PDSYGST || who == PDPOTRF)
        memcpy(wanted, found, (size_t)count * sizeof *found);
    for (int64_t i = 0; i < count; i++)
        distance += fabs(found[i] - wanted[i]) / (double)count;
    expect(distance < 1e-13, "routine %d is off by %g", who, distance);
}

static double gigaflops(const Problem *p, Implementation who)
{
    const Routines *routines = who == WICK_PDSYGST || who == WICK_PDPOTRF ? &ours : &theirs;
    const int one = 1, *d = p->descriptor;
    int info = 0;
    double scale = 0;
    memcpy(p->a.data, p->original.data, (size_t)(p->a.rows * p->a.cols) * sizeof(double));
    MPI_Barrier(MPI_COMM_WORLD);
    const double start = MPI_Wtime();
    if (who >= PDPOTRF)
        routines->potrf(p->uplo, &p->n, p->a.data, &one, &one, d, &info, 1);
    else if (who == PDSYNGST)
        routines->ngst(&one, p->uplo, &p->n, p->a.data, &one, &one, d, p->factor.data, &one, &one,
                       d, &scale, p->work, &p->work_size, &info, 1);
    else
        routines->gst(&one, p->uplo, &p->n, p->a.data, &one, &one, d, p->factor.data, &one, &one, d,
                      &scale, &info, 1);
    MPI_Barrier(MPI_COMM_WORLD);
    const double seconds = MPI_Wtime() - start;
    expect(info == 0, "routine %d returns %d", who, info);
    check_result(p, who);
    return pow(p->n, 3) / (who >= PDPOTRF ? 3 : 1) / seconds / 1e9;
}

static void race(const char *uplo, int n, int rows, int block, double best[IMPLEMENTATIONS])
{
    int context = 0;
    wick_grid *grid = NULL;
    Cblacs_get(0, 0, &context);
    Cblacs_gridinit(&context, "Row", rows, ranks / rows);
    wick_grid_create(MPI_COMM_WORLD, rows, ranks / rows, WICK_RANKS_BY_ROWS, &grid);
    const wick_view a = filled(grid, n, block);
    const int work_size = 4 * block * (n + block);
    const Problem p = {n,
                       {1, context, n, n, block, block, 0, 0, (int)a.col_stride},
                       work_size,
                       uplo,
                       filled(grid, n, block),
                       filled(grid, n, block),
                       a,
                       filled(grid, n, block),
                       matrix_new(WICK_DOUBLE, work_size, 1).data};
    if (rank == 0)
        printf("%-4s %2dx%-2d %5d", uplo, rows, ranks / rows, block);
    for (Implementation who = 0; who < IMPLEMENTATIONS; who++) {
        const double rate = gigaflops(&p, who);
        best[who] = fmax(best[who], rate);
        if (rank == 0)
            printf(" %9.1f%s", rate, who + 1 == IMPLEMENTATIONS ? "\n" : "");
    }
    void *arrays[] = {p.original.data, p.factor.data, a.data, p.reference.data, p.work};
    for (size_t i = 0; i < sizeof arrays / sizeof *arrays; i++)
        free(arrays[i]);
    wick_grid_free(grid);
    Cblacs_gridexit(context);
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    if (!expect(argc == 4, "usage: scalapack LIBRARY N ROUNDS"))
        return finish_tests();
    theirs = routines_of(NULL, 'd');
    ours = routines_of(argv[1], 'd');
    const int n = (int)strtol(argv[2], NULL, 10), rounds = (int)strtol(argv[3], NULL, 10);
    if (rank == 0)
        printf("GFLOPS at n = %d\nuplo  grid block   pdsygst  pdsyngst      wick   pdpotrf      "
               "wick\n",
               n);
    double best[2][IMPLEMENTATIONS] = {{0}};
    for (int i = 0; i < rounds * 2 * 2 * 3; i++)
        race(i / 6 % 2 ? "U" : "L", n, i / 3 % 2 ? 1 : ranks, 64 << i % 3, best[i / 6 % 2]);
    for (int upper = 0; upper < 2 && rank == 0; upper++) {
        const double *rate = best[upper], peer = fmax(rate[PDSYGST], rate[PDSYNGST]);
        printf("%s: two-sided solve %.1f / %.1f = %.2f, Cholesky %.1f / %.1f = %.2f\n",
               upper ? "upper" : "lower", rate[WICK_PDSYGST], peer, rate[WICK_PDSYGST] / peer,
               rate[WICK_PDPOTRF], rate[PDPOTRF], rate[WICK_PDPOTRF] / rate[PDPOTRF]);
    }
    return finish_tests();
}
