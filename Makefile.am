# One make for the whole tree. Each folder lists its own files in local.mk.

ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I$(srcdir)/theory -I$(srcdir) \
	$(GSL_CFLAGS) $(FFTW_CFLAGS) $(JANSSON_CFLAGS) $(INIH_CFLAGS) $(ZLIB_CFLAGS) \
	$(XXHASH_CFLAGS) $(CMARK_CFLAGS) $(MPI_CFLAGS) $(CHECK_CFLAGS)

# Without contraction a * b + c rounds alike on every instruction set, so a seed gives one result.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno -fvisibility=hidden $(OPENMP_CFLAGS) \
	-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla

bin_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
include_HEADERS =
CLEANFILES =

# A folder that the build also writes in is listed by file: `make dist` would take both copies.
EXTRA_DIST = .ci .clang-format .clang-tidy CITATION.cff README.md bench docs examples quickstart \
	data/fluid-values.csv data/measure-fluid-values data/pilots.md data/potentials \
	data/theory_values.h reports/README.md reports/standard

# For the tests that install, and build programs against what they installed.
AM_TESTS_ENVIRONMENT = export MAKE='$(MAKE)' CC='$(CC)' CFLAGS='$(CFLAGS)' LDFLAGS='$(LDFLAGS)' \
	PKG_CONFIG='$(PKG_CONFIG)';

# Tests run side by side, so a thread or a rank that waits must give up its core.
AM_TESTS_ENVIRONMENT += export OMP_WAIT_POLICY=passive OMPI_MCA_mpi_yield_when_idle=1 \
	OMPI_MCA_hwloc_base_binding_policy=none;

include src/local.mk
include theory/local.mk
include validate/local.mk
include cli/local.mk
include man/local.mk
include tests/local.mk
include python/local.mk

# pkg-config's files are written as they are installed, so that `make install prefix=...` is heeded.
pkgconfigdir = $(libdir)/pkgconfig
EXTRA_DIST += src/library.pc.in
packages = shsd shsd-theory shsd-verify
private_libs = $(FFTW_LIBS) $(GSL_LIBS) $(INIH_LIBS) $(ZLIB_LIBS) $(JANSSON_LIBS) $(CMARK_LIBS) \
	$(OPENMP_CFLAGS)
fill_in_pc = sed -e 's|%prefix%|$(prefix)|; s|%libdir%|$(libdir)|; s|%includedir%|$(includedir)|' \
	-e 's|%version%|$(VERSION)|' \
	-e 's|%private%|$(private_libs)|' \
	-e "s|%name%|$$name|" $(srcdir)/src/library.pc.in

install-data-local:
	$(MKDIR_P) '$(DESTDIR)$(pkgconfigdir)' '$(DESTDIR)$(docdir)'
	for name in $(packages); do \
		file='$(DESTDIR)$(pkgconfigdir)'/$$name.pc; \
		$(fill_in_pc) >"$$file" && chmod 644 "$$file" || exit; \
	done
	$(INSTALL_DATA) $(srcdir)/docs/*.* '$(DESTDIR)$(docdir)'

uninstall-local:
	for name in $(packages); do rm -f '$(DESTDIR)$(pkgconfigdir)'/$$name.pc; done
	for page in $(srcdir)/docs/*.*; do rm -f '$(DESTDIR)$(docdir)'/"$${page##*/}"; done

# make report [TIER=standard] [REPORT=folder]
TIER = quick
REPORT = $(srcdir)/reports/latest

.PHONY: report
report: shsd$(EXEEXT)
	./shsd$(EXEEXT) validate --tier '$(TIER)' --out '$(REPORT)'
