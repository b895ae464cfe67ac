/* What derived code is made of besides kernels: the tables that describe an operation to the
 * runtime, sweeps and repartitioning, subproblems, and the arithmetic of leaves. */
#ifndef WICK_DERIVED_H
#define WICK_DERIVED_H

#include <wick/kernels.h>

#include <stddef.h>

enum {
    WICK_MAX_DIMENSIONS = 8,
    WICK_MAX_ARGUMENTS = 32,
    WICK_ONE = -1, /* in place of a dimension: the width of a vector */
    WICK_LEAF = 16 /* the greatest size of a leaf, and the leading dimension of its arrays */
};

typedef union {
    wick_view matrix;
    wick_scalar scalar;
} wick_argument;

/* ---- The description of an operation ---- */

typedef enum {
    WICK_INPUT,
    WICK_UPDATED,
    WICK_OUTPUT,      /* written, and not read before that */
    WICK_COEFFICIENT, /* real if its form is Hermitian */
} wick_role;

typedef struct {
    wick_role role;
    wick_form form;
    int8_t rows, cols; /* dimensions */
    bool inverted;     /* a zero on its diagonal is a breakdown */
} wick_parameter;

/* All of a dimension, or what a sweep has passed, exposes, and has yet to reach. */
typedef enum { WICK_WHOLE, WICK_PASSED, WICK_EXPOSED, WICK_AHEAD } wick_piece;

typedef struct {
    int8_t dimension;
    wick_piece piece;
} wick_extent;

typedef struct {
    wick_extent rows, cols;
} wick_shape;

typedef struct wick_operation wick_operation;
typedef struct wick_call wick_call;

typedef struct {
    const wick_operation *operation;
    wick_extent sizes[WICK_MAX_DIMENSIONS]; /* by the callee's dimensions */
} wick_subproblem;

typedef struct {
    const char *name;
    wick_status (*run)(const wick_call *call);
    unsigned swept; /* bit d for dimension d */
    int temporary_count, subproblem_count;
    const wick_shape *temporaries;
    const wick_subproblem *subproblems;
} wick_variant;

typedef double _Complex wick_complex;

/* A leaf gets its matrices in column-major arrays of leading dimension WICK_LEAF, and each
 * coefficient in an array's first entry. Single precision is widened on the way in. */
typedef wick_status wick_real_leaf(const int64_t *size, double *const *array);
typedef wick_status wick_complex_leaf(const int64_t *size, wick_complex *const *array);

struct wick_operation {
    const char *name;
    const char *fingerprint; /* of the equations; tells operations of one name apart */
    int dimension_count, parameter_count, variant_count;
    int8_t size_of[WICK_MAX_DIMENSIONS]; /* dimensions of one size are equal for the caller */
    const wick_parameter *parameters;
    const wick_variant *variants;
    int preferred, shrink[WICK_MAX_DIMENSIONS]; /* indices of variants */
    bool real_only;
    bool has_temporaries; /* in some variant or subproblem */
    int leaf_size;        /* 0 without leaves, 1 if they are the base case alone */
    wick_real_leaf *real_leaf;
    wick_complex_leaf *complex_leaf;      /* NULL if real_only */
    const wick_operation *const *helpers; /* the other operations that it calls */
};

/* Checks the arguments, obtains all workspace, and runs the operation. `variant`, unless NULL,
 * takes the place of the one in the plan's first level. */
WICK_API wick_status wick_run(const wick_operation *operation, const wick_variant *variant,
                              const wick_argument *arguments, const wick_plan *plan);
/* The same on the blocks of a larger problem: dimensions of one size need not be equal. */
WICK_API wick_status wick_run_blocks(const wick_operation *operation,
                                     const wick_argument *arguments);

/* ---- One level of recursion ---- */

struct wick_call {
    const wick_argument *arguments;
    int64_t size[WICK_MAX_DIMENSIONS];
    int64_t block;
    /* The rest is the runtime's. */
    const struct wick_problem *problem;
    const wick_variant *variant;
    int64_t bound[WICK_MAX_DIMENSIONS]; /* on the sizes, in all passes of the callers' loops */
    const wick_plan *below;
    int depth;
    char *workspace, *unused_workspace;
};

typedef struct {
    int64_t start, length;
} wick_range;

/* A dimension cut in three: before the exposed block, that block, and after it. */
typedef struct {
    wick_range _0, _1, _2;
} wick_sweep;

static inline wick_range wick_all(int64_t size)
{
    const wick_range range = {0, size};
    return range;
}

static inline wick_sweep wick_expose(int64_t before, int64_t length, int64_t after)
{
    const wick_sweep sweep = {{0, before}, {before, length}, {before + length, after}};
    return sweep;
}

/* Step 4: nothing has been passed, and nothing is exposed yet. */
static inline wick_sweep wick_from_start(int64_t size)
{
    return wick_expose(0, 0, size);
}

