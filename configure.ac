AC_PREREQ([2.69])
AC_INIT([wick], [0.1.0])
AC_CONFIG_SRCDIR([tool/spec/spec.h])
AC_CONFIG_AUX_DIR([.autotools])
AC_CONFIG_MACRO_DIRS([.autotools])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-pax -Wall -Wno-portability])
AM_SILENT_RULES([yes])

AC_PROG_CC
: ${AR_FLAGS=cr}
AC_SUBST([ARFLAGS], [cr])
AM_PROG_AR
LT_INIT([disable-static])
PKG_PROG_PKG_CONFIG
PKG_INSTALLDIR

AC_CHECK_PROGS([BISON], [bison])
AS_IF([test -z "$BISON"], [AC_MSG_ERROR([Bison is missing (Debian: bison)])])
AC_CHECK_PROGS([FLEX], [flex])
AS_IF([test -z "$FLEX"], [AC_MSG_ERROR([Flex is missing (Debian: flex)])])

PKG_CHECK_MODULES([TOOL], [glib-2.0 >= 2.72 gio-unix-2.0 yaml-0.1 jansson], [],
  [AC_MSG_ERROR([$TOOL_PKG_ERRORS (Debian: libglib2.0-dev libyaml-dev libjansson-dev)])])
# With these, a use of anything newer draws a warning.
AC_DEFINE([GLIB_VERSION_MIN_REQUIRED], [GLIB_VERSION_2_72], [The oldest GLib that will do.])
AC_DEFINE([GLIB_VERSION_MAX_ALLOWED], [GLIB_VERSION_2_72], [The newest GLib whose functions are used.])
PKG_CHECK_VAR([GLIB_COMPILE_RESOURCES], [gio-2.0], [glib_compile_resources])
PKG_CHECK_MODULES([CHECK], [check], [],
  [AC_MSG_WARN([make check needs Check (Debian: check)])])

AC_SEARCH_LIBS([dlmopen], [dl], [], [AC_MSG_ERROR([dlmopen is missing; wick needs the GNU C library])])
AC_SEARCH_LIBS([pthread_create], [pthread])

AC_CHECK_HEADER([blis.h], [],
  [AC_CHECK_HEADER([omp.h],
     [AC_MSG_ERROR([blis.h is missing (Debian: libblis-openmp-dev)])],
     [AC_MSG_ERROR([blis.h is missing, or the omp.h that it includes (Debian: libblis-openmp-dev, and for clang libomp-dev)])])])

# libwick does not link BLIS, but loads it at run time, from where the linker would have taken it.
AC_MSG_CHECKING([for the BLIS library])
saved_LIBS=$LIBS
LIBS="-lblis $LIBS"
AC_LINK_IFELSE([AC_LANG_CALL([], [bli_init])],
  [blis_file=`$CC $CFLAGS $LDFLAGS -Wl,--trace -o conftest$EXEEXT conftest.$ac_ext $LIBS 2>/dev/null |
     sed -n 's/^-lblis (\(.*\))$/\1/; /libblis\.so$/{p;q;}'`])
LIBS=$saved_LIBS
blis_name=`$OBJDUMP -p "$blis_file" 2>/dev/null | sed -n 's/^ *SONAME *//p'`
AS_IF([test -z "$blis_name"], [AC_MSG_ERROR([libblis.so is missing (Debian: libblis-openmp-dev)])])
blis_folder=`AS_DIRNAME(["$blis_file"])`
blis_library=`cd "$blis_folder" && pwd -P`/$blis_name
AC_MSG_RESULT([$blis_library])
AC_DEFINE_UNQUOTED([WICK_BLIS_LIBRARY], ["$blis_library"], [The file from which BLIS is loaded.])

