/* Loads BLIS and picks its kernels; see blis_library.h. */
#include "blis_library.h"

#include "small.h"

#include <dlfcn.h>
#include <pthread.h>

#ifndef WICK_BLIS_LIBRARY
#define WICK_BLIS_LIBRARY "libblis.so.4"
#endif

extern char **environ; /* NOLINT(readability-redundant-declaration): only glibc declares it */

static Blis blis;
static bool loaded;

/* BLIS goes by the processor's model, and gives plain C to one that is newer than itself. wick
 * goes by the instruction set. BLIS_NUM_ARCHS leaves the choice to BLIS. */
static arch_t best_kernels(void)
{
    const InstructionSet isa = wick_processor_isa();
#ifdef BLIS_CONFIG_SKX
    if (isa == ISA_AVX512)
        return BLIS_ARCH_SKX;
#endif
#if defined(BLIS_CONFIG_ZEN3) && defined(WICK_X86)
    if (isa >= ISA_AVX2 && __builtin_cpu_is("amd"))
        return BLIS_ARCH_ZEN3;
#endif
#ifdef BLIS_CONFIG_HASWELL
    if (isa >= ISA_AVX2)
        return BLIS_ARCH_HASWELL;
#endif
    (void)isa;
    return BLIS_NUM_ARCHS;
}

/* The only way to name kernels to BLIS is BLIS_ARCH_TYPE, which it reads as it starts. setenv
 * could free the array under another thread's getenv. So BLIS is shown a longer copy of the
 * environment, which is kept for any thread that is still reading it. */
static void start_with(arch_t kernels)
{
    static char setting[sizeof "BLIS_ARCH_TYPE=2147483647"];
    static char **extended;
    char **const original = environ;
    size_t count = 0;
    while (original && original[count])
        count++;
    extended = calloc(count + 2, sizeof *extended);
    if (!extended)
        return;
    (void)snprintf(setting, sizeof setting, "BLIS_ARCH_TYPE=%d", (int)kernels);
    extended[0] = setting;
    for (size_t i = 0; i < count; i++)
        extended[i + 1] = original[i];
    __atomic_store_n(&environ, extended, __ATOMIC_RELEASE);
    blis.init();
    (void)blis.arch_query_id();
    __atomic_store_n(&environ, original, __ATOMIC_RELEASE);
}

static bool find_functions(void *library)
{
    bool found = true;
#define FIND(name)                                                                                 \
    *(void **)&blis.name = dlsym(library, "bli_" #name);                                           \
    found &= blis.name != NULL;
    BLIS_FUNCTIONS(FIND)
#undef FIND
    return found;
}

/* glibc's dlopen cannot start BLIS and its threads in a program that is linked with -static. */
static bool program_is_static(void)
{
    return dlsym(RTLD_DEFAULT, "dlopen") == NULL;
}

static void load(void)
{
    if (program_is_static())
        return;
    void *library = dlopen(WICK_BLIS_LIBRARY, RTLD_NOW | RTLD_LOCAL);
    if (!library || !find_functions(library))
        return;
    const char *setting = getenv("BLIS_ARCH_TYPE");
    blis.chosen_by_user = setting && *setting;
    if (!blis.chosen_by_user && best_kernels() != BLIS_NUM_ARCHS)
        start_with(best_kernels());
    blis.init();
    blis.kernels = blis.arch_query_id();
    loaded = true;
}

const Blis *wick_blis_library(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, load);
    return loaded ? &blis : NULL;
}

const char *wick_blis_kernels(void)
{
    return wick_blis_library() ? blis.arch_string(blis.kernels) : "none";
}
