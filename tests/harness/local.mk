check_PROGRAMS += \
	tests/harness/test_cache \
	tests/harness/test_covering \
	tests/harness/test_dpd \
	tests/harness/test_experiments \
	tests/harness/test_keys \
	tests/harness/test_schedule \
	tests/harness/test_spread \
	tests/harness/test_verdicts

harness_tests = \
	tests/harness/test_commit.sh \
	tests/harness/test_list.sh \
	tests/harness/test_ranks.sh \
	tests/harness/test_resume.sh

UNIT_TESTS += $(harness_tests)
TESTS += tests/harness/test_freezing.sh
EXTRA_DIST += $(harness_tests) tests/harness/test_freezing.sh \
	tests/harness/draws.h tests/harness/plan.h tests/harness/format-1.chain
