/* The kernels of this folder are written once, and compiled for each instruction set and datatype.
 * A source file defines REAL_BYTES, PARTS (2 for complex) and KERNELS, the name of its table, and
 * includes the header of an instruction set and then table.h.
 *
 * That header defines Vector, VECTOR_BYTES, ACCUMULATORS (tile columns of real data), TARGET and:
 *   load, store            a whole vector, at any address
 *   load_some, store_some  only the reals whose bit is set; the others load as 0
 *   splat, fused           a real in every lane; a b + c
 *   swap_parts             exchanges the real and imaginary part of each element
 *   zip_low, zip_high      interleaves the elements of the low or high halves of two vectors */
#ifndef WICK_KERNELS_SIMD_ELEMENT_H
#define WICK_KERNELS_SIMD_ELEMENT_H

#include "../small.h"

#if REAL_BYTES == 4
typedef float Real;
#else
typedef double Real;
#endif

/* A bit for each real of a vector, or of a tile's column. */
typedef uint64_t Mask;

#define SIZE ((int64_t)REAL_BYTES * PARTS)
#define REALS (VECTOR_BYTES / REAL_BYTES)
#define LANES (VECTOR_BYTES / SIZE)
#define WHOLE_VECTOR (((Mask)1 << REALS) - 1)

#define KERNEL static TARGET

/* Arrays of vectors stay in registers only if their loops are unrolled and their functions inlined.
 * The sanitizers keep them in memory anyway, and would take minutes over the unrolled code. */
#ifdef __SANITIZE_ADDRESS__
#define INLINE static inline TARGET
#define UNROLLED
#else
#define INLINE static inline TARGET __attribute__((always_inline))
#define UNROLLED _Pragma("GCC unroll 16")
#endif

#endif
