/* The BLACS and the tools of the program's ScaLAPACK, however that was loaded. libwick-scalapack
 * links none, and has no undefined symbol, so it can be preloaded into any process. */
#ifndef WICK_COMPAT_BLACS_LIBRARY_H
#define WICK_COMPAT_BLACS_LIBRARY_H

#include <mpi.h>
#include <stdbool.h>
#include <stddef.h>

void Cblacs_gridinfo(int context, int *rows, int *cols, int *row, int *col) __attribute__((weak));
void Cblacs_get(int context, int what, int *value) __attribute__((weak));
MPI_Comm Cblacs2sys_handle(int handle) __attribute__((weak));
void chk1mat_(const int *m, const int *m_position, const int *n, const int *n_position,
              const int *row, const int *col, const int *descriptor, const int *position, int *info)
    __attribute__((weak));
void pxerbla_(const int *context, const char *routine, const int *argument, size_t length)
    __attribute__((weak));

#define BLACS_FUNCTIONS(X)                                                                         \
    X(Cblacs_gridinfo) X(Cblacs_get) X(Cblacs2sys_handle) X(chk1mat_) X(pxerbla_)

typedef struct {
#define DECLARE(name) __typeof__(name) *name; /* NOLINT(bugprone-macro-parentheses) */
    BLACS_FUNCTIONS(DECLARE)
#undef DECLARE
} Blacs;

/* Those that the caller itself would get. False if the process lacks any. */
bool blacs_find(const void *caller, Blacs *blacs);

#endif
