validate_libvalidate_la_SOURCES += validate/report/record.h
