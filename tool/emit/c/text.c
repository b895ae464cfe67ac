/* Names, text, coefficients and statements go in; C identifiers, comments and calls come out. */
#include "emit/c/text.h"

#include "base/words.h"

#include <inttypes.h>
#include <string.h>

enum { COLUMNS = 100, INDENT = 4 };

const char *c_identifier(Arena *arena, const char *name)
{
    static const char *const greek[] = {"alpha", "beta",  "gamma", "delta", "epsilon", "zeta",
                                        "eta",   "theta", "iota",  "kappa", "lambda",  "mu",
                                        "nu",    "xi",    "pi",    "rho",   "sigma",   "tau",
                                        "phi",   "chi",   "psi",   "omega", "upsilon", NULL};
    if (g_ascii_isalpha(name[0]) && text_is_word(name)) {
        const bool stays = (name[1] == 0 && name[0] != 'I') || g_strv_contains(greek, name);
        return stays ? name : arena_printf(arena, "%s_", name);
    }
    GString *spelled = g_string_new("_x");
    for (const char *c = name; *c; c++)
        g_string_append_printf(spelled, g_ascii_isalnum(*c) ? "%c" : "_%02x", (unsigned char)*c);
    return arena_take_string(arena, g_string_append_c(spelled, '_'));
}

const char *c_operand(Arena *arena, const Operation *operation, int operand)
{
    const char *name = operation->operands[operand].name;
    for (int earlier = 0; earlier < operand; earlier++)
        if (strcmp(operation->operands[earlier].name, name) == 0)
            return arena_printf(arena, "_operand%d_", operand);
    return c_identifier(arena, name);
}

const char *c_claim(Arena *arena, GHashTable *scope, const char *wish)
{
    while (g_hash_table_contains(scope, wish))
        wish = arena_printf(arena, "%s_", wish);
    g_hash_table_add(scope, (char *)wish);
    return wish;
}

const char *c_string(Arena *arena, const char *text)
{
    GString *literal = g_string_new("\"");
    for (const char *c = text; *c; c++) {
        const bool plain = g_ascii_isprint(*c) && !strchr("\"\\?", *c);
        g_string_append_printf(literal, plain ? "%c" : "\\%03o", (unsigned char)*c);
    }
    return arena_take_string(arena, g_string_append_c(literal, '"'));
}

/* Takes apart all that could end or nest a comment, or form a trigraph. */
static char *harmless(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *safe = g_string_new(NULL);
    gunichar previous = 0;
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        if ((previous == '*' && c == '/') || (previous == '/' && c == '*') ||
            (previous == '?' && c == '?'))
            g_string_append_c(safe, ' ');
        g_string_append_unichar(safe, c == '\n' || g_unichar_isprint(c) ? c : ' ');
        previous = c;
    }
    return g_strchomp(g_string_free(safe, FALSE));
}

/* How much of a comment goes on a line of that width. */
static size_t comment_length(const char *text, size_t width)
{
    const size_t length = strcspn(text, "\n");
    size_t best = 0;
    for (size_t at = strspn(text, " ") + 1; at < length && length > width; at++)
        if (text[at] == ' ' && (at <= width || !best))
            best = at;
    return best ? best : length;
}

/* The same for code. It is broken after a comma or a sign, in as few parentheses as may be. */
static size_t code_length(const char *text, size_t width)
{
    const size_t length = strcspn(text, "\n");
    if (length <= width || text[0] == '#' || memchr(text, '"', length))
        return length;
    size_t best = 0;
    int nesting = 0, least = G_MAXINT;
    for (size_t at = 1; at < length && (at <= width || !best); at++) {
        nesting += (text[at - 1] == '(') - (text[at - 1] == ')');
        if (text[at] == ' ' && strchr(",+-*?:", text[at - 1]) &&
            (nesting <= least || best < width / 2)) {
            best = at;
            least = nesting;
        }
    }
    return best ? best : length;
}

static size_t room(int used)
{
    return (size_t)MAX(COLUMNS - used, COLUMNS / 2);
}

void c_comment(GString *out, int depth, const char *text)
{
    g_autofree char *safe = harmless(text);
    const char *lead = "/*";
    for (const char *rest = safe;; lead = " *") {
        const size_t length = comment_length(rest, room(depth * INDENT + 6));
        g_string_append_printf(out, "%*s%s%s%.*s", depth * INDENT, "", lead, length ? " " : "",
                               (int)length, rest);
        if (!rest[length])
            break;
        g_string_append_c(out, '\n');
        rest += length + 1;
    }
    g_string_append(out, " */\n");
}

void c_line(GString *out, int depth, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    for (const char *rest = text;;) {
        const bool continues = rest > text && rest[-1] != '\n';
        const int indent = (continues ? depth + 2 : depth) * INDENT;
        const size_t length = code_length(rest, room(indent));
        g_string_append_printf(out, "%*s%.*s\n", length ? indent : 0, "", (int)length, rest);
        if (!rest[length])
            break;
        rest += length + 1;
    }
}

const char *c_rational(Arena *arena, Rational number)
{
    if (number.denominator == 1)
        return arena_printf(arena, "%" PRId64 ".0", number.numerator);
    return arena_printf(arena, "%" PRId64 ".0 / %" PRId64, number.numerator, number.denominator);
}

