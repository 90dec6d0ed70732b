src_libcore_la_SOURCES += \
	src/engine/grid/cells.c src/engine/grid/cells.h \
	src/engine/grid/dsmc.c
