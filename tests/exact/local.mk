EXTRA_DIST += tests/exact/fluids.h

check_PROGRAMS += \
	tests/exact/test_equilibrium \
	tests/exact/test_events \
	tests/exact/test_invariants \
	tests/exact/test_path \
	tests/exact/test_surfaces \
	tests/exact/test_trials
