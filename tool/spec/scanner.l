/* The tokens of an equation, with the spellings that come from LaTeX, MATLAB and pasted text. */
%option reentrant bison-bridge prefix="equation_" extra-type="Parse *"
%option 8bit never-interactive nodefault noyywrap noinput nounput warn

%{
#include "spec/greek.h"
#include "spec/parser.h"

#define YYSTYPE EQUATION_STYPE
#define YY_USER_ACTION yyextra->start = yyextra->end; yyextra->end += yyleng;

/* A_{TL} is A_TL. */
static const Syntax *word(Parse *parse, SyntaxKind kind, const char *text)
{
    GString *plain = g_string_new(text);
    g_string_replace(plain, "{", "", 0);
    g_string_replace(plain, "}", "", 0);
    const Syntax syntax = {.kind = kind,
                           .at = parse->scalar->places[parse->start],
                           .word = arena_take_string(parse->arena, plain)};
    return ARENA_COPY(parse->arena, Syntax, &syntax, 1);
}

static int sign(Parse *parse, YYSTYPE *value, int token)
{
    *value = word(parse, SYNTAX_NAME, token == TOKEN_TRANSPOSE ? "T" : "H");
    return token;
}

/* A name cannot stand right after an operand, so there these words are no names. */
static int name(Parse *parse, YYSTYPE *value, const char *text)
{
    const char last = parse->previous_end > 0 ? parse->scalar->value[parse->previous_end - 1] : ' ';
    const bool closed = last == ')' || last == '}';
    const bool after_operand = closed || last == '\'' || g_ascii_isalnum(last);
    *value = word(parse, SYNTAX_NAME, text);
    if (after_operand && g_str_equal(text, "where"))
        return TOKEN_WHERE;
    if (after_operand && g_str_equal(text, "and"))
        return TOKEN_AND;
    return closed && *text == '_' ? TOKEN_SUBSCRIPT : TOKEN_NAME;
}

/* α_11 is alpha_11, and Â_TL is hat(A_TL). */
static int accented(Parse *parse, YYSTYPE *value, const char *text)
{
    g_autofree char *parts = g_utf8_normalize(text, -1, G_NORMALIZE_NFKD);
    const char *greek = parts ? greek_name(g_utf8_get_char(parts)) : NULL;
    if (!parts || !(greek || g_ascii_isalpha(*parts)))
        return TOKEN_EQUATION_UNDEF;
    const char *rest = g_utf8_next_char(parts);
    const bool hat = g_str_has_prefix(rest, "\u0302");
    rest = hat ? g_utf8_next_char(rest) : rest;
    if (*rest & 0x80)
        return TOKEN_EQUATION_UNDEF;
    const char *stem = greek ? greek : arena_printf(parse->arena, "%c", *parts);
    *value = word(parse, SYNTAX_NAME, arena_printf(parse->arena, "%s%s", stem, rest));
    if (hat) {
        Syntax call = *word(parse, SYNTAX_CALL, "hat");
        call.left = *value;
        *value = ARENA_COPY(parse->arena, Syntax, &call, 1);
    }
    return TOKEN_NAME;
}
%}

DIGITS  [0-9]+
WORD    [A-Za-z_][A-Za-z0-9_]*
/* Thin, narrow and zero-width spaces, and a byte-order mark. */
SPACE   [ \t\n\r]|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xEF\xBB\xBF
/* The minus sign, hyphens and dashes. */
MINUS   "-"|\xE2\x88\x92|\xE2\x80[\x90-\x94]
TIMES   "*"|"\\cdot"|"\\times"|"×"|"·"|"⋅"|"∗"
PART    "_{"[A-Za-z0-9]+"}"
/* Latin letters with accents, Greek letters, and either with a combining circumflex. */
GREEK   \xCE[\x91-\xBF]|\xCF[\x80-\x89\x95\xB5]
ACCENTED \xC3[\x80-\x96\x98-\xB6]|[\xC4\xC5][\x80-\xBF]|{GREEK}|([A-Za-z]|{GREEK})\xCC\x82
/* The backslash of these LaTeX commands is dropped. */
COMMAND hat|widehat|widetilde|sqrt|alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega
PRIME   "'"|"’"|"′"|"ᴴ"|"†"

%%
    yyextra->previous_start = yyextra->start;
    yyextra->previous_end = yyextra->end;

{SPACE}+                        ;
{WORD}|{WORD}?{PART}            return name(yyextra, yylval, yytext);
"\\"{COMMAND}("_"?[0-9]+|"_"[A-Z]+|{PART})? return name(yyextra, yylval, yytext + 1);
{ACCENTED}([A-Za-z0-9_]*|{PART}) return accented(yyextra, yylval, yytext);
({DIGITS}"."?|[0-9]*"."{DIGITS})([eE][-+]?{DIGITS})? {
                                  *yylval = word(yyextra, SYNTAX_NUMBER, yytext); return TOKEN_NUMBER; }
{MINUS}                         return sign(yyextra, yylval, '-');
{TIMES}                         return sign(yyextra, yylval, '*');
{PRIME}                         return sign(yyextra, yylval, TOKEN_ADJOINT);
".'"|"ᵀ"                        return sign(yyextra, yylval, TOKEN_TRANSPOSE);
"√"                             *yylval = word(yyextra, SYNTAX_NAME, "sqrt"); return TOKEN_ROOT;
":="|"≔"                        return TOKEN_ASSIGN;
"+="|"+:="                      return TOKEN_ADD_TO;
{MINUS}":"?"="                  return TOKEN_TAKE_FROM;
"∧"|"&"|"&&"|"\\land"|"\\wedge" return TOKEN_AND;
"\\"|"\\backslash"              return '\\';
"="|"=="                        return '=';
[+/^(){},]                      return sign(yyextra, yylval, yytext[0]);
[\xC0-\xFF][\x80-\xBF]*|.       return TOKEN_EQUATION_UNDEF;
<<EOF>>                         { yyextra->start = yyextra->end; return 0; }

%%
