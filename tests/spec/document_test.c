/* Files: encodings, YAML's styles, the positions of errors in each, and the limits. */
#include "spec/bounds.h"
#include "spec/reading.h"

/* In each, Q stands where a name belongs. With L there, all mean A = alpha * L - L^H. */
static const char *const styles[] = {
    "postcondition: A = alpha × L − Q^H # 𝔸",
    "postcondition: [A = alpha * L - Q']",
    "postcondition:\n- A = alpha *\n\n     L - Q^H",
    "postcondition: 'A = alpha * L - L'' + 0 * Q'",
    "postcondition: \"A\\t=\\x20alpha \\u00D7 \\\n   L -\\\n \\ Q^H\"",
    "postcondition: >- # L\n  A = alpha * L\n\n    - Q^H\n",
    "postcondition: |2\n   A = alpha * L\n  - Q^H\n",
    "postcondition: &L !!str # L\n  A = alpha * L - Q^H\n...\n---",
    "description: 𝔸 é\n\"postcondition\" :\u00A0A = alpha * L - Q^H",
};

static const struct {
    const char *name, *mark, *line_end;
} encodings[] = {
    {"UTF-8", "", "\n"},          {"UTF-8", "\uFEFF", "\r\n"},
    {"UTF-8", "", "\r"},          {"UTF-16LE", "\uFEFF", "\r\n"},
    {"UTF-16BE", "\uFEFF", "\n"}, {"UTF-16LE", "", "\n"},
    {"UTF-16BE", "", "\n"},       {"UTF-32LE", "\uFEFF", "\n"},
    {"UTF-32BE", "", "\n"},
};

static const char *encode(const char *text, size_t encoding, const char *name, gsize *length)
{
    g_autoptr(GString) copy = g_string_new(text);
    g_string_replace(copy, "Q", name, 0);
    g_string_replace(copy, "\n", encodings[encoding].line_end, 0);
    g_string_prepend(copy, encodings[encoding].mark);
    g_autofree char *bytes =
        g_convert(copy->str, -1, encodings[encoding].name, "UTF-8", NULL, length, NULL);
    return arena_copy(test_arena(), bytes, *length + 1);
}

static const char *place_of_q(const char *text)
{
    int line = 1, column = 1;
    for (; *text != 'Q'; text = g_utf8_next_char(text)) {
        line += *text == '\n';
        column = *text == '\n' ? 1 : column + 1;
    }
    return arena_printf(test_arena(), "%d:%d: Q is not declared", line, column);
}

START_TEST(style_reads_alike_in_every_encoding)
{
    const char *text = arena_printf(test_arena(), "---\n%s", with_operands(styles[_i]));
    for (size_t encoding = 0; encoding < G_N_ELEMENTS(encodings); encoding++) {
        gsize length = 0;
        const char *bytes = encode(text, encoding, "L", &length);
        const Spec *spec = accepted_bytes(bytes, length);
        ck_assert(
            g_str_has_prefix(printed(spec, spec->postcondition.items), "A = alpha * L - L^H"));
        bytes = encode(text, encoding, "Q", &length);
        const char *errors = errors_in_bytes(bytes, length);
        ck_assert_msg(g_str_has_prefix(errors, place_of_q(text)), "%s: %s",
                      encodings[encoding].name, errors);
    }
}

static const char *const fences[][2] = {
    {"```yaml\n", "\n```\n"}, {"\n ~~~~ YAML\n", "\n  ~~~~"}, {"```\n", ""}, {"", "\n```\n\n"}};

START_TEST(markdown_fences_are_skipped)
{
    const char *text = arena_printf(test_arena(), "%s%s%s", fences[_i][0],
                                    with_operands("postcondition: A = L - Q^H"), fences[_i][1]);
    for (size_t encoding = 0; encoding < G_N_ELEMENTS(encodings); encoding++) {
        gsize length = 0;
        const char *bytes = encode(text, encoding, "L", &length);
        const Spec *spec = accepted_bytes(bytes, length);
        ck_assert_str_eq(printed(spec, spec->postcondition.items), "A = L - L^H");
        bytes = encode(text, encoding, "Q", &length);
        ck_assert(g_str_has_prefix(errors_in_bytes(bytes, length), place_of_q(text)));
    }
}

START_TEST(a_fence_within_text_stays_text)
{
    const Spec *spec =
        accepted(with_operands("postcondition: A = L\ndescription: |\n  a\n  ```\n"));
    assert_contains(spec->description, "```");
}