# Only the library knows its version. Before 1.0 the header has none, and the library's starts with 0.
AC_ARG_VAR([BLIS_VERSION], [what bli_info_get_version_str() returns; needed only to cross-compile])
AC_MSG_CHECKING([for the version of BLIS])
AS_IF([test -z "$BLIS_VERSION"],
  [AC_RUN_IFELSE([AC_LANG_PROGRAM([[#define static static inline
#include <blis.h>
#undef static
#include <dlfcn.h>]], [[
    void *library = dlopen(WICK_BLIS_LIBRARY, RTLD_NOW);
    if (!library)
        return 1;
    const char *(*version)(void) = dlsym(library, "bli_info_get_version_str");
    const char *(*kernels)(arch_t) = dlsym(library, "bli_arch_string");
    FILE *file = fopen("conftest.out", "w");
    if (!version || !kernels || !file || fputs(version(), file) < 0 || fclose(file) != 0)
        return 1;
#ifdef BLIS_VERSION_STRING
    return strcmp(version(), BLIS_VERSION_STRING) != 0;
#else
    return *version() != '0' || strcmp(kernels(BLIS_ARCH_GENERIC), "generic") != 0;
#endif]])],
     [BLIS_VERSION=`cat conftest.out`],
     [AC_MSG_ERROR([$blis_library does not load, or blis.h is that of another version; name the folders of one BLIS in CPPFLAGS and LDFLAGS])],
     [AC_MSG_ERROR([give it as BLIS_VERSION, since no program can be run to ask])])])
AC_MSG_RESULT([$BLIS_VERSION])
AC_DEFINE_UNQUOTED([WICK_BLIS_VERSION], ["$BLIS_VERSION"], [The only version of BLIS that is called.])

AC_ARG_WITH([mpi],
  [AS_HELP_STRING([--with-mpi=openmpi|mpich|no],
     [the MPI of libwick-mpi and libwick-scalapack (default: openmpi); no leaves them out])],
  [], [with_mpi=yes])
AC_ARG_VAR([MPIEXEC], [the launcher of that MPI])
AS_CASE([$with_mpi],
  [yes|openmpi], [MPI_KIND=openmpi MPI_MODULE=ompi-c],
  [mpich], [MPI_KIND=mpich MPI_MODULE=mpich],
  [no], [],
  [AC_MSG_ERROR([--with-mpi takes openmpi, mpich or no])])
AS_IF([test "$with_mpi" != no],
  [PKG_CHECK_MODULES([MPI], [$MPI_MODULE], [],
     [AC_MSG_ERROR([$MPI_KIND is missing (Debian: lib$MPI_KIND-dev); or use --without-mpi])])
   # MPI_CFLAGS and MPI_LIBS may have been given, so the header has the last word.
   saved_CPPFLAGS=$CPPFLAGS
   CPPFLAGS="$MPI_CFLAGS $CPPFLAGS"
   AC_CHECK_DECL([MPICH_VERSION], [MPI_KIND=mpich MPI_MODULE=mpich], [], [[#include <mpi.h>]])
   CPPFLAGS=$saved_CPPFLAGS
   # Where several are installed, plain mpiexec is that of the system's default.
   mpi_prefix=`$PKG_CONFIG --variable=prefix $MPI_MODULE 2>/dev/null`
   AC_PATH_PROGS([MPIEXEC], [mpiexec.$MPI_KIND mpiexec], [], [$mpi_prefix/bin])
   AS_IF([test -z "$MPIEXEC"], [AC_PATH_PROGS([MPIEXEC], [mpiexec.$MPI_KIND mpiexec], [mpiexec])])
   AC_DEFINE([WICK_WITH_MPI], [1], [The distributed libraries are built.])])
AC_SUBST([MPI_KIND])
AC_SUBST([MPI_MODULE])
AC_DEFINE_UNQUOTED([WICK_MPI_KIND], ["$MPI_KIND"], [openmpi or mpich; empty without MPI.])
AC_DEFINE_UNQUOTED([WICK_MPIEXEC], ["$MPIEXEC"], [What --grid starts its ranks with.])
AM_CONDITIONAL([WITH_MPI], [test "$with_mpi" != no])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])
AC_ARG_ENABLE([sanitizers], [AS_HELP_STRING([--enable-sanitizers], [build with ASan and UBSan])])
AS_IF([test "$enable_sanitizers" = yes],
  [AC_SUBST([SANITIZERS], ["-fsanitize=address,undefined -fno-sanitize-recover=all"])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
