/* Users' text files, in any of Unicode's encodings, as UTF-8. */
#ifndef WICK_BASE_ENCODING_H
#define WICK_BASE_ENCODING_H

#include <gio/gio.h>

/* What gzip has packed is told by its first bytes, and unpacked. Anything else passes as it is. */
GInputStream *encoding_unpack(GInputStream *bytes);

/* UTF-16 and UTF-32 are told by a byte-order mark, or else by the zeros around a first character
 * that is ASCII. Anything else passes as it is, unchecked. Reading gives all that is valid, and
 * then fails. A byte-order mark stays in the text. */
GInputStream *encoding_to_utf8(GInputStream *bytes);

#endif
