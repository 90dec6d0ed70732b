check_PROGRAMS += \
	tests/library/test_host \
	tests/library/test_observer \
	tests/library/test_potential

library_tests = tests/library/test_install.sh tests/library/test_tutorial.sh

UNIT_TESTS += $(library_tests)
EXTRA_DIST += $(library_tests) tests/library/fluid.h
