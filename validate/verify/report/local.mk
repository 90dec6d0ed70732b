validate_libverify_la_SOURCES += \
	validate/verify/report/field.c validate/verify/report/field.h \
	validate/verify/report/file.c validate/verify/report/file.h \
	validate/verify/report/gnuplot.c validate/verify/report/gnuplot.h \
	validate/verify/report/html.c \
	validate/verify/report/json.c validate/verify/report/json.h \
	validate/verify/report/junit.c \
	validate/verify/report/layout.c validate/verify/report/layout.h \
	validate/verify/report/markdown.c \
	validate/verify/report/number.c validate/verify/report/number.h \
	validate/verify/report/page.h \
	validate/verify/report/page_cases.c \
	validate/verify/report/page_opening.c \
	validate/verify/report/page_paper.c \
	validate/verify/report/pages.h \
	validate/verify/report/plot.c \
	validate/verify/report/record.h \
	validate/verify/report/report.c validate/verify/report/report.h \
	validate/verify/report/results.c \
	validate/verify/report/script.c validate/verify/report/script.h \
	validate/verify/report/svg.c validate/verify/report/svg.h \
	validate/verify/report/text.c validate/verify/report/text.h \
	validate/verify/report/typeset.c validate/verify/report/typeset.h \
	validate/verify/report/wording.c validate/verify/report/wording.h
