/* Reads the `operands` mapping. A result takes what it does not state from what it overwrites. */
#include "base/suggest.h"
#include "spec/reader.h"

enum { SIZE, PROPERTIES, STORED, ROLE, OVERWRITES, DESCRIPTION, KEY_COUNT };

static const char *const keys[KEY_COUNT] = {"size", "properties", "stored",
                                            "role", "overwrites", "description"};

typedef struct {
    const Node *fields[KEY_COUNT];
    bool started, finished;
} Declaration;

int operand_array(const Operand *operands, int operand)
{
    while (operands[operand].overwrites != NO_OPERAND)
        operand = operands[operand].overwrites;
    return operand;
}

int find_operand(const Spec *spec, const char *name)
{
    for (int i = 0; i < spec->operand_count; i++)
        if (g_str_equal(spec->operands[i].name, name))
            return i;
    return NO_OPERAND;
}

const char *suggest_operand(Reader *reader, const char *name)
{
    const char *names[MAX_OPERANDS];
    const int count = reader->spec->operand_count;
    for (int i = 0; i < count; i++)
        names[i] = reader->spec->operands[i].name;
    return arena_printf(reader->arena, "%s\nthe operands are %s",
                        suggest_nearest(reader->arena, name, names, count),
                        list_names(reader->arena, names, count, "and"));
}

bool is_overwritten(const Spec *spec, int operand)
{
    for (int i = 0; i < spec->operand_count; i++)
        if (spec->operands[i].overwrites == operand)
            return true;
    return false;
}

bool is_scalar(const Operand *operand)
{
    return operand->rows == DIMENSION_ONE && operand->cols == DIMENSION_ONE;
}

static bool read_role(Reader *reader, const Declaration *declaration, Operand *operand)
{
    static const char *const roles[] = {[ROLE_IN] = "in",
                                        [ROLE_INOUT] = "inout",
                                        [ROLE_OUT] = "out",
                                        [ROLE_WORKSPACE] = "workspace"};
    const Node *node = declaration->fields[ROLE];
    const bool overwrites = declaration->fields[OVERWRITES];
    const int role =
        node ? read_word(reader, node, (Vocabulary){"role", roles, G_N_ELEMENTS(roles)}) : ROLE_IN;
    operand->role = overwrites ? ROLE_OVERWRITES : (Role)MAX(role, ROLE_IN);
    if (node && overwrites && (role == ROLE_IN || role == ROLE_WORKSPACE)) {
        READER_ERROR(reader, node->at, "%s overwrites an operand, so it is a result; remove `role`",
                     operand->name);
        return false;
    }
    return role >= 0;
}

static bool read_stored(Reader *reader, const Node *node, Operand *operand)
{
    static const char *const triangles[] = {"lower", "upper"};
    Form *form = &operand->form;
    const bool mirrored = !is_scalar(operand) && form_is_mirrored(*form);
    if (!node) {
        if (mirrored && operand->overwrites != NO_OPERAND) {
            const Form before = reader->spec->operands[operand->overwrites].form;
            form->stored_upper = before.stored_upper || before.structure == STRUCTURE_UPPER;
        }
        return true;
    }
    const int upper = read_word(reader, node, (Vocabulary){"triangle", triangles, 2});
    form->stored_upper = mirrored && upper == 1;
    if (upper < 0 || mirrored || form->structure == (upper ? STRUCTURE_UPPER : STRUCTURE_LOWER))
        return upper >= 0;
    READER_ERROR(reader, node->at,
                 "`stored` is for a symmetric or hermitian matrix, and %s has neither property",
                 operand->name);
    return false;
}

static void complete(Reader *reader, Declaration *declarations, int index);

