/* Files and numbers go in, are checked against the operands' sizes, and a problem comes out. */
#include "commands/inputs.h"

#include "harness/market.h"

#include <complex.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

typedef struct {
    const Trial *trial;
    Arena *arena;
    const char *texts[MAX_OPERANDS]; /* by array; NULL if not given */
    Market values[MAX_OPERANDS];
    int64_t sizes[MAX_DIMENSIONS];
    const char *origins[MAX_DIMENSIONS]; /* what gave each size; NULL if nothing has */
} Inputs;

bool parse_binding(const Operation *operation, const char *option, const char *text, int *array,
                   const char **value)
{
    const char *equals = strchr(text, '=');
    if (!equals || !equals[1]) {
        usage_error("%s takes NAME=FILE, not '%s'", option, text);
        return false;
    }
    g_autofree char *name = g_strndup(text, (gsize)(equals - text));
    g_autoptr(GString) names = g_string_new(NULL);
    for (int o = 0; o < operation->spec->operand_count; o++) {
        *array = operand_array(operation->operands, o);
        *value = equals + 1;
        if (strcmp(operation->operands[o].name, name) == 0 &&
            operand_is_argument(operation, *array))
            return true;
        if (operand_is_argument(operation, o))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   operation->operands[o].name);
    }
    usage_error("%s: %s has no argument '%s'; it has %s", option, operation->name, name,
                names->str);
    return false;
}

static bool bind_inputs(Inputs *inputs, char *const *bindings)
{
    const Operation *operation = inputs->trial->operation;
    for (; bindings && *bindings; bindings++) {
        int array = 0;
        const char *value = NULL;
        if (!parse_binding(operation, "--in", *bindings, &array, &value))
            return false;
        if (inputs->texts[array]) {
            usage_error("--in gives %s twice", operation->operands[array].name);
            return false;
        }
        inputs->texts[array] = value;
    }
    for (int o = 0; o < operation->operand_count; o++) {
        const Operand *operand = &operation->operands[o];
        if (operand_is_argument(operation, o) && operand->role != ROLE_OUT && !inputs->texts[o]) {
            usage_error("%s needs --in %s=%s", operation->name, operand->name,
                        operand->rows == DIMENSION_ONE ? "NUMBER" : "FILE");
            return false;
        }
    }
    return true;
}

/* 2.5, 1/2, 3i or 1-2.5i; j does for i. */
static bool parse_number(const char *text, Complex *number)
{
    char *end = NULL;
    const double first = g_ascii_strtod(text, &end);
    if (end == text)
        return false;
    *number = first;
    const char *rest = end;
    if (*rest == '/') {
        const double divisor = g_ascii_strtod(rest + 1, &end);
        *number = first / divisor;
        return divisor != 0 && !*end;
    }
    if (*rest == '+' || *rest == '-')
        *number = complex_of(first, g_ascii_strtod(rest, &end));
    else if (*rest)
        *number = complex_of(0, first);
    return !*rest || ((*end == 'i' || *end == 'j') && !end[1]);
}

static Status read_value(Inputs *inputs, int o)
{
    const Operand *operand = &inputs->trial->operation->operands[o];
    const bool is_scalar = operand->rows == DIMENSION_ONE && operand->cols == DIMENSION_ONE;
    Market *value = &inputs->values[o];
    Complex number = 0;
    if (is_scalar && parse_number(inputs->texts[o], &number)) {
        *value = (Market){dense_scalar(inputs->arena, number), cimag(number) != 0};
        return STATUS_OK;
    }
    if (is_scalar && !g_file_test(inputs->texts[o], G_FILE_TEST_EXISTS))
        return usage_error("%s is a scalar, and '%s' is neither a file nor a number such as 2.5 "
                           "or 1-2i",
                           operand->name, inputs->texts[o]);
    Diagnostics *diagnostics = diagnostics_new();
    const bool read = market_read_file(inputs->arena, inputs->texts[o], value, diagnostics);
    diagnostics_print(diagnostics, stderr);
    diagnostics_free(diagnostics);
    if (read && operand->cols == DIMENSION_ONE && value->matrix.rows == 1)
        value->matrix = (Dense){value->matrix.cols, 1, value->matrix.entries};
    return read ? STATUS_OK : STATUS_FAILED;
}

/* Whether the other triangle has numbers other than 0 next to the diagonal, and nowhere else. */
static bool is_quasi_triangular(Dense a, bool upper)
{
    bool found = false;
    for (int64_t j = 0; j < a.cols; j++) {
        for (int64_t i = upper ? j + 1 : 0; i < (upper ? a.rows : MIN(j, a.rows)); i++) {
            const Complex value = *dense_at(a, i, j);
            if (value != 0 && (ABS(i - j) > 1 || isnan(creal(value))))
                return false;
            found |= value != 0;
        }
    }
    return found;
}

/* The other triangle may hold anything, such as a second factor. But these entries were meant. */
static void warn_of_schur_form(const Inputs *inputs, int o)
{
    const Operand *operand = &inputs->trial->operation->operands[o];
    const bool upper = operand->form.structure == STRUCTURE_UPPER;
    const char *side = upper ? "upper" : "lower";
    if ((upper || operand->form.structure == STRUCTURE_LOWER) && operand->role != ROLE_OUT &&
        is_quasi_triangular(inputs->values[o].matrix, upper))
        fprintf(stderr,
                "wick: warning: %s is %s-triangular, so the entries just %s the diagonal in %s are "
                "ignored\n  they look like the 2 x 2 blocks of a real Schur form, which is "
                "%s-quasi-triangular; a complex Schur form is triangular\n",
                operand->name, side, upper ? "below" : "above", inputs->texts[o], side);
}

