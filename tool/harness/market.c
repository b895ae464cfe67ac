/* A Matrix Market file goes in and a full matrix comes out, in one pass; and the other way. */
#include "harness/market.h"

#include "base/encoding.h"
#include "harness/lines.h"

#include <complex.h>
#include <errno.h>
#include <fcntl.h>
#include <gio/gunixinputstream.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

typedef enum { FORMAT_ARRAY, FORMAT_COORDINATE } Format;
typedef enum {
    FIELD_REAL,
    FIELD_INTEGER,
    FIELD_COMPLEX,
    FIELD_PATTERN,
    FIELD_DOUBLE,
    FIELD_UNSIGNED
} Field;
typedef enum { GENERAL, SYMMETRIC, HERMITIAN, SKEW_SYMMETRIC } Symmetry;

typedef struct {
    Format format;
    Field field;
    Symmetry symmetry;
    int64_t rows, cols, entries;
} Header;

#define WORD(lines) (int)MIN((lines)->word_length, 60), (lines)->word

/* The index of the next word among the choices, or -1 after an error. */
static int read_keyword(Lines *lines, const char *const *choices)
{
    lines_word(lines);
    for (int c = 0; choices[c]; c++)
        if (lines_word_is(lines, choices[c]))
            return c;
    g_autofree char *list = g_strjoinv(", ", (char **)choices);
    lines_error(lines, "the header needs one of these here: %s", list);
    return -1;
}

static bool end_of_line(Lines *lines, const char *expected)
{
    return !lines_word(lines) || lines->word[0] == '%' ||
           lines_error(lines, "unexpected '%.*s': the line should hold %s", WORD(lines), expected);
}

static bool read_banner(Lines *lines, Header *header)
{
    if (!lines_next(lines) || !lines_word(lines) ||
        !(lines_word_is(lines, "%%MatrixMarket") || lines_word_is(lines, "%MatrixMarket")))
        return lines_error(lines, "this is not a Matrix Market file\nIts first line should be "
                                  "like: %%%%MatrixMarket matrix array real general");
    read_keyword(lines, (const char *const[]){"matrix", NULL});
    header->format =
        (Format)read_keyword(lines, (const char *const[]){"array", "coordinate", NULL});
    header->field =
        (Field)read_keyword(lines, (const char *const[]){"real", "integer", "complex", "pattern",
                                                         "double", "unsigned-integer", NULL});
    if (header->field == FIELD_PATTERN && header->format == FORMAT_ARRAY)
        return lines_error(lines, "only the coordinate format can hold a pattern");
    header->symmetry = (Symmetry)read_keyword(
        lines, (const char *const[]){"general", "symmetric", "hermitian", "skew-symmetric", NULL});
    return !lines->failed && end_of_line(lines, "five words");
}

static bool next_data_line(Lines *lines)
{
    while (lines_next(lines))
        if (lines->word[0] != '%')
            return true;
    return false;
}

static bool read_integer(Lines *lines, const char *what, int64_t least, int64_t most,
                         int64_t *value)
{
    if (!lines_word(lines))
        return lines_error(lines, "the %s is missing", what);
    char *end = NULL;
    *value = g_ascii_strtoll(lines->word, &end, 10);
    if (end != lines->word + lines->word_length)
        return lines_error(lines, "the %s, '%.*s', is not a whole number", what, WORD(lines));
    if (*value < least || *value > most)
        return lines_error(lines, "the %s, %.*s, is out of range: %" PRId64 " to %" PRId64, what,
                           WORD(lines), least, most);
    return true;
}

