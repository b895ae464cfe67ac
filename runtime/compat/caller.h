/* The libraries of whoever calls a drop-in. A preloaded library sees only the program's global
 * names, which lack those of a module that was loaded with RTLD_LOCAL, as Python's are. */
#ifndef WICK_COMPAT_CALLER_H
#define WICK_COMPAT_CALLER_H

/* In an entry point: an address in the code that called it. */
#define CALLER __builtin_return_address(0)

/* The symbol in the caller's module or in a library that this needs; NULL if it is not there. */
void *caller_symbol(const void *caller, const char *name);
/* The same in any module of the process. */
void *loaded_symbol(const char *name);

#endif
