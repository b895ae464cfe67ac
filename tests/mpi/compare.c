/* compare LIBRARY PREFIX OPERATION...: on six ranks, runs every distributed variant of the named
 * operations on each grid, and compares all that each rank holds with the sequential result. */
#include "mpi/harness.h"

#include <wick/mpi_derived.h>

#include <dlfcn.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    const char *name;
    wick_type type;
    int64_t size, size_step; /* size s of the operation is size + s * size_step */
    int64_t block, layout_block;
    bool ragged; /* each operand has its own blocks, first rank and offset into a larger matrix */
} Case;

static const Case cases[] = {
    {"lined up", WICK_DOUBLE, 23, 3, 8, 3, false},
    {"ragged", WICK_DOUBLE_COMPLEX, 22, -3, 7, 2, true},
    {"cyclic by entries", WICK_COMPLEX, 101, 8, 60, 1, false},
    {"ranks without entries", WICK_FLOAT, 5, -1, 2, 8, true},
    {"one entry", WICK_DOUBLE_COMPLEX, 1, 0, 0, 4, false},
    {"empty", WICK_DOUBLE, 0, 2, 4, 2, true},
};

static void *library;
static const char *prefix;
static char **names;

static int64_t length_of(const wick_operation *operation, const Case *c, int dimension)
{
    return dimension == WICK_ONE ? 1 : c->size + operation->size_of[dimension] * c->size_step;
}

/* Dominant positive diagonals, a different one for each operand, keep the equations well posed. */
static wick_view random_operand(const wick_operation *operation, const Case *c, wick_type type,
                                int p)
{
    const wick_parameter *parameter = &operation->parameters[p];
    const wick_view a = matrix_new(type, length_of(operation, c, parameter->rows),
                                   length_of(operation, c, parameter->cols));
    const double scale = 4.0 / (double)(c->size + 4), diagonal = 2 + 0.5 * p * p;
    for (int64_t j = 0; j < a.cols && parameter->role != WICK_OUTPUT; j++)
        for (int64_t i = 0; i < a.rows; i++)
            if (form_stores(parameter->form, i, j))
                view_set(a, i, j,
                         i == j ? diagonal + creal(random_entry(p, i, j)) / 8
                                : scale * random_entry(p, i, j));
    return a;
}

static TestArray distribute(const TestGrid *grid, const Case *c, wick_view whole, int p)
{
    const int own = c->ragged ? p + 1 : 0;
    const wick_layout layout = {0,   0,      c->layout_block + own % 2, c->layout_block + own % 3,
                                own, own / 2};
    return array_new(grid, whole, layout, own);
}

static void compare(const TestGrid *grid, const wick_mpi_operation *distributed,
                    const char *variant, const Case *c)
{
    const wick_operation *operation = distributed->sequential;
    const bool single = type_is_single(c->type);
    const wick_type type = !operation->real_only ? c->type : single ? WICK_FLOAT : WICK_DOUBLE;
    wick_argument whole[WICK_MAX_ARGUMENTS];
    wick_mpi_argument parts[WICK_MAX_ARGUMENTS];
    TestArray arrays[WICK_MAX_ARGUMENTS] = {{0}};
    for (int p = 0; p < operation->parameter_count; p++) {
        const wick_parameter *parameter = &operation->parameters[p];
        if (parameter->role == WICK_COEFFICIENT) {
            parts[p].scalar = whole[p].scalar =
                (wick_scalar){0.3 + 0.1 * p, parameter->form == WICK_GENERAL ? -0.4 : 0};
            continue;
        }
        whole[p].matrix = random_operand(operation, c, type, p);
        arrays[p] = distribute(grid, c, whole[p].matrix, p);
        parts[p].matrix = arrays[p].view;
    }
    const wick_status sequential = wick_run(operation, NULL, whole, NULL);
    const wick_status status =
        wick_mpi_run(distributed, parts, &(wick_plan){variant, c->block, NULL});
    expect(sequential.code == WICK_OK && status.code == WICK_OK,
           "%s %s, %s, %dx%d: status %d, and %d on one rank", operation->name, variant, c->name,
           grid->rows, grid->cols, status.code, sequential.code);
    for (int p = 0; p < operation->parameter_count; p++) {
        if (!arrays[p].grid)
            continue;
        const double distance = array_distance(&arrays[p], whole[p].matrix);
        const double limit = operation->parameters[p].role == WICK_INPUT ? 0
                             : single                                    ? 2e-5
                                                                         : 1e-13;
        expect(distance <= limit, "%s %s, %s, %dx%d: argument %d is off by %g", operation->name,
               variant, c->name, grid->rows, grid->cols, p + 1, distance);
        array_free(&arrays[p]);
        free(whole[p].matrix.data);
    }
}

static void compare_all(const TestGrid *grid)
{
    for (char **name = names; *name; name++) {
        char symbol[200];
        (void)snprintf(symbol, sizeof symbol, "%s_mpi_%s_operation", prefix, *name);
        const wick_mpi_operation *operation = dlsym(library, symbol);
        expect(operation != NULL, "no symbol %s", symbol);
        for (int v = 0; operation && v < operation->variant_count; v++)
            for (size_t c = 0; c < sizeof cases / sizeof *cases; c++)
                compare(grid, operation, operation->variants[v].name, &cases[c]);
    }
}

int main(int argc, char **argv)
{
    MPI_Init(&argc, &argv);
    library = argc > 3 ? dlopen(argv[1], RTLD_NOW) : NULL;
    if (expect(library != NULL, "%s", argc > 3 ? dlerror() : "too few arguments")) {
        prefix = argv[2];
        names = argv + 3;
        on_every_grid(compare_all);
    }
    return finish_tests();
}
