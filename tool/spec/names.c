/* Gives a name its meaning: an operand, a let, a part of an operand, or the identity. */
#include "base/suggest.h"
#include "spec/greek.h"
#include "spec/reader.h"

#include <string.h>

static bool is_exposed(Piece piece)
{
    return piece >= PIECE_0;
}

/* Either both pieces are exposed, or neither is; one digit counts as rows. */
static bool is_part(Piece row, Piece col)
{
    return is_exposed(row) ? col == PIECE_WHOLE || is_exposed(col) : !is_exposed(col);
}

static bool read_subscript(const char *subscript, Expr *part)
{
    for (Piece row = PIECE_WHOLE; row <= PIECE_2; row++) {
        for (Piece col = PIECE_WHOLE; col <= PIECE_2; col++) {
            if (*subscript && is_part(row, col) &&
                g_str_equal(subscript, part_subscript(row, col))) {
                *part = (Expr){.kind = EXPR_OPERAND,
                               .row_piece = row,
                               .col_piece = col,
                               .one_digit = is_exposed(row) && col == PIECE_WHOLE};
                return true;
            }
        }
    }
    return false;
}

char *split_part(const char *name, Expr *part)
{
    const char *bar = strrchr(name, '_');
    return bar && read_subscript(bar + 1, part) ? g_strndup(name, (gsize)(bar - name)) : NULL;
}

static bool find_part(const Spec *spec, const char *name, Expr *part)
{
    *part = (Expr){.kind = EXPR_OPERAND, .operand = find_operand(spec, name)};
    if (part->operand != NO_OPERAND)
        return true;
    g_autofree char *stem = split_part(name, part);
    part->operand = stem ? find_operand(spec, stem) : NO_OPERAND;
    return part->operand != NO_OPERAND;
}

static bool has_block(const Operand *operand, const Expr *block)
{
    return !is_scalar(operand) &&
           (block->one_digit || (operand->rows != DIMENSION_ONE && operand->cols != DIMENSION_ONE));
}

/* Whether the stem names the operand's exposed row or column, as a does for A, or with `scalar` its
 * exposed entry, as alpha does. */
static bool is_unblocked_stem(const char *stem, const char *operand, bool scalar)
{
    const char *greek = operand[1] ? NULL : greek_for(operand[0]);
    if (scalar && greek && g_str_equal(stem, greek))
        return true;
    return g_ascii_isupper(*operand) && *stem == g_ascii_tolower(*operand) &&
           g_str_equal(stem + 1, operand + 1);
}

/* In a statement, the digits may follow without an underscore, and a letter may be small or Greek.
 * The row a_10^T may be written a10t, as in the FLAME code; `transposed` says so. */
static bool find_block(const Spec *spec, const char *name, Expr *block, bool *transposed)
{
    size_t end = strlen(name);
    *transposed = end > 2 && name[end - 1] == 't' && g_ascii_isdigit(name[end - 2]);
    end -= *transposed;
    for (size_t digits = 2; digits >= 1; digits--) {
        g_autofree char *subscript = g_strndup(name + end - MIN(digits, end), digits);
        if (end <= digits || !g_ascii_isdigit(*subscript) || !read_subscript(subscript, block))
            continue;
        g_autofree char *stem = g_strndup(name, end - digits - (name[end - digits - 1] == '_'));
        const bool thin = strchr(subscript, '1'), scalar = strspn(subscript, "1") == digits;
        block->operand = find_operand(spec, stem);
        if (block->operand != NO_OPERAND && has_block(&spec->operands[block->operand], block))
            return true;
        /* Of x and X, chi_1 is an entry of the vector. */
        block->as_column = true;
        for (int vectors = 1; vectors >= 0 && thin; vectors--)
            for (block->operand = 0; block->operand < spec->operand_count; block->operand++)
                if ((spec->operands[block->operand].cols == DIMENSION_ONE) == vectors &&
                    has_block(&spec->operands[block->operand], block) &&
                    is_unblocked_stem(stem, spec->operands[block->operand].name, scalar))
                    return true;
    }
    return false;
}

/* In an update, a workspace that holds nothing between passes only lends its name to temporaries.
 */
