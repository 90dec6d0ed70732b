src_libcore_la_SOURCES += \
	src/engine/exact/exact.c \
	src/engine/exact/flight.c src/engine/exact/flight.h \
	src/engine/exact/path.c src/engine/exact/path.h \
	src/engine/exact/queue.h \
	src/engine/exact/schedule.c src/engine/exact/schedule.h
