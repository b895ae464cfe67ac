/* Looks as the loader does: among the global names, and then in the caller's libraries. A caller
 * such as libffi has no ScaLAPACK of its own, and gets any that is loaded. Nothing is remembered,
 * since a module may be unloaded. */
#include "compat/blacs_library.h"

#include "compat/caller.h"

static void *find(const void *caller, const char *name)
{
    void *symbol = caller_symbol(caller, name);
    return symbol ? symbol : loaded_symbol(name);
}

bool blacs_find(const void *caller, Blacs *blacs)
{
#define FIND(name)                                                                                 \
    blacs->name = name;                                                                            \
    if (!blacs->name && !(*(void **)&blacs->name = find(caller, #name)))                           \
        return false;
    BLACS_FUNCTIONS(FIND)
#undef FIND
    return true;
}
