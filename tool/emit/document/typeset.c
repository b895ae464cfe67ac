/* Sets products side by side, gathers the scripts of a symbol, and keeps only the parentheses that
 * are needed. */
#include "emit/document/typeset.h"

#include <string.h>

typedef struct {
    GString *out;
    const Markup *markup;
    const Operand *operands;
} Setter;

typedef enum { BINDS_SUM, BINDS_PRODUCT, BINDS_FACTOR } Tightness;

static void put(const Setter *setter, const char *text)
{
    g_string_append(setter->out, text);
}

static void put_tagged(const Setter *setter, Tag tag, const char *text)
{
    put(setter, tag.open);
    setter->markup->escape(setter->out, text);
    put(setter, tag.close);
}

static void put_name(const Setter *setter, const char *name, size_t length)
{
    const gunichar letter = greek_letter(name, length);
    char *own = g_strndup(name, length);
    if (letter)
        setter->markup->greek(setter->out, letter);
    else
        put_tagged(setter,
                   length == 1 && g_ascii_isalpha(*name) ? setter->markup->letter
                                                         : setter->markup->word,
                   own);
    g_free(own);
}

static void put_scripts(const Setter *setter, const char *subscript, const char *superscript)
{
    const Markup *markup = setter->markup;
    if (!*subscript && !*superscript)
        return;
    put(setter, markup->scripts.open);
    if (*subscript)
        put_tagged(setter, markup->subscript, subscript);
    if (*superscript) {
        const bool negative = *superscript == '-';
        g_string_append_printf(setter->out, "%s%s%s%s", markup->superscript.open,
                               negative ? markup->minus : "", superscript + negative,
                               markup->superscript.close);
    }
    put(setter, markup->scripts.close);
}

/* The length of a name without its subscript, as in W_BL. */
static size_t stem_length(const char *name)
{
    const char *mark = strrchr(name, '_');
    const size_t rest = mark ? strlen(mark + 1) : 0;
    const bool plain = rest > 0 && g_ascii_isalnum(mark[1]) && g_ascii_isalnum(mark[rest]);
    return plain && mark > name && rest <= 2 ? (size_t)(mark - name) : strlen(name);
}

static bool is_symbol(const Expr *expr)
{
    return expr->kind == EXPR_OPERAND || expr->kind == EXPR_LET;
}

static void put_symbol(const Setter *setter, const Expr *symbol, bool bar, const char *superscript)
{
    const Markup *markup = setter->markup;
    const Tag mark = symbol->hat ? markup->hat : symbol->final ? markup->tilde : (Tag){"", ""};
    const bool operand = symbol->kind == EXPR_OPERAND;
    const char *name = operand ? setter->operands[symbol->operand].name : symbol->name;
    const size_t length = operand ? strlen(name) : stem_length(name);
    put(setter, bar ? markup->bar.open : "");
    put(setter, mark.open);
    put_name(setter, name, length);
    put(setter, mark.close);
    put(setter, bar ? markup->bar.close : "");
    put_scripts(setter,
                operand ? part_subscript(symbol->row_piece, symbol->col_piece)
                        : name + length + (name[length] != '\0'),
                superscript);
}

static void put_expr(const Setter *setter, const Expr *expr, Tightness least);

/* Anything with ^T, ^H, ^-1 or a bar. */
static void put_power(const Setter *setter, const Expr *expr)
{
    static const char *const scripts[2][3] = {{"", "T", "H"}, {"-1", "-T", "-H"}};
    const int trans = expr->kind == EXPR_TRANSPOSE ? 1 : 2 * (expr->kind == EXPR_ADJOINT);
    if (trans)
        expr = expr->left;
    const bool inverse = expr->kind == EXPR_INVERSE;
    if (inverse)
        expr = expr->left;
    const bool bar = expr->kind == EXPR_CONJUGATE;
    if (bar)
        expr = expr->left;
    if (is_symbol(expr)) {
        put_symbol(setter, expr, bar, scripts[inverse][trans]);
        return;
    }
    const bool bare = bar || expr->kind == EXPR_CALL || expr->kind == EXPR_IDENTITY;
    put(setter, bar ? setter->markup->bar.open : "");
    put(setter, bare ? "" : "(");
    put_expr(setter, expr, BINDS_SUM);
    put(setter, bare ? "" : ")");
    put(setter, bar ? setter->markup->bar.close : "");
    put_scripts(setter, "", scripts[inverse][trans]);
}

static void put_call(const Setter *setter, const Expr *call)
{
    const Markup *markup = setter->markup;
    const bool root = call->argument_count == 1 && strcmp(call->name, "sqrt") == 0;
    if (!root)
        put_tagged(setter,
                   g_ascii_isalpha(*call->name) && !call->name[1] ? markup->letter
                                                                  : markup->function,
                   call->name);
    put(setter, root ? markup->root.open : "(");
    for (int i = 0; i < call->argument_count; i++) {
        put(setter, i > 0 ? markup->signs[SIGN_COMMA] : "");
        put_expr(setter, call->arguments[i], BINDS_SUM);
    }
    put(setter, root ? markup->root.close : ")");
}

