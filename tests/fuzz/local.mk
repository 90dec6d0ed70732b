# Each target is built twice: with libFuzzer by tests/fuzz/run, and as a test that replays its seeds.
EXTRA_DIST += tests/fuzz/run tests/fuzz/seeds tests/fuzz/words
EXTRA_PROGRAMS += tests/fuzz/checkpoint tests/fuzz/frame tests/fuzz/run_file tests/fuzz/table \
	tests/fuzz/trajectory

check_PROGRAMS += \
	tests/fuzz/test_checkpoint \
	tests/fuzz/test_frame \
	tests/fuzz/test_run_file \
	tests/fuzz/test_table \
	tests/fuzz/test_trajectory

FUZZED = src/libcore.la src/libbase.la
REPLAY = tests/fuzz/replay.c tests/fuzz/fuzz.h

tests_fuzz_checkpoint_SOURCES = tests/fuzz/checkpoint.c tests/fuzz/entry.c
tests_fuzz_checkpoint_LDADD = $(FUZZED)
tests_fuzz_checkpoint_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_test_checkpoint_SOURCES = tests/fuzz/checkpoint.c $(REPLAY)

tests_fuzz_frame_SOURCES = tests/fuzz/frame.c tests/fuzz/entry.c
tests_fuzz_frame_LDADD = $(FUZZED)
tests_fuzz_frame_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_test_frame_SOURCES = tests/fuzz/frame.c $(REPLAY)

tests_fuzz_run_file_SOURCES = tests/fuzz/run_file.c tests/fuzz/entry.c
tests_fuzz_run_file_LDADD = $(FUZZED)
tests_fuzz_run_file_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_test_run_file_SOURCES = tests/fuzz/run_file.c $(REPLAY)

tests_fuzz_table_SOURCES = tests/fuzz/table.c tests/fuzz/entry.c
tests_fuzz_table_LDADD = $(FUZZED)
tests_fuzz_table_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_test_table_SOURCES = tests/fuzz/table.c $(REPLAY)

tests_fuzz_trajectory_SOURCES = tests/fuzz/trajectory.c tests/fuzz/entry.c
tests_fuzz_trajectory_LDADD = $(FUZZED)
tests_fuzz_trajectory_LDFLAGS = -fsanitize=fuzzer
tests_fuzz_test_trajectory_SOURCES = tests/fuzz/trajectory.c $(REPLAY)
