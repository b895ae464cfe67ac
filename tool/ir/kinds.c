/* The table, and the questions that it answers. */
#include "ir/kinds.h"

Work block_work(const Block *block)
{
    if (block->form.structure == STRUCTURE_DIAGONAL)
        return (Work){rational(1, 1), 1, {block->rows}};
    return (Work){rational(1, block_is_general(block) ? 1 : 2), 2, {block->rows, block->cols}};
}

const Block *statement_structured_factor(const Statement *statement)
{
    const bool second =
        statement_traits(statement)->factor_count == 2 && block_is_general(&statement->a);
    return second ? &statement->b : &statement->a;
}

static Kernel product_kernel(const Statement *statement)
{
    const Block *a = &statement->a;
    const Block *b = &statement->b;
    const Form target = statement->target.form;
    const bool hermitian = target.structure == STRUCTURE_HERMITIAN;
    if (form_is_mirrored(target) && block_same_place(a, b) && a->transpose != b->transpose &&
        (a->conjugate != b->conjugate) == hermitian)
        return hermitian ? KERNEL_HERK : KERNEL_SYRK;
    if (target.structure != STRUCTURE_GENERAL)
        return KERNEL_GEMMT;
    switch (statement_structured_factor(statement)->form.structure) {
    case STRUCTURE_GENERAL:
        return KERNEL_GEMM;
    case STRUCTURE_SYMMETRIC:
        return KERNEL_SYMM;
    case STRUCTURE_HERMITIAN:
        return KERNEL_HEMM;
    case STRUCTURE_LOWER:
    case STRUCTURE_UPPER:
    case STRUCTURE_DIAGONAL:
        return KERNEL_TRMM;
    }
    g_assert_not_reached();
}

static Kernel sum_kernel(const Statement *statement)
{
    return statement_traits(statement)->factor_count ? KERNEL_AXPY : KERNEL_SCAL;
}

static Kernel rank_2k_kernel(const Statement *statement)
{
    return statement->target.form.structure == STRUCTURE_HERMITIAN ? KERNEL_HER2K : KERNEL_SYR2K;
}

static Kernel in_place_kernel(const Statement *statement)
{
    return statement_traits(statement)->inverts ? KERNEL_TRSM : KERNEL_TRMM;
}

static Kernel call_kernel(G_GNUC_UNUSED const Statement *statement)
{
    return KERNEL_CALL;
}

/* So many flops for each entry of the target and, with `inner`, for each index of the sum. */
static Work per_entry(const Statement *statement, int flops, bool inner)
{
    Work work = block_work(&statement->target);
    work.factor = rational_multiply(work.factor, rational(flops, 1));
    if (inner)
        work.extents[work.count++] = block_cols(&statement->a);
    return work;
}

static Work sum_work(const Statement *statement)
{
    const int scaled = !coefficient_is(statement->beta, 0);
    return per_entry(statement, statement_traits(statement)->factor_count + scaled, false);
}

static Work product_work(const Statement *statement)
{
    const Form form = statement_structured_factor(statement)->form;
    if (form.structure == STRUCTURE_DIAGONAL)
        return per_entry(statement, statement_traits(statement)->accumulates ? 2 : 1, false);
    return per_entry(statement, form_is_triangular(form) ? 1 : 2, true);
}

static Work rank_2k_work(const Statement *statement)
{
    return per_entry(statement, 4, true);
}

static Work no_work(G_GNUC_UNUSED const Statement *statement)
{
    return (Work){.factor = rational(0, 1)};
}

/* A switch, so that the compiler names a kind that has no row. */
const KindTraits *kind_traits(StatementKind kind)
{
#define ROW(kind, ...)                                                                             \
    case kind: {                                                                                   \
        static const KindTraits row = {__VA_ARGS__};                                               \
        return &row;                                                                               \
    }
    switch (kind) {
        ROW(STATEMENT_SCALE, "scale", 0, .accumulates = true, .kernel = sum_kernel, sum_work)
        ROW(STATEMENT_ADD, "add", 1, .accumulates = true, .kernel = sum_kernel, sum_work)
        ROW(STATEMENT_PRODUCT, "product", 2, .accumulates = true, .kernel = product_kernel,
            product_work)
        ROW(STATEMENT_RANK_2K, "rank_2k", 2, .accumulates = true, .mirrors = true,
            .kernel = rank_2k_kernel, rank_2k_work)
        ROW(STATEMENT_MULTIPLY, "multiply", 1, .in_place = true, .kernel = in_place_kernel,
            product_work)
        ROW(STATEMENT_SOLVE, "solve", 1, .in_place = true, .inverts = true,
            .kernel = in_place_kernel, product_work)
        ROW(STATEMENT_CALL, "call", 0, .calls = true, .kernel = call_kernel, no_work)
    }
#undef ROW
    g_assert_not_reached();
}

Kernel statement_kernel(const Statement *statement)
{
    return statement_traits(statement)->kernel(statement);
}

Work kernel_work(const Statement *statement)
{
    return statement_traits(statement)->work(statement);
}

const char *statement_kernel_name(const Statement *statement)
{
    static const char *const names[] = {"scal", "axpy", "gemm",  "gemmt", "symm", "hemm",
                                        "syrk", "herk", "syr2k", "her2k", "trmm", "trsm"};
    const Kernel kernel = statement_kernel(statement);
    return kernel == KERNEL_CALL ? statement->callee->name : names[kernel];
}

static int call_blocks(const Statement *call, bool written, Block *blocks)
{
    const Operation *callee = call->callee;
    int count = 0;
    for (int i = 0; i < callee->operand_count; i++)
        if (operand_is_matrix(callee, i) &&
            (written ? array_is_written(callee, i) : callee->operands[i].role != ROLE_OUT))
            blocks[count++] = call->arguments[i].block;
    return count;
}

int statement_reads(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS])
{
    const KindTraits *traits = statement_traits(statement);
    if (traits->calls)
        return call_blocks(statement, false, blocks);
    int count = 0;
    for (; count < traits->factor_count; count++)
        blocks[count] = count == 0 ? statement->a : statement->b;
    if (traits->in_place || !coefficient_is(statement->beta, 0))
        blocks[count++] = statement->target;
    return count;
}

int statement_writes(const Statement *statement, Block blocks[MAX_STATEMENT_BLOCKS])
{
    if (statement_traits(statement)->calls)
        return call_blocks(statement, true, blocks);
    blocks[0] = statement->target;
    return 1;
}
