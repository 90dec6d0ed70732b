check_PROGRAMS += \
	tests/measure/test_chains \
	tests/measure/test_crystal \
	tests/measure/test_pair_scan \
	tests/measure/test_partials \
	tests/measure/test_plateau \
	tests/measure/test_structure \
	tests/measure/test_transport \
	tests/measure/test_velocity_autocorrelation
