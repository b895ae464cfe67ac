/* The loops are for C := C + alpha A B, C := C + alpha A and C := inv(A) C or A C, with any
 * structure in A or C. A structured factor on the right is brought left by transposing all. Each is
 * a spec with an invariant and an update, and goes through the checker like any other.
 *
 * A sum or a product into a triangle need not have that structure panel by panel. Its loop is
 * proved for a full C, and then kept to the stored entries, none of which depends on another. */
#include "lower/panels.h"

#include "proof/proof.h"
#include "staging/staging.h"

#include <string.h>

enum { MOST_STATEMENTS = 3 };

typedef struct {
    Operation *operation;
    StatementKind kind;
    int a, b, c; /* the operands; alpha comes before them, if there is one */
    int swept;
    Statement *statements;
    int count;
} LoopBuilder;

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
    const Operand *operand = &builder->operation->operands[array];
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
            add(builder, builder->kind, part(builder, builder->c, i, i), alpha_argument(),
                part(builder, builder->a, i, PIECE_1), part(builder, builder->b, PIECE_1, PIECE_1));
}

static void build_sum(LoopBuilder *builder, Form a_form)
{
    static const Piece pieces[][2] = {{PIECE_1, PIECE_1}, {PIECE_2, PIECE_1}, {PIECE_1, PIECE_2}};
    const bool square = builder->operation->operands[builder->c].rows == builder->swept;
    for (size_t i = 0; i < (square ? G_N_ELEMENTS(pieces) : 1); i++) {
        const Piece row = pieces[i][0], col = pieces[i][1];
        if (!is_zero(a_form, row, col))
            add(builder, STATEMENT_ADD, part(builder, builder->c, row, col), alpha_argument(),
                part(builder, builder->a, row, col), (Block){0});
    }
}

