# The program and libshsd-verify both link this.
noinst_LTLIBRARIES += validate/libverify.la
validate_libverify_la_LIBADD = $(JANSSON_LIBS) $(GSL_LIBS) $(CMARK_LIBS)
validate_libverify_la_SOURCES = \
	validate/verify/case.c validate/verify/case.h \
	validate/verify/check.c validate/verify/check.h \
	validate/verify/curve.c validate/verify/curve.h \
	validate/verify/differences.c validate/verify/differences.h \
	validate/verify/figure.c validate/verify/figure.h \
	validate/verify/margins.c validate/verify/margins.h \
	validate/verify/memory.c validate/verify/memory.h \
	validate/verify/origin.c validate/verify/origin.h \
	validate/verify/spread.c validate/verify/spread.h \
	validate/verify/trace.c validate/verify/trace.h

include validate/verify/report/local.mk
