src_libcore_la_SOURCES += \
	src/engine/engine.h \
	src/engine/reference.c
