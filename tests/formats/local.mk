check_PROGRAMS += \
	tests/formats/test_frames \
	tests/formats/test_start \
	tests/formats/test_trajectory

formats_tests = \
	tests/formats/test_ase.sh \
	tests/formats/test_command.sh \
	tests/formats/test_lammps.sh \
	tests/formats/test_ranks.sh

UNIT_TESTS += $(formats_tests)
EXTRA_DIST += $(formats_tests) tests/formats/files.h tests/formats/with_ase.py \
	tests/formats/format-1.lammpstrj tests/formats/format-1.xyz
