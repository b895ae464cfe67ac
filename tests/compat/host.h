/* What the programs of host_test.sh share. Each stands for somebody's program with wick in it. */
#ifndef WICK_TESTS_COMPAT_HOST_H
#define WICK_TESTS_COMPAT_HOST_H

#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGE = 1100 }; /* its factorization has products that are worth threads, and BLIS */

#define REQUIRE(condition)                                                                         \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d: not %s\n", __LINE__, #condition), exit(1)))

typedef void Potrf(const char *uplo, const int *n, double *a, const int *lda, int *info);

static inline double factor_entry(int i, int j)
{
    return i == j ? 4 : i > j && (i + 2 * j) % 7 == 0 ? 0x1p-8 : 0;
}

/* L L^T for that L, which is exact. Entries of a row of L that are not 0 lie 7 apart. */
static inline void set_product(double *a, int n)
{
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++) {
            const int first = 3 * i % 7;
            const int shared = (i - j) % 7 == 0 && j > first ? (j - first + 6) / 7 : 0;
            a[i + (size_t)j * n] = shared * 0x1p-16 + 4 * factor_entry(i, j);
        }
}

static inline bool is_factor(const double *a, int n)
{
    for (int j = 0; j < n; j++)
        for (int i = j; i < n; i++) {
            const double error = a[i + (size_t)j * n] - factor_entry(i, j);
            if (!(error < 1e-13 && error > -1e-13))
                return false;
        }
    return true;
}

static inline void require_factorization(Potrf *potrf, int n)
{
    double *a = malloc(sizeof *a * n * n);
    int info = -1;
    REQUIRE(a);
    set_product(a, n);
    potrf("L", &n, a, &n, &info);
    REQUIRE(info == 0 && is_factor(a, n));
    free(a);
}

/* A number from /proc/self/status, such as "Threads:", or "VmRSS:" in kilobytes. */
static inline long process_status(const char *name)
{
    FILE *file = fopen("/proc/self/status", "re");
    char line[256];
    long value = -1;
    while (file && fgets(line, sizeof line, file))
        if (strncmp(line, name, strlen(name)) == 0)
            value = strtol(line + strlen(name), NULL, 10);
    REQUIRE(value >= 0 && fclose(file) == 0);
    return value;
}

static inline bool has_mapped(const char *name)
{
    FILE *file = fopen("/proc/self/maps", "re");
    char line[1024];
    bool found = false;
    REQUIRE(file);
    while (fgets(line, sizeof line, file))
        found |= strstr(line, name) != NULL;
    REQUIRE(fclose(file) == 0);
    return found;
}

#endif
