/* Builds the tree from libyaml's events, within the limits on nesting and aliases. */
#include "spec/document.h"

#include "spec/bounds.h"
#include "spec/places.h"

#include <string.h>

typedef struct {
    Arena *arena;
    const Text *text;
    Diagnostics *diagnostics;
    yaml_parser_t parser;
    yaml_event_t event; /* the one being looked at */
    GHashTable *anchors;
    int aliases;
} TreeBuilder;

static Position position_of(const TreeBuilder *builder, yaml_mark_t mark)
{
    return text_position(builder->text, MIN((int)mark.index, builder->text->length));
}

static bool find_indenting_tab(const Text *text, Position *at)
{
    for (int i = text->line_starts[at->line - 1];
         text->characters[i] == ' ' || text->characters[i] == '\t'; i++) {
        if (text->characters[i] == '\t') {
            *at = text_position(text, i);
            return true;
        }
    }
    return false;
}

static const char *advice(const char *problem)
{
    if (strstr(problem, "expected ','") || strstr(problem, "unexpected ':'"))
        return "\nclose the bracket; within [ ] or { }, quote text that has a comma or a brace";
    if (strstr(problem, "mapping values") || strstr(problem, "expected ':'"))
        return "\nwrite `key: value`, one to a line, with a space after the colon; quote text "
               "that has a colon";
    if (strstr(problem, "expected key") || strstr(problem, "expected '-'"))
        return "\nindent the entries of one mapping or list alike";
    if (strstr(problem, "escape"))
        return "\nuse single quotes around text that has a backslash";
    return "\nquote text that starts with a character such as * & % @ or `- `";
}

static void report_syntax(const TreeBuilder *builder)
{
    const yaml_parser_t *parser = &builder->parser;
    const char *problem = parser->problem ? parser->problem : "out of memory";
    Position at = position_of(builder, parser->problem_mark);
    if (find_indenting_tab(builder->text, &at)) {
        diagnostics_error(builder->diagnostics, at,
                          "a tab in the indentation, which YAML forbids; use spaces");
        return;
    }
    const char *context = "";
    if (parser->context)
        context = arena_printf(builder->arena, ", %s from line %d", parser->context,
                               position_of(builder, parser->context_mark).line);
    diagnostics_error(builder->diagnostics, at, "not valid YAML: %s%s%s", problem, context,
                      advice(problem));
}

static bool advance(TreeBuilder *builder)
{
    yaml_event_delete(&builder->event);
    if (yaml_parser_parse(&builder->parser, &builder->event))
        return true;
    report_syntax(builder);
    return false;
}

static const Node *past_limit(const TreeBuilder *builder, int limit, const char *what)
{
    diagnostics_error(builder->diagnostics, position_of(builder, builder->event.start_mark),
                      "past the limit of %d %s", limit, what);
    return NULL;
}

static const Node *read_alias(TreeBuilder *builder)
{
    const char *name = (const char *)builder->event.data.alias.anchor;
    const Node *node = g_hash_table_lookup(builder->anchors, name);
    if (!node)
        diagnostics_error(builder->diagnostics, position_of(builder, builder->event.start_mark),
                          "no anchor &%s is complete before this alias", name);
    return ++builder->aliases > MAX_ALIASES ? past_limit(builder, MAX_ALIASES, "aliases") : node;
}

static const Node *read_scalar(const TreeBuilder *builder, Node *node)
{
    const yaml_event_t *event = &builder->event;
    node->value = arena_printf(builder->arena, "%s", (const char *)event->data.scalar.value);
    if (!g_utf8_validate_len((const char *)event->data.scalar.value, event->data.scalar.length,
                             NULL)) {
        diagnostics_error(builder->diagnostics, node->at, "this text has a null character");
        return NULL;
    }
    node->places = scalar_places(builder->arena, builder->text, event);
    node->weight += (int)event->data.scalar.length;
    return node;
}

typedef struct {
    int count;
    const Node *keys[MAX_ENTRIES], *items[MAX_ENTRIES];
} Entries;

static const Node *find_key(const Entries *entries, const Node *key)
{
    for (int i = 0; i < entries->count; i++)
        if (g_str_equal(entries->keys[i]->value, key->value))
            return entries->keys[i];
    return NULL;
}

static bool add_entry(const TreeBuilder *builder, Entries *entries, const Node *key,
                      const Node *item)
{
    if (entries->count == MAX_ENTRIES)
        return past_limit(builder, MAX_ENTRIES, "entries in one mapping or list");
    entries->keys[entries->count] = key;
    entries->items[entries->count++] = item;
    return true;
}

static bool add_pair(const TreeBuilder *builder, Entries *entries, const Node *key,
                     const Node *item)
{
    if (key->kind != NODE_SCALAR) {
        diagnostics_error(builder->diagnostics, key->at, "a key has to be a name");
        return false;
    }
    const Node *earlier = find_key(entries, key);
    if (earlier)
        diagnostics_error(builder->diagnostics, key->at,
                          "the key '%s' is repeated from line %d; remove or rename one", key->value,
                          earlier->at.line);
    return earlier || add_entry(builder, entries, key, item);
}

