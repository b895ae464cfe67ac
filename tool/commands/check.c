/* wick check: the derivation reports what is wrong; if nothing is, this says what was proved. */
#include "commands/commands.h"
#include "commands/load.h"
#include "emit/assumptions.h"

static const char *plural(int count)
{
    return count == 1 ? "" : "s";
}

static Status report(const Loaded *loaded)
{
    const Spec *spec = loaded->spec;
    const Family *family = loaded->family;
    printf("%s: the sizes and properties agree\n", spec->name);
    if (spec->pme.count > 0)
        printf("  the PME is proved: %d equation%s\n", spec->pme.count, plural(spec->pme.count));
    for (int i = 0; i < spec->variant_count; i++)
        printf("  %s: the invariant holds at the start and gives the postcondition; %s\n",
               spec->variants[i].name,
               spec->variants[i].unblocked    ? "the written update is proved for b = 1"
               : spec->variants[i].has_update ? "the written update is proved"
                                              : "an update was derived and proved");
    int found = 0, minimal = 0;
    for (int i = 0; i < family->worksheet_count; i++) {
        found += !family->worksheets[i].own;
        minimal += !family->worksheets[i].own && family->worksheets[i].minimal;
    }
    if (found > 0)
        printf("  %d %svariant%s found and proved, %d of least cost\n", found,
               spec->variant_count > 0 ? "further " : "", plural(found), minimal);
    Arena *arena = loaded->arena;
    const Operation *operation = family->operation;
    printf("%s%s",
           sentences_text(arena, "  of several solutions, the one where ",
                          branch_sentences(arena, operation), "\n"),
           sentences_text(arena, "  the proofs assume that ",
                          assumption_sentences(arena, operation, operation->assumed), "\n"));
    return STATUS_OK;
}

static Status run(const char *spec)
{
    return with_family(spec, report);
}

const Command check_command = {
    .name = "check",
    .usage = "SPEC",
    .summary = "Prove what a spec states, or say what is wrong",
    .example = "wick check chol",
    .run = run,
};