static bool read_sizes(Lines *lines, Header *header)
{
    if (!next_data_line(lines))
        return lines_error(lines, "the file ends before the sizes of its matrix");
    if (!read_integer(lines, "number of rows", 0, G_MAXINT, &header->rows) ||
        !read_integer(lines, "number of columns", 0, G_MAXINT, &header->cols))
        return false;
    const int64_t rows = header->rows, cols = header->cols;
    if (header->symmetry != GENERAL && rows != cols)
        return lines_error(lines, "a matrix with a symmetry has to be square");
    if (!memory_holds((double)rows * (double)cols * (sizeof(Complex) + 1)))
        return lines_error(lines, "a %" PRId64 " x %" PRId64 " matrix is more than memory holds",
                           rows, cols);
    if (header->format == FORMAT_COORDINATE)
        return read_integer(lines, "number of entries", 0, G_MAXINT64 - 1, &header->entries) &&
               end_of_line(lines, "the numbers of rows, columns and entries");
    header->entries = rows * cols;
    if (header->symmetry != GENERAL)
        header->entries = rows * (header->symmetry == SKEW_SYMMETRIC ? rows - 1 : rows + 1) / 2;
    return end_of_line(lines, "the numbers of rows and columns");
}

/* As C spells it, from Fortran's 1.0D+00 and 1.0-100, or with a Unicode minus. */
static void respell(const Lines *lines, char *text)
{
    static const char minus[] = "\xe2\x88\x92";
    const char *end = lines->word + lines->word_length;
    const bool has_point = memchr(lines->word, '.', lines->word_length) != NULL;
    for (const char *at = lines->word; at < end; at++) {
        if (strncmp(at, minus, strlen(minus)) == 0) {
            *text++ = '-';
            at += strlen(minus) - 1;
            continue;
        }
        if ((*at == '+' || *at == '-') && has_point && end - at == 4 && at > lines->word &&
            g_ascii_isdigit(at[-1]))
            *text++ = 'e';
        *text++ = (char)(*at == 'd' || *at == 'D' ? 'e' : *at);
    }
    *text = 0;
}

static bool read_number(Lines *lines, const char *what, double *value)
{
    if (!lines_word(lines))
        return lines_error(lines, "the %s is missing", what);
    char text[sizeof lines->text + 1], *end = NULL;
    *value = g_ascii_strtod(lines->word, &end);
    if (end != lines->word + lines->word_length) {
        respell(lines, text);
        *value = g_ascii_strtod(text, &end);
        if (*end)
            return lines_error(lines, "'%.*s' is not a number%s", WORD(lines),
                               strchr(text, ',') ? "; write a decimal point, and no commas" : "");
    }
    return errno != ERANGE || isfinite(*value) ||
           lines_error(lines, "%.*s is too large for double precision", WORD(lines));
}

static bool read_value(Lines *lines, const Header *header, Complex *value)
{
    const bool is_complex = header->field == FIELD_COMPLEX;
    double re = 1, im = 0;
    if ((header->field != FIELD_PATTERN && !read_number(lines, "value", &re)) ||
        (is_complex && !read_number(lines, "imaginary part", &im)))
        return false;
    if (header->field == FIELD_INTEGER && re != floor(re))
        return lines_error(lines, "%.*s is not an integer, as the header says", WORD(lines));
    if (header->field == FIELD_UNSIGNED && (re != floor(re) || re < 0))
        return lines_error(lines, "%.*s is not an unsigned integer, as the header says",
                           WORD(lines));
    *value = complex_of(re, im);
    return end_of_line(lines, is_complex ? "one complex entry" : "one real entry");
}

static void set_entry(Dense matrix, Symmetry symmetry, int64_t i, int64_t j, Complex value)
{
    if (symmetry == HERMITIAN)
        *dense_at(matrix, j, i) = conj(value);
    else if (symmetry != GENERAL)
        *dense_at(matrix, j, i) = symmetry == SKEW_SYMMETRIC ? -value : value;
    *dense_at(matrix, i, j) = value;
}

static bool next_entry(Lines *lines, const Header *header, int64_t done)
{
    return next_data_line(lines) ||
           lines_error(lines, "the file ends after %" PRId64 " of its %" PRId64 " entries", done,
                       header->entries);
}

static bool read_array(Lines *lines, const Header *header, Dense matrix)
{
    int64_t done = 0;
    for (int64_t j = 0; j < matrix.cols && done < header->entries; j++) {
        int64_t i = header->symmetry == GENERAL ? 0 : j + (header->symmetry == SKEW_SYMMETRIC);
        for (; i < matrix.rows; i++) {
            Complex value = 0;
            if (!next_entry(lines, header, done++) || !read_value(lines, header, &value))
                return false;
            set_entry(matrix, header->symmetry, i, j, value);
        }
    }
    return true;
}

