/* Looks for a subproblem's operation: the caller itself, one already derived, one in the
 * catalogue, and failing those a new helper. */
#include "derive/library.h"

#include "algebra/fold.h"
#include "derive/derivation.h"
#include "derive/kinship.h"

#include <string.h>

const Family *library_family(const Library *library, const Operation *operation)
{
    for (int i = 0; i < library->count; i++)
        if (library->families[i]->operation == operation)
            return library->families[i];
    return NULL;
}

static void read_catalogue(Library *library)
{
    if (library->known)
        return;
    library->known = ARENA_NEW(library->arena, Operation *, library->catalogue.count);
    Diagnostics *ignored = diagnostics_new();
    for (int i = 0; i < library->catalogue.count; i++)
        library->known[i] =
            operation_new(library->arena, library->catalogue.specs[i], REWRITE_LEAST, ignored);
    diagnostics_free(ignored);
}

/* Returns the reason if it cannot be done. */
static const char *derive_helper(Library *library, Operation *operation)
{
    if (library->depth == MAX_HELPER_DEPTH || library->count + library->depth >= MAX_HELPERS)
        return arena_printf(library->arena,
                            "its subproblems go past the limit of %d helpers, %d levels deep",
                            MAX_HELPERS, MAX_HELPER_DEPTH);
    if (g_str_equal(operation->name, library->name))
        operation->name = arena_printf(library->arena, "%s_helper", library->name);
    Diagnostics *diagnostics = diagnostics_new();
    library->depth++;
    const Family *family = derivation_run(library, operation, true, diagnostics);
    library->depth--;
    const char *error = NULL;
    if (family)
        library->families[library->count++] = family;
    else
        error = arena_printf(library->arena, "%s", diagnostics_message(diagnostics, 0));
    diagnostics_free(diagnostics);
    return error;
}

const Operation *library_named(Library *library, const char *name)
{
    for (int i = 0; i < library->count; i++)
        if (g_str_equal(library->families[i]->operation->name, name))
            return library->families[i]->operation;
    read_catalogue(library);
    for (int i = 0; i < library->catalogue.count; i++) {
        Operation *operation = library->known[i];
        if (operation && g_str_equal(library->catalogue.specs[i]->name, name) &&
            (library_family(library, operation) || !derive_helper(library, operation)))
            return operation;
    }
    return NULL;
}

const Operation *library_from_text(Library *library, const char *name, const char *text)
{
    for (int i = 0; i < library->count; i++)
        if (g_str_equal(library->families[i]->operation->spec->name, name))
            return library->families[i]->operation;
    Diagnostics *ignored = diagnostics_new();
    const Spec *spec = spec_read_bytes(library->arena, name, text, strlen(text), ignored);
    Operation *operation =
        spec ? operation_new(library->arena, spec, REWRITE_LEAST, ignored) : NULL;
    diagnostics_free(ignored);
    return operation && !derive_helper(library, operation) ? operation : NULL;
}

static char *without_number(const char *name)
{
    size_t length = strlen(name);
    while (length > 0 && g_ascii_isdigit(name[length - 1]))
        length--;
    return g_strndup(name, length);
}

bool library_helper_answers_to(const Library *library, const Operation *callee, const char *name)
{
    bool made_up = false;
    for (int i = 0; i < library->made_up; i++)
        made_up = made_up || library->made_up_names[i] == callee->name;
    g_autofree char *stem = without_number(name);
    g_autofree char *own = without_number(callee->name);
    g_autofree char *plain = without_number(callee->spec->name);
    return made_up && (g_str_equal(stem, own) || g_str_equal(stem, plain));
}

static bool is_taken(const Library *library, const char *name)
{
    bool taken = g_str_equal(name, library->name);
    for (int i = 0; i < library->catalogue.count; i++)
        taken = taken || g_str_equal(name, library->catalogue.specs[i]->name);
    for (int i = 0; i < library->made_up; i++)
        taken = taken || g_str_equal(name, library->made_up_names[i]);
    return taken;
}

/* After the first operation of the catalogue that it is akin to, if there is one. */
static const char *name_for(const Library *library, const Operation *helper)
{
    const char *stem = NULL;
    for (int i = 0; i < library->catalogue.count && !stem; i++)
        stem = library->known[i] ? kindred_name(library->arena, helper, library->known[i]) : NULL;
    const char *name = stem ? stem : helper->name;
    for (int number = 2; stem && is_taken(library, name); number++)
        name = arena_printf(library->arena, "%s%d", stem, number);
    return name;
}

static const char *make_helper(Library *library, const Subproblem *problem, bool may_divide,
                               Match *match)
{
    const Spec *spec = subproblem_spec(
        problem, arena_printf(library->arena, "%s_helper%d", library->name, library->made_up + 1),
        may_divide);
    if (!spec)
        return "it has more operands than the limit allows";
    Diagnostics *diagnostics = diagnostics_new();
    Operation *operation = operation_new(library->arena, spec, REWRITE_LEAST, diagnostics);
    const char *error = NULL;
    if (!operation)
        error = arena_printf(library->arena, "%s", diagnostics_message(diagnostics, 0));
    else if (!subproblem_match(problem, operation, match))
        error = "it cannot be solved in one sweep";
    diagnostics_free(diagnostics);
    if (error)
        return error;
    if (library->made_up == MAX_MADE_UP)
        return "it needs too many helpers";
    operation->name = library->made_up_names[library->made_up] = name_for(library, operation);
    library->made_up++;
    return derive_helper(library, operation);
}

static const char *find_callee(Library *library, const Subproblem *problem, Match *match)
{
    const Operation *caller = problem->algebra.operation;
    if (subproblem_match(problem, caller, match))
        return NULL;
    for (int i = 0; i < library->count; i++)
        if (subproblem_match(problem, library->families[i]->operation, match))
            return NULL;
    read_catalogue(library);
    for (int i = 0; i < library->catalogue.count; i++)
        if (library->known[i] && subproblem_match(problem, library->known[i], match))
            return derive_helper(library, library->known[i]);
    /* A helper that asks less of its scalars serves more callers, so that is tried first. */
    const char *error = make_helper(library, problem, false, match);
    return error && caller->scalar_count > 0 ? make_helper(library, problem, true, match) : error;
}

const Match *library_call(Library *library, const Operation *caller, const Pme *pme, PmePart *part,
                          bool structured)
{
    const Match **known = structured ? &part->structured_call : &part->own_call;
    if (*known)
        return *known;
    const Subproblem problem =
        subproblem_of(algebra_of(library->arena, caller), pme, part, structured);
    Match *match = ARENA_NEW(library->arena, Match, 1);
    const char *error = find_callee(library, &problem, match);
    if (error) {
        const char *side =
            polynomial_text(&problem.algebra, structured ? part->structured : part->own);
        *match = (Match){.error = library->depth > 0
                                      ? error
                                      : arena_printf(library->arena,
                                                     "the subproblem %s has no algorithm: %s", side,
                                                     error)};
    }
    return *known = match;
}
