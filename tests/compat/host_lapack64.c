/* A program, or with its `main` a module, whose LAPACK has integers of 64 bits. */
#include "compat/host.h"

#include <stdint.h>

void dposv_(const char *uplo, const int64_t *n, const int64_t *columns, double *a,
            const int64_t *lda, double *b, const int64_t *ldb, int64_t *info, size_t length);
void dpotrf_(const char *uplo, const int64_t *n, double *a, const int64_t *lda, int64_t *info);
void dtrtri_(const char *uplo, const char *diag, const int64_t *n, double *a, const int64_t *lda,
             int64_t *info);
void dsygst_(const int64_t *itype, const char *uplo, const int64_t *n, double *a,
             const int64_t *lda, const double *b, const int64_t *ldb, int64_t *info);

/* In place of LAPACK's, which stops the program. */
void xerbla_(const char *name, const int64_t *argument, size_t length);
void xerbla_(const char *name, const int64_t *argument, size_t length)
{
    printf("%.*s %lld\n", (int)length, name, (long long)*argument);
}

int main(void)
{
    const int64_t one = 1, two = 2, wide = INT64_C(1) << 32;
    int64_t info = -1;
    double a[] = {4, 2, 2, 5}, b[] = {6, 7};
    dposv_("L", &two, &one, a, &two, b, &two, &info, 1);
    REQUIRE(info == 0 && b[0] == 1 && b[1] == 1);
    info = -1;
    dsygst_(&one, "L", &one, b, &wide, a, &wide, &info);
    REQUIRE(info == 0 && b[0] == 0.25);
    info = -1;
    dtrtri_("L", "N", &two, a, &two, &info);
    REQUIRE(info == 0 && a[0] == 0.5 && a[1] == -0.25);
    info = -1;
    a[3] = -1;
    dpotrf_("L", &two, a, &two, &info);
    REQUIRE(info == 2);
    dpotrf_("L", &wide, a, &two, &info);
    REQUIRE(info == -4);
    return 0;
}
