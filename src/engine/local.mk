src_libcore_la_SOURCES += \
	src/engine/engine.c src/engine/engine.h \
	src/engine/fixed_hit.c src/engine/fixed_hit.h \
	src/engine/reference.c \
	src/engine/stream.c src/engine/stream.h

include src/engine/beads/local.mk
include src/engine/fast/local.mk
include src/engine/exact/local.mk
include src/engine/grid/local.mk
