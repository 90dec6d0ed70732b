check_PROGRAMS += \
	tests/report/test_bead_figures \
	tests/report/test_file \
	tests/report/test_gallery \
	tests/report/test_library \
	tests/report/test_paper \
	tests/report/test_plot \
	tests/report/test_report \
	tests/report/test_seconds \
	tests/report/test_text

tests_report_test_library_LDADD = libshsd-verify.la $(LDADD)

TESTS += tests/report/test_quickstart.sh
EXTRA_DIST += quickstart tests/report/test_quickstart.sh \
	tests/report/format-1.json tests/report/gnuplot.h tests/report/scratch.h
