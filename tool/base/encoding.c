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

/* The same bytes, of which the first can be looked at beforehand. */
static GInputStream *peek(GInputStream *bytes, const guchar **start, gsize *length)
{
    GInputStream *stream = g_buffered_input_stream_new(bytes);
    GBufferedInputStream *buffered = G_BUFFERED_INPUT_STREAM(stream);
    while (g_buffered_input_stream_get_available(buffered) < TELLING_BYTES &&
           g_buffered_input_stream_fill(buffered, TELLING_BYTES, NULL, NULL) > 0)
        continue; /* a pipe may give them one by one; an error comes again with the first read */
    *start = g_buffered_input_stream_peek_buffer(buffered, length);
    return stream;
}

GInputStream *encoding_unpack(GInputStream *bytes)
{
    const guchar *start = NULL;
    gsize length = 0;
    g_autoptr(GInputStream) stream = peek(bytes, &start, &length);
    if (length < 2 || start[0] != 0x1F || start[1] != 0x8B)
        return g_steal_pointer(&stream);
    g_autoptr(GZlibDecompressor) gzip = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP);
    return g_converter_input_stream_new(stream, G_CONVERTER(gzip));
}

GInputStream *encoding_to_utf8(GInputStream *bytes)
{
    const guchar *start = NULL;
    gsize length = 0;
    g_autoptr(GInputStream) stream = peek(bytes, &start, &length);
    const char *encoding = wide_encoding(start, length);
    g_autoptr(GCharsetConverter) converter =
        encoding ? g_charset_converter_new("UTF-8", encoding, NULL) : NULL;
    return converter ? g_converter_input_stream_new(stream, G_CONVERTER(converter))
                     : g_steal_pointer(&stream);
}
