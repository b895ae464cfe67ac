/* What the tool and the tuning file ask of BLIS. */
#ifndef WICK_INTERNAL_BLIS_H
#define WICK_INTERNAL_BLIS_H

#include <wick/core.h>

typedef struct {
    const char *library, *version; /* that wick was built for */
    const char *refusal;           /* why it cannot be used; NULL if it can */
    bool setting_ignored;          /* BLIS_ARCH_TYPE names nothing that can run here */
    bool wanted;                   /* for large products */
    const char *reason;            /* for `wanted` */
} BlisReport;

/* Loads BLIS, to see whether it can. */
BlisReport wick_blis_report(void);
/* What wick_blis_kernels() gives if BLIS can be had. Loads it only to learn its own choice. */
const char *wick_blis_kernels_intended(void);

/* wick_blas_gemm on BLIS whatever the size, as a baseline. False if BLIS cannot do it. */
bool wick_blis_gemm(wick_scalar alpha, wick_view a, wick_view b, wick_scalar beta, wick_view c);

#endif
