/* The options of `wick derive` that choose its LaTeX and HTML files. */
#ifndef WICK_COMMANDS_DOCUMENT_OPTIONS_H
#define WICK_COMMANDS_DOCUMENT_OPTIONS_H

#include "emit/document/documents.h"

/* Sets `options` to the defaults; parsing then changes it, and refuses wrong values. */
GOptionGroup *document_options_group(DocumentOptions *options);

/* What `wick show` shares with them. */
#define UNBLOCKED_HELP "Take b = 1, in vector and Greek-scalar notation"
#define UP_TO_HELP "Leave the steps after this one (1 to 8) blank"
#define WRONG_STEP "--up-to takes a step from 1 to 8, not '%s'"
bool parse_step(const char *text, int *step);

#endif
