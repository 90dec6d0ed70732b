# The tester, tested. See docs/verdicts.md. These take too long for `make check`, which only sees
# that their scripts work and that every fault still applies.
#
#   make check-power [FAULTS='wall-* mc-*'] [SEED=1]
#   make check-restraint [SEEDS='1 2 3 ...']
FAULTS = *
SEED = 1
SEEDS = 2001 2002 2003 2004 2005 2006 2007 2008 2009 2010 2011 2012

power_scripts = tests/power/plant tests/power/restraint
power_tests = tests/power/test_plant.sh tests/power/test_restraint.sh
UNIT_TESTS += $(power_tests)
EXTRA_DIST += $(power_scripts) $(power_tests) tests/power/faults \
	tests/power/scores.awk tests/power/scores.gp

.PHONY: check-power check-restraint
check-power:
	$(MAKE) $(AM_MAKEFLAGS) distdir distdir=build-power >/dev/null
	chmod -R u+w build-power
	cd build-power && ./configure -q --without-mpi CC='$(CC)' CFLAGS='$(CFLAGS)' \
		CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' PKG_CONFIG_PATH='$(PKG_CONFIG_PATH)'
	cd $(srcdir)/tests/power/faults && MAKE='$(MAKE)' \
		../plant '$(abs_builddir)/build-power' '$(SEED)' $(FAULTS:=.patch)

check-restraint: shsd$(EXEEXT)
	@command -v jq >/dev/null || { echo 'please install jq' >&2; exit 2; }
	for seed in $(SEEDS); do \
		./shsd$(EXEEXT) validate --seed $$seed --out build-restraint/$$seed >/dev/null; \
		test $$? -le 1 || exit; \
	done
	cd build-restraint && '$(abs_srcdir)/tests/power/restraint' $(SEEDS:=/results.json)

clean-local:
	rm -rf build-power build-restraint
