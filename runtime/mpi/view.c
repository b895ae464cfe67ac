/* Distributed views: made from layouts and descriptors, cut into parts, and checked. */
#include "mpi/view.h"

#include <stdlib.h>

/* The axis of a view that was made from wrong arguments. */
static const wick_axis refused_axis = {.spread = WICK_STAR, .length = -1, .block = 1};

wick_mpi_view view_shaped(wick_grid *grid, wick_type type, wick_axis rows, wick_axis cols)
{
    const int64_t local_rows = axis_local(&rows, &grid->self, rows.length);
    const int64_t local_cols = axis_local(&cols, &grid->self, cols.length);
    const wick_mpi_view view = {
        wick_column_major(type, NULL, local_rows, local_cols, local_rows > 0 ? local_rows : 1),
        rows, cols, grid};
    return view;
}

static wick_mpi_view refused_view(wick_grid *grid, wick_type type)
{
    const wick_mpi_view view = {wick_column_major(type, NULL, 0, 0, 1), refused_axis, refused_axis,
                                grid};
    return view;
}

static bool is_layout(int64_t length, int64_t block, int first, int ranks)
{
    const int64_t most = INT64_MAX / 4 / ranks;
    return length >= 0 && length <= most && block > 0 && block <= most && first >= 0 &&
           first < ranks;
}

wick_mpi_view wick_mpi_matrix(wick_grid *grid, wick_type type, const void *data, wick_layout layout,
                              int64_t leading_dimension)
{
    if (!grid ||
        !is_layout(layout.rows, layout.row_block, layout.first_row, grid->self.size[GRID_ROW]) ||
        !is_layout(layout.cols, layout.col_block, layout.first_col, grid->self.size[GRID_COLUMN]))
        return refused_view(grid, type);
    const wick_axis rows = {WICK_MC, layout.rows, layout.row_block,
                            layout.first_row * layout.row_block, 0};
    const wick_axis cols = {WICK_MR, layout.cols, layout.col_block,
                            layout.first_col * layout.col_block, 0};
    wick_mpi_view view = view_shaped(grid, type, rows, cols);
    view.local.data = (void *)data;
    if (leading_dimension != 0)
        view.local.col_stride = leading_dimension;
    /* A submatrix could hide that the columns overlap. */
    if (view.local.col_stride < view.local.rows)
        view.local.col_stride = 0;
    return view;
}

wick_mpi_view wick_mpi_from_descriptor(wick_grid *grid, wick_type type, const void *data,
                                       const int descriptor[9])
{
    enum { DTYPE, CTXT, M, N, MB, NB, RSRC, CSRC, LLD, DENSE = 1 };
    if (!descriptor || descriptor[DTYPE] != DENSE)
        return refused_view(grid, type);
    const wick_layout layout = {descriptor[M],  descriptor[N],    descriptor[MB],
                                descriptor[NB], descriptor[RSRC], descriptor[CSRC]};
    return wick_mpi_matrix(grid, type, data, layout, descriptor[LLD] > 0 ? descriptor[LLD] : -1);
}

wick_mpi_view wick_mpi_part(wick_mpi_view a, wick_range rows, wick_range cols)
{
    const GridPosition *self = &a.grid->self;
    const int64_t row = axis_local(&a.rows, self, rows.start);
    const int64_t col = axis_local(&a.cols, self, cols.start);
    a.local.rows = axis_local(&a.rows, self, rows.start + rows.length) - row;
    a.local.cols = axis_local(&a.cols, self, cols.start + cols.length) - col;
    if (a.local.data && a.local.rows > 0 && a.local.cols > 0)
        a.local.data = entry_address(&a.local, row, col);
    a.rows = wick_align(a.rows.spread, a.rows, rows);
    a.cols = wick_align(a.cols.spread, a.cols, cols);
    return a;
}

wick_mpi_view wick_mpi_submatrix(wick_mpi_view a, int64_t row, int64_t col, int64_t rows,
                                 int64_t cols)
{
    if (!a.grid || row < 0 || col < 0 || rows < 0 || cols < 0 || row > a.rows.length ||
        col > a.cols.length || rows > a.rows.length - row || cols > a.cols.length - col)
        return refused_view(a.grid, a.local.type);
    a = wick_mpi_part(a, (wick_range){row, rows}, (wick_range){col, cols});
    a.rows.start = a.cols.start = 0;
    return a;
}

wick_mpi_view wick_mpi_transpose(wick_mpi_view a)
{
    const wick_mpi_view view = {wick_transpose(a.local), a.cols, a.rows, a.grid};
    return view;
}

static wick_code local_check(const wick_view *a, bool written)
{
    if ((unsigned)a->type > WICK_DOUBLE_COMPLEX)
        return WICK_BAD_TYPE;
    if (written && a->conjugate)
        return WICK_BAD_ARGUMENT;
    if (a->rows == 0 || a->cols == 0)
        return WICK_OK;
    if (!a->data)
        return WICK_BAD_ARGUMENT;
    if (a->row_stride < 1 || a->col_stride < 1)
        return WICK_BAD_STRIDE;
    const bool apart = a->rows == 1 || a->cols == 1 || a->col_stride / a->row_stride >= a->rows ||
                       a->row_stride / a->col_stride >= a->cols;
    return apart ? WICK_OK : WICK_BAD_STRIDE;
}

wick_code view_check(const wick_mpi_view *a, bool written)
{
    if (a->rows.length < 0 || a->cols.length < 0)
        return WICK_BAD_SIZE;
    if (a->rows.spread != WICK_MC || a->cols.spread != WICK_MR || a->rows.block < 1 ||
        a->cols.block < 1)
        return WICK_BAD_ARGUMENT;
    const wick_view expected = view_shaped(a->grid, a->local.type, a->rows, a->cols).local;
    if (a->local.rows != expected.rows || a->local.cols != expected.cols)
        return WICK_BAD_SIZE;
    return local_check(&a->local, written);
}

uint64_t view_signature(uint64_t signature, const wick_mpi_view *a)
{
    const int64_t fields[] = {a->local.type,  a->local.conjugate, a->rows.length, a->rows.block,
                              a->rows.offset, a->cols.length,     a->cols.block,  a->cols.offset};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++)
        signature = signature_add(signature, fields[i]);
    return signature;
}

bool form_is_lower(wick_form form)
{
    return form == WICK_LOWER || form == WICK_UNIT_LOWER || form == WICK_SYMMETRIC_LOWER ||
           form == WICK_HERMITIAN_LOWER;
}

/* Each upper form follows its lower one. */
wick_form form_transposed(wick_form form)
{
    if (form == WICK_GENERAL || form == WICK_DIAGONAL)
        return form;
    return (wick_form)(form_is_lower(form) ? form + 1 : form - 1);
}
