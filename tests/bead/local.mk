check_PROGRAMS += \
	tests/bead/test_hits \
	tests/bead/test_observers \
	tests/bead/test_setup
