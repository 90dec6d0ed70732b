check_PROGRAMS += tests/ranks/test_division

UNIT_TESTS += tests/ranks/test_run.sh
EXTRA_DIST += tests/ranks/test_run.sh tests/ranks/common.sh
