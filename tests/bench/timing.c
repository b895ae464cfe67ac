/* Makes a problem's operands, and times a library on them in a child process. */
#include "bench/timing.h"

#include "compat/lapack.h"
#include "kernels/operand.h"

#include <wick/derived.h>

#include <dlfcn.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

typedef struct {
    const char *name, *real_symbol, *complex_symbol;
    double flops; /* over n^3, for real data */
} RoutineFacts;

static const RoutineFacts routines[] = {
    [GST1] = {"gst1", "sygst_", "hegst_", 1},
    [GST2] = {"gst2", "sygst_", "hegst_", 1},
    [POTRF] = {"potrf", "potrf_", "potrf_", 1.0 / 3},
    [TRTRI] = {"trtri", "trtri_", "trtri_", 1.0 / 3},
    [LAUUM] = {"lauum", "lauum_", "lauum_", 1.0 / 3},
    [SYLVESTER] = {"trsyl", "trsyl3_", NULL, 2},
    [GEMM] = {"gemm", "gemm_", NULL, 2},
};

static const char letters[] = TYPE_LETTERS;

double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static size_t array_bytes(const Problem *p)
{
    return (size_t)p->ld * (size_t)p->n * (size_t)wick_type_size(p->type);
}

static wick_view view_of(const Problem *p, const void *data)
{
    return wick_column_major(p->type, data, p->n, p->n, p->ld);
}

/* For the Sylvester equation upper triangular: LAPACK reads the first subdiagonal. */
static void *random_array(const Problem *p)
{
    void *data = calloc(1, array_bytes(p));
    const wick_view view = view_of(p, data);
    for (int j = 0; data && j < p->n; j++) {
        for (int i = 0; i < j; i++) {
            const double re = random_real();
            const double complex x = (re + random_real() * I) / p->n;
            view_set(view, i, j, x);
            if (p->routine != SYLVESTER)
                view_set(view, j, i, conj(x));
        }
        view_set(view, j, j, 3 + random_real());
    }
    return data;
}

static bool find_routine(Problem *p, const char *name)
{
    const char *letter = strchr(letters, name[0]);
    if (!letter)
        return false;
    p->type = (wick_type)(letter - letters);
    name += strncmp(name + 1, "sy", 2) == 0 || strncmp(name + 1, "he", 2) == 0 ? 3 : 1;
    for (p->routine = GST1; p->routine <= GEMM; p->routine++)
        if (strcmp(name, routines[p->routine].name) == 0)
            return p->routine < SYLVESTER || p->type == WICK_DOUBLE;
    return false;
}

bool problem_create(Problem *p, const char *text)
{
    enum { LARGEST = 40000 };
    char name[16];
    int length = 0;
    if (sscanf(text, "%15[^:]:%c:%n", name, &p->storage, &length) != 2 || length == 0)
        return false;
    char *end;
    const long n = strtol(text + length, &end, 10);
    const long ld = *end == ':' ? strtol(end + 1, &end, 10) : n;
    if (*end || n < 1 || ld < n || ld > LARGEST || !find_routine(p, name) ||
        !strchr(p->routine == GST1 ? "LUR" : "LU", p->storage))
        return false;
    p->n = (int)n;
    p->ld = (int)ld;
    random_seed(1);
    p->a = random_array(p);
    p->b = random_array(p);
    return p->a && p->b;
}

void problem_free(const Problem *p)
{
    free(p->a);
    free(p->b);
}

double problem_flops(const Problem *p)
{
    return routines[p->routine].flops * pow(p->n, 3) * (type_is_complex(p->type) ? 4 : 1);
}

typedef void Gemm(const char *, const char *, const int *, const int *, const int *, const double *,
                  const void *, const int *, const void *, const int *, const double *, void *,
                  const int *);
typedef void Trsyl3(const char *, const char *, const int *, const int *, const int *, const void *,
                    const int *, const void *, const int *, void *, const int *, double *, int *,
                    const int *, double *, int *, int *, size_t, size_t);

typedef union {
    void *address;
    LapackGst *gst;
    LapackTrtri *trtri;
    LapackInPlace *in_place;
    Gemm *gemm;
    Trsyl3 *trsyl3;
    wick_status (*wick_sylv)(wick_view a, wick_view b, wick_view c);
    wick_status (*wick_twosided_trsm)(wick_view l, wick_view a);
} Function;

/* A peer's BLAS comes first and is global, so that its LAPACK runs on it. Neither peer has
 * dtrsyl3, so there the reference LAPACK runs on OpenBLAS and on BLIS. */
