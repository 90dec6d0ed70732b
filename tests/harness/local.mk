check_PROGRAMS += \
	tests/harness/test_experiments \
	tests/harness/test_verdicts
