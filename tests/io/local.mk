check_PROGRAMS += \
	tests/io/test_number \
	tests/io/test_options \
	tests/io/test_potential_file \
	tests/io/test_spelling
