include_HEADERS += src/shsd_base.h

noinst_LTLIBRARIES += src/libbase.la
src_libbase_la_LIBADD = $(FFTW_LIBS) $(GSL_LIBS) -lm
src_libbase_la_SOURCES = \
	src/base/estimate.c src/base/estimate.h \
	src/base/exact_sum.h \
	src/base/ieee.h \
	src/base/large.c src/base/large.h \
	src/base/notes.c src/base/notes.h \
	src/base/planner.c src/base/planner.h \
	src/base/portable.c src/base/portable.h \
	src/base/random.c src/base/random.h \
	src/base/series.c src/base/series.h \
	src/base/status.c src/base/status.h \
	src/base/team.c src/base/team.h \
	src/base/vec.h

# The program and the tests link libcore, and see its internal names. libshsd hides them.
include_HEADERS += src/shsd.h
lib_LTLIBRARIES += src/libshsd.la
src_libshsd_la_SOURCES =
src_libshsd_la_LIBADD = src/libpredict.la theory/libtheory.la src/libcore.la src/libbase.la
src_libshsd_la_LDFLAGS = -version-info 1:0:1 -no-undefined $(NODELETE) $(HIDE_THEORY)

noinst_LTLIBRARIES += src/libcore.la
src_libcore_la_LIBADD = $(FFTW_LIBS) $(ZLIB_LIBS)
src_libcore_la_SOURCES =

include src/model/local.mk
include src/engine/local.mk
include src/measure/local.mk
include src/io/local.mk
include src/config/local.mk
include src/api/local.mk
include src/predict/local.mk
