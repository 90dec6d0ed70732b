check_PROGRAMS += \
	tests/report/test_file \
	tests/report/test_plot \
	tests/report/test_report \
	tests/report/test_text

EXTRA_DIST += tests/report/format-1.json tests/report/scratch.h
