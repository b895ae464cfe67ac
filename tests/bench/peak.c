/* The rate of a loop of nothing but independent fused multiply-adds, in the widest vectors. */
#include "bench/timing.h"

#include <math.h>

#if defined(__x86_64__)
enum { CHAINS = 12, ROUNDS = 2000000, TRIES = 10 };

#define FMA_LOOP(kind)                                                                             \
    for (int i = 0; i < ROUNDS; i++)                                                               \
    __asm__ volatile(".irp r,0,1,2,3,4,5,6,7,8,9,10,11\n"                                          \
                     "vfmadd231pd %%" kind "12, %%" kind "13, %%" kind "\\r\n.endr" ::             \
                         : "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7", "xmm8", \
                           "xmm9", "xmm10", "xmm11")

double peak_gflops(void)
{
    if (!__builtin_cpu_supports("fma"))
        return 0;
    const bool wide = __builtin_cpu_supports("avx512f");
    double best = INFINITY;
    for (int attempt = 0; attempt < TRIES; attempt++) {
        const double start = seconds_now();
        __asm__ volatile("vzeroall" ::
                             : "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7",
                               "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14",
                               "xmm15");
        if (wide)
            FMA_LOOP("zmm");
        else
            FMA_LOOP("ymm");
        __asm__ volatile("vzeroupper");
        best = fmin(best, seconds_now() - start);
    }
    return 2e-9 * (wide ? 8 : 4) * CHAINS * ROUNDS / best;
}
#else
double peak_gflops(void)
{
    return 0;
}
#endif
