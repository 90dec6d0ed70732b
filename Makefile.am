# One make for the whole tree. Each folder lists its own files in local.mk.

ACLOCAL_AMFLAGS = -I m4

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -I$(srcdir)/src -I$(srcdir)/theory -I$(srcdir) \
	$(GSL_CFLAGS) $(FFTW_CFLAGS) $(JANSSON_CFLAGS) $(INIH_CFLAGS) $(CHECK_CFLAGS)

# Without contraction a * b + c rounds alike on every instruction set, so a seed gives one result.
AM_CFLAGS = -std=c11 -ffp-contract=off -fno-math-errno -fvisibility=hidden $(OPENMP_CFLAGS) \
	-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wformat=2 -Wvla

bin_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
include_HEADERS =
EXTRA_DIST = README.md data docs reports/README.md

include src/local.mk
include theory/local.mk
include validate/local.mk
include cli/local.mk
include cli/bench/local.mk
include tests/local.mk

# make report [TIER=standard] [REPORT=folder]
TIER = quick
REPORT = $(srcdir)/reports/latest

.PHONY: report
report: shsd$(EXEEXT)
	./shsd$(EXEEXT) validate --tier '$(TIER)' --out '$(REPORT)'
