/* Leaves out what the spec declares, and what follows from that. */
#include "emit/assumptions.h"

#include "ir/solution.h"

Sentences assumption_sentences(Arena *arena, const Operation *operation, SymbolSet assumptions)
{
    const char **items = ARENA_NEW(arena, const char *, MAX_SYMBOLS + MAX_OPERANDS + 1);
    int count = 0;
    for (SymbolSet rest = assumptions & ~invertible_symbols(operation, 0); rest; rest &= rest - 1) {
        const Symbol symbol = symbol_first(rest);
        const int operand = symbol_operand(symbol);
        const char *name = operation->operands[operand].name;
        if (symbol_has_hat(operation, symbol))
            name = arena_printf(arena, "hat(%s)", name);
        if (result_branch(operation, symbol).kind != BRANCH_POSITIVE)
            items[count++] = arena_printf(arena,
                                          operand_is_coefficient(operation, operand)
                                              ? "%s is not 0"
                                              : "%s has no zero on its diagonal",
                                          name);
    }
    for (int i = 0; i < operation->spec->operand_count; i++)
        if (operation->real[i] ||
            !form_equal(operation->operands[i].form, operation->spec->operands[i].form))
            items[count++] = arena_printf(arena, "%s is real", operation->operands[i].name);
    if (operation->real_only)
        items[count++] = "the data are real";
    return (Sentences){count, items};
}

Sentences branch_sentences(Arena *arena, const Operation *operation)
{
    const char **items = ARENA_NEW(arena, const char *, MAX_OPERANDS);
    int count = 0;
    for (int i = 0; i < operation->operand_count; i++) {
        const BranchKind kind = result_branch(operation, symbol_of(operation, i, false)).kind;
        if (kind == BRANCH_POSITIVE || kind == BRANCH_PRINCIPAL)
            items[count++] =
                arena_printf(arena, "%s has %s", operation->operands[i].name,
                             kind == BRANCH_POSITIVE ? "a positive diagonal"
                                                     : "principal roots on its diagonal");
    }
    return (Sentences){count, items};
}

const char *sentences_text(Arena *arena, const char *before, Sentences sentences, const char *after)
{
    const char *text = "";
    for (int i = 0; i < sentences.count; i++)
        text = arena_printf(arena, "%s%s%s%s", text, i ? "; " : before, sentences.items[i],
                            i + 1 < sentences.count ? "" : after);
    return text;
}
