include_HEADERS += validate/api/shsd_verify.h

lib_LTLIBRARIES += libshsd-verify.la
libshsd_verify_la_LIBADD = validate/libverify.la src/libbase.la
libshsd_verify_la_LDFLAGS = -version-info 0:0:0 -no-undefined $(NODELETE)
libshsd_verify_la_SOURCES = \
	validate/api/data.c \
	validate/api/expect.c \
	validate/api/figures.c \
	validate/api/guard.c validate/api/guard.h \
	validate/api/objects.h \
	validate/api/report.c \
	validate/api/verdicts.c
