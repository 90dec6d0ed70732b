restart_scripts = \
	tests/restart/test_formats.sh \
	tests/restart/test_ranks.sh \
	tests/restart/test_resume.sh \
	tests/restart/test_run_files.sh \
	tests/restart/test_signals.sh

check_PROGRAMS += \
	tests/restart/test_damage \
	tests/restart/test_run_file \
	tests/restart/test_unbroken

UNIT_TESTS += $(restart_scripts)
EXTRA_DIST += $(restart_scripts) tests/restart/common.sh tests/restart/reseal.h \
	tests/restart/totals.awk tests/restart/twins.h tests/restart/format-1 tests/restart/format-2
