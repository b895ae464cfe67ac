/* Reads the sections that hold equations: lets, the postcondition and the PME, the invariants, and
 * the updates. */
#include "base/suggest.h"
#include "spec/bounds.h"
#include "spec/reader.h"

#include <string.h>

const Syntax *parse_text(Reader *reader, const Node *node, const char *what)
{
    if (!expect_text(reader, node, what))
        return NULL;
    if (node_is_empty(node)) {
        READER_ERROR(reader, node->at, "expected %s here", what);
        return NULL;
    }
    return syntax_parse(reader->arena, node, reader->diagnostics);
}

static const Expr *read_let(Reader *reader, const Node *key, const Node *node)
{
    if (!expect_identifier(reader, key, "the name of a let"))
        return NULL;
    if (names_operand(reader->spec, key->value)) {
        READER_ERROR(reader, key->at, "%s already names an operand or a part of one", key->value);
        return NULL;
    }
    const Syntax *syntax = parse_text(reader, node, "an expression");
    const Expr *value = syntax ? resolve(reader, syntax, IN_PARTS) : NULL;
    return value && check_shape(reader, value, IN_PARTS) ? value : NULL;
}

void read_lets(Reader *reader, const Node *mapping)
{
    if (!expect_mapping(reader, mapping, "`let`", "W_BL: L_BR * C_BL"))
        return;
    Let *lets = ARENA_NEW(reader->arena, Let, mapping->count);
    reader->spec->lets = lets;
    reader->lets = mapping;
    for (int i = 0; i < mapping->count; i++) {
        const Node *key = mapping->keys[i];
        lets[i] = (Let){key->value, key->at, read_let(reader, key, mapping->items[i])};
        reader->spec->let_count++;
    }
}

void flatten(const Syntax *syntax, SyntaxKind kind, GPtrArray *items)
{
    if (syntax->kind == kind)
        flatten(syntax->left, kind, items);
    g_ptr_array_add(items, (gpointer)(syntax->kind == kind ? syntax->right : syntax));
}

Equations take_equations(Arena *arena, GArray *equations)
{
    const Equations taken = {(int)equations->len,
                             ARENA_COPY(arena, Equation, equations->data, equations->len)};
    g_array_free(equations, TRUE);
    return taken;
}

Equation read_equation(Reader *reader, const Syntax *left, const Syntax *right, Section section)
{
    Equation equation = {.at = left->at, .left = resolve(reader, left, section)};
    equation.right = resolve(reader, right, section);
    if (equation.left && equation.right)
        check_sides(reader, &equation, section);
    return equation;
}

static void read_chain(Reader *reader, const Syntax *chain, Section section, EquationSink *add,
                       GArray *sink)
{
    g_autoptr(GPtrArray) sides = g_ptr_array_new();
    flatten(chain, SYNTAX_EQUALS, sides);
    bool assigns = false;
    for (const Syntax *link = chain; link->kind == SYNTAX_EQUALS; link = link->left)
        assigns |= link->assigns;
    if (sides->len == 1)
        READER_ERROR(reader, chain->at, "an equation needs '=' and a second side");
    else if (assigns)
        READER_ERROR(reader, chain->at,
                     "an equation has '=', not ':='; hat(A) is what A held at the start");
    else if (sides->len > 2 && section == IN_POSTCONDITION)
        READER_ERROR(
            reader, ((const Syntax *)sides->pdata[2])->at,
            "a second '='; make each equation an item of a list, on a line that starts with '- '");
    else
        for (guint i = 1; i < sides->len; i++)
            add(reader, sides->pdata[0], sides->pdata[i], sink);
}

void for_each_equation(Reader *reader, const Node *node, Section section, EquationSink *add,
                       GArray *sink)
{
    for (int i = 0; i < item_count(node); i++) {
        const Syntax *line = parse_text(reader, item_at(node, i), "an equation");
        g_autoptr(GPtrArray) chains = g_ptr_array_new();
        if (line)
            flatten(line->kind == SYNTAX_WHERE ? line->left : line, SYNTAX_AND, chains);
        if (line && line->kind == SYNTAX_WHERE)
            flatten(line->right, SYNTAX_AND, chains);
        for (guint c = 0; c < chains->len; c++)
            read_chain(reader, chains->pdata[c], section, add, sink);
    }
}

static void add_whole(Reader *reader, const Syntax *left, const Syntax *right, GArray *equations)
{
    const Equation equation = read_equation(reader, left, right, IN_POSTCONDITION);
    g_array_append_val(equations, equation);
}

static void add_in_parts(Reader *reader, const Syntax *left, const Syntax *right, GArray *equations)
{
    const Equation equation = read_equation(reader, left, right, IN_PARTS);
    g_array_append_val(equations, equation);
}

Equations read_equations(Reader *reader, const Node *node, Section section)
{
    GArray *equations = g_array_new(FALSE, FALSE, sizeof(Equation));
    for_each_equation(reader, node, section, section == IN_PARTS ? add_in_parts : add_whole,
                      equations);
    return take_equations(reader->arena, equations);
}

static void check_variant_name(Reader *reader, const Node *key)
{
    bool printable = key->value[0] != '\0';
    for (const char *next = key->value; *next; next = g_utf8_next_char(next))
        printable = printable && g_unichar_isprint(g_utf8_get_char(next));
    if (!printable)
        READER_ERROR(reader, key->at, "the name of a variant has to be one line of text");
    else if (strlen(key->value) > MAX_NAME_LENGTH)
        READER_ERROR(reader, key->at, "this name is past the limit of %d bytes", MAX_NAME_LENGTH);
}

static void attach_update(Reader *reader, SpecVariant *variants, const Node *key, const Node *node)
{
    const int count = reader->spec->variant_count;
    g_autofree const char **names = g_new(const char *, count);
    for (int i = 0; i < count; i++) {
        names[i] = variants[i].name;
        if (g_str_equal(names[i], key->value)) {
            variants[i].has_update = true;
            variants[i].update_at = key->at;
            read_update(reader, node, &variants[i]);
            return;
        }
    }
    READER_ERROR(reader, key->at, "`invariants` has no variant '%s' for this update to keep true%s",
                 key->value, suggest_nearest(reader->arena, key->value, names, count));
}

void read_variants(Reader *reader, const Node *invariants, const Node *updates)
{
    if (invariants && !expect_mapping(reader, invariants, "`invariants`", "var1: [A_TL = L_TL]"))
        return;
    const int count = invariants ? invariants->count : 0;
    SpecVariant *variants = ARENA_NEW(reader->arena, SpecVariant, count);
    reader->spec->variants = variants;
    reader->spec->variant_count = count;
    for (int i = 0; i < count; i++) {
        const Node *key = invariants->keys[i];
        check_variant_name(reader, key);
        variants[i] = (SpecVariant){.name = key->value, .at = key->at};
        read_invariant(reader, invariants->items[i], &variants[i]);
    }
    if (!updates || !expect_mapping(reader, updates, "`updates`", "var1: [A_11 := chol(A_11)]"))
        return;
    for (int i = 0; i < updates->count && !has_given_up(reader); i++)
        attach_update(reader, variants, updates->keys[i], updates->items[i]);
}
