src_libcore_la_SOURCES += \
	src/engine/exact/exact.c src/engine/exact/methods.h src/engine/exact/queue.h \
	src/engine/exact/events/events.c \
	src/engine/exact/events/flight.c src/engine/exact/events/flight.h \
	src/engine/exact/events/path.c src/engine/exact/events/path.h \
	src/engine/exact/events/schedule.c src/engine/exact/events/schedule.h \
	src/engine/exact/trials/batches.c \
	src/engine/exact/trials/bonds.c src/engine/exact/trials/bonds.h \
	src/engine/exact/trials/flights.c src/engine/exact/trials/flights.h \
	src/engine/exact/trials/interval.c src/engine/exact/trials/interval.h \
	src/engine/exact/trials/kernels.h src/engine/exact/trials/template.h \
	src/engine/exact/trials/pairs.c src/engine/exact/trials/pairs.h \
	src/engine/exact/trials/plan.c src/engine/exact/trials/plan.h \
	src/engine/exact/trials/portable.c \
	src/engine/exact/trials/rows.c src/engine/exact/trials/rows.h \
	src/engine/exact/trials/surfaces.c src/engine/exact/trials/surfaces.h \
	src/engine/exact/trials/trials.c

if X86
src_libavx2_la_SOURCES += src/engine/exact/trials/avx2.c
endif
