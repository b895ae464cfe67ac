/* Reference LAPACK, loaded so that it and wick's entry points never see each other. */
#ifndef WICK_TESTS_COMPAT_REFERENCE_H
#define WICK_TESTS_COMPAT_REFERENCE_H

#include "compat/lapack.h"

typedef union {
    void *address;
    LapackGst *gst;
    LapackTrtri *trtri;
    LapackInPlace *in_place;
    void (*geqrf)(const int *m, const int *n, double *a, const int *lda, double *tau, double *work,
                  const int *lwork, int *info);
    void (*trcon)(const char *norm, const char *uplo, const char *diag, const int *n,
                  const double *a, const int *lda, double *rcond, double *work, int *iwork,
                  int *info);
} LapackRoutine;

/* By a name such as "dpotrf_". Fails the test if there is none. */
LapackRoutine reference_routine(const char *name);

#endif
