/* Chooses the layouts and the notation for each file, and names it. */
#include "emit/document/documents.h"

#include "emit/document/latex.h"
#include "emit/document/page.h"

typedef struct {
    Arena *arena;
    Arena *scratch; /* for the layout of one file */
    const DocumentOptions *options;
    Document *items;
    int count;
} DocumentWriter;

static void add(DocumentWriter *writer, const char *name, const char *text)
{
    writer->items[writer->count++] = (Document){name, arena_printf(writer->arena, "%s", text)};
    arena_reset(writer->scratch);
}

/* OPERATION[_VARIANT][-KIND][-unblocked][-fragment].tex */
static void add_latex(DocumentWriter *writer, const char *stem, const char *kind, bool unblocked,
                      Sheets sheets)
{
    const bool fragment = writer->options->fragments;
    add(writer,
        arena_printf(writer->arena, "%s%s%s%s.tex", stem, kind, unblocked ? "-unblocked" : "",
                     fragment ? "-fragment" : ""),
        latex_text(writer->scratch, sheets, fragment));
}

/* What would trouble a shell, TeX or the file system is spelt in hexadecimal: a/b as a+2Fb. */
static const char *file_stem(Arena *arena, const Family *family, const Worksheet *worksheet)
{
    GString *stem = g_string_new(family->operation->name);
    g_string_append_c(stem, '_');
    for (const char *at = worksheet->variant.name; *at; at++)
        if (g_ascii_isalnum(*at) || *at == '_' || *at == '-' || (guchar)*at >= 0x80)
            g_string_append_c(stem, *at);
        else
            g_string_append_printf(stem, "+%02X", *at);
    return arena_take_string(arena, stem);
}

static void add_variant(DocumentWriter *writer, const Family *family, const Worksheet *worksheet,
                        Manner manner)
{
    const char *stem = file_stem(writer->arena, family, worksheet);
    if (writer->options->figures[FIGURE_WORKSHEET]) {
        const Sheet sheet = layout_worksheet(writer->scratch, family, worksheet, manner);
        const char *kind = manner.last_step < LAST_STEP
                               ? arena_printf(writer->arena, "-step%d", manner.last_step)
                               : "";
        add_latex(writer, stem, kind, manner.unblocked, (Sheets){1, &sheet});
    }
    if (writer->options->figures[FIGURE_ALGORITHM]) {
        const Sheet sheet = layout_algorithm(writer->scratch, family, worksheet, manner);
        add_latex(writer, stem, "-algorithm", manner.unblocked, (Sheets){1, &sheet});
    }
}

Documents documents_emit(Arena *arena, const Family *family, const Worksheet *const *worksheets,
                         int count, const DocumentOptions *options)
{
    const char *name = family->operation->name;
    const Members members = {family, count, worksheets};
    const Manner manner = {options->unblocked, options->last_step ? options->last_step : LAST_STEP,
                           false};
    DocumentWriter writer = {arena, arena_new(), options, ARENA_NEW(arena, Document, 2 * count + 3),
                             0};
    for (int i = 0; i < count; i++)
        add_variant(&writer, family, worksheets[i], manner);
    if (options->figures[FIGURE_PME])
        add_latex(&writer, name, "-pme", false, layout_pmes(writer.scratch, members, false));
    if (options->figures[FIGURE_FAMILY])
        add_latex(&writer, name, "-family", manner.unblocked,
                  layout_family(writer.scratch, members, manner));
    if (options->html)
        add(&writer, arena_printf(arena, "%s%s.html", name, manner.unblocked ? "-unblocked" : ""),
            page_text(writer.scratch, members, manner.unblocked));
    arena_free(writer.scratch);
    return (Documents){writer.count, writer.items};
}
