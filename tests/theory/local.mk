check_PROGRAMS += \
	tests/theory/test_hnc \
	tests/theory/test_llns \
	tests/theory/test_mc \
	tests/theory/test_mc_sums \
	tests/theory/test_transport \
	tests/theory/test_virial

EXTRA_DIST += tests/theory/potentials.h
