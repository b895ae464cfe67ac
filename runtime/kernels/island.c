/* The island's C library is loaded first, and set up before any other constructor can call it. */
#include "island.h"

#include <dlfcn.h>
#include <gnu/lib-names.h>
#include <limits.h>
#include <malloc.h>
#include <pthread.h>

/* For constructors, which tend to abort if they get no memory. */
enum { STARTING_BYTES = 4 << 20 };

/* In a program that is linked with -static, the loader is not fit for a second C library. */
static bool program_is_static(void)
{
    return dlsym(RTLD_DEFAULT, "dlopen") == NULL;
}

/* One heap for all threads, which never gives back what it has mapped. */
static bool set_up_heap(Island *island)
{
    int (*set_option)(int option, int value) = NULL;
    *(void **)&set_option = dlsym(island->libc, "mallopt");
    *(void **)&island->allocate = dlsym(island->libc, "malloc");
    *(void **)&island->release = dlsym(island->libc, "free");
    return set_option && island->allocate && island->release && set_option(M_ARENA_MAX, 1) &&
           set_option(M_MMAP_MAX, 0) && set_option(M_TRIM_THRESHOLD, -1);
}

/* Each C library numbers its thread-specific keys from 0, but both keep a thread's values in one
 * table. So a value of the island's would overwrite one of the program's, as GNU OpenMP's does in
 * any parallel region, even of one thread. Nothing is stored under a key that has been deleted. */
static bool delete_keys(const Island *island)
{
    int (*delete_key)(pthread_key_t key) = NULL;
    *(void **)&delete_key = dlsym(island->library, "pthread_key_delete");
    for (pthread_key_t key = 0; delete_key && key < PTHREAD_KEYS_MAX; key++)
        (void)delete_key(key);
    return delete_key != NULL;
}

static const char *loader_error(void)
{
    const char *error = dlerror();
    return error ? error : "the C library lacks something that it needs";
}

const char *wick_island_open(Island *island, const char *path, char **environment)
{
    *island = (Island){0};
    if (program_is_static())
        return "the program is linked statically";
    island->libc = dlmopen(LM_ID_NEWLM, LIBC_SO, RTLD_NOW | RTLD_LOCAL);
    char ***own_environment = island->libc ? dlsym(island->libc, "environ") : NULL;
    Lmid_t number = 0;
    if (!own_environment || dlinfo(island->libc, RTLD_DI_LMID, &number) != 0 ||
        !set_up_heap(island))
        return loader_error();
    *own_environment = environment;
    if (!wick_island_provide(island, STARTING_BYTES))
        return "there is no memory for it";
    island->library = dlmopen(number, path, RTLD_NOW | RTLD_LOCAL);
    return island->library && delete_keys(island) ? NULL : loader_error();
}

void wick_island_close(Island *island)
{
    if (island->library)
        dlclose(island->library);
    if (island->libc)
        dlclose(island->libc);
    *island = (Island){0};
}

bool wick_island_provide(const Island *island, size_t bytes)
{
    void *memory = island->allocate(bytes);
    const bool provided = memory != NULL;
    island->release(memory);
    return provided;
}
