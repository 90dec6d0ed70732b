check_PROGRAMS += \
	tests/formats/test_frame_file \
	tests/formats/test_frames \
	tests/formats/test_start \
	tests/formats/test_trajectory

formats_tests = \
	tests/formats/test_ase.sh \
	tests/formats/test_command.sh \
	tests/formats/test_lammps.sh \
	tests/formats/test_lammps_table.sh \
	tests/formats/test_mdanalysis.sh \
	tests/formats/test_ranks.sh \
	tests/formats/test_starts.sh \
	tests/formats/test_tables.sh

UNIT_TESTS += $(formats_tests)
EXTRA_DIST += $(formats_tests) tests/formats/files.h tests/formats/with_ase.py \
	tests/formats/with_mdanalysis.py tests/formats/format-2.lammpstrj \
	tests/formats/timed.ckpt tests/formats/timed.lammpstrj \
	tests/formats/format-1.lammpstrj tests/formats/format-1.xyz