static bool read_overwrites(Reader *reader, Declaration *declarations, int index)
{
    Operand *operands = reader->spec->operands, *operand = &operands[index];
    const Node *node = declarations[index].fields[OVERWRITES];
    if (!expect_text(reader, node, "the name of one operand"))
        return false;
    const int other = find_operand(reader->spec, node->value);
    if (other == NO_OPERAND) {
        READER_ERROR(reader, node->at, "%s overwrites '%s', which is not declared%s", operand->name,
                     node->value, suggest_operand(reader, node->value));
        return false;
    }
    complete(reader, declarations, other);
    if (!declarations[other].finished) {
        READER_ERROR(reader, node->at, "%s",
                     other == index ? "an operand cannot overwrite itself; give it `role: inout`"
                                    : "these results overwrite each other in a circle");
        return false;
    }
    operand->overwrites = other;
    if (reader->faulty[other])
        return false;
    if (!declarations[index].fields[SIZE]) {
        operand->rows = operands[other].rows;
        operand->cols = operands[other].cols;
    }
    const Spec *spec = reader->spec;
    if (operands[other].role == ROLE_WORKSPACE)
        READER_ERROR(reader, node->at, "%s is a workspace, which no result can take over",
                     node->value);
    else if (operand->rows != operands[other].rows || operand->cols != operands[other].cols)
        READER_ERROR(reader, node->at, "%s is %s x %s, so it cannot overwrite %s, which is %s x %s",
                     operand->name, size_name(spec, operand->rows), size_name(spec, operand->cols),
                     node->value, size_name(spec, operands[other].rows),
                     size_name(spec, operands[other].cols));
    else
        return true;
    return false;
}

/* What depends on other operands, after they are complete themselves. */
static void complete(Reader *reader, Declaration *declarations, int index)
{
    Declaration *declaration = &declarations[index];
    Operand *operand = &reader->spec->operands[index];
    const Node *const *fields = declaration->fields;
    if (declaration->started)
        return;
    declaration->started = true;
    reader->faulty[index] =
        reader->faulty[index] ||
        (fields[OVERWRITES] && !read_overwrites(reader, declarations, index)) ||
        (fields[PROPERTIES] && !read_properties(reader, fields[PROPERTIES], operand)) ||
        !read_stored(reader, fields[STORED], operand);
    declaration->finished = true;
}

static bool declare(Reader *reader, const Node *node, Declaration *declaration, Operand *operand)
{
    const Node **fields = declaration->fields;
    if (!expect_mapping(reader, node, "an operand", "{size: m x n}"))
        return false;
    const bool known = read_fields(reader, node, (Vocabulary){"key", keys, KEY_COUNT}, fields);
    operand->description = read_description(reader, fields[DESCRIPTION]);
    const bool has_role = read_role(reader, declaration, operand);
    if (fields[SIZE])
        return read_size(reader, fields[SIZE], operand) && has_role && known;
    if (known && !fields[OVERWRITES])
        READER_ERROR(reader, operand->at, "%s has no size; add `size: m x n`, `n` or `scalar`",
                     operand->name);
    return fields[OVERWRITES] && has_role && known;
}

static void count_scalars(Reader *reader)
{
    int scalars = 0;
    for (int i = 0; i < reader->spec->operand_count; i++) {
        const Operand *operand = &reader->spec->operands[i];
        if (!reader->faulty[i] && is_scalar(operand) && scalars++ == MAX_SCALARS)
            READER_ERROR(reader, operand->at, "past the limit of %d scalars", MAX_SCALARS);
    }
}

void read_operands(Reader *reader, const Node *mapping)
{
    Spec *spec = reader->spec;
    if (!expect_mapping(reader, mapping, "`operands`", "A: {size: m x n}"))
        return;
    if (mapping->count > MAX_SPEC_OPERANDS) {
        READER_ERROR(reader, mapping->keys[MAX_SPEC_OPERANDS]->at, "past the limit of %d operands",
                     MAX_SPEC_OPERANDS);
        return;
    }
    Declaration declarations[MAX_SPEC_OPERANDS] = {0};
    for (int i = 0; i < mapping->count; i++) {
        const Node *key = mapping->keys[i];
        Operand *operand = &spec->operands[spec->operand_count++];
        *operand = (Operand){.name = key->value,
                             .at = key->at,
                             .rows = DIMENSION_ONE,
                             .cols = DIMENSION_ONE,
                             .overwrites = NO_OPERAND};
        reader->faulty[i] = !expect_identifier(reader, key, "the name of an operand") ||
                            !declare(reader, mapping->items[i], &declarations[i], operand);
    }
    for (int i = 0; i < mapping->count; i++)
        complete(reader, declarations, i);
    count_scalars(reader);
}
