/* From what a user wrote to kernel calls. Whether those are right is for the checker to say. They
 * are run on its interpreter along the way, to learn what each block holds and which form it has.
 *
 * An expression is first read as a sum of products of blocks (terms.c), and its scalars are put
 * where the sizes fit (arrange.c). That is then split into kernels (kernels.c), unless it is a
 * subproblem (subproblems.c). statements.c takes the whole statements in turn. */
#ifndef WICK_DERIVE_WRITTEN_TRANSLATION_H
#define WICK_DERIVE_WRITTEN_TRANSLATION_H

#include "derive/derivation.h"
#include "proof/interpreter.h"

enum { MAX_WRITTEN_TEMPORARIES = 96 };

typedef struct {
    Derivation *derivation;
    const Variant *variant;
    Algebra algebra;
    Interpreter interpreter;
    bool adjoint_rows; /* a row of A is written a_10^H, and not a_10^T */
    int temporary_count;
    Temporary temporaries[MAX_WRITTEN_TEMPORARIES];
    const char *spellings[MAX_WRITTEN_TEMPORARIES]; /* as the user names them, or NULL */
    bool labels[MAX_WRITTEN_TEMPORARIES];           /* it only names what an array holds */
    GArray *statements;
    Position at;
    /* Either ends the translation: the checker will refuse the last statement, or there is none. */
    bool refused;
    const char *error;
} Translation;

typedef struct Terms Terms;

/* A block, a sum in brackets, or a value that no block need hold. */
typedef struct {
    Block block;
    const Terms *sum;
    const Polynomial *value;
    bool inverse;
    Extent rows, cols;
} Multiplicand;

typedef struct {
    Coefficient coefficient;
    int count; /* with none, it is a multiple of the identity */
    const Multiplicand *factors;
    Region
        kept; /* inside tril() or triu(), which only a target of that triangle can take; or none */
} Addend;

struct Terms {
    int count;
    const Addend *items;
};

/* translation.c. Whatever returns false has ended the translation, but for the attempts. */

Translation *translation_new(Derivation *derivation, const Variant *variant, FrameKind kind);
bool translation_fail(Translation *translation, const char *format, ...) G_GNUC_PRINTF(2, 3);
bool translation_emit(Translation *translation, Statement statement);
bool translation_temporary(Translation *translation, Extent rows, Extent cols, Block *block);
/* The block in the form that its contents have. Of results that share it, `named` says which. */
Block translation_block(Translation *translation, Block place, Form named);
/* Some block that holds the value, best one of this array. False, without an error, if none does.
 */
bool translation_find(Translation *translation, Polynomial value, int array, Block *block);
/* The form in which the target would hold this value. */
Form translation_form(Translation *translation, Block target, Polynomial value);
const char *translation_name(const Translation *translation, const Block *block);

/* For attempts: all that has happened since the mark is undone. */
typedef struct Mark Mark;
const Mark *translation_mark(const Translation *translation);
void translation_undo(Translation *translation, const Mark *mark);

/* terms.c */

/* In a statement, the name of a result is that of its array. Elsewhere it is the result's value. */
typedef enum { NAMES_ARRAYS, NAMES_RESULTS } Naming;
bool terms_read(Translation *translation, const Expr *expr, Naming naming, Terms *terms);
Multiplicand multiplicand_of(Block block);
Addend addend_of(Translation *translation, Coefficient coefficient, const Multiplicand *factors,
                 int count);
Terms terms_of(Translation *translation, Addend addend);
/* What the block holds, in the form that this has. */
Terms terms_held(Translation *translation, Block place);
Terms terms_apply(Translation *translation, Terms terms, Trans trans);
/* False, without an error, if the algebra cannot take one of its inverses. */
bool terms_value(Translation *translation, Terms terms, Polynomial *value);
/* NULL unless it is one block, with a coefficient of 1. */
const Block *terms_block(Terms terms);
/* How often it reads that place. */
int terms_mentions(Terms terms, const Block *place);

/* arrange.c */

/* Orders and transposes the scalars of each product so that it has this shape. */
bool terms_arrange(Translation *translation, Terms *terms, const Block *target);
/* False, without an error, if it has none or could have any. */
bool terms_shape(Translation *translation, Terms terms, Extent *rows, Extent *cols);

/* kernels.c */

bool translate_assignment(Translation *translation, Block target, Terms terms);
/* A block with the value: the one that is named, or a new temporary. */
bool translate_operand(Translation *translation, Terms terms, Block *block);

/* subproblems.c */

/* The targets are blocks. Without any, the result goes into a new temporary. */
bool translate_call(Translation *translation, const Expr *call, int target_count,
                    const Block *targets, Block *result);
/* Attempts the call that the PME has for the target's own terms, or for its structured ones. */
bool attempt_part(Translation *translation, Block target, bool structured);
/* Attempts the same for a quotient whose divisor is no invertible triangle. */
bool attempt_quotient(Translation *translation, Block target, Addend quotient);
bool translate_root(Translation *translation, Block target, Terms square);
/* The operation that a call names; NULL after an error. */
const Operation *translation_callee(Translation *translation, const Expr *call);
/* What the call passes for each operand of its callee: NULL for a result or a scalar that is left
 * out. */
bool match_arguments(Translation *translation, const Operation *callee, const Expr *call,
                     const Expr *passed[MAX_OPERANDS]);
/* Emits the call, with whichever claims the checker takes. */
bool emit_with_claims(Translation *translation, const Operation *callee, Argument *arguments);

#endif
