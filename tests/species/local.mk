check_PROGRAMS += \
	tests/species/test_files \
	tests/species/test_lists \
	tests/species/test_starts

species_tests = tests/species/test_command.sh tests/species/test_doubts.sh \
	tests/species/test_ranks.sh

UNIT_TESTS += $(species_tests)
EXTRA_DIST += $(species_tests) tests/species/star.data \
	tests/species/format-1.xyz tests/species/format-2.ckpt tests/species/format-2.lammpstrj
