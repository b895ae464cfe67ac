/* An island: a link namespace of the loader, with a C library of its own. What is loaded there
 * shares no name, variable, environment or heap with the program, even if the program has loaded
 * the same file. The program's later calls of dlopen do not find it either. */
#ifndef WICK_KERNELS_ISLAND_H
#define WICK_KERNELS_ISLAND_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void *libc, *library;
    void *(*allocate)(size_t bytes);
    void (*release)(void *memory);
} Island;

/* Loads a library onto a new island, where it sees this environment, which has to last. Returns
 * NULL, or why it cannot, which is to be copied before the next call of the loader. */
const char *wick_island_open(Island *island, const char *path, char **environment);
void wick_island_close(Island *island);
/* Sees to it that the island's heap has so many bytes free, which nothing outside it can take. */
bool wick_island_provide(const Island *island, size_t bytes);

#endif
