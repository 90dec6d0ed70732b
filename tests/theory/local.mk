check_PROGRAMS += \
	tests/theory/test_hnc \
	tests/theory/test_hnc_mixture \
	tests/theory/test_llns \
	tests/theory/test_mc \
	tests/theory/test_mc_mixture \
	tests/theory/test_mc_moves \
	tests/theory/test_mc_solids \
	tests/theory/test_mc_sums \
	tests/theory/test_predict \
	tests/theory/test_sphere \
	tests/theory/test_sphere_box \
	tests/theory/test_transport \
	tests/theory/test_virial

UNIT_TESTS += tests/theory/test_bead_command.sh tests/theory/test_mixture_commands.sh
EXTRA_DIST += tests/theory/mixtures.h tests/theory/potentials.h tests/theory/spheres.h \
	tests/theory/test_bead_command.sh tests/theory/test_mixture_commands.sh