static bool can_merge(const Node *item)
{
    for (int i = 0; item->kind == NODE_LIST && i < item->count; i++)
        if (item->items[i]->kind != NODE_MAPPING)
            return false;
    return item->kind != NODE_SCALAR;
}

/* `<<: *anchor` brings in the keys that the mapping lacks, and `<<: [*a, *b]` does so in turn. */
static bool merge(const TreeBuilder *builder, Entries *entries, const Node *other)
{
    bool fits = true;
    for (int i = 0; other && i < other->count && fits; i++) {
        if (other->kind == NODE_LIST)
            fits = merge(builder, entries, other->items[i]);
        else if (!find_key(entries, other->keys[i]))
            fits = add_entry(builder, entries, other->keys[i], other->items[i]);
    }
    return fits;
}

static const Node *read_node(TreeBuilder *builder, int depth);

static const Node *read_collection(TreeBuilder *builder, Node *node, int depth)
{
    if (depth == MAX_YAML_DEPTH)
        return past_limit(builder, MAX_YAML_DEPTH, "levels of nesting");
    Entries entries;
    entries.count = 0;
    const Node *merged = NULL;
    for (;;) {
        if (!advance(builder))
            return NULL;
        if (builder->event.type == YAML_SEQUENCE_END_EVENT ||
            builder->event.type == YAML_MAPPING_END_EVENT)
            break;
        const Node *key = NULL, *item = read_node(builder, depth + 1);
        if (item && node->kind == NODE_MAPPING) {
            key = item;
            item = advance(builder) ? read_node(builder, depth + 1) : NULL;
        }
        if (!item)
            return NULL;
        node->weight += item->weight + (key ? key->weight : 0);
        if (node->weight > MAX_SPEC_BYTES)
            return past_limit(builder, MAX_SPEC_BYTES, "bytes with aliases expanded");
        if (key && !merged && g_str_equal(key->value, "<<") && can_merge(item))
            merged = item;
        else if (!(key ? add_pair : add_entry)(builder, &entries, key, item))
            return NULL;
    }
    if (!merge(builder, &entries, merged))
        return NULL;
    node->count = entries.count;
    node->keys = ARENA_COPY(builder->arena, const Node *, entries.keys, entries.count);
    node->items = ARENA_COPY(builder->arena, const Node *, entries.items, entries.count);
    return node;
}

/* Reads the node that starts with the current event, up to its last event. */
static const Node *read_node(TreeBuilder *builder, int depth)
{
    const yaml_event_t *event = &builder->event;
    if (event->type == YAML_ALIAS_EVENT)
        return read_alias(builder);
    Node *node = ARENA_NEW(builder->arena, Node, 1);
    *node = (Node){.at = position_of(builder, event->start_mark), .value = "", .weight = 1};
    const yaml_char_t *mark = event->data.scalar.anchor;
    if (event->type == YAML_SEQUENCE_START_EVENT) {
        node->kind = NODE_LIST;
        mark = event->data.sequence_start.anchor;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        node->kind = NODE_MAPPING;
        mark = event->data.mapping_start.anchor;
    }
    char *anchor = mark ? arena_printf(builder->arena, "%s", (const char *)mark) : NULL;
    if (!(node->kind == NODE_SCALAR ? read_scalar(builder, node)
                                    : read_collection(builder, node, depth)))
        return NULL;
    if (anchor)
        g_hash_table_insert(builder->anchors, anchor, node);
    return node;
}

/* Empty documents, as after a closing `---`, do not count. */
static const Node *read_stream(TreeBuilder *builder)
{
    const Node *root = NULL;
    while (advance(builder)) {
        if (builder->event.type == YAML_STREAM_END_EVENT) {
            if (!root)
                diagnostics_error(builder->diagnostics, text_position(builder->text, 0),
                                  "the spec is empty; `wick new NAME` writes one to start from");
            return root;
        }
        if (builder->event.type != YAML_DOCUMENT_START_EVENT)
            continue;
        const Node *node = advance(builder) ? read_node(builder, 0) : NULL;
        if (!node)
            return NULL;
        if (root && !node_is_empty(node)) {
            diagnostics_error(builder->diagnostics, node->at,
                              "a second document; give each operation a file of its own");
            return NULL;
        }
        root = node_is_empty(node) ? root : node;
    }
    return NULL;
}

const Node *document_read(Arena *arena, const Text *text, Diagnostics *diagnostics)
{
    TreeBuilder builder = {.arena = arena, .text = text, .diagnostics = diagnostics};
    if (!yaml_parser_initialize(&builder.parser))
        g_error("out of memory");
    builder.anchors = g_hash_table_new(g_str_hash, g_str_equal);
    yaml_parser_set_encoding(&builder.parser, YAML_UTF8_ENCODING);
    yaml_parser_set_input_string(&builder.parser, (const unsigned char *)text->source.text,
                                 strlen(text->source.text));
    const Node *root = read_stream(&builder);
    yaml_event_delete(&builder.event);
    yaml_parser_delete(&builder.parser);
    g_hash_table_unref(builder.anchors);
    return root;
}

bool node_is_empty(const Node *node)
{
    return node->count == 0 && node->value[0] == '\0';
}
