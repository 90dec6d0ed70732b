src_libcore_la_SOURCES += \
	src/bead/beads.h \
	src/bead/correlation.c \
	src/bead/flight.c src/bead/flight.h \
	src/bead/heat.c src/bead/heat.h \
	src/bead/hits.c src/bead/hits.h \
	src/bead/motion.c \
	src/bead/observers.h \
	src/bead/place.c \
	src/bead/plan.c \
	src/bead/profile.c \
	src/bead/sieve.c src/bead/sieve.h
