/* How BLIS is started: its kernels, its threads, and what the process sees of it afterwards. */
#include "internal/blis.h"
#include "kernels/blis_library.h"
#include "kernels/small.h"
#include "support/suite.h"

#include <dirent.h>
#include <dlfcn.h>
#include <unistd.h>

START_TEST(gets_vector_kernels_and_leaves_the_environment)
{
    unsetenv("BLIS_ARCH_TYPE");
    char **const before = environ;
    const char *kernels = wick_blis_kernels();
    ck_assert_str_ne(kernels, "none");
    if (wick_processor_isa() == ISA_AVX512)
        ck_assert_str_eq(kernels, "skx");
    if (wick_processor_isa() == ISA_AVX2)
        ck_assert_str_ne(kernels, "generic");
    ck_assert_ptr_eq(environ, before);
    ck_assert_ptr_null(getenv("BLIS_ARCH_TYPE"));
}
END_TEST

START_TEST(respects_the_users_kernels)
{
    char setting[16];
    (void)snprintf(setting, sizeof setting, "%d", BLIS_ARCH_GENERIC);
    setenv("BLIS_ARCH_TYPE", setting, 1);
    ck_assert_str_eq(wick_blis_kernels(), "generic");
    ck_assert_str_eq(getenv("BLIS_ARCH_TYPE"), setting);
}
END_TEST

START_TEST(keeps_its_blas_to_itself)
{
    ck_assert_str_ne(wick_blis_kernels(), "none");
    ck_assert_ptr_null(dlsym(RTLD_DEFAULT, "dgemm_"));
}
END_TEST

static int thread_count(void)
{
    DIR *tasks = opendir("/proc/self/task");
    ck_assert_ptr_nonnull(tasks);
    int count = 0;
    for (const struct dirent *task = readdir(tasks); task; task = readdir(tasks))
        count += task->d_name[0] != '.';
    closedir(tasks);
    return count;
}

/* Squares a matrix of ones. */
static void square(int64_t n, bool baseline)
{
    double *ones = calloc((size_t)(2 * n * n), sizeof *ones);
    ck_assert_ptr_nonnull(ones);
    for (int64_t i = 0; i < n * n; i++)
        ones[i] = 1;
    const wick_view a = wick_column_major(WICK_DOUBLE, ones, n, n, n);
    const wick_view c = wick_column_major(WICK_DOUBLE, ones + n * n, n, n, n);
    if (baseline)
        ck_assert(wick_blis_gemm(wick_real(1), a, a, wick_real(0), c));
    else
        wick_blas_gemm(wick_real(1), a, a, wick_real(0), c);
    ck_assert_double_eq(ones[2 * n * n - 1], (double)n);
    free(ones);
}

START_TEST(takes_threads_for_large_products_only)
{
    unsetenv("BLIS_NUM_THREADS");
    unsetenv("OMP_NUM_THREADS");
    setenv(_i == 0 ? "OMP_NUM_THREADS" : "BLIS_NUM_THREADS", "2", 1);
    square(100, false);
    ck_assert_int_eq(thread_count(), 1);
    square(600, false);
    ck_assert_int_eq(thread_count(), 2);
}
END_TEST

static int products_on_blis;

static void count_product(void)
{
    products_on_blis++;
}

/* With BLIS's products replaced by a count, whatever it is given stays undone. */
START_TEST(the_setting_decides_who_gets_large_products)
{
    enum { N = 400 };
    static double a[2 * N * N], c[2 * N * N];
    setenv("WICK_LARGE_KERNELS", _i ? "blis" : "wick", 1);
    setenv("BLIS_NUM_THREADS", "1", 1);
    Blis *blis = (Blis *)wick_blis_enter(1);
    ck_assert_ptr_nonnull(blis);
    blis->gemm = blis->gemmt = (__typeof__(blis->gemm))count_product;
    blis->symm = blis->trmm3 = (__typeof__(blis->symm))count_product;
    for (int e = 0; e < 2 * N * N; e++)
        a[e] = 1;
    const wick_scalar one = wick_real(1);
    for (int64_t step = 1; step <= 2; step++) {
        const wick_view x = wick_strided(WICK_DOUBLE, a, N, N, step, step * N);
        const wick_view y = wick_strided(WICK_DOUBLE, c, N, N, step, step * N);
        wick_blas_gemm(one, x, x, one, y);
        wick_blas_herk(one, x, one, WICK_SYMMETRIC_LOWER, y);
        wick_blas_hemm(WICK_LEFT, one, WICK_SYMMETRIC_UPPER, x, x, one, y);
        wick_blas_trmm3(WICK_RIGHT, one, WICK_LOWER, x, x, one, y);
    }
    ck_assert_int_eq(products_on_blis, _i ? 8 : 0);
    ck_assert_double_eq(c[0], _i ? 0 : 8 * N);
}
END_TEST

START_TEST(takes_no_threads_unasked)
{
    unsetenv("BLIS_NUM_THREADS");
    unsetenv("OMP_NUM_THREADS");
    square(600, false);
    square(600, true);
    ck_assert_int_eq(thread_count(), 1);
}
END_TEST

Suite *test_suite(void)
{
    TCase *tests;
    Suite *suite = suite_with_case("blis", &tests);
    tcase_add_test(tests, gets_vector_kernels_and_leaves_the_environment);
    tcase_add_test(tests, respects_the_users_kernels);
    tcase_add_test(tests, keeps_its_blas_to_itself);
    tcase_add_loop_test(tests, takes_threads_for_large_products_only, 0, 2);
    tcase_add_loop_test(tests, the_setting_decides_who_gets_large_products, 0, 2);
    tcase_add_test(tests, takes_no_threads_unasked);
    return suite;
}
