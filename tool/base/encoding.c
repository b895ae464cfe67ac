/* Looks at the first bytes, and leaves the conversion to GIO. */
#include "base/encoding.h"

#include <stdbool.h>

enum { TELLING_BYTES = 4 };

static const char *wide_encoding(const guchar *bytes, gsize length)
{
    const bool big_endian = length > 0 && (bytes[0] == 0 || bytes[0] == 0xFE);
    if (length >= 4 && (bytes[0] ? !bytes[2] && !bytes[3] : !bytes[1]))
        return big_endian ? "UTF-32BE" : "UTF-32LE";
    if (length >= 2 && (!bytes[0] || !bytes[1] || bytes[0] + bytes[1] == 0xFE + 0xFF))
        return big_endian ? "UTF-16BE" : "UTF-16LE";
    return NULL;
}

GInputStream *encoding_to_utf8(GInputStream *bytes)
{
    g_autoptr(GInputStream) stream = g_buffered_input_stream_new(bytes);
    GBufferedInputStream *buffered = G_BUFFERED_INPUT_STREAM(stream);
    while (g_buffered_input_stream_get_available(buffered) < TELLING_BYTES &&
           g_buffered_input_stream_fill(buffered, TELLING_BYTES, NULL, NULL) > 0)
        continue; /* a pipe may give them one by one; an error comes again with the first read */
    gsize length = 0;
    const guchar *start = g_buffered_input_stream_peek_buffer(buffered, &length);
    const char *encoding = wide_encoding(start, length);
    g_autoptr(GCharsetConverter) converter =
        encoding ? g_charset_converter_new("UTF-8", encoding, NULL) : NULL;
    return converter ? g_converter_input_stream_new(stream, G_CONVERTER(converter))
                     : g_steal_pointer(&stream);
}
