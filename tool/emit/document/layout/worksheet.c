/* Puts the steps of one variant in the order in which they run, with or without the assertions. */
#include "emit/document/layout/steps.h"

static const Box *keyword(Arena *arena, const char *text)
{
    return box_text(arena, BOX_KEYWORD, text);
}

static const Box *in_loop(Arena *arena, const Box *box)
{
    return BOX(arena, BOX_INDENT, box);
}

static const Box *while_line(Arena *arena, const Box *guard)
{
    return BOX(arena, BOX_PHRASE, keyword(arena, "while "), guard, keyword(arena, " do"));
}

/* What a step holds, or so many lines of room for it. */
static const Box *if_filled(Arena *arena, Manner manner, int step, int lines, const Box *content)
{
    if (step <= manner.last_step)
        return content;
    Box *blank = box_new(arena, BOX_BLANK);
    blank->rows = lines;
    return blank;
}

static const Box *and_guard(Arena *arena, const Box *invariant, const Box *guard, bool negated)
{
    return BOX(arena, BOX_FLOW, invariant,
               BOX(arena, BOX_PHRASE, box_sign(arena, SIGN_AND),
                   negated ? box_sign(arena, SIGN_NOT) : NULL, box_sign(arena, SIGN_OPEN), guard,
                   box_sign(arena, SIGN_CLOSE)));
}

/* A name that a state introduces means something else once the lines have moved. */
static const Box *state_with_names(const Composer *layout, Moment moment)
{
    Composer own = *layout;
    own.names = box_new(own.arena, BOX_FLOW);
    const Box *state = step_state(&own, moment);
    return BOX(own.arena, BOX_STACK, state, legend_names(&own));
}

static void add_body(Sheet *sheet, const Composer *layout, Manner manner)
{
    Arena *arena = layout->arena;
    const Row rows[] = {
        {"5a", 5, false, step_repartition(layout)},
        {"6", 6, true, state_with_names(layout, MOMENT_BEFORE)},
        {"8", 8, false, step_update(layout)},
        {"5b", 5, false, step_continue(layout)},
        {"7", 7, true, state_with_names(layout, MOMENT_AFTER)},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        Row row = rows[i];
        row.content = in_loop(arena, if_filled(arena, manner, row.step, 5, row.content));
        sheet_add(sheet, row);
    }
}

static void add_footer(Sheet *sheet, const Composer *layout)
{
    sheet_add(sheet,
              (Row){"", LAST_STEP, false,
                    BOX(layout->arena, BOX_STACK, legend_temporaries(layout),
                        legend_calls(layout, (Members){layout->family, 1, &layout->worksheet}),
                        legend_cost(layout))});
}

Sheet layout_worksheet(Arena *arena, const Family *family, const Worksheet *worksheet,
                       Manner manner)
{
    const Composer layout = composer_new(arena, family, worksheet, manner);
    const Box *invariant = if_filled(arena, manner, 2, 3, step_state(&layout, MOMENT_INVARIANT));
    const Box *first_invariant =
        manner.last_step < 2 ? invariant : BOX(arena, BOX_STACK, invariant, legend_names(&layout));
    const Box *guard = if_filled(arena, manner, 3, 1, layout_guard(&layout));
    const Box *start = BOX(arena, BOX_STACK, step_initialization(&layout), step_partition(&layout));
    const Box *finalization = step_finalization(&layout);
    Sheet sheet = {.invariant = invariant};
    sheet_add(&sheet, (Row){"Step", 0, false,
                            legend_title(&layout, "Algorithm: ", worksheet->variant.name)});
    sheet_add(&sheet, (Row){"1a", 1, true, step_precondition(&layout)});
    sheet_add(&sheet, (Row){"4", 4, false, if_filled(arena, manner, 4, 4, start)});
    sheet_add(&sheet, (Row){"2", 2, true, first_invariant});
    sheet_add(&sheet, (Row){"3", 3, false, while_line(arena, guard)});
    sheet_add(&sheet,
              (Row){"2,3", 3, true, in_loop(arena, and_guard(arena, invariant, guard, false))});
    add_body(&sheet, &layout, manner);
    sheet_add(&sheet, (Row){"2", 2, true, in_loop(arena, invariant)});
    sheet_add(&sheet, (Row){"", 0, false, keyword(arena, "endwhile")});
    sheet_add(&sheet, (Row){"2,3", 3, true, and_guard(arena, invariant, guard, true)});
    if (finalization)
        sheet_add(&sheet, (Row){"8", 8, false, if_filled(arena, manner, 8, 2, finalization)});
    const Composer end = composer_new(arena, family, worksheet, manner);
    const Box *postcondition = step_postcondition(&end);
    sheet_add(&sheet,
              (Row){"1b", 1, true, BOX(arena, BOX_FLOW, postcondition, legend_names(&end))});
    sheet_add(&sheet, (Row){"", 0, false, legend_notation(&layout, &sheet)});
    if (manner.last_step == LAST_STEP)
        add_footer(&sheet, &layout);
    return sheet;
}

void add_loop(Sheet *sheet, const Composer *layout, const Box *initialization, const Box *update)
{
    Arena *arena = layout->arena;
    const Box *const contents[] = {
        BOX(arena, BOX_STACK, initialization, step_partition(layout),
            while_line(arena, layout_guard(layout)), in_loop(arena, step_repartition(layout))),
        in_loop(arena, update),
        BOX(arena, BOX_STACK, in_loop(arena, step_continue(layout)), keyword(arena, "endwhile")),
    };
    for (size_t i = 0; i < G_N_ELEMENTS(contents); i++)
        sheet_add(sheet, (Row){"", 0, false, contents[i]});
}

Sheet layout_algorithm(Arena *arena, const Family *family, const Worksheet *worksheet,
                       Manner manner)
{
    const Composer layout = composer_new(arena, family, worksheet, manner);
    Sheet sheet = {0};
    sheet_add(&sheet,
              (Row){"", 0, false, legend_title(&layout, "Algorithm: ", worksheet->variant.name)});
    add_loop(&sheet, &layout, step_initialization(&layout), step_update(&layout));
    sheet_add(&sheet, (Row){"", 0, false, step_finalization(&layout)});
    sheet_add(&sheet, (Row){"", 0, false, legend_notation(&layout, &sheet)});
    add_footer(&sheet, &layout);
    return sheet;
}
