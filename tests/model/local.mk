EXTRA_DIST += tests/model/shapes.h

check_PROGRAMS += \
	tests/model/test_box \
	tests/model/test_lattice \
	tests/model/test_tabulate
