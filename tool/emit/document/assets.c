/* Looks assets up in the bundle that glib-compile-resources makes of assets/assets.xml. */
#include "emit/document/assets.h"

#include <gio/gio.h>

GResource *assets_get_resource(void);
void assets_register_resource(void);

const char *asset_text(const char *name)
{
    if (!assets_get_resource())
        assets_register_resource();
    /* An uncompressed resource points into the program's own data, and ends with a zero. */
    g_autoptr(GBytes) bytes = g_resource_lookup_data(assets_get_resource(), name, 0, NULL);
    return g_bytes_get_data(bytes, NULL);
}