/* The mapping's own keys win, and then those of the earlier anchor. */
START_TEST(merges_a_list_of_mappings)
{
    const Spec *spec =
        accepted("operation: f\noperands:\n"
                 "  L: &a {size: n x n, properties: [lower-triangular], role: in}\n"
                 "  U: &b {size: n x n, properties: [upper-triangular], description: b}\n"
                 "  X: {<<: [*a, *b], role: out}\n"
                 "postcondition: X = L\n");
    ck_assert_int_eq(spec->operands[2].form.structure, STRUCTURE_LOWER);
    ck_assert_int_eq(spec->operands[2].role, ROLE_OUT);
    ck_assert_str_eq(spec->operands[2].description, "b");
}

static const char *const mistakes[][2] = {
    {"", "1:1: the spec is empty"},
    {"just text", "1:1: a spec has to be a mapping"},
    {"operation: f", "the spec has no `operands`"},
    {"operation: my-op", "1:12: 'my-op' cannot be the name of an operation"},
    {"operands:\n\tA: {size: n}", "2:1: a tab in the indentation"},
    {"operands:\n  A: {size: n}\n \tB: {size: n}", "3:2: a tab in the indentation"},
    {"post_conditon: A = B", "did you mean 'postcondition'?"},
    {"operation: f\noperation: g", "2:1: the key 'operation' is repeated from line 1"},
    {"operands: {A: {size: n}\npostcondition: A", "close the bracket"},
    {"operation: f\n---\noperation: g", "3:1: a second document"},
    {"operands: {A: {size: n \xD7 n}}", "1:24: this is not UTF-8"},
    {"operation: \033[2J", "1:12: control character U+001B"},
    {"operation: \"a\\0b\"", "1:12: this text has a null character"},
    {"let: &a [*a]", "1:10: no anchor &a is complete"},
};

START_TEST(explains_mistake)
{
    assert_contains(errors_in(mistakes[_i][0]), mistakes[_i][1]);
}

START_TEST(reports_several_errors)
{
    const char *errors =
        errors_in(with_operands("postcondition: A = M + K\npme: [A = B, A = (]\npem: x"));
    const char *const places[] = {"6:20: M", "6:24: K", "7:11: sizes", "7:19: expected",
                                  "8:1: unknown"};
    for (size_t i = 0; i < G_N_ELEMENTS(places); i++)
        assert_contains(errors, places[i]);
}

/* The piece is repeated; in it, # stands for the count and @ for the count before. */
static const struct {
    const char *start, *piece;
    int count;
    const char *error;
} excesses[] = {
    {"", "\n", MAX_SPEC_BYTES, "limit of 1048576 bytes for a spec"},
    {"pme: ", "[", 100000, "limit of 32 levels"},
    {"pme:", "\n- A = L", MAX_ENTRIES + 1, "limit of 1000 entries"},
    {"a0: &a0 [x, x]", "\na#: &a# [*a@, *a@, *a@]", 40, "bytes with aliases expanded"},
    {"a: &a x\npme:", "\n- [*a, *a]", MAX_ALIASES, "limit of 1000 aliases"},
    {"pme: A = ", "(", 100000, "limit of 200 levels"},
    {"pme: A = L", " + L", 10000, "limit of 200 levels"},
    {"pme: A = L", "^8", 30, "limit of 2000 symbols"},
    {"let:\n  W0: L", "\n  W#: W@ * W@", 100, "limit of 2000 symbols"},
    {"pme:", "\n- A = L^8^8^8", 500, "limit of 200000 symbols"},
    {"postcondition:", "\n- A = L", MAX_EQUATIONS + 1, "limit of 8 equations"},
};

START_TEST(refuses_past_limit)
{
    GString *text = g_string_new(excesses[_i].start);
    for (int i = 1; i <= excesses[_i].count; i++) {
        for (const char *c = excesses[_i].piece; *c; c++) {
            if (*c == '#' || *c == '@')
                g_string_append_printf(text, "%d", i - (*c == '@'));
            else
                g_string_append_c(text, *c);
        }
    }
    assert_contains(errors_in(with_operands(arena_take_string(test_arena(), text))),
                    excesses[_i].error);
}

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("documents", &tests);
    tcase_add_loop_test(tests, style_reads_alike_in_every_encoding, 0, G_N_ELEMENTS(styles));
    tcase_add_loop_test(tests, markdown_fences_are_skipped, 0, G_N_ELEMENTS(fences));
    tcase_add_test(tests, a_fence_within_text_stays_text);
    tcase_add_test(tests, merges_a_list_of_mappings);
    tcase_add_loop_test(tests, explains_mistake, 0, G_N_ELEMENTS(mistakes));
    tcase_add_test(tests, reports_several_errors);
    tcase_add_loop_test(tests, refuses_past_limit, 0, G_N_ELEMENTS(excesses));
    return suite;
}
