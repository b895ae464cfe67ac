/* The Matrix Market reader and writer. */
#include "harness/market.h"
#include "support/suite.h"

#include <complex.h>
#include <math.h>
#include <string.h>

#define BANNER "%%MatrixMarket matrix "

static Arena *arena;
static Diagnostics *diagnostics;

static void set_up(void)
{
    arena = arena_new();
    diagnostics = diagnostics_new();
}

static void tear_down(void)
{
    diagnostics_free(diagnostics);
    arena_free(arena);
}

static Dense read_matrix(const char *bytes, size_t length)
{
    Market market;
    if (!market_read_bytes(arena, "a.mtx", bytes, length, &market, diagnostics))
        ck_abort_msg("%s", diagnostics_message(diagnostics, 0));
    return market.matrix;
}

static const struct {
    const char *text;
    Complex entries[4];
} good[] = {
    {BANNER "array real general\n2 2\n1\n2\n3\n4\n", {1, 2, 3, 4}},
    {BANNER "array integer symmetric\n2 2\n1\n-2\n+4", {1, -2, -2, 4}},
    {BANNER "array complex hermitian\n2 2\n1 0\n2 3\n4 0\n", {1, 2 + 3 * I, 2 - 3 * I, 4}},
    {BANNER "array complex symmetric\n2 2\n1 1\n2 3\n4 0\n", {1 + I, 2 + 3 * I, 2 + 3 * I, 4}},
    {BANNER "array real skew-symmetric\n2 2\n5\n", {0, 5, -5, 0}},
    {BANNER "array unsigned-integer general\n2 2\n1\n0\n18446744073709551615\n4\n",
     {1, 0, 0x1p64, 4}},
    {BANNER "coordinate real skew-symmetric\n2 2 3\n1 1 0\n2 1 5\n2 2 -0.0\n", {0, 5, -5, 0}},
    {BANNER "coordinate real general\n2 2 3\n1 2 3\n2 2 1\n2 2 0.5\n", {0, 0, 3, 1.5}},
    {BANNER "coordinate complex hermitian\n2 2 1\n1 2 0 1\n", {0, -I, I, 0}},
    {BANNER "coordinate pattern symmetric\n2 2 1\n2 1\n", {0, 1, 1, 0}},
    {"\xef\xbb\xbf%%matrixmarket MATRIX Array REAL General \r\n% caf\xe9\r\n\r\n 2\t2\r\n"
     "1.0D+00\r\n% between\r\n2.5d-1\r\n\r\n\xe2\x88\x92"
     "3\r\n.5+001\r\n\r\n",
     {1, 0.25, -3, 5}},
    {BANNER "array real general\r2 2\r1\r2\r3\r4\r", {1, 2, 3, 4}},
};

START_TEST(reads_every_form)
{
    const Dense a = read_matrix(good[_i].text, strlen(good[_i].text));
    ck_assert(a.rows == 2 && a.cols == 2);
    for (int e = 0; e < 4; e++)
        ck_assert_msg(a.entries[e] == good[_i].entries[e], "entry %d", e);
}
END_TEST

START_TEST(reads_utf16)
{
    static const char *const encodings[] = {"UTF-16", "UTF-16LE", "UTF-16BE"};
    gsize length = 0;
    g_autofree char *wide =
        g_convert(good[0].text, -1, encodings[_i], "UTF-8", NULL, &length, NULL);
    ck_assert(read_matrix(wide, length).entries[3] == 4);
}
END_TEST

static const struct {
    const char *text;
    int line, column;
    const char *reason;
} bad[] = {
    {"", 1, 1, "not a Matrix Market file"},
    {"1 2\n3 4\n", 1, 1, "not a Matrix Market file"},
    {BANNER "array reel general\n", 1, 29, "real, integer"},
    {BANNER "array real general\n", 1, 41, "before the sizes"},
    {BANNER "array real general\n2 -2\n", 2, 3, "out of range"},
    {BANNER "array real symmetric\n2 3\n", 2, 3, "square"},
    {BANNER "array real general\n2000000000 2000000000\n1\n", 2, 12, "more than memory holds"},
    {BANNER "array real general\n2 2\n1\n2\n3\n", 5, 2, "after 3 of its 4"},
    {BANNER "array real general\r\n1 1\r\n1\r\n2\r\n", 4, 1, "there are more"},
    {BANNER "array real general\n2 2\n1 2\n3 4\n", 3, 3, "one real entry"},
    {BANNER "array real general\n1 1\n1,5\n", 3, 1, "decimal point"},
    {BANNER "array real general\n1 1\n1e999\n", 3, 1, "too large"},
    {BANNER "array integer general\n1 1\n1.5\n", 3, 1, "not an integer"},
    {BANNER "array unsigned-integer general\n1 1\n-1\n", 3, 1, "not an unsigned integer"},
    {BANNER "coordinate real skew-symmetric\n2 2 1\n2 2 1\n", 3, 6, "only zeros on its diagonal"},
    {BANNER "array complex general\n1 1\n1\n", 3, 2, "imaginary part is missing"},
    {BANNER "coordinate real general\n2 2 1\n1 3 1\n", 3, 3, "out of range: 1 to 2"},
    {BANNER "coordinate real general\n2 2 1\n0 1 1\n", 3, 1, "out of range: 1 to 2"},
    {BANNER "coordinate real general\n2 2 99999999999\n1 1 1\n", 3, 6, "after 1 of"},
    {BANNER "coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1\n", 4, 3, "mirror image"},
};

START_TEST(names_the_place_and_the_cause)
{
    Market market;
    ck_assert(!market_read_bytes(arena, "a.mtx", bad[_i].text, strlen(bad[_i].text), &market,
                                 diagnostics));
    ck_assert_int_eq(diagnostics_count(diagnostics), 1);
    const char *message = diagnostics_message(diagnostics, 0);
    ck_assert_msg(strstr(message, bad[_i].reason), "%s", message);
    ck_assert_int_eq(diagnostics_position(diagnostics, 0).line, bad[_i].line);
    ck_assert_int_eq(diagnostics_position(diagnostics, 0).column, bad[_i].column);
}
END_TEST

START_TEST(writes_all_digits)
{
    enum { ROWS = 9, COLS = 5 };
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    Complex first[ROWS * COLS] = {0}, second[ROWS * COLS] = {0};
    const wick_view view = wick_row_major((wick_type)_i, first, ROWS, COLS, COLS);
    const wick_view back = wick_row_major((wick_type)_i, second, ROWS, COLS, COLS);
    for (int e = 0; e < ROWS * COLS; e++)
        view_set(view, e / COLS, e % COLS,
                 complex_of(ldexp(g_rand_double(random), 2 * e - 40), -g_rand_double(random)));
    g_autoptr(GString) text = g_string_new(NULL);
    market_append(text, view);
    const Dense a = read_matrix(text->str, text->len);
    for (int e = 0; e < ROWS * COLS; e++)
        view_set(back, e / COLS, e % COLS, *dense_at(a, e / COLS, e % COLS));
    ck_assert_mem_eq(first, second, sizeof first);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests = NULL;
    Suite *suite = suite_with_case("market", &tests);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, reads_every_form, 0, G_N_ELEMENTS(good));
    tcase_add_loop_test(tests, reads_utf16, 0, 3);
    tcase_add_loop_test(tests, names_the_place_and_the_cause, 0, G_N_ELEMENTS(bad));
    tcase_add_loop_test(tests, writes_all_digits, 0, 4);
    return suite;
}
