check_PROGRAMS += tests/bench/test_race
tests_bench_test_race_SOURCES = tests/bench/test_race.c \
	cli/bench/race.c cli/bench/rounds.c cli/bench/table.c

UNIT_TESTS += tests/bench/test_command.sh
EXTRA_DIST += tests/bench/test_command.sh
