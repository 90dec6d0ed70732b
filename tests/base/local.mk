check_PROGRAMS += \
	tests/base/test_estimate \
	tests/base/test_exact_sum \
	tests/base/test_portable \
	tests/base/test_random \
	tests/base/test_series
