/* host_reload LIBRARY: a program that loads the drop-in for each call, and unloads it after. */
#include "compat/host.h"

#include <dlfcn.h>

static void use_once(const char *path, int n)
{
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    REQUIRE(library);
    Potrf *potrf = NULL;
    *(void **)&potrf = dlsym(library, "dpotrf_");
    require_factorization(potrf, n);
    REQUIRE(dlclose(library) == 0);
}

int main(int argc, char **argv)
{
    REQUIRE(argc == 2);
    for (int i = 0; i < 4; i++)
        use_once(argv[1], LARGE);
    const long before = process_status("VmSize:");
    for (int i = 0; i < 1200; i++) /* more than there are thread-specific keys */
        use_once(argv[1], i % 100 ? 40 : LARGE);
    REQUIRE(process_status("VmSize:") - before < 1024);
    return 0;
}
