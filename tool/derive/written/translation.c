/* The state of a translation, and the blocks in it. */
#include "derive/written/translation.h"

#include "algebra/structure.h"

#include <string.h>

struct Mark {
    State state;
    Content temporaries[MAX_WRITTEN_TEMPORARIES];
    int temporary_count;
    guint statement_count;
};

Translation *translation_new(Derivation *derivation, const Variant *variant, FrameKind kind)
{
    Translation *translation = ARENA_NEW(derivation->scratch, Translation, 1);
    translation->derivation = derivation;
    translation->variant = variant;
    translation->algebra = variant_algebra(derivation->scratch, derivation->operation, variant);
    Evaluator *evaluator =
        evaluator_for_stages(translation->algebra, frame_of(kind, variant->sweeps),
                             variant->first_stage, variant->last_stage);
    Variant roomy = *variant;
    roomy.temporary_count = MAX_WRITTEN_TEMPORARIES;
    roomy.temporaries = translation->temporaries;
    translation->interpreter = interpreter_new(
        evaluator,
        state_new(evaluator, derivation->operation->stages[variant->first_stage]->before,
                  variant->invariant),
        &roomy);
    translation->statements = g_array_new(FALSE, FALSE, sizeof(Statement));
    return translation;
}

bool translation_fail(Translation *translation, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (!translation->error && !translation->refused)
        translation->error = arena_vprintf(translation->algebra.arena, format, arguments);
    va_end(arguments);
    return false;
}

bool translation_emit(Translation *translation, Statement statement)
{
    statement.at = translation->at;
    statement.stage = translation->variant->last_stage;
    g_array_append_val(translation->statements, statement);
    translation->refused = !interpreter_run(&translation->interpreter, &statement);
    return !translation->refused;
}

bool translation_temporary(Translation *translation, Extent rows, Extent cols, Block *block)
{
    const int index = translation->temporary_count;
    *block = (Block){.temporary = true, .array = index, .rows = rows, .cols = cols};
    if (index == MAX_WRITTEN_TEMPORARIES)
        return translation_fail(translation, "this takes more than the limit of %d temporaries",
                                MAX_WRITTEN_TEMPORARIES);
    translation->temporaries[index] = (Temporary){"tmp", rows, cols};
    translation->spellings[index] = NULL;
    translation->labels[index] = false;
    translation->temporary_count++;
    return true;
}

const char *translation_name(const Translation *translation, const Block *block)
{
    if (block->temporary && translation->spellings[block->array])
        return translation->spellings[block->array];
    return interpreter_name(&translation->interpreter, block);
}

static int forms_of(Translation *translation, const Block *place, Form forms[3])
{
    const Content *content = interpreter_content(&translation->interpreter, place);
    if (!content || !content->known)
        return 0;
    forms[0] = content->form;
    return place->temporary ? 1 : block_forms(&translation->algebra, place, content->value, forms);
}

Block translation_block(Translation *translation, Block place, Form named)
{
    Form forms[3] = {0};
    const bool unit_scalar =
        named.unit && place.rows.piece == PIECE_1 && variant_is_unblocked(translation->variant);
    place.form = forms_of(translation, &place, forms) == 1 && !unit_scalar ? forms[0] : named;
    return place;
}

static bool holds(Translation *translation, Block place, Polynomial value, Block *block)
{
    Form forms[3];
    for (int f = forms_of(translation, &place, forms); f-- > 0;) {
        place.form = forms[f];
        for (Trans trans = TRANS_NONE; trans <= TRANS_ADJOINT; trans++) {
            Polynomial seen;
            *block = block_apply(place, trans);
            if (interpreter_read(&translation->interpreter, block, &seen) &&
                polynomial_equal(seen, value))
                return true;
        }
    }
    return false;
}

bool translation_find(Translation *translation, Polynomial value, int array, Block *block)
{
    const Operation *operation = translation->algebra.operation;
    const Frame *frame = &translation->interpreter.evaluator->frame;
    for (int i = 0; i < operation->operand_count; i++) {
        Cell cells[9];
        for (int c = frame_cells(frame, operation, (array + i) % operation->operand_count, cells);
             c-- > 0;)
            if (holds(translation, cell_block(frame, operation, cells[c]), value, block))
                return true;
    }
    for (int t = 0; t < translation->temporary_count; t++)
        if (holds(translation,
                  (Block){.temporary = true,
                          .array = t,
                          .rows = translation->temporaries[t].rows,
                          .cols = translation->temporaries[t].cols},
                  value, block))
            return true;
    return false;
}

Form translation_form(Translation *translation, Block target, Polynomial value)
{
    const Algebra *algebra = &translation->algebra;
    const Region region = block_region(algebra->operation, &target);
    if (region == REGION_ALL)
        return (Form){0};
    const Form declared = array_form(algebra->operation, target.array);
    const Form present = translation_block(translation, target, declared).form;
    Form form = declared;
    if (form_region(present) == region && polynomial_has_form(algebra, value, present))
        return present;
    if (polynomial_has_form(algebra, value, declared) ||
        polynomial_form_in(algebra, value, region, &form))
        return form;
    return form_region(present) == region ? present : declared;
}

const Mark *translation_mark(const Translation *translation)
{
    Mark *mark = ARENA_NEW(translation->algebra.arena, Mark, 1);
    mark->state = *translation->interpreter.state;
    memcpy(mark->temporaries, translation->interpreter.temporary_contents,
           sizeof mark->temporaries);
    mark->temporary_count = translation->temporary_count;
    mark->statement_count = translation->statements->len;
    return mark;
}

void translation_undo(Translation *translation, const Mark *mark)
{
    *translation->interpreter.state = mark->state;
    memcpy(translation->interpreter.temporary_contents, mark->temporaries,
           sizeof mark->temporaries);
    translation->temporary_count = mark->temporary_count;
    g_array_set_size(translation->statements, mark->statement_count);
    translation->refused = false;
    translation->error = NULL;
}
