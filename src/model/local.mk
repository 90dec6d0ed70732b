src_libcore_la_SOURCES += \
	src/model/box.c src/model/box.h \
	src/model/collision.c src/model/collision.h \
	src/model/potential.c src/model/potential.h \
	src/model/start.c src/model/start.h \
	src/model/time_scales.c src/model/time_scales.h \
	src/model/world.c src/model/world.h
