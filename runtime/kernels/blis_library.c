/* Loads BLIS, makes sure of what it is, and keeps count of the threads in it; see blis_library.h.
 */
#include "blis_library.h"

#include "blis_choice.h"
#include "internal/blis.h"
#include "island.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>

enum { REFUSAL_BYTES = 512, SMALL_BLOCKS_BYTES = 1 << 20 };

static Island island;
static Blis blis;
static const char *kernels; /* NULL unless it is fit for use */
static char refusal[REFUSAL_BYTES];
static size_t bytes_a_thread;
static atomic_int inside, provided_for; /* threads */
static bool left_in_use_by_fork;

static bool refuse(const char *cause, const char *detail)
{
    (void)snprintf(refusal, sizeof refusal, "%s%s", cause, detail);
    return false;
}

static bool find_functions(void)
{
#define FIND(name)                                                                                 \
    if (!(*(void **)&blis.name = dlsym(island.library, "bli_" #name)))                             \
        return refuse(WICK_BLIS_LIBRARY " lacks ", "bli_" #name);
    BLIS_FUNCTIONS(FIND)
#undef FIND
    return true;
}

static bool is_the_one_built_for(void)
{
    if (strcmp(blis.info_get_version_str(), WICK_BLIS_VERSION) != 0)
        return refuse("wick was built for BLIS " WICK_BLIS_VERSION ", but " WICK_BLIS_LIBRARY
                      " is ",
                      blis.info_get_version_str());
    if (blis.info_get_int_type_size() != BLIS_INT_TYPE_SIZE)
        return refuse(WICK_BLIS_LIBRARY, " has integers of another size than wick was built for");
#ifndef BLIS_VERSION_MAJOR
    /* Before 1.0 every product opens a parallel region, for which this one makes a new key. */
    if (dlsym(island.library, "__kmpc_fork_call"))
        return refuse(WICK_BLIS_LIBRARY, " needs LLVM's OpenMP, which cannot be kept apart");
#endif
    return true;
}

/* A thread takes a block from each pool, and may have to trade it for a larger one. */
static size_t measure_pools(void)
{
    pba_t *pools = blis.pba_query();
    pool_t *a = bli_pba_pool(bli_packbuf_index(BLIS_BUFFER_FOR_A_BLOCK), pools);
    pool_t *b = bli_pba_pool(bli_packbuf_index(BLIS_BUFFER_FOR_B_PANEL), pools);
    return SMALL_BLOCKS_BYTES + 2 * (bli_pool_block_size(a) + bli_pool_block_size(b));
}

static bool start(void)
{
    static char setting[sizeof "BLIS_ARCH_TYPE=-2147483648"], *environment[2];
    const BlisChoice *choice = wick_blis_choice();
    (void)snprintf(setting, sizeof setting, "BLIS_ARCH_TYPE=%d", choice->number);
    environment[0] = choice->kernels ? setting : NULL;
    const char *error = wick_island_open(&island, WICK_BLIS_LIBRARY, environment);
    if (error)
        return refuse("BLIS cannot be loaded: ", error);
    if (!find_functions() || !is_the_one_built_for())
        return false;
    blis.init();
    bytes_a_thread = measure_pools();
    kernels = blis.arch_string(blis.arch_query_id());
    return true;
}

/* A thread that was in BLIS at a fork may have held one of its locks, and is not in the child. */
static void after_fork(void)
{
    left_in_use_by_fork |= atomic_load(&inside) > 0;
}

static void load(void)
{
    int cancellation = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancellation);
    atomic_fetch_add(&inside, 1);
    if (pthread_atfork(NULL, NULL, after_fork) != 0)
        refuse("BLIS cannot be loaded: ", "there is no memory for it");
    else if (!start())
        wick_island_close(&island);
    (void)dlerror(); /* lest the program take wick's last error for its own */
    atomic_fetch_sub(&inside, 1);
    pthread_setcancelstate(cancellation, NULL);
}

static bool is_usable(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (left_in_use_by_fork)
        return false;
    pthread_once(&once, load);
    return kernels != NULL;
}

/* By doubling, since the heap cannot join a new stretch of memory to the old ones. */
static bool provide_for(int threads)
{
    const int before = atomic_load(&provided_for),
              next = threads > 2 * before ? threads : 2 * before;
    if (threads <= before)
        return true;
    if (!wick_island_provide(&island, (size_t)next * bytes_a_thread))
        return false;
    atomic_store(&provided_for, next);
    return true;
}

const Blis *wick_blis_enter(int threads)
{
    if (!is_usable())
        return NULL;
    if (provide_for(atomic_fetch_add(&inside, threads) + threads))
        return &blis;
    wick_blis_leave(threads);
    return NULL;
}

void wick_blis_leave(int threads)
{
    atomic_fetch_sub(&inside, threads);
}

const char *wick_blis_kernels(void)
{
    return is_usable() ? kernels : "none";
}

const char *wick_blis_kernels_intended(void)
{
    const char *chosen = wick_blis_choice()->kernels;
    return chosen ? chosen : wick_blis_kernels();
}

BlisReport wick_blis_report(void)
{
    const BlisChoice *choice = wick_blis_choice();
    const bool usable = is_usable();
    return (BlisReport){.library = WICK_BLIS_LIBRARY,
                        .version = WICK_BLIS_VERSION,
                        .refusal = usable ? NULL : refusal,
                        .setting_ignored = choice->setting_ignored,
                        .wanted = choice->wanted,
                        .reason = choice->reason};
}
