check_PROGRAMS += \
	tests/library/test_host \
	tests/library/test_null \
	tests/library/test_observer \
	tests/library/test_potential \
	tests/library/test_reading \
	tests/library/test_setting \
	tests/library/test_studies

UNIT_TESTS += tests/library/test_install.sh
EXTRA_DIST += \
	tests/library/fluid.h \
	tests/library/hosts \
	tests/library/interface-0.c \
	tests/library/test_install.sh