static bool is_idle_workspace(const Reader *reader, int operand)
{
    const Spec *spec = reader->spec;
    if (!reader->variant || spec->operands[operand].role != ROLE_WORKSPACE ||
        (operand >= spec->declared_count && operand < reader->staged_count))
        return false;
    for (int e = 0; e < spec->postcondition.count; e++)
        if (expr_mentions(spec->postcondition.items[e].left, operand) ||
            expr_mentions(spec->postcondition.items[e].right, operand))
            return false;
    for (int e = 0; e < reader->variant->invariant.count; e++)
        if (reader->variant->invariant.items[e].left->operand == operand)
            return false;
    return true;
}

/* An operand or a part of one, under any of the names that it may have here. */
static bool find_any(const Reader *reader, const char *name, Expr *part, bool *transposed)
{
    Expr block;
    const bool found = find_part(reader->spec, name, part);
    const bool lacks_block = found && is_exposed(part->row_piece) &&
                             !has_block(&reader->spec->operands[part->operand], part);
    *transposed = false;
    if (reader->variant && (!found || lacks_block) &&
        find_block(reader->spec, name, &block, transposed))
        *part = block;
    else if (!found ||
             (reader->variant && lacks_block && is_scalar(&reader->spec->operands[part->operand])))
        return false; /* sigma_11 may be a temporary beside the scalar sigma */
    return !is_idle_workspace(reader, part->operand);
}

static const Let *find_let(const Spec *spec, const char *name)
{
    for (int i = 0; i < spec->let_count; i++)
        if (g_str_equal(spec->lets[i].name, name))
            return &spec->lets[i];
    return NULL;
}

bool is_free_name(const Reader *reader, const char *name)
{
    Expr part;
    bool transposed = false;
    return !find_any(reader, name, &part, &transposed) && !find_let(reader->spec, name) &&
           !g_str_equal(name, "I");
}

bool names_operand(const Spec *spec, const char *name)
{
    Expr part;
    return find_part(spec, name, &part);
}

/* For AX, where A and X are operands. */
static const char *suggest_product(Reader *reader, const char *name)
{
    for (int i = 0; i < reader->spec->operand_count; i++) {
        const char *first = reader->spec->operands[i].name;
        if (g_str_has_prefix(name, first) && names_operand(reader->spec, name + strlen(first)))
            return arena_printf(reader->arena, "; did you mean '%s * %s'?", first,
                                name + strlen(first));
    }
    return "";
}

static const char *suggest_part(Reader *reader, const char *name, Section section)
{
    const Spec *spec = reader->spec;
    for (int i = 0; i < spec->operand_count; i++) {
        const char *stem = spec->operands[i].name;
        if (!g_str_has_prefix(name, stem))
            continue;
        const char *part = arena_printf(reader->arena, "%s_%s", stem, name + strlen(stem));
        if (names_operand(spec, part))
            return suggest_nearest(reader->arena, part, &part, 1);
    }
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < spec->let_count; i++)
        g_ptr_array_add(names, g_strdup(spec->lets[i].name));
    for (int i = 0; i < spec->operand_count; i++)
        g_ptr_array_add(names, g_strdup(spec->operands[i].name));
    for (int i = 0; i < spec->operand_count && section != IN_POSTCONDITION; i++)
        for (Piece row = PIECE_WHOLE; row <= PIECE_2; row++)
            for (Piece col = PIECE_WHOLE; col <= PIECE_2; col++)
                if ((row || col) && is_part(row, col) && is_exposed(row) == (section == IN_UPDATE))
                    g_ptr_array_add(names, g_strconcat(spec->operands[i].name, "_",
                                                       part_subscript(row, col), NULL));
    return suggest_nearest(reader->arena, name, (const char *const *)names->pdata, (int)names->len);
}

static void report_unknown(Reader *reader, const Syntax *name, Section section)
{
    for (int i = 0; reader->lets && i < reader->lets->count; i++) {
        if (g_str_equal(reader->lets->keys[i]->value, name->word)) {
            READER_ERROR(reader, name->at, "%s is not defined yet; a let can use only earlier ones",
                         name->word);
            return;
        }
    }
    if (names_operand(reader->spec, name->word)) {
        READER_ERROR(reader, name->at, "%s is read before anything is put there", name->word);
        return;
    }
    reader->undeclared = true;
    const char *help = suggest_product(reader, name->word);
    if (!*help)
        help = suggest_part(reader, name->word, section);
    READER_ERROR(reader, name->at, "%s is not declared%s", name->word,
                 *help ? help : suggest_operand(reader, name->word));
}

