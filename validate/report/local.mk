validate_libvalidate_la_SOURCES += \
	validate/report/file.c validate/report/file.h \
	validate/report/json.c validate/report/json.h \
	validate/report/number.c validate/report/number.h \
	validate/report/record.h \
	validate/report/report.h \
	validate/report/text.c validate/report/text.h
