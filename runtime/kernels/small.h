/* wick's own vectorized kernels: what simd/ provides for each instruction set and datatype.
 * Steps are in bytes. A panel is a few rows of a matrix, copied so that each column is whole
 * vectors and follows the one before. */
#ifndef WICK_KERNELS_SMALL_H
#define WICK_KERNELS_SMALL_H

#include "matrix.h"

#if defined(__x86_64__)
#define WICK_X86 1
#endif

enum { TILE_VECTORS = 3, WIDEST_VECTOR = 64, WIDEST_TILE = 8, TERMS_PER_ROUND = 4 };

/* C := beta C + alpha A B for a C that fits the registers. A and C have contiguous columns. */
typedef struct {
    const char *a, *b;
    char *c;
    int64_t rows, cols, depth;
    int64_t a_step, b_step, b_across, c_step; /* b_step is down a column of B */
    Band stored;                              /* of C */
    wick_scalar alpha, beta;
    bool conjugate_a, conjugate_b;
    const char *next_b; /* multiply_packed prefetches a column from here for each round */
} Tile;

/* C := (beta C - A B) inv(U), with a copy to `solved`, whose step is that of A. U is upper
 * triangular, is laid out like B, and holds the reciprocals of its diagonal. */
typedef struct {
    Tile tile;
    const char *triangle;
    int64_t triangle_step;
    char *solved;
    int64_t solved_step;
} SolveTile;

typedef void TileKernel(const Tile *tile);
typedef void SolveKernel(const SolveTile *solve);

typedef struct {
    int64_t size;       /* of an element */
    int64_t lanes;      /* elements in a vector; a power of two */
    int64_t tile_rows;  /* TILE_VECTORS vectors, and the height of a panel of A */
    int64_t tile_cols;  /* a power of two */
    int64_t panel_cols; /* the height of a panel of B^T: a tile's columns, or a vector if more */
    TileKernel *multiply[TILE_VECTORS][2]; /* by vectors less 1; for half the columns, and all */
    TileKernel *multiply_packed;           /* a whole tile, all stored, from two panels */
    SolveKernel *solve[TILE_VECTORS];
    TileKernel *add; /* C := beta C + alpha A, of any size; alpha = 0 leaves A unread */
    /* Copies a block, with what is not stored filled in, to panels of this height. */
    void (*pack)(char *panels, int64_t height, const Matrix *from, const Block *block);
    /* Copies one panel back, to the stored entries of a block. */
    void (*unpack)(const char *panel, int64_t height, const Matrix *to, const Block *block);
    /* False if some reciprocal overflows, or loses digits as a subnormal number. */
    bool (*invert)(char *first, int64_t count, int64_t step);
} SmallKernels;

typedef enum { ISA_PORTABLE, ISA_AVX2, ISA_AVX512 } InstructionSet;

/* The best that the processor has, and the one in use, which WICK_SMALL_KERNELS may lower. */
InstructionSet wick_processor_isa(void);
InstructionSet wick_small_isa(void);
const SmallKernels *wick_small_kernels_for(wick_type type);

extern const SmallKernels wick_portable_s, wick_portable_d, wick_portable_c, wick_portable_z;
extern const SmallKernels wick_avx2_s, wick_avx2_d, wick_avx2_c, wick_avx2_z;
extern const SmallKernels wick_avx512_s, wick_avx512_d, wick_avx512_c, wick_avx512_z;

#endif
