cli_tests = \
	tests/cli/test_aims.sh \
	tests/cli/test_diff.sh \
	tests/cli/test_arithmetic.sh \
	tests/cli/test_launchers.sh \
	tests/cli/test_locale.sh \
	tests/cli/test_narrow_tables.sh \
	tests/cli/test_output.sh \
	tests/cli/test_promises.sh \
	tests/cli/test_states.sh \
	tests/cli/test_sweeps.sh \
	tests/cli/test_transport.sh \
	tests/cli/test_two_runs.sh \
	tests/cli/test_usage.sh \
	tests/cli/test_verdicts.sh

UNIT_TESTS += $(cli_tests)
EXTRA_DIST += $(cli_tests) tests/cli/common.sh tests/cli/promises tests/cli/precision-coverage
