src_libcore_la_SOURCES += \
	src/api/analysis.c src/api/analysis.h \
	src/api/analysis_results.c \
	src/api/checkpoint.c src/api/checkpoint.h \
	src/api/fields.c \
	src/api/frames.c \
	src/api/extrapolate.c src/api/extrapolate.h \
	src/api/inspect.c \
	src/api/obstacles.c \
	src/api/options.c \
	src/api/precision.c \
	src/api/results.c \
	src/api/set_state.c \
	src/api/simulation.c src/api/simulation.h \
	src/api/user_observer.c src/api/user_observer.h
