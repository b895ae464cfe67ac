/* Fills assets/page.html with a worksheet per variant, and with the data that assets/picture.js
 * draws; the types of that data are described there. */
#include "emit/document/page.h"

#include "emit/assignment.h"
#include "emit/document/assets.h"
#include "emit/document/html.h"
#include "emit/document/listing.h"

#include <jansson.h>
#include <string.h>

static const char *shape_of(Form form)
{
    if (form.structure == STRUCTURE_GENERAL || form.structure == STRUCTURE_DIAGONAL)
        return form.structure == STRUCTURE_GENERAL ? "full" : "diagonal";
    return form.structure == STRUCTURE_UPPER || form.stored_upper ? "upper" : "lower";
}

static json_t *extent_json(Extent extent)
{
    return json_pack("[ii]", extent.dimension,
                     extent.piece == PIECE_WHOLE ? -1 : (int)extent.piece - PIECE_0);
}

static json_t *blocks_json(Arena *arena, const Operation *operation, const Variant *variant,
                           const Block *blocks, int count)
{
    json_t *list = json_array();
    for (const Block *it = blocks; it < blocks + count; it++)
        json_array_append_new(list,
                              json_pack("{si so so ss ss}", "array",
                                        it->array + (it->temporary ? operation->operand_count : 0),
                                        "rows", extent_json(it->rows), "cols",
                                        extent_json(it->cols), "shape", shape_of(it->form), "name",
                                        place_name(arena, operation, variant->temporaries, it)));
    return list;
}

static json_t *statements_json(Arena *arena, const Operation *operation, const Variant *variant,
                               Statements statements)
{
    json_t *list = json_array();
    for (const Statement *it = statements.items; it < statements.items + statements.count; it++) {
        Block reads[MAX_STATEMENT_BLOCKS];
        Block writes[MAX_STATEMENT_BLOCKS];
        const int read_count = statement_reads(it, reads);
        const int write_count = statement_writes(it, writes);
        json_array_append_new(
            list,
            json_pack("{so so}", "reads", blocks_json(arena, operation, variant, reads, read_count),
                      "writes", blocks_json(arena, operation, variant, writes, write_count)));
    }
    return list;
}

static json_t *variant_json(Arena *arena, const Operation *operation, const Variant *variant)
{
    const Operand *operands = assignment_operands(arena, operation, variant);
    json_t *arrays = json_array();
    for (int i = 0; i < operation->operand_count + variant->temporary_count; i++)
        json_array_append_new(arrays, json_pack("{ss si si ss}", "name", operands[i].name, "rows",
                                                operands[i].rows, "cols", operands[i].cols, "shape",
                                                shape_of(operands[i].form)));
    json_t *dimensions = json_array();
    for (int d = 0; d < operation->dimension_count; d++)
        json_array_append_new(dimensions,
                              json_pack("{si ss}", "size", operation->dimensions[d].size, "sweep",
                                        sweep_name(variant->sweeps[d])));
    return json_pack("{ss so so so so so}", "name", variant->name, "dimensions", dimensions,
                     "arrays", arrays, "initialization",
                     statements_json(arena, operation, variant, variant->initialization), "update",
                     statements_json(arena, operation, variant, variant->update), "finalization",
                     statements_json(arena, operation, variant, variant->finalization));
}

/* JSON that cannot end the script element that holds it. */
static void append_data(GString *out, Arena *arena, Members members)
{
    json_t *variants = json_array();
    for (int i = 0; i < members.count; i++)
        json_array_append_new(
            variants, variant_json(arena, members.family->operation, &members.items[i]->variant));
    char *text = json_dumps(variants, JSON_COMPACT);
    for (const char *at = text; *at; at++)
        if (*at == '<')
            g_string_append(out, "\\u003c");
        else
            g_string_append_c(out, *at);
    free(text);
    json_decref(variants);
}

static void append_worksheets(GString *out, Arena *arena, Members members, bool unblocked)
{
    for (int i = 0; i < members.count; i++) {
        const Sheet sheet = layout_worksheet(arena, members.family, members.items[i],
                                             (Manner){unblocked, LAST_STEP, false});
        const Sheets pme =
            layout_pmes(arena, (Members){members.family, 1, members.items + i}, false);
        g_string_append(out, "<template><div class=sheet>\n");
        html_append_sheet(out, &sheet);
        g_string_append(out, "</div>");
        for (const Row *row = pme.items->rows; row < pme.items->rows + pme.items->count; row++)
            if (row->assertion)
                html_append_box(out, row->content);
        g_string_append(out, "</template>\n");
    }
}

static void append_field(GString *out, Arena *arena, Members members, bool unblocked,
                         const char *field)
{
    if (strcmp(field, "title") == 0)
        html_escape(out, members.family->operation->name);
    else if (strcmp(field, "style") == 0)
        g_string_append(out, asset_text("/page.css"));
    else if (strcmp(field, "worksheets") == 0)
        append_worksheets(out, arena, members, unblocked);
    else if (strcmp(field, "data") == 0)
        append_data(out, arena, members);
    else
        g_string_append_printf(out, "%s\n%s", asset_text("/picture.js"), asset_text("/page.js"));
}

const char *page_text(Arena *arena, Members members, bool unblocked)
{
    GString *out = g_string_new(NULL);
    char **pieces = g_strsplit(asset_text("/page.html"), "@", 0); /* fields are written @name@ */
    for (int i = 0; pieces[i]; i++)
        if (i % 2)
            append_field(out, arena, members, unblocked, pieces[i]);
        else
            g_string_append(out, pieces[i]);
    g_strfreev(pieces);
    return arena_take_string(arena, out);
}
