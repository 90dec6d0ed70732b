# Each target is built twice: with libFuzzer by tests/fuzz/run, and as a test that replays its seeds.
EXTRA_DIST += tests/fuzz/run tests/fuzz/seeds tests/fuzz/words
EXTRA_PROGRAMS = tests/fuzz/table
check_PROGRAMS += tests/fuzz/replay_table

FUZZ_LIBS = src/libcore.la src/libbase.la
REPLAY = tests/fuzz/replay.c tests/fuzz/fuzz.h

tests_fuzz_table_LDADD = $(FUZZ_LIBS)
tests_fuzz_replay_table_SOURCES = tests/fuzz/table.c $(REPLAY)
