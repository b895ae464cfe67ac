/* What can be decided without loading BLIS: which of its kernels suit the processor, and whether
 * large products are to run on them. */
#ifndef WICK_KERNELS_BLIS_CHOICE_H
#define WICK_KERNELS_BLIS_CHOICE_H

#include <stdbool.h>

typedef struct {
    const char *kernels;  /* NULL leaves the choice to BLIS */
    int number;           /* of those kernels, in the BLIS that wick was built for */
    bool setting_ignored; /* BLIS_ARCH_TYPE names nothing that can run here */
    bool wanted;
    const char *reason; /* for `wanted` */
} BlisChoice;

/* Made once. */
const BlisChoice *wick_blis_choice(void);

#endif
