/* Reference LAPACK; see reference.h. */
#include "compat/reference.h"

#include <check.h>
#include <dlfcn.h>
#include <glob.h>

static void *load(const char *pattern)
{
    glob_t found;
    ck_assert_msg(glob(pattern, 0, NULL, &found) == 0, "no %s", pattern);
    void *library = dlopen(found.gl_pathv[0], RTLD_NOW | RTLD_LOCAL | RTLD_DEEPBIND);
    ck_assert_msg(library, "cannot load %s", found.gl_pathv[0]);
    globfree(&found);
    return library;
}

LapackRoutine reference_routine(const char *name)
{
    static void *lapack;
    if (!lapack) {
        load("/usr/lib/*/blas/libblas.so.3");
        lapack = load("/usr/lib/*/lapack/liblapack.so.3");
    }
    const LapackRoutine routine = {dlsym(lapack, name)};
    ck_assert_msg(routine.address, "LAPACK has no %s", name);
    return routine;
}
