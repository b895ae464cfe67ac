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

PKG_CHECK_MODULES([TOOL], [glib-2.0 >= 2.68 gio-unix-2.0 yaml-0.1 jansson], [],
  [AC_MSG_ERROR([$TOOL_PKG_ERRORS (Debian: libglib2.0-dev libyaml-dev libjansson-dev)])])
PKG_CHECK_VAR([GLIB_COMPILE_RESOURCES], [gio-2.0], [glib_compile_resources])
PKG_CHECK_MODULES([CHECK], [check], [],
  [AC_MSG_WARN([make check needs Check (Debian: check)])])

AC_CHECK_HEADER([blis.h], [], [AC_MSG_ERROR([blis.h is missing (Debian: libblis-openmp-dev)])])
# libwick loads BLIS privately at run time, so that it never replaces the BLAS of a program.
AC_MSG_CHECKING([for the name of the BLIS library])
blis_library=`$OBJDUMP -p "\`$CC $LDFLAGS -print-file-name=libblis.so\`" 2>/dev/null |
  sed -n 's/^ *SONAME *//p'`
AC_MSG_RESULT([${blis_library:-none}])
AS_IF([test -z "$blis_library"], [AC_MSG_ERROR([libblis.so is missing (Debian: libblis-openmp-dev)])])
AC_DEFINE_UNQUOTED([WICK_BLIS_LIBRARY], ["$blis_library"], [The name by which BLIS is loaded.])
AC_SEARCH_LIBS([dlopen], [dl])
AC_SEARCH_LIBS([pthread_once], [pthread])

AC_ARG_WITH([mpi],
  [AS_HELP_STRING([--without-mpi], [leave out libwick-mpi and libwick-scalapack])],
  [], [with_mpi=yes])
AS_IF([test "$with_mpi" != no],
  [PKG_CHECK_MODULES([MPI], [ompi-c], [],
     [AC_MSG_ERROR([Open MPI is missing (Debian: libopenmpi-dev); or use --without-mpi])])
   AC_DEFINE([WICK_WITH_MPI], [1], [The distributed libraries are built.])])
AM_CONDITIONAL([WITH_MPI], [test "$with_mpi" != no])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
AS_IF([test "$enable_werror" = yes], [AC_SUBST([WERROR], [-Werror])])
AC_ARG_ENABLE([sanitizers], [AS_HELP_STRING([--enable-sanitizers], [build with ASan and UBSan])])
AS_IF([test "$enable_sanitizers" = yes],
  [AC_SUBST([SANITIZERS], ["-fsanitize=address,undefined -fno-sanitize-recover=all"])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
