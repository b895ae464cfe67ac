/* The caller's LAPACK shows its integers by how many bytes its ILAVER writes. Finding it takes the
 * loader microseconds, so the answer is kept for each place that calls. */
#include "compat/integers.h"

#include "compat/caller.h"

#include <stdatomic.h>

enum { SLOT_BITS = 10, SLOTS = 1 << SLOT_BITS, MOST_PROBES = 8 };

typedef void Ilaver(void *major, void *minor, void *patch);

/* Null unless a LAPACK is among the program's global libraries. */
extern Ilaver ilaver_ __attribute__((weak));

static Integers ask_lapack(const void *caller)
{
    Ilaver *version = 0;
    *(void **)&version = caller_symbol(caller, "ilaver_");
    version = version ? version : ilaver_;
    if (!version)
        return INTEGERS_32;
    int64_t major = -1, minor = -1, patch = -1;
    version(&major, &minor, &patch);
    return major >= 0 && major <= INT32_MAX ? INTEGERS_64 : INTEGERS_32;
}

/* A slot holds twice the caller's address, plus the answer. */
Integers integers_of(const void *caller)
{
    static _Atomic uint64_t slots[SLOTS + MOST_PROBES];
    const uint64_t key = (uint64_t)(uintptr_t)caller << 1;
    _Atomic uint64_t *slot = &slots[key * UINT64_C(0x9e3779b97f4a7c15) >> (64 - SLOT_BITS)];
    for (int probe = 1;; probe++, slot++) {
        const uint64_t held = atomic_load_explicit(slot, memory_order_relaxed);
        if (held >> 1 == key >> 1)
            return (Integers)(held & 1);
        if (held == 0 || probe == MOST_PROBES)
            break;
    }
    const Integers integers = ask_lapack(caller);
    atomic_store_explicit(slot, key | integers, memory_order_relaxed);
    return integers;
}