/* Entries that are repeated add up. */
static bool read_coordinates(Lines *lines, const Header *header, Dense matrix)
{
    g_autofree bool *given = g_new0(bool, (size_t)(matrix.rows * matrix.cols) + 1);
    for (int64_t done = 0; done < header->entries; done++) {
        int64_t i = 0, j = 0;
        Complex value = 0;
        if (!next_entry(lines, header, done) || !read_integer(lines, "row", 1, matrix.rows, &i) ||
            !read_integer(lines, "column", 1, matrix.cols, &j))
            return false;
        i--;
        j--;
        if (header->symmetry != GENERAL && i != j && given[j + i * matrix.rows])
            return lines_error(lines, "the mirror image of this entry has been given; list one "
                                      "triangle, or call the matrix general");
        if (!read_value(lines, header, &value))
            return false;
        if (header->symmetry == SKEW_SYMMETRIC && i == j && value != 0)
            return lines_error(lines, "a skew-symmetric matrix has only zeros on its diagonal");
        if (given[i + j * matrix.rows])
            value += *dense_at(matrix, i, j);
        given[i + j * matrix.rows] = true;
        set_entry(matrix, header->symmetry, i, j, value);
    }
    return true;
}

static bool read_matrix(Lines *lines, Market *market)
{
    Header header = {0};
    lines_begin(lines);
    if (!read_banner(lines, &header) || !read_sizes(lines, &header))
        return false;
    market->matrix = dense_new(lines->arena, header.rows, header.cols);
    market->is_complex = header.field == FIELD_COMPLEX;
    if (header.format == FORMAT_ARRAY ? !read_array(lines, &header, market->matrix)
                                      : !read_coordinates(lines, &header, market->matrix))
        return false;
    if (next_data_line(lines))
        lines_error(lines, "the header promises %" PRId64 " entries, and there are more",
                    header.entries);
    return !lines->failed;
}

static bool read_stream(Arena *arena, const char *path, GInputStream *bytes, Market *market,
                        Diagnostics *diagnostics)
{
    g_autoptr(GInputStream) unpacked = encoding_unpack(bytes);
    g_autoptr(GInputStream) text = encoding_to_utf8(unpacked);
    Lines lines = {.arena = arena, .diagnostics = diagnostics, .path = path, .stream = text};
    return read_matrix(&lines, market);
}

bool market_read_file(Arena *arena, const char *path, Market *market, Diagnostics *diagnostics)
{
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        diagnostics_error(diagnostics, (Position){0}, "cannot read %s: %s", path,
                          g_strerror(errno));
        return false;
    }
    g_autoptr(GInputStream) stream = g_unix_input_stream_new(file, TRUE);
    return read_stream(arena, path, stream, market, diagnostics);
}

bool market_read_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                       Market *market, Diagnostics *diagnostics)
{
    g_autoptr(GInputStream) stream =
        g_memory_input_stream_new_from_data(bytes, (gssize)length, NULL);
    return read_stream(arena, path, stream, market, diagnostics);
}

void market_append(GString *text, wick_view view)
{
    const bool is_complex = type_is_complex(view.type);
    const char *format = type_is_single(view.type) ? "%.9g" : "%.17g";
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(text,
                           "%%%%MatrixMarket matrix array %s general\n%" PRId64 " %" PRId64 "\n",
                           is_complex ? "complex" : "real", view.rows, view.cols);
    for (int64_t j = 0; j < view.cols; j++) {
        for (int64_t i = 0; i < view.rows; i++) {
            const Complex value = view_get(view, i, j);
            g_string_append(text, g_ascii_formatd(number, sizeof number, format, creal(value)));
            if (is_complex) {
                g_string_append_c(text, ' ');
                g_string_append(text, g_ascii_formatd(number, sizeof number, format, cimag(value)));
            }
            g_string_append_c(text, '\n');
        }
    }
}