static Status bind_size(Inputs *inputs, int o, int dimension, int64_t length, const char *what)
{
    const Operation *operation = inputs->trial->operation;
    const char *name = operation->operands[o].name;
    if (dimension == DIMENSION_ONE)
        return length == 1 ? STATUS_OK
                           : command_error("sizes disagree: %s in %s has %" PRId64 " %s, not 1",
                                           name, inputs->texts[o], length, what);
    const int s = operation->dimensions[dimension].size;
    if (inputs->origins[s] && inputs->sizes[s] != length)
        return command_error("sizes disagree: %s in %s has %" PRId64 " %s, but %s is %" PRId64
                             " by %s",
                             name, inputs->texts[o], length, what, operation->spec->sizes[s],
                             inputs->sizes[s], inputs->origins[s]);
    inputs->sizes[s] = length;
    inputs->origins[s] = arena_printf(inputs->arena, "the %s of %s", what, name);
    return STATUS_OK;
}

static Status read_values(Inputs *inputs)
{
    const Operation *operation = inputs->trial->operation;
    Status status = STATUS_OK;
    for (int o = 0; o < operation->operand_count && status == STATUS_OK; o++) {
        const Dense *matrix = &inputs->values[o].matrix;
        if (!inputs->texts[o])
            continue;
        status = read_value(inputs, o);
        if (status == STATUS_OK)
            status = bind_size(inputs, o, operation->operands[o].rows, matrix->rows, "rows");
        if (status == STATUS_OK)
            status = bind_size(inputs, o, operation->operands[o].cols, matrix->cols, "columns");
        if (status == STATUS_OK)
            warn_of_schur_form(inputs, o);
    }
    for (int o = 0; o < operation->operand_count && status == STATUS_OK; o++) {
        const int dimensions[] = {operation->operands[o].rows, operation->operands[o].cols};
        for (int side = 0; side < 2 && operand_is_argument(operation, o); side++) {
            if (dimensions[side] == DIMENSION_ONE)
                continue;
            const int s = operation->dimensions[dimensions[side]].size;
            if (!inputs->origins[s])
                return usage_error("no input tells a size of %s; add --size %s=N",
                                   operation->operands[o].name, operation->spec->sizes[s]);
        }
    }
    return status;
}

static bool has_imaginary_part(Dense a)
{
    for (int64_t e = 0; e < a.rows * a.cols; e++)
        if (cimag(a.entries[e]) != 0)
            return true;
    return false;
}

static Status choose_type(const Inputs *inputs, wick_type *type)
{
    const Trial *trial = inputs->trial;
    const Operation *operation = trial->operation;
    *type = trial->type_count ? trial->types[0] : WICK_DOUBLE;
    for (int o = 0; o < operation->operand_count; o++) {
        const Operand *operand = &operation->operands[o];
        if (inputs->values[o].is_complex && !trial->type_count && !operation->real_only)
            *type = WICK_DOUBLE_COMPLEX;
        if (!has_imaginary_part(inputs->values[o].matrix))
            continue;
        if (operation->real_only || operand_is_real(operation, o))
            return command_error("%s is complex, but the equations of %s need it to be real",
                                 operand->name, operation->name);
        if (!type_is_complex(*type))
            return command_error("%s is complex, but the type is %c; take --type c or z",
                                 operand->name, type_letter(*type));
    }
    return STATUS_OK;
}

/* An output that is not given starts as zeros. */
static void fill(const Inputs *inputs, Problem *problem)
{
    for (int a = 0; a < problem->count; a++) {
        const int o = problem->operand[a];
        const Dense matrix = inputs->values[o].matrix;
        if (operand_is_coefficient(problem->operation, o)) {
            problem->arguments[a].scalar =
                (wick_scalar){creal(matrix.entries[0]), cimag(matrix.entries[0])};
            continue;
        }
        const wick_view view = problem->arguments[a].matrix;
        for (int64_t j = 0; j < view.cols && view.rows > 0; j++)
            for (int64_t i = 0; i < view.rows; i++)
                view_set(view, i, j, inputs->texts[o] ? *dense_at(matrix, i, j) : 0);
    }
}

Status read_inputs(const Trial *trial, char *const *bindings, Problem **problem)
{
    Inputs inputs = {.trial = trial, .arena = arena_new()};
    for (int s = 0; s < MAX_DIMENSIONS; s++) {
        const bool given = trial->sizes[s] != INT64_MAX;
        inputs.sizes[s] = given ? trial->sizes[s] : 0;
        inputs.origins[s] = given ? "--size" : NULL;
    }
    wick_type type = WICK_DOUBLE;
    Status status = bind_inputs(&inputs, bindings) ? read_values(&inputs) : STATUS_USAGE;
    if (status == STATUS_OK)
        status = choose_type(&inputs, &type);
    if (status == STATUS_OK) {
        *problem = trial_need(problem_new(trial->operation, type, inputs.sizes));
        if (*problem)
            fill(&inputs, *problem);
        else
            status = STATUS_FAILED;
    }
    arena_free(inputs.arena);
    return status;
}
