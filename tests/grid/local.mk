check_PROGRAMS += \
	tests/grid/test_dsmc \
	tests/grid/test_velocity_autocorrelation
