/* Turns a Product into BLIS's objects and the call that suits its forms. */
#include "blis_calls.h"

static const num_t datatypes[] = {[WICK_FLOAT] = BLIS_FLOAT,
                                  [WICK_DOUBLE] = BLIS_DOUBLE,
                                  [WICK_COMPLEX] = BLIS_SCOMPLEX,
                                  [WICK_DOUBLE_COMPLEX] = BLIS_DCOMPLEX};

typedef struct {
    obj_t object;
    union {
        float single[2];
        double twice[2];
    } value;
} Scalar;

static void set_scalar(const Blis *blis, Scalar *scalar, wick_type type, wick_scalar value)
{
    entry_set(&scalar->value, type, value);
    blis->obj_create_with_attached_buffer(datatypes[type], 1, 1, &scalar->value, 1, 1,
                                          &scalar->object);
}

static void set_object(const Blis *blis, obj_t *object, wick_type type, Matrix m)
{
    static const struc_t structures[] = {[FILL_ZERO] = BLIS_TRIANGULAR,
                                         [FILL_IDENTITY] = BLIS_TRIANGULAR,
                                         [FILL_TRANSPOSE] = BLIS_SYMMETRIC,
                                         [FILL_ADJOINT] = BLIS_HERMITIAN};
    const int64_t size = wick_type_size(type);
    blis->obj_create_with_attached_buffer(datatypes[type], m.rows, m.cols, m.data,
                                          m.row_stride / size, m.col_stride / size, object);
    if (m.conjugate)
        bli_obj_set_conj(BLIS_CONJUGATE, object);
    if (band_is_all(m.stored))
        return;
    bli_obj_set_struc(structures[m.fill], object);
    bli_obj_set_uplo(m.stored.low >= 0 ? BLIS_LOWER : BLIS_UPPER, object);
    if (m.fill == FILL_IDENTITY)
        bli_obj_set_diag(BLIS_UNIT_DIAG, object);
}

/* BLIS aborts unless whole columns, or whole rows, follow one another. It has no diagonal form. */
static bool can_take(const Matrix *m)
{
    return m->stored.low != m->stored.high && m->row_stride > 0 && m->col_stride > 0 &&
           (m->col_stride >= m->rows * m->row_stride || m->row_stride >= m->cols * m->col_stride);
}

bool wick_blis_takes(const Product *p)
{
    const bool square_with_diagonal =
        p->c.rows == p->c.cols && p->c.stored.low <= 0 && p->c.stored.high >= 0;
    return can_take(&p->a) && can_take(&p->bt) && can_take(&p->c) &&
           (band_is_all(p->c.stored) || square_with_diagonal);
}

static void multiply(const Blis *blis, const Product *p)
{
    Scalar alpha;
    Scalar beta;
    obj_t a;
    obj_t b;
    obj_t c;
    set_scalar(blis, &alpha, p->type, p->alpha);
    set_scalar(blis, &beta, p->type, p->beta);
    set_object(blis, &a, p->type, p->a);
    set_object(blis, &b, p->type, transposed(p->bt));
    set_object(blis, &c, p->type, p->c);
    if (bli_obj_is_general(&a) && bli_obj_is_general(&b)) {
        (bli_obj_is_general(&c) ? blis->gemm : blis->gemmt)(&alpha.object, &a, &b, &beta.object,
                                                            &c);
        return;
    }
    const bool left = bli_obj_is_general(&b);
    obj_t *structured = left ? &a : &b;
    __typeof__(bli_hemm) *call = blis->trmm3;
    if (!bli_obj_is_triangular(structured))
        call = bli_obj_is_hermitian(structured) ? blis->hemm : blis->symm;
    call(left ? BLIS_LEFT : BLIS_RIGHT, &alpha.object, structured, left ? &b : &a, &beta.object,
         &c);
}

/* At a thread's first call the loader allocates BLIS's thread-local variables, and aborts if it
 * cannot. */
static bool has_memory_for_variables(void)
{
    enum { VARIABLES_BYTES = 1024 };
    void *volatile memory = malloc(VARIABLES_BYTES);
    const bool found = memory != NULL;
    free(memory);
    return found;
}

bool wick_blis_multiply(const Blis *blis, const Product *product)
{
    if (!wick_blis_takes(product) || !has_memory_for_variables())
        return false;
    multiply(blis, product);
    return true;
}
