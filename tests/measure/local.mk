check_PROGRAMS += \
	tests/measure/test_structure
