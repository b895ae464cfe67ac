/* The grammar of expressions, equations and statements, and the errors against it. */
%require "3.6"
%define api.pure full
%define api.prefix {equation_}
%define api.token.prefix {TOKEN_}
%define api.value.type {const Syntax *}
%define parse.error custom
%define parse.lac full
%param {void *scanner}
%parse-param {Parse *parse}
%expect 0

%code requires {
#include "spec/syntax.h"
}

%code {
#include "spec/bounds.h"

#include "spec/expr.h"

#include <string.h>

/* Bison's own switches over the kinds of symbol name only some. */
#pragma GCC diagnostic ignored "-Wswitch-enum"

#define YYSTYPE EQUATION_STYPE
#include "spec/scanner.h"

#define YYMAXDEPTH (5 * MAX_EXPR_DEPTH)

/* Bison calls this only when its stack is full. */
static void equation_error(void *scanner, Parse *parse, const char *message)
{
    (void)scanner;
    (void)message;
    diagnostics_error(parse->diagnostics, parse->scalar->places[parse->start],
                      "this expression is past the limit of %d levels of nesting", MAX_EXPR_DEPTH);
}

/* A node that starts where `first` does. */
static const Syntax *join(Parse *parse, SyntaxKind kind, const Syntax *first, const Syntax *left,
                          const Syntax *right)
{
    const int depth = 1 + MAX(left->depth, right ? right->depth : 0);
    const Syntax syntax = {kind, first->at, first->word, left, right, depth, false};
    return ARENA_COPY(parse->arena, Syntax, &syntax, 1);
}

/* The papers print TRIL in capitals. */
static const Syntax *call(Parse *parse, const Syntax *name, const Syntax *arguments)
{
    Syntax syntax = *join(parse, SYNTAX_CALL, name, arguments, NULL);
    g_autofree char *small = g_ascii_strdown(name->word, -1);
    if (g_str_has_prefix(small, "tri") && is_form_notation(small))
        syntax.word = arena_printf(parse->arena, "%s", small);
    return ARENA_COPY(parse->arena, Syntax, &syntax, 1);
}

static const Syntax *assign(Parse *parse, const Syntax *left, const Syntax *right)
{
    Syntax syntax = *join(parse, SYNTAX_EQUALS, left, left, right);
    syntax.assigns = true;
    return ARENA_COPY(parse->arena, Syntax, &syntax, 1);
}
}

%token NAME NUMBER ADJOINT TRANSPOSE ASSIGN ADD_TO TAKE_FROM AND WHERE SUBSCRIPT ROOT

%%

line: relations                     { parse->result = $1; }
    | relations WHERE relations     { parse->result = join(parse, SYNTAX_WHERE, $1, $1, $3); }

relations: relation
    | relations AND relation        { $$ = join(parse, SYNTAX_AND, $1, $1, $3); }

relation: arguments
    | relation '=' arguments        { $$ = join(parse, SYNTAX_EQUALS, $1, $1, $3); }
    | relation ASSIGN arguments     { $$ = assign(parse, $1, $3); }
    | sum ADD_TO sum                { $$ = assign(parse, $1, join(parse, SYNTAX_ADD, $1, $1, $3)); }
    | sum TAKE_FROM sum             { $$ = assign(parse, $1, join(parse, SYNTAX_SUBTRACT, $1, $1, $3)); }

sum: term
    | '+' term                      { $$ = $2; }
    | sum '+' term                  { $$ = join(parse, SYNTAX_ADD, $1, $1, $3); }
    | sum '-' term                  { $$ = join(parse, SYNTAX_SUBTRACT, $1, $1, $3); }

term: product
    | '-' term                      { $$ = join(parse, SYNTAX_NEGATE, $1, $2, NULL); }

product: power
    | product '*' factor            { $$ = join(parse, SYNTAX_MULTIPLY, $1, $1, $3); }
    | product '/' factor            { $$ = join(parse, SYNTAX_DIVIDE, $1, $1, $3); }
    | product '\\' factor           { $$ = join(parse, SYNTAX_BACKSLASH, $1, $1, $3); }

factor: power
    | '-' factor                    { $$ = join(parse, SYNTAX_NEGATE, $1, $2, NULL); }

