src_libcore_la_LIBADD += $(INIH_LIBS)
src_libcore_la_SOURCES += \
	src/config/beads.c src/config/beads.h \
	src/config/engine.c src/config/engine.h \
	src/config/observers.c src/config/observers.h \
	src/config/file_units.c src/config/file_units.h \
	src/config/option.c src/config/option.h \
	src/config/options.c src/config/options.h \
	src/config/potential.c src/config/potential.h \
	src/config/run_file.c src/config/run_file.h \
	src/config/run_value.c src/config/run_value.h \
	src/config/start.c src/config/start.h \
	src/config/start_file.c src/config/start_file.h \
	src/config/start_lattice.c src/config/start_lattice.h \
	src/config/start_notes.c src/config/start_notes.h \
	src/config/start_velocities.c src/config/start_velocities.h \
	src/config/stored.c src/config/stored.h \
	src/config/time_step.c \
	src/config/world.c src/config/world.h
