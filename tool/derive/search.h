/* The search for an update: its states, and the moves between them. */
#ifndef WICK_DERIVE_SEARCH_H
#define WICK_DERIVE_SEARCH_H

#include "derive/cost.h"
#include "derive/update.h"

enum { MAX_EFFECTS = MAX_EQUATIONS, NO_SLOT = -1 };

/* A way of passing a block to a kernel, and the value that the kernel then sees. */
typedef struct {
    Block block;
    Polynomial value;
} Reading;

/* What a block has to hold in the end, and how it gets there. */
typedef struct {
    Polynomial value;
    PmePart *part;   /* NULL for a workspace */
    Polynomial seed; /* the part's, in free symbols, as the rest of a part is already */
} Goal;

/* A block or a temporary at one point of the search. A move replaces a slot, never changes one. */
typedef struct {
    Block place;
    bool known;
    Polynomial value;
    int reading_count;
    const Reading *readings;
    const Goal *goal; /* NULL once there is nothing left to do */
    /* What is left: left * (ratio * value + missing) * right is the goal or, with `calls`, what
     * its subproblem starts from. A ratio of 0 says that the value is of no use. */
    Coefficient ratio;
    Polynomial missing;
    Term left, right;
    bool calls;
    Form form; /* in which to write it */
} Slot;

typedef struct PathLink {
    Statement statement;
    const struct PathLink *previous;
} PathLink;

typedef struct {
    int count; /* the blocks of the arrays, then the temporaries */
    const Slot **slots;
    int temporary_count;
    const PathLink *last;
    int step_count;
    double flops, workspace; /* at nominal sizes, under which the leading order decides */
} SearchNode;

/* A slot gets a new value, by this statement or by the one before. The slot after the node's last
 * is a new temporary. */
typedef struct {
    int slot;
    Polynomial value;
    bool has_statement;
    Statement statement;
} Effect;

typedef struct {
    int count;
    Effect effects[MAX_EFFECTS];
    bool speculative; /* it may make the block's remaining work dearer */
} Move;

typedef struct {
    Algebra algebra;
    Evaluator *evaluator;
    Library *library;
    const Pme *pme;
    bool only_cheap;         /* no products and no subproblems */
    unsigned transpositions; /* the set of those that the stage has any use for */
    const char *obstacle;    /* a subproblem without an algorithm */
} Search;

/* slot.c */
const Slot *slot_new(const Search *search, Block place, bool known, Polynomial value,
                     const Goal *goal);
/* Whether the remaining work of another block could use the value, which is nowhere else. */
bool slot_is_wanted(const SearchNode *node, int slot);
bool node_has_value(const SearchNode *node, Polynomial value, int except);
/* The number of terms that the word is a part of, among those that `slot` still misses. */
int slot_uses(const Slot *slot, const Term *word);

/* moves.c: statements that take a block straight towards its goal. Returns their number. */
enum { MAX_DIRECT_MOVES = 4 };
int direct_moves(Search *search, const SearchNode *node, int slot, Move moves[MAX_DIRECT_MOVES]);
/* The best statement that adds some of `wanted`, and nothing else, to the slot. */
bool find_addition(const Search *search, const SearchNode *node, int slot, Polynomial wanted,
                   Statement *statement, Polynomial *added);
void move_append(Move *move, int slot, Polynomial value, Statement statement);
Block temporary_block(const SearchNode *node, Extent rows, Extent cols);
/* Appends a copy of the reading into a new temporary, and returns that. */
Block move_copy(Move *move, const SearchNode *node, const Reading *reading);
double nominal_length(Extent extent);
double nominal_flops(const Statement *statement);

/* calls.c */
bool call_move(Search *search, const SearchNode *node, int slot, bool structured, Move *move);

/* auxiliary.c: moves that prepare an operand which is not there. Both append to an array of Move.
 */
void halving_moves(const Search *search, const SearchNode *node, GArray *moves);
void temporary_moves(const Search *search, const SearchNode *node, GArray *moves);

#endif