const char *c_coefficient(Arena *arena, const Operation *operation, Coefficient value)
{
    const char *text = arena_printf(arena, "wick_real(%s)", c_rational(arena, value.number));
    bool is_one = value.number.numerator == 1 && value.number.denominator == 1;
    for (int s = 0; s < 2 * operation->scalar_count; s++) {
        const char *factor = c_operand(arena, operation, operation->scalars[s / 2]);
        if (s % 2)
            factor = arena_printf(arena, "wick_scalar_conjugate(%s)", factor);
        for (int times = 0; times < ABS(value.power[s]); times++, is_one = false) {
            if (value.power[s] < 0)
                text = arena_printf(arena, "wick_scalar_divide(%s, %s)", text, factor);
            else
                text = is_one ? factor
                              : arena_printf(arena, "wick_scalar_multiply(%s, %s)", text, factor);
        }
    }
    return text;
}

const char *c_form(Form form)
{
    switch (form.structure) {
    case STRUCTURE_LOWER:
        return form.unit ? "WICK_UNIT_LOWER" : "WICK_LOWER";
    case STRUCTURE_UPPER:
        return form.unit ? "WICK_UNIT_UPPER" : "WICK_UPPER";
    case STRUCTURE_DIAGONAL:
        return "WICK_DIAGONAL";
    case STRUCTURE_SYMMETRIC:
        return form.stored_upper ? "WICK_SYMMETRIC_UPPER" : "WICK_SYMMETRIC_LOWER";
    case STRUCTURE_HERMITIAN:
        return form.stored_upper ? "WICK_HERMITIAN_UPPER" : "WICK_HERMITIAN_LOWER";
    case STRUCTURE_GENERAL:
        return "WICK_GENERAL";
    }
    g_assert_not_reached();
}

const char *c_transposed(Arena *arena, const char *prefix, const Block *block, const char *name)
{
    static const char *const transpositions[] = {[TRANS_TRANSPOSE] = "transpose",
                                                 [TRANS_CONJUGATE] = "conjugate",
                                                 [TRANS_ADJOINT] = "adjoint"};
    const Trans trans = block_trans(block);
    return trans ? arena_printf(arena, "%s_%s(%s)", prefix, transpositions[trans], name) : name;
}

/* The arguments of a kernel, as text. */
typedef struct {
    const char *alpha, *a, *b, *beta, *target, *target_form;
} Operands;

static const char *product_call(Arena *arena, const Statement *statement, Operands o)
{
    const Structure target = statement->target.form.structure;
    const Kernel kernel = statement_kernel(statement);
    if ((kernel == KERNEL_HERK && target == STRUCTURE_HERMITIAN) ||
        (kernel == KERNEL_SYRK && target == STRUCTURE_SYMMETRIC))
        return arena_printf(arena, "wick_blas_herk(%s, %s, %s, %s, %s)", o.alpha, o.a, o.beta,
                            o.target_form, o.target);
    if (target != STRUCTURE_GENERAL)
        return arena_printf(arena, "wick_blas_gemmt(%s, %s, %s, %s, %s, %s)", o.alpha, o.a, o.b,
                            o.beta, o.target_form, o.target);
    const bool left = !block_is_general(&statement->a);
    const Form form = block_form(left ? &statement->a : &statement->b);
    if (form.structure == STRUCTURE_GENERAL)
        return arena_printf(arena, "wick_blas_gemm(%s, %s, %s, %s, %s)", o.alpha, o.a, o.b, o.beta,
                            o.target);
    return arena_printf(arena, "wick_blas_%s(%s, %s, %s, %s, %s, %s, %s)",
                        form_is_mirrored(form) ? "hemm" : "trmm3",
                        left ? "WICK_LEFT" : "WICK_RIGHT", o.alpha, c_form(form), left ? o.a : o.b,
                        left ? o.b : o.a, o.beta, o.target);
}

const char *c_kernel_call(Arena *arena, const Operation *operation, const Statement *statement,
                          const char *target, const char *a, const char *b)
{
    const Operands o = {c_coefficient(arena, operation, statement->alpha),
                        a ? c_transposed(arena, "wick", &statement->a, a) : "",
                        b ? c_transposed(arena, "wick", &statement->b, b) : "",
                        c_coefficient(arena, operation, statement->beta),
                        target,
                        c_form(statement->target.form)};
    const char *a_form = c_form(block_form(&statement->a));
    const Block mirror = block_apply(statement->b, form_mirror(statement->target.form));
    switch (statement->kind) {
    case STATEMENT_SCALE:
        return arena_printf(arena, "wick_blas_scal(%s, %s, %s, %s)", o.alpha, o.beta, o.target_form,
                            target);
    case STATEMENT_ADD:
        return arena_printf(arena, "wick_blas_axpy(%s, %s, %s, %s, %s, %s)", o.alpha, a_form, o.a,
                            o.beta, o.target_form, target);
    case STATEMENT_PRODUCT:
        return product_call(arena, statement, o);
    case STATEMENT_RANK_2K:
        return arena_printf(arena, "wick_blas_her2k(%s, %s, %s, %s, %s, %s)", o.alpha, o.a,
                            c_transposed(arena, "wick", &mirror, b), o.beta, o.target_form, target);
    case STATEMENT_MULTIPLY:
    case STATEMENT_SOLVE:
        return arena_printf(arena, "wick_blas_%s(%s, %s, %s, %s, %s)",
                            statement_traits(statement)->inverts ? "trsm" : "trmm",
                            statement->side == SIDE_LEFT ? "WICK_LEFT" : "WICK_RIGHT", o.alpha,
                            a_form, o.a, target);
    case STATEMENT_CALL:
        break;
    }
    g_assert_not_reached();
}
