/* The entry points of libwick-lapack, as Fortran calls them. The hidden lengths of the character
 * arguments follow the others and are not needed. */
#ifndef WICK_COMPAT_LAPACK_H
#define WICK_COMPAT_LAPACK_H

#include <wick/core.h>

/* The arrays hold the datatype that the routine's first letter names. The integers are
 * of the caller's width; see integers.h. */
typedef void LapackGst(const void *itype, const char *uplo, const void *n, void *a, const void *lda,
                       const void *b, const void *ldb, void *info);
typedef void LapackTrtri(const char *uplo, const char *diag, const void *n, void *a,
                         const void *lda, void *info);
typedef void LapackInPlace(const char *uplo, const void *n, void *a, const void *lda, void *info);

WICK_API LapackGst ssygst_, dsygst_, chegst_, zhegst_;
WICK_API LapackTrtri strtri_, dtrtri_, ctrtri_, ztrtri_;
WICK_API LapackInPlace spotrf_, dpotrf_, cpotrf_, zpotrf_;
WICK_API LapackInPlace slauum_, dlauum_, clauum_, zlauum_;
WICK_API LapackInPlace spotri_, dpotri_, cpotri_, zpotri_;

#endif
