/* Text goes in; a spec, or its errors as text, comes out. */
#include "spec/reading.h"

Arena *test_arena(void)
{
    static Arena *arena;
    if (!arena)
        arena = arena_new();
    return arena;
}

static const Spec *read_spec(const char *bytes, size_t length, const char **errors)
{
    Diagnostics *diagnostics = diagnostics_new();
    const Spec *spec = spec_read_bytes(test_arena(), "test.yaml", bytes, length, diagnostics);
    if (spec && (spec->unread[0] || spec->unread[1] ||
                 spec->unread[2])) { /* as the derivation does, if it adds no operands */
        Spec *staged = ARENA_COPY(test_arena(), Spec, spec, 1);
        staged->declared_count = staged->operand_count;
        spec = spec_read_worksheets(test_arena(), staged, diagnostics) ? staged : NULL;
    }
    GString *text = g_string_new(NULL);
    for (int i = 0; i < diagnostics_count(diagnostics); i++) {
        const Position at = diagnostics_position(diagnostics, i);
        g_string_append_printf(text, "%d:%d: %s\n", at.line, at.column,
                               diagnostics_message(diagnostics, i));
    }
    diagnostics_free(diagnostics);
    *errors = arena_take_string(test_arena(), text);
    return spec;
}

const Spec *accepted_bytes(const char *bytes, size_t length)
{
    const char *errors = NULL;
    const Spec *spec = read_spec(bytes, length, &errors);
    ck_assert_msg(spec, "%.1000s in: %.1000s", errors, bytes);
    return spec;
}

const Spec *accepted(const char *text)
{
    return accepted_bytes(text, strlen(text));
}

const char *errors_in_bytes(const char *bytes, size_t length)
{
    const char *errors = NULL;
    ck_assert_msg(!read_spec(bytes, length, &errors), "accepted: %.1000s", bytes);
    ck_assert_str_ne(errors, "");
    return errors;
}

const char *errors_in(const char *text)
{
    return errors_in_bytes(text, strlen(text));
}

const char *with_operands(const char *rest)
{
    return arena_printf(test_arena(),
                        "operation: f\n"
                        "operands:\n"
                        "  {alpha: {size: scalar}, x: {size: n}, B: {size: n x m},\n"
                        "   L: {size: n x n, properties: [lower-triangular, invertible]},\n"
                        "   A: {size: n x n, role: inout}}\n"
                        "%s\n",
                        rest);
}

const char *printed(const Spec *spec, const Equation *equation)
{
    return equation_text(test_arena(), spec->operands, equation);
}

void assert_contains(const char *text, const char *part)
{
    ck_assert_msg(strstr(text, part), "no '%s' in: %.2000s", part, text);
}
