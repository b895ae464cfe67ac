/* Asks the loader for modules that are loaded already, and never loads one. */
#include "compat/caller.h"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>

/* The program itself has an empty name. */
static void *symbol_in(const char *module, const char *name)
{
    void *handle = dlopen(*module ? module : NULL, RTLD_LAZY | RTLD_NOLOAD);
    void *symbol = handle ? dlsym(handle, name) : NULL;
    if (handle)
        dlclose(handle);
    (void)dlerror(); /* lest the program take wick's last error for its own */
    return symbol;
}

void *caller_symbol(const void *caller, const char *name)
{
    Dl_info about;
    struct link_map *module = NULL;
    if (!dladdr1(caller, &about, (void **)&module, RTLD_DL_LINKMAP) || !module)
        return NULL;
    return symbol_in(module->l_name, name);
}

typedef struct {
    int to_skip;
    char name[PATH_MAX];
} Wanted;

static int copy_name(struct dl_phdr_info *module, size_t size, void *context)
{
    Wanted *wanted = context;
    (void)size;
    if (wanted->to_skip-- > 0)
        return 0;
    (void)snprintf(wanted->name, sizeof wanted->name, "%s", module->dlpi_name);
    return 1;
}

/* One name at a time, since dlopen inside dl_iterate_phdr takes the loader's locks out of order. */
void *loaded_symbol(const char *name)
{
    void *symbol = NULL;
    for (int index = 0; !symbol; index++) {
        Wanted wanted = {.to_skip = index};
        if (!dl_iterate_phdr(copy_name, &wanted))
            break;
        symbol = symbol_in(wanted.name, name);
    }
    return symbol;
}
