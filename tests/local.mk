# One program a test file, so that each gets its own PASS or FAIL line.

check_LTLIBRARIES = tests/libmain.la
tests_libmain_la_SOURCES = tests/main.c tests/simulations.h tests/test.h

# What the test programs link, highest layer first.
LDADD = tests/libmain.la \
	validate/libvalidate.la \
	src/libcore.la \
	theory/libtheory.la \
	src/libbase.la \
	$(CHECK_LIBS)

check_PROGRAMS =
EXTRA_PROGRAMS =
UNIT_TESTS = $(check_PROGRAMS)
TESTS = $(UNIT_TESTS)

if !CHECK
$(tests_libmain_la_OBJECTS) $(check_PROGRAMS:=.$(OBJEXT)): no-check
no-check:
	@echo 'The tests need Check (Debian: check). Install it, and run configure again.' >&2; exit 1
endif

# The tests of the code itself, without the validation cases.
.PHONY: check-unit
check-unit:
	$(MAKE) $(AM_MAKEFLAGS) check TESTS='$(UNIT_TESTS)'

include tests/layers/local.mk
include tests/base/local.mk
include tests/model/local.mk
include tests/engine/local.mk
include tests/exact/local.mk
include tests/measure/local.mk
include tests/harness/local.mk
include tests/grid/local.mk
include tests/theory/local.mk
include tests/report/local.mk
include tests/io/local.mk
include tests/cli/local.mk
include tests/flow/local.mk
include tests/fields/local.mk
include tests/solids/local.mk
include tests/spectrum/local.mk
include tests/bead/local.mk
include tests/bench/local.mk
include tests/formats/local.mk
include tests/frames/local.mk
include tests/fuzz/local.mk
include tests/species/local.mk
include tests/library/local.mk
include tests/ranks/local.mk
include tests/restart/local.mk
include tests/release/local.mk
include tests/power/local.mk
include tests/cases/local.mk
include tests/manual/local.mk
