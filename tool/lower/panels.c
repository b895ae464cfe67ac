/* The loops are written for C := C + alpha A B, C := C + alpha A and C := inv(A) C or A C, with
 * any structure in A or C. A structured factor on the right is brought left by transposing all. */
#include "lower/panels.h"

#include "algebra/atom.h"

enum { ALPHA, A, B, C, OPERAND_COUNT, MOST_STATEMENTS = 3 };

static const Spec panel_spec = {.name = "panels"};

typedef struct {
    PanelLoop *loop;
    StatementKind kind;
    int swept;
    Statement statements[MOST_STATEMENTS];
    int count;
} LoopBuilder;

const PanelLoop *panel_loop_of(const Operation *operation)
{
    return operation->spec == &panel_spec ? (const PanelLoop *)operation : NULL;
}

static bool is_upper(Form form)
{
    return form.structure == STRUCTURE_UPPER || (form_is_mirrored(form) && form.stored_upper);
}

static bool is_zero(Form form, Piece row, Piece col)
{
    return !form_has_block(form, row, col) && !form_is_mirrored(form);
}

/* A block of the full matrix. A dimension that is not swept is whole, whatever is asked for. */
static Block part(const LoopBuilder *builder, int array, Piece row, Piece col)
{
    const Operand *operand = &builder->loop->operation.operands[array];
    if (!form_has_block(operand->form, row, col) && form_is_mirrored(operand->form))
        return block_apply(part(builder, array, col, row), form_mirror(operand->form));
    return (Block){.array = array,
                   .rows = {operand->rows, operand->rows == builder->swept ? row : PIECE_WHOLE},
                   .cols = {operand->cols, operand->cols == builder->swept ? col : PIECE_WHOLE},
                   .form = row == col ? operand->form : (Form){0}};
}

static void add(LoopBuilder *builder, StatementKind kind, Block target, Coefficient alpha, Block a,
                Block b)
{
    Statement *statement = &builder->statements[builder->count++];
    *statement = statement_new(kind, target, alpha, coefficient(1, 1));
    statement->a = a;
    statement->b = b;
}

static Coefficient alpha_argument(void)
{
    Coefficient alpha = coefficient(1, 1);
    alpha.power[0] = 1;
    return alpha;
}

/* C_i += alpha A_i1 B_1 */
static void build_product(LoopBuilder *builder, Form a_form)
{
    const bool general = a_form.structure == STRUCTURE_GENERAL;
    for (Piece i = PIECE_0; i <= PIECE_2; i++)
        if (general ? i == PIECE_1 : !is_zero(a_form, i, PIECE_1))
            add(builder, builder->kind, part(builder, C, i, i), alpha_argument(),
                part(builder, A, i, PIECE_1), part(builder, B, PIECE_1, PIECE_1));
}

static void build_sum(LoopBuilder *builder, Form a_form, Form c_form)
{
    static const Piece pieces[][2] = {{PIECE_1, PIECE_1}, {PIECE_2, PIECE_1}, {PIECE_1, PIECE_2}};
    const bool square = builder->loop->operation.operands[C].rows == builder->swept;
    for (size_t i = 0; i < (square ? G_N_ELEMENTS(pieces) : 1); i++) {
        const Piece row = pieces[i][0], col = pieces[i][1];
        if (form_has_block(c_form, row, col) && !is_zero(a_form, row, col))
            add(builder, STATEMENT_ADD, part(builder, C, row, col), alpha_argument(),
                part(builder, A, row, col), (Block){0});
    }
}

/* A solve goes toward the rows that depend on the exposed ones, and a product away from them. */
static Sweep build_in_place(LoopBuilder *builder, Form a_form)
{
    const bool solve = builder->kind == STATEMENT_SOLVE;
    const Piece rest = is_upper(a_form) ? PIECE_0 : PIECE_2;
    const Block exposed = part(builder, C, PIECE_1, PIECE_1);
    for (int pass = 0; pass < 2; pass++)
        if (solve == (pass == 0))
            add(builder, builder->kind, exposed, coefficient(1, 1),
                part(builder, A, PIECE_1, PIECE_1), (Block){0});
        else if (a_form.structure != STRUCTURE_DIAGONAL)
            add(builder, STATEMENT_PRODUCT, part(builder, C, rest, rest),
                coefficient(solve ? -1 : 1, 1), part(builder, A, rest, PIECE_1), exposed);
    return solve == is_upper(a_form) ? SWEEP_BACKWARD : SWEEP_FORWARD;
}

