EXTRA_DIST += tests/spectrum/synthetic.h tests/spectrum/test_command.sh

check_PROGRAMS += \
	tests/spectrum/test_analysis \
	tests/spectrum/test_modes

UNIT_TESTS += tests/spectrum/test_command.sh