static inline wick_sweep wick_from_end(int64_t size)
{
    return wick_expose(size, 0, 0);
}

/* Steps 5b, 3 and 5a: move the thick line past the exposed block, and expose up to `block` more.
 * Return false if nothing was left. */
static inline bool wick_forward(wick_sweep *sweep, int64_t block)
{
    const int64_t left = sweep->_2.length, length = block < left ? block : left;
    *sweep = wick_expose(sweep->_2.start, length, left - length);
    return length > 0;
}

static inline bool wick_backward(wick_sweep *sweep, int64_t block)
{
    const int64_t left = sweep->_0.length, length = block < left ? block : left;
    *sweep = wick_expose(left - length, length, sweep->_1.length + sweep->_2.length);
    return length > 0;
}

static inline int64_t wick_type_size(wick_type type)
{
    return INT64_C(4) << (((int)type + 1) / 2);
}

static inline wick_view wick_part(wick_view a, wick_range rows, wick_range cols)
{
    if (rows.length > 0 && cols.length > 0)
        a.data = (char *)a.data +
                 (rows.start * a.row_stride + cols.start * a.col_stride) * wick_type_size(a.type);
    a.rows = rows.length;
    a.cols = cols.length;
    return a;
}

/* The variant's temporary of that index. */
WICK_API wick_view wick_temporary(const wick_call *call, int index, wick_range rows,
                                  wick_range cols);
/* Solves the variant's subproblem of that index. */
WICK_API wick_status wick_solve(const wick_call *call, int index, const wick_argument *arguments);

static inline wick_status wick_success(void)
{
    const wick_status status = {WICK_OK, 0, 0};
    return status;
}

/* The status of a subproblem on a part, as one of the whole. */
static inline wick_status wick_offset(wick_status status, wick_range rows, wick_range cols)
{
    status.index += rows.start;
    status.column += cols.start;
    return status;
}

/* ---- Coefficients ---- */

WICK_API wick_scalar wick_scalar_multiply(wick_scalar a, wick_scalar b);
WICK_API wick_scalar wick_scalar_divide(wick_scalar a, wick_scalar b);

static inline wick_scalar wick_scalar_conjugate(wick_scalar a)
{
    a.im = -a.im;
    return a;
}

/* ---- Leaves. <complex.h> and <math.h> stay out, since they take names such as I. ---- */

#define WICK_ARRAY(type, name) __attribute__((unused)) type name[WICK_LEAF * WICK_LEAF] = {0}
#define WICK_AT(array, i, j) (array)[(i) + (j) * (int64_t)WICK_LEAF]

/* At a row and column counted from 0. */
static inline wick_status wick_breakdown(int64_t row, int64_t column)
{
    const wick_status status = {WICK_BREAKDOWN, row + 1, column + 1};
    return status;
}

static inline wick_complex wick_conj(wick_complex z)
{
    return __builtin_conj(z);
}

static inline double wick_re(wick_complex z)
{
    return __builtin_creal(z);
}

/* Complex division is a slow call, which is needed only where |z|^2 leaves the range. */
static inline wick_complex wick_reciprocal(wick_complex z)
{
    const double square = wick_re(z) * wick_re(z) + __builtin_cimag(z) * __builtin_cimag(z);
    return square > 0x1p-1000 && square < 0x1p1000 ? wick_conj(z) * (1 / square) : 1 / z;
}

/* Whether a product with the reciprocal can stand in for a division. It is the quicker, since it
 * need not wait for the dividend; but the reciprocal of a subnormal number may overflow. */
static inline bool wick_real_has_reciprocal(double x)
{
    return __builtin_expect(__builtin_fabs(x) >= 0x1p-1022, 1);
}

static inline bool wick_complex_has_reciprocal(wick_complex z)
{
    return wick_real_has_reciprocal(__builtin_fabs(wick_re(z)) +
                                    __builtin_fabs(__builtin_cimag(z)));
}

static inline double wick_real_quotient(double x, double y)
{
    return wick_real_has_reciprocal(y) ? x * (1 / y) : x / y;
}

static inline wick_complex wick_complex_quotient(wick_complex x, wick_complex y)
{
    return wick_complex_has_reciprocal(y) ? x * wick_reciprocal(y) : x / y;
}

/* Each returns false if there is no solution, or no single one. */
/* x := the positive x with x conj(x) = x */
WICK_API bool wick_modulus(double *x);
/* x := its principal root */
WICK_API bool wick_real_root(int degree, double *x);
WICK_API bool wick_complex_root(int degree, wick_complex *x);
/* x := the solution of a x = x; `a` is count x count, by rows, and is destroyed */
WICK_API bool wick_real_system(int count, double *a, double *x);
/* The same for a x + b conj(x) = x, where `b` may be NULL. Unknown u is real if bit u of `real`
 * is set, and only the real part of equation u then counts. */
WICK_API bool wick_complex_system(int count, const wick_complex *a, const wick_complex *b,
                                  unsigned real, wick_complex *x);

#endif
