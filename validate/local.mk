noinst_LTLIBRARIES += validate/libvalidate.la
validate_libvalidate_la_LIBADD = $(JANSSON_LIBS) $(GSL_LIBS)
validate_libvalidate_la_SOURCES = validate/clock.h validate/memory.c validate/memory.h

include validate/report/local.mk
include validate/harness/local.mk
include validate/cases/local.mk
include validate/paper/local.mk
include validate/spectra/local.mk
