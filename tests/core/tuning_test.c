/* The tuning file: what is written is read back and used, and a damaged or foreign one is not. */
#include "internal/tuning.h"
#include "support/suite.h"

#include <glib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

static const char odd_name[] = "50% of */ it";

static const wick_variant *last_variant;
static int64_t last_block;

static wick_status record(const wick_call *call)
{
    last_variant = call->variant;
    last_block = call->block;
    return wick_success();
}

static const wick_parameter vector = {WICK_UPDATED, WICK_GENERAL, 0, WICK_ONE, false};
static const wick_variant variants[] = {{.name = "usual", .run = record, .swept = 1},
                                        {.name = odd_name, .run = record, .swept = 1}};
static const wick_operation operation = {.name = "op",
                                         .fingerprint = "abc",
                                         .dimension_count = 1,
                                         .parameter_count = 1,
                                         .variant_count = 2,
                                         .parameters = &vector,
                                         .variants = variants};

static char *tuning_text(void)
{
    wick_tuned entry = {"op", "abc", WICK_DOUBLE, wick_tuning_threads(), 100, 2, .blocks = {37, 5}};
    g_strlcpy(entry.variants[0], odd_name, WICK_TUNED_NAME);
    g_strlcpy(entry.variants[1], "usual", WICK_TUNED_NAME);
    char *text = NULL;
    size_t length = 0;
    FILE *stream = open_memstream(&text, &length);
    ck_assert(wick_tuning_write((wick_tuning){1, &entry}, stream));
    ck_assert_int_eq(fclose(stream), 0);
    return text;
}

static char *saved(const char *text, size_t length)
{
    char *path = NULL;
    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    ck_assert(g_file_set_contents_full(path, text, (gssize)length, 0, 0600, NULL));
    return path;
}

static bool gives_a_plan(const char *text, size_t length)
{
    g_autofree char *path = saved(text, length);
    const wick_tuning tuning = wick_tuning_read(path);
    const bool found = wick_tuning_find(tuning, &operation, WICK_DOUBLE, 100) != NULL;
    free(tuning.entries);
    g_remove(path);
    return found;
}

static const wick_variant *variant_taken(wick_type type, int64_t size, const wick_plan *plan)
{
    static double data[1000];
    const wick_argument argument = {wick_column_major(type, data, size, 1, size)};
    ck_assert_int_eq(wick_run(&operation, NULL, &argument, plan).code, WICK_OK);
    return last_variant;
}

START_TEST(the_library_follows_the_file)
{
    g_autofree char *text = tuning_text();
    g_autofree char *path = saved(text, strlen(text));
    g_setenv("WICK_TUNING", path, TRUE);
    ck_assert_ptr_eq(variant_taken(WICK_DOUBLE, 150, NULL), &variants[1]);
    ck_assert_int_eq(last_block, 37);
    ck_assert_ptr_eq(variant_taken(WICK_DOUBLE, 201, NULL), &variants[0]);
    ck_assert_ptr_eq(variant_taken(WICK_FLOAT, 100, NULL), &variants[0]);
    ck_assert_ptr_eq(variant_taken(WICK_DOUBLE, 100, &(wick_plan){NULL, 9, NULL}), &variants[0]);
    ck_assert_int_eq(last_block, 9);
    g_remove(path);
}
END_TEST

START_TEST(damage_discards_the_file)
{
    static const char *const changes[][2] = {
        {"tuning 1", "tuning 2"},
        {"tuning 1 ", "tuning 1 x"},
        {"abc", "abd"},
        {" 37", " 0"},
        {" 37", " -37"},
        {" 37", " 37x"},
        {" 5\n", "\n"},
        {"usual", "gone"},
        {"%25", "%2"},
        {" d ", " q "},
        {"end", "?\nend"},
        {"100 2", "100 9"},
    };
    g_autofree char *text = tuning_text();
    ck_assert(gives_a_plan(text, strlen(text)));
    for (size_t length = 0; length < strlen(text); length++)
        ck_assert(!gives_a_plan(text, length));
    for (size_t c = 0; c < G_N_ELEMENTS(changes); c++) {
        g_autoptr(GString) changed = g_string_new(text);
        ck_assert_uint_eq(g_string_replace(changed, changes[c][0], changes[c][1], 1), 1);
        ck_assert_msg(!gives_a_plan(changed->str, changed->len), "%s", changed->str);
    }
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("tuning", &tests);
    tcase_add_test(tests, the_library_follows_the_file);
    tcase_add_test(tests, damage_discards_the_file);
    return suite;
}
