validate_libvalidate_la_SOURCES += \
	validate/report/field.c validate/report/field.h \
	validate/report/file.c validate/report/file.h \
	validate/report/gnuplot.c validate/report/gnuplot.h \
	validate/report/html.c \
	validate/report/json.c validate/report/json.h \
	validate/report/junit.c \
	validate/report/layout.c validate/report/layout.h \
	validate/report/markdown.c \
	validate/report/number.c validate/report/number.h \
	validate/report/pages.h \
	validate/report/plot.c \
	validate/report/record.h \
	validate/report/report.c validate/report/report.h \
	validate/report/results.c \
	validate/report/script.c validate/report/script.h \
	validate/report/style.c \
	validate/report/table.c \
	validate/report/text.c validate/report/text.h \
	validate/report/ticks.c validate/report/ticks.h \
	validate/report/wording.c validate/report/wording.h
