/* drop_in LIBRARY: on six ranks, calls libwick-scalapack and ScaLAPACK with the same arguments,
 * good and bad, and compares the results and `info`. */
#include "mpi/harness.h"
#include "mpi/peer.h"

#include <math.h>
#include <string.h>

enum { N = 21, NB = 4, WORK_SIZE = 2000 };
enum { DTYPE, CTXT, ROWS, COLS, MB, COL_BLOCK, RSRC, CSRC, LLD, DESCRIPTOR_LENGTH };
typedef enum { POTRF, GST, NGST } Which;

static const char *replacement;

/* All integer arguments, so that a table can spoil any one. */
enum { IBTYPE, ORDER, IA, JA, IB, JB, LWORK, DESCA, DESCB = DESCA + DESCRIPTOR_LENGTH };
enum { INTEGER_COUNT = DESCB + DESCRIPTOR_LENGTH };

typedef struct {
    const TestGrid *grid;
    int context;
    wick_type type;
    char uplo;
    int ibtype, margin;
    int spoilt, spoilt_value; /* an integer argument, or -1 */
    int indefinite_at;        /* a diagonal entry, or -1 */
} Call;

typedef struct {
    TestArray a;
    int info;
    double scale, work_size;
} Outcome;

static wick_view operand(const Call *call, int seed)
{
    const wick_view a = matrix_new(call->type, N, N);
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            if (i == j)
                view_set(a, i, j, i == call->indefinite_at ? -1 : 2);
            else if ((i < j) == (call->uplo == 'U' || call->uplo == 'u'))
                view_set(a, i, j, random_entry(seed, i, j) / 8);
    return a;
}

static TestArray distribute(const Call *call, int seed, int *descriptor)
{
    const wick_view whole = operand(call, seed);
    const TestArray a =
        array_new(call->grid, whole, (wick_layout){0, 0, NB, NB, 1, 2}, call->margin);
    const int size = (int)a.layout.rows;
    memcpy(descriptor,
           (int[]){1, call->context, size, size, NB, NB, a.layout.first_row, a.layout.first_col,
                   (int)a.storage.rows},
           DESCRIPTOR_LENGTH * sizeof(int));
    free(whole.data);
    return a;
}

static Outcome run(const char *library, Which which, const Call *call)
{
    const Routines routines = routines_of(library, "sdcz"[call->type]);
    const int first = call->margin + 1;
    int x[INTEGER_COUNT] = {call->ibtype, N, first, first, first, first, WORK_SIZE};
    Outcome out = {.a = distribute(call, 0, &x[DESCA])};
    TestArray b = distribute(call, 1, &x[DESCB]);
    if (call->spoilt >= 0)
        x[call->spoilt] = call->spoilt_value;
    const wick_view work = matrix_new(call->type, WORK_SIZE, 1);
    const wick_view scale = matrix_new((wick_type)(call->type % 2), 1, 1);
    void *a = out.a.storage.data;
    if (which == POTRF)
        routines.potrf(&call->uplo, &x[ORDER], a, &x[IA], &x[JA], &x[DESCA], &out.info, 1);
    else if (which == GST)
        routines.gst(&x[IBTYPE], &call->uplo, &x[ORDER], a, &x[IA], &x[JA], &x[DESCA],
                     b.storage.data, &x[IB], &x[JB], &x[DESCB], scale.data, &out.info, 1);
    else
        routines.ngst(&x[IBTYPE], &call->uplo, &x[ORDER], a, &x[IA], &x[JA], &x[DESCA],
                      b.storage.data, &x[IB], &x[JB], &x[DESCB], scale.data, work.data, &x[LWORK],
                      &out.info, 1);
    out.scale = creal(view_get(scale, 0, 0));
    out.work_size = creal(view_get(work, 0, 0));
    free(work.data);
    free(scale.data);
    array_free(&b);
    return out;
}

