/* Names, text, coefficients and statements go in; C identifiers, comments and calls come out. */
#include "emit/c_text.h"

#include <inttypes.h>
#include <string.h>

enum { COLUMNS = 100, INDENT = 4 };

static bool is_word(const char *name)
{
    while (g_ascii_isalnum(*name) || *name == '_')
        name++;
    return *name == 0;
}

const char *c_identifier(Arena *arena, const char *name)
{
    static const char *const greek[] = {"alpha", "beta",  "gamma", "delta", "epsilon", "zeta",
                                        "eta",   "theta", "iota",  "kappa", "lambda",  "mu",
                                        "nu",    "xi",    "pi",    "rho",   "sigma",   "tau",
                                        "phi",   "chi",   "psi",   "omega", "upsilon", NULL};
    if (g_ascii_isalpha(name[0]) && is_word(name)) {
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

static bool names_a_variant(const Family *family, const char *name)
{
    for (int w = 0; w < family->worksheet_count; w++)
        if (strcmp(family->worksheets[w].variant.name, name) == 0)
            return true;
    return false;
}

const char *c_variant_suffix(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    const char *name = worksheet->variant.name;
    if (is_word(name) && strcmp(name, "planned") != 0 && strcmp(name, "operation") != 0)
        return name;
    GString *suffix = g_string_new(NULL);
    for (const char *c = name; *c; c++)
        g_string_append_c(suffix, g_ascii_isalnum(*c) ? *c : '_');
    g_string_append_printf(suffix, "_%d", (int)(worksheet - family->worksheets) + 1);
    while (names_a_variant(family, suffix->str))
        g_string_append_c(suffix, '_');
    return arena_take_string(arena, suffix);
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
    default:
        return "WICK_GENERAL";
    }
}

const char *c_turned(Arena *arena, const char *prefix, const Block *block, const char *name)
{
    static const char *const turns[] = {
        [TURN_TRANSPOSE] = "transpose", [TURN_CONJUGATE] = "conjugate", [TURN_ADJOINT] = "adjoint"};
    const Turn turn = block_turn(block);
    return turn ? arena_printf(arena, "%s_%s(%s)", prefix, turns[turn], name) : name;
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
                        a ? c_turned(arena, "wick", &statement->a, a) : "",
                        b ? c_turned(arena, "wick", &statement->b, b) : "",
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
                            c_turned(arena, "wick", &mirror, b), o.beta, o.target_form, target);
    default:
        return arena_printf(arena, "wick_blas_%s(%s, %s, %s, %s, %s)",
                            statement->kind == STATEMENT_SOLVE ? "trsm" : "trmm",
                            statement->side == SIDE_LEFT ? "WICK_LEFT" : "WICK_RIGHT", o.alpha,
                            a_form, o.a, target);
    }
}
