EXTRA_DIST += tests/solids/scenes.h

check_PROGRAMS += \
	tests/solids/test_functions \
	tests/solids/test_geometry \
	tests/solids/test_obstacles
