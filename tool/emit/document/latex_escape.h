/* Any UTF-8 goes in, and LaTeX that prints it as text, with TeX's basic fonts, comes out. */
#ifndef WICK_EMIT_DOCUMENT_LATEX_ESCAPE_H
#define WICK_EMIT_DOCUMENT_LATEX_ESCAPE_H

#include <glib.h>

/* For text mode. A character that those fonts lack becomes \wickchar{CODE}{CHARACTER}. */
void latex_escape(GString *out, const char *text);

#endif
