noinst_LTLIBRARIES += src/libpredict.la
src_libpredict_la_SOURCES = \
	src/predict/bridge.c src/predict/bridge.h \
	src/predict/design.c \
	src/predict/fluid.c src/predict/fluid.h \
	src/predict/mixture.c \
	src/predict/monte_carlo.c \
	src/predict/predict.h \
	src/predict/theory.c