static Function load(Implementation implementation, const char *wick_library, const Problem *p)
{
    const char *reference = getenv("REFERENCE_LAPACK");
    const char *const libraries[IMPLEMENTATION_COUNT][4] = {
        [WICK] = {wick_library},
        [OPENBLAS] = {"libopenblas.so.0", reference},
        [FLAME] = {"libblis.so.4", p->routine == SYLVESTER ? reference : "libflame.so.1",
                   reference}};
    const RoutineFacts *facts = &routines[p->routine];
    char symbol[32];
    (void)snprintf(symbol, sizeof symbol, "%c%s", letters[p->type],
                   type_is_complex(p->type) ? facts->complex_symbol : facts->real_symbol);
    const char *name = symbol;
    if (implementation == WICK && (p->routine == SYLVESTER || p->storage == 'R'))
        name = p->routine == SYLVESTER ? "wick_sylv" : "wick_twosided_trsm";
    Function function = {NULL};
    for (const char *const *library = libraries[implementation]; *library && !function.address;
         library++) {
        void *handle = dlopen(*library, RTLD_LAZY | RTLD_GLOBAL);
        if (!handle)
            break;
        function.address = dlsym(handle, name);
    }
    return function;
}

static int run_trsyl3(Trsyl3 *trsyl3, const Problem *p, void *c)
{
    enum { BLOCKS = 1024 }; /* more than it cuts any side into */
    static int iwork[2 * BLOCKS];
    static double swork[4 * BLOCKS * BLOCKS];
    const int plus = 1;
    const int liwork = 2 * BLOCKS;
    int ldswork = BLOCKS;
    int info;
    double scale;
    trsyl3("N", "N", &plus, &p->n, &p->n, p->a, &p->ld, p->b, &p->ld, c, &p->ld, &scale, iwork,
           &liwork, swork, &ldswork, &info, 1, 1);
    return info;
}

/* Overwrites c, which starts as a copy of a. Returns 0 for success. */
static int run(Implementation implementation, Function f, const Problem *p, void *c)
{
    const char *uplo = p->storage == 'L' ? "L" : "U";
    const int itype = p->routine == GST1 ? 1 : 2;
    const double one = 1;
    int info = 0;
    if (implementation == WICK && p->routine == SYLVESTER)
        return f.wick_sylv(view_of(p, p->a), view_of(p, p->b), view_of(p, c)).code;
    if (implementation == WICK && p->storage == 'R')
        return f.wick_twosided_trsm(wick_transpose(view_of(p, p->b)), wick_transpose(view_of(p, c)))
            .code;
    if (p->routine == SYLVESTER)
        return run_trsyl3(f.trsyl3, p, c);
    if (p->routine == GEMM)
        f.gemm("N", "N", &p->n, &p->n, &p->n, &one, p->a, &p->ld, p->b, &p->ld, &one, c, &p->ld);
    else if (p->routine == TRTRI)
        f.trtri(uplo, "N", &p->n, c, &p->ld, &info);
    else if (p->routine <= GST2)
        f.gst(&itype, uplo, &p->n, c, &p->ld, p->b, &p->ld, &info);
    else
        f.in_place(uplo, &p->n, c, &p->ld, &info);
    return info;
}

/* Without the diagonal, which would drown the rest. */
static double checksum(const Problem *p, const void *c)
{
    double sum = 1e-30;
    for (int j = 0; j < p->n; j++)
        for (int i = j % 7; i < p->n; i += 7)
            sum += i == j ? 0 : fabs(creal(view_get(view_of(p, c), i, j)));
    return sum;
}

/* A first call, on a corner of the problem, starts the library and its threads. */
static Timing time_here(Implementation implementation, Function f, const Problem *p)
{
    const double least_seconds = 0.05;
    const double long_call = 0.25; /* a shorter one is repeated, since it faults in its buffers */
    Timing timing = {0, 0};
    void *c = malloc(array_bytes(p));
    if (!c)
        return timing;
    memcpy(c, p->b, array_bytes(p)); /* a child's first touch of a page is slow */
    Problem corner = *p;
    corner.n = p->n < 1000 ? p->n : 1000;
    memcpy(c, p->a, array_bytes(&corner));
    int info = run(implementation, f, &corner, c);
    double best = INFINITY;
    double total = 0;
    for (int calls = 0; total < (calls < 2 ? long_call : least_seconds) && info == 0; calls++) {
        memcpy(c, p->a, array_bytes(p));
        const double start = seconds_now();
        info = run(implementation, f, p, c);
        const double seconds = seconds_now() - start;
        best = fmin(best, seconds);
        total += seconds;
    }
    if (info == 0)
        timing = (Timing){best, checksum(p, c)};
    free(c);
    return timing;
}

Timing implementation_time(Implementation implementation, const char *wick_library,
                           const Problem *p)
{
    Timing timing = {0, 0};
    int ends[2];
    if (pipe(ends) != 0)
        return timing;
    const pid_t child = fork();
    if (child == 0) {
        const char *peer_kernels = getenv("PEER_BLIS_ARCH_TYPE");
        if (implementation == FLAME && peer_kernels)
            setenv("BLIS_ARCH_TYPE", peer_kernels, 1);
        const Function function = load(implementation, wick_library, p);
        if (function.address)
            timing = time_here(implementation, function, p);
        _exit(write(ends[1], &timing, sizeof timing) != sizeof timing);
    }
    close(ends[1]);
    if (child < 0 || read(ends[0], &timing, sizeof timing) != sizeof timing)
        timing = (Timing){0, 0};
    close(ends[0]);
    if (child > 0)
        waitpid(child, NULL, 0);
    return timing;
}
