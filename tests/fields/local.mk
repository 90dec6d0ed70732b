check_PROGRAMS += tests/fields/test_fields

fields_tests = \
	tests/fields/test_files.sh \
	tests/fields/test_ranks.sh \
	tests/fields/test_vtk.sh

UNIT_TESTS += $(fields_tests)
EXTRA_DIST += $(fields_tests) tests/fields/with_vtk.py tests/fields/format-1.vti
