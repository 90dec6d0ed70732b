EXTRA_DIST += tests/solids/scenes.h tests/solids/test_command.sh

check_PROGRAMS += \
	tests/solids/test_functions \
	tests/solids/test_geometry \
	tests/solids/test_obstacles

UNIT_TESTS += tests/solids/test_command.sh
