include_HEADERS += src/shsd_base.h

noinst_LTLIBRARIES += src/libbase.la
src_libbase_la_LIBADD = $(GSL_LIBS) -lm
src_libbase_la_SOURCES = \
	src/base/estimate.c src/base/estimate.h \
	src/base/exact_sum.h \
	src/base/random.c src/base/random.h \
	src/base/series.c src/base/series.h \
	src/base/status.c src/base/status.h \
	src/base/vec.h
