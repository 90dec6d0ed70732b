check_PROGRAMS += \
	tests/engine/test_block_waves \
	tests/engine/test_fast_blocks \
	tests/engine/test_fast_bonds \
	tests/engine/test_rates \
	tests/engine/test_repeatability \
	tests/engine/test_tasks \
	tests/engine/test_timed_trials

EXTRA_DIST += tests/engine/complex_fluids.h