static bool has_parts(const Expr *expr)
{
    return expr &&
           (expr->row_piece || expr->col_piece || has_parts(expr->left) || has_parts(expr->right));
}

static const Expr *use_let(Reader *reader, const Syntax *name, const Let *let, Section section,
                           bool hat)
{
    const Expr expr = {.kind = EXPR_LET, .at = name->at, .name = let->name, .left = let->value};
    if (hat)
        READER_ERROR(reader, name->at, "hat() takes operands, and %s is a let", let->name);
    else if (section == IN_POSTCONDITION && has_parts(let->value))
        READER_ERROR(reader, name->at,
                     "%s is made of parts, but the postcondition is about whole operands",
                     let->name);
    else if (let->value)
        return ARENA_COPY(reader->arena, Expr, &expr, 1);
    return NULL;
}

static const char *misplaced(const Operand *operand, const Expr *part, Section section)
{
    const bool rows = part->row_piece != PIECE_WHOLE, cols = part->col_piece != PIECE_WHOLE;
    if (!rows && !cols)
        return NULL;
    if (section == IN_POSTCONDITION)
        return "is a part, but the postcondition is about whole operands";
    if (is_scalar(operand))
        return "does not exist: a scalar has no parts";
    if (is_exposed(part->row_piece) && section != IN_UPDATE)
        return "is an exposed block, which only `updates` can name; use parts such as _TL or _B";
    if (!is_exposed(part->row_piece) && section == IN_UPDATE)
        return "is not an exposed block; a statement names blocks such as _21 or _1";
    if (cols && operand->cols == DIMENSION_ONE)
        return "does not exist: a column vector has the parts _T and _B, or _0, _1 and _2";
    if (rows && !part->one_digit && operand->rows == DIMENSION_ONE)
        return "does not exist: a row vector has the parts _L and _R, or _0, _1 and _2";
    return NULL;
}

static const Expr *use_operand(Reader *reader, const Syntax *name, Expr part, Section section)
{
    const Operand *operands = reader->spec->operands, *operand = &operands[part.operand];
    const bool input = operand->role == ROLE_IN || operand->role == ROLE_INOUT;
    /* After staging, an inout operand may be overwritten by a result on the way to its own. */
    const bool consumed = (reader->staged_count ? operand->role == ROLE_IN : input) &&
                          is_overwritten(reader->spec, part.operand);
    const char *fault = misplaced(operand, &part, section);
    if (reader->faulty[part.operand])
        return NULL;
    if (fault) {
        READER_ERROR(reader, name->at, "%s %s", name->word, fault);
        return NULL;
    }
    if (part.hat && operand->role == ROLE_OVERWRITES) {
        READER_ERROR(reader, name->at,
                     "%s is a result; what its array held at the start is hat(%s)", operand->name,
                     operands[operand_array(operands, part.operand)].name);
        return NULL;
    }
    if (part.hat && !input) {
        READER_ERROR(reader, name->at,
                     "%s holds nothing at the start; hat() needs the role in or inout",
                     operand->name);
        return NULL;
    }
    part.at = name->at;
    part.hat = part.hat || (consumed && section != IN_UPDATE);
    return ARENA_COPY(reader->arena, Expr, &part, 1);
}

const Expr *resolve_name(Reader *reader, const Syntax *name, Section section, bool hat)
{
    Expr expr;
    bool transposed = false;
    if (has_given_up(reader))
        return NULL;
    if (find_any(reader, name->word, &expr, &transposed)) {
        expr.hat = hat;
        if (expr.as_column)
            reader->variant->unblocked = true;
        const Expr *part = use_operand(reader, name, expr, section);
        return part && transposed ? expr_apply(reader->arena, part, TRANS_TRANSPOSE) : part;
    }
    const Let *let = find_let(reader->spec, name->word);
    if (let)
        return use_let(reader, name, let, section, hat);
    if (g_str_equal(name->word, "I")) {
        expr = (Expr){.kind = EXPR_IDENTITY, .at = name->at};
    } else if (!hat && reader->temporaries &&
               g_ptr_array_find_with_equal_func(reader->temporaries, name->word, g_str_equal,
                                                NULL)) {
        expr = (Expr){.kind = EXPR_LET, .at = name->at, .name = name->word};
    } else {
        report_unknown(reader, name, section);
        return NULL;
    }
    return ARENA_COPY(reader->arena, Expr, &expr, 1);
}
