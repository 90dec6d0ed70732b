noinst_LTLIBRARIES += validate/libvalidate.la
validate_libvalidate_la_LIBADD = validate/libverify.la $(XXHASH_LIBS)
validate_libvalidate_la_SOURCES =

include validate/verify/local.mk
include validate/api/local.mk
include validate/jobs/local.mk
include validate/samplers/local.mk
include validate/cases/local.mk
include validate/paper/local.mk
