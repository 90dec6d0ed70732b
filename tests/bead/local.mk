check_PROGRAMS += \
	tests/bead/test_confined \
	tests/bead/test_hits \
	tests/bead/test_observers \
	tests/bead/test_setup

UNIT_TESTS += tests/bead/test_long_lags.sh tests/bead/test_ranks.sh
EXTRA_DIST += tests/bead/test_long_lags.sh tests/bead/test_ranks.sh
