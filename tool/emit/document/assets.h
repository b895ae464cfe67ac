/* The files of assets/, which the build compiles into the program. */
#ifndef WICK_EMIT_DOCUMENT_ASSETS_H
#define WICK_EMIT_DOCUMENT_ASSETS_H

/* By its name, such as "/page.css". The text lasts as long as the program. */
const char *asset_text(const char *name);

#endif