static const char *form_word(Form form)
{
    static const char *const words[] = {"", "_lower", "_upper", "_diagonal"};
    if (form.structure == STRUCTURE_SYMMETRIC)
        return form.stored_upper ? "_symmetric_upper" : "_symmetric_lower";
    if (form.structure == STRUCTURE_HERMITIAN)
        return form.stored_upper ? "_hermitian_upper" : "_hermitian_lower";
    if (form.unit)
        return form.structure == STRUCTURE_UPPER ? "_unit_upper" : "_unit_lower";
    return words[form.structure];
}

/* Loops of the same name are the same. */
static const char *loop_name(Arena *arena, StatementKind kind, Form a_form, Form c_form)
{
    return arena_printf(arena, "panel_%s%s%s%s", kind_traits(kind)->name, form_word(a_form),
                        c_form.structure == STRUCTURE_GENERAL ? "" : "_into", form_word(c_form));
}

static Operand operand(const char *name, int rows, int cols, Form form, Role role)
{
    return (Operand){.name = name,
                     .rows = rows,
                     .cols = cols,
                     .form = form,
                     .role = role,
                     .overwrites = NO_OPERAND};
}

/* Operands that the kernel lacks are workspaces, which nobody passes and nothing touches. */
static void describe(LoopBuilder *builder, Form a_form, Form c_form)
{
    enum { M, N, K };
    const StatementKind kind = builder->kind;
    const bool product = kind_traits(kind)->factor_count == 2;
    const bool sum = kind == STATEMENT_ADD, general = a_form.structure == STRUCTURE_GENERAL;
    const int n = c_form.structure != STRUCTURE_GENERAL || (sum && !general) ? M : N;
    const int k = sum ? n : general ? K : M;
    builder->swept = k;
    builder->loop->operation =
        (Operation){.spec = &panel_spec,
                    .dimension_count = 3,
                    .dimensions = {{"m", M}, {"n", N}, {"k", K}},
                    .operand_count = OPERAND_COUNT,
                    .operands = {operand("alpha", DIMENSION_ONE, DIMENSION_ONE, (Form){0},
                                         product || sum ? ROLE_IN : ROLE_WORKSPACE),
                                 operand("A", M, k, a_form, ROLE_IN),
                                 operand("B", k, n, (Form){0}, product ? ROLE_IN : ROLE_WORKSPACE),
                                 operand("C", M, n, c_form, ROLE_INOUT)},
                    .scalar_count = 1,
                    .scalars = {ALPHA}};
}

static const PanelLoop *build(Arena *arena, StatementKind kind, Form a_form, Form c_form)
{
    LoopBuilder builder = {.loop = ARENA_NEW(arena, PanelLoop, 1), .kind = kind};
    describe(&builder, a_form, c_form);
    builder.loop->operation.name = loop_name(arena, kind, a_form, c_form);
    Variant *variant = &builder.loop->variant;
    variant->sweeps[builder.swept] = SWEEP_FORWARD;
    if (kind == STATEMENT_ADD)
        build_sum(&builder, a_form, c_form);
    else if (kind_traits(kind)->in_place)
        variant->sweeps[builder.swept] = build_in_place(&builder, a_form);
    else
        build_product(&builder, a_form);
    variant->update = (Statements){builder.count,
                                   ARENA_COPY(arena, Statement, builder.statements, builder.count)};
    return builder.loop;
}

Statement panel_call(Arena *arena, const Statement *statement)
{
    const bool in_place = statement_traits(statement)->in_place;
    Argument arguments[] = {[ALPHA] = {.scalar = statement->alpha},
                            [A] = {.block = statement->a},
                            [B] = {.block = statement->b},
                            [C] = {.block = statement->target}};
    if (in_place ? statement->side == SIDE_RIGHT
                 : statement->kind == STATEMENT_PRODUCT && !block_is_general(&statement->b)) {
        arguments[A].block = block_apply(in_place ? statement->a : statement->b, TRANS_TRANSPOSE);
        arguments[B].block = block_apply(statement->a, TRANS_TRANSPOSE);
        arguments[C].block = block_apply(statement->target, TRANS_TRANSPOSE);
    }
    const PanelLoop *loop =
        build(arena, statement->kind, block_form(&arguments[A].block), statement->target.form);
    return statement_call(&loop->operation, ARENA_COPY(arena, Argument, arguments, OPERAND_COUNT));
}
