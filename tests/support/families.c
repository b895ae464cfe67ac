/* Reads and derives specs, with the catalogue of the source tree. */
#include "support/families.h"

#include "derive/derive.h"
#include "support/suite.h"

#include <string.h>

Arena *test_arena(void)
{
    static Arena *arena;
    if (!arena)
        arena = arena_new();
    return arena;
}

static Catalogue catalogue(void)
{
    static const char *const names[] = {"chol", "herk", "lauum", "sylv", "trinv", "trsm"};
    static const Spec *specs[G_N_ELEMENTS(names)];
    Diagnostics *diagnostics = diagnostics_new();
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (!specs[i])
            specs[i] = spec_read_file(
                test_arena(),
                arena_printf(test_arena(), "%s/worksheets/%s.yaml", source_dir(), names[i]),
                diagnostics);
    ck_assert_int_eq(diagnostics_count(diagnostics), 0);
    diagnostics_free(diagnostics);
    return (Catalogue){G_N_ELEMENTS(names), specs};
}

const char *errors_text(Diagnostics *diagnostics)
{
    const char *errors = "";
    for (int i = 0; i < diagnostics_count(diagnostics); i++) {
        const Position at = diagnostics_position(diagnostics, i);
        errors = arena_printf(test_arena(), "%s%d:%d: %s\n", errors, at.line, at.column,
                              diagnostics_message(diagnostics, i));
    }
    diagnostics_free(diagnostics);
    return errors;
}

/* From the file if there is no text. */
static const Family *derive(const char *path, const char *text, const char **errors)
{
    Arena *arena = test_arena();
    Diagnostics *diagnostics = diagnostics_new();
    const Spec *spec =
        text ? spec_read_bytes(arena, path, text, strlen(text), diagnostics)
             : spec_read_file(arena, arena_printf(arena, "%s/%s", source_dir(), path), diagnostics);
    const Family *family = spec ? family_derive(arena, spec, catalogue(), diagnostics) : NULL;
    *errors = errors_text(diagnostics);
    ck_assert((family == NULL) == (**errors != 0));
    return family;
}

static const Family *accepted(const char *path, const char *text)
{
    const char *errors = NULL;
    const Family *family = derive(path, text, &errors);
    ck_assert_msg(family != NULL, "%s: %s", path, errors);
    return family;
}

static const char *refused(const char *path, const char *text)
{
    const char *errors = NULL;
    ck_assert_msg(derive(path, text, &errors) == NULL, "accepted: %s", text ? text : path);
    return errors;
}

const Family *family_from_file(const char *path)
{
    return accepted(path, NULL);
}

const Family *family_from_text(const char *text)
{
    return accepted("text.yaml", text);
}

const char *errors_from_file(const char *path)
{
    return refused(path, NULL);
}

const char *errors_from_text(const char *text)
{
    return refused("text.yaml", text);
}

const Worksheet *worksheet_named(const Family *family, const char *name)
{
    int i = 0;
    while (i + 1 < family->worksheet_count && strcmp(family->worksheets[i].variant.name, name) != 0)
        i++;
    ck_assert_str_eq(family->worksheets[i].variant.name, name);
    return &family->worksheets[i];
}

const char *invariant_text(const Family *family, const Worksheet *worksheet)
{
    GString *text = g_string_new(NULL);
    const Equations invariant = worksheet->variant.invariant;
    for (int e = 0; e < invariant.count; e++) {
        g_string_append(text, e ? "; " : "");
        expr_append(text, family->operation->operands, invariant.items[e].left);
        g_string_append(text, " = ");
        expr_append(text, family->operation->operands, invariant.items[e].right);
    }
    return arena_take_string(test_arena(), text);
}

const char *kernels_text(Statements statements)
{
    GString *text = g_string_new(NULL);
    for (int i = 0; i < statements.count; i++)
        g_string_append_printf(text, i ? " %s" : "%s", statement_kernel_name(&statements.items[i]));
    return arena_take_string(test_arena(), text);
}
