/* BLIS's header, for a library that does not link BLIS. */
#ifndef WICK_KERNELS_BLIS_HEADER_H
#define WICK_KERNELS_BLIS_HEADER_H

/* Its warnings are not wick's, in whatever folder it is. */
#pragma GCC system_header

/* It defines functions that call into BLIS as static, but not inline. At -O0 GCC would emit the
 * unused ones too, and nothing would link. */
#define static static inline /* NOLINT(clang-diagnostic-keyword-macro) */
#include <blis.h>
#undef static

#endif
