/* A file goes in, and a checked spec comes out, or every error that could be found. */
#include "spec/bounds.h"
#include "spec/reader.h"

#include <errno.h>
#include <string.h>

enum { OPERATION, OPERANDS, POSTCONDITION, LET, PME, INVARIANTS, UPDATES, DESCRIPTION, KEY_COUNT };

static const char *const keys[KEY_COUNT] = {
    "operation", "operands", "postcondition", "let", "pme", "invariants", "updates", "description",
};

static void read_worksheets(Reader *reader, const Node *const sections[3])
{
    if (sections[0])
        reader->spec->pme = read_equations(reader, sections[0], IN_PARTS);
    read_variants(reader, sections[1], sections[2]);
}

static bool uses_undeclared_names(const Reader *reader, const Node *const sections[3])
{
    Spec spec = *reader->spec;
    Reader trial = *reader;
    trial.spec = &spec;
    trial.diagnostics = diagnostics_new();
    read_worksheets(&trial, sections);
    diagnostics_free(trial.diagnostics);
    return trial.undeclared;
}

bool spec_read_worksheets(Arena *arena, Spec *staged, Diagnostics *diagnostics)
{
    const int errors_before = diagnostics_count(diagnostics);
    Reader reader = {.arena = arena,
                     .diagnostics = diagnostics,
                     .spec = staged,
                     .staged_count = staged->operand_count};
    read_worksheets(&reader, staged->unread);
    return diagnostics_count(diagnostics) == errors_before;
}

static void read_sections(Reader *reader, const Node *const *fields, int errors_before)
{
    Spec *spec = reader->spec;
    if (fields[OPERATION] &&
        expect_identifier(reader, fields[OPERATION], "the name of an operation")) {
        spec->name = fields[OPERATION]->value;
        spec->at = fields[OPERATION]->at;
    }
    spec->description = read_description(reader, fields[DESCRIPTION]);
    if (fields[OPERANDS])
        read_operands(reader, fields[OPERANDS]);
    if (spec->operand_count == 0)
        return;
    if (fields[LET])
        read_lets(reader, fields[LET]);
    if (fields[POSTCONDITION])
        spec->postcondition = read_equations(reader, fields[POSTCONDITION], IN_POSTCONDITION);
    if (spec->postcondition.count > MAX_EQUATIONS)
        READER_ERROR(reader, spec->postcondition.items[MAX_EQUATIONS].at,
                     "past the limit of %d equations in a postcondition", MAX_EQUATIONS);
    const Node *const *sections = &fields[PME];
    if (diagnostics_count(reader->diagnostics) == errors_before &&
        uses_undeclared_names(reader, sections))
        memcpy(spec->unread, sections, sizeof spec->unread);
    else
        read_worksheets(reader, sections);
}

const Spec *spec_read_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                            Diagnostics *diagnostics)
{
    const int errors_before = diagnostics_count(diagnostics);
    const Text *text = text_decode(arena, path, bytes, length, diagnostics);
    const Node *root = text ? document_read(arena, text, diagnostics) : NULL;
    Reader reader = {.arena = arena, .diagnostics = diagnostics, .spec = ARENA_NEW(arena, Spec, 1)};
    if (!root || !expect_mapping(&reader, root, "a spec", "operation: chol"))
        return NULL;
    reader.spec->name = "";
    const Node *fields[KEY_COUNT] = {0};
    const bool known = read_fields(&reader, root, (Vocabulary){"key", keys, KEY_COUNT}, fields);
    for (int key = OPERATION; known && key <= POSTCONDITION; key++)
        if (!fields[key])
            READER_ERROR(&reader, root->at, "the spec has no `%s`", keys[key]);
    read_sections(&reader, fields, errors_before);
    return diagnostics_count(diagnostics) == errors_before ? reader.spec : NULL;
}

const Spec *spec_read_file(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    /* One byte past the limit shows that a file is too long, even one without an end. */
    g_autofree char *bytes = g_malloc(MAX_SPEC_BYTES + 1);
    FILE *file = fopen(path, "rb");
    const size_t length = file ? fread(bytes, 1, MAX_SPEC_BYTES + 1, file) : 0;
    const int error = !file || ferror(file) ? errno : 0;
    if (file)
        fclose(file);
    if (error == 0)
        return spec_read_bytes(arena, path, bytes, length, diagnostics);
    const Source source = {arena_printf(arena, "%s", path), ""};
    diagnostics_error(diagnostics, (Position){ARENA_COPY(arena, Source, &source, 1), 0, 0},
                      "cannot read the spec: %s", g_strerror(error));
    return NULL;
}
