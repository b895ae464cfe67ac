/* Fuzzes the Matrix Market reader. */
#include "harness/market.h"
#include "fuzz/harness.h"

bool fuzz_read(Arena *arena, const char *bytes, size_t length, Diagnostics *diagnostics)
{
    Market market;
    return market_read_bytes(arena, "fuzz.mtx", bytes, length, &market, diagnostics);
}
