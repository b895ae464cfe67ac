/* The proof of a variant takes its calls on trust. That is induction if nothing calls itself but on
 * something smaller, and the smallest problems are solved otherwise. */
#include "proof/proof.h"

/* `helpers` is how many of the root's helpers may be called. */
static bool calls_only_earlier(const Family *root, const Family *family, int helpers)
{
    for (int w = 0; w < family->worksheet_count; w++) {
        const Variant *variant = &family->worksheets[w].variant;
        for (int s = 0; s < variant_statement_count(variant); s++) {
            const Statement *statement = variant_statement(variant, s);
            bool known =
                !statement_traits(statement)->calls || statement->callee == family->operation;
            for (int h = 0; h < helpers; h++)
                known |= root->helpers[h]->operation == statement->callee;
            if (!known)
                return false;
        }
    }
    return true;
}

static bool comes_to_an_end(const Family *family)
{
    for (int d = 0; d < family->operation->dimension_count; d++) {
        const Variant *variant = &family->shrink[d]->variant;
        if (variant_calls(variant, family->operation) &&
            (variant->sweeps[d] == SWEEP_NONE || family->base.kind == BASE_NONE))
            return false;
    }
    return true;
}

bool proof_check_recursion(const Family *family, Diagnostics *diagnostics)
{
    for (int h = 0; h <= family->helper_count; h++) {
        const Family *member = h < family->helper_count ? family->helpers[h] : family;
        const char *fault = NULL;
        if (!calls_only_earlier(family, member, h))
            fault = "calls an operation that is not proved before it";
        else if (!comes_to_an_end(member))
            fault = "calls itself without coming to a base case";
        if (fault) {
            diagnostics_error(diagnostics, family->operation->spec->at, "%s %s",
                              member->operation->name, fault);
            return false;
        }
    }
    return true;
}
