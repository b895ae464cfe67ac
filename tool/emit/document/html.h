/* A laid-out sheet goes in, and the elements that assets/page.css styles come out. */
#ifndef WICK_EMIT_DOCUMENT_HTML_H
#define WICK_EMIT_DOCUMENT_HTML_H

#include "emit/document/layout/box.h"

void html_escape(GString *out, const char *text);
void html_append_box(GString *out, const Box *box);
void html_append_sheet(GString *out, const Sheet *sheet);

#endif
