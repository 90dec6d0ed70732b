check_PROGRAMS += \
	tests/frames/test_analysis \
	tests/frames/test_reader \
	tests/frames/test_settling

frames_tests = \
	tests/frames/test_analyze.sh \
	tests/frames/test_compare.sh

UNIT_TESTS += $(frames_tests)
EXTRA_DIST += $(frames_tests) tests/frames/linear-core.lammps