/* A solve goes toward the rows that depend on the exposed ones, and a product away from them. */
static Sweep build_in_place(LoopBuilder *builder, Form a_form)
{
    const bool solve = builder->kind == STATEMENT_SOLVE;
    const Piece rest = is_upper(a_form) ? PIECE_0 : PIECE_2;
    const Block exposed = part(builder, builder->c, PIECE_1, PIECE_1);
    for (int pass = 0; pass < 2; pass++)
        if (solve == (pass == 0))
            add(builder, builder->kind, exposed, coefficient(1, 1),
                part(builder, builder->a, PIECE_1, PIECE_1), (Block){0});
        else if (a_form.structure != STRUCTURE_DIAGONAL)
            add(builder, STATEMENT_PRODUCT, part(builder, builder->c, rest, rest),
                coefficient(solve ? -1 : 1, 1), part(builder, builder->a, rest, PIECE_1), exposed);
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

static const char *properties_text(Arena *arena, Form form, bool invertible)
{
    static const char *const names[] = {[STRUCTURE_GENERAL] = "",
                                        [STRUCTURE_LOWER] = "lower-triangular",
                                        [STRUCTURE_UPPER] = "upper-triangular",
                                        [STRUCTURE_DIAGONAL] = "diagonal",
                                        [STRUCTURE_SYMMETRIC] = "symmetric",
                                        [STRUCTURE_HERMITIAN] = "hermitian"};
    return arena_printf(arena, "properties: [%s%s%s]%s", names[form.structure],
                        form.unit ? ", unit-diagonal" : "", invertible ? ", invertible" : "",
                        form.stored_upper ? ", stored: upper" : "");
}

static const char *sections(Arena *arena, const char *postcondition, const char *invariant)
{
    return arena_printf(arena, "postcondition: %s\ninvariants: {panels: [%s]}\n", postcondition,
                        invariant);
}

static const char *equations_text(Arena *arena, StatementKind kind, Form a_form, Form c_form)
{
    const char mirror = form_mirror(c_form) == TRANS_ADJOINT ? 'H' : 'T';
    switch (kind) {
    case STATEMENT_ADD:
        return sections(arena, "C = hat(C) + alpha * A",
                        a_form.structure == STRUCTURE_GENERAL &&
                                c_form.structure == STRUCTURE_GENERAL
                            ? "C_L = hat(C_L) + alpha * A_L"
                            : "C_L = hat(C_L) + alpha * A_L, C_TR = hat(C_TR) + alpha * A_TR");
    case STATEMENT_PRODUCT:
        return sections(arena, "C = hat(C) + alpha * A * B", "C = hat(C) + alpha * A_L * B_T");
    case STATEMENT_RANK_2K:
        return sections(
            arena, arena_printf(arena, "C = hat(C) + alpha * A * B + (alpha * A * B)^%c", mirror),
            arena_printf(arena, "C = hat(C) + alpha * A_L * B_T + (alpha * A_L * B_T)^%c", mirror));
    case STATEMENT_MULTIPLY:
        return sections(arena, "C = A * hat(C)",
                        is_upper(a_form) ? "C_T = A_TL * hat(C_T)" : "C_B = A_BR * hat(C_B)");
    case STATEMENT_SOLVE:
        return sections(arena, "A * C = hat(C)",
                        is_upper(a_form) ? "C_B = A_BR^-1 * hat(C_B), C_T = hat(C_T) - A_TR * C_B"
                                         : "C_T = A_TL^-1 * hat(C_T), C_B = hat(C_B) - A_BL * C_T");
    case STATEMENT_SCALE:
    case STATEMENT_CALL:
        break; /* nothing moves for the first, and the second has loops of its own */
    }
    g_assert_not_reached();
}

static Operation *describe(Arena *arena, StatementKind kind, Form a_form, Form c_form,
                           Diagnostics *diagnostics)
{
    const KindTraits *traits = kind_traits(kind);
    const bool sum = kind == STATEMENT_ADD, general = a_form.structure == STRUCTURE_GENERAL;
    const char *n = c_form.structure != STRUCTURE_GENERAL || (sum && !general) ? "m" : "n";
    const char *k = sum ? n : general ? "k" : "m";
    const char *text = arena_printf(
        arena,
        "operation: %s\noperands:\n%s  A: {size: m x %s, %s}\n%s  C: {size: m x %s, role: inout, "
        "%s}\n%s",
        loop_name(arena, kind, a_form, c_form),
        traits->accumulates ? "  alpha: {size: scalar}\n" : "", k,
        properties_text(arena, a_form, traits->inverts),
        traits->factor_count == 2 ? arena_printf(arena, "  B: {size: %s x %s}\n", k, n) : "", n,
        properties_text(arena, traits->mirrors ? c_form : (Form){0}, false),
        equations_text(arena, kind, a_form, c_form));
    const Spec *read = spec_read_bytes(arena, "panels", text, strlen(text), diagnostics);
    if (!read)
        return NULL;
    Spec *spec = ARENA_COPY(arena, Spec, read, 1);
    spec->cut_by_size = true;
    return operation_new(arena, spec, REWRITE_LEAST, diagnostics);
}

static void keep_to_stored(LoopBuilder *builder, Form c_form)
{
    const int count = builder->count;
    builder->operation->operands[builder->c].form = c_form;
    builder->count = 0;
    for (int i = 0; i < count; i++) {
        Statement statement = builder->statements[i];
        const Piece row = statement.target.rows.piece, col = statement.target.cols.piece;
        statement.target.form = row == col ? c_form : (Form){0};
        if (form_has_block(c_form, row, col))
            builder->statements[builder->count++] = statement;
    }
}

const Operation *panel_operation(Arena *arena, StatementKind kind, Form a_form, Form c_form,
                                 Diagnostics *diagnostics)
{
    const KindTraits *traits = kind_traits(kind);
    Operation *operation = describe(arena, kind, a_form, c_form, diagnostics);
    if (!operation)
        return NULL;
    const int a = traits->accumulates;
    LoopBuilder builder = {operation,
                           kind,
                           a,
                           a + 1,
                           a + traits->factor_count,
                           operation->operands[a].cols,
                           ARENA_NEW(arena, Statement, MOST_STATEMENTS),
                           0};
    Variant *variant = ARENA_NEW(arena, Variant, 1);
    variant->name = operation->name;
    variant->invariant = operation->spec->variants->invariant;
    variant->sweeps[builder.swept] = SWEEP_FORWARD;
    if (traits->in_place)
        variant->sweeps[builder.swept] = build_in_place(&builder, a_form);
    else if (traits->factor_count == 2)
        build_product(&builder, a_form);
    else
        build_sum(&builder, a_form);
    variant->update = (Statements){builder.count, builder.statements};
    if (!proof_check_variant(arena, operation, variant, diagnostics))
        return NULL;
    if (c_form.structure != STRUCTURE_GENERAL)
        keep_to_stored(&builder, c_form);
    variant->update.count = builder.count;
    operation->panel_loop = variant;
    return operation;
}

Statement panel_call(Arena *arena, const Statement *statement)
{
    const KindTraits *traits = statement_traits(statement);
    Block a = statement->a, b = statement->b, c = statement->target;
    if (traits->in_place ? statement->side == SIDE_RIGHT
                         : traits->factor_count == 2 && !block_is_general(&b)) {
        a = block_apply(traits->in_place ? statement->a : statement->b, TRANS_TRANSPOSE);
        b = block_apply(statement->a, TRANS_TRANSPOSE);
        c = block_apply(c, TRANS_TRANSPOSE);
    }
    Diagnostics *diagnostics = diagnostics_new();
    const Operation *loop = panel_operation(arena, statement->kind, block_form(&a),
                                            statement->target.form, diagnostics);
    if (!loop) /* the tests prove the loop of every kind and form */
        g_error("a loop over panels is not proved: %s", diagnostics_message(diagnostics, 0));
    diagnostics_free(diagnostics);
    Argument *arguments = ARENA_NEW(arena, Argument, loop->operand_count);
    Argument *next = arguments;
    if (traits->accumulates)
        (next++)->scalar = statement->alpha;
    (next++)->block = a;
    if (traits->factor_count == 2)
        (next++)->block = b;
    next->block = c;
    return statement_call(loop, arguments);
}
