AC_PREREQ([2.69])
AC_INIT([shsd], [0.2.0])
AC_CONFIG_SRCDIR([src/shsd_base.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AC_CONFIG_HEADERS([config.h])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
LT_INIT([disable-static])

AC_OPENMP
AS_IF([test "x$ac_cv_prog_c_openmp" = xunsupported || test "x$enable_openmp" = xno],
      [AC_MSG_ERROR([shsd needs a C compiler with OpenMP])])

AC_MSG_CHECKING([whether CFLAGS keep IEEE 754 arithmetic])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include "$srcdir/src/base/ieee.h"]])], [AC_MSG_RESULT([yes])],
                  [AC_MSG_ERROR([no: take -ffast-math, -Ofast and their parts out of CFLAGS])])

# FFTW keeps pointers into its threads library, and OpenMP's idle threads run in theirs. So dlclose
# must not unload our libraries, which may be all that keeps those two loaded.
AC_SUBST([NODELETE], [-Wl,-z,nodelete])
given_LDFLAGS=$LDFLAGS LDFLAGS="$LDFLAGS $NODELETE"
AC_LINK_IFELSE([AC_LANG_PROGRAM], [], [NODELETE=])
LDFLAGS=$given_LDFLAGS

# libshsd holds a copy of the theory, whose functions only libshsd-theory exports.
AC_SUBST([HIDE_THEORY], [-Wl,--exclude-libs,libtheory.a])
LDFLAGS="$LDFLAGS $HIDE_THEORY"
AC_LINK_IFELSE([AC_LANG_PROGRAM], [], [HIDE_THEORY=])
LDFLAGS=$given_LDFLAGS

PKG_CHECK_MODULES([GSL], [gsl >= 2.5])
PKG_CHECK_MODULES([FFTW], [fftw3 >= 3.3.8])
PKG_CHECK_MODULES([JANSSON], [jansson >= 2.11])
PKG_CHECK_MODULES([INIH], [inih]) # Debian's release 53 states no version
PKG_CHECK_MODULES([ZLIB], [zlib])
PKG_CHECK_MODULES([XXHASH], [libxxhash >= 0.8])
PKG_CHECK_MODULES([CMARK], [libcmark-gfm])
AC_CHECK_LIB([cmark-gfm-extensions], [cmark_gfm_core_extensions_ensure_registered],
             [CMARK_LIBS="-lcmark-gfm-extensions $CMARK_LIBS"],
             [AC_MSG_ERROR([cmark-gfm's tables are missing (Debian: libcmark-gfm-extensions-dev)])],
             [$CMARK_LIBS])
PKG_CHECK_MODULES([CHECK], [check >= 0.13], [have_check=yes],
                  [AC_MSG_NOTICE([without Check the program builds, but its tests do not])])
AM_CONDITIONAL([CHECK], [test "x$have_check" = xyes])
AC_CHECK_LIB([fftw3_threads], [fftw_make_planner_thread_safe],
             [FFTW_LIBS="-lfftw3_threads $FFTW_LIBS"],
             [AC_MSG_ERROR([FFTW's threads library is missing (Debian: libfftw3-dev)])],
             [$FFTW_LIBS -lpthread])
AC_CHECK_HEADER([Random123/philox.h], [],
                [AC_MSG_ERROR([Random123 is missing (Debian: librandom123-dev)])])

# Only the program uses MPI. One that pkg-config does not know is named by MPI_CFLAGS and MPI_LIBS.
AC_ARG_WITH([mpi], [AS_HELP_STRING([--with-mpi@<:@=mpich@:>@],
                                   [run on many processes (default: Open MPI or MPICH, if found)])],
            [], [with_mpi=check])
AS_IF([test "x$with_mpi" = xmpich], [mpi=mpich],
      [PKG_CHECK_EXISTS([ompi-c], [mpi=ompi-c], [mpi=mpich])])
AS_IF([test "x$with_mpi" != xno],
      [PKG_CHECK_MODULES([MPI], [$mpi], [with_mpi=yes],
          [AS_IF([test "x$with_mpi" != xcheck],
                 [AC_MSG_ERROR([MPI is missing (Debian: libopenmpi-dev or libmpich-dev)])])])])
AM_CONDITIONAL([MPI], [test "x$with_mpi" = xyes])
AM_COND_IF([MPI], [AC_DEFINE([HAVE_MPI], [1], [The program can run under mpirun.])])

# Only the vector kernels are compiled for newer processors. They are chosen at run time.
AS_CASE([$host_cpu], [x86_64], [x86=yes], [x86=no])
AM_CONDITIONAL([X86], [test $x86 = yes])
AM_COND_IF([X86], [AC_DEFINE([HAVE_X86_KERNELS], [1], [Build the AVX2 and AVX-512 kernels.])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