power: primary
    | power ADJOINT                 { $$ = join(parse, SYNTAX_POWER, $1, $1, $2); }
    | power TRANSPOSE               { $$ = join(parse, SYNTAX_POWER, $1, $1, $2); }
    | power '^' exponent            { $$ = join(parse, SYNTAX_POWER, $1, $1, $3); }

/* The scanner gives '*' the word H, so that X^* is the adjoint. */
exponent: NAME | NUMBER | '*'
    | '-' exponent                  { $$ = join(parse, SYNTAX_NEGATE, $1, $2, NULL); }
    | '{' exponent '}'              { $$ = $2; }
    | '(' exponent ')'              { $$ = $2; }

primary: NAME | NUMBER | enclosed
    | ROOT primary                  { $$ = call(parse, $1, $2); }
    | enclosed SUBSCRIPT            { $$ = join(parse, SYNTAX_PART, $1, $1, $2); }

enclosed: NAME '(' arguments ')'    { $$ = call(parse, $1, $3); }
    | NAME '{' sum '}'              { $$ = call(parse, $1, $3); }
    | '(' sum ')'                   { $$ = $2; }
    | '{' sum '}'                   { $$ = $2; }

arguments: sum
    | arguments ',' sum             { $$ = join(parse, SYNTAX_COMMA, $1, $1, $3); }

%%

static bool expects(const yypcontext_t *context, yysymbol_kind_t symbol)
{
    yysymbol_kind_t expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
    for (int i = 0; i < count; i++)
        if (expected[i] == symbol)
            return true;
    return false;
}

static const char *complaint(const yypcontext_t *context, const Parse *parse)
{
    Arena *arena = parse->arena;
    const char *text = parse->scalar->value;
    const char *token = arena_printf(arena, "%.*s", parse->end - parse->start, text + parse->start);
    const char *previous = arena_printf(arena, "%.*s", parse->previous_end - parse->previous_start,
                                        text + parse->previous_start);
    const yysymbol_kind_t found = yypcontext_token(context);
    if (found == YYSYMBOL_YYUNDEF)
        return arena_printf(arena, "'%s' has no meaning in an equation\nequations use names, "
                            "numbers, + - * /, parentheses and ^T ^H ^-1 ^-T ^-H", token);
    if (found == YYTRANSLATE('=') && *previous && strchr("+-*/", *previous))
        return arena_printf(arena, "there is no '%s='; write it out, as in `A_22 := A_22 %s ...`",
                            previous, previous);
    if (expects(context, YYSYMBOL_NAME))
        return arena_printf(arena, "expected a name, a number or '(' %s '%s'",
                            *previous ? "after" : "before", *previous ? previous : token);
    if (expects(context, YYTRANSLATE('}')))
        return "a '{' lacks its closing '}'";
    if (found == YYSYMBOL_NAME || found == YYSYMBOL_NUMBER || found == YYTRANSLATE('('))
        return arena_printf(arena, "no operator between '%s' and '%s'; write '*' for a product",
                            previous, token);
    if (expects(context, YYTRANSLATE(')')))
        return "a '(' is not closed; expected ')' here";
    if (found == YYTRANSLATE(')'))
        return "this ')' closes no '('";
    return arena_printf(arena, "unexpected '%s'", token);
}

static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, Parse *parse)
{
    (void)scanner;
    diagnostics_error(parse->diagnostics, parse->scalar->places[parse->start], "%s",
                      complaint(context, parse));
    return 0;
}

const Syntax *syntax_parse(Arena *arena, const Node *scalar, Diagnostics *diagnostics)
{
    Parse parse = {.arena = arena, .diagnostics = diagnostics, .scalar = scalar};
    yyscan_t scanner = NULL;
    if (equation_lex_init_extra(&parse, &scanner) != 0)
        g_error("out of memory");
    equation__scan_string(scalar->value, scanner);
    const bool parsed = equation_parse(scanner, &parse) == 0;
    equation_lex_destroy(scanner);
    if (parsed && parse.result->depth > MAX_EXPR_DEPTH) {
        parse.start = 0;
        equation_error(NULL, &parse, NULL);
        return NULL;
    }
    return parsed ? parse.result : NULL;
}
