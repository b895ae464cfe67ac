/* For LD_PRELOAD: makes it seem that $MOCK_BLIS has been installed over wick's BLIS. */
#include <dlfcn.h>
#include <stdlib.h>
#include <string.h>

void *dlmopen(Lmid_t nsid, const char *file, int mode)
{
    __typeof__(dlmopen) *load = NULL;
    *(void **)&load = dlsym(RTLD_NEXT, "dlmopen");
    return load(nsid, strstr(file, "libblis") ? getenv("MOCK_BLIS") : file, mode);
}
