/* Reads the statements of an update. What they come to in kernel calls is for derive/written/. */
#include "spec/reader.h"

/* The name in X, X^T or tril(X); NULL for anything else. */
static const Syntax *assigned_name(const Syntax *target)
{
    while (target->kind == SYNTAX_POWER ||
           (target->kind == SYNTAX_CALL && is_form_notation(target->word)))
        target = target->left;
    return target->kind == SYNTAX_NAME ? target : NULL;
}

static Exprs read_list(Reader *reader, const GPtrArray *items, bool assigned, bool *complete)
{
    const Expr **exprs = ARENA_NEW(reader->arena, const Expr *, items->len);
    for (guint i = 0; i < items->len; i++) {
        const Syntax *name = assigned ? assigned_name(items->pdata[i]) : NULL;
        if (name && is_free_name(reader, name->word))
            g_ptr_array_add(reader->temporaries, (gpointer)name->word);
        exprs[i] = resolve(reader, items->pdata[i], IN_UPDATE);
        *complete = *complete && exprs[i];
    }
    return (Exprs){(int)items->len, exprs};
}

static Exprs read_tuple(Reader *reader, const Syntax *tuple, bool assigned, bool *complete)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    flatten(tuple, SYNTAX_COMMA, items);
    for (guint i = 0; i < items->len && assigned; i++) {
        const Syntax *target = items->pdata[i];
        if (!assigned_name(target) && target->kind != SYNTAX_BACKSLASH &&
            target->kind != SYNTAX_PART &&
            !(target->kind == SYNTAX_CALL && g_str_equal(target->word, "conj"))) {
            READER_ERROR(reader, target->at, "the left of ':=' has to be a block, such as A_21");
            *complete = false;
            return (Exprs){0};
        }
    }
    return read_list(reader, items, assigned, complete);
}

static Equations read_conditions(Reader *reader, const Syntax *conditions, bool *complete)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new();
    flatten(conditions, SYNTAX_AND, items);
    Equation *equations = ARENA_NEW(reader->arena, Equation, items->len);
    for (guint i = 0; i < items->len; i++) {
        const Syntax *it = items->pdata[i];
        if (it->kind == SYNTAX_EQUALS)
            equations[i] = (Equation){resolve(reader, it->left, IN_UPDATE),
                                      resolve(reader, it->right, IN_UPDATE), it->at};
        else
            READER_ERROR(reader, it->at, "an equation needs '=' and a second side");
        *complete = *complete && equations[i].left && equations[i].right;
    }
    return (Equations){(int)items->len, equations};
}

/* The value is read first, since a temporary exists only once it has been assigned to. */
static bool read_statement(Reader *reader, const Syntax *line, WrittenStatement *statement)
{
    const Syntax *chain = line->kind == SYNTAX_WHERE ? line->left : line;
    if (chain->kind != SYNTAX_EQUALS) {
        READER_ERROR(reader, line->at, "a statement needs ':=', as in `A_21 := A_21 * A_11^-H`");
        return false;
    }
    g_autoptr(GPtrArray) sides = g_ptr_array_new();
    flatten(chain, SYNTAX_EQUALS, sides);
    bool complete = true;
    statement->at = line->at;
    statement->values =
        read_tuple(reader, g_ptr_array_steal_index(sides, sides->len - 1), false, &complete);
    if (line->kind == SYNTAX_WHERE)
        statement->conditions = read_conditions(reader, line->right, &complete);
    statement->targets = read_tuple(reader, g_ptr_array_steal_index(sides, 0), true, &complete);
    statement->labels = read_list(reader, sides, true, &complete);
    return complete;
}

/* A worksheet has the kernel or the call beside each statement, three spaces away or more. That is
 * a remark, and is cut off. */
static const Node *without_remark(Reader *reader, const Node *node)
{
    g_autoptr(GRegex) remark = g_regex_new(
        "(?<=[\\w)])(?<!\\bwhere|\\band) {3,}([a-z][a-z0-9]{3,4}$|\\w+(?=\\([^=]*\\)$))", 0, 0,
        NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (!g_regex_match(remark, node->value, 0, &match) ||
        !g_match_info_fetch_pos(match, 0, &start, NULL))
        return node;
    g_autofree char *name = g_match_info_fetch(match, 1);
    if (!is_free_name(reader, name) || is_form_notation(name) ||
        g_ptr_array_find_with_equal_func(reader->temporaries, name, g_str_equal, NULL) ||
        g_strv_contains((const char *const[]){"hat", "inv", "conj", "sqrt", "final", NULL}, name))
        return node;
    Node *cut = ARENA_COPY(reader->arena, Node, node, 1);
    cut->value = arena_printf(reader->arena, "%.*s", start, node->value);
    return cut;
}

void read_update(Reader *reader, const Node *node, SpecVariant *variant)
{
    g_autoptr(GPtrArray) temporaries = g_ptr_array_new();
    reader->temporaries = temporaries;
    reader->variant = variant;
    WrittenStatement *statements = ARENA_NEW(reader->arena, WrittenStatement, item_count(node));
    variant->statements = statements;
    for (int i = 0; i < item_count(node); i++) {
        const Syntax *line =
            parse_text(reader, without_remark(reader, item_at(node, i)), "a statement");
        WrittenStatement statement = {0};
        if (line && read_statement(reader, line, &statement))
            statements[variant->statement_count++] = statement;
    }
    /* For b = 1 a block may be a scalar, and a factor of anything. */
    for (const WrittenStatement *it = statements;
         it < statements + variant->statement_count && !variant->unblocked; it++)
        for (int i = 0; i < MIN(it->targets.count, it->values.count); i++)
            check_sides(reader, &(Equation){it->targets.items[i], it->values.items[i], it->at},
                        IN_UPDATE);
    reader->temporaries = NULL;
    reader->variant = NULL;
}
