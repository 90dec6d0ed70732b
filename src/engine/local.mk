src_libcore_la_SOURCES += \
	src/engine/engine.h \
	src/engine/reference.c

include src/engine/exact/local.mk
include src/engine/fast/local.mk
include src/engine/grid/local.mk
