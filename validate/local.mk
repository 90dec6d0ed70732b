noinst_LTLIBRARIES += validate/libvalidate.la
validate_libvalidate_la_LIBADD = $(JANSSON_LIBS) $(GSL_LIBS) $(CMARK_LIBS) $(XXHASH_LIBS)
validate_libvalidate_la_SOURCES =

include validate/verify/local.mk
include validate/jobs/local.mk
include validate/samplers/local.mk
include validate/cases/local.mk
include validate/paper/local.mk
