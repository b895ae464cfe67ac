/* host_blis LIBRARY WHEN: a program that loads a BLIS for itself, "before" or "after" its first
 * call of wick, or with "alone" makes none. It prints what it then sees of that BLIS. */
#include "compat/host.h"

#include <dlfcn.h>
#include <unistd.h>

Potrf dpotrf_;

static void describe(void *library)
{
    void (*start)(void) = NULL;
    const char *(*version)(void) = NULL, *(*name_of)(int) = NULL;
    int (*kernels)(void) = NULL;
    long (*threads)(void) = NULL;
    *(void **)&start = dlsym(library, "bli_init");
    *(void **)&version = dlsym(library, "bli_info_get_version_str");
    *(void **)&name_of = dlsym(library, "bli_arch_string");
    *(void **)&kernels = dlsym(library, "bli_arch_query_id");
    *(void **)&threads = dlsym(library, "bli_thread_get_num_threads");
    start();
    printf("%s %s %ld\n", version(), name_of(kernels()), threads());
    for (char **variable = environ; *variable; variable++)
        if (strncmp(*variable, "BLIS", 4) == 0)
            puts(*variable);
}

int main(int argc, char **argv)
{
    REQUIRE(argc == 3);
    const bool alone = strcmp(argv[2], "alone") == 0;
    if (strcmp(argv[2], "after") == 0)
        require_factorization(dpotrf_, LARGE);
    void *library = dlopen(argv[1], RTLD_NOW | RTLD_GLOBAL);
    REQUIRE(library);
    if (!alone)
        require_factorization(dpotrf_, LARGE);
    describe(library);
    if (!alone)
        require_factorization(dpotrf_, LARGE);
    return 0;
}