/* ScaLAPACK's result comes from P?SYGST on a submatrix that starts with a block. */
static void compare_results(Which which, Call call)
{
    Outcome ours = run(replacement, which, &call);
    const int margin = call.margin;
    call.margin = NB;
    Outcome theirs = run(NULL, which == POTRF ? POTRF : GST, &call);
    const wick_view whole = matrix_new(call.type, N, N);
    for (int root = 0; root < call.grid->rows * call.grid->cols; root++)
        wick_mpi_gather(theirs.a.view, root, whole);
    const double distance = array_distance(&ours.a, whole);
    expect(ours.info == 0 && theirs.info == 0 && (which == POTRF || ours.scale == 1) &&
               distance <= (call.type % 2 ? 1e-14 : 5e-6),
           "routine %d, type %d, %c, ibtype %d, margin %d, %dx%d: info %d, off by %g", which,
           call.type, call.uplo, call.ibtype, margin, call.grid->rows, call.grid->cols, ours.info,
           distance);
    free(whole.data);
    array_free(&ours.a);
    array_free(&theirs.a);
}

static void compare_info(Which which, const Call *call)
{
    Outcome ours = run(replacement, which, call), theirs = run(NULL, which, call);
    expect(ours.info == theirs.info, "routine %d, %c, integer %d = %d: info %d, not %d", which,
           call->uplo, call->spoilt, call->spoilt_value, ours.info, theirs.info);
    array_free(&ours.a);
    array_free(&theirs.a);
}

static void test_errors(Call call)
{
    static const int spoilings[][2] = {{IBTYPE, 0},       {IBTYPE, 4},        {ORDER, -1},
                                       {ORDER, 0},        {ORDER, 99},        {IA, 0},
                                       {JA, 101},         {IB, -3},           {JB, 0},
                                       {LWORK, 1},        {DESCA + DTYPE, 2}, {DESCA + ROWS, -1},
                                       {DESCA + RSRC, 7}, {DESCA + LLD, 1},   {DESCB + CSRC, -2},
                                       {DESCB + LLD, 0},  {DESCA + CTXT, -1}};
    for (Which which = POTRF; which <= NGST; which++) {
        for (size_t i = 0; i < sizeof spoilings / sizeof *spoilings; i++) {
            Call spoilt = call;
            spoilt.spoilt = spoilings[i][0];
            spoilt.spoilt_value = spoilings[i][1];
            compare_info(which, &spoilt);
        }
        Call wrong = call;
        wrong.uplo = 'X';
        compare_info(which, &wrong);
    }
    for (call.indefinite_at = 0; call.indefinite_at < N; call.indefinite_at += 5)
        compare_info(POTRF, &call);
}

/* A query changes nothing, and its answer is the least size that both accept. */
static void test_query(Call call)
{
    call.spoilt = LWORK;
    call.spoilt_value = -1;
    Outcome query = run(replacement, NGST, &call);
    const wick_view before = operand(&call, 0);
    expect(query.info == 0 && array_distance(&query.a, before) == 0, "the query did something");
    call.spoilt_value = (int)query.work_size;
    compare_results(NGST, call);
    compare_info(NGST, &call);
    call.spoilt_value--;
    compare_info(NGST, &call);
    free(before.data);
    array_free(&query.a);
}

int Csys2blacs_handle(MPI_Comm communicator);

static void test_grid(const TestGrid *grid)
{
    Call call = {grid, Csys2blacs_handle(grid->communicator), .spoilt = -1, .indefinite_at = -1};
    Cblacs_gridinit(&call.context, grid->rows == 2 && grid->cols == 2 ? "Column" : "Row",
                    grid->rows, grid->cols);
    for (int i = 0; i < 4 * 2 * 3; i++) {
        call.type = (wick_type)(i % 4);
        call.uplo = "LUluLU"[i / 4];
        call.ibtype = 1 + i / 8;
        call.margin = i % 3 * 2;
        for (Which which = POTRF; which <= NGST; which++)
            compare_results(which, call);
    }
    call.margin = NB;
    test_errors(call);
    test_query(call);
    Cblacs_gridexit(call.context);
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    replacement = argv[1];
    if (expect(argc == 2, "usage: drop_in LIBRARY"))
        on_every_grid(test_grid);
    return finish_tests();
}
