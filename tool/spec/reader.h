/* What the parts of the reader share while they fill in a spec. */
#ifndef WICK_SPEC_READER_H
#define WICK_SPEC_READER_H

#include "spec/spec.h"
#include "spec/syntax.h"

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Spec *spec;
    /* Declared with an error: what is said of it is not checked, so that one fault is one error. */
    bool faulty[MAX_OPERANDS];
    const Node *lets; /* the whole mapping, or NULL; spec->lets has those read so far */
    int nodes;        /* in all expressions so far */
    /* How many operands it had after staging; 0 before that. */
    int staged_count;
    bool undeclared; /* an undeclared name has been reported */
    /* While an update is read: its variant, and the names of the temporaries so far. */
    SpecVariant *variant;
    GPtrArray *temporaries;
} Reader;

/* Where an expression stands, which decides the parts that it may name and what they mean. */
typedef enum { IN_POSTCONDITION, IN_PARTS, IN_UPDATE } Section;

/* fields.c */

#define READER_ERROR(reader, ...) diagnostics_error((reader)->diagnostics, __VA_ARGS__)

/* Past MAX_ERRORS nobody reads on, and looking for near names would only take time. */
bool has_given_up(const Reader *reader);

/* The words that may stand in some place. */
typedef struct {
    const char *what; /* such as "property" */
    const char *const *words;
    int count;
} Vocabulary;

/* The index of the word, whatever its case and with '_' or ' ' for '-'; or -1 after an error. */
int read_word(Reader *reader, const Node *node, Vocabulary vocabulary);
/* Sorts the values of a mapping by key; one that is missing or empty stays NULL. Returns whether
 * all keys were known. */
bool read_fields(Reader *reader, const Node *mapping, Vocabulary keys, const Node **values);
/* Each reports an error, about `what`, unless the node is of that kind. */
bool expect_mapping(Reader *reader, const Node *node, const char *what, const char *example);
bool expect_text(Reader *reader, const Node *node, const char *what);
bool expect_identifier(Reader *reader, const Node *node, const char *what);
bool is_identifier(const char *text);
/* As one line; NULL if the node is. */
const char *read_description(Reader *reader, const Node *node);
/* The items of a list; anything else counts as a list of one. */
int item_count(const Node *node);
const Node *item_at(const Node *node, int index);

/* operands.c, sizes.c and properties.c */

void read_operands(Reader *reader, const Node *mapping);
bool read_size(Reader *reader, const Node *node, Operand *operand);
const char *size_name(const Spec *spec, int dimension);
bool read_properties(Reader *reader, const Node *node, Operand *operand);
int find_operand(const Spec *spec, const char *name);
/* "; did you mean ...?", or the list of operands on a line of its own. */
const char *suggest_operand(Reader *reader, const char *name);
bool is_overwritten(const Spec *spec, int operand);
bool is_scalar(const Operand *operand);

/* names.c and resolve.c: each returns NULL after an error. */

const Expr *resolve_name(Reader *reader, const Syntax *name, Section section, bool hat);
/* Whether the name is that of an operand or of a part of one. */
bool names_operand(const Spec *spec, const char *name);
const Expr *resolve(Reader *reader, const Syntax *syntax, Section section);
/* Splits a name such as Y_BL into its stem and the pieces of a part. NULL if it has no such ending.
 */
char *split_part(const char *name, Expr *part);
/* Whether the name of a statement's target is free to be that of a temporary. */
bool is_free_name(const Reader *reader, const char *name);

/* shapes.c: each reports what does not fit. */

bool check_shape(Reader *reader, const Expr *expr, Section section);
void check_sides(Reader *reader, const Equation *equation, Section section);
bool has_scalar_shape(Reader *reader, const Expr *expr, Section section);

/* The dimensions of an expression that has the shape of a matrix. */
bool find_dimensions(Reader *reader, const Expr *expr, int *rows, int *cols);

/* equations.c, invariants.c and updates.c */

const Syntax *parse_text(Reader *reader, const Node *node, const char *what);
/* Appends the operands of a chain of this kind, from left to right. */
void flatten(const Syntax *syntax, SyntaxKind kind, GPtrArray *items);
/* Calls `add` for `first = other`, with each other side of each chain of equations in the node. */
typedef void EquationSink(Reader *reader, const Syntax *left, const Syntax *right, GArray *sink);
void for_each_equation(Reader *reader, const Node *node, Section section, EquationSink *add,
                       GArray *sink);
Equation read_equation(Reader *reader, const Syntax *left, const Syntax *right, Section section);
Equations take_equations(Arena *arena, GArray *equations); /* frees the array */
void read_invariant(Reader *reader, const Node *node, SpecVariant *variant);
void read_update(Reader *reader, const Node *node, SpecVariant *variant);

void read_lets(Reader *reader, const Node *mapping);
Equations read_equations(Reader *reader, const Node *node, Section section);
void read_variants(Reader *reader, const Node *invariants, const Node *updates);

#endif
