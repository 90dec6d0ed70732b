src_libcore_la_SOURCES += \
	src/engine/beads/flight.c src/engine/beads/flight.h \
	src/engine/beads/hits.c src/engine/beads/hits.h