static void put_number(const Setter *setter, int64_t numerator, int64_t denominator)
{
    const Markup *markup = setter->markup;
    if (denominator == 1)
        g_string_append_printf(setter->out, "%" G_GINT64_FORMAT, numerator);
    else
        g_string_append_printf(setter->out, "%s%" G_GINT64_FORMAT "%s%s%" G_GINT64_FORMAT "%s",
                               markup->numerator.open, numerator, markup->numerator.close,
                               markup->denominator.open, denominator, markup->denominator.close);
}

/* Whether it is made of numbers, scalar operands and the Greek letters of the unblocked form. */
static bool is_scalar(const Setter *setter, const Expr *expr)
{
    if (expr->kind == EXPR_OPERAND)
        return setter->operands[expr->operand].rows == DIMENSION_ONE;
    if (expr->kind == EXPR_LET)
        return !expr->left && greek_letter(expr->name, stem_length(expr->name)) != 0;
    if (!expr->left)
        return expr->kind == EXPR_NUMBER;
    return is_scalar(setter, expr->left) && (!expr->right || is_scalar(setter, expr->right));
}

static bool is_division(const Setter *setter, const Expr *expr)
{
    return expr->kind == EXPR_MULTIPLY && expr->right->kind == EXPR_INVERSE &&
           is_scalar(setter, expr->right);
}

static bool starts_with_number(const Expr *expr)
{
    return expr->kind == EXPR_MULTIPLY ? starts_with_number(expr->left) : expr->kind == EXPR_NUMBER;
}

static void put_product(const Setter *setter, const Expr *product)
{
    const bool after_division = is_division(setter, product->left);
    put_expr(setter, product->left, after_division ? BINDS_FACTOR : BINDS_PRODUCT);
    if (is_division(setter, product)) {
        put(setter, "/");
        put_expr(setter, product->right->left, BINDS_FACTOR);
        return;
    }
    put(setter, starts_with_number(product->right) ? setter->markup->signs[SIGN_BY]
                                                   : setter->markup->juxtapose);
    put_expr(setter, product->right, BINDS_PRODUCT);
}

static Tightness binding_of(const Expr *expr)
{
    if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT || expr->kind == EXPR_NEGATE)
        return BINDS_SUM;
    return expr->kind == EXPR_MULTIPLY ? BINDS_PRODUCT : BINDS_FACTOR;
}

static void put_expr(const Setter *setter, const Expr *expr, Tightness least)
{
    const Markup *markup = setter->markup;
    const bool enclosed = binding_of(expr) < least;
    put(setter, enclosed ? "(" : "");
    if (expr->kind == EXPR_NUMBER) {
        put_number(setter, expr->numerator, expr->denominator);
    } else if (expr->kind == EXPR_IDENTITY) {
        put_name(setter, "I", 1);
    } else if (expr->kind == EXPR_NEGATE) {
        put(setter, markup->minus);
        put_expr(setter, expr->left, BINDS_PRODUCT);
    } else if (expr->packed) {
        put_expr(setter, expr->left, BINDS_SUM);
        if (expr->kind == EXPR_ADD) {
            put(setter, markup->signs[SIGN_PACKED]);
            put_expr(setter, expr->right, BINDS_SUM);
        }
    } else if (expr->kind == EXPR_ADD || expr->kind == EXPR_SUBTRACT) {
        put_expr(setter, expr->left, BINDS_SUM);
        put(setter, markup->signs[expr->kind == EXPR_ADD ? SIGN_PLUS : SIGN_MINUS]);
        put_expr(setter, expr->right, BINDS_PRODUCT);
    } else if (expr->kind == EXPR_MULTIPLY) {
        put_product(setter, expr);
    } else if (expr->kind == EXPR_CALL) {
        put_call(setter, expr);
    } else {
        put_power(setter, expr);
    }
    put(setter, enclosed ? ")" : "");
}

/* One word of "2/3 m^2 n + n^3 / b". */
static void put_formula_word(const Setter *setter, const char *word)
{
    if (g_ascii_isdigit(*word)) {
        const char *slash = strchr(word, '/');
        put_number(setter, g_ascii_strtoll(word, NULL, 10),
                   slash ? g_ascii_strtoll(slash + 1, NULL, 10) : 1);
    } else if (*word == '+' || *word == '/') {
        put(setter, *word == '+' ? setter->markup->signs[SIGN_PLUS] : "/");
    } else {
        const size_t length = strcspn(word, "^");
        char *name = g_strndup(word, length);
        put_symbol(setter, &(Expr){.kind = EXPR_LET, .name = name}, false,
                   word + length + (word[length] != '\0'));
        g_free(name);
    }
}

void typeset(GString *out, const Markup *markup, const Box *box)
{
    const Setter setter = {out, markup, box->operands};
    if (box->kind == BOX_EXPR) {
        put_expr(&setter, box->expr, BINDS_SUM);
    } else if (box->kind == BOX_SIGN) {
        put(&setter, markup->signs[box->sign]);
    } else {
        char **words = g_strsplit(box->text, " ", 0);
        for (char **word = words; *word; word++) {
            put(&setter, word > words ? markup->juxtapose : "");
            put_formula_word(&setter, *word);
        }
        g_strfreev(words);
    }
}
