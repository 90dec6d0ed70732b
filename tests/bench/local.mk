check_PROGRAMS += tests/bench/test_timing
tests_bench_test_timing_SOURCES = tests/bench/test_timing.c \
	cli/bench/timing.c cli/bench/rounds.c cli/bench/table.c

UNIT_TESTS += tests/bench/test_command.sh
EXTRA_DIST += tests/bench/test_command.sh
