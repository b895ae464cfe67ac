/* The processor, BLIS_ARCH_TYPE and WICK_LARGE_KERNELS go in, and a BlisChoice comes out. */
#include "blis_choice.h"

#include "blis_header.h"
#include "small.h"

#include <pthread.h>
#include <strings.h>

typedef struct {
    const char *name;
    arch_t number;
    bool runs; /* on this processor */
    bool good; /* wick may pick them unasked */
} BlisKernels;

#ifdef WICK_X86
#define HAS(feature) (__builtin_cpu_supports(feature) != 0)
#define IS_AMD (__builtin_cpu_is("amd") != 0)
#endif

static bool is_named(const BlisKernels *kernels, const char *setting)
{
    char *end = NULL;
    const long number = strtol(setting, &end, 10);
    return *end == 0 ? number == (long)kernels->number : strcasecmp(setting, kernels->name) == 0;
}

/* The first good kernels, or those of the setting. BLIS would go by the processor's model, and give
 * plain C to one that is newer than itself. It also aborts on a setting that it does not know, and
 * obeys one that the processor cannot. */
static bool find_kernels(const char *setting, BlisChoice *choice)
{
    const InstructionSet isa = wick_processor_isa();
    const BlisKernels all[] = {
#ifdef BLIS_CONFIG_SKX
        {"skx", BLIS_ARCH_SKX, isa == ISA_AVX512, true},
#endif
#ifdef BLIS_CONFIG_ZEN3
        {"zen3", BLIS_ARCH_ZEN3, isa >= ISA_AVX2, IS_AMD},
#endif
#ifdef BLIS_CONFIG_HASWELL
        {"haswell", BLIS_ARCH_HASWELL, isa >= ISA_AVX2, true},
#endif
#ifdef BLIS_CONFIG_ZEN2
        {"zen2", BLIS_ARCH_ZEN2, isa >= ISA_AVX2, false},
#endif
#ifdef BLIS_CONFIG_ZEN
        {"zen", BLIS_ARCH_ZEN, isa >= ISA_AVX2, false},
#endif
#ifdef BLIS_CONFIG_KNL
        {"knl", BLIS_ARCH_KNL, HAS("avx512pf"), false},
#endif
#ifdef BLIS_CONFIG_SANDYBRIDGE
        {"sandybridge", BLIS_ARCH_SANDYBRIDGE, HAS("avx"), false},
#endif
#ifdef BLIS_CONFIG_PENRYN
        {"penryn", BLIS_ARCH_PENRYN, HAS("ssse3"), false},
#endif
#ifdef BLIS_CONFIG_GENERIC
        {"generic", BLIS_ARCH_GENERIC, true, false},
#endif
        {NULL, BLIS_NUM_ARCHS, false, false}};
    (void)isa;
    for (const BlisKernels *it = all; it->name; it++) {
        if (it->runs && (setting ? is_named(it, setting) : it->good)) {
            choice->kernels = it->name;
            choice->number = (int)it->number;
            return true;
        }
    }
    return false;
}

static BlisChoice choice;

static void decide(bool wanted, const char *reason)
{
    choice.wanted = wanted;
    choice.reason = reason;
}

static void choose(void)
{
    const char *setting = getenv("BLIS_ARCH_TYPE"), *large = getenv("WICK_LARGE_KERNELS");
    const bool is_set = setting && *setting, named = is_set && find_kernels(setting, &choice);
    choice.setting_ignored = is_set && !named;
    if (!named)
        find_kernels(NULL, &choice);
    if (large && (strcasecmp(large, "blis") == 0 || strcasecmp(large, "wick") == 0))
        decide(strcasecmp(large, "blis") == 0, "WICK_LARGE_KERNELS says so");
    else if (named && choice.number != BLIS_ARCH_SKX)
        decide(true, "BLIS_ARCH_TYPE names its kernels");
    else if (wick_small_isa() == ISA_AVX512)
        decide(false, "they are the faster with AVX-512");
    else
        decide(true, "it is the faster without AVX-512");
}

const BlisChoice *wick_blis_choice(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, choose);
    return &choice;
}
